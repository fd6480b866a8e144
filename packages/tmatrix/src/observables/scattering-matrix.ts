// The scattering matrix of randomly oriented particles, and its expansion in Wigner's functions d^s(Θ):
//
//   F₁₁ = Σα₁·d₀₀,   F₄₄ = Σα₄·d₀₀,   F₂₂ ± F₃₃ = Σ(α₂ ± α₃)·d₂,±₂,   F₁₂ = −Σβ₁·d₀₂,   F₃₄ = −Σβ₂·d₀₂.

import { checkLimit, checkNumbers, complex, describeValue, InputError } from '@prolate/core';
import { checkPolarAngle } from '@prolate/geometry';
import { gaussLegendre, wignerBasis } from '@prolate/special-functions';
import { TMATRIX_LIMITS } from '../limits';
import { checkTMatrix } from '../matrix/check';
import { remembered, type TMatrix } from '../matrix/t-matrix';
import { sphereSums } from '../sphere/series';
import { amplitudesOfSphere } from './amplitude';
import { averagedElements, azimuthCount, type SixElements } from './random-orientation';
import { stokesMatrix } from './stokes';

/** The coefficients for s = 0, 1, …, with α₁ = 1 at s = 0 and three times the asymmetry parameter at s = 1. */
export interface ScatteringExpansion {
  readonly alpha1: Float64Array;
  readonly alpha2: Float64Array;
  readonly alpha3: Float64Array;
  readonly alpha4: Float64Array;
  readonly beta1: Float64Array;
  readonly beta2: Float64Array;
}

/** In the scattering plane, with ½∫F₁₁·sin Θ dΘ = 1. F₂₁ = F₁₂ and F₄₃ = −F₃₄. */
export interface ScatteringMatrix {
  readonly f11: number;
  readonly f22: number;
  readonly f33: number;
  readonly f44: number;
  readonly f12: number;
  readonly f34: number;
}

export const EXPANSION_KEYS = ['alpha1', 'alpha2', 'alpha3', 'alpha4', 'beta1', 'beta2'] as const;

/** d₀₀, d₂₂, d₂,₋₂ and d₀₂ at an angle, each for s = 0 … last. */
function wignerFunctions(last: number): (theta: number) => Float64Array[] {
  const bases = [
    [0, 0],
    [2, 2],
    [2, -2],
    [0, 2],
  ].map(([m1, m2]) => wignerBasis({ m1, m2, jMax: Math.max(2, last) }));
  const values = bases.map(({ jMax }) => new Float64Array(jMax + 1));
  return (theta) => {
    for (const [i, basis] of bases.entries()) basis.fill(theta, values[i].subarray(basis.jMin));
    return values;
  };
}

function sphereElements(t: TMatrix, theta: number): number[] {
  const { s1, s2 } = amplitudesOfSphere(t)(theta);
  const z = stokesMatrix({ s11: s2, s12: complex(0), s21: complex(0), s22: s1 });
  return [z[0][0], z[1][1], z[2][2], z[3][3], z[0][1], z[2][3]];
}

function elementsAt(t: TMatrix, angles: Float64Array): SixElements {
  if (t.elements.type === 'blocks') {
    checkLimit('the number of operations', 100 * azimuthCount(t) * t.degree ** 4, TMATRIX_LIMITS.maxOperations);
    return averagedElements(t, angles);
  }
  const rows = Array.from(angles, (theta) => sphereElements(t, theta));
  return rows[0].map((_, element) => Float64Array.from(rows, (row) => row[element]));
}

function refuseZero(total: number): number {
  if (total > 0) return total;
  throw new InputError('this particle scatters nothing, so it has no normalised scattering matrix');
}

const expansionOf = /* @__PURE__ */ remembered((t): ScatteringExpansion => {
  const last = 2 * checkLimit('the degree', t.degree, TMATRIX_LIMITS.maxScatteringExpansionDegree);
  const { nodes, weights } = gaussLegendre(last + 1);
  const angles = nodes.map(Math.acos);
  const [f11, f22, f33, f44, f12, f34] = elementsAt(t, angles);
  const total = refuseZero(f11.reduce((sum, value, g) => sum + weights[g] * value, 0));
  const functionsAt = wignerFunctions(last);
  const [alpha1, alpha2, alpha3, alpha4, beta1, beta2] = EXPANSION_KEYS.map(() => new Float64Array(last + 1));
  angles.forEach((theta, g) => {
    const [d00, d22, d2m2, d02] = functionsAt(theta);
    for (let s = 0; s <= last; s++) {
      const weight = ((2 * s + 1) * weights[g]) / total;
      const [sum, difference] = [(f22[g] + f33[g]) * d22[s], (f22[g] - f33[g]) * d2m2[s]];
      alpha1[s] += weight * f11[g] * d00[s];
      alpha2[s] += (weight * (sum + difference)) / 2;
      alpha3[s] += (weight * (sum - difference)) / 2;
      alpha4[s] += weight * f44[g] * d00[s];
      beta1[s] -= weight * f12[g] * d02[s];
      beta2[s] -= weight * f34[g] * d02[s];
    }
  });
  return { alpha1, alpha2, alpha3, alpha4, beta1, beta2 };
});

/** The expansion of the scattering matrix in random orientation, which radiative transfer codes take. */
export function scatteringExpansion(t: TMatrix): ScatteringExpansion {
  const expansion = expansionOf(checkTMatrix('t', t));
  const [alpha1, alpha2, alpha3, alpha4, beta1, beta2] = EXPANSION_KEYS.map((key) => expansion[key].slice());
  return { alpha1, alpha2, alpha3, alpha4, beta1, beta2 };
}

function sumExpansion(expansion: ScatteringExpansion, theta: number): number[] {
  const [alpha1, alpha2, alpha3, alpha4, beta1, beta2] = EXPANSION_KEYS.map((key) => {
    const coefficients = checkNumbers(key, expansion[key]);
    if (coefficients.length === expansion.alpha1.length) return coefficients;
    throw new InputError(`${key} must be as long as alpha1; it has ${coefficients.length} entries`);
  });
  const [d00, d22, d2m2, d02] = wignerFunctions(alpha1.length - 1)(theta);
  const sum = (coefficients: Float64Array, d: Float64Array): number =>
    coefficients.reduce((total, c, s) => total + c * d[s], 0);
  const [both, apart] = [sum(alpha2, d22) + sum(alpha3, d22), sum(alpha2, d2m2) - sum(alpha3, d2m2)];
  return [
    sum(alpha1, d00),
    (both + apart) / 2,
    (both - apart) / 2,
    sum(alpha4, d00),
    0 - sum(beta1, d02),
    0 - sum(beta2, d02),
  ];
}

function elementsOf(source: TMatrix | ScatteringExpansion, theta: number): number[] {
  if (typeof source !== 'object' || source === null) {
    throw new InputError(`source must be a T-matrix or a scattering expansion; received ${describeValue(source)}`);
  }
  if ('alpha1' in source) return sumExpansion(source, theta);
  const { elements } = checkTMatrix('source', source);
  if (elements.type === 'blocks') return sumExpansion(expansionOf(source), theta);
  const total = refuseZero(sphereSums(elements).scattering);
  return sphereElements(source, theta).map((value) => (4 * Math.PI * value) / total);
}

/**
 * The normalised scattering matrix at a scattering angle, for random orientation. A particle that differs from its
 * mirror image is taken to be mixed with it in equal numbers. The first call on a T-matrix does the work for all angles.
 */
export function scatteringMatrix(source: TMatrix | ScatteringExpansion, theta: number): ScatteringMatrix {
  const [f11, f22, f33, f44, f12, f34] = elementsOf(source, checkPolarAngle('theta', theta));
  return { f11, f22, f33, f44, f12, f34 };
}
