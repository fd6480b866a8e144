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
export type Homogeneous = { readonly type: 'rigid' } | { readonly type: 'pressure-release' } | Fluid;

/** A layer of fluid within the surface of a sphere. All ratios, the core's too, are to the medium around the body. */
export interface Shell extends Omit<Fluid, 'type'> {
  readonly type: 'shell';
  readonly thickness: number;
  /** It may be another shell. */
  readonly core: Material;
}

export type Material = Homogeneous | Shell;

const FLUID_KEYS = ['densityRatio', 'speedRatio', 'lossParameter'];
const HOMOGENEOUS = { rigid: [], 'pressure-release': [], fluid: FLUID_KEYS };

function checkFluid(name: string, { densityRatio, speedRatio, lossParameter = 0 }: Fluid | Shell): Omit<Fluid, 'type'> {
  const { maxContrast } = ACOUSTIC_LIMITS;
  for (const [key, ratio] of Object.entries({ densityRatio, speedRatio })) {
    checkLimit(`${name}.${key}`, checkPositive(`${name}.${key}`, ratio), maxContrast, 1 / maxContrast);
  }
  return {
    densityRatio,
    speedRatio,
    lossParameter: checkLimit(
      `${name}.lossParameter`,
      checkNumber(`${name}.lossParameter`, lossParameter, 0),
      maxContrast,
    ),
  };
}

/** Passes a valid material, as a copy. */
export function checkHomogeneous(material: Homogeneous, name = 'material'): Homogeneous {
  checkVariant(name, material, HOMOGENEOUS);
  return material.type === 'fluid' ? { type: 'fluid', ...checkFluid(name, material) } : { type: material.type };
}

export function checkMaterial(material: Material, name = 'material', depth = 1): Material {
  checkVariant(name, material, { ...HOMOGENEOUS, shell: [...FLUID_KEYS, 'thickness', 'core'] });
  if (material.type !== 'shell') return checkHomogeneous(material, name);
  checkLimit('the number of shells', depth, ACOUSTIC_LIMITS.maxShells);
  const thickness = checkPositive(`${name}.thickness`, material.thickness);
  return {
    type: 'shell',
    ...checkFluid(name, material),
    thickness,
    core: checkMaterial(material.core, `${name}.core`, depth + 1),
  };
}

/** The interior wavenumber, or anything proportional to it, from the exterior one. */
export function interiorWavenumber({ speedRatio, lossParameter = 0 }: Fluid | Shell, wavenumber: number): Complex {
  const real = wavenumber / speedRatio;
  return complex(real, real * lossParameter);
}

export function isLossy(material: Material): boolean {
  if (material.type !== 'fluid' && material.type !== 'shell') return false;
  return (material.lossParameter ?? 0) > 0 || (material.type === 'shell' && isLossy(material.core));
}

export function hasContrast(material: Material): boolean {
  if (material.type !== 'fluid' && material.type !== 'shell') return true;
  return (
    material.densityRatio !== 1 ||
    material.speedRatio !== 1 ||
    isLossy(material) ||
    (material.type === 'shell' && hasContrast(material.core))
  );
}

/** κ − 1, for the ratio κ = (k₁/k)²/g of the compressibilities. */
export function compressibilityContrast(fluid: Fluid): Complex {
  const { re, im } = interiorWavenumber(fluid, 1);
  return complex((re * re - im * im) / fluid.densityRatio - 1, (2 * re * im) / fluid.densityRatio);
}
