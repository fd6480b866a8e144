import { InputError } from '@prolate/core';
import { PSWF_NORMALIZATIONS, type Pswf, pswf as solve } from '@prolate/pswf-1d';
import { ANY, choices, NOT_NEGATIVE, reals, toggle, WHOLE } from '../input/fields';
import type { NameOf, OptionsOf } from '../input/options';
import { refuseUnused } from '../input/rules';
import { cellOf, type Row } from '../output/table';
import { casesOf } from './cases';
import { inputColumns } from './columns';
import type { Command, Job } from './command';

const fields = {
  c: reals(NOT_NEGATIVE).describe('the bandlimit, for the interval from −1 to 1'),
  n: reals(WHOLE).describe('the order, from 0'),
  x: reals(ANY).optional().describe('give ψ and ψ′ here, anywhere on the line'),
  zeros: toggle().describe('give the zeros, with ψ′ there'),
  normalization: choices(PSWF_NORMALIZATIONS)
    .optional()
    .describe('of ψ: unit (default), flammer, meixner-schafke, slepian or peak'),
};

const EIGENVALUES = ['absLambda', 'log10AbsLambda', 'chi', 'concentration', 'leakage', 'log10Leakage'] as const;

function valuesAt(f: Pswf, x: number): Row {
  const [psi, psiDerivative] = [0, 1].map((order) => {
    const { mantissa, exponent } = f.scaledAt(x, order);
    return cellOf(mantissa, exponent);
  });
  return { x, psi, psiDerivative, error: f.error * Math.max(1, Math.abs(x)) };
}

function prepare(options: OptionsOf<typeof fields>, nameOf: NameOf): Job {
  const { normalization, c, n, x, zeros } = options;
  if (x) refuseUnused(options, ['zeros'], `does not go with ${nameOf('x')}`, nameOf);
  if (!x && !zeros) refuseUnused(options, ['normalization'], `needs ${nameOf('x')} or ${nameOf('zeros')}`, nameOf);
  if (zeros && n.includes(0)) throw new InputError(`${nameOf('n')} must be at least 1, since ψ_0 has no zeros`);
  const functions = { normalization, c, n };

  const rowsOf = (f: Pswf): Row[] => {
    if (zeros) return Array.from(f.zeros(), (zero) => valuesAt(f, zero));
    return x ? x.map((point) => valuesAt(f, point)) : [Object.fromEntries(EIGENVALUES.map((key) => [key, f[key]]))];
  };
  const outputs = x ? ['psi', 'psiDerivative', 'error'] : zeros ? ['psiDerivative', 'error'] : EIGENVALUES;
  return {
    inputs: [...inputColumns({ ...functions, x }), ...(zeros ? [{ key: 'x', count: Infinity, isNumeric: true }] : [])],
    outputs: outputs.map((key) => ({ key })),
    cases: casesOf(functions, {
      rowCount: (one) => (zeros ? one.n : (x?.length ?? 1)),
      hardness: (one) => one.c + one.n,
      solve: (one) => ({ rows: rowsOf(solve(one)).map((row) => ({ ...one, ...row })) }),
    }),
  };
}

export const pswf: Command<typeof fields> = {
  name: 'pswf',
  summary: 'prolate functions on the line: eigenvalues, concentration, values and zeros',
  example: '--c 10 --n 0:3 --x -1.5:1.5:0.01 --plot prolates.svg',
  fields,
  prepare,
};
