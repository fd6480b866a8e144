// Product Gauss rules on patches. The number of nodes along a side follows its length as seen from the origin,
// ∫|dp|/|p|, since that measures both how often a spherical wave oscillates along it and how much it grows.

import { checkInteger, checkLimit, checkNumber, checkOptions, describeValue, InputError } from '@prolate/core';
import { gaussLegendre, type QuadratureRule } from '@prolate/special-functions';
import { scaleVector, subtractVectors, vectorLength } from '../vectors';
import type { Patch, SurfaceElement } from './patches';

export interface SurfaceResolution {
  /** Nodes along a line for each radian that it subtends at the origin. */
  readonly nodesPerRadian: number;
  /** Further nodes along every side of every patch. The default is none. */
  readonly extraNodes?: number;
}

const MAX_ELEMENTS = 2e6;
const SAMPLES = 8;

/** The longest of three lines across a patch, as seen from the origin. */
function apparentLength(patch: Patch): number {
  const lengths = [0, 0.5, 1].map((v) => {
    let length = 0;
    for (let i = 1, from = patch(0, v).point; i <= SAMPLES; i++) {
      const to = patch(i / SAMPLES, v).point;
      length += (2 * vectorLength(subtractVectors(to, from))) / (vectorLength(to) + vectorLength(from)) || 0;
      from = to;
    }
    return length;
  });
  return Math.max(...lengths);
}

/** Σ f(point)·normal over the result approximates ∫f·n dS over the patches. */
export function surfaceQuadrature(patches: readonly Patch[], resolution: SurfaceResolution): SurfaceElement[] {
  const { nodesPerRadian, extraNodes = 0 } = checkOptions('resolution', resolution, ['nodesPerRadian', 'extraNodes']);
  if (
    !Array.isArray(patches) ||
    !patches.every((patch) => typeof patch === 'function' && patch(0.5, 0.5)?.point?.length === 3)
  ) {
    throw new InputError(`patches must be an array of the patches of a body; received ${describeValue(patches)}`);
  }
  checkNumber('nodesPerRadian', nodesPerRadian, 0);
  checkInteger('extraNodes', extraNodes, 0);
  const countFor = (length: number): number =>
    length === 0 ? 1 : Math.ceil(nodesPerRadian * length + Math.cbrt(nodesPerRadian * length) + 0.01) + extraNodes;
  const counts = patches.map((patch) => [apparentLength(patch), apparentLength((v, u) => patch(u, v))].map(countFor));
  checkLimit(
    'the number of surface nodes',
    counts.reduce((sum, [along, across]) => sum + along * across, 0),
    MAX_ELEMENTS,
  );

  const rules: QuadratureRule[] = [];
  const elements: SurfaceElement[] = [];
  patches.forEach((patch, index) => {
    const [along, across] = counts[index].map((count) => (rules[count] ??= gaussLegendre(count)));
    along.nodes.forEach((u, i) => {
      across.nodes.forEach((v, j) => {
        const { point, normal } = patch((1 + u) / 2, (1 + v) / 2);
        elements.push({ point, normal: scaleVector(normal, (along.weights[i] * across.weights[j]) / 4) });
      });
    });
  });
  return elements;
}
