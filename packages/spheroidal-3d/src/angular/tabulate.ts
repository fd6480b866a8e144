// The fast path for a real run over many points, whose twin is `AngularFunctions.at`. The Legendre sums of all modes
// at all points are a matrix product, and with p + i·p′ as its second factor the SIMD kernel gives S and S′ at once.
// The tails then overwrite the sums that lie outside their zones.

import { pooledDoubles, timesPowerOfTwo } from '@prolate/core';
import { complexMatrix, matrixProduct } from '@prolate/linalg';
import type { LegendreBasis } from '@prolate/special-functions';
import { coefficientMatrix } from '../expansion/coefficients';
import { type Expansion, significantBand } from '../expansion/expansion';
import type { AngularFunctions } from './functions';
import { isInZone } from './zone';

/** Neighbouring modes have nearly the same band of coefficients, so a group of them is a dense matrix. */
const MODES_PER_GROUP = 64;
const POINTS_PER_PASS = 256;

interface Table {
  readonly value: Float64Array;
  readonly derivative: Float64Array;
}

/** For each point, the unit-norm S and S′ indexed by n − m. The run starts at n = m. */
export function tabulate(
  functions: AngularFunctions,
  modes: readonly Expansion[],
  basis: LegendreBasis,
  points: readonly number[],
): Table[] {
  const count = modes.length;
  const buffer = new ArrayBuffer(16 * count * points.length);
  const tables = points.map((_, j) => ({
    value: new Float64Array(buffer, 16 * count * j, count),
    derivative: new Float64Array(buffer, 8 * count * (2 * j + 1), count),
  }));
  for (let first = 0; first < points.length; first += POINTS_PER_PASS) {
    writeSums(modes, basis, points.slice(first, first + POINTS_PER_PASS), tables.slice(first, first + POINTS_PER_PASS));
  }
  const zones = modes.map((_, index) => functions.zone(index));
  points.forEach((eta, j) => {
    for (let index = 0; index < count; index++) {
      if (isInZone(zones[index], eta)) continue;
      const { value, derivative, exponent } = functions.at(index, eta);
      tables[j].value[index] = timesPowerOfTwo(value.re, exponent);
      tables[j].derivative[index] = timesPowerOfTwo(derivative.re, exponent);
    }
  });
  return tables;
}

/** For each parity, the data of the matrix p_l + i·p_l′ with a row for each degree and a column for each point. */
function legendreFactors(basis: LegendreBasis, points: readonly number[]): Float64Array[] {
  const degrees = basis.nMax - basis.m + 1;
  const values = pooledDoubles(degrees);
  const derivatives = pooledDoubles(degrees);
  const factors = [0, 1].map(() => new Float64Array(degrees * points.length));
  points.forEach((eta, j) => {
    // Except for m = 0 the poles lie in the tails, and p′ may be infinite there.
    if (Math.abs(eta) === 1 && basis.m > 0) return;
    basis.fill(eta, values, derivatives);
    for (let r = 0; r < degrees; r++) {
      const at = 2 * ((r >> 1) * points.length + j);
      factors[r & 1][at] = values[r];
      factors[r & 1][at + 1] = derivatives[r];
    }
  });
  return factors;
}

function writeSums(
  modes: readonly Expansion[],
  basis: LegendreBasis,
  points: readonly number[],
  tables: readonly Table[],
): void {
  const width = points.length;
  legendreFactors(basis, points).forEach((factor, parity) => {
    const ofParity = modes.filter((mode) => mode.parity === parity);
    for (let first = 0; first < ofParity.length; first += MODES_PER_GROUP) {
      const group = ofParity.slice(first, first + MODES_PER_GROUP);
      const start = Math.min(...group.map((mode) => significantBand(mode).start));
      const coefficients = coefficientMatrix(group, start, undefined);
      const rows = factor.subarray(2 * start * width, 2 * (start + coefficients.columns) * width);
      const { data } = matrixProduct(coefficients, complexMatrix(coefficients.columns, width, rows));
      tables.forEach(({ value, derivative }, j) => {
        for (let k = 0, index = parity + 2 * first; k < group.length; k++, index += 2) {
          value[index] = data[2 * (k * width + j)];
          derivative[index] = data[2 * (k * width + j) + 1];
        }
      });
    }
  });
}
