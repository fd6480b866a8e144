// The field inside a particle that has been solved with discrete sources.

import { add, type Complex, complex, multiply, phasor, scale, subtract, timesPowerOfI } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { type ComplexVector, type FieldAt, vectorOf } from '../waves/field';
import { mirrorSign, opposite, waveIndex } from '../waves/numbering';
import { NEARLY_ZERO } from '../waves/radial';
import { type Source, sourceWaves } from './sources';

/** A solved order m ≥ 0. */
export interface SourceOrder {
  readonly sources: readonly Source[];
  readonly transmission: ComplexMatrix;
}

/** Two columns of amplitudes: those of the order m, and those of its mirror image, which is the order −m. */
function amplitudesOf({ transmission }: SourceOrder, m: number, incident: Float64Array): Float64Array {
  const coefficients = complexMatrix(transmission.columns, 2);
  for (let i = 0; i < transmission.columns; i++) {
    const wave = waveIndex(Math.max(1, m) + (i >> 1), m, (i & 1) === 1);
    for (let part = 0; part < 2; part++) {
      coefficients.data[4 * i + part] = incident[2 * wave + part];
      coefficients.data[4 * i + 2 + part] = m === 0 ? 0 : mirrorSign(wave) * incident[2 * opposite(wave) + part];
    }
  }
  return matrixProduct(transmission, coefficients).data;
}

export function sourceField(orders: readonly SourceOrder[], index: Complex, incident: Float64Array): FieldAt {
  const amplitudes = orders.map((order, m) => amplitudesOf(order, m, incident));
  return ([x, y, z]) => {
    const [rho, phi] = [Math.max(NEARLY_ZERO, Math.hypot(x, y)), Math.atan2(y, x)];
    const [field, curl] = [0, 1].map(() => [complex(0), complex(0), complex(0)]);
    orders.forEach(({ sources }, m) => {
      const waves = sources.flatMap((source) => sourceWaves(source, m, 'regular', index, rho, z));
      for (let row = 0; row < 2 * waves.length; row++) {
        const { electric, magnetic } = waves[row >> 1];
        const [own, exchanged] = row & 1 ? [magnetic, electric] : [electric, magnetic];
        const direct = multiply(complex(amplitudes[m][4 * row], amplitudes[m][4 * row + 1]), phasor(m * phi));
        const image = multiply(complex(amplitudes[m][4 * row + 2], amplitudes[m][4 * row + 3]), phasor(-m * phi));
        // The mirror negates the φ component of a field, and the other two of its curl.
        const [sum, difference] = [add(direct, image), subtract(direct, image)];
        for (let axis = 0; axis < 3; axis++) {
          field[axis] = add(field[axis], multiply(own[axis], axis === 1 ? difference : sum));
          curl[axis] = add(curl[axis], multiply(exchanged[axis], axis === 1 ? sum : difference));
        }
      }
    });
    const cartesian = ([alongRho, alongPhi, alongZ]: readonly Complex[]): ComplexVector => [
      subtract(scale(alongRho, Math.cos(phi)), scale(alongPhi, Math.sin(phi))),
      add(scale(alongRho, Math.sin(phi)), scale(alongPhi, Math.cos(phi))),
      alongZ,
    ];
    return {
      electric: cartesian(field),
      magnetic: cartesian(vectorOf((axis) => multiply(timesPowerOfI(index, -1), curl[axis]))),
    };
  };
}
