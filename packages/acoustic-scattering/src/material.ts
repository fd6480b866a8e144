import { type Complex, checkLimit, checkNumber, checkPositive, checkVariant, complex } from '@prolate/core';
import { ACOUSTIC_LIMITS } from './limits';

/** A body that carries sound but no shear. Ratios are inside over outside. */
export interface Fluid {
  readonly type: 'fluid';
  readonly densityRatio: number;
  readonly speedRatio: number;
  /** The interior wavenumber is (k/speedRatio)·(1 + i·lossParameter). Default 0. */
  readonly lossParameter?: number;
}

/** `rigid` is fixed and rigid: no normal velocity on the surface. `pressure-release` has no pressure there. */
export type Material = { readonly type: 'rigid' } | { readonly type: 'pressure-release' } | Fluid;

/** Passes a valid material, as a copy. */
export function checkMaterial(material: Material): Material {
  checkVariant('material', material, {
    rigid: [],
    'pressure-release': [],
    fluid: ['densityRatio', 'speedRatio', 'lossParameter'],
  });
  if (material.type !== 'fluid') return { type: material.type };
  const densityRatio = checkPositive('material.densityRatio', material.densityRatio);
  const speedRatio = checkPositive('material.speedRatio', material.speedRatio);
  const { lossParameter = 0 } = material;
  checkNumber('material.lossParameter', lossParameter, 0);
  const { maxContrast } = ACOUSTIC_LIMITS;
  checkLimit('material.densityRatio', densityRatio, maxContrast, 1 / maxContrast);
  checkLimit('material.speedRatio', speedRatio, maxContrast, 1 / maxContrast);
  return { type: 'fluid', densityRatio, speedRatio, lossParameter };
}

/** The interior wavenumber, or anything proportional to it, from the exterior one. */
export function interiorWavenumber({ speedRatio, lossParameter = 0 }: Fluid, wavenumber: number): Complex {
  const real = wavenumber / speedRatio;
  return complex(real, real * lossParameter);
}

export function isLossy(material: Material): boolean {
  return material.type === 'fluid' && (material.lossParameter ?? 0) > 0;
}
