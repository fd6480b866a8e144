// Rotation of a field that is given by its coefficients: c′_m = Σ exp(−imα)·d^n_{mm′}(β)·exp(−im′γ)·c_m′.

import type { Orientation } from '@prolate/geometry';
import { wignerBasis } from '@prolate/special-functions';
import { degreeOf, orderOf, waveIndex } from './numbering';

/** The field turned about z. */
export function turned(coefficients: Float64Array, angle: number): Float64Array {
  const result = new Float64Array(coefficients.length);
  for (let at = 0; at < result.length; at += 4) {
    const phase = -orderOf(at >> 1) * angle;
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    for (let part = at; part < at + 4; part += 2) {
      result[part] = cos * coefficients[part] - sin * coefficients[part + 1];
      result[part + 1] = cos * coefficients[part + 1] + sin * coefficients[part];
    }
  }
  return result;
}

/** Several fields of one degree, turned about y. They share the work on d. */
export function tilted(fields: readonly Float64Array[], beta: number): Float64Array[] {
  if (beta === 0) return [...fields];
  const degree = degreeOf(fields[0].length / 2 - 1);
  const results = fields.map(({ length }) => new Float64Array(length));
  const d = new Float64Array(degree + 1);
  const addTerm = (m: number, from: number, sign: number, jMin: number): void => {
    for (let i = 0; i < fields.length; i++) {
      const [source, target] = [fields[i], results[i]];
      for (let n = Math.max(1, jMin); n <= degree; n++) {
        const [to, at, factor] = [2 * waveIndex(n, m, false), 2 * waveIndex(n, from, false), sign * d[n - jMin]];
        for (let part = 0; part < 4; part++) target[to + part] += factor * source[at + part];
      }
    }
  };
  // d_{m1,m2} = d_{−m2,−m1} = (−1)^(m1−m2)·d_{m2,m1}.
  for (let m1 = 0; m1 <= degree; m1++) {
    for (let m2 = -m1; m2 <= m1; m2++) {
      const sign = (m1 - m2) & 1 ? -1 : 1;
      wignerBasis({ m1, m2, jMax: degree }).fill(beta, d);
      addTerm(m1, m2, 1, m1);
      if (m1 > 0) addTerm(-m1, -m2, sign, m1);
      if (Math.abs(m2) === m1) continue;
      addTerm(m2, m1, sign, m1);
      addTerm(-m2, -m1, 1, m1);
    }
  }
  return results;
}

export function rotated(
  fields: readonly Float64Array[],
  { alpha, beta, gamma }: Required<Orientation>,
): Float64Array[] {
  return tilted(
    fields.map((field) => turned(field, gamma)),
    beta,
  ).map((field) => turned(field, alpha));
}
