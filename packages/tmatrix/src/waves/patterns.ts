// Far-field patterns f_M = (−i)^n·(iπ, −τ)·exp(imφ) and f_N = (−i)^n·(iτ, −π)·exp(imφ), which are orthonormal on the
// sphere. An outgoing wave tends to −i·f·exp(ir)/r, and the plane wave e·exp(ik·r) has the coefficients 4π·conj(f)·e.

import { type Complex, complex, timesPowerOfI } from '@prolate/core';
import type { Frame } from '@prolate/geometry';
import { WaveComponents } from './components';
import type { RadialFactors } from './radial';

/** Components along the first two axes of a frame whose third is the direction of travel. */
export type Jones = readonly [Complex, Complex];

export class Patterns {
  private readonly waves: WaveComponents;
  private readonly radial: RadialFactors[];

  constructor(degree: number, lastOrder = degree) {
    const one = complex(1);
    this.waves = new WaveComponents(degree, 2, lastOrder);
    this.radial = Array.from({ length: degree }, (_, i) => ({
      magnetic: timesPowerOfI(one, -i - 1),
      tangential: timesPowerOfI(one, -i),
      radial: complex(0),
    }));
  }

  private along([first, second, direction]: Frame): Float64Array[] {
    this.waves.moveTo(direction, [first, second]);
    this.waves.fill(this.radial);
    return this.waves.values;
  }

  /** The coefficients of plane waves that travel in one direction. */
  planeWaves(frame: Frame, polarizations: readonly Jones[]): Float64Array[] {
    const [first, second] = this.along(frame);
    return polarizations.map(([a, b]) => {
      const coefficients = new Float64Array(first.length);
      for (let at = 0; at < first.length; at += 2) {
        coefficients[at] =
          4 * Math.PI * (a.re * first[at] + a.im * first[at + 1] + b.re * second[at] + b.im * second[at + 1]);
        coefficients[at + 1] =
          4 * Math.PI * (a.im * first[at] - a.re * first[at + 1] + b.im * second[at] - b.re * second[at + 1]);
      }
      return coefficients;
    });
  }

  /** For each set of outgoing coefficients, the factor of exp(ir)/r. */
  farFields(frame: Frame, fields: readonly Float64Array[]): Jones[] {
    const [first, second] = this.along(frame);
    const sum = (pattern: Float64Array, field: Float64Array): Complex => {
      let [re, im] = [0, 0];
      for (let at = 0; at < pattern.length; at += 2) {
        re += pattern[at] * field[at + 1] + pattern[at + 1] * field[at];
        im += pattern[at + 1] * field[at + 1] - pattern[at] * field[at];
      }
      return { re, im };
    };
    return fields.map((field) => [sum(first, field), sum(second, field)]);
  }
}
