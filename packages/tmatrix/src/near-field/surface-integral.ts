// The scattered field outside a particle, from the field on its surface (the formula of Stratton and Chu):
//
//   E = ∮ i(n × H)·G + (n × E) × ∇′G + (n·E)·∇′G dS,   H = ∮ −i(n × E)·G + (n × H) × ∇′G + (n·H)·∇′G dS,
//
// with G = exp(iR)/4πR. Unlike the outgoing series it holds right up to the surface. The surface is cut into ever
// smaller cells towards the point, and the cells are kept for the points that follow.

import type { Complex, Point } from '@prolate/core';
import type { Body } from '@prolate/geometry';
import { gaussLegendre, type QuadratureRule } from '@prolate/special-functions';
import { type FieldAt, fieldFrom, HARMONIC_LENGTH } from '../waves/field';
import { Cell, SampledField, separation } from './cells';

export interface SurfaceField {
  /** The field just inside. */
  readonly interior: FieldAt;
  /** The index of that field. */
  readonly index: Complex;
  /** Then only the tangential H, and the charge that goes with it, are real. */
  readonly isConductor: boolean;
  /** The radius of the largest cell on which the field can be interpolated. */
  readonly resolution: number;
}

/** A cell is integrated as it is from this many of its radii away. */
const CLEARANCE = 2.5;
/** Halvings, of which a point 1e-9 radii from the surface needs 60. */
const MAX_DEPTH = 70;
/** The cells whose nodes are kept, at 16 kB each. */
const MOST_CELLS = 15000;
/** A node's place, and for E and then H: the other field's current times ±i, its own current, and its charge. */
const NODE_LENGTH = 3 + 2 * 14;

function nodesOf(
  cell: Cell,
  { nodes, weights }: QuadratureRule,
  samples: SampledField,
  { index, isConductor }: SurfaceField,
): Float64Array {
  const data = new Float64Array(NODE_LENGTH * nodes.length ** 2);
  const area = (cell.u[1] - cell.u[0]) * (cell.v[1] - cell.v[0]);
  const [squareRe, squareIm] = [index.re ** 2 - index.im ** 2, 2 * index.re * index.im];
  const passes = isConductor ? 0 : 1;
  samples.onGrid(cell, nodes).forEach((field, node) => {
    const [i, j] = [Math.floor(node / nodes.length), node % nodes.length];
    const { point, normal } = cell.at(nodes[i], nodes[j]);
    const weight = (area * weights[i] * weights[j]) / (16 * Math.PI);
    /** The part of n × F along an axis, and of n·F, for the part of the field F that starts at `at`. */
    const crossed = (at: number, axis: number): number =>
      weight *
      (normal[(axis + 1) % 3] * field[at + 2 * ((axis + 2) % 3)] -
        normal[(axis + 2) % 3] * field[at + 2 * ((axis + 1) % 3)]);
    const along = (at: number): number =>
      weight * (normal[0] * field[at] + normal[1] * field[at + 2] + normal[2] * field[at + 4]);

    const [ofE, ofH] = [NODE_LENGTH * node + 3, NODE_LENGTH * node + 17];
    for (let axis = 0; axis < 3; axis++) {
      data[NODE_LENGTH * node + axis] = point[axis];
      const [e, h] = [ofE + 2 * axis, ofH + 2 * axis];
      data[e + 6] = passes * crossed(0, axis);
      data[e + 7] = data[h] = passes * crossed(1, axis);
      data[h + 6] = data[e + 1] = crossed(6, axis);
      data[h + 7] = crossed(7, axis);
      data[e] = -data[h + 7];
      data[h + 1] = -data[e + 6];
    }
    // Outside, the normal E is s² times that inside.
    data[ofE + 12] = squareRe * along(0) - squareIm * along(1);
    data[ofE + 13] = squareRe * along(1) + squareIm * along(0);
    data[ofH + 12] = passes * along(6);
    data[ofH + 13] = passes * along(7);
  });
  return data;
}

/** Adds the nodes' fields at a point to `sums`, which holds the parts of E and then of H. */
function addNodes(sums: Float64Array, data: Float64Array, point: Point): void {
  const toward = [0, 0, 0];
  for (let node = 0; node < data.length; node += NODE_LENGTH) {
    for (let axis = 0; axis < 3; axis++) toward[axis] = point[axis] - data[node + axis];
    const r = Math.sqrt(toward[0] ** 2 + toward[1] ** 2 + toward[2] ** 2);
    const greenRe = Math.cos(r) / r;
    const greenIm = Math.sin(r) / r;
    // ∇′G = (1/R − i)·G/R times the vector towards the point.
    const slopeRe = (greenRe / r + greenIm) / r;
    const slopeIm = (greenIm / r - greenRe) / r;
    for (let to = 0, at = node + 3; to < 12; at += 14) {
      for (let axis = 0; axis < 3; axis++, to += 2) {
        const j = (axis + 1) % 3;
        const k = (axis + 2) % 3;
        const re = data[at + 6 + 2 * j] * toward[k] - data[at + 6 + 2 * k] * toward[j] + data[at + 12] * toward[axis];
        const im = data[at + 7 + 2 * j] * toward[k] - data[at + 7 + 2 * k] * toward[j] + data[at + 13] * toward[axis];
        sums[to] += greenRe * data[at + 2 * axis] - greenIm * data[at + 2 * axis + 1] + slopeRe * re - slopeIm * im;
        sums[to + 1] += greenRe * data[at + 2 * axis + 1] + greenIm * data[at + 2 * axis] + slopeRe * im + slopeIm * re;
      }
    }
  }
}

/** @param isCoarse whether to take rules of a lower order, so that two results differ by their quadrature too. */
export function radiatedField(body: Body, surface: SurfaceField, isCoarse: boolean): FieldAt {
  const rule = gaussLegendre(isCoarse ? 7 : 8);
  const resolved = (cell: Cell): Cell[] =>
    cell.radius <= surface.resolution ? [cell] : cell.halves().flatMap(resolved);
  const sampled = (): (readonly [Cell, SampledField])[] =>
    body
      .patches()
      .flatMap((patch) => resolved(new Cell(patch)))
      .map((cell) => {
        // The small triangles of a mesh need fewer samples.
        const order = Math.min(16, Math.ceil(10 + (16 * cell.radius) / surface.resolution)) - (isCoarse ? 2 : 0);
        return [cell, new SampledField(cell, surface.interior, order)];
      });
  let roots: ReturnType<typeof sampled> | undefined;
  const known = new Map<Cell, Float64Array>();

  return (point) => {
    roots ??= sampled();
    if (known.size > MOST_CELLS) known.clear();
    const sums = new Float64Array(HARMONIC_LENGTH);
    const visit = (cell: Cell, samples: SampledField, depth: number): void => {
      const isSmall = cell.radius <= Math.min(surface.resolution / 2, separation(point, cell.centre) / CLEARANCE);
      if (isSmall || depth === MAX_DEPTH) {
        const nodes = known.get(cell) ?? nodesOf(cell, rule, samples, surface);
        known.set(cell, nodes);
        addNodes(sums, nodes, point);
      } else for (const half of cell.halves()) visit(half, samples, depth + 1);
    };
    for (const [cell, samples] of roots) visit(cell, samples, 0);
    return fieldFrom(sums);
  };
}
