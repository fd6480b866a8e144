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
  squareRoot,
  subtract,
  timesPowerOfTwo,
} from '@prolate/core';
import { checkEquation, outOfRange, type PolynomialEquation, singularPoints } from './equation';
import { LocalEquation } from './local-equation';
import { FULL_PRECISION, taylorStep } from './series';

/** The decay G at the start of the march: e^−2G times the error of the WKB value is below rounding. */
const FULL_DECAY = 17;
/** Radians, or factors of e, in the step next to the axis and in any step. */
const FIRST_REACH = 2;
const LONGEST_REACH = 7;
/** A step covers at most this fraction of the radius of convergence about its outer end. */
const RADIUS_FRACTION = 0.5;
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
  const unitSquared = multiply(unit, unit);
  const local = new LocalEquation(equation).moveTo(checkNumber('x', x), 0);

  // Outward: the nodes, as distances along the ray, and how far the solution has decayed at each.
  const nodes = [0];
  const decays = [0];
  let rate = local.decayRate(unitSquared);
  for (let t = 0, decay = 0; !(decay >= FULL_DECAY); ) {
    const reach = Math.min(FIRST_REACH + decay, LONGEST_REACH, FULL_DECAY + 1.5 - decay);
    const h = Math.min(reach / local.rate(), radiusReach(singular, x + t * unit.re, t * unit.im, unit));
    if (nodes.length > MAX_STEPS || !(h > 0 && h < Infinity)) {
      throw new ConvergenceError(`no solution decays along the ray from x = ${x}, or the ray meets a zero of p`);
    }
    t += h;
    const innerRate = rate;
    rate = local.moveTo(x + t * unit.re, t * unit.im).decayRate(unitSquared);
    // The geometric mean is close for a rate like 1/x, and errs on the safe side otherwise.
    decay += Math.sqrt(h * innerRate * (h * rate));
    nodes.push(t);
    decays.push(decay);
  }

  // Inward, from the WKB value of the branch that decays.
  const kappa = squareRoot(local.exponentialRateSquared());
  let logDerivative = subtract(scale(kappa, -Math.sign(multiply(kappa, unit).re)), local.drift());
  for (let i = nodes.length - 1; i > 0; i--) {
    const re = x + nodes[i] * unit.re;
    const im = nodes[i] * unit.im;
    const h = complex(x + nodes[i - 1] * unit.re - re, nodes[i - 1] * unit.im - im);
    // 2^(2.6G) stays under the damping e^2G, since G is itself an estimate.
    const tolerance = timesPowerOfTwo(FULL_PRECISION, Math.floor(2.6 * decays[i - 1]));
    const { value, increment } = taylorStep(local.moveTo(re, im), h, ONE, multiply(logDerivative, h), tolerance);
    logDerivative = divide(increment, multiply(value, h));
  }
  if (!Number.isFinite(logDerivative.re + logDerivative.im)) throw outOfRange();
  return logDerivative;
}

/** The longest step h from x with h ≤ f·|x + h·unit − s| for every singular point s. */
function radiusReach(singular: readonly Complex[], re: number, im: number, unit: Complex): number {
  const f = RADIUS_FRACTION;
  let reach = Infinity;
  for (let i = 0; i < singular.length; i++) {
    const offsetRe = re - singular[i].re;
    const offsetIm = im - singular[i].im;
    const outward = f * (offsetRe * unit.re + offsetIm * unit.im);
    const root = Math.sqrt(outward * outward + (1 - f * f) * (offsetRe * offsetRe + offsetIm * offsetIm));
    reach = Math.min(reach, outward + root);
  }
  return (f * reach) / (1 - f * f);
}
