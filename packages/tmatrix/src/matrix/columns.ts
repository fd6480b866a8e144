// A matrix that is stored in blocks, seen again as a matrix on all waves.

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
  /** The waves outside which the column of a wave is zero. A wave may occur in two of the lists. */
  supportOf(wave: number): (readonly number[])[];
  readonly count: number;
}

export class Columns implements Operator {
  readonly count: number;
  /** For each wave, the entries of sheets that name it. */
  private readonly places: (readonly [Sheet, entry: number])[][] = [];

  constructor(blocks: readonly Block[], degree: number) {
    this.count = waveCount(degree);
    this.places.length = this.count;
    for (const block of blocks) {
      for (const basis of basesOf(block)) {
        const sheet: Sheet = { data: block.matrix.data, size: basis.length, rows: [], waves: [], weights: [] };
        basis.forEach((combination, row) => {
          for (const [wave, weight] of combination) {
            this.places[wave] ??= [];
            this.places[wave].push([sheet, sheet.rows.length]);
            sheet.rows.push(row);
            sheet.waves.push(wave);
            sheet.weights.push(weight);
          }
        });
      }
    }
  }

  addColumn(wave: number, re: number, im: number, target: Float64Array): void {
    for (const [{ data, size, rows, waves, weights }, entry] of this.places[wave] ?? []) {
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
    return (this.places[wave] ?? []).map(([sheet]) => sheet.waves);
  }
}

/** The matrix times a vector, which may be longer or shorter than a row. */
export function apply(operator: Operator, vector: Float64Array): Float64Array {
  const result = new Float64Array(2 * operator.count);
  for (let wave = 0; wave < Math.min(operator.count, vector.length / 2); wave++) {
    if (vector[2 * wave] !== 0 || vector[2 * wave + 1] !== 0)
      operator.addColumn(wave, vector[2 * wave], vector[2 * wave + 1], result);
  }
  return result;
}

export function applyBlocks(blocks: readonly Block[], degree: number, vector: Float64Array): Float64Array {
  return apply(new Columns(blocks, degree), vector);
}
