// Quadratures from the eigenvectors of a Toeplitz matrix of moments (Beylkin and Monzón 2002, sections 4 and 5).
//
// If λ has s eigenvalues above it, its vector is a polynomial Q with roots z_j on the unit circle, and
// t_k − λδ_k = Σw_j·z_j^k with exactly s positive weights. The others are about −λ/N, and are dropped. The weights are
// P(z_j)/Q′(z_j), with P_j = Σ_{k>j} q_k·t_{k−1−j}, which solves the Vandermonde system in O(N²) (5.2 to 5.5).

import {
  addDoubleDouble,
  divide,
  doubleDouble,
  findRoot,
  multiply,
  multiplyDoubleDouble,
  phasor,
  type Sloped,
  timesPowerOfI,
} from '@prolate/core';
import type { ToeplitzEigenpair } from './eigenpair';
import { circleEvaluator, type LongVector, longDot, longVector, partOf, setPart } from './long-complex';

/** z·Q′(z). */
function radialDerivative(polynomial: LongVector): LongVector {
  const result = longVector(polynomial.re.length / 2, !polynomial.im);
  for (const part of ['re', 'im'] as const) {
    const from = polynomial[part];
    for (let k = 0; from && 2 * k < from.length; k++) {
      setPart(result[part], k, multiplyDoubleDouble(partOf(from, k), doubleDouble(k)));
    }
  }
  return result;
}

/** z·P(z). */
function numerator(moments: LongVector, { value, polynomial }: ToeplitzEigenpair): LongVector {
  const degree = polynomial.re.length / 2 - 1;
  const shifted = { re: moments.re.slice(), im: moments.im };
  setPart(shifted.re, 0, addDoubleDouble(partOf(moments.re, 0), doubleDouble(-value)));
  const result = longVector(degree + 1, !polynomial.im);
  for (let j = 1; j <= degree; j++) {
    const { re, im } = longDot(shifted, polynomial, j, degree + 1 - j);
    setPart(result.re, j, re);
    setPart(result.im, j, im);
  }
  return result;
}

/** The roots θ of Q(exp iθ) with |θ| ≤ arc that have a positive weight, found among `samples` Chebyshev points. */
export function positiveRoots(
  moments: LongVector,
  pair: ToeplitzEigenpair,
  arc: number,
  samples: number,
): { angle: number; weight: number }[] {
  const { polynomial } = pair;
  const degree = polynomial.re.length / 2 - 1;
  const evaluate = circleEvaluator(degree + 1);
  const [slope, top] = [radialDerivative(polynomial), numerator(moments, pair)];
  // Q is its own reversal up to the factor q_0, so this turn makes it real on the circle.
  const offset = Math.atan2(polynomial.im?.[0] ?? 0, polynomial.re[0]) / 2;
  const realForm = (theta: number): Sloped => {
    const turn = phasor(-offset - (degree * theta) / 2);
    const [value, derivative] = evaluate(theta, [polynomial, slope]).map((z) => multiply(z, turn));
    return { value: value.re, derivative: timesPowerOfI(derivative, 1).re };
  };

  const roots: { angle: number; weight: number }[] = [];
  let left = -arc;
  let atLeft = realForm(left).value;
  for (let i = 1; i <= samples; i++) {
    const right = -arc * Math.cos((Math.PI * i) / samples);
    const atRight = realForm(right).value;
    if (atLeft > 0 !== atRight > 0) {
      const bracket = atLeft > 0 ? { positive: left, negative: right } : { negative: left, positive: right };
      const secant = left + ((right - left) * atLeft) / (atLeft - atRight);
      const angle = findRoot(realForm, bracket, 1e-9 * (right - left), secant);
      const [above, below] = evaluate(angle, [top, slope]);
      roots.push({ angle, weight: divide(above, below).re });
    }
    [left, atLeft] = [right, atRight];
  }
  return roots.filter(({ weight }) => weight > 0);
}
