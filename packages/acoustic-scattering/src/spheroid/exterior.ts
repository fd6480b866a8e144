import { type Complex, complex, divideScaled, unscale } from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import { type SpheroidalModes, spheroidalModes } from '@prolate/spheroidal-3d';
import { type Problem, radialArgument } from './problem';
import { PARITIES, type Side, superpose } from './side';

/** One exterior mode on the surface. R1 may underflow to zero, and so may 1/R3; their mode then plays no part. */
export interface SurfaceMode {
  readonly eigenvalue: number;
  readonly r1: number;
  readonly r1Derivative: number;
  readonly inverseR3: Complex;
  /** R3′/R3. */
  readonly logDerivative: Complex;
  readonly error: number;
}

/** The exterior modes of one order m. */
export interface Exterior extends Side {
  readonly m: number;
  readonly run: SpheroidalModes;
  /** Indexed by the parity of n − m, and then by ⌊(n − m)/2⌋. */
  readonly surface: readonly [SurfaceMode[], SurfaceMode[]];
  /** For each parity, the Legendre coefficients of the modes. */
  readonly coefficients: readonly ComplexMatrix[];
}

const ONE = { mantissa: /* @__PURE__ */ complex(1), exponent: 0 };

export function exteriorModes(problem: Problem, m: number, count: number): Exterior {
  const run = spheroidalModes({ kind: problem.kind, m, nMax: m + count - 1, c: problem.c });
  const radial = run.radialScaled(radialArgument(problem, problem.thickness));
  const onSurface = radial.r3;
  const surface: [SurfaceMode[], SurfaceMode[]] = [[], []];
  for (let i = 0; i < count; i++) {
    surface[i & 1].push({
      eigenvalue: run.eigenvalues[i],
      r1: unscale(radial.r1[i]),
      r1Derivative: unscale(radial.r1Derivative[i]),
      inverseR3: unscale(divideScaled(ONE, radial.r3[i])),
      logDerivative: radial.r3LogDerivative[i],
      error: radial.error[i],
    });
  }
  const coefficients = PARITIES.map((parity) => run.legendreMatrix(parity));
  return {
    m,
    run,
    surface,
    coefficients,
    field: (amplitudes) => (distance) => {
      const { r3 } = run.radialScaled(radialArgument(problem, distance));
      return superpose(
        amplitudes,
        r3.map((value, i) => unscale(divideScaled(value, onSurface[i]))),
        coefficients,
      );
    },
  };
}
