/** A function and its derivative at one point. */
export interface Sloped {
  readonly value: number;
  readonly derivative: number;
}

/**
 * Newton's method, with bisection whenever a step would leave the bracket or fails to shrink.
 * It is a building block, and checks nothing.
 */
export function findRoot(
  f: (x: number) => Sloped,
  /** Ends at which f is negative and positive, in either order on the line. They are not evaluated. */
  bracket: { readonly negative: number; readonly positive: number },
  /** The search ends with the first step that is no longer than this. */
  lastStep: number,
  start = (bracket.negative + bracket.positive) / 2,
): number {
  let { negative, positive } = bracket;
  let x = start;
  for (let previous = Infinity; ; ) {
    const { value, derivative } = f(x);
    if (value === 0) return x;
    if (value < 0) negative = x;
    else positive = x;
    const step = -value / derivative;
    const isInside = (x + step - negative) * (x + step - positive) <= 0 && Number.isFinite(derivative);
    if (isInside && (Math.abs(step) <= lastStep || x + step === x)) return x + step;
    const next = isInside && Math.abs(step) < previous / 2 ? x + step : (negative + positive) / 2;
    if (next === negative || next === positive) return next;
    previous = Math.abs(next - x);
    x = next;
  }
}
