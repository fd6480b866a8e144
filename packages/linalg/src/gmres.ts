// Restarted GMRES (Saad and Schultz 1986), with modified Gram-Schmidt and Givens rotations. Several right-hand sides
// advance side by side, so that an operator that is costly to set up serves all of them at once.

import {
  add,
  type Complex,
  type ComplexArray,
  checkFunction,
  checkInteger,
  checkOptions,
  checkPositive,
  complex,
  conjugate,
  divide,
  InputError,
  modulus,
  multiply,
  requireAccuracy,
  scale,
  subtract,
} from '@prolate/core';
import { addMultiple } from './dense/reflector';

export interface GmresOptions {
  /** The matrix times each vector. */
  readonly apply: (vectors: ComplexArray[]) => ComplexArray[];
  readonly rightSides: readonly ComplexArray[];
  /** Of the residual, against its right side. */
  readonly tolerance: number;
  /** The steps after which the search space is dropped. Default 200. */
  readonly restart?: number;
  /** Default 2000. */
  readonly maxSteps?: number;
}

export interface GmresResult {
  readonly solutions: ComplexArray[];
  /** The largest relative residual. The error of a solution is larger by the condition number. */
  readonly error: number;
  readonly steps: number;
}

function lengthOf(x: Float64Array): number {
  let square = 0;
  for (let at = 0; at < x.length; at++) square += x[at] * x[at];
  return Math.sqrt(square);
}

/** Takes from w its part along the unit vector v, and returns that part's size. */
function orthogonalize(w: Float64Array, v: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let at = 0; at < w.length; at += 2) {
    re += v[at] * w[at] + v[at + 1] * w[at + 1];
    im += v[at] * w[at + 1] - v[at + 1] * w[at];
  }
  addMultiple(w, -re, -im, v, 0);
  return complex(re, im);
}

/** One system. It yields each vector that it wants multiplied, and is sent the product. */
function* iterate(
  b: Float64Array,
  tolerance: number,
  restart: number,
  maxSteps: number,
): Generator<Float64Array, { x: Float64Array; error: number }, Float64Array> {
  const x = new Float64Array(b.length);
  const size = lengthOf(b);
  if (size === 0) return { x, error: 0 };
  for (let residual = b, steps = 0, before = Infinity; ; ) {
    const norm = lengthOf(residual);
    if (!(norm > tolerance * size && steps < maxSteps && norm < 0.99 * before)) return { x, error: norm / size };
    before = norm;
    const basis: Float64Array[] = [residual.map((part) => part / norm)];
    const [triangle, rotations, target]: [Complex[][], Complex[][], Complex[]] = [[], [], [complex(norm)]];
    for (let k = 0; k < restart && steps < maxSteps && modulus(target[k]) > 0.9 * tolerance * size; k++, steps++) {
      const w = (yield basis[k]).slice();
      const column = basis.map((v) => orthogonalize(w, v));
      const rest = lengthOf(w);
      basis.push(w.map((part) => part / rest));
      rotations.forEach(([cos, sin], i) => {
        const upper = add(multiply(conjugate(cos), column[i]), multiply(sin, column[i + 1]));
        column[i + 1] = subtract(multiply(cos, column[i + 1]), multiply(sin, column[i]));
        column[i] = upper;
      });
      const radius = Math.hypot(modulus(column[k]), rest);
      if (!(radius > 0)) break;
      const [cos, sin] = [scale(column[k], 1 / radius), complex(rest / radius)];
      rotations.push([cos, sin]);
      triangle.push([...column.slice(0, k), complex(radius)]);
      target.push(scale(target[k], -sin.re));
      target[k] = multiply(conjugate(cos), target[k]);
    }
    for (let k = triangle.length - 1; k >= 0; k--) {
      const weight = divide(target[k], triangle[k][k]);
      for (let i = 0; i < k; i++) target[i] = subtract(target[i], multiply(weight, triangle[k][i]));
      addMultiple(x, weight.re, weight.im, basis[k], 0);
    }
    residual = (yield x).map((part, at) => b[at] - part);
  }
}

/** @throws ConvergenceError, which holds the best result, if a residual stays above the tolerance. */
export function gmres(options: GmresOptions): GmresResult {
  const {
    apply,
    rightSides,
    tolerance,
    restart = 200,
    maxSteps = 2000,
  } = checkOptions('options', options, ['apply', 'rightSides', 'tolerance', 'restart', 'maxSteps']);
  checkFunction('apply', apply);
  if (
    !Array.isArray(rightSides) ||
    rightSides.some(
      (side) =>
        side?.type !== 'complex' || !(side.data instanceof Float64Array) || !Number.isFinite(lengthOf(side.data)),
    )
  ) {
    throw new InputError('rightSides must be a list of finite ComplexArrays');
  }
  const settings = [
    checkPositive('tolerance', tolerance),
    checkInteger('restart', restart, 1),
    checkInteger('maxSteps', maxSteps, 1),
  ] as const;
  const runs = rightSides.map(({ data }) => iterate(data, ...settings));
  const states = runs.map((run) => run.next());
  let steps = 0;
  for (; states.some(({ done }) => !done); steps++) {
    const open = states.flatMap((state, i) => (state.done ? [] : { i, data: state.value }));
    const products = apply(open.map(({ data }) => ({ type: 'complex', data })));
    open.forEach(({ i, data }, j) => {
      if (products?.[j]?.data?.length !== data.length)
        throw new InputError('apply must return a ComplexArray for each vector, of the same length');
      states[i] = runs[i].next(products[j].data);
    });
  }
  const results = states.flatMap((state) => (state.done ? state.value : []));
  const error = results.reduce((largest, result) => Math.max(largest, result.error), 0);
  return requireAccuracy(
    { solutions: results.map(({ x }): ComplexArray => ({ type: 'complex', data: x })), error, steps },
    tolerance,
    () => `GMRES after ${steps} steps`,
  );
}
