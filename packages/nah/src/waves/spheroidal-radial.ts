// R3 of one mode at many points. A value from spheroidal-3d costs microseconds, so near the source one is taken at the
// outer edge and marched inward, the stable direction, as u = R/(ξ² − σ)^(m/2), which solves
//
//   (ξ² − σ)u″ + 2(m + 1)ξu′ + (c²ξ² − λ + m(m + 1))u = 0.
//
// The variable x is ξ − 1 for prolate coordinates (σ = 1), and ξ for oblate ones (σ = −1).

import { type Complex, complex, type Scaled, scale, subtract, unscaleComplex } from '@prolate/core';
import { type PolynomialEquation, type ScaledSolution, type SolutionPath, taylorMarch } from '@prolate/ode';
import type { RadialArgument, SpheroidalMode } from '@prolate/spheroidal-3d';

export function argumentOf(mode: SpheroidalMode, x: number): RadialArgument {
  return mode.kind === 'prolate' ? { xiMinusOne: x } : x;
}

export class OutgoingRadial {
  private readonly mode: SpheroidalMode;
  private readonly edge: number;
  private readonly equation: PolynomialEquation;
  private readonly start: ScaledSolution;
  /** Each goes on from the end of the last. */
  private readonly legs: { readonly path: SolutionPath; readonly to: number; readonly exponent: number }[] = [];

  constructor(mode: SpheroidalMode, edge: number) {
    const { m, c, eigenvalue } = mode;
    const shift = mode.kind === 'prolate' ? 1 : 0;
    this.mode = mode;
    this.edge = edge;
    this.equation = {
      p: [1 - shift, 2 * shift, 1],
      q: [2 * (m + 1) * shift, 2 * (m + 1)],
      r: [complex(c * c * shift - eigenvalue + m * (m + 1)), complex(2 * c * c * shift), complex(c * c)],
    };
    const { r3, r3Derivative } = mode.radialScaled(argumentOf(mode, edge));
    const slope = unscaleComplex(r3Derivative.mantissa, r3Derivative.exponent - r3.exponent);
    const ofPower = scale(r3.mantissa, (m * (edge + shift)) / this.square(edge));
    this.start = { value: r3.mantissa, derivative: subtract(slope, ofPower), exponent: r3.exponent };
  }

  /** Its exponent need not be whole. */
  at(x: number): Scaled<Complex> {
    const { mode, edge } = this;
    if (x > edge) return mode.radialScaled(argumentOf(mode, x)).r3;
    let index = 0;
    while (index < this.legs.length && x < this.legs[index].to) index++;
    if (index === this.legs.length) this.marchTo(x / 2);
    const leg = this.legs[index];
    const { value, exponent } = leg.path.at(x);
    const power = mode.m === 0 ? 0 : (mode.m / 2) * Math.log2(this.square(x) / this.square(edge));
    return { mantissa: value, exponent: exponent + leg.exponent + power };
  }

  private marchTo(to: number): void {
    const last = this.legs.at(-1);
    const { value, derivative, exponent } = last ? last.path.at(last.to) : this.start;
    const path = taylorMarch({
      equation: this.equation,
      from: last?.to ?? this.edge,
      to,
      start: { value, derivative },
    });
    this.legs.push({ path, to, exponent: exponent + (last?.exponent ?? 0) });
  }

  /** ξ² − σ. */
  private square(x: number): number {
    return this.mode.kind === 'prolate' ? x * (x + 2) : x * x + 1;
  }
}
