import {
  type Complex,
  type ComplexArray,
  ConvergenceError,
  checkComplex,
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  InputError,
  pooledDoubles,
  type ScaledArray,
  sumError,
} from '@prolate/core';
import { type ComplexEigenpair, complexEigenpair } from './complex-twisted';
import { converge, spectrumBounds } from './converge';
import {
  checkComplexMatrix,
  checkRealMatrix,
  checkSameSize,
  isComplexMatrix,
  type SymmetricTridiagonal,
} from './matrix';
import { refine } from './perturb';
import { TwistedFactorization } from './twisted';

export interface Eigenpair {
  /** The place of the eigenvalue in increasing order, from 0. */
  readonly index: number;
  readonly value: number;
  /** With the option `remainder`, what rounding took from the value; otherwise 0. */
  readonly valueRemainder: number;
  /** Unit norm, first nonzero coordinate positive. Coordinates above 2^-398 have the exponent 0. */
  readonly vector: ScaledArray;
}

export interface EigenpairsOptions {
  /** The index of the first eigenvalue. Default 0. */
  readonly first?: number;
  /** Default: all from `first` on. */
  readonly count?: number;
  /** A rough eigenvalue. It saves time, and cannot change which eigenvalue is found. */
  readonly guess?: (index: number) => number;
  /**
   * For a matrix that stands for an infinite one: how many leading rows an eigenvector needs.
   * Default: all the rows.
   */
  readonly size?: (index: number) => number;
  /**
   * What rounding took from the entries of the matrix, or zeros if they are exact. Each pair is then refined against
   * the sum of the two, which squares its error, at about twice the cost.
   */
  readonly remainder?: SymmetricTridiagonal;
}

/** Coordinates in all the vectors of one call: 1.2 GB. */
const MAX_COORDINATES = 1e8;

/**
 * Consecutive eigenpairs of a real symmetric tridiagonal matrix, at a cost proportional to the size for each.
 * Tiny coordinates are right in relative terms. The error of a vector is about ε‖A‖ over the gap to the next
 * eigenvalue.
 * @throws ConvergenceError if two of the eigenvalues agree to rounding, so that their vectors cannot be told apart.
 */
export function tridiagonalEigenpairs(matrix: SymmetricTridiagonal, options: EigenpairsOptions = {}): Eigenpair[] {
  const checked = checkRealMatrix(matrix);
  const rows = checked.diagonal.length;
  const { first = 0, count = rows - first, guess, size } = checkOptions('options', options, OPTIONS);
  checkInteger('first', first, 0, rows - 1);
  checkInteger('count', count, 0, rows - first);
  if (guess !== undefined) checkFunction('guess', guess);
  if (size !== undefined) checkFunction('size', size);

  const remainder = options.remainder && checkSameSize('remainder', options.remainder, checked);
  const force = pooledDoubles(remainder ? rows : 0);
  const change = pooledDoubles(force.length);

  const sizes: number[] = [];
  let total = 0;
  for (let index = first; index < first + count; index++) {
    sizes.push(size ? checkInteger('size(index)', size(index), index + 1, rows) : rows);
    total += sizes[index - first];
  }
  checkLimit('the number of eigenvector coordinates', total, MAX_COORDINATES);

  // One allocation serves all the vectors: a typed array costs as much as a small eigenproblem.
  const buffer = new ArrayBuffer(12 * total);
  const factors = new TwistedFactorization(checked);
  const bounds = spectrumBounds(checked);
  const pairs: Eigenpair[] = [];
  for (let i = 0, start = 0; i < count; start += sizes[i++]) {
    const index = first + i;
    const estimate = i >= 3 || guess === undefined ? extrapolate(pairs) : checkNumber('a guess', guess(index));
    factors.size = sizes[i];
    // The largest coordinate of one vector is usually next to that of the one before.
    factors.twist = Math.min(factors.twist + 1, factors.size - 1);
    const value = converge(factors, index, estimate, bounds, i >= 3);
    if (i > 0 && Math.abs(value - pairs[i - 1].value) <= 1e3 * Number.EPSILON * factors.rowNorm()) {
      throw new ConvergenceError(
        `eigenvalues ${index - 1} and ${index} agree to rounding (${value}), so their vectors cannot be told apart`,
        pairs,
      );
    }
    const mantissas = new Float64Array(buffer, 8 * start, sizes[i]);
    const vector = { mantissas, exponents: new Int32Array(buffer, 8 * total + 4 * start, sizes[i]) };
    factors.writeVector(vector);
    const correction = remainder ? refine(checked, remainder, value, vector, force, change) : 0;
    const refined = value + correction;
    pairs.push({ index, value: refined, valueRemainder: sumError(value, correction, refined), vector });
  }
  return pairs;
}

const OPTIONS = ['first', 'count', 'guess', 'size', 'remainder'];

/** The next eigenvalue by the cubic or parabola through the last ones; NaN if there are too few. */
function extrapolate(pairs: readonly Eigenpair[]): number {
  const count = pairs.length;
  if (count < 3) return Number.NaN;
  const last = pairs[count - 1].value;
  const second = pairs[count - 2].value;
  const third = pairs[count - 3].value;
  return count === 3 ? 3 * (last - second) + third : 4 * (last + third) - 6 * second - pairs[count - 4].value;
}

/**
 * One eigenpair of a symmetric tridiagonal matrix, with tiny coordinates that are right in relative terms.
 *
 * For a real matrix, give the `index` of the eigenvalue in increasing order, or ask for the one nearest to `near`.
 * For a complex matrix, `near` must be closer to the wanted eigenvalue than to any other by a good margin.
 */
export function tridiagonalEigenpair(
  matrix: SymmetricTridiagonal,
  which: { readonly index: number } | { readonly near: number },
): Eigenpair;
export function tridiagonalEigenpair(
  matrix: SymmetricTridiagonal<ComplexArray>,
  which: { readonly near: number | Complex },
): ComplexEigenpair;
export function tridiagonalEigenpair(
  matrix: SymmetricTridiagonal | SymmetricTridiagonal<ComplexArray>,
  which: { readonly index?: number; readonly near?: number | Complex },
): Eigenpair | ComplexEigenpair {
  if (isComplexMatrix(matrix)) {
    return complexEigenpair(
      checkComplexMatrix(matrix),
      checkComplex('near', checkOptions('which', which, ['near']).near),
    );
  }
  const checked = checkRealMatrix(matrix);
  const last = checked.diagonal.length - 1;
  const pairAt = (first: number): Eigenpair => tridiagonalEigenpairs(checked, { first, count: 1 })[0];
  const { index, near } = checkOptions('which', which, ['index', 'near']);
  if (near === undefined) return pairAt(checkInteger('index', index, 0, last));
  if (index !== undefined) throw new InputError('give index or near, not both');

  const target = checkNumber('near', near);
  const factors = new TwistedFactorization(checked);
  factors.factor(target);
  const countBelow = factors.countBelow();
  const below = pairAt(Math.max(0, countBelow - 1));
  const above = pairAt(Math.min(last, countBelow));
  return target - below.value <= above.value - target ? below : above;
}
