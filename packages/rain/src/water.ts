// The refractive index of liquid water at microwave frequencies.

import {
  add,
  type Complex,
  checkChoice,
  checkLimit,
  checkNumber,
  checkOptions,
  checkPositive,
  complex,
  divide,
  phasor,
  scale,
  squareRoot,
} from '@prolate/core';
import { RAIN_LIMITS } from './limits';

export const WATER_MODELS = ['double-debye', 'ray'] as const;
export type WaterModel = (typeof WATER_MODELS)[number];

export interface WaterOptions {
  readonly frequencyGHz: number;
  readonly temperatureC: number;
  /** Default: `double-debye`. */
  readonly waterModel?: WaterModel;
}

/** In millimetres times gigahertz. */
export const SPEED_OF_LIGHT = 299.792458;

export function checkFrequency(frequencyGHz: number): number {
  return checkLimit(
    'frequencyGHz',
    checkPositive('frequencyGHz', frequencyGHz),
    RAIN_LIMITS.maxFrequencyGHz,
    RAIN_LIMITS.minFrequencyGHz,
  );
}

/** Two relaxations (Liebe, Hufford and Manabe 1991), with the constants of Recommendation ITU-R P.840. */
function doubleDebye(frequencyGHz: number, temperatureC: number): Complex {
  const cooling = 300 / (temperatureC + 273.15) - 1;
  const atRest = 77.66 + 103.3 * cooling;
  const [between, optical] = [0.0671 * atRest, 3.52];
  const principal = 20.2 - 146 * cooling + 316 * cooling ** 2;
  const relaxation = (strength: number, at: number): Complex =>
    divide(complex(strength), complex(1, -frequencyGHz / at));
  return add(
    complex(optical),
    add(relaxation(atRest - between, principal), relaxation(between - optical, 39.8 * principal)),
  );
}

/** Cole and Cole's relaxation and a conductivity (Ray 1972), without his infrared bands. */
function ray(frequencyGHz: number, t: number): Complex {
  const wavelengthCm = SPEED_OF_LIGHT / frequencyGHz / 10;
  const atRest = 78.54 * (1 - 4.579e-3 * (t - 25) + 1.19e-5 * (t - 25) ** 2 - 2.8e-8 * (t - 25) ** 3);
  const optical = 5.27137 + 0.0216474 * t - 0.00131198 * t * t;
  const power = 1 - (0.0609265 - 16.8129 / (t + 273));
  const ratio = (3.3836e-4 * Math.exp(2513.98 / (t + 273))) / wavelengthCm;
  const relaxation = divide(
    complex(atRest - optical),
    add(complex(1), scale(phasor((-Math.PI / 2) * power), ratio ** power)),
  );
  return add(complex(optical, (12.5664e8 * wavelengthCm) / 18.8496e10), relaxation);
}

/** n + iκ, with κ > 0. */
export function waterIndex(options: WaterOptions): Complex {
  const {
    frequencyGHz,
    temperatureC,
    waterModel = 'double-debye',
  } = checkOptions('options', options, ['frequencyGHz', 'temperatureC', 'waterModel']);
  checkLimit(
    'temperatureC',
    checkNumber('temperatureC', temperatureC),
    RAIN_LIMITS.maxTemperatureC,
    RAIN_LIMITS.minTemperatureC,
  );
  const model = checkChoice('waterModel', waterModel, WATER_MODELS) === 'ray' ? ray : doubleDebye;
  return squareRoot(model(checkFrequency(frequencyGHz), temperatureC));
}
