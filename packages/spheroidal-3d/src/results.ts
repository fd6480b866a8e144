// Inside the package every value is complex and has an exponent. This file gives results the form that was asked
// for: real if c is, plain or scaled, as a row or as columns.

import {
  addScaled,
  type Complex,
  complex,
  divide,
  type Scaled,
  scaled,
  scaledComplex,
  timesPowerOfTwo,
  unscale,
  unscaleComplex,
} from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import type { FirstKindSolution, GeneralSolution, RealSolution } from './radial/functions';
import type { AngularValues, Column, Columns, FirstKindValues, RadialValues } from './types';

/** How to present z·2^exponent. */
export interface Form<Value, Wave, Plain> {
  value(z: Complex, exponent: number): Value;
  wave(z: Scaled<Complex>): Wave;
  /** R1 + side·i·R2, for real c. */
  join(r1: Value, r2: Value, side: number): Wave;
  plain(z: Complex): Plain;
}

export interface Forms<Value extends number | Complex> {
  readonly isReal: boolean;
  readonly plain: Form<Value, Complex, Value>;
  readonly scaled: Form<Scaled<Value>, Scaled<Complex>, Value>;
}

function joinScaled(r1: number, r1Exponent: number, r2: number, r2Exponent: number): Scaled<Complex> {
  return addScaled({ mantissa: complex(r1), exponent: r1Exponent }, { mantissa: complex(0, r2), exponent: r2Exponent });
}

export const REAL_FORMS: Forms<number> = {
  isReal: true,
  plain: {
    value: (z, exponent) => timesPowerOfTwo(z.re, exponent),
    wave: (z) => unscale(z),
    join: (r1, r2, side) => complex(r1, side * r2),
    plain: (z) => z.re,
  },
  scaled: {
    value: (z, exponent) => scaled(z.re, exponent),
    wave: (z) => z,
    join: (r1, r2, side) => joinScaled(r1.mantissa, r1.exponent, side * r2.mantissa, r2.exponent),
    plain: (z) => z.re,
  },
};

export const COMPLEX_FORMS: Forms<Complex> = {
  isReal: false,
  plain: {
    value: unscaleComplex,
    wave: (z) => unscale(z),
    join: (r1, r2, side) => complex(r1.re, side * r2.re),
    plain: (z) => z,
  },
  scaled: {
    value: scaledComplex,
    wave: (z) => z,
    join: (r1, r2, side) => joinScaled(r1.mantissa.re, r1.exponent, side * r2.mantissa.re, r2.exponent),
    plain: (z) => z,
  },
};

export function angularRow<Value>(form: Form<Value, unknown, unknown>, solution: ScaledSolution): AngularValues<Value> {
  return {
    value: form.value(solution.value, solution.exponent),
    derivative: form.value(solution.derivative, solution.exponent),
  };
}

function logDerivative(value: Complex, derivative: Complex, exponent: number): Complex {
  const size = Math.abs(value.re) + Math.abs(value.im);
  // From the right, the ratio tends to +∞ at a zero and to −∞ at a singularity.
  if (size === 0 || size === Infinity) return complex(size === 0 ? Infinity : -Infinity);
  return unscaleComplex(divide(derivative, value), exponent);
}

export function firstKindRow<Value, Plain>(
  form: Form<Value, unknown, Plain>,
  { r1 }: FirstKindSolution,
  error: number,
): FirstKindValues<Value, Plain> {
  return {
    r1: form.value(r1.value, r1.exponent),
    r1Derivative: form.value(r1.derivative, r1.exponent),
    r1LogDerivative: form.plain(logDerivative(r1.value, r1.derivative, 0)),
    error,
  };
}

export function radialRow<Value, Wave, Plain>(
  form: Form<Value, Wave, Plain>,
  solution: RealSolution | GeneralSolution,
  error: number,
): RadialValues<Value, Wave, Plain> {
  const { r1, r1Derivative, r1LogDerivative } = firstKindRow(form, solution, error);
  if ('r3LogDerivative' in solution) {
    const r2 = form.value(solution.r2.value, solution.r2.exponent);
    const r2Derivative = form.value(solution.r2.derivative, solution.r2.exponent);
    return {
      r1,
      r1Derivative,
      r1LogDerivative,
      r2,
      r2Derivative,
      r3: form.join(r1, r2, 1),
      r3Derivative: form.join(r1Derivative, r2Derivative, 1),
      r3LogDerivative: solution.r3LogDerivative,
      r4: form.join(r1, r2, -1),
      r4Derivative: form.join(r1Derivative, r2Derivative, -1),
      error,
    };
  }
  const { r2, r3, r4 } = solution;
  return {
    r1,
    r1Derivative,
    r1LogDerivative,
    r2: form.value(r2.value.mantissa, r2.value.exponent),
    r2Derivative: form.value(r2.derivative.mantissa, r2.derivative.exponent),
    r3: form.wave(r3.value),
    r3Derivative: form.wave(r3.derivative),
    r3LogDerivative: logDerivative(
      r3.value.mantissa,
      r3.derivative.mantissa,
      r3.derivative.exponent - r3.value.exponent,
    ),
    r4: form.wave(r4.value),
    r4Derivative: form.wave(r4.derivative),
    error,
  };
}

export function column<Entry>(entries: Entry[]): Column<Entry> {
  return (typeof entries[0] === 'number' ? new Float64Array(entries as number[]) : entries) as Column<Entry>;
}

/** The real columns of one result share a buffer: allocating them one by one would cost more than a short run. */
export function columns<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const count = rows.length;
  const buffer = new ArrayBuffer(
    8 * count * Object.values(rows[0]).filter((entry) => typeof entry === 'number').length,
  );
  const result: Partial<Record<keyof Row, unknown>> = {};
  let offset = 0;
  for (const field in rows[0]) {
    const isReal = typeof rows[0][field] === 'number';
    const entries = isReal ? new Float64Array(buffer, offset, count) : new Array<unknown>(count);
    for (let i = 0; i < count; i++) entries[i] = rows[i][field];
    if (isReal) offset += 8 * count;
    result[field] = entries;
  }
  return result as Columns<Row>;
}
