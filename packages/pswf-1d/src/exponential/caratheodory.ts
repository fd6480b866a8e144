// Carathéodory's representation c_k = Σρ_j·exp(iπθ_j·k), k = 1 … N, with ρ_j > 0 (Beylkin and Monzón 2002, Algorithm 1),
// which is also Pisarenko's decomposition. c_0 is chosen so that the Toeplitz matrix is semidefinite and singular.
//
// The frequencies are then the roots of a Szegő polynomial. They may lie arbitrarily close together, so they are found
// from the phase of Φ/Φ*, which rises through 2π from each to the next. The weights are Christoffel's numbers.

import {
  addDoubleDouble,
  type Complex,
  checkComplex,
  checkLimit,
  complex,
  doubleDouble,
  findRoot,
  InputError,
  isList,
  modulus,
  type Sloped,
} from '@prolate/core';
import { type LevinsonPass, levinson } from './levinson';
import { longVector } from './long-complex';

export interface CaratheodoryDecomposition {
  /** θ_j in (−1, 1], in increasing order. */
  readonly frequencies: Float64Array;
  /** ρ_j. Their sum is c_0; in Pisarenko's method the rest of the variance is white noise. */
  readonly weights: Float64Array;
  /** The largest residual of a c_k, against the largest |c_k|. */
  readonly error: number;
}

const MAX_TERMS = 1024;
/** A residual at which no larger rank is tried. */
const ROUNDING = 1e-13;
/** Rounding in the data makes lines of up to this share of the total weight. They are dropped. */
const FAINTEST = 1e-12;
const FINEST_STEP = 1e-24;

/** The whole turns are kept apart from the value, which would lose digits to them. */
interface Phase extends Sloped {
  readonly turns: number;
  /** The weight that a root here would have. */
  readonly weight: number;
}

/** The phase of z·Φ_{rank−1}/Φ*_{rank−1} at z = exp(iθ). */
function pruferPhase({ reflections, pivots }: LevinsonPass, rank: number, theta: number): Phase {
  let [phase, turns, slope, square, squares] = [theta, 0, 1, 1, 1];
  for (let k = 0; k < rank - 1; k++) {
    const { re, im } = reflections[k];
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    // 1 + ρ·exp(−i·phase), which never crosses the negative axis.
    const [x, y] = [1 + re * cos + im * sin, im * cos - re * sin];
    const growth = ((x * x + y * y) * pivots[k]) / pivots[k + 1];
    phase += theta + 2 * Math.atan2(y, x);
    const whole = Math.round(phase / (2 * Math.PI));
    phase -= 2 * Math.PI * whole;
    turns += whole;
    slope = slope / growth + 1;
    square *= growth;
    squares += square;
  }
  return { value: phase, turns, derivative: slope, weight: pivots[0] / squares };
}

function ofRank(values: readonly Complex[], pass: LevinsonPass, rank: number): CaratheodoryDecomposition {
  const { re, im } = pass.reflections[rank - 1];
  const atRoot = Math.atan2(-im, -re);
  const start = pruferPhase(pass, rank, -Math.PI);
  const firstTurn = start.turns + Math.floor((start.value - atRoot) / (2 * Math.PI)) + 1;
  const lines = Array.from({ length: rank }, (_, j) => {
    const miss = (theta: number): Sloped => {
      const { value, turns, derivative } = pruferPhase(pass, rank, theta);
      return { value: value - atRoot - 2 * Math.PI * (firstTurn + j - turns), derivative };
    };
    const theta = findRoot(miss, { negative: -Math.PI, positive: Math.PI }, Number.EPSILON / 4);
    return { theta: theta < 1e-14 - Math.PI ? Math.PI : theta, weight: pruferPhase(pass, rank, theta).weight };
  })
    .filter(({ weight }) => weight > FAINTEST * pass.pivots[0])
    .sort((a, b) => a.theta - b.theta);
  const residuals = values.map((value, i) =>
    modulus(
      lines.reduce(
        (rest, { theta, weight }) =>
          complex(rest.re - weight * Math.cos((i + 1) * theta), rest.im - weight * Math.sin((i + 1) * theta)),
        value,
      ),
    ),
  );
  return {
    frequencies: Float64Array.from(lines, ({ theta }) => theta / Math.PI),
    weights: Float64Array.from(lines, ({ weight }) => weight),
    error: Math.max(Number.EPSILON, ...residuals),
  };
}

/** Writes c_1 … c_N as a sum of at most N exponentials with positive weights, in the one way that this can be done. */
export function caratheodory(sequence: ArrayLike<number | Complex>): CaratheodoryDecomposition {
  if (!isList(sequence) || sequence.length === 0) throw new InputError('sequence must be an array of c_1, c_2, …');
  const count = checkLimit('the length of sequence', sequence.length, MAX_TERMS);
  const given = Array.from(sequence, (value, k) => checkComplex(`sequence[${k}]`, value));
  const largest = Math.max(...given.map(modulus));
  if (largest === 0) return { frequencies: new Float64Array(0), weights: new Float64Array(0), error: 0 };
  const values = given.map(({ re, im }) => complex(re / largest, im / largest));
  const moments = longVector(
    count + 1,
    values.every(({ im }) => im === 0),
  );
  for (const [k, { re, im }] of values.entries()) {
    moments.re[2 * k + 2] = re;
    moments.im?.set([im], 2 * k + 2);
  }

  // The least c_0 for which the matrix is positive definite, by bisection.
  let shift = doubleDouble(-4 * count);
  for (let step = 2 * count; step > FINEST_STEP; step /= 2) {
    const trial = addDoubleDouble(shift, doubleDouble(step));
    if (levinson(moments, trial).pivots.every((pivot) => pivot > 0)) shift = trial;
  }
  const pass = levinson(moments, shift);
  // The rank shows as a pivot that falls to the level of rounding.
  const drop = pass.pivots.findIndex((pivot, k) => k > 0 && pivot < 1e-7 * pass.pivots[k - 1]);
  let best = ofRank(values, pass, drop > 0 ? drop : count);
  if (best.error > ROUNDING && drop > 0 && drop < count) {
    const full = ofRank(values, pass, count);
    if (full.error < best.error / 10) best = full;
  }
  return { ...best, weights: best.weights.map((weight) => weight * largest) };
}
