import { checkLimit, describeValue, InputError, suggestName } from '@prolate/core';
import type { Job } from '../commands/command';
import type { NameOf } from '../input/options';
import type { Column } from './table';

export interface Axes {
  readonly x: Column;
  readonly y: Column;
  /** Each combination of these inputs is one curve. */
  readonly series: readonly Column[];
}

/** More than this cannot be told apart, or listed beside the plot. */
const MAX_CURVES = 24;

/** Along x goes the numeric input with the most values. */
export function chooseAxes({ inputs, outputs }: Job, plotY: string | undefined, nameOf: NameOf): Axes {
  const varied = inputs.filter(({ count }) => count > 1);
  const x = varied
    .filter(({ isNumeric }) => isNumeric)
    .sort((a, b) => a.count - b.count)
    .at(-1);
  if (x === undefined)
    throw new InputError(`${nameOf('plot')} needs a numeric option with a list or a range of values`);
  const y = plotY === undefined ? outputs[0] : outputs.find(({ key }) => key === plotY);
  if (y === undefined) {
    const known = outputs.map(({ key }) => key);
    throw new InputError(
      `${nameOf('plotY')} has the unknown column ${describeValue(plotY)}; ${suggestName(String(plotY), known)}`,
    );
  }
  const series = varied.filter((column) => column !== x);
  checkLimit(
    'the number of curves in the plot',
    series.reduce((curves, { count }) => curves * count, 1),
    MAX_CURVES,
  );
  return { x, y, series };
}
