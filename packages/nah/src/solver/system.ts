// The waves of all bases at the microphones. A reference surface only scales the columns, so where there are more
// microphones than waves one QR factorisation serves all of them, and each needs only the SVD of a small triangle.

import { type ComplexArray, InputError, type Point } from '@prolate/core';
import {
  type ComplexMatrix,
  complexMatrix,
  factorQr,
  factorSvd,
  type QrFactorization,
  type SvdFactorization,
  sideBySide,
} from '@prolate/linalg';
import { wavesOf } from '../waves/all';
import type { Basis } from '../waves/basis';
import { checkWaveCount, type Setting, type WaveSet } from '../waves/wave-set';
import type { Spectrum } from './regularization';

const asComplex = (data: Float64Array): ComplexArray => ({ type: 'complex', data });

export function sumOfSquares(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return sum;
}

export class WaveSystem {
  readonly sets: readonly WaveSet[];
  readonly microphones: readonly Point[];
  private readonly qr: QrFactorization | undefined;
  private readonly reduced: ComplexMatrix;
  private readonly columnSquares: Float64Array;
  /** The decomposition that was last asked for, which is the only one when the reference is given. */
  private latest: Decomposition | undefined;

  constructor(bases: readonly Basis[], setting: Setting) {
    this.sets = bases.map((basis) => wavesOf(basis, setting));
    this.microphones = setting.microphones;
    const count = checkWaveCount(
      this.sets.reduce((sum, set) => sum + set.count, 0),
      setting,
    );
    const tables = this.sets.map((set) => set.at(setting.microphones));
    const matrix = tables.length === 1 ? tables[0] : sideBySide(tables);
    if (!Number.isFinite(sumOfSquares(matrix.data)))
      throw new InputError('the waves overflow at the microphones; lower their orders');
    this.qr = this.microphones.length > count ? factorQr(matrix) : undefined;
    this.reduced = this.qr?.r ?? matrix;
    this.columnSquares = new Float64Array(count);
    const { data } = this.reduced;
    for (let at = 0; at < data.length; at++) this.columnSquares[(at >> 1) % count] += data[at] * data[at];
  }

  decompose(reference: number): Decomposition {
    if (this.latest?.reference === reference) return this.latest;
    const factors = this.factorsFor(reference);
    const { rows, columns, data } = this.reduced;
    const scaled = complexMatrix(rows, columns);
    for (let row = 0; row < data.length; row += 2 * columns) {
      for (let at = 0; at < 2 * columns; at++) scaled.data[row + at] = data[row + at] * factors[at >> 1];
    }
    this.latest = new Decomposition(this, reference, factors, factorSvd(scaled), this.qr);
    return this.latest;
  }

  /** In a sum, each basis is given the same power at the microphones. */
  private factorsFor(reference: number): Float64Array {
    const all = new Float64Array(this.columnSquares.length);
    let first = 0;
    for (const set of this.sets) {
      const factors = set.factors(reference);
      const power = factors.reduce((sum, factor, j) => sum + factor * factor * this.columnSquares[first + j], 0);
      if (!(power > 0 && power < Infinity))
        throw new InputError('the reference surface is too far from the microphones');
      all.set(this.sets.length > 1 ? factors.map((factor) => factor / Math.sqrt(power)) : factors, first);
      first += set.count;
    }
    return all;
  }
}

/** The SVD of the scaled waves. Vectors are interleaved. */
export class Decomposition {
  readonly system: WaveSystem;
  readonly reference: number;
  readonly values: Float64Array;
  private readonly factors: Float64Array;
  private readonly svd: SvdFactorization;
  private readonly qr: QrFactorization | undefined;

  constructor(
    system: WaveSystem,
    reference: number,
    factors: Float64Array,
    svd: SvdFactorization,
    qr?: QrFactorization,
  ) {
    this.system = system;
    this.reference = reference;
    this.values = svd.values;
    this.factors = factors;
    this.svd = svd;
    this.qr = qr;
  }

  /** b = Uᴴp. */
  analyze(pressure: Float64Array): { b: Float64Array; spectrum: Spectrum } {
    const { values } = this;
    const rotated = this.qr?.applyQAdjoint(asComplex(pressure)).data ?? pressure;
    const b = this.svd.applyUAdjoint(asComplex(rotated.subarray(0, 2 * values.length))).data;
    const total = sumOfSquares(pressure) || 1;
    const spectrum = {
      squares: values.map((value) => (value / values[0]) ** 2),
      powers: values.map((_, i) => (b[2 * i] ** 2 + b[2 * i + 1] ** 2) / total),
      outside: sumOfSquares(rotated.subarray(2 * values.length)) / total,
      microphones: this.system.microphones.length,
    };
    return { b, spectrum };
  }

  /** U·x, at the microphones. */
  synthesize(x: Float64Array): Float64Array {
    const padded = new Float64Array(2 * this.system.microphones.length);
    padded.set(this.svd.applyU(asComplex(x)).data);
    return this.qr?.applyQ(asComplex(padded)).data ?? padded;
  }

  /** At a point where the unscaled waves have these values, for coefficients of unit variance and this variance of noise. */
  varianceOf(waves: Float64Array, noise: number): number {
    const conjugate = waves.map((part, at) => (at & 1 ? -part : part) * this.factors[at >> 1]);
    const seen = this.svd.applyVAdjoint(asComplex(conjugate));
    const unseen = sumOfSquares(this.svd.applyV(seen).data.map((part, at) => conjugate[at] - part));
    return seen.data.reduce(
      (sum, part, at) => sum + (part * part * noise) / (this.values[at >> 1] ** 2 + noise),
      unseen,
    );
  }

  /** The coefficients of the unscaled waves that V·x stands for. */
  coefficients(x: Float64Array): Float64Array {
    return this.svd.applyV(asComplex(x)).data.map((part, at) => part * this.factors[at >> 1]);
  }
}
