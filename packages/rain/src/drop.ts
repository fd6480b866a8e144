// What one drop does to a beam, as the numbers that add up over many drops.

import {
  attainable,
  bestEffort,
  type Complex,
  checkComplex,
  checkNumber,
  checkTolerance,
  complex,
  conjugate,
  InputError,
  multiply,
  scale,
  subtract,
} from '@prolate/core';
import { amplitudeMatrix, type TMatrix, tMatrix } from '@prolate/tmatrix';
import { type Aspect, aspectsOf } from './canting';
import type { AxisRatio } from './shapes';
import { checkFrequency, SPEED_OF_LIGHT, type WaterModel, waterIndex } from './water';

/** Give the index of the water or its temperature. */
export interface BeamOptions {
  readonly frequencyGHz: number;
  readonly refractiveIndex?: number | Complex;
  readonly temperatureC?: number;
  /** Goes with a temperature. Default: `double-debye`. */
  readonly waterModel?: WaterModel;
  /** Default: `beard-chuang`. */
  readonly axisRatio?: AxisRatio;
  /** Of the beam above the horizon, in radians. Default 0. */
  readonly elevation?: number;
  /** σ in radians. The axes tilt from the vertical by β, with the density exp(−β²/2σ²)·sin β. Default 0. */
  readonly cantingDeviation?: number;
  /** The largest acceptable `error`. The aim is 1e-6 without it. */
  readonly tolerance?: number;
}

export const BEAM_KEYS = [
  'frequencyGHz',
  'refractiveIndex',
  'temperatureC',
  'waterModel',
  'axisRatio',
  'elevation',
  'cantingDeviation',
  'tolerance',
];

/**
 * The places of the means over orientation, with S in millimetres. Forward: Im S_hh, Im S_vv and Re(S_hh − S_vv).
 * Back, with the antenna's own axes: |S_hh|², |S_vv|², |S_hv|², and the two parts of S_hh·conj S_vv.
 */
export const [LOSS_H, LOSS_V, PHASE_GAP, ECHO_H, ECHO_V, ECHO_CROSS, COVARIANCE_RE, COVARIANCE_IM, MEAN_COUNT] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/** For each aspect, four complex amplitudes: forward along and across the axis, and then the same back. */
export const AMPLITUDE_DOUBLES = 8;

export interface Beam {
  readonly wavelengthMm: number;
  readonly refractiveIndex: Complex;
  readonly aim: number;
  /** With the error of the T-matrix. The first drop must be the largest, since its degree settles the aspects. */
  amplitudesOf(diameterMm: number, axisRatio: number, aim: number): { amplitudes: Float64Array; error: number };
  meansOf(amplitudes: Float64Array): Float64Array;
}

function checkIndex({ frequencyGHz, refractiveIndex, temperatureC, waterModel }: BeamOptions): Complex {
  if (refractiveIndex === undefined && temperatureC !== undefined)
    return waterIndex({ frequencyGHz, temperatureC, waterModel });
  if (refractiveIndex !== undefined && (temperatureC ?? waterModel) === undefined)
    return checkComplex('refractiveIndex', refractiveIndex);
  throw new InputError('give either refractiveIndex, or temperatureC and perhaps a waterModel');
}

function amplitudesAt(t: TMatrix, { angle }: Aspect): number[] {
  const incident = { theta: angle, phi: 0 };
  const [forward, back] = [incident, { theta: Math.PI - angle, phi: Math.PI }].map((scattered) =>
    amplitudeMatrix(t, { incident, scattered }),
  );
  return [forward.s11, forward.s22, back.s11, scale(back.s22, -1)].flatMap(({ re, im }) => [re, im]);
}

function meansOver(amplitudes: Float64Array, aspects: readonly Aspect[]): Float64Array {
  const means = new Float64Array(MEAN_COUNT);
  const power = ({ re, im }: Complex): number => re * re + im * im;
  for (const [i, { upright, sideways, mixed }] of aspects.entries()) {
    const [along, across, a, b] = [0, 2, 4, 6].map((at) =>
      complex(amplitudes[AMPLITUDE_DOUBLES * i + at], amplitudes[AMPLITUDE_DOUBLES * i + at + 1]),
    );
    means[LOSS_H] += (upright + mixed) * across.im + (sideways + mixed) * along.im;
    means[LOSS_V] += (upright + mixed) * along.im + (sideways + mixed) * across.im;
    means[PHASE_GAP] += (upright - sideways) * (across.re - along.re);

    const product = multiply(b, conjugate(a));
    means[ECHO_H] += upright * power(b) + sideways * power(a) + 2 * mixed * product.re;
    means[ECHO_V] += upright * power(a) + sideways * power(b) + 2 * mixed * product.re;
    means[ECHO_CROSS] += mixed * power(subtract(a, b));
    means[COVARIANCE_RE] += (upright + sideways) * product.re + mixed * (power(a) + power(b));
    means[COVARIANCE_IM] += (upright - sideways) * product.im;
  }
  return means;
}

const DEFAULT_AIM = 1e-6;

export function checkBeam(options: BeamOptions): Beam {
  const wavelength = SPEED_OF_LIGHT / checkFrequency(options.frequencyGHz);
  const refractiveIndex = checkIndex(options);
  const elevation = checkNumber('elevation', options.elevation ?? 0, -Math.PI / 2, Math.PI / 2);
  const deviation = checkNumber('cantingDeviation', options.cantingDeviation ?? 0, 0, 100);
  let aspects: readonly Aspect[] | undefined;
  return {
    wavelengthMm: wavelength,
    refractiveIndex,
    aim: attainable(checkTolerance(options.tolerance ?? DEFAULT_AIM)) ?? DEFAULT_AIM,
    amplitudesOf(diameterMm, axisRatio, aim) {
      const equatorial = diameterMm / 2 / Math.cbrt(axisRatio);
      // The sum over drops is judged, and not each one.
      const t = bestEffort(() =>
        tMatrix({
          shape: { type: 'spheroid', polar: axisRatio * equatorial, equatorial },
          refractiveIndex,
          wavelength,
          tolerance: aim,
        }),
      );
      // Amplitudes have the degree of T, but its last degrees are too faint to count in their squares.
      aspects ??= aspectsOf(elevation, deviation < 1e-8 ? 0 : deviation, t.degree + 4);
      return { amplitudes: Float64Array.from(aspects.flatMap((aspect) => amplitudesAt(t, aspect))), error: t.error };
    },
    meansOf: (amplitudes) => meansOver(amplitudes, aspects ?? []),
  };
}
