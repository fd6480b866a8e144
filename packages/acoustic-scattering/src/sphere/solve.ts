// Sums the partial waves of a sphere. With γ the angle from the incident direction,
//
//   f = (−i/k)·Σ (2n + 1)·T_n·P_n(cos γ),    p_scattered = Σ (2n + 1)·iⁿ·T_n·h_n(kr)·P_n(cos γ).

import {
  add,
  type Complex,
  checkLimit,
  complex,
  modulus,
  multiplyScaled,
  type Point,
  type Scaled,
  scale,
  timesPowerOfI,
  unscale,
} from '@prolate/core';
import { angleBetween, type Direction, unitVector } from '@prolate/geometry';
import { legendreBasis, sphericalBesselJRunScaled, sphericalHankel1RunScaled } from '@prolate/special-functions';
import { ACOUSTIC_LIMITS } from '../limits';
import { interiorWavenumber, type Material } from '../material';
import { planeWave } from '../plane-wave';
import { lastDegree, polar, relativeError, type Solution, SURFACE_THICKNESS } from '../solution';
import { partialWaves } from './partial-waves';

/** Enough for the near field in full precision. The series is too cheap to be worth cutting shorter. */
const DIGITS = 36;

export function solveSphere(radius: number, material: Material, wavenumber: number): Solution {
  const size = checkLimit('ka', wavenumber * radius, ACOUSTIC_LIMITS.maxSphereKa, ACOUSTIC_LIMITS.minKa);
  const inside = material.type === 'fluid' ? interiorWavenumber(material, wavenumber) : undefined;
  if (inside) checkLimit('the interior ka', modulus(inside) * radius, ACOUSTIC_LIMITS.maxSphereInteriorKa);

  const nMax = lastDegree(size, DIGITS);
  const waves = partialWaves(material, size, nMax);
  const t = waves.map(({ scattered }) => unscale(scattered));
  const basis = legendreBasis({ m: 0, nMax });
  const legendre = new Float64Array(nMax + 1);

  /** Σ (2n + 1)·term(n)·P_n(cos γ). */
  const series = (angle: number, term: (n: number) => Complex): Complex => {
    basis.fill(polar(angle), legendre);
    let sum = complex(0);
    for (let n = nMax; n >= 0; n--) sum = add(sum, scale(term(n), Math.sqrt(4 * n + 2) * legendre[n]));
    return sum;
  };
  const amplitudeAt = (angle: number): Complex =>
    timesPowerOfI(
      scale(
        series(angle, (n) => t[n]),
        1 / wavenumber,
      ),
      -1,
    );

  const field = (
    incident: Direction,
    point: Point,
    part: 'scattered' | 'transmitted',
    radial: Scaled<Complex>[],
  ): Complex => {
    const angle = angleBetween(unitVector(incident), point);
    return series(angle, (n) => timesPowerOfI(unscale(multiplyScaled(waves[n][part], radial[n])), n));
  };

  let sumOfSquares = 0;
  let rounding = 0;
  waves.forEach(({ error }, n) => {
    sumOfSquares += (2 * n + 1) * modulus(t[n]) ** 2;
    rounding += (2 * n + 1) * error;
  });
  const backscatter = modulus(amplitudeAt(Math.PI));

  return {
    error: relativeError(rounding, sumOfSquares, wavenumber * modulus(amplitudeAt(0))),
    backscatterDegree: 0,
    amplitude(incident, scattered) {
      const angle = angleBetween(unitVector(incident), unitVector(scattered));
      return amplitudeAt(angle);
    },
    backscatter: (thetas) => thetas.map(() => backscatter),
    scatteringCrossSection: () => (4 * Math.PI * sumOfSquares) / wavenumber ** 2,
    pressure(incident, point) {
      const r = Math.hypot(...point);
      if (r >= radius * (1 - SURFACE_THICKNESS)) {
        const scattered = field(incident, point, 'scattered', sphericalHankel1RunScaled(nMax, wavenumber * r));
        return add(planeWave(wavenumber, incident, point), scattered);
      }
      return inside
        ? field(incident, point, 'transmitted', sphericalBesselJRunScaled(nMax, scale(inside, r)))
        : complex(0);
    },
  };
}
