// The phase matrix of a particle that takes all orientations alike, at given scattering angles.
//
// It is a trigonometric polynomial in the Euler angles, so the average is exact. The direction of incidence runs over
// a Gauss rule. For each, the scattered field is rotated into the frame of the incident wave, where the turn about
// that wave becomes a sum over its harmonics μ. The cost is O(N⁴) for a body of revolution and O(N⁵) otherwise.

import { complex } from '@prolate/core';
import { frameOf } from '@prolate/geometry';
import { gaussLegendre } from '@prolate/special-functions';
import { apply } from '../matrix/columns';
import { operatorOf, type TMatrix } from '../matrix/t-matrix';
import { AngularFunctions, angularPlace } from '../waves/angular';
import { waveIndex } from '../waves/numbering';
import type { Jones } from '../waves/patterns';
import { tilted, turned } from '../waves/rotation';
import { patternsOf } from './illumination';

/** F₁₁, F₂₂, F₃₃, F₄₄, F₁₂ and F₃₄, each at all the angles. */
export type SixElements = Float64Array[];

/** π + τ and π − τ, for each place of `AngularFunctions` and then for each angle. */
function helicityTables(degree: number, angles: Float64Array): Float64Array[] {
  const angular = new AngularFunctions(degree);
  const [sums, differences] = [0, 1].map(() => new Float64Array(angular.pi.length * angles.length));
  angles.forEach((angle, g) => {
    const { pi, tau } = angular.moveTo(angle);
    for (let place = 0; place < pi.length; place++) {
      sums[place * angles.length + g] = pi[place] + tau[place];
      differences[place * angles.length + g] = pi[place] - tau[place];
    }
  });
  return [sums, differences];
}

/** Writes the part of order m of E_θ − i·helicity·E_φ in the far field, at all angles. */
function harmonic(
  out: Float64Array,
  tables: readonly Float64Array[],
  field: Float64Array,
  degree: number,
  m: number,
  helicity: number,
): void {
  const count = out.length / 2;
  const table = tables[helicity > 0 === m >= 0 ? 0 : 1];
  const sign = m < 0 && (m & 1) === 0 ? -1 : 1;
  out.fill(0);
  for (let n = Math.max(1, Math.abs(m)); n <= degree; n++) {
    // (−i)^n·(p_M + helicity·p_N).
    const at = 2 * waveIndex(n, m, false);
    const factor = n & 2 ? -sign : sign;
    const [a, b] = [
      factor * (field[at + 2] + helicity * field[at]),
      factor * (field[at + 3] + helicity * field[at + 1]),
    ];
    const [re, im] = n & 1 ? [b, -a] : [a, b];
    for (let g = 0, from = angularPlace(n, Math.abs(m)) * count; g < count; g++, from++) {
      out[2 * g] += re * table[from];
      out[2 * g + 1] += im * table[from];
    }
  }
}

/** Adds the six elements of amplitudes between circular polarizations, which are listed as ++, −+, +− and −−. */
function addElements(elements: SixElements, [pp, mp, pm, mm]: readonly Float64Array[], weight: number): void {
  const [f11, f22, f33, f44, f12, f34] = elements;
  for (let g = 0, at = 0; g < f11.length; g++, at += 2) {
    const kept = (pp[at] ** 2 + pp[at + 1] ** 2 + mm[at] ** 2 + mm[at + 1] ** 2) / 2;
    const flipped = (pm[at] ** 2 + pm[at + 1] ** 2 + mp[at] ** 2 + mp[at + 1] ** 2) / 2;
    const keptTogether = pp[at] * mm[at] + pp[at + 1] * mm[at + 1];
    const flippedTogether = pm[at] * mp[at] + pm[at + 1] * mp[at + 1];
    f11[g] += weight * (kept + flipped);
    f44[g] += weight * (kept - flipped);
    f22[g] += weight * (keptTogether + flippedTogether);
    f33[g] += weight * (keptTogether - flippedTogether);
    f12[g] += weight * (pp[at] * pm[at] + pp[at + 1] * pm[at + 1] + mm[at] * mp[at] + mm[at + 1] * mp[at + 1]);
    f34[g] += weight * (pp[at] * mp[at + 1] - pp[at + 1] * mp[at] + mm[at] * pm[at + 1] - mm[at + 1] * pm[at]);
  }
}

/** The nodes in α that integrate the harmonics up to 4N, of which the body's rotation leaves only some. */
export function azimuthCount({ degree, symmetry }: TMatrix): number {
  return Math.floor((4 * degree) / symmetry.rotation) + 1;
}

/** The elements times k². */
export function averagedElements(t: TMatrix, angles: Float64Array): SixElements {
  const { degree, symmetry } = t;
  const tables = helicityTables(degree, angles);
  const elements = Array.from({ length: 6 }, () => new Float64Array(angles.length));
  const amplitudes = Array.from({ length: 4 }, () => new Float64Array(2 * angles.length));
  const circular = [1, -1].map((helicity): Jones => [complex(0.5), complex(0, 0.5 * helicity)]);
  const alphas = Array.from(
    { length: azimuthCount(t) },
    (_, i) => (2 * Math.PI * i) / (azimuthCount(t) * symmetry.rotation),
  );

  const { nodes, weights } = gaussLegendre(2 * degree + 2);
  // The six elements are the same for a particle and its mirror image.
  for (let node = symmetry.equatorialMirror ? degree + 1 : 0; node < nodes.length; node++) {
    const beta = Math.acos(nodes[node]);
    const weight = weights[node] / (alphas.length * (symmetry.equatorialMirror ? 1 : 2));
    const scattered = alphas.flatMap((alpha) =>
      patternsOf(t)
        .planeWaves(frameOf({ alpha, beta }), circular)
        .map((incident) => turned(apply(operatorOf(t), incident), -alpha)),
    );
    const fields = tilted(scattered, -beta);
    for (let pair = 0; pair < fields.length; pair += 2) {
      for (let mu = -degree - 1; mu <= degree + 1; mu++) {
        for (let i = 0; i < 4; i++)
          harmonic(amplitudes[i], tables, fields[pair + (i >> 1)], degree, i < 2 ? mu + 1 : mu - 1, i & 1 ? -1 : 1);
        addElements(elements, amplitudes, weight);
      }
    }
  }
  return elements;
}
