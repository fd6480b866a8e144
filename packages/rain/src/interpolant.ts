// The amplitudes of a drop as functions of its diameter. Their resonances are poles, so rational functions need a third
// of the drops that polynomials do. Each new drop is solved where the last two interpolants differ most, until they
// agree everywhere twice in a row. The growth of the amplitudes, like x³ for small drops, is divided out first.

import type { ProgressListener } from '@prolate/core';
import { AMPLITUDE_DOUBLES, type Beam } from './drop';
import { rationalInterpolant, type Sample } from './rational';
import type { Piece } from './shapes';

interface Panel {
  readonly from: number;
  readonly to: number;
  /** How many drops it took. */
  readonly count: number;
  readonly at: (diameterMm: number) => Float64Array;
  readonly error: number;
}

/** No drop is solved below this share of the range. The first panel is extrapolated to 0. */
const SMALLEST = 1e-4;
/** The drops of a panel at first, and those at which it is halved instead. */
const [FEWEST, MOST] = [7, 56];
const MAX_DROPS = 2000;
/** The error of a T-matrix is against its whole, and this many times as large in the echo, at worst. */
const ECHO_GAIN = 30;
/** Where interpolants are compared, within each gap between drops. */
const PROBES = [0.25, 0.5, 0.75];

const isBack = (place: number): boolean => place % AMPLITUDE_DOUBLES >= 4;

/** That of the amplitude to which a place belongs. The extinction may be a small part of one, and counts by itself down to 1e-5. */
function sizeAt(values: Float64Array, place: number): number {
  return Math.sqrt(values[place] ** 2 + (place & 1 && !isBack(place) ? 1e-10 : 1) * values[place ^ 1] ** 2);
}

/** Geometric means. */
function typicalSizes(samples: readonly Sample[]): Float64Array {
  return samples[0].values.map((_, place) => {
    return (
      Math.exp(samples.reduce((sum, sample) => sum + Math.log(sizeAt(sample.values, place)), 0) / samples.length) || 1
    );
  });
}

/** The largest relative difference of two interpolants, outside the minima of the echo, and the middle of its gap. */
function disagreement(
  first: Panel['at'],
  second: Panel['at'],
  samples: readonly Sample[],
  sizes: Float64Array,
): { gap: number; x: number } {
  let worst = { gap: -1, x: Number.NaN };
  for (let i = 1; i < samples.length; i++) {
    const [low, high] = [samples[i - 1].x, samples[i].x];
    for (const share of PROBES) {
      const [a, b] = [first(low + share * (high - low)), second(low + share * (high - low))];
      for (let place = 0; place < a.length; place++) {
        const gap =
          Math.abs(a[place] - b[place]) / Math.max(sizeAt(b, place), (isBack(place) ? 0.5 : 1e-3) * sizes[place]);
        if (!(gap <= worst.gap)) worst = { gap: gap >= 0 ? gap : Infinity, x: (low + high) / 2 };
      }
    }
  }
  return worst;
}

export class Interpolant {
  readonly panels: Panel[] = [];
  /** How many were solved. */
  drops = 0;
  private readonly beam: Beam;
  private readonly onProgress: ProgressListener;

  constructor(beam: Beam, pieces: readonly Piece[], maxDiameterMm: number, onProgress: ProgressListener) {
    this.beam = beam;
    this.onProgress = onProgress;
    const starts = [SMALLEST * maxDiameterMm, ...pieces.map(({ end }) => end)];
    // The largest drop comes first, so that one past a limit is refused at once.
    for (let i = pieces.length - 1; i >= 0; i--) {
      if (starts[i] < maxDiameterMm) this.cover(pieces[i], starts[i], Math.min(maxDiameterMm, pieces[i].end));
    }
    this.panels.reverse();
  }

  /** The error is that of the whole panel. */
  at(diameterMm: number): { means: Float64Array; error: number } {
    const { at, error } = this.panels.find(({ to }) => diameterMm < to) ?? this.panels[this.panels.length - 1];
    return {
      means: this.beam.meansOf(at(diameterMm).map((value, place) => value * this.growth(place, diameterMm))),
      error,
    };
  }

  private growth(place: number, diameterMm: number): number {
    const x = (Math.PI * diameterMm) / this.beam.wavelengthMm;
    return (x * x * x) / (isBack(place) ? (1 + x) * (1 + x) : 1 + x);
  }

  private cover(piece: Piece, from: number, to: number): void {
    const { aim } = this.beam;
    // Coarser drops would save little, and their noise would put false poles into the fit.
    const dropAim = aim / ECHO_GAIN;
    let ofDrops = 0;
    const solve = (x: number): Sample => {
      this.onProgress(1 - 0.5 ** (this.drops++ / 20));
      const { amplitudes, error } = this.beam.amplitudesOf(x, piece.ratioAt(x), dropAim);
      ofDrops = Math.max(ofDrops, error);
      return { x, values: amplitudes.map((value, place) => value / this.growth(place, x)) };
    };
    const samples = Array.from({ length: FEWEST }, (_, k) =>
      solve(from + (to - from) * Math.cos((Math.PI * k) / (2 * FEWEST - 2)) ** 2),
    ).reverse();
    const sizes = typicalSizes(samples);
    let before = rationalInterpolant(
      samples.filter((_, i) => i !== FEWEST >> 1),
      sizes,
    );
    for (let lastGap = Infinity; ; ) {
      const at = rationalInterpolant(samples, sizes);
      const { gap, x } = disagreement(before, at, samples, sizes);
      const error = Math.max(gap, lastGap);
      const isRounding = ofDrops > dropAim && error < ECHO_GAIN * ofDrops;
      const isSpent = this.drops >= MAX_DROPS || (samples.length === MOST && (to - from < 1e-4 * to || isRounding));
      if (error <= 0.75 * aim || isSpent) {
        this.panels.push({ from, to, count: samples.length, at, error: Math.max(error, 2 * ofDrops) });
        return;
      }
      if (samples.length === MOST) break;
      samples.splice(
        samples.findIndex((sample) => sample.x > x),
        0,
        solve(x),
      );
      [before, lastGap] = [at, gap];
    }
    this.cover(piece, (from + to) / 2, to);
    this.cover(piece, from, (from + to) / 2);
  }
}
