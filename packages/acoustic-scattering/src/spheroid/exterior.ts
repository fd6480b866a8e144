import { type Complex, complex, divideScaled, type Scaled, unscale } from '@prolate/core';
import { type SpheroidalModes, spheroidalModes } from '@prolate/spheroidal-3d';
import { type Problem, radialArgument } from './problem';

/** One exterior mode on the surface. R1 may underflow to zero, and so may 1/R3; their mode then plays no part. */
export interface SurfaceMode {
  readonly eigenvalue: number;
  readonly r1: number;
  readonly r1Derivative: number;
  readonly r3: Scaled<Complex>;
  readonly inverseR3: Complex;
  /** R3′/R3. */
  readonly logDerivative: Complex;
  readonly error: number;
}

/** The exterior modes of one order m. */
export interface Exterior {
  readonly run: SpheroidalModes;
  /** Indexed by the parity of n − m, and then by ⌊(n − m)/2⌋. */
  readonly surface: readonly [SurfaceMode[], SurfaceMode[]];
}

const ONE = { mantissa: /* @__PURE__ */ complex(1), exponent: 0 };

export function exteriorModes(problem: Problem, m: number, count: number): Exterior {
  const run = spheroidalModes({ kind: problem.kind, m, nMax: m + count - 1, c: problem.c });
  const radial = run.radialScaled(radialArgument(problem, problem.thickness));
  const surface: [SurfaceMode[], SurfaceMode[]] = [[], []];
  for (let i = 0; i < count; i++) {
    surface[i & 1].push({
      eigenvalue: run.eigenvalues[i],
      r1: unscale(radial.r1[i]),
      r1Derivative: unscale(radial.r1Derivative[i]),
      r3: radial.r3[i],
      inverseR3: unscale(divideScaled(ONE, radial.r3[i])),
      logDerivative: radial.r3LogDerivative[i],
      error: radial.error[i],
    });
  }
  return { run, surface };
}
