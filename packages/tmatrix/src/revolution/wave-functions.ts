// The Riccati-Bessel and Legendre functions at all nodes at once, in the precision of a workspace.

import { exponential, integerPower, inverse, squareRoot } from '../precision/functions';
import { ABSENT, imaginaryPart, joined, realPart, type Vector, type Workspace } from '../precision/workspace';
import type { Nodes } from './nodes';

/** Low enough to leave the backward recurrence room to grow, and high enough for its last word not to underflow. */
const MILLER_START = 1e-250;

function minusI(space: Workspace): Vector {
  return joined(undefined, space.constant(-1));
}

/**
 * ψ_n(z) = z·j_n(z) for n = 0 … top and Im z ≥ 0, by Miller's backward recurrence. It is scaled by
 * ψ_{−1} − iψ_0 = exp(−iz), which has no zeros.
 */
export function regularRiccati(space: Workspace, z: Vector, top: number): Vector[] {
  let largest = 0;
  for (let i = 0; i < z.length; i++) largest = Math.max(largest, Math.hypot(space.real(z, i), space.imaginary(z, i)));
  let start = Math.ceil(Math.max(top, largest));
  for (let gain = 0; gain < 19 * space.words; ) gain += Math.acosh(++start / largest);

  const isReal = z.imaginaryAt === ABSENT;
  const values = Array.from({ length: top + 1 }, () => space.zeros(z.length, !isReal));
  space.scope(() => {
    const overZ = inverse(space, z);
    const run: Vector[] = [];
    let above = space.zeros(z.length, !isReal);
    let value = space.add(space.zerosLike(above), space.one);
    for (let n = start; n >= 0; n--) {
      // Above the top, the nodes with a small argument would leave the range.
      if (n === top || (n > top && space.largestSize(value) > 1e20)) {
        const level = n === top ? MILLER_START : 1;
        const factor = space.tabulate(z.length, (i) => level / (space.size(value, i) + space.size(above, i)));
        [value, above] = [space.times(value, factor), space.times(above, factor)];
      }
      if (n <= top) run[n] = value;
      [value, above] = [space.addProduct(space.scaled(above, -1), value, space.scaled(overZ, 2 * n + 1)), value];
    }
    const wave = exponential(space, space.times(z, minusI(space)));
    const overSum = inverse(space, space.plus(value, space.times(above, minusI(space))));
    const factor = space.times(wave, overSum);
    for (let n = 0; n <= top; n++) space.addProduct(values[n], run[n], isReal ? realPart(factor) : factor);
  });
  return values;
}

/** χ_n(x) = x·y_n(x) for n = 0 … top, by the forward recurrence. */
export function irregularRiccati(space: Workspace, x: Vector, top: number): Vector[] {
  const wave = exponential(space, joined(undefined, x));
  const overX = inverse(space, x);
  const values = [space.scaled(realPart(wave), -1)];
  for (let n = 0; n < top; n++) {
    const before = n === 0 ? imaginaryPart(wave) : values[n - 1];
    values.push(space.addScaled(space.scaled(before, -1), space.times(values[n], overX), 2 * n + 1));
  }
  return values;
}

/** The Legendre functions p_n of order m with ∫p² dμ = 1, and sin θ·dp_n/dθ. Both are indexed by n, from m on. */
export function legendreFunctions(
  space: Workspace,
  { mu, sin }: Nodes,
  m: number,
  top: number,
): { values: Vector[]; slopes: Vector[] } {
  // a_n in μ·p_n = a_{n+1}·p_{n+1} + a_n·p_{n−1}, at index n − m − 1.
  const count = top - m + 1;
  const numerators = space.tabulate(count, (i) => (i + 1) * (i + 1 + 2 * m));
  const denominators = space.tabulate(count, (i) => 4 * (i + 1 + m) ** 2 - 1);
  const couplings = squareRoot(space, space.times(numerators, inverse(space, denominators)));
  const overCouplings = inverse(space, couplings);

  let square = space.constant(m + 0.5);
  for (let i = 1; i <= m; i++) square = space.scaled(square, 2 * i - 1, 2 * i);
  const values: Vector[] = [];
  const slopes: Vector[] = [];
  values[m] = space.times(integerPower(space, sin, m), squareRoot(space, square));
  for (let n = m; n <= top; n++) {
    // sin θ·dp_n/dθ = n·μ·p_n − (2n + 1)·a_n·p_{n−1}.
    const next = space.times(mu, values[n]);
    slopes[n] = space.scaled(next, n);
    if (n > m) {
      const lower = space.times(values[n - 1], space.slice(couplings, n - m - 1, n - m));
      space.addScaled(slopes[n], lower, -2 * n - 1);
      space.add(next, lower, -1);
    }
    values[n + 1] = space.times(next, space.slice(overCouplings, n - m, n - m + 1));
  }
  return { values, slopes };
}
