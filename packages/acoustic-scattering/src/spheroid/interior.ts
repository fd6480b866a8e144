import { type Complex, unscaleComplex } from '@prolate/core';
import { type SpheroidalModes, spheroidalModes } from '@prolate/spheroidal-3d';
import { type Problem, radialArgument } from './problem';

/** One interior mode on the surface. Only the ratio of R1 and R1′ matters there, so both are divided by 2^exponent. */
export interface InteriorMode {
  readonly eigenvalue: Complex;
  readonly value: Complex;
  readonly derivative: Complex;
  readonly exponent: number;
  readonly error: number;
}

/** The interior modes of one order m. */
export interface Interior {
  readonly run: SpheroidalModes<Complex>;
  /** Indexed by the parity of n − m, and then by ⌊(n − m)/2⌋. */
  readonly surface: readonly [InteriorMode[], InteriorMode[]];
}

export function interiorModes(problem: Problem, m: number, count: number): Interior {
  const run = spheroidalModes({ kind: problem.kind, m, nMax: m + count - 1, c: problem.interiorC });
  const { r1, r1Derivative, error } = run.radialFirstKindScaled(radialArgument(problem, problem.thickness));
  const surface: [InteriorMode[], InteriorMode[]] = [[], []];
  for (let i = 0; i < count; i++) {
    const { mantissa: value, exponent } = r1[i];
    const derivative = unscaleComplex(r1Derivative[i].mantissa, r1Derivative[i].exponent - exponent);
    surface[i & 1].push({ eigenvalue: run.eigenvalues[i], value, derivative, exponent, error: error[i] });
  }
  return { run, surface };
}
