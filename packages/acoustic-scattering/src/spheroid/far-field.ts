// The far field of a spheroid, held as a T-matrix in spherical harmonics so that a further angle needs no spheroidal
// function. With V the Legendre coefficients of the modes and p the orthonormal Legendre functions,
//
//   f = (−2i/k)·Σ ε_m·cos(m·Δφ)·p(cos θ_sca)ᵀ·F·p(cos θ_inc),    F = Vᵀ·[i^(j−n)·T_nj]·V,
//   σ_sca = (8π/k²)·Σ ε_m·|F·p(cos θ_inc)|²,
//
// summed over the blocks (Lavia, Gonzalez and Blanc 2024, after eq. 9). F is symmetric, by reciprocity.

import { add, type Complex, complex, modulus, multiply, scale, timesPowerOfI } from '@prolate/core';
import type { Direction } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix, matrixProduct, transpose } from '@prolate/linalg';
import { type LegendreBasis, legendreBasis } from '@prolate/special-functions';
import { relativeError } from '../solution';
import { diagonalOfT, entryAt, setEntry } from './block';
import { type Order, significantModes, type WeighedBlock } from './orders';

interface SphericalOrder {
  readonly basis: LegendreBasis;
  /** F for each parity of l − m; none where it is negligible. */
  readonly blocks: readonly (ComplexMatrix | undefined)[];
}

export class FarField {
  readonly error: number;
  /** The highest Legendre degree. */
  readonly degree: number;
  private readonly wavenumber: number;
  private readonly orders: SphericalOrder[] = [];
  private readonly incidentValues: Float64Array;
  private readonly scatteredValues: Float64Array;

  /** Takes the orders one at a time, and keeps none of their modes. */
  constructor(wavenumber: number, orders: Iterable<Order>) {
    let absoluteError = 0;
    let sumOfSquares = 0;
    let trace = complex(0);
    for (const order of orders) {
      const { m, blocks, threshold, tail } = order;
      const spherical = blocks.map((block) => toSpherical(order, block));
      const widths = spherical.map((matrix, parity) => (matrix ? 2 * matrix.rows - 2 + parity : -1));
      if (Math.max(...widths) >= 0)
        this.orders.push({ basis: legendreBasis({ m, nMax: m + Math.max(...widths) }), blocks: spherical });

      // Each block leaves out a few modes and columns just under the threshold.
      absoluteError += neumann(m) * (blocks[0].rounding + blocks[1].rounding + 2 * tail + 8 * threshold);
      for (const block of blocks) {
        block.weights.forEach((weight, n) => {
          sumOfSquares += (neumann(m) * weight * weight) / 2;
          trace = add(trace, scale(diagonalOfT(block, n), neumann(m)));
        });
      }
    }
    this.wavenumber = wavenumber;
    this.error = relativeError(absoluteError, sumOfSquares, modulus(trace));
    this.degree = Math.max(0, ...this.orders.map(({ basis }) => basis.nMax));
    this.incidentValues = new Float64Array(this.degree + 1);
    this.scatteredValues = new Float64Array(this.degree + 1);
  }

  amplitude(incident: Direction, scattered: Direction): Complex {
    const { incidentValues, scatteredValues } = this;
    const [from, to] = [polar(incident.theta), polar(scattered.theta)];
    let sum = complex(0);
    for (const { basis, blocks } of this.orders) {
      basis.fill(from, incidentValues);
      basis.fill(to, scatteredValues);
      const weight = neumann(basis.m) * Math.cos(basis.m * (scattered.phi - incident.phi));
      blocks.forEach((block, parity) => {
        if (block) sum = add(sum, scale(bilinear(block, parity, scatteredValues, incidentValues), weight));
      });
    }
    return timesPowerOfI(scale(sum, 2 / this.wavenumber), -1);
  }

  /** In the opposite direction, cos(m·Δφ)·p_l changes by (−1)^l. */
  backscatter(theta: number): Complex {
    const { incidentValues } = this;
    const from = polar(theta);
    let sum = complex(0);
    for (const { basis, blocks } of this.orders) {
      basis.fill(from, incidentValues);
      for (let parity = 0; parity < 2; parity++) {
        const block = blocks[parity];
        const weight = (basis.m + parity) & 1 ? -neumann(basis.m) : neumann(basis.m);
        if (block) sum = add(sum, scale(bilinear(block, parity, incidentValues, incidentValues), weight));
      }
    }
    return timesPowerOfI(scale(sum, 2 / this.wavenumber), -1);
  }

  scatteringCrossSection({ theta }: Direction): number {
    const { incidentValues } = this;
    let sum = 0;
    for (const { basis, blocks } of this.orders) {
      basis.fill(polar(theta), incidentValues);
      blocks.forEach((block, parity) => {
        for (let l = 0; block && l < block.rows; l++)
          sum += neumann(basis.m) * modulus(rowTimes(block, l, parity, incidentValues)) ** 2;
      });
    }
    return (8 * Math.PI * sum) / this.wavenumber ** 2;
  }
}

/** ε_m. */
export function neumann(m: number): number {
  return m === 0 ? 1 : 2;
}

export function polar(theta: number): { cos: number; sin: number } {
  return { cos: Math.cos(theta), sin: Math.abs(Math.sin(theta)) };
}

/** A row of Legendre coefficients, of degrees m + parity + 2i, times the functions of all degrees from m. */
export function rowTimes({ columns, data }: ComplexMatrix, row: number, parity: number, values: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let at = 2 * row * columns, l = parity, end = at + 2 * columns; at < end; at += 2, l += 2) {
    re += data[at] * values[l];
    im += data[at + 1] * values[l];
  }
  return complex(re, im);
}

/** leftᵀ·F·right, from the lower triangle of F. */
function bilinear({ rows, data }: ComplexMatrix, parity: number, left: Float64Array, right: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0, l = parity; i < rows; i++, l += 2) {
    const leftHere = left[l];
    const rightHere = right[l];
    let at = 2 * i * rows;
    for (let other = parity; other < l; other += 2, at += 2) {
      const weight = leftHere * right[other] + rightHere * left[other];
      re += data[at] * weight;
      im += data[at + 1] * weight;
    }
    re += data[at] * leftHere * rightHere;
    im += data[at + 1] * leftHere * rightHere;
  }
  return complex(re, im);
}

function toSpherical({ exterior, threshold }: Order, block: WeighedBlock): ComplexMatrix | undefined {
  const { parity, response, isDiagonal, modes, weights } = block;
  const count = Math.min(significantModes(block, threshold), isDiagonal ? Infinity : response.columns);
  if (count === 0) return undefined;

  const all = exterior.run.legendreMatrix(parity);
  let width = 1;
  for (let n = 0; n < count; n++) {
    let end = all.columns;
    while (end > width && Math.abs(all.data[2 * (n * all.columns + end - 1)]) * weights[n] <= threshold) end--;
    width = end;
  }
  // The signs i^(j−n) go into the rows of V, which is real.
  const v = complexMatrix(count, width);
  for (let n = 0; n < count; n++) {
    for (let l = 0; l < width; l++)
      v.data[2 * (n * width + l)] = (n & 1 ? -1 : 1) * all.data[2 * (n * all.columns + l)];
  }

  const columns = isDiagonal ? width : count;
  const t = complexMatrix(count, columns);
  for (let n = 0; n < count; n++) {
    const factor = isDiagonal ? diagonalOfT(block, n) : modes[n].inverseR3;
    for (let j = 0; j < columns; j++) setEntry(t, n, j, multiply(factor, entryAt(isDiagonal ? v : response, n, j)));
  }
  return matrixProduct(transpose(v), isDiagonal ? t : matrixProduct(t, v));
}
