// The partial waves of a sphere (Anderson 1950). The wave j_n(kr) scatters to T_n·h_n(kr) and, in a fluid, transmits
// C_n·j_n(k₁r). With x = ka, every boundary gives
//
//   T_n = −N[j]/N[h],    N[f] = A·f_n(x) − B·x·f_{n+1}(x),
//
// where (A, B) is (1, 0) for pressure release, (n, 1) for a rigid sphere, and for a fluid with density ratio g
//
//   A = n(1 − 1/g)·j_n(x₁) + x₁·j_{n+1}(x₁)/g,    B = j_n(x₁),    C_n = i/(x·N[h]).
//
// Writing f_{n+1} for the derivatives keeps the terms that cancel at low frequency from being formed at all.

import {
  add,
  addScaled,
  type Complex,
  complex,
  divideScaled,
  modulus,
  multiply,
  type Scaled,
  scale,
  scaledComplex,
  subtract,
  timesPowerOfI,
  timesPowerOfTwo,
  unscaleComplex,
} from '@prolate/core';
import { sphericalBesselJRunScaled, sphericalHankel1RunScaled } from '@prolate/special-functions';
import { interiorWavenumber, type Material } from '../material';

export interface PartialWave {
  readonly scattered: Scaled<Complex>;
  /** Zero unless the sphere is a fluid. */
  readonly transmitted: Scaled<Complex>;
  /** The rounding error of T_n. */
  readonly error: number;
}

/** Two neighbouring orders under one exponent, with bounds on their rounding errors. */
interface Neighbours {
  readonly value: Complex;
  readonly next: Complex;
  readonly valueError: number;
  readonly nextError: number;
  readonly exponent: number;
}

/** A and B in the fields of f_n and f_{n+1}. */
type Boundary = Neighbours;

function neighbours(run: readonly Scaled<Complex>[], n: number, size: number): Neighbours {
  const { mantissa: value, exponent } = run[n];
  const next = unscaleComplex(run[n + 1].mantissa, run[n + 1].exponent - exponent);
  // Where the functions oscillate, the rounding of the argument turns each into the other.
  const turn = n < size ? size : 0;
  const own = 2 + Math.sqrt(size);
  return {
    value,
    next,
    valueError: Number.EPSILON * (own * modulus(value) + turn * modulus(next)),
    nextError: Number.EPSILON * (own * modulus(next) + Math.min(turn, size * size) * modulus(value)),
    exponent,
  };
}

function boundaries(material: Material, size: number, nMax: number): (n: number) => Boundary {
  const exact = (a: number, b: number): Boundary => ({
    value: complex(a),
    next: complex(b),
    valueError: 0,
    nextError: 0,
    exponent: 0,
  });
  if (material.type === 'rigid') return (n) => exact(n, 1);
  if (material.type === 'pressure-release') return () => exact(1, 0);

  const g = material.densityRatio;
  const inside = interiorWavenumber(material, size);
  const run = sphericalBesselJRunScaled(nMax + 1, inside);
  return (n) => {
    const j = neighbours(run, n, modulus(inside));
    const weight = (n * (g - 1)) / g;
    return {
      value: add(scale(j.value, weight), scale(multiply(inside, j.next), 1 / g)),
      next: j.value,
      valueError: Math.abs(weight) * j.valueError + (modulus(inside) * j.nextError) / g,
      nextError: j.valueError,
      exponent: j.exponent,
    };
  };
}

/** N[f] and its rounding error. Both are to be multiplied by 2^f.exponent. */
function mismatch(boundary: Boundary, f: Neighbours, size: number): { sum: Complex; error: number } {
  const { value: a, next: b } = boundary;
  const first = modulus(a) * f.valueError + boundary.valueError * modulus(f.value);
  const second = modulus(b) * f.nextError + boundary.nextError * modulus(f.next);
  return { sum: subtract(multiply(a, f.value), scale(multiply(b, f.next), size)), error: first + size * second };
}

export function partialWaves(material: Material, size: number, nMax: number): PartialWave[] {
  const boundaryOf = boundaries(material, size, nMax);
  const regular = sphericalBesselJRunScaled(nMax + 1, complex(size));
  // h is formed as j + iy, so that the small real part of T, which carries the loss, is right in relative terms.
  const singular = sphericalHankel1RunScaled(nMax + 1, size).map(({ mantissa, exponent }) => ({
    mantissa: complex(mantissa.im),
    exponent,
  }));

  return Array.from({ length: nMax + 1 }, (_, n) => {
    const boundary = boundaryOf(n);
    const j = neighbours(regular, n, size);
    const y = neighbours(singular, n, size);
    const ofJ = mismatch(boundary, j, size);
    const ofY = mismatch(boundary, y, size);
    const ofH = addScaled(scaledComplex(ofJ.sum, j.exponent), scaledComplex(timesPowerOfI(ofY.sum, 1), y.exponent));
    // δT = −i·(N[y]·δN[j] − N[j]·δN[y])/N[h]².
    const spread = (modulus(ofY.sum) * ofJ.error + modulus(ofJ.sum) * ofY.error) / modulus(ofH.mantissa) ** 2;
    return {
      scattered: divideScaled(scaledComplex(scale(ofJ.sum, -1), j.exponent), ofH),
      transmitted: divideScaled(
        scaledComplex(complex(0, material.type === 'fluid' ? 1 / size : 0), -boundary.exponent),
        ofH,
      ),
      error: timesPowerOfTwo(spread, j.exponent + y.exponent - 2 * ofH.exponent),
    };
  });
}
