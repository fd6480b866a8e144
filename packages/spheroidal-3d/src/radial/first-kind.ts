// Chooses the η of the Bessel series for R1. The series is free of cancellation when (ξ, η) is where the wave is
// largest on its sphere: at the equator of a prolate spheroid and at the pole of an oblate one, unless the order is
// high. So the search starts there, measures the cancellation, and moves on if it must. Neighbouring degrees want
// the same η, so a run builds few tables.

import { modulus, scale } from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import type { LegendreBasis } from '@prolate/special-functions';
import type { Expansion } from '../expansion/expansion';
import type { Family } from '../family';
import { BesselSeries, type SeriesValue } from './bessel-series';
import { localRate, type RadialCoordinate, radialCoordinate } from './coordinate';

/** y = R1/u^(m/2) and y′. `loss` is the factor by which cancellation has magnified rounding errors. */
export interface FirstKind extends ScaledSolution {
  readonly loss: number;
}

/** The candidates are this many equal steps in angle away from the first choice. */
const ANGLES = 64;
/** Every candidate, coarse steps first. */
const SCAN = /* @__PURE__ */ (() => {
  const order = [0];
  for (let step = ANGLES / 2; step >= 1; step /= 2) for (let j = step; j < ANGLES; j += 2 * step) order.push(j);
  return [...order, ANGLES];
})();
const NEIGHBOURS = [1, -1, 2, -2, 3, -3];

/** A loss that ends any search, and one that is not worth a scan of all candidates. */
const GOOD_LOSS = 30;
const FAIR_LOSS = 100;

/** Closer than this to the start of its range, y is the first term of its power series; the Bessel series has 0/0 there. */
const SMALLEST_X = 1e-30;

export class FirstKindSeries {
  private readonly family: Family;
  private readonly basis: LegendreBasis;
  private readonly x: number;
  private readonly coordinate: RadialCoordinate;
  private readonly tables = new Map<number, BesselSeries>();
  private choice = 0;

  constructor(family: Family, basis: LegendreBasis, x: number) {
    this.family = family;
    this.basis = basis;
    this.x = x;
    this.coordinate = radialCoordinate(family.sigma, Math.max(x, SMALLEST_X));
  }

  evaluate(mode: Expansion): FirstKind {
    const best = this.search(mode);
    if (this.family.sigma > 0 || this.x >= SMALLEST_X) return best;
    // Of an oblate y and y′, one is odd in ξ.
    const ratio = this.x / SMALLEST_X;
    return mode.parity
      ? { ...best, value: scale(best.value, ratio) }
      : { ...best, derivative: scale(best.derivative, ratio) };
  }

  private search(mode: Expansion): FirstKind {
    const rate = localRate(this.family, mode, this.coordinate);
    const previous = this.choice;
    let best = this.attempt(mode, rate, previous);
    if (best.loss <= GOOD_LOSS) return best;

    const improve = (candidates: readonly number[]): void => {
      for (const candidate of candidates) {
        if (candidate < 0 || candidate > ANGLES || candidate === previous) continue;
        const next = this.attempt(mode, rate, candidate);
        if (next.loss < best.loss) [best, this.choice] = [next, candidate];
        if (best.loss <= GOOD_LOSS) return;
      }
    };
    if (best.loss < 1e6) improve(NEIGHBOURS.map((offset) => previous + offset));
    if (best.loss > FAIR_LOSS) improve(SCAN);
    return best;
  }

  private attempt(mode: Expansion, rate: number, candidate: number): FirstKind {
    const sum = this.table(candidate).sum(mode);
    const loss = lossOf(sum, rate, this.coordinate.x);
    return {
      value: sum.value,
      derivative: sum.derivative,
      exponent: sum.exponent,
      loss: Number.isNaN(loss) ? Infinity : loss,
    };
  }

  private table(candidate: number): BesselSeries {
    let table = this.tables.get(candidate);
    if (table === undefined) {
      const sineOf = (steps: number): number => Math.sin((Math.PI * steps) / (2 * ANGLES));
      const eta = sineOf(this.family.sigma > 0 ? candidate : ANGLES - candidate);
      table = new BesselSeries(this.family, this.basis, this.coordinate, eta, Math.sqrt((1 - eta) * (1 + eta)));
      this.tables.set(candidate, table);
    }
    return table;
  }
}

/** The cancellation in a sum. It is taken against the local amplitude, since a nearby zero of y is no fault of the series. */
function lossOf(sum: SeriesValue, rate: number, x: number): number {
  const length = Math.min(1 / rate, x);
  const value = modulus(sum.value);
  const derivative = modulus(sum.derivative);
  const inValue = sum.valueTerms / (value + length * derivative);
  const inDerivative = sum.derivativeTerms / (derivative + length * rate * rate * value);
  return Math.max(inValue, inDerivative) + sum.denominatorLoss;
}
