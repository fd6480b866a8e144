// The far field of a spheroid, from its T-matrix F in spherical harmonics. With p the orthonormal Legendre functions,
//
//   f = (−2i/k)·Σ ε_m·cos(m·Δφ)·p(cos θ_sca)ᵀ·F·p(cos θ_inc),    σ_sca = (8π/k²)·Σ ε_m·|F·p(cos θ_inc)|²,
//
// summed over the blocks (Lavia, Gonzalez and Blanc 2024, after eq. 9).

import { add, type Complex, complex, modulus, pooledDoubles, scale, timesPowerOfI } from '@prolate/core';
import type { Direction } from '@prolate/geometry';
import { type ComplexMatrix, matrixProduct } from '@prolate/linalg';
import type { LegendreArgument } from '@prolate/special-functions';
import { rowSquares, rowTimes, setEntry, workMatrix } from '../matrices';
import { polar } from '../solution';
import { neumann } from './block';
import type { ParityBlock, SphericalOrder } from './spherical-t-matrix';

/** Below either of these, copying to the SIMD kernel costs more than it saves. */
const FEWEST_ANGLES_IN_BULK = 8;
const LOWEST_DEGREE_IN_BULK = 50;
const ANGLES_PER_PASS = 64;

export class FarField {
  /** The highest Legendre degree. */
  readonly degree: number;
  private readonly wavenumber: number;
  private readonly orders: readonly SphericalOrder[];
  private readonly legendre: Float64Array;
  /** F·p(cos θ), as a row for each block, at the last angle of incidence. */
  private waves: ParityBlock[][] = [];
  private theta = Number.NaN;

  constructor(wavenumber: number, orders: readonly SphericalOrder[]) {
    this.wavenumber = wavenumber;
    this.orders = orders;
    this.degree = Math.max(0, ...this.orders.map(({ basis }) => basis.nMax));
    this.legendre = pooledDoubles(this.degree + 1);
  }

  amplitude(incident: Direction, scattered: Direction): Complex {
    const azimuth = scattered.phi - incident.phi;
    if (Math.abs(incident.theta + scattered.theta - Math.PI) <= 2 * Number.EPSILON)
      return this.mirrored(incident.theta, azimuth);
    const { legendre } = this;
    const waves = this.scatteredWaves(incident.theta);
    const to = polar(scattered.theta);
    let sum = complex(0);
    this.orders.forEach(({ basis }, i) => {
      basis.fill(to, legendre);
      const weight = neumann(basis.m) * Math.cos(basis.m * azimuth);
      for (const { parity, matrix } of waves[i]) sum = add(sum, scale(rowTimes(matrix, 0, parity, legendre), weight));
    });
    return timesPowerOfI(scale(sum, 2 / this.wavenumber), -1);
  }

  /** |f| back towards the source. For many angles, pᵀ·F is one product on the SIMD kernel; `mirrored` is its twin. */
  backscatter(thetas: Float64Array): Float64Array {
    if (thetas.length < FEWEST_ANGLES_IN_BULK || this.degree < LOWEST_DEGREE_IN_BULK)
      return thetas.map((theta) => modulus(this.mirrored(theta, Math.PI)));
    const moduli = new Float64Array(thetas.length);
    for (let first = 0; first < thetas.length; first += ANGLES_PER_PASS) {
      const angles = Array.from(thetas.subarray(first, first + ANGLES_PER_PASS), polar);
      const sums = new Float64Array(2 * angles.length);
      for (const order of this.orders) addBackscatter(order, angles, this.legendre, sums);
      angles.forEach((_, j) => {
        moduli[first + j] = (2 * modulus(complex(sums[2 * j], sums[2 * j + 1]))) / this.wavenumber;
      });
    }
    return moduli;
  }

  /** The amplitude towards π − θ, as in backscatter. There p_l only changes by (−1)^(l−m), and half of F is enough. */
  private mirrored(theta: number, azimuth: number): Complex {
    const { legendre } = this;
    const from = polar(theta);
    let sum = complex(0);
    for (const { basis, blocks } of this.orders) {
      basis.fill(from, legendre);
      const weight = neumann(basis.m) * Math.cos(basis.m * azimuth);
      for (const { parity, matrix } of blocks)
        sum = add(sum, scale(quadraticForm(matrix, parity, legendre), parity ? -weight : weight));
    }
    return timesPowerOfI(scale(sum, 2 / this.wavenumber), -1);
  }

  scatteringCrossSection({ theta }: Direction): number {
    let sum = 0;
    this.scatteredWaves(theta).forEach((blocks, i) => {
      for (const { matrix } of blocks) sum += neumann(this.orders[i].basis.m) * rowSquares(matrix, 0);
    });
    return (8 * Math.PI * sum) / this.wavenumber ** 2;
  }

  private scatteredWaves(theta: number): readonly ParityBlock[][] {
    if (theta === this.theta) return this.waves;
    this.waves = this.orders.map(({ basis, blocks }) => {
      basis.fill(polar(theta), this.legendre);
      return blocks.map(({ parity, matrix }) => {
        const row = workMatrix(1, matrix.rows);
        for (let l = 0; l < matrix.rows; l++) setEntry(row, 0, l, rowTimes(matrix, l, parity, this.legendre));
        return { parity, matrix: row };
      });
    });
    this.theta = theta;
    return this.waves;
  }
}

/** Adds ε_m·(−1)^l·pᵀ·F·p of one order to the interleaved sums, for each angle. */
function addBackscatter(
  { basis, blocks }: SphericalOrder,
  angles: readonly LegendreArgument[],
  legendre: Float64Array,
  sums: Float64Array,
): void {
  const tables = blocks.map(({ matrix }) => workMatrix(angles.length, matrix.rows));
  angles.forEach((angle, j) => {
    basis.fill(angle, legendre);
    tables.forEach(({ columns, data }, b) => {
      for (let i = 0, l = blocks[b].parity; i < columns; i++, l += 2) data[2 * (j * columns + i)] = legendre[l];
    });
  });
  blocks.forEach(({ parity, matrix }, b) => {
    const weight = (basis.m + parity) & 1 ? -neumann(basis.m) : neumann(basis.m);
    const { columns, data: p } = tables[b];
    const { data: waves } = matrixProduct(tables[b], matrix);
    for (let j = 0, at = 0; j < angles.length; j++) {
      let re = 0;
      let im = 0;
      for (const end = at + 2 * columns; at < end; at += 2) {
        re += waves[at] * p[at];
        im += waves[at + 1] * p[at];
      }
      sums[2 * j] += weight * re;
      sums[2 * j + 1] += weight * im;
    }
  });
}

/** pᵀ·F·p, from the lower triangle of F. Rows go in pairs, which share their loads of p. */
function quadraticForm({ rows, data }: ComplexMatrix, parity: number, values: Float64Array): Complex {
  const stride = 2 * rows;
  // Towards the axis the low degrees of a high order vanish.
  let first = 0;
  while (first < rows && Math.abs(values[parity + 2 * first]) < 1e-20) first++;
  const p = values[parity + 2 * first];
  const isOdd = (rows - first) & 1;
  let re = isOdd ? data[first * (stride + 2)] * p * p : 0;
  let im = isOdd ? data[first * (stride + 2) + 1] * p * p : 0;
  for (let i = first + isOdd; i < rows; i += 2) {
    let upperRe = 0;
    let upperIm = 0;
    let lowerRe = 0;
    let lowerIm = 0;
    let at = i * stride + 2 * first;
    let l = parity + 2 * first;
    for (const diagonal = i * (stride + 2); at < diagonal; at += 2, l += 2) {
      const value = values[l];
      upperRe += data[at] * value;
      upperIm += data[at + 1] * value;
      lowerRe += data[at + stride] * value;
      lowerIm += data[at + stride + 1] * value;
    }
    const upper = values[l];
    const lower = values[l + 2];
    const below = at + stride;
    re +=
      upper * (2 * upperRe + data[at] * upper) +
      lower * (2 * (lowerRe + data[below] * upper) + data[below + 2] * lower);
    im +=
      upper * (2 * upperIm + data[at + 1] * upper) +
      lower * (2 * (lowerIm + data[below + 1] * upper) + data[below + 3] * lower);
  }
  return complex(re, im);
}
