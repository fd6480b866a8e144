import {
  type Complex,
  checkFunction,
  checkNumber,
  checkOptions,
  checkPoint,
  checkPositive,
  isList,
  type Point,
  type ProgressListener,
  requireAccuracy,
} from '@prolate/core';
import {
  checkDirection,
  checkPolarAngle,
  checkShape,
  type Direction,
  type Sphere,
  type Spheroid,
} from '@prolate/geometry';
import { checkMaterial, isLossy, type Material } from './material';
import { noScattering } from './plane-wave';
import type { Solution } from './solution';
import { solveSphere } from './sphere/solve';
import { solveSpheroid } from './spheroid/solve';
import { type TiltDistribution, tiltRule } from './tilt';

export interface AcousticScattererOptions {
  readonly shape: Sphere | Spheroid;
  readonly material: Material;
  /** In the surrounding medium, in the inverse of the unit of the shape. */
  readonly wavenumber: number;
  /** The largest acceptable `error`. Without it the solver aims at full precision and reports what it reached. */
  readonly tolerance?: number;
  readonly onProgress?: ProgressListener;
}

/** Areas, in the square of the unit of the shape. */
export interface CrossSections {
  readonly scattering: number;
  readonly absorption: number;
  readonly extinction: number;
}

/** A body that has been solved for one frequency, and is cheap to evaluate at any angle. The time factor is exp(−iωt). */
export interface AcousticScatterer {
  readonly shape: Sphere | Spheroid;
  readonly material: Material;
  readonly wavenumber: number;
  /** The estimated error of an amplitude, against the largest amplitude of this body. */
  readonly error: number;
  /** f, a length: far away the scattered pressure is f·exp(ikr)/r. Both directions are those of travel. */
  amplitude(incident: Direction, scattered: Direction): Complex;
  /** 20·log₁₀|f| back towards the source, in dB re 1 m² for lengths in metres. θ = π/2 is broadside. */
  targetStrength(theta: number): number;
  targetStrength(theta: ArrayLike<number>): Float64Array;
  /** 10·log₁₀ of the mean |f|² over a distribution of the angle of incidence. */
  averageTargetStrength(tilt: TiltDistribution): number;
  crossSections(incident: Direction): CrossSections;
  /**
   * The total pressure, for an incident wave of unit amplitude and zero phase at the origin. It is 0 inside a rigid
   * or pressure-release body. For a spheroid the first call solves a longer series than the far field needs.
   */
  pressure(incident: Direction, point: Point): Complex;
  pressure(incident: Direction, points: readonly Point[]): Complex[];
}

/**
 * Solves the scattering of a plane sound wave by a sphere, a spheroid or a disc, by its exact series.
 *
 * @example
 * const body = acousticScatterer({
 *   shape: { type: 'spheroid', polar: 0.07, equatorial: 0.01 },
 *   material: { type: 'rigid' },
 *   wavenumber: (2 * Math.PI * 38e3) / 1477.3,
 * });
 * body.targetStrength(Math.PI / 2); // −30.0699…
 *
 * @throws InputError, LimitError
 * @throws ConvergenceError, which holds the body, if `error` exceeds the tolerance, or 1e-2 when there is none.
 */
export function acousticScatterer(options: AcousticScattererOptions): AcousticScatterer {
  const { tolerance, onProgress } = checkOptions('options', options, [
    'shape',
    'material',
    'wavenumber',
    'tolerance',
    'onProgress',
  ]);
  const shape = checkShape('shape', options.shape, ['sphere', 'spheroid']);
  const material = checkMaterial(options.material);
  const wavenumber = checkPositive('wavenumber', options.wavenumber);
  if (tolerance !== undefined) checkNumber('tolerance', checkPositive('tolerance', tolerance), 0, 1);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);

  const solution = solve(shape, material, wavenumber, tolerance, onProgress);
  onProgress?.(1);
  const body = { shape, material, wavenumber, error: solution.error, ...observables(solution, material, wavenumber) };
  return requireAccuracy(body, tolerance, () => `the scattering at wavenumber ${wavenumber}`);
}

function solve(
  shape: Sphere | Spheroid,
  material: Material,
  wavenumber: number,
  tolerance?: number,
  onProgress?: ProgressListener,
): Solution {
  if (material.type === 'fluid') {
    const hasContrast = material.densityRatio !== 1 || material.speedRatio !== 1 || isLossy(material);
    if (!hasContrast || (shape.type === 'spheroid' && shape.polar === 0)) return noScattering(wavenumber);
  }
  if (shape.type === 'sphere') return solveSphere(shape.radius, material, wavenumber);
  if (shape.polar === shape.equatorial) return solveSphere(shape.polar, material, wavenumber);
  return solveSpheroid(shape, material, wavenumber, tolerance, onProgress);
}

function observables(
  solution: Solution,
  material: Material,
  wavenumber: number,
): Omit<AcousticScatterer, 'shape' | 'material' | 'wavenumber' | 'error'> {
  function targetStrength(theta: number): number;
  function targetStrength(theta: ArrayLike<number>): Float64Array;
  function targetStrength(theta: number | ArrayLike<number>): number | Float64Array {
    const decibels = (thetas: Float64Array): Float64Array =>
      solution.backscatter(thetas).map((f) => 20 * Math.log10(f));
    if (!isList(theta)) return decibels(Float64Array.of(checkPolarAngle('theta', theta)))[0];
    return decibels(Float64Array.from(theta, (angle, i) => checkPolarAngle(`theta[${i}]`, angle)));
  }

  function pressure(incident: Direction, point: Point): Complex;
  function pressure(incident: Direction, points: readonly Point[]): Complex[];
  function pressure(incident: Direction, at: Point | readonly Point[]): Complex | Complex[] {
    const direction = checkDirection('incident', incident);
    if (!Array.isArray(at) || !Array.isArray(at[0])) return solution.pressure(direction, checkPoint('point', at));
    return at.map((point, i) => checkPoint(`points[${i}]`, point)).map((point) => solution.pressure(direction, point));
  }

  return {
    targetStrength,
    pressure,
    amplitude: (incident, scattered) =>
      solution.amplitude(checkDirection('incident', incident), checkDirection('scattered', scattered)),
    averageTargetStrength(tilt) {
      const { angles, weights } = tiltRule(tilt, 2 * solution.backscatterDegree);
      let power = 0;
      let total = 0;
      solution.backscatter(angles).forEach((f, i) => {
        power += weights[i] * f * f;
        total += weights[i];
      });
      return 10 * Math.log10(power / total);
    },
    crossSections(incident) {
      const direction = checkDirection('incident', incident);
      const scattering = solution.scatteringCrossSection(direction);
      // The optical theorem. With no loss it would only return the scattering with more rounding.
      const removed = isLossy(material) ? (4 * Math.PI * solution.amplitude(direction, direction).im) / wavenumber : 0;
      const extinction = Math.max(scattering, removed);
      return { scattering, absorption: extinction - scattering, extinction };
    },
  };
}
