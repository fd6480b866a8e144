// The field inside a particle that has been solved with discrete sources.

import { type Complex, complex, multiply, timesPowerOfI } from '@prolate/core';
import { complexMatrix } from '@prolate/linalg';
import { type FieldAt, fieldOnRings, HARMONIC_LENGTH } from '../waves/field';
import { mirrorSign, opposite, waveIndex } from '../waves/numbering';
import { NEARLY_ZERO } from '../waves/radial';
import type { SourceSystem } from './source-system';
import { sourceWaves } from './sources';

/** Two columns of amplitudes: those of the order m, and those of its mirror image, which is the order −m. */
function amplitudesOf(system: SourceSystem, m: number, incident: Float64Array): Float64Array {
  const coefficients = complexMatrix(2 * (system.degree - Math.max(1, m) + 1), 2);
  for (let i = 0; i < coefficients.rows; i++) {
    const wave = waveIndex(Math.max(1, m) + (i >> 1), m, (i & 1) === 1);
    for (let part = 0; part < 2; part++) {
      coefficients.data[4 * i + part] = incident[2 * wave + part];
      coefficients.data[4 * i + 2 + part] = m === 0 ? 0 : mirrorSign(wave) * incident[2 * opposite(wave) + part];
    }
  }
  return system.amplitudes(coefficients);
}

/** @param systemOf gives the system of each order m from 0 to `last`. */
export function sourceField(
  systemOf: (m: number) => SourceSystem,
  last: number,
  index: Complex,
  incident: Float64Array,
): FieldAt {
  const orders = Array.from({ length: last + 1 }, (_, m) => {
    const system = systemOf(m);
    return { sources: system.sources, amplitudes: amplitudesOf(system, m, incident) };
  });
  const toMagnetic = timesPowerOfI(index, -1);
  return fieldOnRings((rho, z) => {
    const harmonics = new Float64Array(HARMONIC_LENGTH * (2 * last + 1));
    const addTerm = (m: number, component: number, { re, im }: Complex, sign: number): void => {
      harmonics[HARMONIC_LENGTH * (last + m) + 2 * component] += sign * re;
      harmonics[HARMONIC_LENGTH * (last + m) + 2 * component + 1] += sign * im;
    };
    orders.forEach(({ sources, amplitudes }, m) => {
      const waves = sources.flatMap((source) =>
        sourceWaves(source, m, 'regular', index, Math.max(NEARLY_ZERO, rho), z),
      );
      for (let row = 0; row < 2 * waves.length; row++) {
        const { electric, magnetic } = waves[row >> 1];
        const [own, exchanged] = row & 1 ? [magnetic, electric] : [electric, magnetic];
        const [direct, image] = [0, 2].map((at) => complex(amplitudes[4 * row + at], amplitudes[4 * row + at + 1]));
        for (let component = 0; component < 6; component++) {
          const value = component < 3 ? own[component] : multiply(toMagnetic, exchanged[component - 3]);
          addTerm(m, component, multiply(direct, value), 1);
          // The mirror negates E along φ, and H along ρ and z.
          addTerm(-m, component, multiply(image, value), component & 1 ? -1 : 1);
        }
      }
    });
    return harmonics;
  });
}
