// Cylindrical waves H_m(k_r·ρ)·exp(imφ + ik_z·z), each over |H_m| on a reference cylinder (Zhang and others 2023,
// Table 1). Where k_z exceeds k, the Hankel function is K_m; an incoming wave has J_m and I_m.

import { checkPositive, type Point } from '@prolate/core';
import { complexMatrix } from '@prolate/linalg';
import { besselIKRunExponentiallyScaled, besselJYRun } from '@prolate/special-functions';
import { greatest, least, Placement } from '../points';
import type { CylindricalBasis } from './basis';
import {
  checkClear,
  checkIncoming,
  checkOrder,
  checkWaveCount,
  perWave,
  referenceRadius,
  type Setting,
  type WaveSet,
  writePair,
} from './wave-set';
import { wavenumberGrid } from './wavenumber-grid';

/** The functions of all orders at one radius, each to be multiplied by e^logFactor. */
interface Radial {
  readonly re: Float64Array;
  readonly im?: Float64Array;
  readonly logFactor: number;
}

/** At k_r = 0 the waves are singular, so k_r stays this share of a step away. */
const LEAST_RADIAL_WAVENUMBER = 1e-2;

export function cylindricalWaves(basis: CylindricalBasis, setting: Setting): WaveSet {
  const { wavenumber, microphones, level } = setting;
  const isIncoming = checkIncoming(basis.incoming);
  const placement = new Placement(basis.center, basis.axis);
  const radiusOf = (point: Point): number => Math.hypot(...placement.local(point).slice(0, 2));
  const clearance = (point: Point): number => (isIncoming ? Infinity : radiusOf(point));
  const singularity = 'on the axis of the cylindrical waves';
  checkClear('microphones', microphones, { clearance, singularity });

  const radii = microphones.map(radiusOf);
  const edge = isIncoming ? Math.max(greatest(radii), 1e-9) : least(radii);
  const mMax = checkOrder('mMax', basis.mMax, 3 + 2 * level + (isIncoming ? Math.ceil(wavenumber * edge) : 0));
  const { period, step, last } = wavenumberGrid(
    basis,
    setting,
    [microphones.map((point) => placement.local(point)[2])],
    edge,
  );
  const count = checkWaveCount((2 * last + 1) * (2 * mMax + 1), setting);
  const given =
    basis.referenceRadius === undefined ? undefined : checkPositive('basis.referenceRadius', basis.referenceRadius);
  const radiusFor = (reference: number): number => given ?? referenceRadius(edge, reference);

  const radial = (index: number, radius: number, isRegular: boolean): Radial => {
    const square = wavenumber ** 2 - (index * step) ** 2;
    const x = Math.max(Math.sqrt(Math.abs(square)), LEAST_RADIAL_WAVENUMBER * step) * Math.max(radius, 1e-30);
    if (square > 0) {
      const { j, y } = besselJYRun(mMax, x);
      return { re: j, im: isRegular ? undefined : y, logFactor: 0 };
    }
    const { i, k } = besselIKRunExponentiallyScaled(mMax, x);
    return isRegular ? { re: i, logFactor: x } : { re: k, logFactor: -x };
  };
  const logSizesAt = (radius: number): Float64Array[] =>
    Array.from({ length: last + 1 }, (_, index) => {
      const { re, im, logFactor } = radial(index, radius, false);
      return re.map((part, m) => Math.log(Math.hypot(part, im?.[m] ?? 0)) + logFactor);
    });
  const logSizes = logSizesAt(edge).map((sizes) => sizes.map((logSize) => (isIncoming ? -logSize : logSize)));
  const modes = Array.from({ length: 2 * last + 1 }, (_, i) => i - last).flatMap((index) =>
    Array.from({ length: mMax + 1 }, (_, m) => ({ m, index })),
  );

  return {
    count,
    isIncoming,
    hasOpenOrders: basis.mMax === undefined || basis.maxWavenumber === undefined,
    hasOpenReference: given === undefined && !isIncoming,
    at(points) {
      const table = complexMatrix(points.length, count);
      let at = 0;
      for (const point of points) {
        const [x, y, z] = placement.local(point);
        const radials = logSizes.map((_, index) => radial(index, Math.hypot(x, y), isIncoming));
        const phi = Math.atan2(y, x);
        for (const { m, index } of modes) {
          const { re, im, logFactor } = radials[Math.abs(index)];
          const size = Math.exp(logFactor - logSizes[Math.abs(index)][m]);
          const [cos, sin, imaginary] = [
            size * Math.cos(index * step * z),
            size * Math.sin(index * step * z),
            im?.[m] ?? 0,
          ];
          at = writePair(
            table.data,
            at,
            m,
            re[m] * cos - imaginary * sin,
            re[m] * sin + imaginary * cos,
            Math.cos(m * phi),
            Math.sin(m * phi),
          );
        }
      }
      return table;
    },
    factors(reference) {
      const there = isIncoming ? logSizes : logSizesAt(radiusFor(reference));
      return perWave(modes, ({ m, index }) => Math.exp(logSizes[Math.abs(index)][m] - there[Math.abs(index)][m]));
    },
    choices: (reference) => ({
      mMax,
      period,
      maxWavenumber: last * step,
      ...(!isIncoming && { referenceRadius: radiusFor(reference) }),
    }),
    clearance,
    singularity,
    isInside: (point, reference) => clearance(point) < radiusFor(reference),
  };
}
