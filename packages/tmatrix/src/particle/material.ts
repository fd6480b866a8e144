import { type Complex, checkComplex, checkLimit, describeValue, InputError, modulus } from '@prolate/core';
import { TMATRIX_LIMITS } from '../limits';
import type { Material } from '../solver/request';

/** n + iκ, with κ > 0 for a material that absorbs. */
export type RefractiveIndex = number | Complex | 'perfect-conductor';

/** Passes a refractive index, and returns it relative to the medium. */
export function checkIndex(name: string, value: unknown, mediumIndex: number): Complex {
  const { re, im } = checkComplex(name, value);
  if (im < 0) {
    throw new InputError(
      `${name} is ${describeValue(value)}, which would amplify. The time factor here is exp(−iωt), so absorption is a ` +
        `positive imaginary part; for an index written n − iκ, give ${describeValue({ re, im: -im })}`,
    );
  }
  if (re < 0) throw new InputError(`${name} must not have a negative real part; received ${describeValue(value)}`);
  const relative = { re: re / mediumIndex + 0, im: im / mediumIndex + 0 };
  checkLimit(
    `the size of ${name} relative to the medium`,
    modulus(relative),
    TMATRIX_LIMITS.maxIndex,
    1 / TMATRIX_LIMITS.maxIndex,
  );
  return relative;
}

export function checkMaterial(name: string, value: unknown, mediumIndex: number, isCore = true): Material {
  if (typeof value !== 'string') return checkIndex(name, value, mediumIndex);
  if (value !== 'perfect-conductor') {
    throw new InputError(
      `${name} must be a number, a complex number { re, im } or "perfect-conductor"; received ${describeValue(value)}`,
    );
  }
  if (!isCore)
    throw new InputError(`${name} is a perfect conductor, which hides the layers inside it; leave those out`);
  return value;
}
