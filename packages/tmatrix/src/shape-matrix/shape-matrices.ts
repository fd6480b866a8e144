import { type Complex, checkInteger, checkLimit, checkOptions, checkPositive, InputError, scale } from '@prolate/core';
import { bodyOf, checkShape, type Shape, scaleShape } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import type { TMatrix } from '../matrix/t-matrix';
import { checkLight, LIGHT_KEYS, type LightOptions } from '../particle/light';
import { checkIndex } from '../particle/material';
import { checkParticle, scaledBody } from '../particle/particle';
import { defaultAim, deliver, finishBlocks, isInvisible, solveParticle, toTMatrix } from '../solve';
import { ACCURACY_KEYS, type AccuracyOptions, checkGoal } from '../solver/accuracy';
import { Moments } from './moments';
import { ProductSeries } from './series';
import { checkReach, solveWithMoments, sumSeries } from './solve';

export interface ShapeMatrixOptions extends LightOptions, AccuracyOptions {
  readonly refractiveIndex: number | Complex;
  /** Multiplies every length of the shape. The default is 1. */
  readonly scale?: number;
}

export interface SplitIntegralOptions {
  readonly m: number;
  readonly n: number;
  readonly k: number;
  /** The medium's wavenumber times the largest radius. */
  readonly sizeParameter: number;
  readonly relativeIndex: number | Complex;
}

/** The integrals of one shape, from which T follows for any size, wavelength and index without quadrature. */
export interface ShapeMatrices {
  readonly shape: Shape;
  readonly degree: number;
  tMatrix(options: ShapeMatrixOptions): TMatrix;
  /**
   * K¹ = m∫χ_n(x)·ψ_k′(sx)·p_n·p_k·dx/dθ dθ, split into its terms with negative powers of the radius and the others:
   * K⁻ and K⁺ of Doicu and Mishchenko 2020, eqs. 115 and 119.
   */
  splitIntegral(options: SplitIntegralOptions): { negative: Complex; positive: Complex };
}

/** Below this the error of a solution cannot be judged against lower degrees. */
const LEAST_DEGREE = 6;

/** Prepares a sweep over the size and the index of one body of revolution. */
export function shapeMatrices(options: { readonly shape: Shape; readonly degree: number }): ShapeMatrices {
  const shape = checkShape('shape', checkOptions('options', options, ['shape', 'degree']).shape);
  const degree = checkLimit(
    'degree',
    checkInteger('degree', options.degree, LEAST_DEGREE),
    TMATRIX_LIMITS.maxShapeMatrixDegree,
  );
  const unit = scaledBody('shape', shape, 1 / bodyOf(shape).extent.circumscribed);
  if (unit.generatrix === undefined)
    throw new InputError(`shape must be a body of revolution; a ${shape.type} like this one is not`);
  checkLimit('the aspect ratio', 1 / unit.extent.inscribed, TMATRIX_LIMITS.maxAspectRatio);
  const moments = new Moments(unit, unit.generatrix, degree);

  return {
    shape,
    degree,
    tMatrix(given) {
      const { refractiveIndex, scale: factor = 1 } = checkOptions('options', given, [
        'refractiveIndex',
        'scale',
        ...LIGHT_KEYS,
        ...ACCURACY_KEYS,
      ]);
      const light = checkLight(given);
      const index = checkIndex('refractiveIndex', refractiveIndex, light.mediumIndex);
      const particle = checkParticle(
        { shape: scaleShape(shape, checkPositive('scale', factor)), refractiveIndex },
        light,
      );
      const goal = checkGoal(given, defaultAim(particle));
      const solved = isInvisible(particle)
        ? solveParticle(particle, goal, 'shape-matrix', degree)
        : finishBlocks(
            particle,
            solveWithMoments({ ...goal, body: particle.body, isLossy: particle.isLossy, index }, moments, degree),
            'shape-matrix',
          );
      goal.onProgress(1);
      return deliver(toTMatrix(particle, light, solved), solved, given.tolerance);
    },
    splitIntegral(given) {
      const { m, n, k, sizeParameter, relativeIndex } = checkOptions('options', given, [
        'm',
        'n',
        'k',
        'sizeParameter',
        'relativeIndex',
      ]);
      checkInteger('m', m, 0, Math.min(checkInteger('n', n, 1, degree), checkInteger('k', k, 1, degree)));
      const index = checkIndex('relativeIndex', relativeIndex, 1);
      checkLimit(
        'sizeParameter',
        checkPositive('sizeParameter', sizeParameter),
        Infinity,
        TMATRIX_LIMITS.minSizeParameter,
      );
      checkReach(sizeParameter, index);
      const { inner } = new ProductSeries(sizeParameter, index, degree).products(n, k, false);
      const part = (weightOf: (e: number) => number): Complex =>
        scale(sumSeries(inner, 1, moments, moments.omega(m, n, k), weightOf), m * sizeParameter);
      return { negative: part((e) => (e <= 0 ? 1 : 0)), positive: part((e) => (e > 0 ? 1 : 0)) };
    },
  };
}
