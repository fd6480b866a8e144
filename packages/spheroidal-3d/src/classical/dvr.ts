// The generalized equation on a grid (Yan, Peng and Gong 2009, equations 3 to 10): the N zeros of the Jacobi polynomial
// with α = β = m. λ is an eigenvalue of −(T + V); their equation 9 lacks that sign. A vector holds √weight·S at the nodes.

import { realMatrix, symmetricEigen } from '@prolate/linalg';
import { gaussJacobi, legendreBasis } from '@prolate/special-functions';
import type { GeneralizedEquation, LegendreSeries } from './five-term';

export function byGrid({ m, n, cSquared, r1 }: GeneralizedEquation, size: number): LegendreSeries {
  const { nodes } = gaussJacobi(size, m, m);
  const across = nodes.map((x) => (1 - x) * (1 + x));
  const { values, vectors } = symmetricEigen(
    realMatrix(size, size, (i, j) => {
      if (i !== j) return (((i - j) & 1 ? -2 : 2) * Math.sqrt(across[i] * across[j])) / (nodes[i] - nodes[j]) ** 2;
      return (
        ((size + m) * (size + m + 1)) / 3 + (2 * (m * m - 1)) / (3 * across[i]) + (cSquared * nodes[i] - r1) * nodes[i]
      );
    }),
  );
  // The Legendre series through the nodes is their interpolant (equation 8). Each weight is 1/Σp_l².
  const basis = legendreBasis({ m, nMax: m + size - 1 });
  const tables = Array.from(nodes, (x) => basis.at(x).values);
  const lengths = tables.map((table) => Math.hypot(...table));
  const isKept = (place: number): boolean => r1 !== 0 || (place - n + m) % 2 === 0;
  const seriesOf = (column: number): Float64Array =>
    nodes.map((_, l) =>
      isKept(l)
        ? tables.reduce((sum, table, i) => sum + (vectors.data[i * size + column] * table[l]) / lengths[i], 0)
        : 0,
    );

  // Without r1, an oblate pair may come out in any mixture, so the one with more of the right parity is taken.
  const index = n - m;
  const [series] = (r1 === 0 ? [index, index ^ 1] : [index])
    .map(seriesOf)
    .sort((a, b) => Math.hypot(...b) - Math.hypot(...a));
  const [length, stride] = [Math.hypot(...series), r1 === 0 ? 2 : 1];
  const gap = Math.min(values[index] - (values[index - stride] ?? -Infinity), values[index + stride] - values[index]);
  return {
    eigenvalue: values[index],
    coefficients: series.map((entry) => entry / length),
    mixing: (4 * Number.EPSILON * Math.max(-values[0], values[size - 1])) / gap,
  };
}
