// One eigenpair of a real symmetric band matrix, from factorisations A − xI = LDLᵀ. The signs of D count the eigenvalues
// below x, so bisection finds the one with a given index, and inverse iteration its vector. All is in double-double.
// That leaves room for the growth of a factorisation without pivoting, and tells apart eigenvalues that agree to 20
// digits, as those of a double well do.

import {
  addDoubleDouble as add,
  binaryExponent,
  checkInteger,
  checkLimit,
  checkNumbers,
  checkOptions,
  type DoubleDouble,
  divideDoubleDouble as divide,
  doubleDouble,
  InputError,
  multiplyDoubleDouble as multiply,
  negateDoubleDouble as negate,
  timesPowerOfTwo,
} from '@prolate/core';

/** diagonals[k][i] is the entry in row i and column i + k. */
export interface SymmetricBanded {
  readonly diagonals: readonly Float64Array[];
}

export interface BandedEigenpair {
  readonly value: number;
  /** Unit norm, with its largest coordinate positive. */
  readonly vector: Float64Array;
  /** An estimate of the error of the vector, which grows as the next eigenvalue comes close. */
  readonly error: number;
}

/** Of the size times the square of the number of diagonals, which is the cost. */
const MAX_WORK = 1e6;
/** The bits to which an eigenvalue is found, against the largest entry. */
const BITS = 100;
const INVERSE_ITERATIONS = 4;

/** rows[i][k] is the entry in row i and column i + k. */
type Rows = readonly DoubleDouble[][];

/** The rows of D·Lᵀ. */
function factor(matrix: Rows, shift: DoubleDouble): Rows {
  const rows = matrix.map((row) => [add(row[0], negate(shift)), ...row.slice(1)]);
  rows.forEach((row, i) => {
    if (row[0].high === 0) row[0] = doubleDouble(2 ** (-BITS - 20));
    for (let k = 1; k < row.length; k++) {
      const multiplier = negate(divide(row[k], row[0]));
      for (let j = k; j < row.length; j++) rows[i + k][j - k] = add(rows[i + k][j - k], multiply(multiplier, row[j]));
    }
  });
  return rows;
}

/** (LDLᵀ)⁻¹x, with unit norm and its largest coordinate positive. */
function inverseStep(rows: Rows, start: Float64Array): Float64Array {
  const x = Array.from(start, (entry) => doubleDouble(entry));
  rows.forEach((row, i) => {
    const multiplier = negate(divide(x[i], row[0]));
    for (let k = 1; k < row.length; k++) x[i + k] = add(x[i + k], multiply(multiplier, row[k]));
  });
  for (let i = rows.length - 1; i >= 0; i--) {
    for (let k = 1; k < rows[i].length; k++) x[i] = add(x[i], negate(multiply(rows[i][k], x[i + k])));
    x[i] = divide(x[i], rows[i][0]);
  }
  const largest = x.reduce((most, { high }) => (Math.abs(high) > Math.abs(most) ? high : most), 0);
  const norm = largest * Math.sqrt(x.reduce((sum, { high }) => sum + (high / largest) ** 2, 0));
  return Float64Array.from(x, ({ high }) => high / norm);
}

function checkDiagonals(name: string, matrix: SymmetricBanded): Float64Array[] {
  const { diagonals } = checkOptions(name, matrix, ['diagonals']);
  if (!Array.isArray(diagonals) || !(diagonals[0]?.length > 0)) {
    throw new InputError(`${name}.diagonals must be a list of arrays, with the main diagonal first`);
  }
  const size = diagonals[0].length;
  checkLimit('the size times the square of the number of diagonals', size * diagonals.length ** 2, MAX_WORK);
  return diagonals.map((entries, k) => {
    const checked = checkNumbers(`${name}.diagonals[${k}]`, entries);
    if (checked.length === size - k) return checked;
    throw new InputError(`${name}.diagonals[${k}] must have ${size - k} entries; it has ${checked.length}`);
  });
}

/**
 * The eigenpair of a symmetric band matrix whose eigenvalue has the given index in increasing order.
 * `remainder` is what rounding took from the entries; with none, they are taken to be exact.
 */
export function bandedEigenpair(
  matrix: SymmetricBanded,
  options: { readonly index: number; readonly remainder?: SymmetricBanded },
): BandedEigenpair {
  const diagonals = checkDiagonals('matrix', matrix);
  const size = diagonals[0].length;
  const index = checkInteger('index', checkOptions('options', options, ['index', 'remainder']).index, 0, size - 1);
  const lows = options.remainder && checkDiagonals('remainder', options.remainder);
  if (lows && (lows.length !== diagonals.length || lows[0].length !== size)) {
    throw new InputError('remainder must have the shape of matrix');
  }
  const largest = Math.max(...diagonals.map((entries) => entries.reduce((most, a) => Math.max(most, Math.abs(a)), 0)));
  const exponent = binaryExponent(largest) + 1;
  const rows = Array.from({ length: size }, (_, i) =>
    diagonals
      .slice(0, size - i)
      .map((entries, k) =>
        doubleDouble(timesPowerOfTwo(entries[i], -exponent), timesPowerOfTwo(lows?.[k][i] ?? 0, -exponent)),
      ),
  );
  const countBelow = (x: DoubleDouble): number => factor(rows, x).filter(([pivot]) => pivot.high < 0).length;

  // The first shift is no round number, so that no pivot of a matrix of round numbers vanishes.
  let shift = doubleDouble(0.1 * Math.PI);
  for (let step = 2 ** Math.ceil(Math.log2(2 * diagonals.length)); step > 2 ** -BITS; step /= 2) {
    shift = add(shift, doubleDouble(countBelow(shift) > index ? -step : step));
  }
  let gap = 1;
  const isAlone = (): boolean =>
    countBelow(add(shift, doubleDouble(gap))) - countBelow(add(shift, doubleDouble(-gap))) <= 1;
  while (gap > 2 ** -BITS && !isAlone()) gap /= 16;

  const factors = factor(rows, shift);
  // The start has no symmetry, so it is orthogonal to no eigenvector of a matrix that has one.
  let vector: Float64Array = new Float64Array(size).map((_, i) => Math.sin((i + 1) ** 2));
  for (let step = 0; step < INVERSE_ITERATIONS; step++) vector = inverseStep(factors, vector);
  return {
    value: timesPowerOfTwo(shift.high, exponent),
    vector,
    error: Math.min(1, Number.EPSILON + 2 ** -BITS / gap),
  };
}
