// Integrals of the interpolated drops over a distribution of sizes.
//
// Each cell has a rule whose weights are multiplied by the means once and for all. A distribution then costs only its own
// values and a dot product. A cell is split where its rule and those of its halves disagree. The rule reaches the ends
// of the cell, as Gauss's does not, so that no jump in a distribution goes unseen.

import { chebyshevWeights } from './chebyshev-rule';
import type { Bins, Density } from './distribution';
import { ECHO_H, LOSS_H, MEAN_COUNT } from './drop';
import type { Interpolant } from './interpolant';
import { fallSpeed, HOVERING_MM } from './shapes';

/** After the means come ∫D³, ∫D³·v, and the loss and the echo each times the error of the interpolant. */
export const [VOLUME, FLUX, LOSS_DOUBT, ECHO_DOUBT, SUM_COUNT] = [0, 1, 2, 3, 4].map((place) => MEAN_COUNT + place);

export interface Sums {
  readonly sums: Float64Array;
  /** Of the quadrature alone. */
  readonly error: number;
}

interface Cell {
  readonly from: number;
  readonly to: number;
  readonly diameters: Float64Array;
  /** SUM_COUNT for each diameter. */
  readonly weights: Float64Array;
  halves?: readonly Cell[];
}

const ORDER = 11;
/** The ends are drawn in by this share, to stay off D = 0 and off a jump that lies on them. */
const INSET = 1e-12;
/** The first cells are at most this share of the range. A narrower peak than a twentieth of one may go unseen. */
const WIDEST = 1 / 8;
const MAX_SPLITS = 2000;
const MAX_KEPT = 2e4;
const JUDGED = [LOSS_H, ECHO_H, VOLUME];

function addCell({ diameters, weights }: Cell, density: Density, sums: Float64Array): Float64Array {
  for (let i = 0, at = 0; i < ORDER; i++) {
    const value = density(diameters[i]);
    for (let place = 0; place < SUM_COUNT; place++) sums[place] += value * weights[at++];
  }
  return sums;
}

export class SizeIntegral {
  private readonly interpolant: Interpolant;
  private readonly rule = {
    nodes: new Float64Array(ORDER).map((_, k) => (1 - INSET) * Math.cos((Math.PI * k) / (ORDER - 1))),
    weights: chebyshevWeights(new Float64Array(ORDER).map((_, n) => (n & 1 ? 0 : 2 / (1 - n * n)))),
  };
  private readonly roots: Cell[] = [];
  private readonly bins = new Map<number, { readonly to: number; readonly sums: Float64Array }>();
  private kept = 0;

  constructor(interpolant: Interpolant) {
    this.interpolant = interpolant;
    const { panels } = interpolant;
    const range = panels[panels.length - 1].to;
    const edges = [0, ...panels.map(({ to }) => to), ...(HOVERING_MM < range ? [HOVERING_MM] : [])].sort(
      (a, b) => a - b,
    );
    edges.slice(1).forEach((to, i) => {
      const from = edges[i];
      const panel = panels.find((one) => from < one.to) ?? panels[0];
      const count = Math.ceil(
        (to - from) * Math.max(1 / (WIDEST * range), (2.5 * panel.count) / ORDER / (panel.to - panel.from)),
      );
      for (let j = 0; j < count; j++)
        this.roots.push(this.cell(from + ((to - from) * j) / count, from + ((to - from) * (j + 1)) / count));
    });
  }

  overDensity(density: Density, aim: number): Sums {
    const sums = new Float64Array(SUM_COUNT);
    const [whole, parts] = [new Float64Array(SUM_COUNT), new Float64Array(SUM_COUNT)];
    /** Adds the halves of a cell to the sums, in place of the cell if that was in them. */
    const assess = (cell: Cell, isCounted: boolean): { halves: readonly Cell[]; gaps: number[] } => {
      const halves = this.halvesOf(cell);
      addCell(cell, density, whole.fill(0));
      addCell(halves[1], density, addCell(halves[0], density, parts.fill(0)));
      for (let place = 0; place < SUM_COUNT; place++)
        sums[place] += isCounted ? parts[place] - whole[place] : parts[place];
      return { halves, gaps: JUDGED.map((place) => Math.abs(parts[place] - whole[place])) };
    };
    const leaves = this.roots.map((cell) => assess(cell, false));
    for (let splits = 0; ; splits++) {
      const errors = leaves.map(({ gaps }) =>
        gaps.reduce((most, gap, i) => Math.max(most, gap / Math.abs(sums[JUDGED[i]]) || 0), 0),
      );
      const error = errors.reduce((a, b) => a + b);
      if (error <= aim || splits === MAX_SPLITS) return { sums, error };
      const worst = errors.indexOf(Math.max(...errors));
      leaves.splice(worst, 1, ...leaves[worst].halves.map((half) => assess(half, true)));
    }
  }

  /** The bins of one instrument come again and again, so their integrals are kept. */
  overBins({ edges, densities }: Bins): Sums {
    const sums = new Float64Array(SUM_COUNT);
    densities.forEach((density, i) => {
      if (density === 0) return;
      const [from, to] = [edges[i], edges[i + 1]];
      let bin = this.bins.get(from);
      if (bin?.to !== to) {
        bin = { to, sums: new Float64Array(SUM_COUNT) };
        for (const cell of this.roots.flatMap((root) => this.halvesOf(root))) {
          if (cell.to > from && cell.from < to)
            addCell(this.cell(Math.max(from, cell.from), Math.min(to, cell.to)), () => 1, bin.sums);
        }
        if (this.bins.size < MAX_KEPT) this.bins.set(from, bin);
      }
      for (let place = 0; place < SUM_COUNT; place++) sums[place] += density * bin.sums[place];
    });
    return { sums, error: 0 };
  }

  private halvesOf(cell: Cell): readonly Cell[] {
    if (cell.halves) return cell.halves;
    const middle = (cell.from + cell.to) / 2;
    const halves = [this.cell(cell.from, middle), this.cell(middle, cell.to)];
    if (this.kept++ < MAX_KEPT) cell.halves = halves;
    return halves;
  }

  private cell(from: number, to: number): Cell {
    const diameters = this.rule.nodes.map((node) => from + ((to - from) * (node + 1)) / 2);
    const weights = new Float64Array(ORDER * SUM_COUNT);
    diameters.forEach((d, i) => {
      const { means, error } = this.interpolant.at(d);
      const values = [
        ...means,
        d ** 3,
        d ** 3 * fallSpeed(d),
        ...[LOSS_H, ECHO_H].map((mean) => Math.abs(means[mean]) * error),
      ];
      weights.set(
        values.map((value) => (value * this.rule.weights[i] * (to - from)) / 2),
        i * SUM_COUNT,
      );
    });
    return { from, to, diameters, weights };
  }
}
