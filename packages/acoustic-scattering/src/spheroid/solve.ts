import { lazy, requireAccuracy } from '@prolate/core';
import type { Spheroid } from '@prolate/geometry';
import type { Homogeneous } from '../material';
import type { WaveOptions } from '../options';
import type { Solution } from '../solution';
import { FarField } from './far-field';
import { NearField } from './near-field';
import { solveOrders } from './orders';
import { type Problem, spheroidProblem } from './problem';
import { type SphericalTMatrix, sphericalTMatrix } from './spherical-t-matrix';
import type { Goal } from './truncation';

/** The series fall faster than exponentially, so full precision costs little more than ten digits, and deep nulls need it. */
const DEFAULT_CUTOFF = 1e-14;
/** Each term that is left out must lie this far below the tolerance, since a fluid may resonate in one. */
const CUTOFF_OVER_TOLERANCE = 1e-5;
/** Otherwise each order leaves out about this many. */
const TERMS_IN_AN_ORDER = 30;

function goalFor({ material, equatorialSize }: Problem, field: Goal['field'], tolerance: number | undefined): Goal {
  if (tolerance === undefined) return { field, cutoff: DEFAULT_CUTOFF };
  const isPlain = material.type !== 'fluid' && field === 'far';
  const share = isPlain ? 1 / (TERMS_IN_AN_ORDER * (equatorialSize + 10)) : CUTOFF_OVER_TOLERANCE;
  return { field, cutoff: Math.max(1e-16, tolerance * share) };
}

type Request = Omit<WaveOptions, 'wavenumber'>;

export function spheroidTMatrix(
  shape: Spheroid,
  material: Homogeneous,
  wavenumber: number,
  { tolerance, onProgress }: Request,
): SphericalTMatrix {
  const problem = spheroidProblem(shape, material, wavenumber);
  return sphericalTMatrix(solveOrders(problem, goalFor(problem, 'far', tolerance), onProgress));
}

export function solveSpheroid(shape: Spheroid, material: Homogeneous, wavenumber: number, request: Request): Solution {
  const { tolerance } = request;
  const { orders, error } = spheroidTMatrix(shape, material, wavenumber, request);
  const far = new FarField(wavenumber, orders);
  const near = lazy(() => {
    const problem = spheroidProblem(shape, material, wavenumber);
    return new NearField(problem, goalFor(problem, 'near', tolerance).cutoff);
  });
  return {
    error,
    backscatterDegree: 2 * far.degree,
    amplitude: (incident, scattered) => far.amplitude(incident, scattered),
    backscatter: (thetas) => far.backscatter(thetas),
    scatteringCrossSection: (incident) => far.scatteringCrossSection(incident),
    shellOf: (point) => near().shellOf(point),
    pressure(incident, point) {
      const result = { pressure: near().pressure(incident, point), error: near().error };
      return requireAccuracy(result, tolerance, () => 'the pressure').pressure;
    },
  };
}
