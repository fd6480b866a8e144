// What every solver is told of its problem.

import {
  checkFunction,
  checkLimit,
  checkOptions,
  checkPositive,
  checkTolerance,
  InputError,
  type ProgressListener,
} from '@prolate/core';
import { bodyOf, checkShape, type Shape, type Sphere, type Spheroid } from '@prolate/geometry';
import { ACOUSTIC_LIMITS } from './limits';
import { checkMaterial, hasContrast, type Material } from './material';

export interface WaveOptions {
  /** In the surrounding medium, in the inverse of the unit of the shape. */
  readonly wavenumber: number;
  /** The largest acceptable `error`. Without it the solver aims at what is cheap to reach, and reports what it reached. */
  readonly tolerance?: number;
  readonly onProgress?: ProgressListener;
}

export interface AcousticScattererOptions extends WaveOptions {
  readonly shape: Shape;
  readonly material: Material;
}

export interface CheckedProblem extends AcousticScattererOptions {
  /** The shape, if it has an exact series, however it was named. A spheroid here is not round. */
  readonly exact: Sphere | Spheroid | undefined;
  /** A fluid with no contrast or no volume. A series would return its rounding errors. */
  readonly isInvisible: boolean;
}

export const OPTION_KEYS = ['shape', 'material', 'wavenumber', 'tolerance', 'onProgress'];

export function checkWave({ wavenumber, tolerance, onProgress }: WaveOptions): WaveOptions {
  checkPositive('wavenumber', wavenumber);
  if (tolerance !== undefined) checkTolerance(tolerance);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  return { wavenumber, tolerance, onProgress };
}

/** Along x, y and z, for a shape that is an ellipsoid. */
export function semiAxesOf(shape: Shape): readonly number[] | undefined {
  if (shape.type === 'sphere') return [shape.radius, shape.radius, shape.radius];
  if (shape.type === 'spheroid') return [shape.equatorial, shape.equatorial, shape.polar];
  return shape.type === 'ellipsoid' || (shape.type === 'superellipsoid' && shape.e === 1 && shape.n === 1)
    ? shape.semiAxes
    : undefined;
}

export function checkProblem(options: AcousticScattererOptions, keys: readonly string[] = OPTION_KEYS): CheckedProblem {
  const shape = checkShape('shape', checkOptions('options', options, keys).shape);
  const material = checkMaterial(options.material);
  const [equatorial, other, polar] = semiAxesOf(shape) ?? [1, 2, 3];
  const round: Sphere | Spheroid =
    polar === equatorial ? { type: 'sphere', radius: polar } : { type: 'spheroid', polar, equatorial };
  const exact = equatorial === other ? round : undefined;
  if (material.type === 'shell' && exact?.type !== 'sphere')
    throw new InputError(`a shell must be a sphere; received a ${shape.type}`);
  return {
    shape,
    material,
    ...checkWave(options),
    exact,
    isInvisible: !hasContrast(material) || (material.type === 'fluid' && polar === 0),
  };
}

/** For the limits of small and faint bodies, which have no size of their own to keep to. */
export function checkLimitWavenumber(wavenumber: number, shape: Shape): number {
  checkLimit('wavenumber', checkPositive('wavenumber', wavenumber), 1e100);
  checkLimit('ka', wavenumber * bodyOf(shape).extent.circumscribed, ACOUSTIC_LIMITS.maxSphereKa);
  return wavenumber;
}
