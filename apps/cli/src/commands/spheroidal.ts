import { type Complex, InputError, modulus, type Scaled, toComplex } from '@prolate/core';
import { type SpheroidalMode, spheroidalMode } from '@prolate/spheroidal-3d';
import { between, choices, complexes, NOT_NEGATIVE, reals, toggle, WHOLE } from '../input/fields';
import type { NameOf, OptionsOf } from '../input/options';
import { refuseUnused } from '../input/rules';
import { type Cell, cellOf, type Row } from '../output/table';
import { type Combination, casesOf, combinations } from './cases';
import { inputColumns } from './columns';
import type { Command, Job } from './command';

const fields = {
  kind: choices(['prolate', 'oblate']).describe('prolate or oblate'),
  m: reals(WHOLE).describe('the order, from 0'),
  n: reals(WHOLE).describe('the degree, from m; lists of m and n give their pairs with n ≥ m'),
  c: complexes().describe('the wavenumber times half the distance between the foci, real or complex'),
  eta: reals(between(-1, 1)).optional().describe('give the angular function at this η'),
  xi: reals(NOT_NEGATIVE).optional().describe('give the radial functions at this ξ'),
  xiMinusOne: reals(NOT_NEGATIVE)
    .optional()
    .describe('the same at ξ − 1, which keeps its digits next to the focal line'),
  waves: toggle().describe('give R3 and R4 too'),
  coefficient: reals(WHOLE).optional().describe("give Flammer's d_r for r = 2·coefficient + (n − m) mod 2"),
  normalization: choices(['unit', 'flammer', 'meixner-schafke'])
    .optional()
    .describe('of S and d_r: unit (default), flammer or meixner-schafke'),
};

type Options = OptionsOf<typeof fields>;
type Points = Combination<Pick<Options, 'coefficient' | 'xi' | 'xiMinusOne' | 'eta'>>;
type Value = number | Complex | Scaled<number | Complex>;

const RADIAL = ['r1', 'r1Derivative', 'r2', 'r2Derivative'] as const;
const WAVES = ['r3', 'r3Derivative', 'r4', 'r4Derivative'] as const;

function checkTogether(options: Options, nameOf: NameOf): void {
  const { kind, m, n, c, eta, xi, xiMinusOne, coefficient } = options;
  const lowest = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b));
  const highest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));
  if (highest(n) < highest(m) || lowest(n) < lowest(m)) {
    const [order, degree] = highest(n) < highest(m) ? [highest(m), highest(n)] : [lowest(m), lowest(n)];
    throw new InputError(`${nameOf('n')} must be at least ${nameOf('m')} = ${order}; received ${degree}`);
  }
  if (xi !== undefined) refuseUnused(options, ['xiMinusOne'], `does not go with ${nameOf('xi')}`, nameOf);
  if (xi !== undefined && kind.includes('prolate') && lowest(xi) < 1) {
    throw new InputError(`${nameOf('xi')} must be at least 1 for prolate functions; received ${lowest(xi)}`);
  }
  if (c.some((value) => toComplex(value).re < 0))
    throw new InputError(`${nameOf('c')} must not have a negative real part`);
  if (!xi && !xiMinusOne) refuseUnused(options, ['waves'], `needs ${nameOf('xi')} or ${nameOf('xiMinusOne')}`, nameOf);
  if (!eta && !coefficient)
    refuseUnused(options, ['normalization'], `needs ${nameOf('eta')} or ${nameOf('coefficient')}`, nameOf);
}

/** A complex quantity takes two columns. */
function cells(key: string, value: Value): Record<string, Cell> {
  const { mantissa, exponent } =
    typeof value === 'object' && 'mantissa' in value ? value : { mantissa: value, exponent: 0 };
  if (typeof mantissa === 'number') return { [key]: cellOf(mantissa, exponent) };
  return { [`${key}Re`]: cellOf(mantissa.re, exponent), [`${key}Im`]: cellOf(mantissa.im, exponent) };
}

function remembered<Result extends object>(compute: (x: number) => Result): (x: number) => Result {
  const known = new Map<number, Result>();
  return (x) => {
    const result = known.get(x) ?? compute(x);
    known.set(x, result);
    return result;
  };
}

function evaluate(
  mode: SpheroidalMode<number> | SpheroidalMode<Complex>,
  points: readonly Points[],
  waves: boolean,
): Row[] {
  const count = points.reduce((most, { coefficient = -1 }) => Math.max(most, coefficient + 1), 0);
  const coefficients = count > 0 ? mode.flammerCoefficientsScaled(count) : [];
  // The points are every combination of η and ξ, so each value comes up many times.
  const angularAt = remembered((eta) => mode.angularScaled(eta));
  const radialAt = remembered((xi) => mode.radialScaled(xi));
  const radialAtOffset = remembered((xiMinusOne) => mode.radialScaled({ xiMinusOne }));
  return points.map((point) => {
    const { coefficient, eta, xi, xiMinusOne } = point;
    const values: Record<string, Value> = {
      eigenvalue: mode.eigenvalue,
      eigenvalueDerivative: mode.eigenvalueDerivative,
      error: mode.error,
    };
    if (coefficient !== undefined) values.d = coefficients[coefficient];
    if (eta !== undefined) ({ value: values.s, derivative: values.sDerivative } = angularAt(eta));
    const given = xi ?? xiMinusOne;
    if (given !== undefined) {
      const radial = (xi === undefined ? radialAtOffset : radialAt)(given);
      for (const key of [...RADIAL, ...(waves ? WAVES : []), 'error' as const]) values[key] = radial[key];
    }
    return Object.assign({ ...point }, ...Object.entries(values).map(([key, value]) => cells(key, value)));
  });
}

function prepare(options: Options, nameOf: NameOf): Job {
  checkTogether(options, nameOf);
  const { kind, normalization, m, n, c, coefficient, xi, xiMinusOne, eta, waves = false } = options;
  const isComplex = c.some((value) => typeof value !== 'number');
  const degrees = combinations({ m, n }).filter((pair) => pair.n >= pair.m);
  const modes = { kind, normalization, degrees, c: isComplex ? c.map(toComplex) : c };
  const points = { coefficient, xi, xiMinusOne, eta };
  const where = combinations(points);

  const parts = (keys: readonly string[], split = isComplex): string[] =>
    split ? keys.flatMap((key) => [`${key}Re`, `${key}Im`]) : [...keys];
  const functions = [
    ...parts([
      ...(eta ? ['s', 'sDerivative'] : []),
      ...(coefficient ? ['d'] : []),
      ...(xi || xiMinusOne ? RADIAL : []),
    ]),
    ...parts(waves ? WAVES : [], true),
  ];
  const keys = [
    ...functions,
    ...parts(functions.length > 0 ? ['eigenvalue'] : ['eigenvalue', 'eigenvalueDerivative']),
    'error',
  ];
  const cColumns = isComplex ? { cRe: c.map((z) => toComplex(z).re), cIm: c.map((z) => toComplex(z).im) } : { c };

  return {
    inputs: inputColumns({ kind, normalization, m, n, ...cColumns, ...points }),
    outputs: keys.map((key) => ({ key })),
    cases: casesOf(modes, {
      rowCount: () => where.length,
      hardness: (one) => modulus(toComplex(one.c)) + one.degrees.n,
      solve({ c: size, degrees: pair, ...rest }) {
        const rows = evaluate(spheroidalMode({ ...rest, ...pair, c: size }), where, waves);
        return { rows: rows.map((row) => ({ ...rest, ...pair, ...cells('c', size), ...row })) };
      },
    }),
  };
}

export const spheroidal: Command<typeof fields> = {
  name: 'spheroidal',
  summary: 'eigenvalues, and angular and radial spheroidal wave functions',
  example: '--kind prolate --m 0 --n 0:3 --c 10 --eta -1:1:0.02 --plot modes.svg',
  fields,
  prepare,
};
