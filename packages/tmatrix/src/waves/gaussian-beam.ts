// The coefficients of a Gaussian beam along z, about a point away from its focus. The wavenumber is 1.
//
// The exact beam is the sum of the propagating plane waves whose transverse field in the focal plane is exp(−ρ²/w²).
// The localized approximation (Doicu and Wriedt 1997, eq. 22, with the exponent |m| − 1 in K) takes the first-order
// beam on the ring ρ = n + ½. It is off by about 2/w².

import {
  add,
  type Complex,
  checkLimit,
  complex,
  divide,
  modulus,
  multiply,
  type Point,
  phasor,
  scale,
  subtract,
  timesPowerOfI,
} from '@prolate/core';
import { gaussLegendre } from '@prolate/special-functions';
import { besselCutoff } from '../solver/truncation';
import { AngularFunctions, angularPlace } from './angular';
import { waveCount, waveIndex } from './numbering';
import type { Jones } from './patterns';

export interface AxialBeam {
  readonly waist: number;
  /** The centre of the expansion, as seen from the focus. */
  readonly centre: Point;
  readonly polarization: Jones;
}

const MAX_NODES = 5000;
/** The spectrum is below 1e-17 where w·sin θ exceeds this. */
const SPECTRUM_EDGE = 12.5;

/** exp(shift)·i^k·J_k(u) for k = 0 … last, as the harmonics of exp(shift + iu·cos t) by the trapezoid rule. */
function besselHarmonics(u: Complex, shift: Complex, last: number): Complex[] {
  const significant = modulus(u) === 0 ? 0 : besselCutoff(modulus(u), 1e-17);
  const steps = checkLimit('the number of nodes around the beam', significant + 1, MAX_NODES);
  const sums = Array.from({ length: last + 1 }, () => ({ re: 0, im: 0 }));
  for (let step = 0; step < steps; step++) {
    const cos = Math.cos((Math.PI * (step + 0.5)) / steps);
    const value = scale(phasor(shift.im + u.re * cos), Math.exp(shift.re - u.im * cos) / steps);
    for (let k = 0, harmonic = 1, before = cos; k <= Math.min(last, significant); k++) {
      sums[k].re += harmonic * value.re;
      sums[k].im += harmonic * value.im;
      [harmonic, before] = [2 * cos * harmonic - before, harmonic];
    }
  }
  return sums;
}

/** The parts of the order m that come from the two circular polarizations: i^k·J_k·exp(−ikφ₀) at k = m ∓ 1. */
function circularParts(
  { centre, polarization: [x, y] }: AxialBeam,
  harmonics: readonly Complex[],
  m: number,
): [Complex, Complex] {
  const part = (k: number, amplitude: Complex): Complex =>
    multiply(multiply(amplitude, harmonics[Math.abs(k)]), phasor(-k * Math.atan2(centre[1], centre[0])));
  return [part(m - 1, subtract(x, timesPowerOfI(y, 1))), part(m + 1, add(x, timesPowerOfI(y, 1)))];
}

export function exactBeam(beam: AxialBeam, degree: number): Float64Array {
  const { waist, centre } = beam;
  const [offset, height] = [Math.hypot(centre[0], centre[1]), centre[2]];
  const edge = Math.asin(Math.min(1, SPECTRUM_EDGE / waist));
  const count = Math.ceil(40 + 0.5 * edge * (degree + offset + Math.abs(height) * Math.sin(edge)));
  const { nodes, weights } = gaussLegendre(checkLimit('the number of nodes across the beam', count, MAX_NODES));
  const angular = new AngularFunctions(degree, offset === 0 ? 1 : besselCutoff(offset * Math.sin(edge), 1e-17) + 1);
  const coefficients = new Float64Array(2 * waveCount(degree));

  nodes.forEach((u, g) => {
    const theta = (edge * (1 + u)) / 2;
    const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
    const { pi, tau, lastOrder } = angular.moveTo(theta);
    const harmonics = besselHarmonics(
      complex(offset * sin),
      complex(-((waist * sin) ** 2) / 4, height * cos),
      lastOrder + 1,
    );
    const weight = (Math.PI * waist * waist * sin * edge * weights[g]) / 2;
    for (let m = -lastOrder; m <= lastOrder; m++) {
      const [left, right] = circularParts(beam, harmonics, m);
      const factor = m < 0 && m & 1 ? -weight : weight;
      // conj f·(E_θ, E_φ) is −i^(n+1)·(π·E_θ + τ·E_φ/i) for M, and the same with π and τ exchanged for N.
      const [along, across] = [scale(add(left, right), factor), scale(subtract(left, right), factor * cos)];
      for (let n = Math.max(1, Math.abs(m)); n <= degree; n++) {
        const place = angularPlace(n, Math.abs(m));
        const [p, t] = [m < 0 ? -pi[place] : pi[place], tau[place]];
        const electric = timesPowerOfI(add(scale(along, t), scale(across, p)), n - 1);
        const magnetic = timesPowerOfI(add(scale(along, p), scale(across, t)), n - 1);
        const at = 2 * waveIndex(n, m, false);
        coefficients[at] += electric.re;
        coefficients[at + 1] += electric.im;
        coefficients[at + 2] += magnetic.re;
        coefficients[at + 3] += magnetic.im;
      }
    }
  });
  return coefficients;
}

export function localizedBeam(beam: AxialBeam, degree: number): Float64Array {
  const { waist, centre } = beam;
  const offset = Math.hypot(centre[0], centre[1]);
  const q = divide(complex(1), complex((-2 * centre[2]) / waist ** 2, 1));
  const coefficients = new Float64Array(2 * waveCount(degree));
  for (let n = 1; n <= degree; n++) {
    const nu = n + 0.5;
    const shift = add(complex(0, centre[2]), scale(timesPowerOfI(q, -1), (offset ** 2 + nu ** 2) / waist ** 2));
    const harmonics = besselHarmonics(scale(q, (2 * offset * nu) / waist ** 2), shift, n + 1);
    // √((n+|m|)!/(n−|m|)!)·ν^(1−|m|), but for m = 0.
    for (let order = 0, ladder = nu; order <= n; ladder *= Math.sqrt((n + order + 1) * (n - order)) / nu, order++) {
      const norm = Math.sqrt((Math.PI * (2 * n + 1)) / (n * (n + 1))) * (order === 0 ? (n * (n + 1)) / nu : ladder);
      for (const m of order === 0 ? [0] : [order, -order]) {
        const [left, right] = circularParts(beam, harmonics, m);
        const factor = scale(timesPowerOfI(q, n + 3 - m), norm);
        const [electric, magnetic] = [multiply(factor, add(left, right)), multiply(factor, subtract(left, right))];
        coefficients.set([electric.re, electric.im, magnetic.re, magnetic.im], 2 * waveIndex(n, m, false));
      }
    }
  }
  return coefficients;
}
