import { type Complex, modulus, type Scaled } from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import { type LegendreBasis, legendreBasis } from '@prolate/special-functions';
import { AngularFunctions } from './angular/functions';
import { type Normalization, normalizationFactor } from './angular/normalization';
import { tabulate } from './angular/tabulate';
import type { Expansion } from './expansion/expansion';
import { solveExpansions } from './expansion/solve';
import type { Family } from './family';
import { RadialFunctions } from './radial/functions';

/** The set-up that a run of degrees shares. A single mode is a run of one. All but the eigenproblem is done on first use. */
export class SolvedRun {
  readonly family: Family;
  readonly normalization: Normalization;
  readonly modes: readonly Expansion[];
  private legendre: LegendreBasis | undefined;
  private angular: AngularFunctions | undefined;
  private readonly factors: (Scaled<Complex> | undefined)[] = [];

  constructor(family: Family, normalization: Normalization, nFirst: number, nLast: number) {
    this.family = family;
    this.normalization = normalization;
    this.modes = solveExpansions(family, nFirst, nLast);
  }

  /** The error of a mode's eigenvalue and angular function. Matrix entries of size c² cancel to gaps of size c. */
  errorOf({ n, condition }: Expansion): number {
    return Number.EPSILON * condition * (4 + modulus(this.family.c) / 2 + n / 2);
  }

  /** S and S′ in the chosen normalisation. */
  angularAt(index: number, eta: number): ScaledSolution {
    const factor = this.normalization === 'unit' ? undefined : this.normalizationFactor(index);
    return this.angularFunctions().at(index, eta, factor);
  }

  /** `angularAt` for all modes at many points, as plain numbers; for real c and the unit norm. */
  tabulate(points: readonly number[]): unknown[] {
    return tabulate(this.angularFunctions(), this.modes, this.basis(), points);
  }

  normalizationFactor(index: number): Scaled<Complex> {
    const { normalization, family, modes } = this;
    this.factors[index] ??= normalizationFactor(
      normalization,
      family.m,
      modes[index].n,
      () => this.angularFunctions(),
      index,
    );
    return this.factors[index];
  }

  /** @param x is ξ − 1 for prolate and ξ for oblate functions. */
  radialAt(x: number): RadialFunctions {
    return new RadialFunctions(this.family, this.basis(), x, () => this.angularFunctions());
  }

  private basis(): LegendreBasis {
    if (this.legendre === undefined) {
      const { m } = this.family;
      let terms = 0;
      for (const { re } of this.modes) terms = Math.max(terms, re.length);
      this.legendre = legendreBasis({ m, nMax: m + 2 * terms - 1 });
    }
    return this.legendre;
  }

  private angularFunctions(): AngularFunctions {
    this.angular ??= new AngularFunctions(this.family, this.modes, this.basis());
    return this.angular;
  }
}
