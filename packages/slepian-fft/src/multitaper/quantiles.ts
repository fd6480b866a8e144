// The quantiles that confidence intervals need, by Newton's method on the distribution functions.

import { findRoot, type Sloped } from '@prolate/core';
import { logGamma } from '@prolate/special-functions';

/** The incomplete gamma function P(a, x) by its series of positive terms (DLMF 8.7.1), and its derivative in ln x. */
function gammaDistribution(a: number, logX: number): Sloped {
  const x = Math.exp(logX);
  const front = Math.exp(a * logX - x - logGamma(a));
  let sum = 0;
  for (let n = 0, term = 1 / a; term > 1e-17 * sum; term *= x / (a + ++n)) sum += term;
  return { value: front * sum, derivative: front };
}

/** For a probability from 1e-6 to 1 − 1e-6, and at least one degree of freedom. */
export function chiSquareQuantile(degrees: number, probability: number, start = degrees): number {
  const a = degrees / 2;
  const miss = (logX: number): Sloped => {
    const { value, derivative } = gammaDistribution(a, logX);
    return { value: value - probability, derivative };
  };
  const bracket = { negative: -40, positive: Math.log(a + 7 * Math.sqrt(a) + 16) };
  return 2 * Math.exp(findRoot(miss, bracket, 1e-8, Math.min(bracket.positive, Math.log(start / 2))));
}

/** The t with P(|T| < t) = confidence, for whole degrees ν. In θ = atan(t/√ν) that is ∫cos^(ν−1), a finite sum. */
export function studentQuantile(degrees: number, confidence: number): number {
  const integral = (theta: number): Sloped => {
    const [sin, cos] = [Math.sin(theta), Math.cos(theta)];
    let [value, whole, power] = degrees & 1 ? [theta, Math.PI / 2, cos] : [sin, 1, cos * cos];
    for (let n = degrees & 1 ? 2 : 3; n < degrees; n += 2, power *= cos * cos) {
      value = (power * sin + (n - 1) * value) / n;
      whole *= (n - 1) / n;
    }
    return { value: value / whole - confidence, derivative: cos ** (degrees - 1) / whole };
  };
  return Math.sqrt(degrees) * Math.tan(findRoot(integral, { negative: 0, positive: Math.PI / 2 }, 1e-12, 0));
}
