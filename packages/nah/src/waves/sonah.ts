// Classic planar SONAH: a continuum of plane waves, known by their correlation K at two points. Pivoted Cholesky steps
// on K at the microphones turn it into a finite set of waves, K(r, pivots)·L⁻ᴴ, with the same correlation there. So the
// one solver serves, and Tikhonov's filter gives K_sh·(K_hh + αI)⁻¹·p.

import type { Complex, Point } from '@prolate/core';
import { complexMatrix } from '@prolate/linalg';
import type { SonahBasis } from './basis';
import { halfSpace } from './plane';
import { sonahKernel } from './sonah-kernel';
import { checkWaveCount, type Setting, type WaveSet } from './wave-set';

/** What is left of K when the steps end, against its diagonal: 110 dB. */
const UNEXPLAINED = 1e-11;

/** Writes entry j of a row from those before it, by forward substitution with the row of pivot j. */
function extendRow(row: Float64Array, pivotRow: Float64Array, j: number, { re, im }: Complex): void {
  for (let at = 0; at < 2 * j; at += 2) {
    re -= row[at] * pivotRow[at] + row[at + 1] * pivotRow[at + 1];
    im -= row[at + 1] * pivotRow[at] - row[at] * pivotRow[at + 1];
  }
  row[2 * j] = re / pivotRow[2 * j];
  row[2 * j + 1] = im / pivotRow[2 * j];
}

export function sonahWaves(basis: SonahBasis, setting: Setting): WaveSet {
  const { placement, ...region } = halfSpace(basis, setting);
  const size = checkWaveCount(setting.microphones.length, setting);
  const places = setting.microphones.map((point) => placement.local(point));
  const [kernel, k] = [sonahKernel(), setting.wavenumber];
  const correlation = (a: Point, b: Point): Complex =>
    kernel(k * Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2), k * a[2], k * b[2]);
  const rows = places.map(() => new Float64Array(2 * size));
  const left = places.map((place) => correlation(place, place).re);
  const negligible = UNEXPLAINED * Math.max(...left);
  const pivots: number[] = [];
  for (let j = 0; j < size && Math.max(...left) > negligible; j++) {
    const pivot = left.indexOf(Math.max(...left));
    rows[pivot][2 * j] = Math.sqrt(left[pivot]);
    left[pivot] = -Infinity;
    pivots.push(pivot);
    rows.forEach((row, i) => {
      if (left[i] === -Infinity) return;
      extendRow(row, rows[pivot], j, correlation(places[i], places[pivot]));
      left[i] -= row[2 * j] ** 2 + row[2 * j + 1] ** 2;
    });
  }

  const count = pivots.length;
  return {
    ...region,
    count,
    hasOpenOrders: false,
    at(points) {
      const table = complexMatrix(points.length, count);
      points.forEach((point, i) => {
        const [place, row] = [placement.local(point), table.data.subarray(2 * i * count, 2 * (i + 1) * count)];
        for (let j = 0; j < count; j++) extendRow(row, rows[pivots[j]], j, correlation(place, places[pivots[j]]));
      });
      return table;
    },
    factors: () => new Float64Array(count).fill(1),
    choices: () => ({}),
  };
}
