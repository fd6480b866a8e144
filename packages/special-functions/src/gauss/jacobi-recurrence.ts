import {
  addDoubleDouble,
  checkInteger,
  checkLimit,
  checkNumber,
  type DoubleDouble,
  divideDoubleDouble,
  doubleDouble,
  InputError,
  multiplyDoubleDouble,
  squareRootDoubleDouble,
} from '@prolate/core';

/**
 * a_k and b_k in x·p_k = a_{k+1}·p_{k+1} + b_k·p_k + a_k·p_{k−1}, for the polynomials that are orthonormal with the weight
 * (1 − x)^α·(1 + x)^β. It is a building block, and checks nothing.
 */
export function jacobiRecurrence(alpha: number, beta: number, k: number): { a: DoubleDouble; b: DoubleDouble } {
  checkLimit('k', checkInteger('k', k, 0), 1e15);
  if (!(checkNumber('alpha', alpha, -1, 1e15) > -1 && checkNumber('beta', beta, -1, 1e15) > -1)) {
    throw new InputError(`alpha and beta must be above −1; received ${alpha} and ${beta}`);
  }
  const sumPlus = (whole: number): DoubleDouble => addDoubleDouble(doubleDouble(alpha, beta), doubleDouble(whole));
  const ratio = (above: DoubleDouble[], below: number[]): DoubleDouble =>
    divideDoubleDouble(above.reduce(multiplyDoubleDouble), below.map(sumPlus).reduce(multiplyDoubleDouble));
  const difference = doubleDouble(beta, -alpha);
  // The factors that cancel at the first degrees, where they may vanish, are left out.
  if (k === 0) return { a: doubleDouble(0), b: ratio([difference], [2]) };
  const [above, below] = [
    [doubleDouble(4 * k), doubleDouble(k, alpha), doubleDouble(k, beta)],
    [2 * k, 2 * k, 2 * k + 1],
  ];
  const square = k === 1 ? ratio(above, below) : ratio([...above, sumPlus(k)], [...below, 2 * k - 1]);
  return { a: squareRootDoubleDouble(square), b: ratio([difference, sumPlus(0)], [2 * k, 2 * k + 2]) };
}
