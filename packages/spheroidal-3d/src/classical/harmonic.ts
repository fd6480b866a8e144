// The angular equation as a two-point problem between a pole and the equator (Press and others 1992, section 17.4).
//
// The unknowns are Prüfer's: with η = cos ϑ, S = r·sin θ and dS/dϑ = k·r·cos θ. The phase θ counts the zeros, so the
// condition θ = (n − m + 1)·π/2 at the equator admits only the mode that is asked for, and ln r never overflows.
// With Q = λ − c²cos²ϑ − m²/sin²ϑ,
//
//   θ′ = k·cos²θ + (Q/k)·sin²θ + cot ϑ·sin θ·cos θ,   (ln r)′ = (k − Q/k)·sin θ·cos θ − cot ϑ·cos²θ.
//
// The series about the pole bridges a small cap, in which the equation is singular.

import {
  bestEffort,
  ConvergenceError,
  checkChoice,
  checkNumber,
  checkOptions,
  checkTolerance,
  requireAccuracy,
} from '@prolate/core';
import { solveByFittingPoint, solveByRelaxation, solveByShooting } from '@prolate/ode';
import { gaussLegendre } from '@prolate/special-functions';
import { SPHEROIDAL_LIMITS } from '../arguments';
import type { AngularValues } from '../types';
import { type AngularMode, type AngularOptions, checkAngularOptions, regularFromPole } from './angular-mode';

const METHODS = ['fitting-point', 'shooting', 'relaxation'] as const;

export interface HarmonicOptions extends AngularOptions {
  /** Default `fitting-point`. */
  readonly method?: (typeof METHODS)[number];
  /** With none, the aim is 1e-9. */
  readonly tolerance?: number;
}

/** The parameters are λ/k and ln r at the equator. `at` gives θ and ln r. */
interface Solution {
  readonly parameters: ArrayLike<number>;
  readonly error: number;
  at(angle: number): Float64Array;
}

class Problem {
  readonly k: number;
  readonly from: number;
  readonly to = Math.PI / 2;
  private readonly phase: number;
  private readonly options: AngularOptions;

  constructor(options: AngularOptions) {
    const { m, n, cSquared } = options;
    this.options = options;
    this.k = Math.sqrt(n * (n + 1) + Math.abs(cSquared) + 1);
    this.from = (2 + m) / (4 * this.k);
    this.phase = ((n - m + 1) * Math.PI) / 2;
  }

  /** S and dS/dη within the cap, for η from its edge to 1. */
  inCap(eigenvalue: number, eta: number): AngularValues<number> {
    const { m } = this.options;
    const { value, derivative } = regularFromPole(this.options, eigenvalue, eta).at(eta - 1);
    const [edge, sine] = [Math.sin(this.from), Math.sqrt((1 - eta) * (1 + eta))];
    const ofPower = m === 0 ? 0 : (m * eta * (sine / edge) ** (m - 2) * value.re) / edge ** 2;
    return { value: (sine / edge) ** m * value.re, derivative: (sine / edge) ** m * derivative.re - ofPower };
  }

  private readonly start = ([level]: Float64Array): number[] => {
    // A wild trial is only to be turned back.
    if (!(Math.abs(level) < 100 * this.k)) return [Number.NaN, Number.NaN];
    const { value, derivative } = this.inCap(level * this.k, Math.cos(this.from));
    const slope = (-Math.sin(this.from) * derivative) / this.k;
    return [Math.atan2(value, slope), Math.log(Math.hypot(value, slope))];
  };

  private readonly derivative = (angle: number, [theta]: Float64Array, [level]: Float64Array): number[] => {
    const [{ k }, { m, cSquared }] = [this, this.options];
    const q = level - (cSquared * Math.cos(angle) ** 2 + (m / Math.sin(angle)) ** 2) / k;
    const [sin, cos, cot] = [Math.sin(theta), Math.cos(theta), 1 / Math.tan(angle)];
    return [k * cos * cos + (q * sin + cot * cos) * sin, ((k - q) * sin - cot * cos) * cos];
  };

  /** The two halves meet where S is largest, so that each grows on its way. */
  byFittingPoint(tolerance: number, rough?: Solution): Solution {
    const [{ k, from, to, start, derivative }, { m, n, cSquared }] = [this, this.options];
    const c = Math.sqrt(Math.abs(cSquared));
    const forLargeC = cSquared > 0 ? (2 * (n - m) + 1) * c + m * m : cSquared + 2 * c * (2 * ((n - m) >> 1) + m + 1);
    const peak = cSquared < 0 ? Math.asin(Math.min(1, ((m * m + 0.25) / -cSquared) ** 0.25)) : to;
    return solveByFittingPoint({
      derivative,
      from,
      to,
      start,
      end: ([, size]) => [this.phase, size],
      fittingPoint: Math.min(to - 0.5 / k, Math.max(1.3 * from, peak)),
      guess: [rough?.parameters[0] ?? (c > n + 1 ? forLargeC : n * (n + 1) + cSquared / 2) / k, 1],
      tolerance,
    });
  }

  byShooting(tolerance: number, rough: Solution): Solution {
    const { from, to, start, derivative, phase } = this;
    const residual = ([theta, size]: Float64Array, [, wanted]: Float64Array): number[] => [
      theta - phase,
      size - wanted,
    ];
    try {
      return bestEffort(() =>
        solveByShooting({ derivative, from, to, start, residual, guess: [rough.parameters[0], 1], tolerance }),
      );
    } catch (error) {
      if (!(error instanceof ConvergenceError)) throw error;
      throw new ConvergenceError(
        'shooting is unstable where S falls towards the equator; use a fitting point or relaxation',
      );
    }
  }

  /** λ/k is a third component. */
  byRelaxation(tolerance: number, rough: Solution): Solution {
    const { from, to, start, derivative, phase, k } = this;
    const { at, error } = bestEffort(() =>
      solveByRelaxation({
        derivative: (angle, y) => [...derivative(angle, y, y.subarray(2)), 0],
        from,
        to,
        startResidual: (y) => start(y.subarray(2)).map((wanted, i) => y[i] - wanted),
        endResidual: ([theta]) => [theta - phase],
        guess: (angle) => [...rough.at(angle), rough.parameters[0]],
        intervals: Math.ceil(20 + 8 * k),
        density: (angle) => k + 2 / angle,
        tolerance,
      }),
    );
    return { at, error, parameters: [at(to)[2], at(to)[1]] };
  }
}

/** One angular function by a general method for two-point problems. `spheroidalMode` is faster and more accurate. */
export function spheroidalHarmonic(options: HarmonicOptions): AngularMode {
  const {
    m,
    n,
    method = 'fitting-point',
    tolerance,
  } = checkOptions('options', options, ['m', 'n', 'cSquared', 'method', 'tolerance']);
  checkAngularOptions(options, SPHEROIDAL_LIMITS.twoPoint);
  checkChoice('method', method, METHODS);
  const problem = new Problem({ m, n, cSquared: options.cSquared });
  const { k, from, to } = problem;
  const rule = gaussLegendre(Math.ceil(1.5 * k + 12));
  const angles = Array.from(rule.nodes, (x) => from + ((to - from) * (x + 1)) / 2);

  const wanted = checkTolerance(tolerance ?? 1e-9);
  const rough = problem.byFittingPoint(1e-4);
  // The solvers' errors are against their largest unknown, and those of θ and ln r count here as they are.
  const size = Math.max(
    1,
    Math.abs(rough.parameters[0]),
    ...angles.flatMap((angle) => [...rough.at(angle)].map(Math.abs)),
  );
  const solution = bestEffort(() => {
    if (method === 'fitting-point') return problem.byFittingPoint(wanted / size, rough);
    return method === 'shooting'
      ? problem.byShooting(wanted / size, rough)
      : problem.byRelaxation(wanted / size, rough);
  });
  const eigenvalue = solution.parameters[0] * k;

  const unscaledAt = (eta: number): AngularValues<number> => {
    const angle = Math.acos(eta);
    if (angle < from) return problem.inCap(eigenvalue, eta);
    const [theta, logSize] = solution.at(angle);
    return {
      value: Math.exp(logSize) * Math.sin(theta),
      derivative: (-k * Math.exp(logSize) * Math.cos(theta)) / Math.sin(angle),
    };
  };
  const square = rule.nodes.reduce((sum, x, i) => {
    const angle = (to * (x + 1)) / 2;
    return sum + to * rule.weights[i] * Math.sin(angle) * unscaledAt(Math.cos(angle)).value ** 2;
  }, 0);
  const mode: AngularMode = {
    eigenvalue,
    error: solution.error * size,
    angular(eta) {
      const { value, derivative } = unscaledAt(Math.abs(checkNumber('eta', eta, -1, 1)));
      const factor = (eta < 0 && (n - m) & 1 ? -1 : 1) / Math.sqrt(square);
      return { value: factor * value, derivative: (eta < 0 ? -factor : factor) * derivative };
    },
  };
  return requireAccuracy(mode, tolerance, () => `the mode m = ${m}, n = ${n} by ${method}`);
}
