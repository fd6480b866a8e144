// Each comparison draws a case, solves it by two routes, and gives their `difference` and the `error` that they report.
// It gives nothing if a value is beyond the range of a double.
import { ProlateError } from '@prolate/core';
import { drawsFor } from './draw.mjs';
import acoustics from './routes/acoustics.mjs';
import functions from './routes/functions.mjs';
import light from './routes/light.mjs';
import signals from './routes/signals.mjs';

export const COMPARISONS = { ...functions, ...signals, ...acoustics, ...light };

export function caseOf({ name, index, isWhole }) {
  return COMPARISONS[name].draw(drawsFor(`${name} ${index}`, isWhole));
}

/** Gives `{ ratio }` of the difference to the error, `{ refusal }`, or `{ fault }`. */
export function perform(task) {
  try {
    const result = COMPARISONS[task.name].compare(caseOf(task));
    if (result === undefined) return { refusal: 'out of range' };
    const { difference, error } = result;
    const ratio = difference === 0 && error >= 0 ? 0 : difference / error;
    return ratio <= 10 ? { ratio } : { fault: `the routes differ by ${difference}, and report an error of ${error}` };
  } catch (error) {
    return error instanceof ProlateError && !/NaN/.test(error.message)
      ? { refusal: `${error.code}: ${error.message}` }
      : { fault: error.stack.split('\n', 2).join('') };
  }
}
