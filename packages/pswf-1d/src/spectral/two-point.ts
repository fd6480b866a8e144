// Two-point problems u″ + p·u′ + q·u = f, by collocation at the inner prolate-Lobatto nodes (Wang 2017, 5.9 to 5.14).

import { checkChoice, checkOptions, InputError } from '@prolate/core';
import { factorLu, realMatrix } from '@prolate/linalg';
import { checkedFunction, type Interval } from '../arguments';
import { SPECTRAL_BASES, type SpectralBasisKind, spectralNodes, trialFunctions } from './bases';
import { type BoundaryCondition, checkCondition } from './boundary';
import { Mapping, RESOLUTION_KEYS, type Resolution, type ResolutionOptions, resolve } from './resolution';
import { type SpectralFunction, seriesGap, spectralFunction } from './solution';

/** A constant, or a smooth function of x. */
export type Coefficient<Value = number> = Value | ((x: number) => Value);

export interface TwoPointOptions extends ResolutionOptions {
  /** Each is 0 by default. */
  readonly p?: Coefficient;
  readonly q?: Coefficient;
  readonly f?: Coefficient;
  /** Default [−1, 1]. */
  readonly interval?: Interval;
  /** Default u = 0. */
  readonly left?: BoundaryCondition;
  readonly right?: BoundaryCondition;
  /** Default `birkhoff`, whose matrix stays well conditioned at any degree. */
  readonly basis?: SpectralBasisKind;
}

export interface TwoPointSolution extends SpectralFunction, Resolution {
  readonly error: number;
}

const MAX_DEGREE = 900;
const KEYS = ['p', 'q', 'f', 'interval', 'left', 'right', 'basis'];

/** Solves u″ + p·u′ + q·u = f with a condition at each end. */
export function solveTwoPoint(options: TwoPointOptions): TwoPointSolution {
  checkOptions('options', options, [...KEYS, ...RESOLUTION_KEYS]);
  const [p, q, f] = (['p', 'q', 'f'] as const).map((name) => checkedFunction(name, options[name] ?? 0));
  const mapping = new Mapping(options.interval);
  const h = mapping.scale;
  const basis = checkChoice('basis', options.basis ?? 'birkhoff', SPECTRAL_BASES);
  // Each equation is its factors of u, u′ and u″ on [−1, 1], and its right side.
  const [left, right] = (['left', 'right'] as const).map((name) => {
    const { u, derivative, value } = checkCondition(name, options[name]);
    if (u.im || derivative.im || value.im)
      throw new InputError(`${name} must be real; solveElements takes complex ones`);
    return [u.re, derivative.re / h, 0, value.re];
  });

  const solve = ({ c, degree }: Resolution): { series: Float64Array } => {
    const nodes = spectralNodes(c, degree);
    const functions = trialFunctions(basis, c, nodes);
    const tables = [0, 1, 2].map((order) => functions.at(nodes, order).data);
    const inner = Array.from(nodes.subarray(1, -1), (y) => mapping.fromUnit(y));
    const equations = [left, ...inner.map((x) => [h * h * q(x), h * p(x), 1, h * h * f(x)]), right];
    const size = degree + 1;
    const matrix = realMatrix(size, size, (i, j) =>
      tables.reduce((sum, table, order) => sum + equations[i][order] * table[i * size + j], 0),
    );
    return { series: functions.combine(factorLu(matrix).solve(Float64Array.from(equations, (row) => row[3]))) };
  };
  const { series, ...resolution } = resolve(options, {
    name: 'the solution, which may not be smooth or unique,',
    leastDegree: 2,
    maxDegree: MAX_DEGREE,
    solve,
    distance: (coarse, fine) => seriesGap([coarse.series], [fine.series]),
  });
  return { ...spectralFunction(series, mapping), ...resolution };
}
