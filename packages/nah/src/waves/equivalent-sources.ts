// The equivalent source method: monopoles exp(ikR)/4πR inside the source.

import { checkPositive, InputError, type Point } from '@prolate/core';
import { dot } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { NAH_LIMITS } from '../limits';
import { checkPoints, distanceBetween, greatest, least, Placement } from '../points';
import type { EquivalentSourceBasis } from './basis';
import { FOCAL_MARGIN } from './spheroidal';
import { checkClear, checkWaveCount, type Setting, type WaveSet } from './wave-set';

/** Rings at equal steps of the spheroid's angle, each turned by half a place against the last. */
function onSpheroid(basis: EquivalentSourceBasis, setting: Setting): Point[] {
  const length = checkPositive('basis.length', basis.length);
  const placement = new Placement(basis.center, basis.axis);
  const gaps = setting.microphones.map((point) => {
    const [x, y, z] = placement.local(point);
    return Math.hypot(x, y, Math.max(0, Math.abs(z) - length / 2));
  });
  const radius = checkPositive(
    'basis.referenceRadius',
    basis.referenceRadius ?? Math.min(length / 30, least(gaps) / 2),
  );
  const polar = Math.hypot((FOCAL_MARGIN * length) / 2, radius);
  const rings = Math.ceil(1.5 * setting.wavenumber * polar) + 14 + 8 * setting.level;
  const perRing = 2 * Math.ceil(setting.wavenumber * radius) + 3 + 2 * setting.level;
  return Array.from({ length: checkWaveCount(rings * perRing, setting) }, (_, j) => {
    const ring = Math.floor(j / perRing);
    const [theta, phi] = [(Math.PI * (ring + 0.5)) / rings, (2 * Math.PI * (j + ring / 2)) / perRing];
    const across = radius * Math.sin(theta);
    return placement.global([across * Math.cos(phi), across * Math.sin(phi), polar * Math.cos(theta)]);
  });
}

export function equivalentSources(basis: EquivalentSourceBasis, setting: Setting): WaveSet {
  const { wavenumber, microphones } = setting;
  const isGiven = basis.positions !== undefined;
  if (isGiven && [basis.length, basis.center, basis.axis, basis.referenceRadius].some((value) => value !== undefined)) {
    throw new InputError('basis.positions does not go with length, center, axis or referenceRadius');
  }
  const sources = basis.positions
    ? checkPoints('basis.positions', basis.positions, NAH_LIMITS.maxWaves)
    : onSpheroid(basis, setting);
  const count = checkWaveCount(sources.length, setting);
  const distancesFrom = (point: Point): number[] => sources.map((source) => distanceBetween(point, source));
  const clearance = (point: Point): number => least(distancesFrom(point));
  const singularity = 'on an equivalent source';
  checkClear('microphones', microphones, { clearance, singularity });
  const spacings = sources.map((source) => least(distancesFrom(source).filter((distance) => distance > 0)));
  const mean = (axis: number): number => sources.reduce((sum, source) => sum + source[axis] / count, 0);
  const center: Point = [mean(0), mean(1), mean(2)];
  const offsets = sources.map(([x, y, z]): Point => [x - center[0], y - center[1], z - center[2]]);
  const size = wavenumber * greatest(distancesFrom(center));

  const tabulate = (points: readonly Point[], isFar: boolean): ComplexMatrix => {
    const table = complexMatrix(points.length, count);
    let at = 0;
    for (const point of points) {
      for (let j = 0; j < count; j++) {
        const path = isFar ? -dot(point, offsets[j]) : distanceBetween(point, sources[j]);
        const amplitude = 1 / (4 * Math.PI * (isFar ? 1 : path));
        table.data[at++] = amplitude * Math.cos(wavenumber * path);
        table.data[at++] = amplitude * Math.sin(wavenumber * path);
      }
    }
    return table;
  };
  return {
    count,
    isIncoming: false,
    hasOpenOrders: !isGiven,
    hasOpenReference: false,
    at: (points) => tabulate(points, false),
    radiation: {
      center,
      degree: Math.ceil(size + 4 * Math.cbrt(size)) + 4,
      patterns: (directions) => tabulate(directions, true),
    },
    factors: () => new Float64Array(count).fill(1),
    choices: () => ({ sources: count }),
    clearance,
    singularity,
    // Closer than their spacing, the field is that of the single monopoles and not of the source.
    isInside: (point) =>
      count > 1 && distancesFrom(point).some((distance, j) => distance < Math.min(spacings[j], 1 / wavenumber)),
  };
}
