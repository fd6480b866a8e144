// A run of orders with its derivatives, in the forms that callers get.

import {
  addScaled,
  type Complex,
  type ComplexArray,
  multiplyScaled,
  type Scaled,
  scaled,
  scaledComplex,
  timesPowerOfTwo,
} from '@prolate/core';

/** Entry k belongs to the k-th order of the run. The derivatives are in the argument. */
export interface BesselRun<Column> {
  readonly values: Column;
  readonly derivatives: Column;
}

export type Entries = Scaled<Complex>[];

/** a·f + b·g. */
export function combine(a: Complex, f: Scaled<Complex>, b: Complex, g: Scaled<Complex>): Scaled<Complex> {
  return addScaled(multiplyScaled(scaledComplex(a), f), multiplyScaled(scaledComplex(b), g));
}

export function scaledRun(run: BesselRun<Entries>, isReal: boolean): BesselRun<Scaled[] | Entries> {
  if (!isReal) return run;
  const realParts = (column: Entries): Scaled[] =>
    column.map(({ mantissa, exponent }) => scaled(mantissa.re, exponent));
  return { values: realParts(run.values), derivatives: realParts(run.derivatives) };
}

export function plainRun(run: BesselRun<Entries>, isReal: boolean): BesselRun<Float64Array | ComplexArray> {
  const plain = (column: Entries): Float64Array | ComplexArray => {
    const data = new Float64Array(isReal ? column.length : 2 * column.length);
    column.forEach(({ mantissa, exponent }, k) => {
      data[isReal ? k : 2 * k] = timesPowerOfTwo(mantissa.re, exponent);
      if (!isReal) data[2 * k + 1] = timesPowerOfTwo(mantissa.im, exponent);
    });
    return isReal ? data : { type: 'complex', data };
  };
  return { values: plain(run.values), derivatives: plain(run.derivatives) };
}
