// Two-point problems by relaxation: y_{i+1} − y_i = h·f at the midpoint, solved for all points at once by Newton's method.
// The mesh is first moved to where the solution bends. It is then halved again and again, and since the error is a
// series in h², the solutions are extrapolated.

import {
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
  checkPositive,
  InputError,
  requireAccuracy,
} from '@prolate/core';
import { realMatrix } from '@prolate/linalg';
import { jacobianOf } from '../differences';
import { nextRow } from '../initial-value/extrapolation';
import type { Slope } from '../initial-value/pass';
import type { Derivative } from '../initial-value/solve';
import { aimOf } from '../initial-value/tighten';
import { checkReturned, checkVector, combine, largestOf } from '../vectors';
import { curvatureDensity, equidistributed, halved, interpolate, pointOf, type Sampled, sample } from './mesh';
import { newton } from './newton';
import { solveStaircase } from './staircase';

export interface RelaxationOptions {
  /** It is never called at the ends. An eigenvalue is a component whose derivative is 0. */
  readonly derivative: Derivative;
  readonly from: number;
  readonly to: number;
  /** The conditions at `from`, as zeros. With those at `to` they are as many as the components. */
  readonly startResidual: (y: Float64Array) => ArrayLike<number>;
  readonly endResidual: (y: Float64Array) => ArrayLike<number>;
  readonly guess: (t: number) => ArrayLike<number>;
  /** Of the first mesh, which must show every feature of the problem. Default 40. */
  readonly intervals?: number;
  /** Of the mesh's points, up to a factor. By default it follows the curvature of the solution. */
  readonly density?: (t: number, y: Float64Array) => number;
  /** Against the largest component on the whole interval. With none, the aim is 1e-10. */
  readonly tolerance?: number;
}

export interface RelaxationSolution {
  readonly error: number;
  /** The points at which y is known. It is interpolated between them. */
  readonly mesh: Float64Array;
  at(t: number): Float64Array;
}

interface System {
  readonly slopeAt: Slope;
  readonly conditions: readonly ((y: Float64Array) => Float64Array)[];
}

/** Of the finest mesh's intervals times the square of the components. */
const MAX_WORK = 1e6;
const MAX_INTERVALS = 5e4;
const ADAPTATIONS = 6;
/** Extrapolation over these meshes is of order 8. */
const COUNTS = [1, 2, 4, 8];
const INTERPOLATION_POINTS = 8;

function relax(
  { slopeAt, conditions: [atStart, atEnd] }: System,
  guess: Sampled,
  aim: number,
): Sampled & { error: number } {
  const { mesh, size } = guess;
  const last = mesh.length - 1;
  const overIntervals = <Result>(
    values: Float64Array,
    each: (f: (y: Float64Array) => Float64Array, middle: Float64Array, h: number, i: number) => Result,
  ): Result[] =>
    mesh.slice(1).map((t, i) => {
      const middle = pointOf({ size, values }, i).map((y, k) => (y + values[(i + 1) * size + k]) / 2);
      return each((y) => slopeAt((mesh[i] + t) / 2, y), middle, t - mesh[i], i);
    });
  const endsOf = (values: Float64Array): Float64Array[] => [0, last].map((i) => pointOf({ size, values }, i).slice());

  function residual(values: Float64Array): Float64Array {
    const [first, final] = endsOf(values);
    const [before, after] = [atStart(first), atEnd(final)];
    const result = new Float64Array(values.length);
    result.set(before);
    overIntervals(values, (f, middle, h, i) =>
      result.set(
        f(middle).map((slope, k) => values[(i + 1) * size + k] - values[i * size + k] - h * slope),
        before.length + i * size,
      ),
    );
    result.set(after, result.length - after.length);
    return result;
  }

  function linearized(values: Float64Array): (r: Float64Array) => Float64Array {
    const [first, final] = endsOf(values);
    const inner = overIntervals(values, (f, middle, h) => {
      const { data } = jacobianOf(f, middle, f(middle));
      return realMatrix(
        size,
        2 * size,
        (i, j) => Number(j === i + size) - Number(j === i) - (h / 2) * data[i * size + (j % size)],
      );
    });
    const blocks = [jacobianOf(atStart, first, atStart(first)), ...inner, jacobianOf(atEnd, final, atEnd(final))];
    return (r) => solveStaircase(blocks, r);
  }

  const { root, error } = newton({ residual, linearized }, guess.values, aim);
  return { mesh, size, values: root, error };
}

/** At the points of the coarsest. */
function extrapolated(levels: readonly Sampled[]): Sampled {
  const { mesh, size } = levels[0];
  const coarsened = levels.map((level, j) => sample(mesh, size, (_, i) => pointOf(level, i * COUNTS[j])).values);
  const row = coarsened.reduce<Float64Array[]>((above, values) => nextRow(above, values, COUNTS), []);
  return { mesh, size, values: row[row.length - 1] };
}

function checkSystem({
  derivative,
  startResidual,
  endResidual,
  guess,
  from,
  to,
}: RelaxationOptions): System & { size: number } {
  checkFunction('derivative', derivative);
  const [first, final] = [from, to].map((t) => checkVector(`guess(${t})`, checkFunction('guess', guess)(t)));
  const size = first.length;
  const count = checkFunction('startResidual', startResidual)(first)?.length;
  if (count + checkFunction('endResidual', endResidual)(final)?.length !== size) {
    throw new InputError(`startResidual and endResidual must return ${size} numbers between them, as guess does`);
  }
  return {
    size,
    slopeAt: (t, y) => checkReturned('derivative', derivative(t, y), size),
    conditions: [
      (y) => checkReturned('startResidual', startResidual(y), count),
      (y) => checkReturned('endResidual', endResidual(y), size - count),
    ],
  };
}

/** Improves a guess of the whole solution. It suits problems whose solutions grow too fast for shooting. */
export function solveByRelaxation(options: RelaxationOptions): RelaxationSolution {
  const {
    from,
    to,
    guess,
    intervals = 40,
    density,
    tolerance,
  } = checkOptions('options', options, [
    'derivative',
    'from',
    'to',
    'startResidual',
    'endResidual',
    'guess',
    'intervals',
    'density',
    'tolerance',
  ]);
  if (checkNumber('from', from) === checkNumber('to', to))
    throw new InputError(`from and to must differ; both are ${to}`);
  if (density !== undefined) checkFunction('density', density);
  const [{ size, ...system }, aim] = [checkSystem(options), aimOf(tolerance)];
  const most = Math.min(MAX_INTERVALS, MAX_WORK / size ** 2);
  checkLimit('intervals', checkInteger('intervals', intervals, INTERPOLATION_POINTS), Math.floor(most / 16));

  const uniform = Array.from({ length: intervals + 1 }, (_, i) =>
    i === intervals ? to : from + ((to - from) * i) / intervals,
  );
  let rough = sample(uniform, size, (t) => checkReturned('guess', guess(t), size));
  for (let round = 0; round < ADAPTATIONS; round++) {
    const solved = relax(system, rough, 1e-3);
    const middles = solved.mesh.slice(1).map((t, i) => (t + solved.mesh[i]) / 2);
    const densities = density
      ? middles.map((t) => checkPositive(`density at ${t}`, density(t, interpolate(solved, t, 2))))
      : curvatureDensity(solved);
    rough = sample(equidistributed(solved.mesh, densities), size, (t) => interpolate(solved, t, 2));
  }

  let finest = relax(system, rough, aim / 10);
  const levels = [finest];
  let best = { solution: rough, error: Infinity };
  for (let before: Sampled | undefined; best.error > aim && 2 * finest.mesh.length <= most + 2; ) {
    const coarse = finest;
    finest = relax(
      system,
      sample(halved(coarse.mesh), size, (t) => interpolate(coarse, t, 4)),
      Math.max(aim / 10, 1e-14),
    );
    if (levels.push(finest) < COUNTS.length) continue;
    const [solution, older] = [extrapolated(levels.slice(-COUNTS.length)), before];
    before = solution;
    if (older === undefined) continue;
    const gap = combine(
      solution.values,
      -1,
      [1],
      [sample(solution.mesh, size, (t) => interpolate(older, t, INTERPOLATION_POINTS)).values],
    );
    // At order 8 the gain is 256, and a kink leaves 2 or 4.
    const error = Math.max(largestOf(gap) / (2 * largestOf(solution.values) || 1), finest.error, 8 * Number.EPSILON);
    if (error < best.error) best = { solution, error };
  }
  const result: RelaxationSolution = {
    error: best.error,
    mesh: Float64Array.from(best.solution.mesh),
    at: (t) =>
      interpolate(best.solution, checkNumber('t', t, Math.min(from, to), Math.max(from, to)), INTERPOLATION_POINTS),
  };
  return requireAccuracy(result, tolerance, () => `the solution from ${from} to ${to}`);
}
