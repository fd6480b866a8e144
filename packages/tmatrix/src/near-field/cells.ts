// Rectangles of a patch's unit square, which are halved on demand, and a field on them by interpolation.

import { type Point, pooledDoubles } from '@prolate/core';
import type { Patch, SurfaceElement } from '@prolate/geometry';
import { type FieldAt, HARMONIC_LENGTH } from '../waves/field';

type Span = readonly [from: number, to: number];

export function separation(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export class Cell {
  readonly u: Span;
  readonly v: Span;
  readonly centre: Point;
  readonly radius: number;
  private readonly patch: Patch;
  private children: Cell[] | undefined;

  constructor(patch: Patch, u: Span = [0, 1], v: Span = [0, 1]) {
    this.patch = patch;
    this.u = u;
    this.v = v;
    this.centre = this.at(0, 0).point;
    this.radius = Math.max(
      ...[-1, 0, 1].flatMap((a) => [-1, 0, 1].map((b) => separation(this.at(a, b).point, this.centre))),
    );
  }

  /** At coordinates from −1 to 1. The area is that per du·dv of the patch. */
  at(a: number, b: number): SurfaceElement {
    return this.patch(within(this.u, a), within(this.v, b));
  }

  /** Across its longer side. */
  halves(): Cell[] {
    const split = ([from, to]: Span): Span[] => [
      [from, (from + to) / 2],
      [(from + to) / 2, to],
    ];
    this.children ??=
      separation(this.at(-1, 0).point, this.at(1, 0).point) > separation(this.at(0, -1).point, this.at(0, 1).point)
        ? split(this.u).map((u) => new Cell(this.patch, u, this.v))
        : split(this.v).map((v) => new Cell(this.patch, this.u, v));
    return this.children;
  }
}

function within([from, to]: Span, coordinate: number): number {
  return from + ((1 + coordinate) * (to - from)) / 2;
}

/** A field at the Chebyshev points of a cell. Interpolating there is far cheaper than summing its series again. */
export class SampledField {
  private readonly cell: Cell;
  private readonly points: number[];
  private readonly values: Float64Array;

  constructor(cell: Cell, field: FieldAt, order: number) {
    this.cell = cell;
    this.points = Array.from({ length: order }, (_, i) => Math.cos((Math.PI * (i + 0.5)) / order));
    this.values = new Float64Array(HARMONIC_LENGTH * order * order);
    let at = 0;
    for (const a of this.points) {
      for (const b of this.points) {
        const { electric, magnetic } = field(cell.at(a, b).point);
        for (const { re, im } of [...electric, ...magnetic]) {
          this.values[at++] = re;
          this.values[at++] = im;
        }
      }
    }
  }

  /** The barycentric formula along one side: combines equal blocks of `values` into one. */
  private combine(values: Float64Array, own: Span, place: number): Float64Array {
    const { points } = this;
    const x = (2 * (place - own[0])) / (own[1] - own[0]) - 1;
    const terms = points.map((point, i) => ((i & 1 ? -1 : 1) * Math.sqrt(1 - point * point)) / (x - point || 1e-100));
    const total = terms.reduce((sum, term) => sum + term);
    const block = pooledDoubles(values.length / points.length);
    for (let i = 0, at = 0; i < points.length; i++) {
      const weight = terms[i] / total;
      for (let to = 0; to < block.length; to++) block[to] += weight * values[at++];
    }
    return block;
  }

  /** The twelve parts of the field on a grid in a cell that lies within this one, with the second coordinate fastest. */
  onGrid(part: Cell, coordinates: Float64Array): Float64Array[] {
    return Array.from(coordinates).flatMap((a) => {
      const line = this.combine(this.values, this.cell.u, within(part.u, a));
      return Array.from(coordinates, (b) => this.combine(line, this.cell.v, within(part.v, b)));
    });
  }
}
