import { lazy, requireAccuracy } from '@prolate/core';
import type { Spheroid } from '@prolate/geometry';
import type { Homogeneous } from '../material';
import type { WaveOptions } from '../options';
import type { Solution } from '../solution';
import { FarField } from './far-field';
import { NearField } from './near-field';
import { solveOrders } from './orders';
import { spheroidProblem } from './problem';
import { type SphericalTMatrix, sphericalTMatrix } from './spherical-t-matrix';

/** The series fall faster than exponentially, so full precision costs little more than ten digits, and deep nulls need it. */
const DEFAULT_CUTOFF = 1e-14;
/** Many terms are left out, so each must lie this far below the tolerance. */
const CUTOFF_OVER_TOLERANCE = 1e-5;

const cutoffFor = (tolerance: number | undefined): number =>
  tolerance === undefined ? DEFAULT_CUTOFF : Math.max(1e-16, tolerance * CUTOFF_OVER_TOLERANCE);

type Request = Omit<WaveOptions, 'wavenumber'>;

export function spheroidTMatrix(
  shape: Spheroid,
  material: Homogeneous,
  wavenumber: number,
  { tolerance, onProgress }: Request,
): SphericalTMatrix {
  return sphericalTMatrix(
    solveOrders(
      spheroidProblem(shape, material, wavenumber),
      { field: 'far', cutoff: cutoffFor(tolerance) },
      onProgress,
    ),
  );
}

export function solveSpheroid(shape: Spheroid, material: Homogeneous, wavenumber: number, request: Request): Solution {
  const { tolerance } = request;
  const { orders, error } = spheroidTMatrix(shape, material, wavenumber, request);
  const far = new FarField(wavenumber, orders);
  const near = lazy(() => new NearField(spheroidProblem(shape, material, wavenumber), cutoffFor(tolerance)));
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
