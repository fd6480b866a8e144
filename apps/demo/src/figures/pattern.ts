import * as Plot from '@observablehq/plot';
import { extent, linspace, radians } from '../model/numbers';
import type { Pair, Pattern } from '../model/report';
import { legendOf, nest, STYLE, strokeOf } from './style';

const [RINGS, DECIBELS_A_RING] = [4, 10];

function place(degrees: number, radius: number): Pair {
  return [radius * Math.cos(radians(degrees)), radius * Math.sin(radians(degrees))];
}

export function drawPattern({ y, series, incidence }: Pattern, width: number): Element {
  const legend = legendOf(series, width);
  const side = Math.min(width, 320);
  const top = 5 * Math.ceil(extent(...series.map((one) => one.y))[1] / 5);
  const radiusOf = (level: number): number => Math.max(0, 1 + (level - top) / (RINGS * DECIBELS_A_RING));
  const levels = Array.from({ length: RINGS }, (_, i) => top - i * DECIBELS_A_RING);
  const spokes = linspace(0, 330, 12).map(Math.round);
  const [[x1, y1], [x2, y2]] = [-1, -0.62].map((radius) => place(incidence, radius));
  const reach = { domain: [-1.2, 1.2], axis: null };

  const svg = Plot.plot({
    width,
    height: legend.height + side + 18,
    marginTop: legend.height,
    marginBottom: 18,
    marginLeft: (width - side) / 2,
    marginRight: (width - side) / 2,
    style: STYLE,
    x: reach,
    y: reach,
    marks: [
      levels.map((level) =>
        Plot.line(
          linspace(0, 360, 91).map((angle) => place(angle, radiusOf(level))),
          { strokeWidth: 1, strokeOpacity: 0.15 },
        ),
      ),
      spokes.map((angle) => Plot.line([place(angle, 0), place(angle, 1)], { strokeWidth: 1, strokeOpacity: 0.15 })),
      Plot.text(
        spokes.map((angle) => place(angle, 1.12)),
        { text: spokes.map((angle) => `${angle}°`) },
      ),
      series.map((one, i) =>
        Plot.line(
          Array.from(one.x, (angle, j) => place(angle, radiusOf(one.y[j]))),
          strokeOf(one, i),
        ),
      ),
      Plot.text(
        levels.map((level) => place(165, radiusOf(level))),
        { text: levels.map((level) => String(level).replace('-', '−')), fontSize: 10 },
      ),
      Plot.arrow([0], { x1, y1, x2, y2, strokeWidth: 2 }),
      Plot.text([y.label], { frameAnchor: 'bottom', dy: 14 }),
    ],
  });
  nest(svg, legend.svg, 0, 0);
  return svg;
}
