// What the figures have in common. Ink is the current colour, and the palette reads on light and on dark.

import * as Plot from '@observablehq/plot';
import { rounded } from '../model/numbers';
import type { Axis, Series } from '../model/report';

export const STYLE = { fontFamily: 'Inter, system-ui, sans-serif', fontSize: '11.5px', background: 'none' };
export const TIP = { fill: 'var(--card)', stroke: 'var(--edge)' };

const PALETTE = ['#4c76e0', '#ee6a4f', '#2fa36b', '#d9a013', '#a463f2', '#2aa7b8', '#e26aa8', '#9c6b4e'];
const [ROW_HEIGHT, KEY_WIDTH, CHARACTER_WIDTH] = [17, 22, 6.4];

export type Look = Pick<Series, 'label' | 'style' | 'color'>;

export function strokeOf({ style, color }: Look, place: number): { stroke: string } & Plot.MarkOptions {
  return {
    stroke: style === 'faint' ? '#8b93a7' : PALETTE[(color ?? place) % PALETTE.length],
    strokeWidth: style === 'faint' || style === 'thin' || style === 'stems' ? 1 : 1.8,
    strokeOpacity: style === 'faint' ? 0.55 : 1,
    strokeDasharray: style === 'dashed' ? '5 4' : undefined,
  };
}

export function scaleOf({ label, isLog, domain }: Axis): Plot.ScaleOptions {
  return {
    label,
    domain,
    type: isLog ? 'log' : 'linear',
    labelAnchor: 'center',
    labelArrow: 'none',
    tickFormat: (value: number) => rounded(value, 10).replace('-', '−'),
  };
}

export function nest(outer: Element, inner: Element, x: number, y: number): void {
  inner.querySelector('style')?.remove();
  inner.setAttribute('x', String(x));
  inner.setAttribute('y', String(y));
  inner.setAttribute('overflow', 'visible');
  outer.append(inner);
}

/** Rows of keys, as many as the width needs. One curve needs no legend. */
export function legendOf(looks: readonly Look[], width: number): { height: number; svg: Element } {
  let [x, y] = [0, ROW_HEIGHT / 2];
  const marks = (looks.length > 1 ? looks : []).flatMap((look, place) => {
    const length = KEY_WIDTH + CHARACTER_WIDTH * look.label.length + 14;
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT];
    const [left, stroke] = [x, strokeOf(look, place)];
    x += length;
    return [
      look.style === 'dots' || look.style === 'stems'
        ? Plot.dot([[left + 8, y]], { fill: stroke.stroke, r: 3 })
        : Plot.line(
            [
              [left, y],
              [left + 16, y],
            ],
            { ...stroke, strokeWidth: 2 },
          ),
      Plot.text([[left + KEY_WIDTH, y]], { text: [look.label], textAnchor: 'start' }),
    ];
  });
  const height = marks.length > 0 ? y + ROW_HEIGHT / 2 : 1;
  const pixels = { type: 'identity' } as const;
  return { height, svg: Plot.plot({ width, height, style: STYLE, axis: null, x: pixels, y: pixels, marks }) };
}
