import { type Complex, checkPoint, isList, type Point, requireAccuracy } from '@prolate/core';
import { bodyOf, checkDirection, checkPolarAngle, type Direction, type Shape } from '@prolate/geometry';
import { solveByNullField } from './general/null-field';
import { solutionOf } from './general/solution';
import { type Homogeneous, isLossy, type Material } from './material';
import { type AcousticScattererOptions, type CheckedProblem, checkProblem } from './options';
import { noScattering } from './plane-wave';
import type { Solution } from './solution';
import { solveSphere } from './sphere/solve';
import { solveSpheroid } from './spheroid/solve';
import { type TiltDistribution, tiltRule } from './tilt';

/** Areas, in the square of the unit of the shape. */
export interface CrossSections {
  readonly scattering: number;
  readonly absorption: number;
  readonly extinction: number;
}

/** A body that has been solved for one frequency, and is cheap to evaluate at any angle. The time factor is exp(−iωt). */
export interface AcousticScatterer {
  readonly shape: Shape;
  readonly material: Material;
  readonly wavenumber: number;
  /** The estimated error of an amplitude, against the largest amplitude of this body. */
  readonly error: number;
  /** f, a length: far away the scattered pressure is f·exp(ikr)/r. Both directions are those of travel. */
  amplitude(incident: Direction, scattered: Direction): Complex;
  /** 20·log₁₀|f| back towards the source, in dB re 1 m² for lengths in metres. θ = π/2 is broadside, and φ is 0. */
  targetStrength(theta: number): number;
  targetStrength(theta: ArrayLike<number>): Float64Array;
  /** 10·log₁₀ of the mean |f|² over a distribution of the angle of incidence. */
  averageTargetStrength(tilt: TiltDistribution): number;
  crossSections(incident: Direction): CrossSections;
  /**
   * The total pressure, for an incident wave of unit amplitude and zero phase at the origin. It is 0 inside a rigid
   * or pressure-release body. For a spheroid the first call solves a longer series than the far field needs. For
   * other shapes than that and the sphere, a point must lie outside the circumscribed sphere.
   */
  pressure(incident: Direction, point: Point): Complex;
  pressure(incident: Direction, points: readonly Point[]): Complex[];
}

/**
 * Solves the scattering of a plane sound wave by any shape. A sphere, a spheroid or a disc is solved by its exact
 * series, and the rest by the null-field method.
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
  const problem = checkProblem(options);
  const { shape, material, wavenumber, tolerance } = problem;
  const solution = solve(problem);
  problem.onProgress?.(1);
  const body = { shape, material, wavenumber, error: solution.error, ...observables(solution, material, wavenumber) };
  return requireAccuracy(body, tolerance, () => `the scattering at wavenumber ${wavenumber}`);
}

function solve(problem: CheckedProblem): Solution {
  const { shape, exact, wavenumber, tolerance } = problem;
  if (problem.isInvisible) return noScattering(wavenumber);
  if (exact?.type === 'sphere') return solveSphere(exact.radius, problem.material, wavenumber);
  // Only a sphere has got this far with a shell.
  const material = problem.material as Homogeneous;
  if (exact) return solveSpheroid(exact, material, wavenumber, problem);
  return solutionOf(
    solveByNullField(shape, material, wavenumber, problem),
    wavenumber,
    bodyOf(shape).extent.circumscribed,
    tolerance,
  );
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
    const points = Array.from(at, (point, i) => checkPoint(`points[${i}]`, point));
    const shells = points.map((point) => solution.shellOf?.(point) ?? 0);
    const pressures = new Array<Complex>(points.length);
    for (const i of [...points.keys()].sort((a, b) => shells[a] - shells[b])) {
      pressures[i] = solution.pressure(direction, points[i]);
    }
    return pressures;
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
      const turns = tilt.type === 'isotropic' ? 2 * (solution.azimuthalDegree ?? 0) + 1 : 1;
      for (let turn = 0; turn < turns; turn++) {
        solution.backscatter(angles, (2 * Math.PI * turn) / turns).forEach((f, i) => {
          power += weights[i] * f * f;
          total += weights[i];
        });
      }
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
