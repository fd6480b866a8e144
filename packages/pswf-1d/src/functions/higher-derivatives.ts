// Derivatives beyond the first, from the differential equation differentiated k times (Xiao 2001, 7.9):
//
//   (1 − x²)ψ^(k+2) = 2(k + 1)x·ψ^(k+1) − (χ − c²x² − k(k + 1))ψ^(k) + 2c²kx·ψ^(k−1) + c²k(k − 1)ψ^(k−2).
//
// Next to x = 1 that divides a small difference by a small number. There the same relation at x = 1 gives all the
// derivatives at the end (7.11, 7.12), and their Taylor series is summed instead.

import { type Scaled, scaled } from '@prolate/core';
import type { Sample } from '../marching/chain';
import type { Equation } from '../marching/equation';

const END_TERMS = 50;

function byRecurrence({ chi, sigma, atEnd }: Equation, sample: Sample, x: number, order: number): Scaled {
  const over = 1 / ((1 - x) * (1 + x));
  const stiffness = x < 0.5 ? (chi - sigma * x * x) * over : atEnd * over + sigma;
  const y = [0, 0, sample.value, sample.derivative];
  for (let k = 0; k + 2 <= order; k++) {
    const [third, second, here, next] = y.slice(-4);
    const lower = sigma * k * (2 * x * over * second + (k - 1) * over * third);
    y.push(2 * (k + 1) * x * over * next - (stiffness - k * (k + 1) * over) * here + lower);
  }
  return scaled(y[order + 2], sample.exponent);
}

/** The derivatives at the end are held times h^k, which keeps them in range. */
function fromEnd({ sigma, atEnd }: Equation, end: Sample, offset: number, h: number, order: number): Scaled {
  const y = [0, 0, end.value];
  for (let k = 0; k < order + END_TERMS; k++) {
    const [third, second, here] = y.slice(-3);
    y.push((h * ((atEnd - k * (k + 1)) * here - sigma * k * h * (2 * second + (k - 1) * h * third))) / (2 * (k + 1)));
  }
  const sum = y.slice(order + 2).reduceRight((tail, term, j) => term + (tail * offset) / (h * (j + 1)));
  return scaled(sum / h ** order, end.exponent);
}

/** ψ^(order)(x) for a prolate function of order 0 and the given parity. */
export function derivativeOf(
  equation: Equation,
  parity: number,
  sampleAt: (x: number) => Sample,
  x: number,
  order: number,
): Scaled {
  const size = Math.abs(x);
  const reach = Math.min(0.5, 8 / Math.abs(equation.atEnd), 2 / Math.sqrt(equation.sigma));
  const { mantissa, exponent } =
    order > 1 && Math.abs(size - 1) <= reach
      ? fromEnd(equation, sampleAt(1), size - 1, reach, order)
      : byRecurrence(equation, sampleAt(size), size, order);
  return { mantissa: x < 0 && (parity + order) & 1 ? -mantissa : mantissa, exponent };
}
