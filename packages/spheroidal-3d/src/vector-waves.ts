// Vector spheroidal waves M = ∇ψ × r and N = curl M/k, for ψ = R(ξ)·S(η)·exp(imφ) with S of unit norm.
//
// Lengths are in focal lengths, so that k = c. With A = ξ² − σ, B = 1 − η² and D = ξ² − ση², the frame (η̂, ξ̂, φ̂) is
// right-handed, h_ξ = √(D/A), h_η = √(D/B), ρ = √(AB), and r has the components ση/h_η and ξ/h_ξ. Then
//
//   N = (∇χ + c²·ψ·r)/c,   χ = ψ + r·∇ψ = ψ + (ξA·ψ_ξ + σηB·ψ_η)/D,
//
// and the second derivatives in ∇χ come from the two differential equations. Li and others' equation 8 has the unit
// vector in place of r, which is a misprint.

import {
  type Complex,
  type ComplexArray,
  checkInteger,
  checkNumber,
  checkOptions,
  complex,
  divide,
  InputError,
  modulus,
  multiply,
  toComplex,
} from '@prolate/core';
import type { SpheroidalPoint } from './coordinates';
import type { SpheroidalKind } from './family';
import { spheroidalModes } from './modes';
import type { SpheroidalModes } from './types';

export interface VectorWavesOptions {
  readonly kind: SpheroidalKind;
  /** Of either sign. */
  readonly m: number;
  readonly nMax: number;
  /** Not 0. */
  readonly c: number | Complex;
}

/** Along the three unit vectors, each indexed by n − |m|. */
export interface VectorComponents {
  readonly eta: ComplexArray;
  readonly xi: ComplexArray;
  readonly phi: ComplexArray;
}

/** It needs `eta`, `phi`, and `xi` or `xiMinusOne`, and must lie off the focal line or ring. */
export type WavePoint = Pick<SpheroidalPoint, 'eta' | 'phi'> & Partial<SpheroidalPoint>;

/** The waves n = |m| … nMax. They overflow and underflow as their radial functions do. */
export interface VectorWaves {
  /** The scalar modes that they are made of. */
  readonly modes: SpheroidalModes | SpheroidalModes<Complex>;
  /** With R1. */
  regular(point: WavePoint): { M: VectorComponents; N: VectorComponents };
  /** With R3. */
  outgoing(point: WavePoint): { M: VectorComponents; N: VectorComponents };
}

type Run = ArrayLike<number | Complex>;

/** The η next to 1. On the axis the formulas are 0/0, and their values here are the limits to rounding. */
const NEAR_AXIS = 1 - Number.EPSILON / 2;

export function vectorSpheroidalWaves(options: VectorWavesOptions): VectorWaves {
  const { kind, m, nMax, c } = checkOptions('options', options, ['kind', 'm', 'nMax', 'c']);
  const modes = spheroidalModes({
    kind,
    m: Math.abs(checkInteger('m', m, -Infinity)),
    nMax,
    c: c as Complex,
  }) as VectorWaves['modes'];
  const k = toComplex(c);
  if (modulus(k) === 0) throw new InputError('c must not be 0, since N is curl M over it');
  const [sigma, kSquared, overK] = [kind === 'prolate' ? 1 : -1, multiply(k, k), divide(complex(1), k)];
  const eigenvalues = Array.from(modes.eigenvalues as Run, toComplex);

  /** Points on one spheroid follow each other, and share their radial functions. */
  const evaluator = (
    radialAt: (argument: number | { xiMinusOne: number }) => readonly Run[],
  ): VectorWaves['regular'] => {
    let last = { x: Number.NaN, values: [] as readonly Run[] };
    return (point) => {
      const {
        xi: given,
        xiMinusOne,
        eta,
        phi,
      } = checkOptions('point', point, ['xi', 'xiMinusOne', 'eta', 'etaSine', 'phi']);
      const xi =
        xiMinusOne === undefined || (sigma < 0 && given !== undefined)
          ? checkNumber('xi', given, 0)
          : 1 + checkNumber('xiMinusOne', xiMinusOne, -1);
      const x = sigma > 0 ? (xiMinusOne ?? xi - 1) : xi;
      checkNumber('eta', eta, -1, 1);
      if (!(x > 0) && (sigma > 0 || eta === 0))
        throw new InputError('point must lie off the focal line, or off the focal ring');
      if (x !== last.x) last = { x, values: radialAt(sigma > 0 ? { xiMinusOne: x } : x) };
      return assemble(last.values, xi, sigma > 0 ? x * (x + 2) : x * x + 1, eta, checkNumber('phi', phi));
    };
  };

  function assemble(
    [radial, radialSlope]: readonly Run[],
    xi: number,
    A: number,
    givenEta: number,
    phi: number,
  ): ReturnType<VectorWaves['regular']> {
    const eta = Math.max(-NEAR_AXIS, Math.min(NEAR_AXIS, givenEta));
    const angular: { value: Run; derivative: Run } = modes.angular(eta);
    const B = (1 - eta) * (1 + eta);
    const D = sigma > 0 ? A + B : xi * xi + eta * eta;
    const [overHXi, overHEta, mOverRho] = [Math.sqrt(A / D), Math.sqrt(B / D), m / Math.sqrt(A * B)];
    const [rXi, rEta] = [xi * overHXi, sigma * eta * overHEta];
    // On the axis only m = ±1 has a part across it, and only m = 0 a part along it.
    const [across, along] = [1, 0].map((order) => Number(eta === givenEta || Math.abs(m) === order));
    const [mEta, mXi, mPhi, nEta, nXi, nPhi] = [0, 1, 2, 3, 4, 5].map(() => new Float64Array(2 * radial.length));
    const turn = complex(Math.cos(m * phi), Math.sin(m * phi));
    const turnOverK = multiply(turn, overK);
    const write = (target: Float64Array, i: number, by: Complex, weight: number, re: number, im: number): void => {
      target[2 * i] = weight * (by.re * re - by.im * im);
      target[2 * i + 1] = weight * (by.re * im + by.im * re);
    };

    for (let i = 0; i < radial.length; i++) {
      const [r, rSlope, s, sSlope] = [
        toComplex(radial[i]),
        toComplex(radialSlope[i]),
        toComplex(angular.value[i]),
        toComplex(angular.derivative[i]),
      ];
      const [psi, psiXi, psiEta, psiBoth] = [
        multiply(r, s),
        multiply(rSlope, s),
        multiply(r, sSlope),
        multiply(rSlope, sSlope),
      ];
      const [lambdaPsi, kkPsi] = [multiply(eigenvalues[i], psi), multiply(kSquared, psi)];
      /** The real or the imaginary parts of χ and of the η and ξ components of ∇χ + c²ψr. */
      const parts = (part: 're' | 'im'): [number, number, number] => {
        const G = (xi * A * psiXi[part] + sigma * eta * B * psiEta[part]) / D;
        const radialCurve = lambdaPsi[part] - xi * xi * kkPsi[part] + (sigma * m * m * psi[part]) / A;
        const angularCurve = sigma * eta * eta * kkPsi[part] - lambdaPsi[part] + (m * m * psi[part]) / B;
        const chiXi =
          psiXi[part] + (A * psiXi[part] + xi * (radialCurve - 2 * G) + sigma * eta * B * psiBoth[part]) / D;
        const chiEta =
          psiEta[part] + (xi * A * psiBoth[part] + sigma * (B * psiEta[part] + eta * (angularCurve + 2 * G))) / D;
        return [psi[part] + G, chiEta * overHEta + kkPsi[part] * rEta, chiXi * overHXi + kkPsi[part] * rXi];
      };
      const [re, im] = [parts('re'), parts('im')];
      const [ofEta, ofXi] = [rXi * overHEta, rEta * overHXi];
      write(mEta, i, turn, across * mOverRho * rXi, psi.im, -psi.re);
      write(mXi, i, turn, along * mOverRho * rEta, -psi.im, psi.re);
      write(mPhi, i, turn, across, ofEta * psiEta.re - ofXi * psiXi.re, ofEta * psiEta.im - ofXi * psiXi.im);
      write(nEta, i, turnOverK, across, re[1], im[1]);
      write(nXi, i, turnOverK, along, re[2], im[2]);
      write(nPhi, i, turnOverK, across * mOverRho, -im[0], re[0]);
    }
    const tagged = (data: Float64Array): ComplexArray => ({ type: 'complex', data });
    return {
      M: { eta: tagged(mEta), xi: tagged(mXi), phi: tagged(mPhi) },
      N: { eta: tagged(nEta), xi: tagged(nXi), phi: tagged(nPhi) },
    };
  }

  return {
    modes,
    regular: evaluator((argument) => {
      const { r1, r1Derivative } = modes.radialFirstKind(argument);
      return [r1, r1Derivative];
    }),
    outgoing: evaluator((argument) => {
      const { r3, r3Derivative } = modes.radial(argument);
      return [r3, r3Derivative];
    }),
  };
}
