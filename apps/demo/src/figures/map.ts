// Plot's raster mark paints the cells on a canvas, and places that in the SVG as one image.

import * as Plot from '@observablehq/plot';
import { linspace, rounded } from '../model/numbers';
import type { HeatMap, Pair } from '../model/report';
import { nest, STYLE, scaleOf } from './style';

/** In pixels. */
const [LEFT, RIGHT, TOP, AXIS, BAR, GREATEST_HEIGHT] = [52, 14, 8, 40, 58, 300];

function edgesOf({ values }: HeatMap['x']): Pair {
  const [first, last] = [values[0], values[values.length - 1]];
  const half = (last - first) / (2 * (values.length - 1)) || 0.5;
  return [first - half, last + half];
}

/** Row by row. Under a solid body the blank cells take a neighbour's colour, so that their steps do not show at its edge. */
function pixelsOf({ x, y, values, solid }: HeatMap): Float64Array {
  const [columns, rows] = [x.values.length, y.values.length];
  return Float64Array.from(values, (_, pixel) => {
    const cell = (pixel % columns) * rows + Math.floor(pixel / columns);
    if (!solid || !Number.isNaN(values[cell])) return values[cell];
    return [1, -1, rows, -rows].map((step) => values[cell + step]).find(Number.isFinite) ?? Number.NaN;
  });
}

export function drawMap(figure: HeatMap, width: number): Element {
  const { x, y, isToScale, outlines = [], solid = [] } = figure;
  const [[x1, x2], [y1, y2]] = [x, y].map(edgesOf);
  const room = width - LEFT - RIGHT;
  const aspect = isToScale ? Math.min(5, Math.max(0.2, (y2 - y1) / (x2 - x1))) : Math.max(200 / room, 0.5);
  const height = Math.min(GREATEST_HEIGHT, room * aspect);
  const spare = isToScale ? (room - height / aspect) / 2 : 0;
  const [low, high] = figure.color.domain;
  const domain = low < high ? [low, high] : [low - 1, high + 1];
  const color = { type: 'linear', scheme: figure.color.isDiverging ? 'BuRd' : 'viridis', domain, clamp: true } as const;
  const [columns, rows] = [x.values.length, y.values.length];
  const frame = { width, marginLeft: LEFT + spare, marginRight: RIGHT + spare, style: STYLE, color };

  const svg = Plot.plot({
    ...frame,
    height: TOP + height + AXIS + BAR,
    marginTop: TOP,
    marginBottom: AXIS + BAR,
    x: { ...scaleOf({ domain: [x1, x2], ...x }), tickSpacing: 55, labelOffset: AXIS - 6 },
    y: { ...scaleOf({ domain: [y1, y2], ...y }), tickSpacing: 45, labelOffset: LEFT - 2 },
    marks: [
      Plot.raster(pixelsOf(figure), { width: columns, height: rows, x1, x2, y1, y2, clip: true }),
      outlines.map((line) =>
        Plot.line([...line], { stroke: '#1c2230', strokeWidth: 1, strokeOpacity: 0.55, clip: true }),
      ),
      Plot.line([...solid], { fill: '#d5d9e3', stroke: '#1c2230', strokeWidth: 1 }),
      Plot.frame({ strokeOpacity: 0.3 }),
    ],
  });
  const bar = Plot.plot({
    ...frame,
    height: BAR,
    marginTop: 6,
    marginBottom: BAR - 16,
    x: {
      ...scaleOf(figure.color),
      domain,
      tickSpacing: 55,
      labelOffset: 34,
      tickFormat: (tick: number) => rounded(tick, 3).replace('-', '−'),
    },
    y: { axis: null },
    marks: [Plot.raster(linspace(domain[0], domain[1], 128), { width: 128, height: 1, x1: domain[0], x2: domain[1] })],
  });
  nest(svg, bar, 0, TOP + height + AXIS);
  return svg;
}
