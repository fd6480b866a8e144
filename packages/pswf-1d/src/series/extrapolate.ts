// Continues a band-limited function beyond [−1, 1] by its prolate series (Xiao 2001, 7.91 and 7.95).
//
// If f(x) = ∫exp(icxt)·g(t) dt, its coefficients are λ_n·g_n, and outside ψ_n grows like 1/λ_n. So the series must
// end where λ_n meets the noise, and what is left out is at most ‖g‖·√(Σ|λ_n·ψ_n(x)|²) over the later n. By Parseval
// that sum over all n is 2. Such a continuation reaches only a few wavelengths, and `errorAt` says how far.

import { checkFunction, checkNumber, checkOptions, checkPositive, InputError } from '@prolate/core';
import { checkBandlimit, checkedFunction, type Evaluator, evaluator, WHOLE_LINE } from '../arguments';
import { seriesOf, solveAll } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { leastOrder } from '../functions/for-tolerance';
import { ProlateFunction } from '../functions/pswf';
import { dot } from '../legendre/calculus';
import { FunctionSet } from '../legendre/function-set';
import { project } from './projection';

export interface ExtrapolateOptions {
  /** The bandlimit of f, up to 1000. */
  readonly c: number;
  /** It is called only on [−1, 1]. For samples, pass the `at` of an interpolant. */
  readonly f: (x: number) => number;
  /** The error of f against its largest value. Default: rounding. */
  readonly noise?: number;
}

export interface Extrapolation {
  /** The terms that stand above the noise. */
  readonly coefficients: Float64Array;
  readonly at: Evaluator;
  /** An estimate of the absolute error of `at`. */
  readonly errorAt: Evaluator;
}

/** Each term is marched by itself. */
const MAX_C = 1000;
/** The terms beyond the last that are summed for the error. */
const LOOK_AHEAD = 24;

/** @throws InputError if f is not of that bandlimit to within the noise. */
export function extrapolate(options: ExtrapolateOptions): Extrapolation {
  checkOptions('options', options, ['c', 'f', 'noise']);
  const c = checkPositive('c', checkBandlimit(options.c, MAX_C));
  const f = checkedFunction('f', checkFunction('f', options.f));
  const noise = Math.max(checkNumber('noise', options.noise ?? 0, 0, 0.1), Number.EPSILON * (4 + c / 4));
  const count = leastOrder(c, Math.log(noise * Math.min(2, Math.sqrt((2 * Math.PI) / c))));
  const expansions = solveAll(familyOf(c), count + LOOK_AHEAD);
  const members = expansions.map((expansion) => new ProlateFunction(expansion, c, 'unit'));
  const { coefficients, error } = project(new FunctionSet(expansions.slice(0, count).map(seriesOf)), f);
  // At the ends the projection magnifies noise by up to the number of terms.
  if (error > 10 * count * noise) {
    throw new InputError(
      `f differs by ${error.toExponential(1)} from every function of bandlimit ${c}; raise c, or say so in noise`,
    );
  }

  const spectrum = coefficients.map((coefficient, n) => coefficient / members[n].absLambda);
  const [size, spectrumSize] = [coefficients, spectrum].map((values) => Math.hypot(...values));
  const valuesAt = (x: number, length: number): number[] => members.slice(0, length).map(({ at }) => at(x));
  const errorAt = (x: number): number => {
    const values = valuesAt(x, members.length);
    const shares = values.map((value, n) => (value * members[n].absLambda) ** 2);
    const total = (part: number[]): number => part.reduce((sum, share) => sum + share, 0);
    const leftOut = total(shares.slice(count)) + Math.max(0, 2 - total(shares) - 1e-10);
    return noise * size * Math.hypot(...values.slice(0, count)) + spectrumSize * Math.sqrt(leftOut);
  };
  return {
    coefficients,
    at: evaluator(WHOLE_LINE, (x) => dot(coefficients, valuesAt(x, count))),
    errorAt: evaluator(WHOLE_LINE, errorAt),
  };
}
