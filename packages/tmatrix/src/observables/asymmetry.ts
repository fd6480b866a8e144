// The mean cosine of the scattering angle over all orientations, times k²·C_sca: 2π·Σ_q ⟨A_q·T, T·A_q⟩.
//
// A_q is the matrix of the spherical component q of r̂ between the far-field patterns. By the Wigner-Eckart theorem
// it takes a wave n, m to three waves of order m + q: the other kind at n, and the same kind at n ± 1.

import type { Operator } from '../matrix/columns';
import { degreeOf, isMagnetic, orderOf, waveIndex } from '../waves/numbering';

/** The Clebsch-Gordan coefficient ⟨n m; 1 q|n + step, m + q⟩. */
function clebschGordan(n: number, m: number, q: number, step: number): number {
  const [p, r] = [n + q * m, n - q * m];
  if (step === 1)
    return Math.sqrt((q === 0 ? 2 * (n + 1 - m) * (n + 1 + m) : (p + 1) * (p + 2)) / ((2 * n + 1) * (2 * n + 2)));
  if (step === 0) return q === 0 ? m / Math.sqrt(n * (n + 1)) : -q * Math.sqrt(((p + 1) * r) / (2 * n * (n + 1)));
  return q === 0
    ? -Math.sqrt(((n - m) * (n + m)) / (n * (2 * n + 1)))
    : Math.sqrt((r * (r - 1)) / (2 * n * (2 * n + 1)));
}

/**
 * For each wave, the three waves that A_q takes it to (or −1), and the real factors. The patterns' own phases add a
 * factor i^step to each.
 */
export function couplings(count: number, q: number): { targets: Int32Array; factors: Float64Array } {
  const [targets, factors] = [new Int32Array(3 * count).fill(-1), new Float64Array(3 * count)];
  for (let wave = 0; wave < count; wave++) {
    const [n, m] = [degreeOf(wave), orderOf(wave)];
    for (let step = -1; step <= 1; step++) {
      const target = waveIndex(n + step, m + q, isMagnetic(wave) !== (step === 0));
      if (n + step < Math.max(1, Math.abs(m + q)) || target >= count) continue;
      targets[3 * wave + step + 1] = target;
      factors[3 * wave + step + 1] =
        Math.sqrt((2 * n + 1) / (2 * (n + step) + 1)) * clebschGordan(n, m, q, step) * clebschGordan(n, 1, 0, step);
    }
  }
  return { targets, factors };
}

function clear(vector: Float64Array, support: readonly (readonly number[])[]): void {
  for (const waves of support) for (const wave of waves) vector[2 * wave] = vector[2 * wave + 1] = 0;
}

export function forwardScattering(t: Operator): number {
  const [column, coupled] = [new Float64Array(2 * t.count), new Float64Array(2 * t.count)];
  let sum = 0;
  for (let q = -1; q <= 1; q++) {
    const { targets, factors } = couplings(t.count, q);
    for (let wave = 0; wave < t.count; wave++) {
      const support = t.supportOf(wave);
      if (support.length === 0) continue;
      t.addColumn(wave, 1, 0, column);
      for (let at = 3 * wave, step = -1; step <= 1; at++, step++) {
        if (targets[at] >= 0) t.addColumn(targets[at], step === 0 ? factors[at] : 0, step * factors[at], coupled);
      }
      for (const rows of support) {
        for (const row of rows) {
          const [re, im] = [column[2 * row], column[2 * row + 1]];
          column[2 * row] = column[2 * row + 1] = 0;
          for (let at = 3 * row, step = -1; step <= 1; at++, step++) {
            if (targets[at] < 0) continue;
            const [otherRe, otherIm] = [coupled[2 * targets[at]], coupled[2 * targets[at] + 1]];
            sum += factors[at] * (step === 0 ? re * otherRe + im * otherIm : step * (re * otherIm - im * otherRe));
          }
        }
      }
      for (let at = 3 * wave; at < 3 * wave + 3; at++) if (targets[at] >= 0) clear(coupled, t.supportOf(targets[at]));
    }
  }
  return 2 * Math.PI * sum;
}
