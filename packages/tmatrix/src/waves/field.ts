// The field of a sum of vector spherical waves. H is in units of E over the medium's impedance, so H = −i·curl E.

import { add, type Complex, complex, modulus, multiply, type Point, scale, timesPowerOfI } from '@prolate/core';
import { WaveComponents } from './components';
import { degreeOf, orderOf } from './numbering';
import { NEARLY_ZERO, type RadialFactors, radialRun, type WaveKind } from './radial';

/** Cartesian components. */
export type ComplexVector = readonly [x: Complex, y: Complex, z: Complex];

export interface Field {
  readonly electric: ComplexVector;
  readonly magnetic: ComplexVector;
}

export type FieldAt = (point: Point) => Field;

const AXES: readonly Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function vectorOf(component: (axis: number) => Complex): ComplexVector {
  return [component(0), component(1), component(2)];
}

export const ZERO_FIELD: Field = {
  electric: /* @__PURE__ */ vectorOf(() => complex(0)),
  magnetic: /* @__PURE__ */ vectorOf(() => complex(0)),
};

/** a + sign·b. */
export function addFields(a: Field, b: Field, sign = 1): Field {
  return {
    electric: vectorOf((axis) => add(a.electric[axis], scale(b.electric[axis], sign))),
    magnetic: vectorOf((axis) => add(a.magnetic[axis], scale(b.magnetic[axis], sign))),
  };
}

/** √(|ΔE|² + |ΔH|²). */
export function fieldDistance(a: Field, b: Field): number {
  const { electric, magnetic } = addFields(a, b, -1);
  return Math.hypot(...[...electric, ...magnetic].map(modulus));
}

/** Σ c_a·W_a, or with `swap` = 1 the same sum of the curls, which exchanges M and N. */
function sumOf(coefficients: Float64Array, values: Float64Array, swap: 0 | 1, only?: 0 | 1): Complex {
  let re = 0;
  let im = 0;
  for (let wave = only ?? 0; wave < values.length / 2; wave += only === undefined ? 1 : 2) {
    const at = 2 * (wave ^ swap);
    re += coefficients[2 * wave] * values[at] - coefficients[2 * wave + 1] * values[at + 1];
    im += coefficients[2 * wave] * values[at + 1] + coefficients[2 * wave + 1] * values[at];
  }
  return { re, im };
}

function lastOrderOf(coefficients: Float64Array): number {
  let last = 0;
  for (let at = 0; at < coefficients.length; at++)
    if (coefficients[at] !== 0) last = Math.max(last, Math.abs(orderOf(at >> 1)));
  return last;
}

export class Expansion {
  readonly degree: number;
  private readonly coefficients: Float64Array;
  private readonly waves: WaveComponents;

  constructor(coefficients: Float64Array) {
    this.coefficients = coefficients;
    this.degree = degreeOf(coefficients.length / 2 - 1);
    this.waves = new WaveComponents(this.degree, 3, lastOrderOf(coefficients));
  }

  /**
   * The field at a point, in a medium of this relative index.
   * @param only takes the N waves (0) or the M waves (1) alone.
   */
  fieldAt(point: Point, index: Complex, radial: readonly RadialFactors[], only?: 0 | 1): Field {
    const { waves, coefficients } = this;
    waves.moveTo(point, AXES);
    waves.fill(radial);
    return {
      electric: vectorOf((axis) => sumOf(coefficients, waves.values[axis], 0, only)),
      magnetic: vectorOf((axis) =>
        multiply(timesPowerOfI(index, -1), sumOf(coefficients, waves.values[axis], 1, only)),
      ),
    };
  }
}

export function radiusOf(point: Point): number {
  return Math.max(NEARLY_ZERO, Math.hypot(...point));
}

function fieldOf(kind: WaveKind, coefficients: Float64Array, index: Complex): FieldAt {
  const expansion = new Expansion(coefficients);
  return (point) => expansion.fieldAt(point, index, radialRun(kind, expansion.degree, scale(index, radiusOf(point))));
}

export function regularField(coefficients: Float64Array, index = complex(1)): FieldAt {
  return fieldOf('regular', coefficients, index);
}

export function outgoingField(coefficients: Float64Array): FieldAt {
  return fieldOf('outgoing', coefficients, complex(1));
}
