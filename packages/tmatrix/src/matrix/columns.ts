// A matrix that is stored in blocks, seen again as a matrix on all waves.

import { lazy, pooledDoubles } from '@prolate/core';
import { waveCount } from '../waves/numbering';
import { type Block, basesOf } from './blocks';

/** A block on one of its bases. Entry e of the last three says that row `rows[e]` holds `weights[e]` of `waves[e]`. */
interface Sheet {
  readonly data: Float64Array;
  readonly size: number;
  readonly rows: number[];
  readonly waves: number[];
  readonly weights: number[];
}

/** A matrix on the waves up to some degree. Vectors are complex, with re and im interleaved. */
export interface Operator {
  /** Adds (re + i·im) times the column of a wave to `target`. */
  addColumn(wave: number, re: number, im: number, target: Float64Array): void;
  /** Adds the matrix times a vector, which may be longer or shorter than a row, to `target`. */
  addProduct(vector: Float64Array, target: Float64Array): void;
  /** The waves outside which the column of a wave is zero. A wave may occur in two of the lists. */
  supportOf(wave: number): (readonly number[])[];
  readonly count: number;
}

export class Columns implements Operator {
  readonly count: number;
  /** For each wave, the entries of sheets that name it. */
  private readonly places = lazy(() => {
    const places = new Array<(readonly [Sheet, entry: number])[]>(this.count);
    for (const sheet of this.sheets) {
      sheet.waves.forEach((wave, entry) => {
        places[wave] ??= [];
        places[wave].push([sheet, entry]);
      });
    }
    return places;
  });
  private readonly sheets: Sheet[] = [];
  private readonly gathered: Float64Array;

  constructor(blocks: readonly Block[], degree: number) {
    this.count = waveCount(degree);
    this.gathered = pooledDoubles(2 * blocks.reduce((most, { waves }) => Math.max(most, waves.length), 0));
    for (const block of blocks) {
      for (const basis of basesOf(block)) {
        const sheet: Sheet = { data: block.matrix.data, size: basis.length, rows: [], waves: [], weights: [] };
        basis.forEach((combination, row) => {
          for (const [wave, weight] of combination) {
            sheet.rows.push(row);
            sheet.waves.push(wave);
            sheet.weights.push(weight);
          }
        });
        this.sheets.push(sheet);
      }
    }
  }

  addProduct(vector: Float64Array, target: Float64Array): void {
    const { gathered } = this;
    for (const { data, size, rows, waves, weights } of this.sheets) {
      let used = 0;
      gathered.fill(0, 0, 2 * size);
      for (let e = 0; e < rows.length; e++) {
        const at = 2 * waves[e];
        if (at >= vector.length || (vector[at] === 0 && vector[at + 1] === 0)) continue;
        gathered[2 * rows[e]] += weights[e] * vector[at];
        gathered[2 * rows[e] + 1] += weights[e] * vector[at + 1];
        used = 2 * rows[e] + 2;
      }
      for (let row = 0, e = 0; row < size && used > 0; row++) {
        let re = 0;
        let im = 0;
        for (let from = 0, at = 2 * row * size; from < used; from += 2, at += 2) {
          re += data[at] * gathered[from] - data[at + 1] * gathered[from + 1];
          im += data[at] * gathered[from + 1] + data[at + 1] * gathered[from];
        }
        for (; e < rows.length && rows[e] === row; e++) {
          target[2 * waves[e]] += weights[e] * re;
          target[2 * waves[e] + 1] += weights[e] * im;
        }
      }
    }
  }

  addColumn(wave: number, re: number, im: number, target: Float64Array): void {
    for (const [{ data, size, rows, waves, weights }, entry] of this.places()[wave] ?? []) {
      const column = rows[entry];
      const factorRe = re * weights[entry];
      const factorIm = im * weights[entry];
      for (let e = 0; e < rows.length; e++) {
        const at = 2 * (rows[e] * size + column);
        target[2 * waves[e]] += weights[e] * (factorRe * data[at] - factorIm * data[at + 1]);
        target[2 * waves[e] + 1] += weights[e] * (factorRe * data[at + 1] + factorIm * data[at]);
      }
    }
  }

  supportOf(wave: number): (readonly number[])[] {
    return (this.places()[wave] ?? []).map(([sheet]) => sheet.waves);
  }
}

/** The matrix times a vector, which may be longer or shorter than a row. */
export function apply(operator: Operator, vector: Float64Array): Float64Array {
  const result = new Float64Array(2 * operator.count);
  operator.addProduct(vector, result);
  return result;
}

export function applyBlocks(blocks: readonly Block[], degree: number, vector: Float64Array): Float64Array {
  return apply(new Columns(blocks, degree), vector);
}
