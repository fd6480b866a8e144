// The transport equation u_t + v(x)·u_x = 0, by the method of lines (Wang 2017, section 5.1). The inflow is imposed
// weakly, by a penalty on Galerkin's method (5.3), or strongly, by collocation (5.7). Either way the state obeys
// y′ = A·y + g(t)·b, and the prolate nodes, which crowd less than a polynomial's, allow longer steps in time.

import { checkChoice, checkLimit, checkNumber, checkOptions, checkPositive, InputError } from '@prolate/core';
import { matrixTimesVector, type RealMatrix, realMatrix } from '@prolate/linalg';
import { solveInitialValue } from '@prolate/ode';
import { checkedFunction, type Interval } from '../arguments';
import type { FunctionSet } from '../legendre/function-set';
import { prolates, spectralNodes, trialFunctions } from './bases';
import { Mapping, RESOLUTION_KEYS, type Resolution, type ResolutionOptions, resolve } from './resolution';
import { type SpectralFunction, seriesGap, spectralFunction } from './solution';
import type { Coefficient } from './two-point';
import { weakForm } from './weak-form';

export interface AdvectionOptions extends ResolutionOptions {
  /** v, of one sign. The inflow is at the left end if it is positive. */
  readonly speed: Coefficient;
  /** u at t = 0, as a function of x. */
  readonly initial: Coefficient;
  /** u at the inflow, as a function of t. It must continue `initial` smoothly, or convergence is slow. */
  readonly inflow: Coefficient;
  readonly duration: number;
  /** Default [−1, 1]. */
  readonly interval?: Interval;
  /** Default `penalty`, which is provably stable. */
  readonly method?: 'penalty' | 'collocation';
  /** τ, at least ½. Default 1. */
  readonly penalty?: number;
}

export interface AdvectionSolution extends Resolution {
  /** Over the whole run. With no tolerance the aim is 1e-8. */
  readonly error: number;
  /** The solution at a time from 0 to the duration. */
  atTime(t: number): SpectralFunction;
}

/** On [−1, 1]. */
interface Transport {
  readonly speed: (y: number) => number;
  readonly initial: (y: number) => number;
  /** −1 or 1. */
  readonly inflowEnd: number;
}

interface Lines {
  readonly functions: FunctionSet;
  readonly matrix: RealMatrix;
  readonly forcing: Float64Array;
  readonly start: Float64Array;
  /** The coefficient that is the inflow itself, if there is one. */
  readonly imposed?: number;
}

const MAX_DEGREE = 200;
/** More of either would take more steps in time than the integrator allows. */
const [MAX_CROSSINGS, MAX_PENALTY] = [1e4, 1e3];
const DEFAULT_AIM = 1e-8;
/** The times at which two degrees are compared. */
const SNAPSHOTS = 32;
const KEYS = ['speed', 'initial', 'inflow', 'duration', 'interval', 'method', 'penalty'];

function byPenalty({ speed, initial, inflowEnd }: Transport, { c, degree }: Resolution, penalty: number): Lines {
  const functions = prolates(c, degree + 1);
  const { nodes, weights, values, slopes, integrals } = weakForm(functions);
  const { data, rows } = integrals(values, nodes.map(speed), slopes);
  const atEnd = functions.at([inflowEnd]).data;
  const forcing = atEnd.map((value) => penalty * Math.abs(speed(inflowEnd)) * value);
  const samples = weights.map((weight, k) => weight * initial(nodes[k]));
  const matrix = realMatrix(rows, rows, (m, n) => -data[m * rows + n] - forcing[m] * atEnd[n]);
  return { functions, matrix, forcing, start: functions.sums(nodes, samples) };
}

function byCollocation({ speed, initial, inflowEnd }: Transport, { c, degree }: Resolution): Lines {
  const nodes = spectralNodes(c, degree);
  const functions = trialFunctions('nodal', c, nodes);
  const imposed = inflowEnd < 0 ? 0 : degree;
  const { data, rows } = functions.at(nodes, 1);
  const speeds = nodes.map((y, i) => (i === imposed ? 0 : speed(y)));
  const matrix = realMatrix(rows, rows, (i, j) => (j === imposed ? 0 : -speeds[i] * data[i * rows + j]));
  const forcing = speeds.map((v, i) => -v * data[i * rows + imposed]);
  return { functions, matrix, forcing, start: nodes.map(initial), imposed };
}

/** Solves u_t + v(x)·u_x = 0 from an initial state and the values at the inflow. */
export function solveAdvection(options: AdvectionOptions): AdvectionSolution {
  checkOptions('options', options, [...KEYS, ...RESOLUTION_KEYS]);
  const [speed, initial, inflow] = (['speed', 'initial', 'inflow'] as const).map((name) =>
    checkedFunction(name, options[name]),
  );
  const duration = checkPositive('duration', options.duration);
  const mapping = new Mapping(options.interval);
  const isWeak = checkChoice('method', options.method ?? 'penalty', ['penalty', 'collocation']) === 'penalty';
  if (!isWeak && options.penalty !== undefined) throw new InputError('penalty does not go with "collocation"');
  const penalty = checkLimit('penalty', checkNumber('penalty', options.penalty ?? 1, 0.5), MAX_PENALTY);
  checkLimit(
    'the number of times that the wave crosses the interval',
    Math.abs((duration * speed(mapping.fromUnit(0))) / (2 * mapping.scale)),
    MAX_CROSSINGS,
  );
  const direction = Math.sign(speed(mapping.fromUnit(0)));
  const transport: Transport = {
    speed(y) {
      const v = speed(mapping.fromUnit(y));
      if (v * direction > 0) return v / mapping.scale;
      throw new InputError(`speed must keep one sign and not vanish; speed(${mapping.fromUnit(y)}) is ${v}`);
    },
    initial: (y) => initial(mapping.fromUnit(y)),
    inflowEnd: -direction,
  };

  const solve = (resolution: Resolution): { seriesAt: (t: number) => Float64Array; timeError: number } => {
    const lines = isWeak ? byPenalty(transport, resolution, penalty) : byCollocation(transport, resolution);
    const { functions, matrix, forcing, start, imposed } = lines;
    const derivative = (t: number, y: Float64Array): Float64Array => {
      const [rate, g] = [matrixTimesVector(matrix, y), inflow(t)];
      for (let i = 0; i < rate.length; i++) rate[i] += g * forcing[i];
      return rate;
    };
    const tolerance = Math.max(1e-12, (options.tolerance ?? DEFAULT_AIM) / 8);
    const path = solveInitialValue({ derivative, from: 0, to: duration, start, tolerance });
    const seriesAt = (t: number): Float64Array =>
      functions.combine(path.at(t).map((entry, i) => (i === imposed ? inflow(t) : entry)));
    return { seriesAt, timeError: path.error };
  };
  const times = Array.from({ length: SNAPSHOTS + 1 }, (_, i) => (duration * i) / SNAPSHOTS);
  const { seriesAt, c, degree, error } = resolve(options, {
    name: 'the solution, which may not be smooth,',
    leastDegree: 2,
    maxDegree: MAX_DEGREE,
    defaultAim: DEFAULT_AIM,
    solve,
    distance: (coarse, fine) => seriesGap(times.map(coarse.seriesAt), times.map(fine.seriesAt)) + fine.timeError,
  });
  return { c, degree, error, atTime: (t) => spectralFunction(seriesAt(t), mapping) };
}
