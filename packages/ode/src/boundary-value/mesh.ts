// A solution at the points of a mesh, and new meshes for it.

import { intervalOf } from '../interval';
import { largestOf } from '../vectors';

export interface Sampled {
  readonly mesh: readonly number[];
  readonly size: number;
  /** One point after another. */
  readonly values: Float64Array;
}

export const pointOf = ({ size, values }: Omit<Sampled, 'mesh'>, i: number): Float64Array =>
  values.subarray(i * size, (i + 1) * size);

export function sample(mesh: readonly number[], size: number, at: (t: number, i: number) => Float64Array): Sampled {
  const values = new Float64Array(mesh.length * size);
  for (const [i, t] of mesh.entries()) values.set(at(t, i), i * size);
  return { mesh, size, values };
}

/** By the polynomial through the nearest points. */
export function interpolate(sampled: Sampled, t: number, points: number): Float64Array {
  const { mesh, size } = sampled;
  const first = Math.max(0, Math.min(mesh.length - points, intervalOf(mesh, t) + 1 - points / 2));
  const result = new Float64Array(size);
  for (let i = first; i < first + points; i++) {
    let weight = 1;
    for (let j = first; j < first + points; j++) if (j !== i) weight *= (t - mesh[j]) / (mesh[i] - mesh[j]);
    for (let k = 0; k < size; k++) result[k] += weight * sampled.values[i * size + k];
  }
  return result;
}

export const halved = (mesh: readonly number[]): number[] =>
  mesh.flatMap((t, i) => (i === 0 ? [t] : [(mesh[i - 1] + t) / 2, t]));

/** For each interval, a density that gives the curvature ∫√|y″| of the solution and the mere length about equal shares. */
export function curvatureDensity(sampled: Sampled): number[] {
  const { mesh } = sampled;
  const span = mesh[mesh.length - 1] - mesh[0];
  const scales = pointOf(sampled, 0).map(
    (_, k) => mesh.reduce((most, _t, i) => Math.max(most, Math.abs(pointOf(sampled, i)[k])), 0) || 1,
  );
  const slopes = mesh
    .slice(1)
    .map((t, i) =>
      scales.map(
        (scale, k) => ((pointOf(sampled, i + 1)[k] - pointOf(sampled, i)[k]) * span) / (scale * (t - mesh[i])),
      ),
    );
  return slopes.map((_, i) => {
    const [low, high] = [Math.max(0, i - 1), Math.min(slopes.length - 1, i + 1)];
    const width = (mesh[high] + mesh[high + 1] - mesh[low] - mesh[low + 1]) / (2 * span);
    return 1 + Math.sqrt(largestOf(slopes[high].map((own, k) => own - slopes[low][k])) / width);
  });
}

/** Neighbouring intervals of a new mesh differ by about this share at most. */
const GRADING = 0.25;

/** As many intervals again, each with an equal share of the density, which is first smoothed (de Boor 1973). */
export function equidistributed(mesh: readonly number[], density: readonly number[]): number[] {
  const count = density.length;
  const widths = density.map((_, i) => Math.abs(mesh[i + 1] - mesh[i]));
  const share = density.reduce((sum, own, i) => sum + own * widths[i], 0) / count;
  const wanted = density.map((own) => share / own);
  const limit = (i: number, from: number): void => {
    wanted[i] = Math.min(wanted[i], wanted[from] + (GRADING * (widths[i] + widths[from])) / 2);
  };
  for (let i = 1; i < count; i++) limit(i, i - 1);
  for (let i = count - 2; i >= 0; i--) limit(i, i + 1);
  const totals = [0];
  for (let i = 0; i < count; i++) totals.push(totals[i] + widths[i] / wanted[i]);
  return mesh.map((t, k) => {
    if (k === 0 || k === count) return t;
    const total = (k * totals[count]) / count;
    const i = intervalOf(totals, total);
    return mesh[i] + ((total - totals[i]) / (totals[i + 1] - totals[i])) * (mesh[i + 1] - mesh[i]);
  });
}
