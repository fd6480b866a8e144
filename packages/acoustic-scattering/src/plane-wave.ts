import { type Complex, complex, type Point, phasor } from '@prolate/core';
import { type Direction, dot, unitVector } from '@prolate/geometry';
import type { Solution } from './solution';

/** The incident pressure, of unit amplitude and zero phase at the origin. */
export function planeWave(wavenumber: number, incident: Direction, point: Point): Complex {
  return phasor(wavenumber * dot(unitVector(incident), point));
}

export function noScattering(wavenumber: number): Solution {
  return {
    error: 0,
    backscatterDegree: 0,
    amplitude: () => complex(0),
    backscatter: (thetas) => new Float64Array(thetas.length),
    scatteringCrossSection: () => 0,
    pressure: (incident, point) => planeWave(wavenumber, incident, point),
  };
}
