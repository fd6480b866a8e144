// The fields of a body that is known by its T-matrix. With Y the real harmonics and b = T·iⁿ·Y(incident),
//
//   f = (4π/ik)·Σ (−i)ⁿ·b·Y(scattered),   p_scattered = 4π·Σ b·h_n(kr)·Y.

import {
  add,
  type Complex,
  complex,
  InputError,
  modulus,
  multiplyScaled,
  type Point,
  requireAccuracy,
  scale,
  scaledComplex,
  subtract,
  timesPowerOfI,
  unscale,
} from '@prolate/core';
import { unitVector } from '@prolate/geometry';
import { sphericalHankel1RunScaled } from '@prolate/special-functions';
import { planeWave } from '../plane-wave';
import type { Solution } from '../solution';
import { scatter, type WaveBlock } from '../t-matrix/blocks';
import { patternOf, powerOf } from '../t-matrix/pattern';
import { degreeOf, type Refined } from '../t-matrix/refine';
import { Harmonics } from './harmonics';

/** @param radius that of the circumscribed sphere, within which the series does not hold. */
export function solutionOf(
  { blocks, coarser, error }: Refined,
  wavenumber: number,
  radius: number,
  tolerance?: number,
): Solution {
  const degree = degreeOf(blocks);
  const harmonics = new Harmonics(degree);
  const amplitude = (incident: Point, scattered: Point): Complex =>
    timesPowerOfI(
      scale(
        patternOf(scatter(blocks, harmonics.towards(incident)), harmonics.towards(scattered)),
        (4 * Math.PI) / wavenumber,
      ),
      -1,
    );

  return {
    error,
    backscatterDegree: 2 * degree,
    azimuthalDegree:
      2 *
      blocks.reduce(
        (most, { waves }) => waves.reduce((own, { m }) => Math.max(own, m === waves[0].m ? 0 : m), most),
        0,
      ),
    amplitude: (incident, scattered) => amplitude(unitVector(incident), unitVector(scattered)),
    backscatter: (thetas, phi = 0) =>
      thetas.map((theta) => {
        const [x, y, z] = unitVector({ theta: theta % (2 * Math.PI), phi });
        return modulus(amplitude([x, y, z], [-x, -y, -z]));
      }),
    scatteringCrossSection: (incident) =>
      ((4 * Math.PI) / wavenumber) ** 2 * powerOf(scatter(blocks, harmonics.towards(unitVector(incident)))),
    pressure(incident, point) {
      const distance = Math.hypot(...point);
      if (distance < radius)
        throw new InputError(
          `for this shape a point must lie outside the circumscribed sphere, of radius ${radius}; it is at ${distance}`,
        );
      const [from, towards, radial] = [
        harmonics.towards(unitVector(incident)),
        harmonics.towards(point),
        sphericalHankel1RunScaled(degree, wavenumber * distance),
      ];
      const fieldOf = (own: readonly WaveBlock[]): Complex =>
        scatter(own, from).reduce(
          (sum, { wave, coefficient }) =>
            add(
              sum,
              scale(unscale(multiplyScaled(scaledComplex(coefficient), radial[wave.n])), 4 * Math.PI * towards(wave)),
            ),
          complex(0),
        );
      // The highest waves count for more here than far away, so the pressure is judged by itself.
      const field = fieldOf(blocks);
      const result = {
        pressure: add(planeWave(wavenumber, incident, point), field),
        error: modulus(subtract(field, fieldOf(coarser))),
      };
      return requireAccuracy(result, tolerance, () => 'the pressure').pressure;
    },
  };
}
