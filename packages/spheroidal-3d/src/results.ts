// Inside the package every value is complex and has an exponent. This file gives results the form that was asked
// for: real if c is, plain or scaled, as a row or as columns.

import {
  type Complex,
  complex,
  divideScaled,
  type Scaled,
  scaled,
  scaledComplex,
  timesPowerOfTwo,
  unscale,
  unscaleComplex,
} from '@prolate/core';
import type { ScaledSolution } from '@prolate/ode';
import type { FirstKindSolution, RadialSolution } from './radial/functions';
import type { Pair } from './radial/pair';
import type { AngularValues, Column, Columns, FirstKindValues, RadialValues } from './types';

/** How to present z·2^exponent. */
export interface Form<Value, Wave, Plain> {
  value(z: Complex, exponent: number): Value;
  /** R1 + side·i·R2, given all three. */
  wave(wave: Scaled<Complex>, r1: Value, r2: Value, side: number): Wave;
  plain(z: Complex): Plain;
}

export interface Forms<Value extends number | Complex> {
  readonly plain: Form<Value, Complex, Value>;
  readonly scaled: Form<Scaled<Value>, Scaled<Complex>, Value>;
}

export const REAL_FORMS: Forms<number> = {
  plain: {
    value: (z, exponent) => timesPowerOfTwo(z.re, exponent),
    // Under one exponent the smaller part could underflow, though both fit in doubles.
    wave: (_wave, r1, r2, side) => complex(r1, side * r2),
    plain: (z) => z.re,
  },
  scaled: { value: (z, exponent) => scaled(z.re, exponent), wave: (wave) => wave, plain: (z) => z.re },
};

export const COMPLEX_FORMS: Forms<Complex> = {
  plain: { value: unscaleComplex, wave: (wave) => unscale(wave), plain: (z) => z },
  scaled: { value: scaledComplex, wave: (wave) => wave, plain: (z) => z },
};

export function angularRow<Value>(form: Form<Value, unknown, unknown>, solution: ScaledSolution): AngularValues<Value> {
  return {
    value: form.value(solution.value, solution.exponent),
    derivative: form.value(solution.derivative, solution.exponent),
  };
}

function logDerivative({ value, derivative }: Pair): Complex {
  const size = Math.abs(value.mantissa.re) + Math.abs(value.mantissa.im);
  // From the right, the ratio tends to +∞ at a zero and to −∞ at a singularity.
  if (size === 0 || size === Infinity) return complex(size === 0 ? Infinity : -Infinity);
  return unscale(divideScaled(derivative, value));
}

export function firstKindRow<Value, Plain>(
  form: Form<Value, unknown, Plain>,
  { r1 }: FirstKindSolution,
  error: number,
): FirstKindValues<Value, Plain> {
  return {
    r1: form.value(r1.value.mantissa, r1.value.exponent),
    r1Derivative: form.value(r1.derivative.mantissa, r1.derivative.exponent),
    r1LogDerivative: form.plain(logDerivative(r1)),
    error,
  };
}

export function radialRow<Value, Wave, Plain>(
  form: Form<Value, Wave, Plain>,
  solution: RadialSolution,
  error: number,
): RadialValues<Value, Wave, Plain> {
  const { r1, r1Derivative, r1LogDerivative } = firstKindRow(form, solution, error);
  const { r2: second, r3, r4 } = solution;
  const r2 = form.value(second.value.mantissa, second.value.exponent);
  const r2Derivative = form.value(second.derivative.mantissa, second.derivative.exponent);
  return {
    r1,
    r1Derivative,
    r1LogDerivative,
    r2,
    r2Derivative,
    r3: form.wave(r3.value, r1, r2, 1),
    r3Derivative: form.wave(r3.derivative, r1Derivative, r2Derivative, 1),
    r3LogDerivative: logDerivative(r3),
    r4: form.wave(r4.value, r1, r2, -1),
    r4Derivative: form.wave(r4.derivative, r1Derivative, r2Derivative, -1),
    error,
  };
}

export function column<Entry>(entries: Entry[]): Column<Entry> {
  return (typeof entries[0] === 'number' ? new Float64Array(entries as number[]) : entries) as Column<Entry>;
}

export function columns<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const result: Partial<Record<keyof Row, unknown>> = {};
  for (const field in rows[0]) result[field] = column(rows.map((row) => row[field]));
  return result as Columns<Row>;
}
