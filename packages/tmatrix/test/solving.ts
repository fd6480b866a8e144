import { expect } from 'vitest';
import { tMatrix, tMatrixDifference } from '../src';

export const GLASS = { re: 1.5, im: 0.05 };
export const solve = (shape, refractiveIndex, options = {}) =>
  tMatrix({ shape, refractiveIndex, wavenumber: 1, ...options });

/** Two solutions must agree within their own errors, and those must be small enough to mean something. */
export function expectAgreement(a, b, within) {
  expect(Math.max(a.error, b.error)).toBeLessThan(within);
  expect(tMatrixDifference(a, b)).toBeLessThan(2 * (a.error + b.error));
}
