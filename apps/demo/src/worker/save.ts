// Results as files, in full precision.

import { writeCsv, writeTmatH5 } from '@prolate/formats';
import type { Cell, Chart, Figure, Pattern, Savable } from '../model/report';

type Rows = readonly (readonly (Cell | undefined)[])[];

/** A row for each point of each curve, since curves need not share their abscissas. */
function curveRows({ x, y, series }: Chart | Pattern): Rows {
  const hasBand = series.some(({ band }) => band);
  const rows = series.flatMap(({ label, x, y, band }) =>
    Array.from(x, (at, i) => [label, at, y[i], ...(hasBand ? [band?.lower[i], band?.upper[i]] : [])]),
  );
  return [['curve', x.label, y.label, ...(hasBand ? ['lower', 'upper'] : [])], ...rows];
}

function rowsOf(figure: Figure): Rows {
  switch (figure.type) {
    case 'table':
      return [figure.columns, ...figure.rows];
    case 'scene':
      return [
        ['part', ...figure.axisNames],
        ...figure.parts.flatMap(({ label, points }) => points.map((point) => [label, ...point])),
      ];
    case 'map': {
      const { x, y, color, values } = figure;
      const count = y.values.length;
      const rows = Array.from(values, (value, i) => [x.values[Math.floor(i / count)], y.values[i % count], value]);
      return [[x.label, y.label, color.label], ...rows];
    }
    default:
      return curveRows(figure);
  }
}

export async function blobOf(contents: Savable): Promise<Blob> {
  if (contents.type === 't-matrix') return new Blob([Uint8Array.from(await writeTmatH5(contents.tMatrix))]);
  if (contents.type === 'text') return new Blob([contents.text], { type: 'text/csv' });
  const rows = rowsOf(contents).map((row) => row.map((cell) => (Number.isNaN(cell) ? undefined : cell)));
  // Spreadsheets need the byte-order mark to read Greek letters.
  return new Blob(['\ufeff', writeCsv(rows)], { type: 'text/csv' });
}
