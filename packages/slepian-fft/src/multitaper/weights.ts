// The weights of the eigenspectra S_k at one frequency. Thomson's (1982) adaptive ones are the fixed point of
//
//   S = Σd_k²·S_k/Σd_k²,   d_k = √λ_k·S/(λ_k·S + (1 − λ_k)·σ²),
//
// from S = (S_0 + S_1)/2. Where a strong line stands over a weak floor there can be several, so the start matters.

import type { Estimator, Tapers } from './estimator';

/** Gives weights that sum to 1, in an array that the next call overwrites. */
export type Weigher = (powers: Float64Array) => Float64Array;

const SETTLED = 1e-12;
const MAX_ITERATIONS = 1e4;

function normalize(weights: Float64Array): Float64Array {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k];
  for (let k = 0; k < weights.length; k++) weights[k] /= sum;
  return weights;
}

/** The weights that do not depend on the signal. */
export function fixedWeights({ settings, tapers }: Estimator): Float64Array {
  return normalize(tapers.concentrations.map((concentration) => (settings.weights === 'uniform' ? 1 : concentration)));
}

function adaptive({ concentrations, leakages }: Tapers, variance: number, fallback: Float64Array): Weigher {
  const weights = new Float64Array(concentrations.length);
  return (powers) => {
    let estimate = (powers[0] + powers[Math.min(1, powers.length - 1)]) / 2;
    for (let iteration = 0, before = Infinity; iteration < MAX_ITERATIONS; iteration++) {
      if (!(estimate > 1e-60 * variance)) return iteration === 0 ? fallback : normalize(weights);
      if (Math.abs(estimate - before) <= SETTLED * estimate) break;
      const bias = variance / estimate;
      let sum = 0;
      let weighted = 0;
      for (let k = 0; k < weights.length; k++) {
        const denominator = concentrations[k] + leakages[k] * bias;
        weights[k] = concentrations[k] / (denominator * denominator);
        sum += weights[k];
        weighted += weights[k] * powers[k];
      }
      before = estimate;
      estimate = weighted / sum;
    }
    return normalize(weights);
  };
}

/** @param variance σ², the mean square of the signal. */
export function weigherOf(estimator: Estimator, variance: number): Weigher {
  const fixed = fixedWeights(estimator);
  return estimator.settings.weights === 'adaptive' ? adaptive(estimator.tapers, variance, fixed) : () => fixed;
}
