// ψ for x > 1. Near the interval it is marched outward from ψ(1), which is stable. Far out it is a multiple of the
// radial spheroidal function, ψ = 2ψ(1)·R/|λ|, whose expansion about the equator does not cancel (Flammer 1957):
//
//   R(x) = (x/r)^parity · Σ i^(k−n)·β_k·p_k(0)·j_k(cr) / Σ β_k·p_k(0),   r = √(x² − 1),
//
// with p_k′(0) for odd n. The usual series in j_k(cx) cancels completely wherever ψ(1) is tiny.

import { productError, type Scaled, type Sloped, scaled, sumError } from '@prolate/core';
import { absLambdaOf, type Expansion, weightedSum } from '../expansion/expansion';
import type { Sample } from '../marching/chain';
import { about, equationOf } from '../marching/equation';
import { marchOnDemand } from '../marching/reach';

/** The march goes at least this many radians, since a value from it costs far less than a series. */
const LEAST_MARCH = 2e4;

/** sin cr and cos cr. The rounding error of the product cx is kept, so that the phase is right at any x. */
function phaseAt(c: number, x: number, r: number): { sin: number; cos: number } {
  const [product, lag] = [c * x, -c / (x + r)];
  const rest = productError(c, x, product);
  const small = rest + lag;
  let [sin, cos] = [0, 1];
  for (const angle of [product, small, sumError(rest, lag, small)]) {
    [sin, cos] = [sin * Math.cos(angle) + cos * Math.sin(angle), cos * Math.cos(angle) - sin * Math.sin(angle)];
  }
  return { sin, cos };
}

/** R and dR/dx, where cr exceeds every degree of the series, so that j_k can be recurred upward in real arithmetic. */
function radialFunction({ n, vector, source }: Expansion, c: number, x: number): Sloped {
  const { mantissas, exponents } = vector;
  const parity = n & 1;
  const r = Math.sqrt((x - 1) * (x + 1));
  const z = c * r;
  const { sin, cos } = phaseAt(c, x, r);
  let before = cos / z;
  let bessel = sin / z;
  let sum = 0;
  let slope = 0;
  for (let k = 0; k < 2 * mantissas.length; k++) {
    const row = k >> 1;
    if ((k & 1) === parity && exponents[row] === 0) {
      const weight = ((k - n) & 2 ? -1 : 1) * mantissas[row] * source.atCentre[row];
      sum += weight * bessel;
      slope += weight * (before - ((k + 1) / z) * bessel);
    }
    const next = ((2 * k + 1) / z) * bessel - before;
    before = bessel;
    bessel = next;
  }
  const centre = weightedSum(vector, source.atCentre);
  const [value, derivative] = [sum / centre, (slope * c * (x / r)) / centre];
  return parity ? { value: value * (x / r), derivative: derivative * (x / r) - value / r ** 3 } : { value, derivative };
}

/** @param atOne ψ(1). */
export function outsideFunction(expansion: Expansion, c: number, atOne: Scaled): (x: number) => Sample {
  const far = Math.hypot(1, Math.max(LEAST_MARCH, 2.4 * expansion.vector.mantissas.length) / c);
  const near = marchOnDemand({ equation: about(equationOf(expansion), 1), start: 'regular' }, far - 1, atOne);
  const lambda = absLambdaOf(expansion);
  const { mantissa, exponent } = scaled((2 * atOne.mantissa) / lambda.mantissa, atOne.exponent - lambda.exponent);
  return (x) => {
    if (x <= far) return near(x - 1);
    const { value, derivative } = radialFunction(expansion, c, x);
    return { value: value * mantissa, derivative: derivative * mantissa, exponent };
  };
}
