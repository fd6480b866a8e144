// The scattered field outside a particle, from the field on its surface (the formula of Stratton and Chu):
//
//   E = ∮ i(n × H)·G + (n × E) × ∇′G + (n·E)·∇′G dS,   H = ∮ −i(n × E)·G + (n × H) × ∇′G + (n·H)·∇′G dS,
//
// with G = exp(iR)/4πR. Unlike the outgoing series it holds right up to the surface. The surface is cut into ever
// smaller cells towards the point, and the cells are kept for the points that follow.

import { type Complex, complex, multiply, type Point, timesPowerOfI } from '@prolate/core';
import type { Body, Patch } from '@prolate/geometry';
import { gaussLegendre, type QuadratureRule } from '@prolate/special-functions';
import { type ComplexVector, type Field, type FieldAt, vectorOf } from '../waves/field';

export interface SurfaceField {
  /** The field just inside. */
  readonly interior: FieldAt;
  /** The index of that field. */
  readonly index: Complex;
  /** Then only the tangential H, and the charge that goes with it, are real. */
  readonly isConductor: boolean;
  /** The radius of the largest cell on which the field is resolved. */
  readonly resolution: number;
}

/** A cell is integrated as it is from this many of its radii away. */
const CLEARANCE = 2.5;
/** Halvings, of which a point 1e-9 radii from the surface needs 60. */
const MAX_DEPTH = 70;
/** A node's place, and for E and then H: the other field's current times ±i, its own current, and its charge. */
const NODE_LENGTH = 3 + 2 * 14;

const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

class Cell {
  readonly centre: Point;
  readonly radius: number;
  /** The part of the patch's square. */
  readonly area: number;
  nodes: Float64Array | undefined;
  private readonly patch: Patch;
  private readonly box: readonly number[];
  private children: Cell[] | undefined;

  constructor(patch: Patch, box: readonly number[] = [0, 1, 0, 1]) {
    this.patch = patch;
    this.box = box;
    this.area = (box[1] - box[0]) * (box[3] - box[2]);
    this.centre = this.at(0.5, 0.5).point;
    this.radius = Math.max(
      ...[0, 0.5, 1].flatMap((u) => [0, 0.5, 1].map((v) => apart(this.at(u, v).point, this.centre))),
    );
  }

  at(u: number, v: number): ReturnType<Patch> {
    const [u0, u1, v0, v1] = this.box;
    return this.patch(u0 + u * (u1 - u0), v0 + v * (v1 - v0));
  }

  /** Across its longer side. */
  halves(): Cell[] {
    if (this.children !== undefined) return this.children;
    const [u0, u1, v0, v1] = this.box;
    const [u, v] = [(u0 + u1) / 2, (v0 + v1) / 2];
    const isLong =
      apart(this.at(0, 0.5).point, this.at(1, 0.5).point) > apart(this.at(0.5, 0).point, this.at(0.5, 1).point);
    const boxes = isLong
      ? [
          [u0, u, v0, v1],
          [u, u1, v0, v1],
        ]
      : [
          [u0, u1, v0, v],
          [u0, u1, v, v1],
        ];
    this.children = boxes.map((box) => new Cell(this.patch, box));
    return this.children;
  }
}

function crossed(n: Point, field: ComplexVector): ComplexVector {
  return vectorOf((axis) => {
    const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
    return complex(n[j] * field[k].re - n[k] * field[j].re, n[j] * field[k].im - n[k] * field[j].im);
  });
}

function normalPart(n: Point, [x, y, z]: ComplexVector): Complex {
  return complex(n[0] * x.re + n[1] * y.re + n[2] * z.re, n[0] * x.im + n[1] * y.im + n[2] * z.im);
}

function nodesOf(
  cell: Cell,
  { nodes, weights }: QuadratureRule,
  { interior, index, isConductor }: SurfaceField,
): Float64Array {
  const data = new Float64Array(NODE_LENGTH * nodes.length ** 2);
  for (let node = 0; node < nodes.length ** 2; node++) {
    const [i, j] = [node % nodes.length, Math.floor(node / nodes.length)];
    const { point, normal } = cell.at((1 + nodes[i]) / 2, (1 + nodes[j]) / 2);
    const weight = (cell.area * weights[i] * weights[j]) / (16 * Math.PI);
    const n: Point = [weight * normal[0], weight * normal[1], weight * normal[2]];
    const absent: Point = isConductor ? [0, 0, 0] : n;
    const { electric, magnetic } = interior(point);
    const [ofE, ofH] = [crossed(absent, electric), crossed(n, magnetic)];
    const sources = [
      ...ofH.map((part) => timesPowerOfI(part, 1)),
      ...ofE,
      multiply(multiply(index, index), normalPart(n, electric)),
      ...ofE.map((part) => timesPowerOfI(part, -1)),
      ...ofH,
      normalPart(absent, magnetic),
    ];
    data.set([...point, ...sources.flatMap(({ re, im }) => [re, im])], NODE_LENGTH * node);
  }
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

/** @param order the nodes along each side of a cell. */
export function radiatedField(body: Body, surface: SurfaceField, order: number): FieldAt {
  const cells = body.patches().map((patch) => new Cell(patch));
  const rule = gaussLegendre(order);
  return (point) => {
    const sums = new Float64Array(12);
    const visit = (cell: Cell, depth: number): void => {
      const isFine = cell.radius <= Math.min(surface.resolution, apart(point, cell.centre) / CLEARANCE);
      if (isFine || depth === MAX_DEPTH) {
        cell.nodes ??= nodesOf(cell, rule, surface);
        addNodes(sums, cell.nodes, point);
      } else for (const half of cell.halves()) visit(half, depth + 1);
    };
    for (const cell of cells) visit(cell, 0);
    const vectorAt = (at: number): ComplexVector =>
      vectorOf((axis) => complex(sums[at + 2 * axis], sums[at + 2 * axis + 1]));
    return { electric: vectorAt(0), magnetic: vectorAt(6) } satisfies Field;
  };
}
