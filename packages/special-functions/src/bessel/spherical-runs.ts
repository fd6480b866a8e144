// Spherical Bessel functions of all orders up to some n, as products of the ratios of neighbouring orders.
//
// Ratios stay in range when the functions do not. They come from f_{n−1} + f_{n+1} = (2n+1)/z · f_n (DLMF 10.51.1),
// run forward where the wanted solution is not the smaller one, and otherwise backward (Gautschi 1967).

import {
  type Complex,
  complex,
  divide,
  modulus,
  multiply,
  phasor,
  type Scaled,
  scale,
  scaledComplex,
  scaledExp,
  subtract,
  timesPowerOfI,
  timesPowerOfTwo,
} from '@prolate/core';
import { isForwardStable, nonzero } from './ratios';

const ONE = /* @__PURE__ */ complex(1);

/** f_{n+1}/f_n from f_n/f_{n−1}. */
function nextRatio(ratio: Complex, n: number, z: Complex): Complex {
  return nonzero(subtract(divide(complex(2 * n + 1), z), divide(ONE, ratio)));
}

/** f_{n+1}/f_n for n < count, upward from f_1/f_0. */
function forwardRatios(count: number, z: Complex, first: Complex): Complex[] {
  const ratios = [nonzero(first)];
  for (let n = 1; n < count; n++) ratios.push(nextRatio(ratios[n - 1], n, z));
  return ratios;
}

/** j_{n+1}/j_n for n < count, downward from where a dominant solution has grown by 1e10 (Olver 1967). */
function backwardRatios(count: number, z: Complex): Complex[] {
  let start = count + 1;
  let trial = divide(complex(2 * start + 1), z);
  for (let growth = modulus(trial); growth < 1e10; growth *= modulus(trial)) trial = nextRatio(trial, ++start, z);

  const ratios = new Array<Complex>(count);
  let ratio = complex(0);
  for (let n = start; n >= 0; n--) {
    ratio = divide(z, nonzero(subtract(complex(2 * n + 3), multiply(z, ratio))));
    if (n < count) ratios[n] = ratio;
  }
  return ratios;
}

function multiplyOut(first: Scaled<Complex>, ratios: readonly Complex[], nMax: number): Scaled<Complex>[] {
  const values = [first];
  for (let n = 0; n < nMax; n++)
    values.push(scaledComplex(multiply(values[n].mantissa, ratios[n]), values[n].exponent));
  return values;
}

/** sin z and cos z, both divided by 2^exponent. */
function sineAndCosine({ re, im }: Complex): { sine: Complex; cosine: Complex; exponent: number } {
  const isLarge = Math.abs(im) > 20;
  const { mantissa, exponent } = isLarge ? scaledExp(Math.abs(im)) : { mantissa: 1, exponent: 0 };
  const cosh = isLarge ? timesPowerOfTwo(mantissa, -1) : Math.cosh(im);
  const sinh = isLarge ? Math.sign(im) * cosh : Math.sinh(im);
  const { re: cos, im: sin } = phasor(re);
  return { sine: complex(sin * cosh, cos * sinh), cosine: complex(cos * cosh, -sin * sinh), exponent };
}

/** j_0(z) … j_nMax(z). */
export function regularRun(nMax: number, z: Complex): Scaled<Complex>[] {
  const size = modulus(z);
  if (size === 0) return Array.from({ length: nMax + 1 }, (_, n) => scaledComplex(complex(n === 0 ? 1 : 0)));
  const { sine, cosine, exponent } = sineAndCosine(z);
  const closedFirstRatio = subtract(divide(ONE, z), divide(cosine, sine));

  const ratios = isForwardStable(nMax, size, Math.abs(z.im))
    ? forwardRatios(nMax, z, closedFirstRatio)
    : backwardRatios(nMax, z);
  // Next to a zero of j_0 the recurrence has j_1/j_0 in absolute terms only.
  if (nMax > 0 && modulus(ratios[0]) > 1) ratios[0] = closedFirstRatio;
  return multiplyOut(scaledComplex(divide(sine, z), exponent), ratios, nMax);
}

/** h⁽¹⁾_0(z) … h⁽¹⁾_nMax(z) for Im z ≥ 0, where that is a dominant solution with no zeros. */
export function outgoingRun(nMax: number, z: Complex): Scaled<Complex>[] {
  const { mantissa, exponent } = scaledExp(-z.im);
  const first = timesPowerOfI(divide(scale(phasor(z.re), mantissa), z), -1);
  const ratios = forwardRatios(nMax, z, subtract(divide(ONE, z), complex(0, 1)));
  return multiplyOut(scaledComplex(first, exponent), ratios, nMax);
}
