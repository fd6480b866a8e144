// Band-limited interpolation by ψ_0 … ψ_{n−1} (Xiao 2001, section 4.3). The even and odd parts of the data are fitted
// apart, each by a linear solve.
//
// At Xiao's nodes, the zeros of ψ_n, the error has the shape of ψ_n, which is √n times larger at the ends than inside.
// The zeros of the function of order −½ level it, as Chebyshev's nodes do for polynomials, which saves three nodes at c = 1000.

import { checkChoice, checkNumbers, checkOptions, checkTolerance, InputError } from '@prolate/core';
import { factorLu, matrixProduct, type RealMatrix, realMatrix } from '@prolate/linalg';
import { checkBandlimit, checkCount, checkedFunction, PSWF_LIMITS } from '../arguments';
import { unfold } from '../functions/zeros';
import { plus } from '../legendre/calculus';
import { type ProlateSeries, prolateSeries } from '../series/series';
import { meetTolerance } from './meet-tolerance';
import { paritySet, rootNodes } from './nodes';
import { probePoints } from './probes';

export interface ProlateInterpolationOptions {
  readonly c: number;
  /** The error allowed on exp(iax) for |a| ≤ c and |x| ≤ 1, beyond 2e-15·(20 + c) of rounding. Default 1e-12. */
  readonly tolerance?: number;
  /** In place of `tolerance`: the number of nodes, from 2. */
  readonly count?: number;
  /** `level`, the default, spreads the error evenly. `roots` are the zeros of ψ_count. */
  readonly kind?: 'level' | 'roots';
}

export interface ProlateInterpolation {
  readonly nodes: Float64Array;
  /** The largest error that was measured on exp(iax). It holds for functions of bandlimit c only. */
  readonly error: number;
  /** The interpolant of a function, or of its values at the nodes. */
  fit(values: ArrayLike<number> | ((x: number) => number)): ProlateSeries;
}

const PROBES = 48;

function interpolationOfSize(c: number, count: number, alpha: number): ProlateInterpolation {
  const half = rootNodes(c, count, alpha);
  const nodes = unfold(half, count, -1);
  const parts = [0, 1].map((parity) => {
    const points = half.subarray(parity * (count & 1));
    const functions = paritySet(c, parity, points.length);
    return { points, functions, factors: factorLu(functions.at(points)) };
  });

  // The error is about λ_n·ψ_n(a/c)·ψ_n(x), so the same points probe both variables.
  const probes = probePoints(count / 3, 1, PROBES);
  const [cosine, sine] = parts.map(({ points, functions, factors }, parity) => {
    const waves = (at: Float64Array): RealMatrix =>
      realMatrix(at.length, probes.length, (i, j) => (parity ? Math.sin : Math.cos)(c * probes[j] * at[i]));
    const exact = waves(probes).data;
    return matrixProduct(functions.at(probes), factors.solve(waves(points))).data.map((value, i) => value - exact[i]);
  });

  return {
    nodes,
    error: cosine.reduce((largest, gap, i) => Math.max(largest, Math.hypot(gap, sine[i])), Number.EPSILON),
    fit(given) {
      const f = typeof given === 'function' ? checkedFunction('values', given) : undefined;
      const values = f ? unfold(half, count, -1).map((x) => f(x)) : checkNumbers('values', given);
      if (values.length !== count) {
        throw new InputError(`values must have ${count} entries, one for each node; it has ${values.length}`);
      }
      const [even, odd] = parts.map(({ points, factors }, parity) => {
        const first = count - points.length;
        const mirror = parity ? -1 : 1;
        return factors.solve(points.map((_, i) => (values[first + i] + mirror * values[count - 1 - first - i]) / 2));
      });
      const coefficients = values.map((_, n) => (n & 1 ? odd : even)[n >> 1]);
      return prolateSeries(coefficients, plus(parts[0].functions.combine(even), 1, parts[1].functions.combine(odd)));
    },
  };
}

/** Nodes on [−1, 1] that determine a function of bandlimit c, at little more than two to a wavelength. */
export function prolateInterpolation(options: ProlateInterpolationOptions): ProlateInterpolation {
  const { count, tolerance, kind = 'level' } = checkOptions('options', options, ['c', 'tolerance', 'count', 'kind']);
  const isLevel = checkChoice('kind', kind, ['level', 'roots']) === 'level';
  const c = checkBandlimit(options.c, PSWF_LIMITS.maxRuleC);
  const build = (size: unknown): ProlateInterpolation =>
    interpolationOfSize(c, checkCount('count', size, 2, PSWF_LIMITS.maxRuleCount), isLevel ? -0.5 : 0);
  if (count !== undefined) {
    if (tolerance !== undefined) throw new InputError('give count or tolerance, not both');
    return build(count);
  }
  return meetTolerance(
    { c, perNode: 1, offset: 0, factor: isLevel ? 1.2 : 0.8, power: isLevel ? 0.5 : 1, floor: 2e-15 * (20 + c) },
    checkTolerance(tolerance ?? 1e-12),
    (size) => build(Math.max(2, size)),
    () => `the interpolation for c = ${c}`,
  );
}
