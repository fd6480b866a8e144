import type { Complex, Point } from '@prolate/core';
import type { Direction } from '@prolate/geometry';

/** What each method of solution provides. Arguments have been checked, and polar angles lie from 0 to π. */
export interface Solution {
  /** Of the amplitude, against the largest amplitude. */
  readonly error: number;
  /** The backscatter amplitude is a trigonometric polynomial of at most these degrees in θ and in φ. The second is 0 by default. */
  readonly backscatterDegree: number;
  readonly azimuthalDegree?: number;
  amplitude(incident: Direction, scattered: Direction): Complex;
  /** |f| back towards the source, for each θ, which may be any angle. */
  backscatter(thetas: Float64Array, phi?: number): Float64Array;
  scatteringCrossSection(incident: Direction): number;
  /** The total pressure. */
  pressure(incident: Direction, point: Point): Complex;
  /** Points with the same value share most of their work, if they follow each other. */
  shellOf?(point: Point): number;
}

/** A point this close to the surface, in relative terms, counts as outside: a rigid body has a pressure on it but none in it. */
export const SURFACE_THICKNESS = 1e-12;

/**
 * The degree beyond which a body of size x = ka scatters less than 10^−digits of what it does at most. The margin
 * is the width of the Airy transition of j_n(x), of which the far field feels the square and the near field the
 * first power; so a near field needs twice the digits here.
 */
export function lastDegree(size: number, digits: number): number {
  return Math.ceil(size + 7 * (digits / 16) ** (2 / 3) * Math.cbrt(size) + digits / 2);
}

/** The error of an amplitude against the largest one, from Σ|δT| and two measures of T that bound the largest from below. */
export function relativeError(absolute: number, sumOfSquares: number, trace: number): number {
  return absolute / Math.max(Math.sqrt(sumOfSquares), trace);
}

/** A polar angle as the Legendre functions take it. */
export function polar(theta: number): { cos: number; sin: number } {
  return { cos: Math.cos(theta), sin: Math.abs(Math.sin(theta)) };
}
