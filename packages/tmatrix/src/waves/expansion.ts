// The field of a sum of vector spherical waves. components.ts has their definition.

import { type Complex, complex, multiply, scale, timesPowerOfI } from '@prolate/core';
import { AngularFunctions, angularPlace } from './angular';
import { type FieldAt, fieldOnRings, HARMONIC_LENGTH, type Harmonics } from './field';
import { degreeOf, orderOf, waveIndex } from './numbering';
import { NEARLY_ZERO, type RadialFactors, radialRun, type WaveKind } from './radial';

function lastOrderOf(coefficients: Float64Array): number {
  let last = 0;
  for (let at = 0; at < coefficients.length; at++)
    if (coefficients[at] !== 0) last = Math.max(last, Math.abs(orderOf(at >> 1)));
  return last;
}

/** The distance from the origin, at which the waves are taken. */
export function radiusOf(point: readonly number[]): number {
  return Math.max(NEARLY_ZERO, Math.hypot(...point));
}

export class Expansion {
  readonly degree: number;
  private readonly coefficients: Float64Array;
  private readonly angular: AngularFunctions;

  constructor(coefficients: Float64Array) {
    this.coefficients = coefficients;
    this.degree = degreeOf(coefficients.length / 2 - 1);
    this.angular = new AngularFunctions(this.degree, lastOrderOf(coefficients));
  }

  /**
   * The components along r, θ and φ of the order m of Σ c·W, where each wave's own radial factors go with it.
   * @param swap 1 for the curl, which exchanges M and N.
   */
  private sum(m: number, radial: readonly (readonly RadialFactors[])[], swap: 0 | 1): Complex[] {
    const { coefficients, angular } = this;
    let [rRe, rIm, thetaRe, thetaIm, phiRe, phiIm] = [0, 0, 0, 0, 0, 0];
    for (let n = Math.max(1, Math.abs(m)); n <= this.degree; n++) {
      const place = angularPlace(n, Math.abs(m));
      const pi = m < 0 ? -angular.pi[place] : angular.pi[place];
      const tau = angular.tau[place];
      const at = 2 * waveIndex(n, m, false);
      const asN = complex(coefficients[at + 2 * swap], coefficients[at + 2 * swap + 1]);
      const asM = complex(coefficients[at + 2 - 2 * swap], coefficients[at + 3 - 2 * swap]);
      const along = multiply(asN, radial[swap][n - 1].radial);
      const electric = multiply(asN, radial[swap][n - 1].tangential);
      const magnetic = multiply(asM, radial[1 - swap][n - 1].magnetic);
      rRe += angular.y[place] * along.re;
      rIm += angular.y[place] * along.im;
      thetaRe += tau * electric.re - pi * magnetic.im;
      thetaIm += tau * electric.im + pi * magnetic.re;
      phiRe -= pi * electric.im + tau * magnetic.re;
      phiIm += pi * electric.re - tau * magnetic.im;
    }
    return [complex(rRe, rIm), complex(thetaRe, thetaIm), complex(phiRe, phiIm)];
  }

  /**
   * The field on a ring, in a medium of this relative index.
   * @param radial the factors of the N waves and of the M waves, with degree n at index n − 1.
   */
  harmonics(rho: number, z: number, index: Complex, radial: readonly (readonly RadialFactors[])[]): Harmonics {
    const theta = Math.atan2(rho, z);
    const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
    const { lastOrder } = this.angular.moveTo(theta);
    const harmonics = new Float64Array(HARMONIC_LENGTH * (2 * lastOrder + 1));
    for (let m = -lastOrder, at = 0; m <= lastOrder; m++) {
      for (const swap of [0, 1] as const) {
        const factor = scale(swap === 0 ? complex(1) : timesPowerOfI(index, -1), m < 0 && m & 1 ? -1 : 1);
        const [r, polar, azimuthal] = this.sum(m, radial, swap).map((part) => multiply(factor, part));
        harmonics[at++] = sin * r.re + cos * polar.re;
        harmonics[at++] = sin * r.im + cos * polar.im;
        harmonics[at++] = azimuthal.re;
        harmonics[at++] = azimuthal.im;
        harmonics[at++] = cos * r.re - sin * polar.re;
        harmonics[at++] = cos * r.im - sin * polar.im;
      }
    }
    return harmonics;
  }
}

function fieldOf(kind: WaveKind, coefficients: Float64Array, index: Complex): FieldAt {
  const expansion = new Expansion(coefficients);
  return fieldOnRings((rho, z) => {
    const radial = radialRun(kind, expansion.degree, scale(index, radiusOf([rho, z])));
    return expansion.harmonics(rho, z, index, [radial, radial]);
  });
}

export function regularField(coefficients: Float64Array, index = complex(1)): FieldAt {
  return fieldOf('regular', coefficients, index);
}

export function outgoingField(coefficients: Float64Array): FieldAt {
  return fieldOf('outgoing', coefficients, complex(1));
}
