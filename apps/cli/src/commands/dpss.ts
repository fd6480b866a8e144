import { InputError } from '@prolate/core';
import { dpss as solve } from '@prolate/slepian-fft';
import { COUNT, choices, POSITIVE, reals, toggle, WHOLE } from '../input/fields';
import type { NameOf, OptionsOf } from '../input/options';
import { FREQUENCY } from '../input/quantity';
import { refuseUnused, requireOneOf } from '../input/rules';
import type { Row } from '../output/table';
import { type Combination, casesOf } from './cases';
import { inputColumns } from './columns';
import type { Command, Job } from './command';

const fields = {
  length: reals(COUNT).describe('N, the number of samples'),
  nw: reals(POSITIVE).optional().describe('the length times the half-bandwidth'),
  bandwidth: reals(POSITIVE, FREQUENCY).optional().describe('the full bandwidth, in place of NW'),
  sampleRate: reals(POSITIVE, FREQUENCY).optional().describe('goes with a bandwidth'),
  k: reals(WHOLE).optional().describe('the orders; by default the first 2NW − 1'),
  eigenvalues: toggle().describe('give the concentration and the leakage of each order, in place of its samples'),
  periodic: toggle().describe('drop the last sample of a sequence one longer, as for spectral analysis'),
  sign: choices(['scipy', 'slepian']).optional().describe('scipy (default), or slepian for a positive first sample'),
};

type Options = OptionsOf<typeof fields>;
type Family = Combination<Pick<Options, 'length' | 'nw' | 'bandwidth' | 'sampleRate' | 'sign'>>;

const SHARES = ['concentration', 'leakage', 'log10Concentration', 'log10Leakage'] as const;

function usualOrders({ length, nw, bandwidth = 0, sampleRate = 1 }: Omit<Family, 'sign'>): number {
  return Math.max(1, Math.min(length, Math.floor(nw === undefined ? (bandwidth * length) / sampleRate : 2 * nw) - 1));
}

function prepare(options: Options, nameOf: NameOf): Job {
  const { length, nw, bandwidth, sampleRate, k, sign, eigenvalues, periodic } = options;
  requireOneOf(options, [['nw'], ['bandwidth', 'sampleRate']], nameOf);
  if (eigenvalues) refuseUnused(options, ['sign'], `does not go with ${nameOf('eigenvalues')}`, nameOf);
  const shortest = length.reduce((a, b) => Math.min(a, b));
  if (k?.some((order) => order >= shortest)) throw new InputError(`${nameOf('k')} must be below ${nameOf('length')}`);
  const lists = { sign, length, nw, bandwidth, sampleRate };

  const rowsOf = (family: Family, order: number): Row[] => {
    const result = solve({ ...family, periodic, first: order, count: 1 });
    if (!eigenvalues) return Array.from(result.tapers[0], (value, n) => ({ ...family, k: order, n, value }));
    return [{ ...family, k: order, ...Object.fromEntries(SHARES.map((key) => [key, result[`${key}s`][0]])) }];
  };
  const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));
  const widest = {
    length: most(length),
    nw: nw && most(nw),
    bandwidth: bandwidth && most(bandwidth),
    sampleRate: sampleRate?.reduce((a, b) => Math.min(a, b)),
  };
  return {
    inputs: [
      ...inputColumns(lists, { bandwidth: 'Hz', sampleRate: 'Hz' }),
      { key: 'k', count: k ? new Set(k).size : usualOrders(widest), isNumeric: true },
      ...(eigenvalues ? [] : [{ key: 'n', count: widest.length, isNumeric: true }]),
    ],
    outputs: (eigenvalues ? SHARES : ['value']).map((key) => ({ key })),
    cases: casesOf(lists, {
      rowCount: (family) => (k?.length ?? usualOrders(family)) * (eigenvalues ? 1 : family.length),
      hardness: (family) => family.length,
      solve(family, onProgress) {
        const orders = k ?? [...Array(usualOrders(family)).keys()];
        const rows = orders.flatMap((order, i) => {
          onProgress(i / orders.length);
          return rowsOf(family, order);
        });
        return { rows };
      },
    }),
  };
}

export const dpss: Command<typeof fields> = {
  name: 'dpss',
  summary: 'Slepian tapers, and their concentration and leakage',
  example: '--length 256 --nw 4 --k 0:3 --plot tapers.svg',
  fields,
  prepare,
};
