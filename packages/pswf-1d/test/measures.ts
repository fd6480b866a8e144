// Ways of measuring that several test files share.
import { gaussLegendre } from '@prolate/special-functions';

export const grid = (count, from = -1, to = 1) =>
  Float64Array.from({ length: count }, (_, i) => (i === count - 1 ? to : from + ((to - from) * i) / (count - 1)));

export const largest = (values) => Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The largest difference between a list and another, or a function of the index. */
export const gap = (got, wanted) =>
  largest(Array.from(got, (value, i) => value - (typeof wanted === 'function' ? wanted(i) : wanted[i])));

/** The largest difference between two functions on a grid. */
export const gapOn = (points, f, g) => largest(points.map((x) => f(x) - g(x)));

export function integral(f, count = 200, from = -1, to = 1) {
  const { nodes, weights } = gaussLegendre(count);
  return nodes.reduce((sum, u, i) => sum + ((to - from) / 2) * weights[i] * f(from + ((to - from) * (u + 1)) / 2), 0);
}

/** The largest error of a rule on exp(iax) at evenly spaced a up to c, against a transform that gives [re, im]. */
export function ruleError({ nodes, weights }, c, transform = (a) => [(2 * Math.sin(a)) / a, 0], samples = 1500) {
  return largest(
    grid(samples, c / samples, c).map((a) => {
      const [re, im] = transform(a);
      const sum = (wave) => nodes.reduce((total, x, j) => total + weights[j] * wave(a * x), 0);
      return Math.hypot(sum(Math.cos) - re, sum(Math.sin) - im);
    }),
  );
}

export const column = ({ rows, columns, data }, j) =>
  Float64Array.from({ length: rows }, (_, i) => data[i * columns + j]);
