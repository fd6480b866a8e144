// The partial waves of a sphere (Anderson 1950). The wave j_n(kr) scatters to T_n·h_n(kr) and, in a fluid, transmits
// C_n·j_n(k₁r). With x = ka, every boundary gives
//
//   T_n = −N[j]/N[h],    N[f] = A·f_n(x) − B·x·f_{n+1}(x),
//
// where (A, B) is (1, 0) for pressure release, (n, 1) for a rigid sphere, and for a fluid with density ratio g
//
//   A = n(1 − 1/g)·j_n(x₁) + x₁·j_{n+1}(x₁)/g,    B = j_n(x₁),    C_n = i/(x·N[h]).
//
// Writing f_{n+1} for the derivatives keeps the terms that cancel at low frequency from being formed at all. In a
// shell, j_n becomes j_n + T_n·h_n, with the T_n of the core in the shell's own medium.

import {
  add,
  addScaled,
  type Complex,
  complex,
  divide,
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
import type { Surface } from './layers';

export interface PartialWave {
  readonly scattered: Scaled<Complex>;
  /** Zero unless the sphere is a fluid. */
  readonly transmitted: Scaled<Complex>;
  /** The rounding error of T_n. */
  readonly error: Scaled;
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

/** j + T·h. */
function withEcho(j: Neighbours, h: Neighbours, { scattered, error }: PartialWave): Neighbours {
  const shift = scattered.exponent + h.exponent - j.exponent;
  const [value, next] = (['value', 'next'] as const).map((part) =>
    add(j[part], unscaleComplex(multiply(scattered.mantissa, h[part]), shift)),
  );
  const [valueError, nextError] = (['value', 'next'] as const).map(
    (part) =>
      j[`${part}Error`] +
      timesPowerOfTwo(modulus(scattered.mantissa) * h[`${part}Error`], shift) +
      timesPowerOfTwo(error.mantissa * modulus(h[part]), error.exponent + h.exponent - j.exponent),
  );
  return { value, next, valueError, nextError, exponent: j.exponent };
}

function boundaries({ inside, radius }: Surface, nMax: number, core?: readonly PartialWave[]): (n: number) => Boundary {
  if (inside.type !== 'fluid') {
    const isRigid = inside.type === 'rigid';
    return (n) => ({
      value: complex(isRigid ? n : 1),
      next: complex(Number(isRigid)),
      valueError: 0,
      nextError: 0,
      exponent: 0,
    });
  }
  const [g, size] = [inside.densityRatio, scale(inside.wavenumber, radius)];
  const regular = sphericalBesselJRunScaled(nMax + 1, size);
  const outgoing = core ? sphericalHankel1RunScaled(nMax + 1, size) : [];
  return (n) => {
    const own = neighbours(regular, n, modulus(size));
    const j = core ? withEcho(own, neighbours(outgoing, n, modulus(size)), core[n]) : own;
    const weight = (n * (g - 1)) / g;
    return {
      value: add(scale(j.value, weight), scale(multiply(size, j.next), 1 / g)),
      next: j.value,
      valueError: Math.abs(weight) * j.valueError + (modulus(size) * j.nextError) / g,
      nextError: j.valueError,
      exponent: j.exponent,
    };
  };
}

/** N[f] and its rounding error. Both are to be multiplied by 2^f.exponent. */
function mismatch(boundary: Boundary, f: Neighbours, size: Complex): { sum: Complex; error: number } {
  const { value: a, next: b } = boundary;
  const first = modulus(a) * f.valueError + boundary.valueError * modulus(f.value);
  const second = modulus(b) * f.nextError + boundary.nextError * modulus(f.next);
  return {
    sum: subtract(multiply(a, f.value), multiply(multiply(b, f.next), size)),
    error: first + modulus(size) * second,
  };
}

/** Those of a surface, and then of each one within it. */
export function partialWaves(surface: Surface, nMax: number): PartialWave[][] {
  const { size, inside } = surface;
  const inner = inside.type === 'fluid' && inside.core ? partialWaves(inside.core, nMax) : [];
  const boundaryOf = boundaries(surface, nMax, inner[0]);
  const regular = sphericalBesselJRunScaled(nMax + 1, size);
  // Where it can be, h is formed as j + iy, so that the small real part of T, which carries the loss, is right in relative terms.
  const isReal = size.im === 0;
  const singular = sphericalHankel1RunScaled(nMax + 1, size).map(({ mantissa, exponent }) => ({
    mantissa: isReal ? complex(mantissa.im) : mantissa,
    exponent,
  }));
  const wronskian = divide(complex(0, Number(inside.type === 'fluid')), size);

  const waves = Array.from({ length: nMax + 1 }, (_, n) => {
    const boundary = boundaryOf(n);
    const j = neighbours(regular, n, modulus(size));
    const y = neighbours(singular, n, modulus(size));
    const ofJ = mismatch(boundary, j, size);
    const ofY = mismatch(boundary, y, size);
    const ofH = isReal
      ? addScaled(scaledComplex(ofJ.sum, j.exponent), scaledComplex(timesPowerOfI(ofY.sum, 1), y.exponent))
      : scaledComplex(ofY.sum, y.exponent);
    // δT = −i·(N[y]·δN[j] − N[j]·δN[y])/N[h]², and alike with h for y.
    const spread = (modulus(ofY.sum) * ofJ.error + modulus(ofJ.sum) * ofY.error) / modulus(ofH.mantissa) ** 2;
    return {
      scattered: divideScaled(scaledComplex(scale(ofJ.sum, -1), j.exponent), ofH),
      transmitted: divideScaled(scaledComplex(wronskian, -boundary.exponent), ofH),
      error: { mantissa: spread, exponent: j.exponent + y.exponent - 2 * ofH.exponent },
    };
  });
  return [waves, ...inner];
}
