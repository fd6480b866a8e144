// The translations between all pairs of centres, applied without storing their matrix.
//
// A vector holds the coefficients of one centre after another, each up to the highest degree of any. The way back
// along a line is the way out between two inversions, so a pair's tables serve both. Tables are kept while there is
// room, and lattices share them.

import type { Point } from '@prolate/core';
import { degreeOf, waveCount } from '../waves/numbering';
import type { WaveKind } from '../waves/radial';
import { PairTranslation } from './pair-translation';

export interface Centre {
  /** Times the wavenumber. */
  readonly position: Point;
  readonly degree: number;
}

/** In doubles, for each kind of table. */
const ROOM = 2.5e7;
/** The bytes that keeping a table costs beyond its numbers, in doubles. */
const OVERHEAD = 30;

/** Remembers the tables of one parameter while there is room. */
function remembering(compute: (key: number) => Float64Array): (key: number) => Float64Array {
  const known = new Map<number, Float64Array>();
  return (key) => {
    const kept = known.get(key);
    if (kept) return kept;
    const table = compute(key);
    if (known.size * (table.length + OVERHEAD) < ROOM) known.set(key, table);
    return table;
  };
}

export class Translations {
  /** The doubles of one centre in a vector. */
  readonly stride: number;
  private readonly centres: readonly Centre[];
  private readonly pair: PairTranslation;
  private readonly tiltAt: (beta: number) => Float64Array;
  private readonly axialAt: Readonly<Record<WaveKind, (distance: number) => Float64Array>>;
  /** For each place in a centre's part, the sign that inversion gives to its N wave. */
  private readonly parities: Float64Array;

  constructor(centres: readonly Centre[]) {
    const degree = centres.reduce((most, centre) => Math.max(most, centre.degree), 1);
    const pair = new PairTranslation(degree);
    this.centres = centres;
    this.stride = 2 * waveCount(degree);
    this.pair = pair;
    this.tiltAt = remembering((beta) => pair.tiltTable(beta));
    this.axialAt = {
      regular: remembering((t) => pair.axial.table('regular', t)),
      outgoing: remembering((t) => pair.axial.table('outgoing', t)),
    };
    this.parities = new Float64Array(this.stride).map((_, at) => (degreeOf(at >> 1) & 1 ? -1 : 1));
  }

  /**
   * At each centre, the regular coefficients of the waves of all others.
   * @param includes whether the pair i < j counts.
   */
  apply(
    kind: WaveKind,
    vectors: readonly Float64Array[],
    includes: (i: number, j: number) => boolean = () => true,
  ): Float64Array[] {
    const { centres, stride, pair } = this;
    const [outward, inverted] = [false, true].map((isInverted) =>
      vectors.map((vector) => this.toHelicity(vector, isInverted)),
    );
    const [sums, invertedSums] = [0, 1].map(() => vectors.map(({ length }) => new Float64Array(length)));
    // A direct solve asks for the fields of one particle at a time.
    const senders = centres.map((_, i) =>
      [...vectors.keys()].filter((v) => vectors[v].subarray(i * stride, (i + 1) * stride).some((part) => part !== 0)),
    );
    for (let j = 1; j < centres.length; j++) {
      for (let i = 0; i < j; i++) {
        if (senders[i].length + senders[j].length === 0 || !includes(i, j)) continue;
        const [from, to] = [centres[i].position, centres[j].position];
        const x = to[0] - from[0];
        const y = to[1] - from[1];
        const z = to[2] - from[2];
        const across = Math.sqrt(x * x + y * y);
        const tilt = this.tiltAt(Math.atan2(across, z));
        const axial = this.axialAt[kind](Math.sqrt(x * x + y * y + z * z));
        const degree = Math.max(centres[i].degree, centres[j].degree);
        pair.turnTo(across === 0 ? 1 : x / across, across === 0 ? 0 : y / across);
        for (const v of senders[i]) pair.add(outward[v], i * stride, sums[v], j * stride, degree, tilt, axial);
        for (const v of senders[j]) pair.add(inverted[v], j * stride, invertedSums[v], i * stride, degree, tilt, axial);
      }
    }
    return sums.map((sum, v) => this.fromHelicity(sum, invertedSums[v]));
  }

  private toHelicity(vector: Float64Array, isInverted: boolean): Float64Array {
    const result = new Float64Array(vector.length);
    for (let at = 0; at < vector.length; at += at & 1 ? 3 : 1) {
      const sign = isInverted ? this.parities[at % this.stride] : 1;
      const [electric, magnetic] = [sign * vector[at], (isInverted ? -sign : 1) * vector[at + 2]];
      result[at] = electric + magnetic;
      result[at + 2] = electric - magnetic;
    }
    return result;
  }

  /** In place in the first. */
  private fromHelicity(sum: Float64Array, inverted: Float64Array): Float64Array {
    for (let at = 0; at < sum.length; at += at & 1 ? 3 : 1) {
      const sign = this.parities[at % this.stride];
      const electric = (sum[at] + sum[at + 2] + sign * (inverted[at] + inverted[at + 2])) / 2;
      sum[at + 2] = (sum[at] - sum[at + 2] - sign * (inverted[at] - inverted[at + 2])) / 2;
      sum[at] = electric;
    }
    return sum;
  }
}
