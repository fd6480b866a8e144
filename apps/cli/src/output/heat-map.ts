// Heat maps as one standalone SVG file. Each panel has its own colour bar, since levels differ widely over a sweep.

import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { HeatMap } from './heat-map-data';

/** In pixels. */
const [SIDE, LEFT, TOP, BOTTOM, BAR, TITLE] = [260, 55, 28, 42, 80, 26];
const [PANELS_ACROSS, BAR_STEPS] = [3, 48];

export function renderHeatMap({ title, axes, dots, panels }: HeatMap): string {
  const { document } = parseHTML('<html></html>');
  const [x, y] = axes.map(({ label, lines }) => {
    const half = (lines[1] - lines[0]) / 2;
    const domain = [lines[0] - half, lines[lines.length - 1] + half];
    return {
      lines,
      half,
      span: domain[1] - domain[0],
      scale: { label, domain, ticks: 5, labelAnchor: 'center', labelArrow: 'none' } as const,
    };
  });
  const [width, height] = [x, y].map(({ span }) => Math.max(60, (SIDE * span) / Math.max(x.span, y.span)));
  const frame = { document, height: height + TOP + BOTTOM, marginTop: TOP, marginBottom: BOTTOM };
  const pitch = Math.max(width, 150) + LEFT + 10 + BAR;

  const svg = Plot.plot({
    document,
    width: Math.max(560, pitch * Math.min(PANELS_ACROSS, panels.length)),
    height: TITLE + frame.height * Math.ceil(panels.length / PANELS_ACROSS),
    margin: 8,
    marks: [Plot.text([title], { frameAnchor: 'top-left', fontSize: 13 })],
  });
  panels.forEach(({ title: own, values }, i) => {
    const cells = values.flatMap((value, at) =>
      Number.isFinite(value)
        ? { value, u: x.lines[Math.floor(at / y.lines.length)], v: y.lines[at % y.lines.length] }
        : [],
    );
    const [low, high] = [Math.min, Math.max].map((extreme) =>
      cells.reduce((most, { value }) => extreme(most, value), cells[0]?.value ?? 0),
    );
    const color = { type: 'linear', scheme: 'viridis', domain: [low, high] } as const;
    const map = Plot.plot({
      ...frame,
      width: width + LEFT + 10,
      marginLeft: LEFT,
      marginRight: 10,
      x: x.scale,
      y: y.scale,
      color,
      marks: [
        Plot.rect(cells, {
          x1: ({ u }) => u - x.half,
          x2: ({ u }) => u + x.half,
          y1: ({ v }) => v - y.half,
          y2: ({ v }) => v + y.half,
          fill: 'value',
          shapeRendering: 'crispEdges',
        }),
        Plot.dot(dots, { r: 1, fill: 'white', fillOpacity: 0.7 }),
        Plot.text([own], { frameAnchor: 'top-left', dy: -16, fontSize: 12 }),
      ],
    });
    const step = (high - low) / BAR_STEPS;
    const steps = Array.from({ length: BAR_STEPS }, (_, k) => low + k * step);
    const bar = Plot.plot({
      ...frame,
      width: BAR,
      marginLeft: 0,
      marginRight: BAR - 12,
      x: { axis: null },
      y: { axis: 'right', label: null, domain: [low, high], ticks: 5, tickFormat: '.4~g' },
      color,
      marks: [
        Plot.rect(steps, {
          y1: (from) => from,
          y2: (from) => from + step,
          fill: (from) => from + step / 2,
          shapeRendering: 'crispEdges',
        }),
      ],
    });
    [map, bar].forEach((part, place) => {
      part.querySelector('style')?.remove();
      part.setAttribute('x', String(pitch * (i % PANELS_ACROSS) + place * (width + LEFT + 10)));
      part.setAttribute('y', String(TITLE + frame.height * Math.floor(i / PANELS_ACROSS)));
      part.setAttribute('overflow', 'visible');
      svg.append(part);
    });
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222');
  return `${svg.outerHTML}\n`;
}
