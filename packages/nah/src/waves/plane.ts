// Plane and evanescent waves √(k/|k_z|)·exp(ik·r) on a grid of wavenumbers (Zhang and others 2023, Table 1).

import type { Point } from '@prolate/core';
import { complexMatrix } from '@prolate/linalg';
import { least, Placement } from '../points';
import type { PlaneWaveBasis, SonahBasis } from './basis';
import { checkClear, checkWaveCount, type Setting, type WaveSet } from './wave-set';
import { wavenumberGrid } from './wavenumber-grid';

/** What plane waves and SONAH share: they hold in front of a plane, and have no reference surface to choose. */
export function halfSpace(
  { origin, normal }: PlaneWaveBasis | SonahBasis,
  { microphones }: Setting,
): { placement: Placement } & Pick<
  WaveSet,
  'isIncoming' | 'hasOpenReference' | 'clearance' | 'singularity' | 'isInside'
> {
  const placement = new Placement(origin, normal, ['origin', 'normal']);
  const clearance = (point: Point): number => placement.local(point)[2];
  const singularity = 'on or behind the plane of the basis, whose normal must point from the source to the microphones';
  checkClear('microphones', microphones, { clearance, singularity });
  return { placement, isIncoming: false, hasOpenReference: false, clearance, singularity, isInside: () => false };
}

export function planeWaves(basis: PlaneWaveBasis, setting: Setting): WaveSet {
  const { wavenumber, microphones } = setting;
  const { placement, ...region } = halfSpace(basis, setting);
  const [xs, ys, zs] = [0, 1, 2].map((axis) => microphones.map((point) => placement.local(point)[axis]));
  const { period, step, last } = wavenumberGrid(basis, setting, [xs, ys], least(zs));
  const side = 2 * last + 1;
  const count = checkWaveCount(side * side, setting);
  const waves = Array.from({ length: count }, (_, j) => {
    const [kx, ky] = [step * (Math.floor(j / side) - last), step * ((j % side) - last)];
    const square = wavenumber ** 2 - kx * kx - ky * ky;
    return { kx, ky, kz: Math.sqrt(Math.max(0, square)), decay: Math.sqrt(Math.max(0, -square)) };
  });

  return {
    ...region,
    count,
    hasOpenOrders: basis.maxWavenumber === undefined,
    at(points) {
      const table = complexMatrix(points.length, count);
      let at = 0;
      for (const [x, y, z] of points.map((point) => placement.local(point))) {
        for (const { kx, ky, kz, decay } of waves) {
          const size = Math.exp(-decay * z);
          table.data[at++] = size * Math.cos(kx * x + ky * y + kz * z);
          table.data[at++] = size * Math.sin(kx * x + ky * y + kz * z);
        }
      }
      return table;
    },
    // A wave at grazing stands for a cell of the grid, over which 1/|k_z| has a finite mean.
    factors: () => Float64Array.from(waves, ({ kz, decay }) => Math.sqrt(wavenumber / Math.max(kz + decay, step / 2))),
    choices: () => ({ period, maxWavenumber: last * step }),
  };
}
