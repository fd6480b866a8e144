// The doubt that a fit leaves between the microphones. A microphone that is left out may be predicted far too well from
// its own row of a grid that is too coarse across.
//
// Read as a Bayesian estimate, the fit has coefficients of unit variance and noise of variance α. That gives a variance
// at any point, and α/(1 − H_ii) at a microphone that is left out. Their ratio says how much worse the gaps are.

import type { Point } from '@prolate/core';
import { sideBySide } from '@prolate/linalg';
import { distanceBetween } from '../points';
import type { Decomposition } from './system';

const SAMPLES = 64;
/** On a square grid these lie along both its directions. */
const NEIGHBOURS = 4;
/** Of the microphones' own distance from the sources. A gap that dips further is not part of the array. */
const LEAST_CLEARANCE = 0.8;

function midpointsOf({ system: { microphones, sets } }: Decomposition): Point[] {
  const clearance = (point: Point): number => Math.min(...sets.map((set) => set.clearance(point)));
  return Array.from({ length: SAMPLES }, (_, sample): Point[] => {
    const from = microphones[Math.floor(((sample * 0.618034) % 1) * microphones.length)];
    const distances = microphones.map((point) => distanceBetween(point, from));
    const rank = Math.min(1 + (sample % NEIGHBOURS), microphones.length - 1);
    const to = microphones[[...distances.keys()].sort((a, b) => distances[a] - distances[b])[rank]];
    const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2];
    return clearance(middle) >= LEAST_CLEARANCE * Math.min(clearance(from), clearance(to)) ? [middle] : [];
  }).flat();
}

/**
 * The r.m.s. doubt between the microphones over that at one that is left out, or 1 if it is less.
 * @param rest 1 − H_ii for each microphone, where H takes the pressures to the fit.
 */
export function gapFactor(decomposition: Decomposition, alpha: number, rest: Float64Array): number {
  const points = midpointsOf(decomposition);
  if (points.length === 0) return 1;
  const { columns, data } = sideBySide(decomposition.system.sets.map((set) => set.at(points)));
  const noise = alpha * decomposition.values[0] ** 2;
  const between = points.reduce(
    (sum, _, i) => sum + decomposition.varianceOf(data.subarray(2 * i * columns, 2 * (i + 1) * columns), noise),
    0,
  );
  const leftOut = rest.reduce((sum, share) => sum + noise / share, 0);
  return Math.sqrt(Math.max(1, between / points.length / (leftOut / rest.length)));
}
