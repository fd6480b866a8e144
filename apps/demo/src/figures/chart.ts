import * as Plot from '@observablehq/plot';
import { extent, integers, rounded } from '../model/numbers';
import type { Chart, Pair, Series } from '../model/report';
import { legendOf, nest, STYLE, scaleOf, strokeOf, TIP } from './style';

/** The lowest and the highest point in each column of pixels, which draw the same picture as all of them. */
function visiblePlaces({ y }: Series, columns: number): number[] {
  if (y.length <= 2 * columns) return integers(0, y.length - 1);
  return integers(0, columns - 1).flatMap((column) => {
    const [first, end] = [column, column + 1].map((edge) => Math.floor((edge * y.length) / columns));
    let [low, high] = [first, first];
    for (let i = first; i < end; i++) {
      if (y[i] < y[low]) low = i;
      if (y[i] > y[high]) high = i;
    }
    return low < high ? [low, high] : [high, low];
  });
}

/** Whole powers of ten, and their doubles and quintuples if those are too few. */
function logTicks([low, high]: Pair): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const step = Math.ceil((last - first) / 8);
  return integers(first, last)
    .filter((power) => power % step === 0)
    .flatMap((power) => (last - first > 2 ? [1] : [1, 2, 5]).map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
}

export function drawChart({ x, y, series, rules = [] }: Chart, width: number): Element {
  const legend = legendOf(series, width);
  const [bottom, top] = y.domain ?? [-Infinity, Infinity];
  // A browser gives up on a path that leaves the frame by many times its height.
  const [floor, ceiling] = y.isLog ? [bottom / 1e30, top * 1e30] : [50 * bottom - 49 * top, 50 * top - 49 * bottom];
  const drawable = (value: number): number =>
    Number.isFinite(value) && (!y.isLog || value > 0) ? Math.min(Math.max(value, floor), ceiling) : Number.NaN;
  const curves = series.map((one) =>
    visiblePlaces(one, 2 * width).map((i) => ({
      x: one.x[i],
      y: drawable(one.y[i]),
      lower: drawable(one.band?.lower[i] ?? Number.NaN),
      upper: drawable(one.band?.upper[i] ?? Number.NaN),
      label: one.label,
    })),
  );
  const points = curves.flat().filter((point) => point.y >= bottom && point.y <= top);
  const [across, up] = [x, y].map((axis, i) => {
    const domain = axis.domain ?? extent(points.map((point) => (i === 0 ? point.x : point.y)));
    const isLog = axis.isLog && domain[0] > 0;
    return { ...scaleOf({ ...axis, isLog }), ...(isLog && { domain, ticks: logTicks(domain) }) };
  });

  const svg = Plot.plot({
    width,
    height: legend.height + Math.min(300, Math.max(230, 0.6 * width)),
    marginTop: legend.height + 10,
    marginLeft: 62,
    marginRight: 18,
    marginBottom: 40,
    style: STYLE,
    grid: true,
    x: { tickSpacing: 70, ...across },
    y: { nice: !y.domain && !y.isLog, inset: 4, tickSpacing: 40, ...up },
    marks: [
      Plot.frame({ strokeOpacity: 0.3 }),
      Plot.ruleX(rules, { strokeOpacity: 0.5, strokeDasharray: '2 3', clip: true }),
      ...series.map((one, i) => {
        const stroke = strokeOf(one, i);
        const at = { x: 'x', y: 'y', clip: true };
        const isDotted = one.style === 'dots' || one.style === 'stems';
        return [
          one.band &&
            Plot.areaY(curves[i], {
              x: 'x',
              y1: 'lower',
              y2: 'upper',
              fill: stroke.stroke,
              fillOpacity: 0.25,
              clip: true,
            }),
          one.style === 'stems' && Plot.ruleX(curves[i], { ...at, ...stroke }),
          isDotted
            ? Plot.dot(curves[i], {
                x: 'x',
                y: 'y',
                fill: stroke.stroke,
                r: 2.8,
                filter: (point) => point.y >= bottom && point.y <= top,
              })
            : Plot.line(curves[i], { ...at, ...stroke }),
        ].filter((mark) => mark !== false);
      }),
      Plot.tip(
        points,
        Plot.pointer({ ...TIP, x: 'x', y: 'y', title: (at) => `${at.label}\n${rounded(at.x)}, ${rounded(at.y)}` }),
      ),
    ],
  });
  nest(svg, legend.svg, 0, 0);
  return svg;
}
