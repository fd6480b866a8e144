import { type Complex, complex, InputError, modulus, subtract, toComplex } from '@prolate/core';
import { extent, integers, linspace, rounded } from '../../model/numbers';
import type { Pair, Report, Series } from '../../model/report';
import { Fault } from '../../worker/messages';
import { blame, type Work } from '../../worker/work';
import { CATALOGUE, type Curve } from './catalogue';
import type { Settings } from './form';
import { FUNCTIONS } from './names';

const PLOTTED = 801;
const UNDEFINED = complex(Number.NaN, Number.NaN);

/** The documented accuracy, max(1e-13, 2e-15·cond), with cond = |x·f′/f| from a difference. */
function accuracyAt(valueAt: (x: number) => Complex, x: number): number {
  const step = 1e-9;
  const condition = modulus(subtract(valueAt(x * (1 - step)), valueAt(x))) / (step * modulus(valueAt(x)));
  return Math.max(1e-13, Number.isFinite(condition) ? 2e-15 * condition : 0);
}

/** A range without the few values next to a pole, which would flatten all the others. */
function rangeWithoutPoles(series: readonly Series[]): Pair | undefined {
  const sorted = Float64Array.from(series.flatMap(({ y }) => Array.from(y)).filter(Number.isFinite)).sort();
  const [low, high] = [0.06, 0.94].map((share) => sorted[Math.floor(share * sorted.length)]);
  const [least, greatest] = extent(sorted);
  const span = high - low;
  return span > 0 && greatest - least > 6 * span
    ? [Math.max(least, low - span), Math.min(greatest, high + span)]
    : undefined;
}

export function compute(settings: Settings, work: Work<Settings>): Report {
  const { name, imaginary } = settings;
  const [title, orderCount] = FUNCTIONS[name];
  const { range, safeAt, curveOf } = CATALOGUE[name];
  const { from = range[0], to = range[1] } = settings;
  if (from >= to)
    throw new Fault(settings.to === undefined ? 'from' : 'to', `The range must rise, and is ${from} to ${to}.`);
  const orders = integers(0, orderCount > 0 ? settings.curves - 1 : 0).map((step) => settings.order + step);
  const curves = orders.map((order) => blame('to', () => curveOf(order, settings, [from, to])));
  for (const curve of curves) blame(orderCount > 1 ? 'm' : 'order', () => curve.at(safeAt));

  let refusal: string | undefined;
  let isComplex = false;
  const valueOn = (curve: Curve, x: number): Complex => {
    try {
      const value = curve.at(x);
      isComplex ||= typeof value !== 'number';
      return toComplex(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal = error.message;
      return UNDEFINED;
    }
  };
  const [x, tabulated] = [PLOTTED, settings.rows].map((count) =>
    linspace(from, to, count).map((at) => Number(at.toPrecision(14))),
  );
  const [plotted, table] = [x, tabulated].map((places) =>
    work.each({ label: 'Values', share: 0.5, field: 'to' }, places, (at) => curves.map((curve) => valueOn(curve, at))),
  );
  const last = x.findLast((_, i) => !Number.isNaN(plotted[i][0].re));
  if (last === undefined) throw new Fault('from', `The function has no value in this range: ${refusal}.`);

  const parts = isComplex ? (['re', 'im'] as const) : (['re'] as const);
  const columns = orders.flatMap((order, i) =>
    parts.map((part) => ({
      i,
      part,
      label: `${isComplex ? { re: 'Re, ', im: 'Im, ' }[part] : ''}${orderCount > 0 ? `order ${rounded(order, 12)}` : 'value'}`,
    })),
  );
  const series = columns.map(
    ({ i, part, label }): Series => ({
      label,
      x,
      y: plotted.map((row) => row[i][part]),
      color: i,
      style: part === 'im' ? 'dashed' : 'line',
    }),
  );
  const [first] = curves;
  const shown = valueOn(first, last);
  return {
    subject: `${title}${orderCount > 1 ? `, m = ${settings.m}` : ''}, from x = ${from} to ${to}${imaginary === 0 ? '' : `, at z = x + (${imaginary})i`}`,
    facts: parts.map((part, i) => ({
      label: `At x = ${last}: ${columns[i].label}`,
      value: shown[part],
      digits: first.error ? 9 : 13,
    })),
    error: first.error
      ? { value: first.error, meaning: 'The error is the integrator’s estimate for the whole range, and is absolute.' }
      : {
          value: accuracyAt((at) => valueOn(first, at), last),
          meaning:
            'The error is the tested relative bound for this value. It grows next to a zero, with the condition number.',
        },
    notes: refusal ? [`Some values are left out: ${refusal}.`] : [],
    figures: [
      {
        type: 'chart',
        title,
        width: 'full',
        x: { label: 'x' },
        y: { label: 'Value', domain: rangeWithoutPoles(series) },
        series,
      },
      {
        type: 'table',
        title: 'Table',
        width: 'full',
        caption: 'A value beyond the range of a double is 0 or Infinity here. The library’s scaled forms have it.',
        columns: ['x', ...columns.map(({ label }) => label)],
        rows: tabulated.map((at, row) => [at, ...columns.map(({ i, part }) => table[row][i][part])]),
        digits: first.error ? 9 : 13,
      },
    ],
    code: first.code(last),
  };
}
