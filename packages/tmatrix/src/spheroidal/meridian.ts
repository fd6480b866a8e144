// The tangential parts of waves at Gauss nodes on a meridian of a spheroid. The waves are not orthogonal on it, so
// fields are matched to them by least squares, one order m at a time.

import { type Complex, complex, type Point } from '@prolate/core';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { gaussLegendre } from '@prolate/special-functions';
import type { WaveKind } from '../waves/radial';
import type { Axes, SpheroidalWaves } from './waves';

export interface Node {
  readonly point: Point;
  /** Along the meridian and along φ, each as long as the root of the node's share of the area. */
  readonly tangents: readonly [Point, Point];
}

/** The nodes at φ = 0, from the south to the north. */
export function meridianNodes({ polar, equatorial }: Axes, count: number): Node[] {
  const { nodes, weights } = gaussLegendre(count);
  return Array.from(nodes, (cos, i) => {
    const sin = Math.sqrt((1 - cos) * (1 + cos));
    const speed = Math.hypot(equatorial * cos, polar * sin);
    const weight = Math.sqrt((weights[i] * speed) / Math.max(polar, equatorial));
    return {
      point: [equatorial * sin, 0, polar * cos],
      tangents: [
        [(weight * equatorial * cos) / speed, 0, (-weight * polar * sin) / speed],
        [0, weight, 0],
      ],
    };
  });
}

/** The same nodes on `count` meridians, with the meridian running fastest. */
export function aroundAxis(nodes: readonly Node[], count: number): Node[] {
  return nodes.flatMap(({ point, tangents }) =>
    Array.from({ length: count }, (_, j): Node => {
      const [cos, sin] = [Math.cos((2 * Math.PI * j) / count), Math.sin((2 * Math.PI * j) / count)];
      const turned = ([x, y, z]: Point): Point => [cos * x - sin * y, sin * x + cos * y, z];
      return { point: turned(point), tangents: [turned(tangents[0]), turned(tangents[1])] };
    }),
  );
}

/** For each node and tangent in turn, the components of all waves. */
export function tangentialTables(waves: SpheroidalWaves, kind: WaveKind, nodes: readonly Node[]): Float64Array[] {
  return nodes.flatMap(({ point, tangents }) => waves.along(kind, point, tangents));
}

/**
 * A column for each listed wave: its E from the tables, and below that its curl E, unless `curlFactor` is null.
 * The curl exchanges M and N, and multiplies by the wavenumber.
 */
export function boundaryMatrix(
  tables: readonly Float64Array[],
  waves: readonly number[],
  curlFactor: Complex | null = complex(1),
): ComplexMatrix {
  const matrix = complexMatrix((curlFactor ? 2 : 1) * tables.length, waves.length);
  const { data } = matrix;
  for (let row = 0, at = 0; row < tables.length; row++) {
    const table = tables[row];
    for (let j = 0; j < waves.length; j++, at += 2) {
      data[at] = table[2 * waves[j]];
      data[at + 1] = table[2 * waves[j] + 1];
      if (!curlFactor) continue;
      const other = 2 * (waves[j] ^ 1);
      data[data.length / 2 + at] = curlFactor.re * table[other] - curlFactor.im * table[other + 1];
      data[data.length / 2 + at + 1] = curlFactor.re * table[other + 1] + curlFactor.im * table[other];
    }
  }
  return matrix;
}
