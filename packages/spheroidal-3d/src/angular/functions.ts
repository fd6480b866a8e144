// The angular functions of a run, with unit norm: the Legendre sum near the peak, and marched tails elsewhere.
// One table of Legendre functions for a point serves every degree.

import {
  add,
  type Complex,
  complex,
  divideScaled,
  multiply,
  pooledDoubles,
  type Scaled,
  scale,
  scaledComplex,
  scaledHalfPower,
} from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import type { LegendreBasis, LegendreValues } from '@prolate/special-functions';
import { type Band, type Expansion, significantBand } from '../expansion/expansion';
import type { Family } from '../family';
import { infinityTowards } from '../infinity';
import { Tail } from './tail';
import { isInZone, oscillatingZone, sampledZone, scanPoints, type Zone } from './zone';

/** What is kept for a mode that has been evaluated. */
interface Prepared {
  readonly mode: Expansion;
  readonly band: Band;
  readonly zone: Zone;
  /** From η = 0 and from η = 1. */
  readonly tails: [Tail | undefined, Tail | undefined];
}

export class AngularFunctions {
  private readonly family: Family;
  private readonly modes: readonly Expansion[];
  private readonly basis: LegendreBasis;
  private readonly prepared: (Prepared | undefined)[];
  private scan: { readonly points: number[]; readonly tables: LegendreValues[] } | undefined;
  /** The Legendre functions, and (1 − η²)^(m/2), at the last point asked for. */
  private readonly table: LegendreValues;
  private tablePoint = Number.NaN;
  private power: Scaled = { mantissa: 1, exponent: 0 };
  private powerPoint = 0;

  constructor(family: Family, modes: readonly Expansion[], basis: LegendreBasis) {
    this.family = family;
    this.modes = modes;
    this.basis = basis;
    this.prepared = modes.map(() => undefined);
    const count = basis.nMax - basis.m + 1;
    this.table = { values: pooledDoubles(count), derivatives: pooledDoubles(count) };
  }

  /** S and S′ of mode number `index` of the run, times a factor if one is given. */
  at(index: number, eta: number, factor?: Scaled<Complex>): ScaledSolution {
    const prepared = this.prepare(index);
    const { mode, band, zone } = prepared;
    const x = Math.abs(eta);
    let { value, derivative, exponent } = isInZone(zone, x)
      ? sum(mode, band, this.tableAt(x))
      : this.fromTail(prepared, x);
    if (factor) {
      value = multiply(value, factor.mantissa);
      derivative = multiply(derivative, factor.mantissa);
      exponent += factor.exponent;
    }
    if (eta < 0 && mode.parity) value = scale(value, -1);
    if (eta < 0 && !mode.parity) derivative = scale(derivative, -1);
    if (x === 1 && this.family.m === 1) derivative = infinityTowards(derivative);
    return { value, derivative, exponent };
  }

  zone(index: number): Zone {
    return this.prepare(index).zone;
  }

  /** S(0) for an even mode and S′(0) for an odd one. */
  atEquator(index: number): Scaled<Complex> {
    const { value, derivative, exponent } = this.at(index, 0);
    return scaledComplex(this.modes[index].parity ? derivative : value, exponent);
  }

  private prepare(index: number): Prepared {
    this.prepared[index] ??= this.describe(this.modes[index]);
    return this.prepared[index];
  }

  private describe(mode: Expansion): Prepared {
    const band = significantBand(mode);
    const zone = mode.im ? this.scanForZone(mode, band) : oscillatingZone(this.family, mode.eigenvalue.re);
    return { mode, band, zone, tails: [undefined, undefined] };
  }

  private scanForZone(mode: Expansion, band: Band): Zone {
    if (this.scan === undefined) {
      const points = scanPoints(this.family);
      this.scan = { points, tables: points.map((eta) => this.basis.at(eta)) };
    }
    return sampledZone(
      this.scan.points,
      this.scan.tables.map((table) => sum(mode, band, table)),
    );
  }

  private tableAt(eta: number): LegendreValues {
    if (eta !== this.tablePoint) this.basis.fill(eta, this.table.values, this.table.derivatives);
    this.tablePoint = eta;
    return this.table;
  }

  private powerAt(eta: number): Scaled {
    if (eta !== this.powerPoint) this.power = scaledHalfPower((1 - eta) * (1 + eta), this.family.m);
    this.powerPoint = eta;
    return this.power;
  }

  private tail({ mode, band, zone, tails }: Prepared, end: 0 | 1): Tail {
    if (tails[end] === undefined) {
      const match = end ? zone.outer : zone.inner;
      const { mantissa, exponent } = this.powerAt(match);
      const value = scaledComplex(sum(mode, band, this.tableAt(match)).value);
      tails[end] = new Tail(
        this.family,
        mode,
        end,
        match,
        divideScaled(value, { mantissa: complex(mantissa), exponent }),
      );
    }
    return tails[end];
  }

  private fromTail(prepared: Prepared, eta: number): ScaledSolution {
    const { m } = this.family;
    const y = this.tail(prepared, eta < prepared.zone.inner ? 0 : 1).at(eta);
    if (m === 0) return y;
    // At the pole S′ is −m·y·(1 − η²)^(m/2 − 1). For m = 1 that is infinite, and this is its direction.
    if (eta === 1) return { value: complex(0), derivative: scale(y.value, m > 2 ? 0 : -m), exponent: y.exponent };
    const { mantissa, exponent } = this.powerAt(eta);
    const slope = add(y.derivative, scale(y.value, (-m * eta) / ((1 - eta) * (1 + eta))));
    return { value: scale(y.value, mantissa), derivative: scale(slope, mantissa), exponent: y.exponent + exponent };
  }
}

function sum({ re, im, parity }: Expansion, band: Band, table: LegendreValues): ScaledSolution {
  const real = sumPart(re, parity, band, table);
  const imaginary = im ? sumPart(im, parity, band, table) : ZEROS;
  return { value: complex(real.value, imaginary.value), derivative: complex(real.slope, imaginary.slope), exponent: 0 };
}

const ZEROS = { value: 0, slope: 0 };

function sumPart(
  coefficients: Float64Array,
  parity: number,
  { start, end }: Band,
  { values, derivatives }: LegendreValues,
): { value: number; slope: number } {
  let value = 0;
  let slope = 0;
  for (let i = start, at = parity + 2 * start; i < end; i++, at += 2) {
    const coefficient = coefficients[i];
    value += coefficient * values[at];
    slope += coefficient * derivatives[at];
  }
  return { value, slope };
}
