// The energy of a sequence outside its band against that inside, in relative terms however lopsided they are.
//
// The real amplitude U of its spectrum is the solution of Slepian's (1978) equation that is regular at the edge of the
// band. On a side of width L, at the distance d from the edge, with P = cos(L − d) − cos L and M = (N² − 1)/4,
//
//   (P·U′)′ + (±E + M·P)·U = 0,   E = μ − M·a,
//
// with the plus sign inside. U grows or oscillates away from the edge, so Taylor steps from there are stable on both
// sides. The coefficients are trigonometric, which is why the marcher of @prolate/ode cannot be used.

import { addDoubleDouble, type DoubleDouble, doubleDouble, multiplyDoubleDouble } from '@prolate/core';
import { type Frame, framesOf } from './frame';
import { halfLength } from './halves';
import { Shooter } from './shooting';

const MAX_TERMS = 64;
/** Radians, or factors of e, in a step; and its share of the distance to the edge, where the equation is singular. */
const REACH = 2.5;
const RADIUS_FRACTION = 0.4;
const NEGLIGIBLE = 1e-17;

/** ∫U² from 0 to 1, for a polynomial U. */
function integralOfSquare(u: Float64Array, terms: number): number {
  let integral = 0;
  for (let power = 2 * terms - 2; power >= 0; power--) {
    let coefficient = power & 1 ? 0 : u[power >> 1] * u[power >> 1];
    for (let j = Math.max(0, power - terms + 1); 2 * j < power; j++) coefficient += 2 * u[j] * u[power - j];
    integral += coefficient / (power + 1);
  }
  return integral;
}

/** One side of the edge. Its width and the other's add up to π. */
class Side {
  private readonly width: number;
  private readonly other: number;
  private readonly m: number;
  private readonly e: number;
  /** The Taylor terms of P, of U and of its derivative, in the fraction of a step. */
  private readonly p = new Float64Array(MAX_TERMS);
  private readonly u = new Float64Array(MAX_TERMS);
  private readonly slope = new Float64Array(MAX_TERMS);

  constructor(width: number, other: number, m: number, e: number) {
    this.width = width;
    this.other = other;
    this.m = m;
    this.e = e;
  }

  /** ln ∫U², with U = 1 at the edge. */
  logEnergy(): number {
    const { width, u } = this;
    let [value, derivative, integral, logScale] = [1, 0, 0, 0];
    for (let d = 0; d < width; ) {
      const next = Math.min(width, d + this.naturalStep(d));
      const h = next - d;
      const terms = this.writeSeries(d, h, value, h * derivative);
      let sum = 0;
      let slopeSum = 0;
      for (let i = terms - 1; i >= 0; i--) {
        sum += u[i];
        slopeSum += i * u[i];
      }
      const shrink = Math.abs(sum) > 1e100 ? 2 ** -330 : 1;
      integral = (integral + h * integralOfSquare(u, terms)) * shrink * shrink;
      value = sum * shrink;
      derivative = (slopeSum * shrink) / h;
      logScale += shrink < 1 ? 660 : 0;
      d = next;
    }
    return Math.log(integral) + logScale * Math.LN2;
  }

  /** sin(L − d), from the smaller of its two arguments. */
  private sineAt(d: number): number {
    return Math.sin(Math.min(this.width - d, this.other + d));
  }

  private stiffnessAt(d: number): number {
    return 2 * this.sineAt(d / 2) * Math.sin(d / 2);
  }

  private naturalStep(d: number): number {
    const { width, other, m, e } = this;
    if (d > 0) return Math.min(RADIUS_FRACTION * d, REACH / Math.sqrt(m + Math.abs(e) / this.stiffnessAt(d)));
    return Math.min(RADIUS_FRACTION * Math.min(width, other), this.sineAt(0) / Math.abs(e), 1 / Math.sqrt(m));
  }

  /** Returns how many terms of P matter. */
  private writeStiffness(d: number, h: number): number {
    const { p } = this;
    const sin = this.sineAt(d);
    const cos = Math.cos(this.width - d);
    p[0] = this.stiffnessAt(d);
    let count = 1;
    for (let power = h; count < 3 || power > NEGLIGIBLE * (p[0] + p[1]); power *= h / ++count) {
      p[count] = power * (count & 1 ? sin : -cos) * ((count - 1) & 2 ? -1 : 1);
    }
    return count;
  }

  /** The equation gives term k of P·U′, and that gives term k of U′. At the edge, where P = 0, term k + 1 does. */
  private writeSeries(d: number, h: number, value: number, increment: number): number {
    const { p, u, slope, m, e } = this;
    const used = this.writeStiffness(d, h);
    const lead = d === 0 ? 1 : 0;
    const negligible = NEGLIGIBLE * (Math.abs(value) + Math.abs(increment));
    u[0] = value;
    u[1] = slope[0] = increment;
    for (let k = 1 - lead; k < MAX_TERMS - 1; k++) {
      const at = k + lead;
      let source = e * u[at - 1];
      for (let j = 0; j < used && j < at; j++) source += m * p[j] * u[at - 1 - j];
      let flux = (-h * h * source) / at;
      for (let j = lead + 1; j < used && j <= at; j++) flux -= p[j] * slope[at - j];
      slope[k] = flux / p[lead];
      u[k + 1] = slope[k] / (k + 1);
      if (k > 3 && Math.abs(u[k + 1]) + Math.abs(u[k]) < negligible) return k + 2;
    }
    return MAX_TERMS;
  }
}

function byMarching({ length, nw, rest, strength }: Frame, mu: DoubleDouble): number {
  const m = ((length - 1) * (length + 1)) / 4;
  const e = addDoubleDouble(mu, multiplyDoubleDouble(doubleDouble(-m), strength)).high;
  const [inside, outside] = [nw, rest].map((product) => (2 * Math.PI * product) / length);
  return new Side(outside, inside, m, -e).logEnergy() - new Side(inside, outside, m, e).logEnergy();
}

/** Short lengths, as multiples of the shortest. Each has more than 16 samples to a wave or to an order. */
const SHORT_LENGTHS = [1, 1.25, 1.6, 2.2, 3.5];

/**
 * ln((1 − λ)/λ) for order k of a frame. A march takes N/2 steps. At a fixed NW the ratio is analytic in 1/N², so for a
 * long sequence it is interpolated in that from five short ones, to rounding.
 */
export function logLeakageRatio(frame: Frame, k: number, mu: DoubleDouble): number {
  const shortest = 16 * Math.max(2 * frame.nw, k + 1) + 32;
  if (frame.length < 12 * shortest) return byMarching(frame, mu);
  const lengths = SHORT_LENGTHS.map((multiple) => Math.ceil(multiple * shortest));
  const ratios = lengths.map((length) => {
    const [short] = framesOf(length, frame.nw);
    return byMarching(short, new Shooter(short).solve(k, new Float64Array(halfLength(length))));
  });
  const lagrange = (i: number): number =>
    lengths.reduce(
      (product, length, j) =>
        j === i ? product : (product * (frame.length ** -2 - length ** -2)) / (lengths[i] ** -2 - length ** -2),
      1,
    );
  return ratios.reduce((sum, ratio, i) => sum + (ratio - ratios[0]) * lagrange(i), ratios[0]);
}
