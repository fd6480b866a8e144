// Points in space, seen from the side of the viewer of the maps and a little above.

import * as Plot from '@observablehq/plot';
import type { Point } from '@prolate/core';
import { extent, radians } from '../model/numbers';
import type { Pair, Scene } from '../model/report';
import { legendOf, nest, STYLE, strokeOf } from './style';

const [TURN, TILT] = [radians(72), radians(14)];

function project([right, up, near]: Point): Pair {
  const depth = near * Math.cos(TURN) - right * Math.sin(TURN);
  return [right * Math.cos(TURN) + near * Math.sin(TURN), up * Math.cos(TILT) - depth * Math.sin(TILT)];
}

export function drawScene({ parts }: Scene, width: number): Element {
  const legend = legendOf(
    parts.map(({ label, style }) => ({ label, style: style === 'dots' ? style : 'line' })),
    width,
  );
  const flat = parts.map(({ points }) => points.map(project));
  const extents = [0, 1].map((axis) => extent(flat.flat().map((point) => point[axis])));
  const sides = [width, Math.min(width, 320)];
  const metresAPixel = 1.05 * Math.max(...extents.map(([low, high], axis) => (high - low) / sides[axis]));
  const [x, y] = extents.map(([low, high], axis) => ({
    axis: null,
    domain: [-1, 1].map((side) => (low + high + side * sides[axis] * metresAPixel) / 2),
  }));
  const marks = parts.map(({ label, style }, i) => {
    const { stroke } = strokeOf({ label }, i);
    if (style === 'dots') return Plot.dot(flat[i], { fill: stroke, r: flat[i].length > 200 ? 1.2 : 2.2 });
    return Plot.line(flat[i], { stroke, strokeWidth: 2.2, markerEnd: style === 'arrow' ? 'arrow' : 'none' });
  });
  const svg = Plot.plot({
    width,
    height: legend.height + sides[1],
    margin: 0,
    marginTop: legend.height,
    style: STYLE,
    x,
    y,
    marks,
  });
  nest(svg, legend.svg, 0, 0);
  return svg;
}
