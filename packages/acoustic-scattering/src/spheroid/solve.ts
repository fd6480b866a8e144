import { type ProgressListener, requireAccuracy } from '@prolate/core';
import type { Spheroid } from '@prolate/geometry';
import type { Material } from '../material';
import type { Solution } from '../solution';
import { FarField } from './far-field';
import { NearField } from './near-field';
import { solveOrders } from './orders';
import { spheroidProblem } from './problem';
import { sphericalTMatrix } from './spherical-t-matrix';

/** The series fall faster than exponentially, so full precision costs little more than ten digits, and deep nulls need it. */
const DEFAULT_CUTOFF = 1e-14;
/** Many terms are left out, so each must lie this far below the tolerance. */
const CUTOFF_OVER_TOLERANCE = 1e-5;

export function solveSpheroid(
  shape: Spheroid,
  material: Material,
  wavenumber: number,
  tolerance: number | undefined,
  onProgress: ProgressListener | undefined,
): Solution {
  const problem = spheroidProblem(shape, material, wavenumber);
  const cutoff = tolerance === undefined ? DEFAULT_CUTOFF : Math.max(1e-16, tolerance * CUTOFF_OVER_TOLERANCE);
  const { orders, error } = sphericalTMatrix(solveOrders(problem, { field: 'far', cutoff }, onProgress));
  const far = new FarField(wavenumber, orders);
  let near: NearField | undefined;
  return {
    error,
    backscatterDegree: 2 * far.degree,
    amplitude: (incident, scattered) => far.amplitude(incident, scattered),
    backscatter: (thetas) => far.backscatter(thetas),
    scatteringCrossSection: (incident) => far.scatteringCrossSection(incident),
    pressure(incident, point) {
      near ??= new NearField(problem, cutoff);
      const result = { pressure: near.pressure(incident, point), error: near.error };
      return requireAccuracy(result, tolerance, () => 'the pressure').pressure;
    },
  };
}
