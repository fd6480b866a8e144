// The power law of Recommendation ITU-R P.838-3 (2005). It is a fit, to set beside a computed attenuation.

import { checkLimit, checkNumber, checkOptions, checkPositive } from '@prolate/core';

export interface ItuOptions {
  /** From 1 to 1000. */
  readonly frequencyGHz: number;
  /** In mm/h. */
  readonly rainRate: number;
  /** In radians. Default 0. */
  readonly elevation?: number;
  /** Of the polarization from the horizontal, in radians; π/4 stands for circular too. Default 0. */
  readonly tilt?: number;
}

/** attenuation = k·rainRate^alpha, in dB/km. */
export interface ItuAttenuation {
  readonly k: number;
  readonly alpha: number;
  readonly attenuation: number;
}

/** Σ height·exp(−((x − centre)/width)²) + slope·x + offset, with x = log₁₀ of the frequency in GHz. */
type Fit = readonly [heights: number[], centres: number[], widths: number[], slope: number, offset: number];

const LOG_K_H: Fit = [
  [-5.3398, -0.35351, -0.23789, -0.94158],
  [-0.10008, 1.2697, 0.86036, 0.64552],
  [1.13098, 0.454, 0.15354, 0.16817],
  -0.18961,
  0.71147,
];
const LOG_K_V: Fit = [
  [-3.80595, -3.44965, -0.39902, 0.50167],
  [0.56934, -0.22911, 0.73042, 1.07319],
  [0.81061, 0.51059, 0.11899, 0.27195],
  -0.16398,
  0.63297,
];
const ALPHA_H: Fit = [
  [-0.14318, 0.29591, 0.32177, -5.3761, 16.1721],
  [1.82442, 0.77564, 0.63773, -0.9623, -3.2998],
  [-0.55187, 0.19822, 0.13164, 1.47828, 3.4399],
  0.67849,
  -1.95537,
];
const ALPHA_V: Fit = [
  [-0.07771, 0.56727, -0.20238, -48.2991, 48.5833],
  [2.3384, 0.95545, 1.1452, 0.791669, 0.791459],
  [-0.76284, 0.54039, 0.26809, 0.116226, 0.116479],
  -0.053739,
  0.83433,
];

export function ituAttenuation(options: ItuOptions): ItuAttenuation {
  const {
    frequencyGHz,
    rainRate,
    elevation = 0,
    tilt = 0,
  } = checkOptions('options', options, ['frequencyGHz', 'rainRate', 'elevation', 'tilt']);
  const x = Math.log10(checkLimit('frequencyGHz', checkPositive('frequencyGHz', frequencyGHz), 1000, 1));
  const [logKH, logKV, alphaH, alphaV] = [LOG_K_H, LOG_K_V, ALPHA_H, ALPHA_V].map(
    ([heights, centres, widths, slope, offset]) =>
      heights.reduce(
        (sum, height, j) => sum + height * Math.exp(-(((x - centres[j]) / widths[j]) ** 2)),
        slope * x + offset,
      ),
  );
  const horizontal =
    (1 +
      Math.cos(checkNumber('elevation', elevation, -Math.PI / 2, Math.PI / 2)) ** 2 *
        Math.cos(2 * checkNumber('tilt', tilt))) /
    2;
  const [kH, kV] = [horizontal * 10 ** logKH, (1 - horizontal) * 10 ** logKV];
  const alpha = (kH * alphaH + kV * alphaV) / (kH + kV);
  return { k: kH + kV, alpha, attenuation: (kH + kV) * checkNumber('rainRate', rainRate, 0) ** alpha };
}
