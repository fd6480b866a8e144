// The log-derivative y′/y of the solution that decays along a ray in the complex plane.
//
// Marched inward from far out on the ray, any solution turns into that one, as in Miller's algorithm for
// recurrences: an error made where the solution has fallen by e^−G is damped by e^−2G on the way back. So the
// start can be a rough WKB value, the outer steps can be long and coarse, and the cost does not grow with the
// frequency of the solution on the real axis.

import {
  type Complex,
  ConvergenceError,
  checkComplex,
  checkNumber,
  complex,
  divide,
  InputError,
  modulus,
  multiply,
  scale,
  subtract,
} from '@prolate/core';
import { checkEquation, type PolynomialEquation, singularPoints } from './equation';
import { LocalEquation } from './local-equation';
import { FULL_PRECISION, taylorStep } from './series';

/** The decay G at the start of the march: e^−2G is below rounding. */
const FULL_DECAY = 18.5;
/** A step covers at most this fraction of the radius of convergence about its outer end. */
const RADIUS_FRACTION = 0.45;
/** Steps grow geometrically, so this many span the range of a double. */
const MAX_STEPS = 3000;

const ONE = /* @__PURE__ */ complex(1);

/**
 * y′/y at the real point `x`, for the solution that decays along x + t·direction as t grows. That solution must be
 * the recessive one along the whole ray, and the ray must miss the zeros of p.
 * @throws ConvergenceError if no solution decays along the ray.
 */
export function recessiveLogDerivative(equation: PolynomialEquation, x: number, direction: Complex): Complex {
  const singular = singularPoints(checkEquation(equation));
  const length = modulus(checkComplex('direction', direction));
  if (length === 0) throw new InputError('direction must not be zero');
  const unit = scale(direction, 1 / length);

  let outer = new LocalEquation(equation, complex(checkNumber('x', x)));
  let kappa = decayingRate(outer, unit);
  const nodes = [outer];
  const decays = [0];
  for (let decay = 0; !(decay >= FULL_DECAY); ) {
    const reach = Math.min(2.5 + decay, 8, FULL_DECAY + 1 - decay);
    const h = Math.min(reach / outer.rate(), radiusReach(singular, outer.x, unit));
    if (nodes.length > MAX_STEPS || !(h > 0 && h < Infinity)) {
      throw new ConvergenceError(`no solution decays along the ray from x = ${x}, or the ray meets a zero of p`);
    }
    const innerRate = along(kappa, unit);
    outer = new LocalEquation(equation, complex(outer.x.re + h * unit.re, outer.x.im + h * unit.im));
    kappa = decayingRate(outer, unit);
    // The geometric mean is close for a rate like 1/x, and errs on the safe side otherwise.
    decay += Math.sqrt(h * innerRate * (h * along(kappa, unit)));
    nodes.push(outer);
    decays.push(decay);
  }

  let logDerivative = subtract(scale(kappa, -1), outer.drift());
  for (let i = nodes.length - 1; i > 0; i--) {
    const h = subtract(nodes[i - 1].x, nodes[i].x);
    const tolerance = FULL_PRECISION * Math.exp(1.8 * decays[i - 1]);
    const { value, increment } = taylorStep(nodes[i], h, ONE, multiply(logDerivative, h), tolerance);
    logDerivative = divide(increment, multiply(value, h));
  }
  return logDerivative;
}

function along(rate: Complex, unit: Complex): number {
  return rate.re * unit.re - rate.im * unit.im;
}

/** κ, with the sign for which e^−κx decays along the ray. */
function decayingRate(local: LocalEquation, unit: Complex): Complex {
  const kappa = local.exponentialRate();
  return along(kappa, unit) < 0 ? scale(kappa, -1) : kappa;
}

/** The longest step h from x with h ≤ f·|x + h·unit − s| for every singular point s. */
function radiusReach(singular: readonly Complex[], x: Complex, unit: Complex): number {
  const f = RADIUS_FRACTION;
  let reach = Infinity;
  for (const point of singular) {
    const offset = subtract(x, point);
    const distance = modulus(offset);
    const outward = (f * (offset.re * unit.re + offset.im * unit.im)) / distance;
    reach = Math.min(reach, (f * distance * (outward + Math.sqrt(outward * outward + 1 - f * f))) / (1 - f * f));
  }
  return reach;
}
