// Rain as a sum over drops that scatter independently. The drops are solved once, and interpolated in their size.

import {
  type Complex,
  checkFunction,
  checkNumber,
  checkOptions,
  checkPositive,
  InputError,
  type ProgressListener,
  requireAccuracy,
} from '@prolate/core';
import { checkDistribution, type DropDistribution } from './distribution';
import {
  BEAM_KEYS,
  type BeamOptions,
  COVARIANCE_IM,
  COVARIANCE_RE,
  checkBeam,
  ECHO_CROSS,
  ECHO_H,
  ECHO_V,
  LOSS_H,
  LOSS_V,
  PHASE_GAP,
} from './drop';
import { Interpolant } from './interpolant';
import { checkDiameter, piecesOf } from './shapes';
import { type DropScattering, dropOf } from './single-drop';
import { ECHO_DOUBT, FLUX, LOSS_DOUBT, SizeIntegral, type Sums, VOLUME } from './size-integral';

export interface DropTableOptions extends BeamOptions {
  /** Larger drops are left out. Default 8. */
  readonly maxDiameterMm?: number;
  /** The |K|² by which a radar turns echo into reflectivity. Default 0.93. */
  readonly dielectricFactor?: number;
  readonly onProgress?: ProgressListener;
}

/** Ratios are linear. Without any drop they take their values for spheres. */
export interface RainScattering {
  /** In dB/km, one way. */
  readonly attenuationH: number;
  readonly attenuationV: number;
  /** In deg/km, one way. */
  readonly kdp: number;
  /** In mm⁶/m³. */
  readonly zh: number;
  readonly zv: number;
  readonly zdr: number;
  /** The vertical echo of a horizontal pulse over its horizontal echo. It is 0 without canting. */
  readonly ldr: number;
  readonly rhoHv: number;
  /** The phase of the horizontal echo against the vertical one, in degrees. */
  readonly deltaDeg: number;
  /** In mm/h, from the drops and their fall speeds. It differs from a distribution's nominal rate. */
  readonly rainRate: number;
  /** In g/m³. */
  readonly waterContent: number;
  /** Relative, of the attenuations and the reflectivities. Kdp, δ and LDR are differences, and have fewer digits. */
  readonly error: number;
}

export interface DropTable {
  readonly refractiveIndex: Complex;
  readonly maxDiameterMm: number;
  /** The number of T-matrices behind it. */
  readonly solvedDrops: number;
  dropAt(diameterMm: number): DropScattering;
  scattering(distribution: DropDistribution): RainScattering;
}

const KEYS = [...BEAM_KEYS, 'maxDiameterMm', 'dielectricFactor', 'onProgress'];

/** Lengths are in mm, and a sum is per m³. So the sum of an area is in 1e-3/km. */
function observables({ sums, error }: Sums, wavelength: number, dielectricFactor: number): RainScattering {
  const toDbPerKm = (1e-3 * 10 * 2 * wavelength) / Math.LN10;
  const toReflectivity = (4 * wavelength ** 4) / (dielectricFactor * Math.PI ** 4);
  if (!sums.every(Number.isFinite)) throw new InputError('the distribution has too many drops for a double');
  const isEmpty = !(sums[ECHO_H] > 0 && sums[ECHO_V] > 0);
  return {
    attenuationH: toDbPerKm * sums[LOSS_H],
    attenuationV: toDbPerKm * sums[LOSS_V],
    kdp: ((1e-3 * 180) / Math.PI) * wavelength * sums[PHASE_GAP],
    zh: toReflectivity * sums[ECHO_H],
    zv: toReflectivity * sums[ECHO_V],
    zdr: isEmpty ? 1 : sums[ECHO_H] / sums[ECHO_V],
    ldr: isEmpty ? 0 : Math.max(0, sums[ECHO_CROSS] / sums[ECHO_H]),
    rhoHv: isEmpty
      ? 1
      : Math.min(
          1,
          Math.hypot(sums[COVARIANCE_RE], sums[COVARIANCE_IM]) / Math.sqrt(sums[ECHO_H]) / Math.sqrt(sums[ECHO_V]),
        ),
    deltaDeg: (180 / Math.PI) * Math.atan2(sums[COVARIANCE_IM], sums[COVARIANCE_RE]),
    rainRate: 6e-4 * Math.PI * sums[FLUX],
    waterContent: ((1e-3 * Math.PI) / 6) * sums[VOLUME],
    error: error + Math.max(Math.abs(sums[LOSS_DOUBT] / sums[LOSS_H]) || 0, sums[ECHO_DOUBT] / sums[ECHO_H] || 0),
  };
}

/** Solves the drops for one beam, so that each distribution afterwards takes microseconds. */
export function dropTable(options: DropTableOptions): DropTable {
  const {
    maxDiameterMm = 8,
    dielectricFactor = 0.93,
    tolerance,
    onProgress = () => {},
  } = checkOptions('options', options, KEYS);
  const beam = checkBeam(options);
  checkPositive('dielectricFactor', dielectricFactor);
  checkFunction('onProgress', onProgress);
  const interpolant = new Interpolant(
    beam,
    piecesOf(options.axisRatio),
    checkDiameter('maxDiameterMm', maxDiameterMm),
    onProgress,
  );
  const integral = new SizeIntegral(interpolant);
  onProgress(1);
  return {
    refractiveIndex: beam.refractiveIndex,
    maxDiameterMm,
    solvedDrops: interpolant.drops,
    dropAt(diameterMm) {
      const { means, error } = interpolant.at(checkNumber('diameterMm', diameterMm, 0, maxDiameterMm));
      return requireAccuracy(dropOf(means, beam.wavelengthMm, error), tolerance, () => `the drop of ${diameterMm} mm`);
    },
    scattering(distribution) {
      const sizes = checkDistribution(distribution);
      const beyond =
        typeof sizes === 'function'
          ? -1
          : sizes.densities.findIndex((density, i) => density > 0 && sizes.edges[i + 1] > maxDiameterMm);
      if (beyond >= 0)
        throw new InputError(
          `bin ${beyond} of the distribution holds drops beyond maxDiameterMm, which is ${maxDiameterMm}`,
        );
      const sums =
        typeof sizes === 'function'
          ? integral.overDensity(sizes, Math.max(1e-14, beam.aim / 4))
          : integral.overBins(sizes);
      return requireAccuracy(
        observables(sums, beam.wavelengthMm, dielectricFactor),
        tolerance,
        () => 'the scattering by the rain',
      );
    },
  };
}

/** The attenuation and the radar variables of one rain. */
export function rainScattering(
  options: DropTableOptions & { readonly distribution: DropDistribution },
): RainScattering {
  const { distribution, ...rest } = checkOptions('options', options, [...KEYS, 'distribution']);
  checkDistribution(distribution);
  return dropTable(rest).scattering(distribution);
}
