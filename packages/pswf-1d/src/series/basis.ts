import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumbers,
  checkOptions,
  checkTolerance,
  InputError,
  lazy,
} from '@prolate/core';
import { type RealMatrix, realMatrix } from '@prolate/linalg';
import {
  checkBandlimit,
  checkCount,
  checkDerivativeOrder,
  checkedFunction,
  checkPoints,
  PSWF_LIMITS,
  UNIT_INTERVAL,
} from '../arguments';
import { type Expansion, seriesOf, solveAll } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { leastOrder } from '../functions/for-tolerance';
import { bandlimitSlope, ProlateFunction } from '../functions/pswf';
import type { Pswf } from '../functions/types';
import { differentiate, divideByRoot, timesX } from '../legendre/calculus';
import { FunctionSet } from '../legendre/function-set';
import { project } from './projection';
import { type ProlateSeries, prolateSeries } from './series';

export interface ProlateBasisOptions {
  readonly c: number;
  /** How many functions, from ψ_0 on. */
  readonly count?: number;
  /** In place of `count`: all the functions with |λ| above this. Default 1e-16. */
  readonly tolerance?: number;
}

const OPERATORS = ['d/dx', 'd2/dx2', 'x', 'x2', 'x d/dx', '1/x', 'd/dc'] as const;
export type ProlateOperator = (typeof OPERATORS)[number];

/** ψ_0 … ψ_{count−1} of one bandlimit, at unit norm. Arrays are indexed by n. */
export interface ProlateBasis {
  readonly c: number;
  readonly count: number;
  readonly chi: Float64Array;
  readonly absLambda: Float64Array;
  readonly log10AbsLambda: Float64Array;
  readonly concentration: Float64Array;
  /** One of the functions, with its tails, zeros and leakage. */
  pswf(n: number): Pswf;
  /** A row for each point of [−1, 1] and a column for each function, right against the largest in its column. */
  tabulate(points: ArrayLike<number>, order?: number): RealMatrix;
  /** The series with these coefficients, of which there may be fewer than `count`. */
  series(coefficients: ArrayLike<number>): ProlateSeries;
  /** The projection of f. Its `error` is the largest gap to f that was found, against the largest |f|. */
  expand(f: (x: number) => number): ProlateSeries & { readonly error: number };
  /** Entry (m, n) is ∫ψ_m·Lψ_n dx. For 1/x it is the principal value. */
  matrix(operator: ProlateOperator): RealMatrix;
}

function operatorMatrix(
  operator: ProlateOperator,
  functions: FunctionSet,
  expansions: readonly Expansion[],
  c: number,
): RealMatrix {
  const images: Record<ProlateOperator, (series: Float64Array, n: number) => Float64Array> = {
    'd/dx': (series) => differentiate(series),
    'd2/dx2': (series) => differentiate(series, 2),
    x: timesX,
    x2: (series) => timesX(timesX(series)),
    'x d/dx': (series) => timesX(differentiate(series)),
    '1/x': (series, n) => (n & 1 ? divideByRoot(series, 0) : new Float64Array(1)),
    'd/dc': (_, n) => bandlimitSlope(expansions[n], c),
  };
  const matrix = functions.innerProducts(new FunctionSet(functions.series.map(images[operator])));
  if (operator !== '1/x') return matrix;
  // Only the odd functions can be divided by x. The other entries follow by symmetry.
  const { rows, data } = matrix;
  return realMatrix(rows, rows, (m, n) => data[m * rows + n] + data[n * rows + m]);
}

/** The first prolate functions of one bandlimit. It is several times faster than solving for each. */
export function prolateBasis(options: ProlateBasisOptions): ProlateBasis {
  const { count: given, tolerance } = checkOptions('options', options, ['c', 'count', 'tolerance']);
  const c = checkBandlimit(options.c, PSWF_LIMITS.maxBasisC);
  if (given !== undefined && tolerance !== undefined) throw new InputError('give count or tolerance, not both');
  const wanted = given === undefined ? Math.max(1, leastOrder(c, Math.log(checkTolerance(tolerance ?? 1e-16)))) : given;
  const count = checkCount('count', wanted, 1, PSWF_LIMITS.maxBasisCount);
  const expansions = solveAll(familyOf(c), count);
  const members = expansions.map((expansion) => new ProlateFunction(expansion, c, 'unit'));
  const functions = lazy(() => new FunctionSet(expansions.map(seriesOf)));
  const column = (key: 'chi' | 'absLambda' | 'log10AbsLambda' | 'concentration'): Float64Array =>
    new Float64Array(count).map((_, n) => members[n][key]);

  return {
    c,
    count,
    chi: column('chi'),
    absLambda: column('absLambda'),
    log10AbsLambda: column('log10AbsLambda'),
    concentration: column('concentration'),
    pswf: (n) => members[checkInteger('n', n, 0, count - 1)],
    tabulate: (points, order = 0) =>
      functions().at(checkPoints('points', points, UNIT_INTERVAL), checkDerivativeOrder(order)),
    series(values) {
      const coefficients = checkNumbers('coefficients', values).slice();
      checkInteger('the number of coefficients', coefficients.length, 0, count);
      return prolateSeries(coefficients, functions().combine(coefficients));
    },
    expand(f) {
      const { coefficients, legendre, error } = project(functions(), checkedFunction('f', checkFunction('f', f)));
      return { ...prolateSeries(coefficients, legendre), error };
    },
    matrix: (operator) => operatorMatrix(checkChoice('operator', operator, OPERATORS), functions(), expansions, c),
  };
}
