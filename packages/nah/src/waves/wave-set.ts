import { checkBoolean, checkInteger, checkLimit, InputError, type Point } from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import { NAH_LIMITS } from '../limits';

export interface Setting {
  readonly wavenumber: number;
  readonly microphones: readonly Point[];
  /** How many times the orders that the user left open have been raised. */
  readonly level: number;
}

/** The reference surfaces that are tried are numbered from the thinnest, 0, to this. */
export const LAST_REFERENCE = 10;

/** What was chosen for one basis, under the names of its options. */
export type Choices = Readonly<Record<string, number>>;

export interface Radiation {
  readonly center: Point;
  /** The degree of a spherical expansion that holds the patterns. */
  readonly degree: number;
  /** The limit of r·exp(−ikr) times each wave along unit vectors, with r from the centre. */
  patterns(directions: readonly Point[]): ComplexMatrix;
}

/** The waves of one basis at one frequency. */
export interface WaveSet {
  readonly count: number;
  readonly isIncoming: boolean;
  readonly hasOpenOrders: boolean;
  readonly hasOpenReference: boolean;
  /** A row for each point. The waves are of modest size at the microphones. */
  at(points: readonly Point[]): ComplexMatrix;
  /** Waves of infinite extent have none. */
  readonly radiation?: Radiation;
  /** The factors that give all the waves the same size on a reference surface. */
  factors(reference: number): Float64Array;
  choices(reference: number): Choices;
  /** The distance from where the waves are singular, which `singularity` names. */
  clearance(point: Point): number;
  readonly singularity: string;
  /** Whether a point is in the region of the sources, where the expansion does not hold. */
  isInside(point: Point, reference: number): boolean;
}

export function checkOrder(name: string, order: unknown, fallback: number): number {
  const value = order === undefined ? fallback : checkInteger(`basis.${name}`, order, 0);
  return checkLimit(
    order === undefined ? `the ${name} that this frequency needs` : `basis.${name}`,
    value,
    NAH_LIMITS.maxOrder,
  );
}

export function checkWaveCount(count: number, { microphones }: Setting): number {
  checkLimit('the number of waves', count, NAH_LIMITS.maxWaves);
  checkLimit('microphones times waves', count * microphones.length, NAH_LIMITS.maxEntries);
  return count;
}

export function checkIncoming(incoming: unknown = false): boolean {
  return checkBoolean('basis.incoming', incoming);
}

/** Refuses points at which the waves do not exist. */
export function checkClear(
  name: string,
  points: readonly Point[],
  set: Pick<WaveSet, 'clearance' | 'singularity'>,
): void {
  const at = points.findIndex((point) => !(set.clearance(point) > 1e-12));
  if (at >= 0) throw new InputError(`${name}[${at}] = [${points[at].join(', ')}] lies ${set.singularity}`);
}

/** Writes (re + i·im)·exp(±imφ) to one column, or to two for m > 0. Returns the next free place. */
export function writePair(
  data: Float64Array,
  at: number,
  m: number,
  re: number,
  im: number,
  cos: number,
  sin: number,
): number {
  data[at] = re * cos - im * sin;
  data[at + 1] = im * cos + re * sin;
  if (m === 0) return at + 2;
  data[at + 2] = re * cos + im * sin;
  data[at + 3] = im * cos - re * sin;
  return at + 4;
}

/** One value for each wave, from one for each pair ±m. */
export function perWave<Mode extends { readonly m: number }>(
  modes: readonly Mode[],
  of: (mode: Mode) => number,
): Float64Array {
  return Float64Array.from(modes.flatMap((mode) => (mode.m === 0 ? [of(mode)] : [of(mode), of(mode)])));
}

/** The radii that are tried for a sphere or a cylinder: from 2% to 80% of the distance of the nearest microphone. */
export function referenceRadius(nearest: number, reference: number): number {
  return 0.8 * nearest * 40 ** (reference / LAST_REFERENCE - 1);
}
