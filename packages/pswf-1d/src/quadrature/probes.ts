/** Evaluations of an exponential that one measurement may take. */
const BUDGET = 2e7;
const NEAR_THE_EDGE = 256;

/**
 * Points of [0, 1] at which to look for the largest error of something that resembles a prolate of this order. That
 * is most often at or near 1, so some follow its last oscillations closely. The others are spread evenly, at
 * about sixteen to a wave if the budget allows.
 * @param cost the work at one point.
 */
export function probePoints(order: number, cost: number, most = Infinity): Float64Array {
  const affordable = Math.max(16, Math.min(most, Math.floor(BUDGET / cost)));
  const near = Math.min(NEAR_THE_EDGE, affordable);
  const spread = Math.min(Math.ceil(4 * order) + 32, affordable);
  const spacing = Math.min(Math.PI / (12 * (order + 1)), Math.PI / (2 * near));
  return new Float64Array(near + spread).map((_, i) => (i < near ? Math.cos(i * spacing) : (i - near) / spread));
}

/** The error that rounding alone leaves in a sum of exponentials of bandlimit c. */
export function roundingFloor(c: number): number {
  return 1e-16 * (200 + c);
}

/** The measured error that keeps a promise of tolerance + floor. Probes may miss a little of a peak, and more of noise. */
export function acceptedError(tolerance: number, floor: number): number {
  return 0.97 * tolerance + 0.6 * floor;
}
