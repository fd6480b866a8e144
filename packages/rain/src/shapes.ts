// The shape and the speed of a falling drop. D is the diameter of the sphere of equal volume, in millimetres.

import { checkChoice, checkLimit, checkPositive } from '@prolate/core';
import { RAIN_LIMITS } from './limits';

export const AXIS_RATIO_LAWS = ['beard-chuang', 'thurai', 'pruppacher-beard', 'linear'] as const;
export type AxisRatioLaw = (typeof AXIS_RATIO_LAWS)[number];

/** The polar semi-axis over the equatorial one: a law by its name, or a function of D. */
export type AxisRatio = AxisRatioLaw | ((diameterMm: number) => number);

/** A law that is smooth from the end of the piece before up to `end`. */
export interface Piece {
  readonly end: number;
  readonly ratioAt: (diameterMm: number) => number;
}

const polynomial = (end: number, ...coefficients: number[]): Piece => ({
  end,
  ratioAt: (d) => coefficients.reduceRight((sum, c) => sum * d + c),
});

const LAWS: Readonly<Record<AxisRatioLaw, readonly Piece[]>> = {
  // The usual quartic fit to the equilibrium shapes of Beard and Chuang (1987).
  'beard-chuang': [polynomial(Infinity, 1.0048, 5.7e-4, -2.628e-2, 3.682e-3, -1.677e-4)],
  // Thurai and others (2007), from drops that fell 80 m.
  thurai: [
    polynomial(0.7, 1),
    polynomial(1.5, 1.173, -0.5165, 0.4698, -0.1317, -8.5e-3),
    polynomial(Infinity, 1.065, -6.25e-2, -3.99e-3, 7.66e-4, -4.095e-5),
  ],
  // Pruppacher and Beard (1970), with spheres where their line exceeds 1.
  'pruppacher-beard': [polynomial(0.03 / 0.062, 1), polynomial(Infinity, 1.03, -0.062)],
  // One minus the radius in centimetres, as in Li and others.
  linear: [polynomial(Infinity, 1, -0.05)],
};

export function checkDiameter(name: string, diameterMm: number): number {
  return checkLimit(name, checkPositive(name, diameterMm), RAIN_LIMITS.maxDiameterMm, 1e-4);
}

export function piecesOf(law: AxisRatio = 'beard-chuang'): readonly Piece[] {
  if (typeof law !== 'function') return LAWS[checkChoice('axisRatio', law, AXIS_RATIO_LAWS)];
  return [{ end: Infinity, ratioAt: (d) => checkPositive(`axisRatio(${d})`, law(d)) }];
}

export function axisRatioAt(diameterMm: number, law?: AxisRatio): number {
  checkDiameter('diameterMm', diameterMm);
  return (piecesOf(law).find(({ end }) => diameterMm < end) as Piece).ratioAt(diameterMm);
}

/** Below this diameter the formula for the speed is negative, and the speed is taken as 0. */
export const HOVERING_MM = Math.log(10.3 / 9.65) / 0.6;

/** In m/s, in still air at sea level (Atlas, Srivastava and Sekhon 1973). */
export function fallSpeed(diameterMm: number): number {
  return Math.max(0, 9.65 - 10.3 * Math.exp(-0.6 * diameterMm));
}
