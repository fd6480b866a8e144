import { checkChoice, checkLimit, checkOptions, checkTolerance, InputError } from '@prolate/core';
import type { QuadratureRule } from '@prolate/special-functions';
import { checkBandlimit, checkCount, PSWF_LIMITS } from '../arguments';
import { cardinalRule } from './cardinal';
import { gaussianRule } from './gauss';
import { type ErrorModel, meetTolerance } from './meet-tolerance';
import { type HalfRule, interpolatoryRule, lobattoNodes, rootNodes, wholeRule } from './nodes';
import { probePoints, roundingFloor } from './probes';

export const QUADRATURE_KINDS = ['gauss', 'roots', 'cardinal', 'lobatto', 'gauss-lobatto'] as const;
export type QuadratureKind = (typeof QUADRATURE_KINDS)[number];

export interface ProlateQuadratureOptions {
  /** The bandlimit of the integrands, whatever the kind. */
  readonly c: number;
  /** The absolute error allowed on exp(iax) for |a| ≤ c, beyond 1e-16·(200 + c) of rounding. Default 1e-14. */
  readonly tolerance?: number;
  /** In place of `tolerance`: the number of nodes. */
  readonly count?: number;
  /** Default `gauss`, and `cardinal` above c = 5000. */
  readonly kind?: QuadratureKind;
}

/** A rule on [−1, 1]. */
export interface ProlateQuadrature extends QuadratureRule {
  readonly kind: QuadratureKind;
  /** The largest absolute error that was measured on exp(iax), |a| ≤ c. */
  readonly error: number;
}

interface Kind {
  readonly build: (c: number, count: number) => HalfRule;
  readonly leastCount: number;
  readonly model: (c: number) => Omit<ErrorModel, 'floor'>;
}

const roots = (c: number, count: number): HalfRule => interpolatoryRule(c / 2, rootNodes(c / 2, count));
const lobatto = (c: number, count: number): HalfRule => interpolatoryRule(c, lobattoNodes(c, count));

/** The factors are typical of what was measured. A rule that falls short is made larger. */
const KINDS: Readonly<Record<QuadratureKind, Kind>> = {
  gauss: {
    build: (c, count) => gaussianRule(c, roots(c, count)),
    leastCount: 1,
    model: (c) => ({ c, perNode: 2, offset: 0, factor: 1.3, power: 0.5 }),
  },
  roots: { build: roots, leastCount: 1, model: (c) => ({ c: c / 2, perNode: 1, offset: 0, factor: 0.04, power: 0 }) },
  cardinal: {
    build: cardinalRule,
    leastCount: 1,
    model: (c) => ({ c, perNode: 1, offset: 0, factor: 1e-3, power: 0 }),
  },
  lobatto: { build: lobatto, leastCount: 2, model: (c) => ({ c, perNode: 1, offset: -1, factor: 1e-4, power: 0 }) },
  'gauss-lobatto': {
    build: (c, count) => gaussianRule(c, lobatto(c / 2, count)),
    leastCount: 2,
    model: (c) => ({ c, perNode: 2, offset: -2, factor: 1.3, power: 0.5 }),
  },
};

function measure(c: number, { nodes, weights }: HalfRule): number {
  return probePoints(4 * nodes.length, nodes.length).reduce((largest, share) => {
    const a = c * share;
    let sum = 0;
    for (let j = 0; j < nodes.length; j++) sum += weights[j] * Math.cos(a * nodes[j]);
    return Math.max(largest, Math.abs(sum - (a === 0 ? 2 : (2 * Math.sin(a)) / a)));
  }, Number.EPSILON);
}

/** A rule of any size within the limits, for use inside the package. */
export function quadratureOfSize(kind: QuadratureKind, c: number, count: number): ProlateQuadrature {
  const half = KINDS[kind].build(c, count);
  return { ...wholeRule(half), kind, error: measure(c, half) };
}

/**
 * A quadrature for functions of bandlimit c on [−1, 1]. The Gaussian one needs about c/π nodes, where Gauss-Legendre
 * needs c/2.
 */
export function prolateQuadrature(options: ProlateQuadratureOptions): ProlateQuadrature {
  const { count, tolerance } = checkOptions('options', options, ['c', 'tolerance', 'count', 'kind']);
  const c = checkBandlimit(options.c);
  const { kind = c > PSWF_LIMITS.maxRuleC ? 'cardinal' : 'gauss' } = options;
  const { leastCount, model } = KINDS[checkChoice('kind', kind, QUADRATURE_KINDS)];
  if (kind !== 'cardinal') checkLimit(`c for the kind "${kind}"`, c, PSWF_LIMITS.maxRuleC);
  const most = kind === 'cardinal' ? PSWF_LIMITS.maxN : PSWF_LIMITS.maxRuleCount;
  const build = (size: unknown): ProlateQuadrature =>
    quadratureOfSize(kind, c, checkCount('count', size, leastCount, most));

  if (count !== undefined) {
    if (tolerance !== undefined) throw new InputError('give count or tolerance, not both');
    return build(count);
  }
  return meetTolerance(
    { ...model(c), floor: roundingFloor(c) },
    checkTolerance(tolerance ?? 1e-14),
    build,
    () => `the "${kind}" quadrature for c = ${c}`,
  );
}
