// Spherical waves h_n(kr)·Y_nm, each over |h_n| on a reference sphere (Wang and Wu's HELS). They diverge inside the
// smallest sphere around the source.

import { type Complex, checkPositive, complex, type Point, timesPowerOfI } from '@prolate/core';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { legendreBasis, sphericalBesselJRunScaled, sphericalHankel1RunScaled } from '@prolate/special-functions';
import { distanceBetween, greatest, least, Placement } from '../points';
import type { SphericalBasis } from './basis';
import { logModulus, overSize } from './sizes';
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

export function sphericalWaves(basis: SphericalBasis, setting: Setting): WaveSet {
  const { wavenumber, microphones, level } = setting;
  const isIncoming = checkIncoming(basis.incoming);
  const placement = new Placement(basis.center);
  const radiusOf = (point: Point): number => distanceBetween(point, placement.center);
  const clearance = (point: Point): number => (isIncoming ? Infinity : radiusOf(point));
  const singularity = 'at the centre of the spherical waves';
  checkClear('microphones', microphones, { clearance, singularity });

  const radii = microphones.map(radiusOf);
  const edge = isIncoming ? Math.max(greatest(radii), 1e-9) : least(radii);
  const nMax = checkOrder(
    'nMax',
    basis.nMax,
    Math.min(20, Math.ceil(wavenumber * edge * (isIncoming ? 1 : 0.5))) + 4 + 3 * level,
  );
  const count = checkWaveCount((nMax + 1) ** 2, setting);
  const given =
    basis.referenceRadius === undefined ? undefined : checkPositive('basis.referenceRadius', basis.referenceRadius);
  const radiusFor = (reference: number): number => given ?? referenceRadius(edge, reference);
  const logSizesAt = (radius: number): number[] => sphericalHankel1RunScaled(nMax, wavenumber * radius).map(logModulus);
  const logSizes = logSizesAt(edge).map((logSize) => (isIncoming ? -logSize : logSize));
  const legendre = Array.from({ length: nMax + 1 }, (_, m) => legendreBasis({ m, nMax }));
  const modes = legendre.flatMap(({ m }) => Array.from({ length: nMax + 1 - m }, (_, i) => ({ m, n: m + i })));

  const tabulate = (vectors: readonly Point[], radialAt: (radius: number) => Complex[]): ComplexMatrix => {
    const table = complexMatrix(vectors.length, count);
    const values = new Float64Array(nMax + 1);
    let at = 0;
    for (const [x, y, z] of vectors) {
      const [radius, phi] = [Math.hypot(x, y, z), Math.atan2(y, x)];
      const angle = radius === 0 ? 1 : { cos: z / radius, sin: Math.hypot(x, y) / radius };
      const radial = radialAt(radius);
      for (const functions of legendre) {
        const { m } = functions;
        const [cos, sin] = [Math.cos(m * phi), Math.sin(m * phi)].map((part) => part / Math.sqrt(2 * Math.PI));
        functions.fill(angle, values);
        for (let n = m; n <= nMax; n++)
          at = writePair(table.data, at, m, values[n - m] * radial[n].re, values[n - m] * radial[n].im, cos, sin);
      }
    }
    return table;
  };
  const run = isIncoming ? sphericalBesselJRunScaled : sphericalHankel1RunScaled;
  const limits = logSizes.map((logSize, n) => timesPowerOfI(complex(Math.exp(-logSize) / wavenumber), -n - 1));

  return {
    count,
    isIncoming,
    hasOpenOrders: basis.nMax === undefined,
    hasOpenReference: given === undefined && !isIncoming,
    at: (points) =>
      tabulate(
        points.map((point) => placement.local(point)),
        (radius) => run(nMax, complex(wavenumber * radius)).map((value, n) => overSize(value, logSizes[n])),
      ),
    radiation: { center: placement.center, degree: nMax, patterns: (directions) => tabulate(directions, () => limits) },
    factors(reference) {
      const there = isIncoming ? logSizes : logSizesAt(radiusFor(reference));
      return perWave(modes, ({ n }) => Math.exp(logSizes[n] - there[n]));
    },
    choices: (reference) => ({ nMax, ...(!isIncoming && { referenceRadius: radiusFor(reference) }) }),
    clearance,
    singularity,
    isInside: (point, reference) => clearance(point) < radiusFor(reference),
  };
}
