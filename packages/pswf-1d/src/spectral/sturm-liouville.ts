// The eigenproblem −(a·u′)′ + b·u = μ·w·u with u = 0 at both ends, by Galerkin's method in the functions q_n
// (Wang 2017, 5.20). With c matched to the degree, up to 94% of its eigenvalues are of use, against 2/π of those of
// a polynomial method. The eigenvalues are Rayleigh quotients, which keeps the small ones right in relative terms.

import { checkOptions, InputError } from '@prolate/core';
import { matrixProduct, realMatrix, symmetricEigen } from '@prolate/linalg';
import { checkCount, checkedFunction, type Interval } from '../arguments';
import { differentiate, valueAtEnd } from '../legendre/calculus';
import { galerkinFunctions } from './bases';
import { Mapping, RESOLUTION_KEYS, type Resolution, type ResolutionOptions, resolve } from './resolution';
import { type SpectralFunction, spectralFunction } from './solution';
import type { Coefficient } from './two-point';
import { weakForm } from './weak-form';

export interface SturmLiouvilleOptions extends ResolutionOptions {
  /** How many of the lowest eigenvalues. */
  readonly count: number;
  /** Above 0. Default 1. */
  readonly a?: Coefficient;
  /** Default 0. */
  readonly b?: Coefficient;
  /** Above 0. Default 1. */
  readonly weight?: Coefficient;
  /** Default [−1, 1]. */
  readonly interval?: Interval;
}

export interface SturmLiouvilleSolution extends Resolution {
  /** In increasing order. */
  readonly eigenvalues: Float64Array;
  /** With ∫weight·u² = 1, and rising at the left end. Their error is about the square root of `error`. */
  readonly eigenfunctions: readonly SpectralFunction[];
  /** The largest relative error of an eigenvalue, or of its kinetic part ∫a·u′² if that is larger. */
  readonly error: number;
}

interface Modes {
  readonly eigenvalues: Float64Array;
  readonly sizes: Float64Array;
  readonly series: readonly Float64Array[];
}

const MAX_DEGREE = 600;

function positive(name: string, coefficient: Coefficient = 1): (x: number) => number {
  const f = checkedFunction(name, coefficient);
  return (x) => {
    const value = f(x);
    if (value > 0) return value;
    throw new InputError(`${name} must be above 0; ${name}(${x}) is ${value}`);
  };
}

/** The lowest eigenpairs of a regular Sturm-Liouville problem with fixed ends. */
export function solveSturmLiouville(options: SturmLiouvilleOptions): SturmLiouvilleSolution {
  checkOptions('options', options, ['count', 'a', 'b', 'weight', 'interval', ...RESOLUTION_KEYS]);
  const count = checkCount('count', options.count, 1, MAX_DEGREE - 1);
  const given = [positive('a', options.a), checkedFunction('b', options.b ?? 0), positive('weight', options.weight)];
  const mapping = new Mapping(options.interval);
  const h = mapping.scale;

  const solve = ({ c, degree }: Resolution): Modes => {
    const { functions } = galerkinFunctions(c, degree);
    const { nodes, weights, values, slopes, integrals } = weakForm(functions);
    const [a, b, w] = given.map((f, i) => nodes.map((y) => f(mapping.fromUnit(y)) * (i === 0 ? 1 / h : h)));
    const [kinetic, potential] = [integrals(slopes, a, slopes), integrals(values, b, values)];
    const size = degree - 1;
    const { vectors } = symmetricEigen(
      realMatrix(
        size,
        size,
        kinetic.data.map((entry, at) => entry + potential.data[at]),
      ),
      { mass: integrals(values, w, values) },
    );
    const lowest = realMatrix(size, count, (i, j) => vectors.data[i * size + j]);
    const [u, slope] = [values, slopes].map((table) => matrixProduct(table, lowest).data);
    const energies = (factor: Float64Array, table: Float64Array): Float64Array =>
      new Float64Array(count).map((_, j) =>
        weights.reduce((sum, weight, k) => sum + weight * factor[k] * table[k * count + j] ** 2, 0),
      );
    const [ofSlope, ofValue, norms] = [energies(a, slope), energies(b, u), energies(w, u)];
    const eigenvalues = norms.map((norm, j) => (ofSlope[j] + ofValue[j]) / norm);
    return {
      eigenvalues,
      sizes: eigenvalues.map((value, j) => Math.max(Math.abs(value), ofSlope[j])),
      series: functions.mix(lowest).series.map((series) => {
        const sign = Math.sign(valueAtEnd(differentiate(series), -1)) || 1;
        return series.map((entry) => sign * entry);
      }),
    };
  };
  const { eigenvalues, series, c, degree, error } = resolve(options, {
    name: `the first ${count} eigenvalues`,
    leastDegree: count + 1,
    firstDegree: Math.ceil(1.6 * count) + 20,
    maxDegree: MAX_DEGREE,
    solve,
    distance: (coarse, { eigenvalues, sizes }) =>
      Math.max(...sizes.map((size, j) => Math.abs(coarse.eigenvalues[j] - eigenvalues[j]) / size)),
  });
  return { eigenvalues, eigenfunctions: series.map((one) => spectralFunction(one, mapping)), c, degree, error };
}
