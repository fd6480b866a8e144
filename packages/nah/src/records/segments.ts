// Welch's segments: Hann windows that overlap by half, each transformed at the wanted frequencies.

import { realFftPlan } from '@prolate/fft';

export interface Segmentation {
  readonly length: number;
  readonly count: number;
  /** In cycles per sample. */
  readonly frequencies: readonly number[];
  /** Their places in the FFT of a segment, if they lie on its grid. */
  readonly bins?: readonly number[];
}

/**
 * Returns the amplitudes of a record, for each frequency a row of all segments, in the time factor exp(−iωt).
 * A tone at a given frequency has its own amplitude. On the grid the squares add up to the power of the record instead.
 */
export function segmentAmplitudes({
  length,
  count,
  frequencies,
  bins,
}: Segmentation): (record: Float64Array) => Float64Array[] {
  const gain = 4 / length / (bins ? Math.sqrt(1.5) : 1);
  const window = new Float64Array(length).map((_, n) => gain * Math.sin((Math.PI * n) / length) ** 2);
  const plan = bins && realFftPlan(length);
  const waves = (bins ? [] : frequencies).map((f) =>
    [Math.cos, Math.sin].map((wave) => window.map((_, n) => wave(2 * Math.PI * f * n))),
  );
  const segment = new Float64Array(length);
  return (record) => {
    const rows = frequencies.map(() => new Float64Array(2 * count));
    for (let s = 0; s < count; s++) {
      const start = s * (length >> 1);
      for (let n = 0; n < length; n++) segment[n] = window[n] * record[start + n];
      const spectrum = plan?.forward(segment).data;
      rows.forEach((row, i) => {
        if (bins && spectrum) {
          row.set([spectrum[2 * bins[i]], -spectrum[2 * bins[i] + 1]], 2 * s);
          return;
        }
        const [cos, sin] = waves[i];
        for (let n = 0; n < length; n++) {
          row[2 * s] += segment[n] * cos[n];
          row[2 * s + 1] += segment[n] * sin[n];
        }
      });
    }
    return rows;
  };
}
