// Gauss rules from the eigenpairs of their Jacobi matrices (Golub and Welsch 1969). The weights are squares of first
// coordinates, which the twisted factorisation gives in relative terms however small they are.

import {
  checkInteger,
  checkLimit,
  checkNumber,
  type DoubleDouble,
  doubleDouble,
  InputError,
  squareRootDoubleDouble,
  timesPowerOfTwo,
} from '@prolate/core';
import { tridiagonalEigenpairs } from '@prolate/linalg';
import { reciprocalGamma } from '../gamma';
import { jacobiRecurrence } from './jacobi-recurrence';
import type { QuadratureRule } from './legendre';

const MAX_NODES = 1000;
const MAX_POWER = 1000;

/** @param rowOf b_k on the diagonal, and a_k before it. @param mass the integral of the weight. */
function ruleOf(n: number, mass: number, rowOf: (k: number) => { a: DoubleDouble; b: DoubleDouble }): QuadratureRule {
  const rows = Array.from({ length: checkLimit('n', checkInteger('n', n, 1), MAX_NODES) }, (_, k) => rowOf(k));
  const [matrix, remainder] = (['high', 'low'] as const).map((part) => ({
    diagonal: Float64Array.from(rows, ({ b }) => b[part]),
    offDiagonal: Float64Array.from(rows.slice(1), ({ a }) => a[part]),
  }));
  const pairs = tridiagonalEigenpairs(matrix, { remainder });
  return {
    nodes: Float64Array.from(pairs, ({ value }) => value),
    weights: Float64Array.from(
      pairs,
      ({ vector }) => mass * timesPowerOfTwo(vector.mantissas[0], vector.exponents[0]) ** 2,
    ),
  };
}

/** The n-point rule for ∫ e^−x·f(x) dx from 0 to ∞, exact for polynomials f of degree below 2n. */
export function gaussLaguerre(n: number): QuadratureRule {
  return ruleOf(n, 1, (k) => ({ a: doubleDouble(k), b: doubleDouble(2 * k + 1) }));
}

/** The same for ∫ exp(−x²)·f(x) dx over the line. */
export function gaussHermite(n: number): QuadratureRule {
  return ruleOf(n, Math.sqrt(Math.PI), (k) => ({ a: squareRootDoubleDouble(doubleDouble(k / 2)), b: doubleDouble(0) }));
}

function checkPower(name: string, power: number): number {
  if (checkNumber(name, power) <= -1) throw new InputError(`${name} must be above −1; received ${power}`);
  return checkLimit(name, power, MAX_POWER);
}

/** The same for ∫ (1 − x)^alpha·(1 + x)^beta·f(x) dx from −1 to 1. */
export function gaussJacobi(n: number, alpha: number, beta: number): QuadratureRule {
  const [left, right] = [checkPower('alpha', alpha) + 1, checkPower('beta', beta) + 1];
  const [a, b, both] = [left, right, left + right].map((x) => reciprocalGamma(x));
  const whole = Math.floor(left + right);
  const mass = timesPowerOfTwo(
    (2 ** (left + right - whole - 1) * both.mantissa) / (a.mantissa * b.mantissa),
    whole + both.exponent - a.exponent - b.exponent,
  );
  return ruleOf(n, mass, (k) => jacobiRecurrence(alpha, beta, k));
}
