import { ConvergenceError } from './errors';

/** With no tolerance given, a result whose estimated error exceeds this is refused. */
const WORST_ACCEPTABLE_ERROR = 1e-2;

/**
 * Returns `result` if its `error` is within the tolerance, or within 1e-2 when there is none.
 * @param describe says what was computed; it is called only on failure.
 * @throws ConvergenceError that holds the result.
 */
export function requireAccuracy<Result extends { readonly error: number }>(
  result: Result,
  tolerance: number | undefined,
  describe: () => string,
): Result {
  if (result.error <= (tolerance ?? WORST_ACCEPTABLE_ERROR)) return result;
  const goal = tolerance === undefined ? 'too large to be of use' : `above the tolerance ${tolerance}`;
  throw new ConvergenceError(
    `${describe()} has an estimated error of ${result.error.toExponential(1)}, which is ${goal}`,
    result,
  );
}

/** The tolerance that is worth working for. None below rounding can be met, so it gets no more work than the default. */
export function attainable(tolerance: number | undefined): number | undefined {
  return tolerance !== undefined && tolerance < 1e-16 ? undefined : tolerance;
}

/** What a solver returns, or else the best result in its ConvergenceError. It is for callers that judge a larger whole. */
export function bestEffort<Result>(solve: () => Result): Result {
  try {
    return solve();
  } catch (error) {
    if (error instanceof ConvergenceError && error.best !== undefined) return error.best as Result;
    throw error;
  }
}

/** Hears the finished fraction of a long computation, from 0 to 1. It may throw to cancel. */
export type ProgressListener = (fraction: number) => void;
