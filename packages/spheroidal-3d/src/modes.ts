import { type Complex, checkInteger, InputError } from '@prolate/core';
import { checkModeOptions } from './arguments';
import { type Method, runEvaluators } from './evaluators';
import { coefficientMatrix } from './expansion/coefficients';
import { eigenvalueDerivative } from './expansion/legendre-matrix';
import { modeOfRun } from './mode';
import { COMPLEX_FORMS, column, type Forms, REAL_FORMS } from './results';
import { SolvedRun } from './solved-run';
import type { Column, ModesOptions, SpheroidalModes } from './types';

/**
 * Sets up the run of degrees n = m … nMax, which share their matrix and their tables.
 *
 * @example
 * const run = spheroidalModes({ kind: 'oblate', m: 1, nMax: 40, c: 20 });
 * run.radial(0.5).r1[0]; // n = 1
 *
 * @throws InputError, LimitError, ConvergenceError, as `spheroidalMode` does.
 */
export function spheroidalModes(options: ModesOptions<number>): SpheroidalModes<number>;
export function spheroidalModes(options: ModesOptions<Complex>): SpheroidalModes<Complex>;
export function spheroidalModes(
  options: ModesOptions<number | Complex>,
): SpheroidalModes<number> | SpheroidalModes<Complex>;
export function spheroidalModes(
  options: ModesOptions<number | Complex>,
): SpheroidalModes<number> | SpheroidalModes<Complex> {
  const { family, normalization, degree } = checkModeOptions(options, 'nMax');
  const run = new SolvedRun(family, normalization, family.m, degree);
  return typeof options.c === 'number' ? modesOfRun(run, REAL_FORMS) : modesOfRun(run, COMPLEX_FORMS);
}

function modesOfRun<Value extends number | Complex>(run: SolvedRun, forms: Forms<Value>): SpheroidalModes<Value> {
  const { family, modes, normalization } = run;
  const { m } = family;
  const nMax = m + modes.length - 1;
  const { plain } = forms.plain;
  const errors = modes.map((mode) => run.errorOf(mode));
  // Making the least accurate mode refuses the run if that mode would be refused alone.
  if (family.c.im !== 0) modeOfRun(run, forms, errors.indexOf(Math.max(...errors)));
  let derivatives: Column<Value> | undefined;

  const members: Omit<SpheroidalModes<Value>, Method> = {
    kind: family.sigma > 0 ? 'prolate' : 'oblate',
    m,
    nMax,
    c: plain(family.c),
    normalization,
    eigenvalues: column(modes.map(({ eigenvalue }) => plain(eigenvalue))),
    errors: column(errors),
    get eigenvalueDerivatives() {
      derivatives ??= column(modes.map((mode) => plain(eigenvalueDerivative(family, mode.parity, mode))));
      return derivatives;
    },
    mode: (n) => modeOfRun(run, forms, checkInteger('n', n, m, nMax) - m),
    legendreMatrix(parity, columns) {
      if (checkInteger('parity', parity, 0, 1) > nMax - m)
        throw new InputError('parity must be 0 for a run of one degree');
      if (columns !== undefined) checkInteger('columns', columns, 1);
      return coefficientMatrix(
        modes.filter((mode) => mode.parity === parity),
        0,
        columns,
      );
    },
  };
  return Object.assign(members, runEvaluators(run, forms));
}
