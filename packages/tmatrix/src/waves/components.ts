// All vector spherical waves at one point, along some given vectors:
//
//   M = z_n·(iπ·θ̂ − τ·φ̂)·exp(imφ),   N = curl M = [n(n+1)·y·z_n/r·r̂ + (r·z_n)′/r·(τ·θ̂ + iπ·φ̂)]·exp(imφ).

import type { Point } from '@prolate/core';
import { directionOf, frameOf, intoFrame } from '@prolate/geometry';
import { AngularFunctions, angularPlace } from './angular';
import { waveCount, waveIndex } from './numbering';
import type { RadialFactors } from './radial';

export class WaveComponents {
  /** For each axis, the complex component of every wave. */
  readonly values: Float64Array[];
  private readonly angular: AngularFunctions;
  private phi = 0;
  /** Each axis along θ̂, φ̂ and r̂. */
  private axes: Point[] = [];

  constructor(degree: number, axisCount: number, lastOrder = degree) {
    this.angular = new AngularFunctions(degree, lastOrder);
    this.values = Array.from({ length: axisCount }, () => new Float64Array(2 * waveCount(degree)));
  }

  moveTo(point: Point, axes: readonly Point[]): void {
    const { theta, phi } = directionOf(point);
    const frame = frameOf({ alpha: phi, beta: theta });
    this.angular.moveTo(theta);
    this.phi = phi;
    this.axes = axes.map((axis) => intoFrame(frame, axis));
  }

  /**
   * Fills `values`.
   * @param radial the factors of degree n at index n − 1.
   * @param isTest whether the angular part is conjugated, as it is for the test waves of the null-field method.
   */
  fill(radial: readonly RadialFactors[], isTest = false): void {
    const { y, pi, tau, degree, lastOrder } = this.angular;
    const conjugation = isTest ? -1 : 1;
    for (let m = -lastOrder; m <= lastOrder; m++) {
      const sign = m < 0 && m & 1 ? -1 : 1;
      const cos = sign * Math.cos(m * this.phi);
      const sin = sign * conjugation * Math.sin(m * this.phi);
      const piSign = m < 0 ? -conjugation : conjugation;
      for (let n = Math.max(1, Math.abs(m)); n <= degree; n++) {
        const { magnetic, tangential, radial: along } = radial[n - 1];
        const from = angularPlace(n, Math.abs(m));
        const to = 2 * waveIndex(n, m, false);
        for (let axis = 0; axis < this.axes.length; axis++) {
          const [onTheta, onPhi, onR] = this.axes[axis];
          const values = this.values[axis];
          const real = tau[from] * onTheta;
          const imaginary = piSign * pi[from] * onPhi;
          const electricRe = tangential.re * real - tangential.im * imaginary + along.re * y[from] * onR;
          const electricIm = tangential.re * imaginary + tangential.im * real + along.im * y[from] * onR;
          values[to] = electricRe * cos - electricIm * sin;
          values[to + 1] = electricRe * sin + electricIm * cos;
          const crossReal = -tau[from] * onPhi;
          const crossImaginary = piSign * pi[from] * onTheta;
          const magneticRe = magnetic.re * crossReal - magnetic.im * crossImaginary;
          const magneticIm = magnetic.re * crossImaginary + magnetic.im * crossReal;
          values[to + 2] = magneticRe * cos - magneticIm * sin;
          values[to + 3] = magneticRe * sin + magneticIm * cos;
        }
      }
    }
  }
}
