// The numerators p of a homogeneous sphere whose index is close to 1, without the cancellation of their definition.
//
// With f_n = j_n(sx) and g_n = j_n(x), the M wave has p_n = f_n·g_{n+1} − s·f_{n+1}·g_n, whose two terms nearly agree.
// The recurrence of the Bessel functions gives s·p_{n−1} = p_n − (s² − 1)·f_n·g_{n−1}, in which the contrast is a
// factor. The N wave has p_n − (1 − 1/s²)·((n+1)·f_n/x − s·f_{n+1})·g_n.

import {
  add,
  addScaled,
  type Complex,
  complex,
  divide,
  modulus,
  multiply,
  multiplyScaled,
  type Scaled,
  scale,
  subtract,
} from '@prolate/core';

type Run = readonly Scaled<Complex>[];

export function isWeak(index: Complex, x: number): boolean {
  return modulus(subtract(index, complex(1))) * Math.max(100, x) < 1;
}

function times({ mantissa, exponent }: Scaled<Complex>, factor: Complex): Scaled<Complex> {
  return { mantissa: multiply(mantissa, factor), exponent };
}

/** Those of the N waves of the degrees 1 … degree, and then those of the M waves. */
export function weakNumerators(f: Run, g: Run, s: Complex, x: number, degree: number): Scaled<Complex>[] {
  const [one, negated] = [complex(1), scale(s, -1)];
  const shortfall = multiply(subtract(one, s), add(one, s));
  const numerators = new Array<Scaled<Complex>>(2 * degree);
  let p = addScaled(multiplyScaled(f[degree], g[degree + 1]), times(multiplyScaled(f[degree + 1], g[degree]), negated));
  for (let n = degree; n >= 1; n--) {
    const slope = addScaled(times(f[n], complex((n + 1) / x)), times(f[n + 1], negated));
    numerators[n - 1] = addScaled(p, times(multiplyScaled(slope, g[n]), divide(shortfall, multiply(s, s))));
    numerators[degree + n - 1] = p;
    p = times(addScaled(p, times(multiplyScaled(f[n], g[n - 1]), shortfall)), divide(one, s));
  }
  return numerators;
}
