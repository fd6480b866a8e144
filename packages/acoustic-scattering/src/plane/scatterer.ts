// Infinite cylinders along z, in a wave that travels across them.

import {
  attainable,
  type Complex,
  checkChoice,
  checkLimit,
  checkNumber,
  checkOptions,
  InputError,
  modulus,
  requireAccuracy,
} from '@prolate/core';
import { ACOUSTIC_LIMITS } from '../limits';
import { checkHomogeneous, type Homogeneous, hasContrast, interiorWavenumber, isLossy } from '../material';
import { checkWave, type WaveOptions } from '../options';
import type { CrossSections } from '../scatterer';
import { lastDegree } from '../solution';
import { type AcousticTMatrix, classesOf, scatter } from '../t-matrix/blocks';
import { nullFieldBlocks } from '../t-matrix/null-field';
import { patternOf, powerOf } from '../t-matrix/pattern';
import { degreeOf, type Goal, type Refined, refine, type Step } from '../t-matrix/refine';
import { type Contour, type Curve, checkContour, curveOf } from './contour';
import { byIntegralEquation } from './integral-equation';
import { stripBlocks } from './strip';
import { cylinderRun, nodeAt, planeWavesUpTo, towards } from './waves';

const METHODS = ['null-field', 'integral-equation'] as const;
type Method = (typeof METHODS)[number];

export interface Scatterer2dOptions extends WaveOptions {
  readonly contour: Contour;
  readonly material: Homogeneous;
  /** By default the null-field method is tried first. A strip has only the integral equation. */
  readonly method?: Method;
}

/** Angles are those of travel, from the x axis towards y. */
export interface Scatterer2d {
  readonly tMatrix: AcousticTMatrix;
  readonly error: number;
  /** f, a pure number: far away the scattered pressure is f·√(2/(iπkr))·exp(ikr). */
  amplitude(incident: number, scattered: number): Complex;
  /** The cross sections of a unit length, which are lengths. */
  widths(incident: number): CrossSections;
}

const DEFAULT_AIM = 1e-10;
const MOST_UNKNOWNS = 2400;
/** The far field of a wave counts in its first power, as a near field does. */
const DIGITS = 32;

const evenAbove = (x: number): number => 2 * Math.ceil(x / 2);

function* nullFieldSteps(curve: Curve, material: Homogeneous, index: number): Generator<Step> {
  const [problem, reach] = [
    { run: cylinderRun, material, ...curve, isQuadric: curve.isEllipse },
    index * curve.circumscribed,
  ];
  for (
    let degree = Math.ceil(reach + 2 * Math.cbrt(reach) + 2);
    degree <= ACOUSTIC_LIMITS.maxDegree;
    degree += evenAbove(Math.max(curve.order + 1, degree / 8))
  ) {
    const classes = classesOf(planeWavesUpTo(degree), ({ n, isSine }) =>
      curve.isEllipse ? 2 * (n & 1) + Number(isSine) : 0,
    );
    const count = evenAbove(
      Math.min(2e4, (2 * degree + 4 * curve.order + 30) * (1 + curve.greatestSpeed / curve.inscribed)),
    );
    const run = () => {
      const points = curve.sample(count);
      return nullFieldBlocks(problem, degree, classes, count, (i) => nodeAt(points[i]));
    };
    yield { cost: 16 * count * degree * (degree + 200), run };
  }
}

function* integralSteps(curve: Curve, material: Homogeneous, index: number): Generator<Step> {
  const [degree, fields] = [lastDegree(curve.circumscribed, DIGITS), material.type === 'fluid' ? 2 : 1];
  for (
    let count = evenAbove(4 * index * curve.greatestSpeed + 2 * curve.order + 24);
    fields * count <= MOST_UNKNOWNS;
    count = evenAbove(1.4 * count)
  ) {
    const own = count;
    yield { cost: 4 * (fields * count) ** 3, run: () => byIntegralEquation(curve, material, degree, own) };
  }
}

function solve(
  contour: Contour,
  material: Homogeneous,
  wavenumber: number,
  goal: Goal,
  method?: Method,
): Refined & { method: Method } {
  if (contour.type === 'strip') {
    if (method === 'null-field') throw new InputError('method "null-field" does not take a strip, which has no inside');
    const size = checkLimit(
      'ka',
      wavenumber * contour.halfWidth,
      ACOUSTIC_LIMITS.maxNullFieldKa,
      ACOUSTIC_LIMITS.minNullFieldKa,
    );
    const steps = [0, 16]
      .map((more) => evenAbove(2.5 * size + 40 + more))
      .map((count) => ({
        cost: count ** 3,
        run: () => stripBlocks(size, material.type === 'rigid', lastDegree(size, DIGITS), count),
      }));
    return { ...refine(goal, steps), method: 'integral-equation' };
  }
  const curve = curveOf(contour, wavenumber);
  const index = material.type === 'fluid' ? Math.max(1, modulus(interiorWavenumber(material, 1))) : 1;
  checkLimit('the interior ka', index * curve.circumscribed, ACOUSTIC_LIMITS.maxNullFieldKa);
  const by = (own: Method) => ({
    ...refine(goal, (own === 'null-field' ? nullFieldSteps : integralSteps)(curve, material, index)),
    method: own,
  });
  const first = by(method ?? 'null-field');
  if (method !== undefined || first.error <= goal.aim) return first;
  const second = by('integral-equation');
  return second.error < first.error ? second : first;
}

/** @throws ConvergenceError, which holds the body, if `error` exceeds the tolerance, or 1e-2 when there is none. */
export function acousticScatterer2d(options: Scatterer2dOptions): Scatterer2d {
  checkOptions('options', options, ['contour', 'material', 'wavenumber', 'tolerance', 'onProgress', 'method']);
  const [contour, material, { wavenumber, tolerance, onProgress }] = [
    checkContour(options.contour),
    checkHomogeneous(options.material),
    checkWave(options),
  ];
  const wanted = options.method === undefined ? undefined : checkChoice('method', options.method, METHODS);
  let done = 0;
  const report = (fraction: number): void => {
    done = Math.max(done, fraction);
    onProgress?.(done);
  };
  const isInvisible = !hasContrast(material) || (contour.type === 'strip' && material.type === 'fluid');
  const { blocks, error, method } = isInvisible
    ? { blocks: [], error: 0, method: wanted ?? 'null-field' }
    : solve(
        contour,
        material,
        wavenumber,
        {
          aim: attainable(tolerance) ?? DEFAULT_AIM,
          isDemanded: attainable(tolerance) !== undefined,
          onProgress: report,
        },
        wanted,
      );
  report(1);

  const scatteredBy = (incident: number) => scatter(blocks, towards(checkNumber('incident', incident)));
  const body: Scatterer2d = {
    tMatrix: { wavenumber, method, degree: degreeOf(blocks), error, isLossless: !isLossy(material), blocks },
    error,
    amplitude: (incident, scattered) => patternOf(scatteredBy(incident), towards(checkNumber('scattered', scattered))),
    widths(incident) {
      const waves = scatteredBy(incident);
      const scattering = (4 * powerOf(waves)) / wavenumber;
      const extinction = Math.max(
        scattering,
        isLossy(material) ? (-4 * patternOf(waves, towards(incident)).re) / wavenumber : 0,
      );
      return { scattering, absorption: extinction - scattering, extinction };
    },
  };
  return requireAccuracy(body, tolerance, () => `the scattering at wavenumber ${wavenumber}`);
}
