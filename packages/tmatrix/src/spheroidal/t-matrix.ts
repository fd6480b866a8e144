// T-matrices in spheroidal waves. They hold outside a spheroid around the particle, where spherical ones need a sphere.

import { checkInteger, checkLimit, checkOptions, checkPositive, describeValue, InputError } from '@prolate/core';
import { checkShape, type Sphere, type Spheroid } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import { type Block, classesOf, leadingBlocks } from '../matrix/blocks';
import { checkAnyTMatrix, checkTMatrix } from '../matrix/check';
import { denseTMatrix } from '../matrix/elements';
import { blocksOf } from '../matrix/from-dense';
import { changeFrom, norm } from '../matrix/norms';
import type { TMatrix } from '../matrix/t-matrix';
import { type Light, mediumWavenumber } from '../particle/light';
import { besselCutoff } from '../solver/truncation';
import { BasisChange, convertBlocks } from './conversion';
import { type Axes, SpheroidalWaves } from './waves';

/** The waves are numbered as the spherical ones are, and become them as the surface grows round. */
export interface SpheroidalTMatrix extends Omit<TMatrix, 'basis' | 'elements'> {
  readonly basis: 'spheroidal';
  /** It encloses the particle, and its foci are those of the waves. */
  readonly surface: Spheroid;
  readonly elements: { readonly type: 'blocks'; readonly blocks: readonly Block[] };
}

export function checkSurface(name: string, given: Sphere | Spheroid): Spheroid {
  const shape = checkShape(name, given);
  if (shape.type === 'sphere') return { type: 'spheroid', polar: shape.radius, equatorial: shape.radius };
  if (shape.type !== 'spheroid')
    throw new InputError(`${name} must be a sphere or a spheroid; received ${describeValue(given)}`);
  checkPositive(`${name}.polar`, shape.polar);
  return shape;
}

export function axesOf({ polar, equatorial }: Spheroid, light: Light): Axes {
  return { polar: mediumWavenumber(light) * polar, equatorial: mediumWavenumber(light) * equatorial };
}

/** Waves that are this faint on the particle are left out of the far field. */
const NEGLIGIBLE = 1e-15;

function lossOf(part: readonly Block[], whole: readonly Block[], { isLossless }: Pick<TMatrix, 'isLossless'>): number {
  return norm(whole) === 0 ? 0 : changeFrom(part, whole, !isLossless);
}

function converted(
  t: TMatrix | SpheroidalTMatrix,
  blocks: readonly Block[],
  surface: Spheroid,
  degree: number,
): Block[] {
  const isSpherical = t.basis === 'spherical';
  const own = checkLimit(
    'the degree of the spheroidal waves',
    isSpherical ? degree : t.degree,
    TMATRIX_LIMITS.maxSpheroidalDegree,
  );
  const orders = Math.min(degree, t.degree);
  const change = new BasisChange(new SpheroidalWaves(axesOf(surface, t), own, orders), isSpherical ? t.degree : degree);
  return convertBlocks(blocks, classesOf(t.symmetry, degree, orders), change, isSpherical ? 'spheroidal' : 'spherical');
}

/** For the observables, and for storing. By default the degree is the one that the far field needs. */
export function toSphericalBasis(t: SpheroidalTMatrix, options: { readonly degree?: number } = {}): TMatrix {
  if (checkAnyTMatrix('t', t).basis !== 'spheroidal')
    throw new InputError(`t must be a T-matrix in spheroidal waves; received ${describeValue(t)}`);
  const { surface, ...rest } = t;
  const size = checkLimit('the size parameter', mediumWavenumber(t) * t.radius, TMATRIX_LIMITS.maxDegree);
  const full = besselCutoff(size, NEGLIGIBLE);
  const degree = checkLimit(
    'degree',
    checkInteger('degree', checkOptions('options', options, ['degree']).degree ?? full, 1),
    TMATRIX_LIMITS.maxDegree,
  );
  const whole = converted(t, t.elements.blocks, surface, Math.max(degree, full));
  const blocks = leadingBlocks(whole, degree);
  return {
    ...rest,
    basis: 'spherical',
    degree,
    error: Math.max(t.error, lossOf(blocks, whole, t)),
    elements: { type: 'blocks', blocks },
  };
}

/**
 * The surface must enclose the particle, which is not checked. The high degrees of the result, which count only close
 * to it, magnify the errors of the matrix by up to 2^degree.
 */
export function toSpheroidalBasis(
  t: TMatrix,
  options: { readonly surface: Spheroid; readonly degree?: number },
): SpheroidalTMatrix {
  const { elements, symmetry } = checkTMatrix('t', t);
  const surface = checkSurface('surface', checkOptions('options', options, ['surface', 'degree']).surface);
  const degree = checkInteger('degree', options.degree ?? t.degree, 1);
  const blocks = elements.type === 'blocks' ? elements.blocks : blocksOf(denseTMatrix(t), symmetry);
  const radius = Math.min(t.radius, Math.max(surface.polar, surface.equatorial));
  const result = {
    ...t,
    basis: 'spheroidal',
    surface,
    degree,
    radius,
    elements: { type: 'blocks', blocks: converted(t, blocks, surface, degree) },
  } as const;
  const back = converted(result, result.elements.blocks, surface, t.degree);
  return { ...result, error: Math.max(t.error, lossOf(back, blocks, t)) };
}
