import { checkInteger } from '@prolate/core';
import { wigner3j } from './three-j';

/** The integral of Y_l1^m1·Y_l2^m2·Y_l3^m3 over the sphere, with none conjugated (DLMF 34.3.22). */
export function gaunt(l1: number, l2: number, l3: number, m1: number, m2: number, m3: number): number {
  const degrees = [l1, l2, l3].map((l, i) => checkInteger(`l${i + 1}`, l, 0));
  const size = Math.sqrt(degrees.reduce((product, l) => product * (2 * l + 1), 1 / (4 * Math.PI)));
  const symbol = wigner3j(l1, l2, l3, m1, m2, m3);
  return (l1 + l2 + l3) & 1 ? 0 : size * symbol * wigner3j(l1, l2, l3, 0, 0, 0) + 0;
}
