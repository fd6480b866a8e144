import {
  type Complex,
  checkInteger,
  checkLimit,
  describeValue,
  multiplyScaled,
  requireAccuracy,
  type Scaled,
} from '@prolate/core';
import { checkModeOptions } from './arguments';
import { modeEvaluators } from './evaluators';
import { accurateCoefficients, toFlammer } from './expansion/coefficients';
import { eigenvalueDerivative } from './expansion/legendre-matrix';
import { COMPLEX_FORMS, column, type Form, type Forms, REAL_FORMS } from './results';
import { SolvedRun } from './solved-run';
import type { ModeOptions, SpheroidalMode } from './types';

const MAX_COEFFICIENTS = 1e4;

/**
 * Sets up one spheroidal wave function.
 *
 * @example
 * const mode = spheroidalMode({ kind: 'prolate', m: 0, n: 2, c: 10 });
 * mode.angular(0.5).value;
 * mode.radial({ xiMinusOne: 1e-6 }).r2;
 *
 * @throws InputError, LimitError
 * @throws ConvergenceError if c is complex and lies on a branch point of λ, or has so large an imaginary part that
 * the mode has no digits left.
 */
export function spheroidalMode(options: ModeOptions<number>): SpheroidalMode<number>;
export function spheroidalMode(options: ModeOptions<Complex>): SpheroidalMode<Complex>;
export function spheroidalMode(
  options: ModeOptions<number | Complex>,
): SpheroidalMode<number> | SpheroidalMode<Complex>;
export function spheroidalMode(
  options: ModeOptions<number | Complex>,
): SpheroidalMode<number> | SpheroidalMode<Complex> {
  const { family, normalization, degree } = checkModeOptions(options, 'n');
  const run = new SolvedRun(family, normalization, degree, degree);
  return typeof options.c === 'number' ? modeOfRun(run, REAL_FORMS, 0) : modeOfRun(run, COMPLEX_FORMS, 0);
}

export function modeOfRun<Value extends number | Complex>(
  run: SolvedRun,
  forms: Forms<Value>,
  index: number,
): SpheroidalMode<Value> {
  const { family, normalization } = run;
  const { m } = family;
  const expansion = run.modes[index];

  const legendre = (count = expansion.re.length): Scaled<Complex>[] => {
    checkLimit('count', checkInteger('count', count, 1), MAX_COEFFICIENTS);
    const factor = run.normalizationFactor(index);
    return accurateCoefficients(family, expansion, count).map((v) => multiplyScaled(v, factor));
  };
  const flammer = (count?: number): Scaled<Complex>[] => toFlammer(legendre(count), m, expansion.parity);
  const present = <Entry>(form: Form<Entry, unknown, unknown>, coefficients: Scaled<Complex>[]): Entry[] =>
    coefficients.map(({ mantissa, exponent }) => form.value(mantissa, exponent));

  const mode: SpheroidalMode<Value> = {
    kind: family.sigma > 0 ? 'prolate' : 'oblate',
    m,
    n: expansion.n,
    c: forms.plain.plain(family.c),
    normalization,
    eigenvalue: forms.plain.plain(expansion.eigenvalue),
    eigenvalueDerivative: forms.plain.plain(eigenvalueDerivative(family, expansion.parity, expansion)),
    error: run.errorOf(expansion),
    ...modeEvaluators(run, forms, index),
    legendreCoefficients: (count) => column(present(forms.plain, legendre(count))),
    legendreCoefficientsScaled: (count) => present(forms.scaled, legendre(count)),
    flammerCoefficients: (count) => column(present(forms.plain, flammer(count))),
    flammerCoefficientsScaled: (count) => present(forms.scaled, flammer(count)),
  };
  return requireAccuracy(mode, undefined, () => `the mode m = ${m}, n = ${mode.n}, c = ${describeValue(family.c)}`);
}
