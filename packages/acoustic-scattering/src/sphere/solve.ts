// Sums the partial waves of a sphere. With γ the angle from the incident direction,
//
//   f = (−i/k)·Σ (2n + 1)·T_n·P_n(cos γ),    p_scattered = Σ (2n + 1)·iⁿ·T_n·h_n(kr)·P_n(cos γ).

import {
  add,
  addScaled,
  type Complex,
  checkLimit,
  complex,
  modulus,
  multiplyScaled,
  type Scaled,
  scale,
  scaledComplex,
  timesPowerOfI,
  unscale,
} from '@prolate/core';
import { angleBetween, unitVector } from '@prolate/geometry';
import { legendreBasis, sphericalBesselJRunScaled, sphericalHankel1RunScaled } from '@prolate/special-functions';
import { ACOUSTIC_LIMITS } from '../limits';
import type { Material } from '../material';
import { planeWave } from '../plane-wave';
import { lastDegree, polar, relativeError, type Solution, SURFACE_THICKNESS } from '../solution';
import { type Surface, surfaceOf } from './layers';
import { partialWaves } from './partial-waves';

/** Enough for the near field in full precision. The series is too cheap to be worth cutting shorter. */
const DIGITS = 36;

export function solveSphere(radius: number, material: Material, wavenumber: number): Solution {
  const size = checkLimit('ka', wavenumber * radius, ACOUSTIC_LIMITS.maxSphereKa, ACOUSTIC_LIMITS.minKa);
  const surface = surfaceOf(radius, material, wavenumber);
  const nMax = lastDegree(size, DIGITS);
  const layers = partialWaves(surface, nMax);
  const [waves] = layers;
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

  /** The radial parts of the total field at a distance r within a surface, given those of the regular waves that reach it. */
  function within(
    { inside }: Surface,
    depth: number,
    arriving: readonly Scaled<Complex>[],
    r: number,
  ): Scaled<Complex>[] | undefined {
    if (inside.type !== 'fluid') return undefined;
    const passed = arriving.map((own, n) => multiplyScaled(own, layers[depth][n].transmitted));
    if (inside.core && r < inside.core.radius * (1 - SURFACE_THICKNESS))
      return within(inside.core, depth + 1, passed, r);
    const argument = scale(inside.wavenumber, r);
    const echoes =
      inside.core &&
      sphericalHankel1RunScaled(nMax, argument).map((h, n) => multiplyScaled(h, layers[depth + 1][n].scattered));
    return sphericalBesselJRunScaled(nMax, argument).map((j, n) =>
      multiplyScaled(passed[n], echoes ? addScaled(j, echoes[n]) : j),
    );
  }

  let sumOfSquares = 0;
  let rounding = 0;
  waves.forEach(({ error }, n) => {
    sumOfSquares += (2 * n + 1) * modulus(t[n]) ** 2;
    rounding += (2 * n + 1) * unscale(error);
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
      const field = (radial: readonly Scaled<Complex>[]): Complex =>
        series(angleBetween(unitVector(incident), point), (n) => timesPowerOfI(unscale(radial[n]), n));
      if (r >= radius * (1 - SURFACE_THICKNESS)) {
        const scattered = sphericalHankel1RunScaled(nMax, wavenumber * r).map((h, n) =>
          multiplyScaled(waves[n].scattered, h),
        );
        return add(planeWave(wavenumber, incident, point), field(scattered));
      }
      const radial = within(
        surface,
        0,
        waves.map(() => scaledComplex(complex(1))),
        r,
      );
      return radial ? field(radial) : complex(0);
    },
  };
}
