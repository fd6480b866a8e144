// The tests of Doicu and Mishchenko 2020, section 2 and appendix 1, on the order m = 1 and in double precision.
//
// They show where the plain null-field scheme converges, and where rounding overtakes it. The condition number grows
// without bound even while T is accurate, so it is no estimate of the error.

import {
  checkChoice,
  checkInteger,
  checkLimit,
  checkNumbers,
  checkOptions,
  checkTolerance,
  complex,
  InputError,
  modulus,
} from '@prolate/core';
import type { Shape } from '@prolate/geometry';
import { type ComplexMatrix, matrixProduct, singularValues } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import { relative } from '../matrix/norms';
import { amplitudeMatrix } from '../observables/amplitude';
import { checkLight, LIGHT_KEYS, type LightOptions } from '../particle/light';
import type { RefractiveIndex } from '../particle/material';
import { checkParticle } from '../particle/particle';
import { finishBlocks, toTMatrix } from '../solve';
import { besselCutoff } from '../solver/truncation';
import { trialIndex, trialSide } from '../surface/pairing';
import { layOutSources, SOURCE_FAMILIES, type SourceFamily } from '../surface/source-layout';
import { meridianNodes, SourceSystem, sourceTraces } from '../surface/source-system';

export interface StabilityOptions extends LightOptions {
  /** A body of revolution. */
  readonly shape: Shape;
  readonly refractiveIndex: RefractiveIndex;
  /** The truncations N to try, in rising order: the degree of localized sources, or the number of distributed ones. */
  readonly degrees: ArrayLike<number>;
  /** The default is 'localized-sources', which is Waterman's scheme. */
  readonly method?: SourceFamily;
  /** For the ten-angle test. The default is 1e-2. */
  readonly tolerance?: number;
}

/** The least and the largest of some values. */
export type Extremes = readonly [least: number, largest: number];

export interface StabilityStep {
  readonly degree: number;
  /** κ(Q). */
  readonly conditionNumber: number;
  /** log₁₀ of the bound (2/|det Q|)·(‖Q‖²/2N)^N on it. */
  readonly log10ConditionBound: number;
  /** The singular values of Q (their eq. 91). */
  readonly singularValues: Extremes;
  /** The eigenvalues of the Gram matrices of the outgoing (eq. 84) and the interior (eq. 91) sources on the surface. */
  readonly outgoingGram: Extremes;
  readonly interiorGram: Extremes;
  /**
   * The test of Barber and Hill: the largest relative change, since the step before, of the differential cross section
   * at ten angles for incidence along the axis. It is Infinity for the first step.
   */
  readonly change: number;
}

export interface StabilityStudy {
  readonly steps: StabilityStep[];
  /** N_conv, the first degree at which the test is passed. */
  readonly convergedDegree: number | undefined;
  /** N_instab, the first one after that at which it fails again. */
  readonly unstableDegree: number | undefined;
}

const MAX_DEGREE = 120;
const ANGLES = /* @__PURE__ */ Array.from({ length: 10 }, (_, i) => (i * Math.PI) / 9);

function boundsOf(values: Float64Array): Extremes {
  return [values[values.length - 1], values[0]];
}

function gramBounds(traces: ComplexMatrix): Extremes {
  return boundsOf(singularValues(traces).map((value) => value * value));
}

function log10Bound(values: Float64Array): number {
  const meanSquare = values.reduce((sum, value) => sum + (value / values[0]) ** 2, 0) / values.length;
  return values.reduce((sum, value) => sum + Math.log10(meanSquare) / 2 - Math.log10(value / values[0]), Math.log10(2));
}

/** Solves one particle at several truncations, and reports how the null-field scheme fares. */
export function stabilityStudy(options: StabilityOptions): StabilityStudy {
  const {
    shape,
    refractiveIndex,
    method = 'localized-sources',
    tolerance = 1e-2,
  } = checkOptions('options', options, ['shape', 'refractiveIndex', 'degrees', 'method', 'tolerance', ...LIGHT_KEYS]);
  const light = checkLight(options);
  const particle = checkParticle({ shape, refractiveIndex }, light);
  const [{ body, index }] = particle.layers;
  if (body.generatrix === undefined || typeof index === 'function')
    throw new InputError('the study needs a homogeneous body of revolution');
  checkChoice('method', method, SOURCE_FAMILIES);
  checkTolerance(tolerance);
  const x = checkLimit('the size parameter', body.extent.circumscribed, TMATRIX_LIMITS.maxSizeParameter);
  const degrees = Array.from(checkNumbers('degrees', options.degrees), (degree, i) =>
    checkLimit(
      `degrees[${i}]`,
      checkInteger(`degrees[${i}]`, degree, i > 0 ? options.degrees[i - 1] + 1 : 1),
      MAX_DEGREE,
    ),
  );

  let before: number[] = [];
  const steps = degrees.map((degree): StabilityStep => {
    const sources = layOutSources(method, body, degree, 1);
    const nodes = meridianNodes({ body, index }, degree + x, 9);
    const inner = trialIndex(index, x);
    const [outgoing, interior] = [
      sourceTraces(sources, 1, 'outgoing', complex(1), nodes, true),
      sourceTraces(sources, 1, 'regular', inner, nodes, false),
    ];
    const values = singularValues(matrixProduct(outgoing, trialSide(interior, inner, index === 'perfect-conductor')));

    const last = method === 'localized-sources' ? degree : besselCutoff(x, 1e-10);
    const blocks = new SourceSystem({ body, index }, 1, last, sources, nodes).transition();
    const t = toTMatrix(particle, light, finishBlocks(particle, { blocks, degree: last, error: 0 }, method));
    const pattern = ANGLES.map((theta) => {
      const { s11, s22 } = amplitudeMatrix(t, { incident: { theta: 0, phi: 0 }, scattered: { theta, phi: 0 } });
      return modulus(s11) ** 2 + modulus(s22) ** 2;
    });
    const change = Math.max(...pattern.map((value, i) => relative(Math.abs(value - before[i]), value)));
    before = pattern;
    return {
      degree,
      conditionNumber: values[0] / values[values.length - 1],
      log10ConditionBound: log10Bound(values),
      singularValues: boundsOf(values),
      outgoingGram: gramBounds(outgoing),
      interiorGram: gramBounds(interior),
      change,
    };
  });
  const converged = steps.findIndex(({ change }) => change <= tolerance);
  return {
    steps,
    convergedDegree: steps[converged]?.degree,
    unstableDegree: converged < 0 ? undefined : steps.slice(converged).find(({ change }) => change > tolerance)?.degree,
  };
}
