// Finds the degree, the nodes and the precision that a body of revolution needs, on the orders 0 and 1 alone.
//
// A probe that fails is repeated with more nodes. If that changes little, the degree is too low. If the change then
// shrinks with still more nodes, the nodes were too few. Otherwise it is rounding, which new nodes draw afresh.

import type { Complex } from '@prolate/core';
import type { Generatrix } from '@prolate/geometry';
import type { Block } from '../matrix/blocks';
import { changeFrom } from '../matrix/norms';
import type { Words } from '../precision/kernels';
import { isAffordable, isFutile, type Outcome, progressOfStep } from '../solver/refine';
import type { Request } from '../solver/request';
import {
  type Assessment,
  assess,
  degreeGuess,
  digitsOf,
  highestDegree,
  lastOrder,
  lowerDegrees,
  resonanceGain,
  staticDoubt,
} from '../solver/truncation';
import { Integrals, type Resolution } from './integrals';
import { crowding } from './nodes';
import type { OrderSystem } from './order-system';

export interface RevolutionRequest extends Request<Complex> {
  readonly generatrix: Generatrix;
  /** Whether the negative powers may be left out, as they may for a spheroid. */
  readonly mayStabilize: boolean;
}

export interface Probe extends Assessment {
  readonly integrals: Integrals;
  /** Those of m = 0 and 1. */
  readonly blocks: readonly Block[];
  /** Those of m = 2, 3, …, as far as they have been solved. */
  readonly higherOrders: readonly SolvedOrder[];
}

export interface SolvedOrder {
  readonly blocks: readonly Block[];
  /** At a lower degree where the order may resonate, and otherwise the same blocks. */
  readonly coarser: readonly Block[];
}

interface Plan {
  readonly degree: number;
  /** The nodes, as a multiple of the first guess at them. */
  readonly nodeFactor: number;
  readonly words: Words;
  readonly isStable: boolean;
}

/** Up to this degree doubles nearly always do for a spheroid. */
const LIKELY_DEGREE = 42;
const MORE_NODES = 1.3;
const MAX_NODE_FACTOR = 8;
const MAX_NODES = 1200;
const MAX_ROUNDS = 24;
/** The share of the progress that the search stands for. */
export const SEARCH_SHARE = 0.2;
/** The time of a multiply-add in each precision, against one in a dense product. */
const SLOWNESS = [0, 3, 20, 60];

/** Fits to the fewest nodes that reach the aim. */
function nodeGuess({ generatrix, body, aim }: RevolutionRequest, degree: number, isStable: boolean): number {
  const digits = digitsOf(aim);
  const { inscribed, circumscribed } = body.extent;
  const logAspect = Math.log(circumscribed / inscribed);
  if (generatrix.type === 'superellipse' && generatrix.exponent === 2) {
    const { polar, equatorial } = generatrix;
    const crowded = Math.log(crowding(polar, equatorial));
    const perDegree =
      0.6 + (!isStable ? 0.5 * Math.expm1(crowded) : equatorial > polar ? 0.12 * crowded : 0.4 * crowded);
    return degree * perDegree + digits * (0.5 + 0.7 * logAspect);
  }
  const ripples = generatrix.type === 'series' ? generatrix.coefficients.length * (1 + 4 * logAspect) : 0;
  return (body.symmetry.equatorialMirror ? 1 : 2) * (degree * (1 + 0.3 * logAspect) + ripples + digits / 2);
}

function resolutionOf(request: RevolutionRequest, { degree, nodeFactor, words, isStable }: Plan): Resolution {
  const nodeCount = Math.min(MAX_NODES, Math.ceil(nodeFactor * nodeGuess(request, degree, isStable)));
  return { degree, nodeCount, words, isStable };
}

/** The cost of all orders. */
function costOf(request: RevolutionRequest, plan: Plan): number {
  const { degree, nodeCount, words } = resolutionOf(request, plan);
  const orders = Math.min(degree / 3, lastOrder(request.body, request.index, request.aim));
  const sums = (request.index.im === 0 ? 8 : 16) * nodeCount * (request.body.symmetry.equatorialMirror ? 1 : 2);
  return SLOWNESS[words] * orders * degree * degree * (sums + 8 * degree) * (words === 1 ? 1 : 0.5);
}

/** A resonance is far more sensitive to the degree than the first orders are, so each that may have one is judged. */
export function solveOrder({ body, index, aim }: RevolutionRequest, system: OrderSystem, degree: number): SolvedOrder {
  const blocks = system.transition(degree);
  const mayResonate = resonanceGain(body, index) > 4 && system.m <= index.re * body.extent.fromAxis + 1;
  return { blocks, coarser: mayResonate ? system.transition(lowerDegrees(body, degree, aim)[0]) : blocks };
}

/** The order up to which a solution starts out. */
export function lastOrderGuess({ body, index, aim, leastDegree }: RevolutionRequest, degree: number): number {
  return Math.min(degree, Math.max(2, leastDegree, lastOrder(body, index, 10 * aim)));
}

/** @param isLikely whether the plan will probably do. The other orders then share this pass over the integrands. */
function probe(request: RevolutionRequest, plan: Plan, isLikely = false): Probe {
  const { body, generatrix, index, aim } = request;
  const integrals = new Integrals({ generatrix, symmetry: body.symmetry, index }, resolutionOf(request, plan));
  const orders = Array.from({ length: 1 + (isLikely ? lastOrderGuess(request, plan.degree) : 1) }, (_, m) => m);
  return integrals.withSystems(orders, ([first, second, ...others]) => {
    const solveAt = (degree: number): Block[] => [...first.transition(degree), ...second.transition(degree)];
    const blocks = solveAt(plan.degree);
    const assessment = assess(request, blocks, lowerDegrees(body, plan.degree, aim).map(solveAt));
    const higherOrders =
      assessment.error <= aim ? others.map((system) => solveOrder(request, system, plan.degree)) : [];
    return { integrals, blocks, higherOrders, ...assessment };
  });
}

/** Plain integrals lose a factor of about the aspect ratio with each degree. */
function needsStability({ mayStabilize, body, aim }: RevolutionRequest, degree: number): boolean {
  const aspect = body.extent.circumscribed / body.extent.inscribed;
  return mayStabilize && (aspect > 3 ? 1e-15 : 1e-17) * aspect ** degree > aim;
}

function withHigherDegree(request: RevolutionRequest, plan: Plan, error: number): Plan | undefined {
  const highest = highestDegree(request.body, request.index);
  if (plan.degree >= highest) return undefined;
  const { isEllipsoid, extent } = request.body;
  const lackingDigits = Math.log10(Math.min(1, error) / request.aim);
  const geometric = lackingDigits * (0.8 + plan.degree / 60) + (error > 0.1 ? plan.degree / 10 : 0);
  const step = isEllipsoid ? Math.max(1, geometric) : Math.max(4, (plan.degree - extent.circumscribed) / 3);
  const degree = Math.min(highest, plan.degree + 2 * Math.ceil(step / 2));
  return { ...plan, degree, isStable: plan.isStable || needsStability(request, degree) };
}

function withLessRounding({ mayStabilize }: RevolutionRequest, plan: Plan): Plan | undefined {
  if (mayStabilize && !plan.isStable) return { ...plan, isStable: true };
  return plan.words < 3 ? { ...plan, words: (plan.words + 1) as Words } : undefined;
}

function withMoreNodes(plan: Plan, times = 1): Plan {
  return { ...plan, nodeFactor: plan.nodeFactor * MORE_NODES ** times };
}

interface Verdict {
  /** With an error that takes account of the further probes. */
  readonly probe: Probe;
  readonly limit: 'degree' | 'nodes' | 'rounding' | 'range';
}

/** Probes a plan, and finds what limits its accuracy. */
function examine(request: RevolutionRequest, plan: Plan): Verdict {
  const { aim, isLossy } = request;
  const withNoise = (trial: Probe, noise: number): Probe => ({ ...trial, error: Math.max(trial.error, noise) });
  const first = probe(request, plan, request.body.isEllipsoid && plan.words === 1 && plan.degree <= LIKELY_DEGREE);
  if (first.error === Infinity) return { probe: first, limit: 'range' };
  // With F⁺ the nodes are never so few as to leave no digit at all.
  if (plan.isStable && first.skew > 1) return { probe: first, limit: 'rounding' };
  const doubt = staticDoubt(first.integrals.staticResidual, request.index);
  const isClear = first.error <= aim ? doubt <= aim : first.skew < first.change / 3;
  if (isClear) return { probe: withNoise(first, doubt), limit: 'degree' };

  const second = probe(request, withMoreNodes(plan));
  const noise = changeFrom(first.blocks, second.blocks, isLossy);
  if (noise < Math.min(Math.max(first.error, aim), 0.1) / 4) {
    // The rounding of the series of F⁺ is the same on all nodes. It breaks reciprocity, and the degree does not move it.
    return { probe: withNoise(first, noise), limit: first.skew > 4 * first.change ? 'rounding' : 'degree' };
  }

  const third = probe(request, withMoreNodes(plan, 2));
  const lastNoise = changeFrom(second.blocks, third.blocks, isLossy);
  // Without F⁺, too few nodes leave the huge negative powers uncancelled, which looks like rounding until they suffice.
  const mayBeUnresolved = plan.words > 1 && !plan.isStable && lastNoise > 0.01 && plan.nodeFactor < 2;
  const isQuadrature = plan.nodeFactor < MAX_NODE_FACTOR && (lastNoise < noise / 10 || mayBeUnresolved);
  return { probe: withNoise(third, lastNoise), limit: isQuadrature ? 'nodes' : 'rounding' };
}

/** The best probe. */
export function search(request: RevolutionRequest): Probe {
  const { aim, body, onProgress } = request;
  const degree = Math.min(
    highestDegree(body, request.index),
    Math.max(request.leastDegree, degreeGuess(body, request.index, aim)),
  );
  let plan: Plan | undefined = { degree, nodeFactor: 1, words: 1, isStable: needsStability(request, degree) };
  let best: Probe | undefined;
  let shorter: { plan: Plan; error: number } | undefined;
  const truncations: Outcome[] = [];
  for (let round = 0; plan !== undefined && round < MAX_ROUNDS; round++) {
    if (best !== undefined && !isAffordable(costOf(request, plan), best.error, request)) break;
    onProgress(progressOfStep(round, 0, SEARCH_SHARE));
    const { probe: trial, limit } = examine(request, plan);
    if (best === undefined || trial.error < best.error) best = trial;
    if (best.error <= aim || limit === 'range') break;
    // If a longer precision has changed nothing, the fault was the degree's after all.
    const isUnmoved = shorter !== undefined && Math.abs(trial.error / shorter.error - 1) < 1e-4 && trial.error < 2.5;
    if (isUnmoved) plan = shorter?.plan as Plan;
    shorter = limit === 'rounding' && !isUnmoved ? { plan, error: trial.error } : undefined;
    if (shorter !== undefined) plan = withLessRounding(request, plan);
    else if (limit === 'nodes' && !isUnmoved) plan = withMoreNodes(plan, 2);
    else {
      // The method converges on every spheroid, but diverges on other bodies that are too far from a sphere.
      if (!body.isEllipsoid || trial.error < 0.01)
        truncations.push({ cost: costOf(request, plan), error: trial.error });
      plan = isFutile(truncations, request) ? undefined : withHigherDegree(request, plan, trial.error);
    }
  }
  return best as Probe;
}
