// Each figure is one SVG element, with its legend or colour bar inside it, so that it can be saved as it is seen.

import * as Plot from '@observablehq/plot';
import type { Figure, Table } from '../model/report';
import { drawChart } from './chart';
import { drawMap } from './map';
import { drawPattern } from './pattern';
import { drawScene } from './scene';
import { nest, STYLE } from './style';

export type Drawing = Exclude<Figure, Table>;

const [SAVED_WIDTH, HEADING_HEIGHT, PADDING] = [760, 48, 16];

function drawingOf(figure: Drawing, width: number): Element {
  switch (figure.type) {
    case 'chart':
      return drawChart(figure, width);
    case 'map':
      return drawMap(figure, width);
    case 'pattern':
      return drawPattern(figure, width);
    case 'scene':
      return drawScene(figure, width);
  }
}

export function draw(figure: Drawing, width: number): Element {
  return Object.assign(drawingOf(figure, width), { role: 'img', ariaLabel: figure.title });
}

/** On white, under its title and the problem that it belongs to. */
export function standalone(figure: Drawing, subject: string): Blob {
  const drawing = draw(figure, SAVED_WIDTH);
  const sheet = Plot.plot({
    width: SAVED_WIDTH + 2 * PADDING,
    height: Number(drawing.getAttribute('height')) + HEADING_HEIGHT + 2 * PADDING,
    margin: PADDING,
    style: { ...STYLE, background: 'white', color: '#1c2230' },
    marks: [
      Plot.text([figure.title], { frameAnchor: 'top-left', fontSize: 15, fontWeight: 600 }),
      Plot.text([subject], { frameAnchor: 'top-left', dy: 22, lineWidth: 64, textOverflow: 'ellipsis' }),
    ],
  });
  nest(sheet, drawing, PADDING, PADDING + HEADING_HEIGHT);
  return new Blob([new XMLSerializer().serializeToString(sheet)], { type: 'image/svg+xml' });
}
