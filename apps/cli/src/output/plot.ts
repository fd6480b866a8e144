// A line plot as a standalone SVG file. Observable Plot puts titles and legends in HTML around the image, so here
// they are text marks inside it.

import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { PlotStyle } from '../commands/command';
import type { Axes } from './plot-axes';
import { fixedInputs, heading, type Row, type Table } from './table';
import { wrap } from './text';

const LINE_HEIGHT = 16;
const CHARACTER_WIDTH = 7;

export function renderPlot(table: Table, { x, y, series }: Axes, { scale = 'linear', band }: PlotStyle): string {
  const curveOf = (row: Row): string =>
    series
      .map(({ key, unit }) =>
        typeof row[key] === 'string' ? row[key] : `${key} = ${row[key]}${unit ? ` ${unit}` : ''}`,
      )
      .join(', ');
  // An infinite value leaves a gap in its curve, and on a log scale so does one that is not positive.
  const finite = (cell: unknown): number => (Number.isFinite(Number(cell)) ? Number(cell) : Number.NaN);
  const points = table.rows
    .map((row) => ({
      x: finite(row[x.key]),
      y: finite(row[y.key]),
      curve: curveOf(row),
      ends: band?.map((key) => finite(row[key])) ?? [],
    }))
    .sort((a, b) => a.x - b.x);
  const curves = [...new Set(table.rows.map(curveOf))];
  const caption = wrap(fixedInputs(table), 100);
  const marginTop = LINE_HEIGHT * (caption.length + 3);
  const legendWidth = CHARACTER_WIDTH * Math.max(...curves.map((curve) => curve.length));

  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 760 + legendWidth,
    height: 440 + marginTop,
    marginTop,
    marginLeft: 70,
    marginBottom: 45,
    marginRight: 40 + legendWidth,
    x: {
      label: heading(x),
      labelAnchor: 'center',
      labelArrow: 'none',
      tickFormat: x.unit === 'Hz' || x.unit === 'm' ? '.6~s' : '.6~g',
    },
    y: { label: null, nice: true, type: scale, tickFormat: '.6~g' },
    color: { type: 'categorical', domain: curves, scheme: curves.length > 10 ? 'turbo' : 'observable10' },
    marks: [
      Plot.frame({ fill: 'white', stroke: '#888' }),
      Plot.gridX(),
      Plot.gridY(),
      band &&
        Plot.areaY(points, {
          x: 'x',
          y1: ({ ends }) => ends[0],
          y2: ({ ends }) => ends[1],
          fill: 'curve',
          fillOpacity: 0.25,
        }),
      Plot.line(points, { x: 'x', y: 'y', stroke: 'curve', strokeWidth: band ? 1 : 1.8 }),
      Plot.text([caption.join('\n')], { frameAnchor: 'top-left', dy: 10 - marginTop, lineHeight: 1.3, fill: '#555' }),
      Plot.text([heading(y)], { frameAnchor: 'top-left', dy: -LINE_HEIGHT - 2 }),
      ...curves.map((curve, i) =>
        Plot.text([curve], {
          frameAnchor: 'top-right',
          textAnchor: 'start',
          dx: 12,
          dy: LINE_HEIGHT * i,
          fill: () => curve,
        }),
      ),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222');
  svg.setAttribute('font-size', '12');
  return `${svg.outerHTML}\n`;
}
