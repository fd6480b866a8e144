import { checkPositive } from '@prolate/core';
import { greatest, least } from '../points';
import type { Setting } from './wave-set';

export interface WavenumberGrid {
  readonly period: number;
  readonly step: number;
  /** The wavenumbers are the multiples of the step from −last to last. */
  readonly last: number;
}

/**
 * @param coordinates of the microphones, along each direction of the grid.
 * @param standoff their least distance from the source. An evanescent wave falls by exp(−wavenumber·standoff).
 */
export function wavenumberGrid(
  basis: { readonly period?: number; readonly maxWavenumber?: number },
  { wavenumber, level }: Setting,
  coordinates: readonly (readonly number[])[],
  standoff: number,
): WavenumberGrid {
  const extent = Math.max(2 * standoff, ...coordinates.map((values) => greatest(values) - least(values)));
  const period = checkPositive('basis.period', basis.period ?? 2 * extent);
  const reach = checkPositive(
    'basis.maxWavenumber',
    basis.maxWavenumber ?? Math.hypot(wavenumber, (3 + 2 * level) / standoff),
  );
  const step = (2 * Math.PI) / period;
  return { period, step, last: Math.floor((reach / step) * (1 + 1e-12)) };
}
