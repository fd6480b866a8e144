// ψ and χ for large c, in powers of h = 1/c (Xiao 2001, chapter 5). In the Hermite functions φ_j of √c·x, with
// coefficients α_j = u_j·√(j!/n!), the equation is (5.31 to 5.33)
//
//   (χ/c)·u_j = (2j + 1)u_j + (h/4)·[u_{j−4} − (2j² + 2j + 3)u_j + (j + 1)(j + 2)(j + 3)(j + 4)u_{j+4}].
//
// Rayleigh-Schrödinger perturbation solves it to any order in exact fractions, so no table is copied.

import { checkOptions, checkPositive } from '@prolate/core';
import { checkBandlimit, checkCount, type Evaluator, evaluator, UNIT_INTERVAL } from '../arguments';
import { dot } from '../legendre/calculus';

/** In lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export interface HermiteExpansionOptions {
  readonly c: number;
  /** Up to 200. The series is of use where c is well above n. */
  readonly n: number;
  /** The last power of 1/c that is kept, in χ and in ψ. Default 14, and at most 30. */
  readonly order?: number;
}

export interface HermiteExpansion {
  readonly chi: number;
  /** χ = Σ chiSeries[k]·c^(1−k). */
  readonly chiSeries: readonly Fraction[];
  /** Of the orthonormal Hermite functions of √c·x, at the index of their degree. Their norm is 1. */
  readonly coefficients: Float64Array;
  /** The relative error of χ; infinite if no digit is left. */
  readonly chiError: number;
  /** The error of ψ in the mean square. The expansion says nothing about the tails. */
  readonly error: number;
  readonly at: Evaluator;
}

const MAX_N = 200;
const MAX_ORDER = 30;
const ZERO: Fraction = { numerator: 0n, denominator: 1n };

function fraction(numerator: bigint, denominator: bigint): Fraction {
  let [a, b] = [numerator, denominator];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = a < 0n === denominator < 0n ? a : -a;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

function whole(value: number): Fraction {
  return { numerator: BigInt(value), denominator: 1n };
}

/** Σ a·b over the pairs, divided by a whole number. */
function sumOfProducts(pairs: readonly (readonly [Fraction, Fraction])[], divisor: number): Fraction {
  let [top, bottom] = [0n, 1n];
  for (const [a, b] of pairs) {
    const below = a.denominator * b.denominator;
    const { numerator: left, denominator: right } = fraction(bottom, below);
    [top, bottom] = [top * right + a.numerator * b.numerator * left, bottom * right];
  }
  return fraction(top, bottom * BigInt(divisor));
}

function toNumber({ numerator, denominator }: Fraction): number {
  const shift = 80 - 4 * (numerator.toString(16).length - denominator.toString(16).length);
  return Number((numerator << BigInt(shift)) / denominator) * 2 ** -shift;
}

/** The terms of χ/c and of u, for the powers of h up to `last`, with u_n = 1. */
function perturb(n: number, last: number): { energies: Fraction[]; vectors: Map<number, Fraction>[] } {
  const energies = [whole(2 * n + 1)];
  const vectors = [new Map([[n, whole(1)]])];
  for (let power = 1; power <= last; power++) {
    const u = (p: number, j: number): Fraction => vectors[p].get(j) ?? ZERO;
    const bracket = (j: number): [Fraction, Fraction][] => [
      [whole(1), u(power - 1, j - 4)],
      [whole(-(2 * j * j + 2 * j + 3)), u(power - 1, j)],
      [whole((j + 1) * (j + 2) * (j + 3) * (j + 4)), u(power - 1, j + 4)],
    ];
    const feedback = energies.map(({ numerator, denominator }) => ({ numerator: -4n * numerator, denominator }));
    const vector = new Map<number, Fraction>();
    for (let j = Math.max(n % 4, n - 4 * power); j <= n + 4 * power; j += 4) {
      const earlier = feedback.slice(1).map((energy, r) => [energy, u(power - 1 - r, j)] as const);
      if (j !== n) vector.set(j, sumOfProducts([...bracket(j), ...earlier], 8 * (n - j)));
    }
    energies.push(sumOfProducts(bracket(n), 4));
    vectors.push(vector);
  }
  return { energies, vectors };
}

/** √(j!/n!). */
function rootFactorialRatio(j: number, n: number): number {
  let product = 1;
  for (let k = Math.min(j, n) + 1; k <= Math.max(j, n); k++) product *= Math.sqrt(k);
  return j >= n ? product : 1 / product;
}

/** Σ coefficients_j·φ_j(ξ), for the orthonormal Hermite functions. */
function hermiteSum(coefficients: Float64Array, xi: number): number {
  let [before, here, sum] = [0, Math.exp((-xi * xi) / 2) / Math.PI ** 0.25, 0];
  coefficients.forEach((coefficient, j) => {
    sum += coefficient * here;
    [before, here] = [here, (Math.SQRT2 * xi * here - Math.sqrt(j) * before) / Math.sqrt(j + 1)];
  });
  return sum;
}

/** What no power of 1/c shows: the leakage 4√π·8ⁿ·c^(n+½)·e^(−2c)/n! (Fuchs 1964). */
function beyondAllOrders(c: number, n: number): number {
  let logarithm = Math.log(4 * Math.sqrt(Math.PI * c)) - 2 * c;
  for (let k = 1; k <= n; k++) logarithm += Math.log((8 * c) / k);
  return n > c ? 1 : Math.min(1, Math.exp(logarithm));
}

/** The asymptotic expansions of ψ_n and χ_n for large c. The order is obeyed, and the errors say what it is worth. */
export function hermiteExpansion(options: HermiteExpansionOptions): HermiteExpansion {
  const { order = 14 } = checkOptions('options', options, ['c', 'n', 'order']);
  const c = checkPositive('c', checkBandlimit(options.c));
  const n = checkCount('n', options.n, 0, MAX_N);
  const { energies, vectors } = perturb(n, checkCount('order', order, 0, MAX_ORDER) + 2);

  const chiTerms = energies.map((energy, k) => toNumber(energy) * c ** (1 - k));
  const chi = chiTerms.slice(0, -1).reduceRight((sum, term) => sum + term);
  const termOf = (power: number): Float64Array =>
    new Float64Array(n + 4 * order + 5).map(
      (_, j) => toNumber(vectors[power].get(j) ?? ZERO) * rootFactorialRatio(j, n) * c ** -power,
    );
  const sum = Array.from({ length: order + 1 }, (_, power) => termOf(power)).reduceRight((total, term) =>
    total.map((entry, j) => entry + term[j]),
  );
  const norm = Math.sqrt(dot(sum, sum));
  checkPositive(`the sum of the series, which diverges at c = ${c},`, norm + Math.abs(chi));
  const coefficients = sum.slice(0, n + 4 * order + 1).map((entry) => entry / norm);
  const [next, leakage] = [termOf(order + 1), beyondAllOrders(c, n)];
  const chiGap = 2 * Math.abs(chiTerms[order + 2]) + c * leakage;
  return {
    chi,
    chiSeries: energies.slice(0, -1),
    coefficients,
    chiError: Number.EPSILON + chiGap / Math.max(0, Math.abs(chi) - chiGap),
    error: Number.EPSILON * (10 + n) + (2 * Math.sqrt(dot(next, next))) / norm + Math.sqrt(leakage),
    at: evaluator(UNIT_INTERVAL, (x) => c ** 0.25 * hermiteSum(coefficients, Math.sqrt(c) * x)),
  };
}
