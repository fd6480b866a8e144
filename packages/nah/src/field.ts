// A sum of waves, and what is measured of it. The velocity is ∇p/(iωρ), by central differences: a step of 1e-4 of the
// local scale leaves an error near 1e-7, far below that of any hologram, and serves every basis and its axis alike.

import {
  type Complex,
  checkOptions,
  checkPoint,
  checkPositive,
  complex,
  InputError,
  lazy,
  multiply,
  type Point,
  phasor,
} from '@prolate/core';
import { checkDirection, type Direction, dot, unitVector } from '@prolate/geometry';
import type { ComplexMatrix } from '@prolate/linalg';
import { gaussLegendre } from '@prolate/special-functions';
import { NAH_LIMITS } from './limits';
import { checkList, checkPoints, distanceBetween, greatest, least } from './points';
import { checkClear, type WaveSet } from './waves/wave-set';

export type ComplexVector = readonly [x: Complex, y: Complex, z: Complex];

export interface LevelOptions {
  /** In pascal. Default 2e-5, for air; under water it is 1e-6. */
  readonly referencePressure?: number;
}

/** Everything at one point. Amplitudes are peak values. */
export interface FieldPoint {
  readonly pressure: Complex;
  readonly velocity: ComplexVector;
  /** ½Re(p·v*), in W/m². */
  readonly intensity: Point;
  /** Of the r.m.s. pressure. */
  readonly levelDb: number;
  /** True in the region of the sources, where the waves need not resemble the field. */
  readonly isInside: boolean;
}

/** A sound field at one frequency, in SI units. A point at which its waves are singular is an InputError. */
export interface SoundField {
  readonly frequency: number;
  at(points: readonly Point[], options?: LevelOptions): FieldPoint[];
  pressureAt(points: readonly Point[]): Complex[];
  /** F of p → F·exp(ikr)/r, in Pa·m, for the outgoing waves. Cylindrical and planar bases have none. */
  farField(directions: readonly Direction[]): Complex[];
  /** The far-field intensity against its mean over all directions, in dB. */
  directivityDb(directions: readonly Direction[]): Float64Array;
  /** The power of the outgoing waves, in watts. It rests on directions that a one-sided array has not seen. */
  power(): number;
  /** The power through a surface, given as points with their areas as vectors along the normal. */
  powerThrough(points: readonly Point[], areas: readonly Point[]): number;
}

export interface Medium {
  readonly frequency: number;
  readonly soundSpeed: number;
  readonly density: number;
  /** −1 if results are to be conjugated, for the time factor exp(+iωt). */
  readonly sign: number;
}

export interface Part {
  readonly set: WaveSet;
  readonly reference: number;
  readonly coefficients: Float64Array;
}

/** Points in one table of waves. */
const BATCH = 1024;
const STEP = 1e-4;

export function levelOf(meanSquare: number, options: LevelOptions = {}): number {
  const { referencePressure = 2e-5 } = checkOptions('options', options, ['referencePressure']);
  return 10 * Math.log10(meanSquare / checkPositive('referencePressure', referencePressure) ** 2);
}

function sumWaves(
  points: readonly Point[],
  tabulate: (batch: readonly Point[]) => ComplexMatrix,
  coefficients: Float64Array,
): Complex[] {
  const sums: Complex[] = [];
  for (let first = 0; first < points.length; first += BATCH) {
    const { data, rows } = tabulate(points.slice(first, first + BATCH));
    for (let row = 0, from = 0; row < rows; row++) {
      let re = 0;
      let im = 0;
      for (let at = 0; at < coefficients.length; at += 2, from += 2) {
        re += data[from] * coefficients[at] - data[from + 1] * coefficients[at + 1];
        im += data[from] * coefficients[at + 1] + data[from + 1] * coefficients[at];
      }
      if (!Number.isFinite(re + im))
        throw new InputError(`the waves overflow at [${points[first + row].join(', ')}], deep inside the source`);
      sums.push(complex(re, im));
    }
  }
  return sums;
}

export function checkTargets(points: readonly Point[], parts: readonly Part[]): Point[] {
  const checked = checkPoints('points', points, NAH_LIMITS.maxTargets, 0);
  for (const { set } of parts) checkClear('points', checked, set);
  return checked;
}

export function soundField(parts: readonly Part[], { frequency, soundSpeed, density, sign }: Medium): SoundField {
  const wavenumber = (2 * Math.PI * frequency) / soundSpeed;
  const total = (terms: readonly Complex[][], count: number): Complex[] =>
    Array.from({ length: count }, (_, i) =>
      terms.reduce((sum, term) => complex(sum.re + term[i].re, sum.im + sign * term[i].im), complex(0)),
    );
  const pressures = (points: readonly Point[]): Complex[] =>
    total(
      parts.map(({ set, coefficients }) => sumWaves(points, set.at, coefficients)),
      points.length,
    );

  const at = (given: readonly Point[], options?: LevelOptions): FieldPoint[] => {
    const points = checkTargets(given, parts);
    const steps = points.map(
      (point) => STEP * least([1 / wavenumber, ...parts.map(({ set }) => set.clearance(point))]),
    );
    const slopes = [0, 1, 2].map((axis) => {
      const [ahead, behind] = [1, -1].map((side) =>
        pressures(
          points.map(
            ([x, y, z], i): Point => [
              x + (axis === 0 ? side * steps[i] : 0),
              y + (axis === 1 ? side * steps[i] : 0),
              z + (axis === 2 ? side * steps[i] : 0),
            ],
          ),
        ),
      );
      return steps.map((step, i) => {
        const factor = sign / (2 * step * wavenumber * soundSpeed * density);
        return complex(factor * (ahead[i].im - behind[i].im), factor * (behind[i].re - ahead[i].re));
      });
    });
    return pressures(points).map((pressure, i) => {
      const flow = (axis: number): number => (pressure.re * slopes[axis][i].re + pressure.im * slopes[axis][i].im) / 2;
      return {
        pressure,
        velocity: [slopes[0][i], slopes[1][i], slopes[2][i]],
        intensity: [flow(0), flow(1), flow(2)],
        levelDb: levelOf((pressure.re ** 2 + pressure.im ** 2) / 2, options),
        isInside: parts.some(({ set, reference }) => set.isInside(points[i], reference)),
      };
    });
  };

  const radiators = lazy(() =>
    parts
      .filter(({ set }) => !set.isIncoming)
      .map(({ set: { radiation }, coefficients }) => {
        if (radiation) return { ...radiation, coefficients };
        throw new InputError('cylindrical and planar waves have no far field; use powerThrough, or another basis');
      }),
  );
  const patterns = (directions: readonly Point[]): Complex[] =>
    total(
      radiators().map(({ center, patterns: tabulate, coefficients }) =>
        sumWaves(directions, tabulate, coefficients).map((value, i) =>
          multiply(value, phasor(-wavenumber * dot(directions[i], center))),
        ),
      ),
      directions.length,
    );
  const farField = (directions: readonly Direction[]): Complex[] =>
    patterns(
      checkList('directions', directions, NAH_LIMITS.maxTargets, 0).map((one, i) =>
        unitVector(checkDirection(`directions[${i}]`, one)),
      ),
    );
  /** The mean of |F|², by a rule that is exact for its degree. */
  const meanSquare = lazy((): number => {
    const all = radiators();
    const spread = wavenumber * greatest([0, ...all.map(({ center }) => distanceBetween(center, all[0].center))]);
    const count = Math.ceil(greatest([0, ...all.map(({ degree }) => degree)]) + spread + 4 * Math.cbrt(spread)) + 2;
    const { nodes, weights } = gaussLegendre(count);
    return nodes.reduce((sum, cos, i) => {
      const ring = Array.from({ length: 2 * count }, (_, j) =>
        unitVector({ theta: Math.acos(cos), phi: (Math.PI * j) / count }),
      );
      return patterns(ring).reduce(
        (partial, { re, im }) => partial + (weights[i] * (re * re + im * im)) / (4 * count),
        sum,
      );
    }, 0);
  });

  return {
    frequency,
    at,
    pressureAt: (points) => pressures(checkTargets(points, parts)),
    farField,
    directivityDb: (directions) =>
      Float64Array.from(farField(directions), ({ re, im }) => 10 * Math.log10((re * re + im * im) / meanSquare() || 0)),
    power: () => (2 * Math.PI * meanSquare()) / (density * soundSpeed),
    powerThrough(points, areas) {
      if (checkList('areas', areas, Infinity, 0).length !== points?.length)
        throw new InputError('areas must have a vector for each point');
      return at(points).reduce((sum, { intensity }, i) => sum + dot(intensity, checkPoint(`areas[${i}]`, areas[i])), 0);
    },
  };
}
