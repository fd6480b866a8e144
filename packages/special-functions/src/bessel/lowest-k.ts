// K_μ(w) and K_{μ+1}/K_μ for |μ| ≤ ½ and Re w ≥ 0, by the two methods of Temme (1975): a series that stays regular as μ
// approaches 0, and for |w| > 2 a backward recurrence on the confluent functions U(μ + ½ + n, 2μ + 1, 2w).

import {
  add,
  type Complex,
  complex,
  divide,
  modulus,
  multiply,
  phasor,
  scale,
  squareRoot,
  subtract,
} from '@prolate/core';

/** 1/Γ(1 + μ) = even(μ²) + μ·odd(μ²), with the highest power first (DLMF 5.7.1). */
const EVEN = [
  -3.696805618642206e-12, 1.0434267116911005e-10, 5.002007644469223e-9, -2.056338416977607e-7, -1.2504934821426706e-6,
  0.0001280502823881162, -0.0011651675918590652, -0.009621971527876973, 0.16653861138229148, -0.6558780715202539, 1,
];
const ODD = [
  5.100370287454476e-13, 7.782263439905071e-12, -1.18127457048702e-9, 6.116095104481416e-9, 1.133027231981696e-6,
  -2.013485478078824e-5, -0.00021524167411495098, 0.0072189432466631, -0.04219773455554433, -0.04200263503409524,
  0.5772156649015329,
];
const SERIES_UP_TO = 2;

export function reciprocalGammaParts(mu: number): { even: number; odd: number } {
  let [even, odd] = [0, 0];
  for (let k = 0; k < EVEN.length; k++) {
    even = even * mu * mu + EVEN[k];
    odd = odd * mu * mu + ODD[k];
  }
  return { even, odd };
}

export interface LowestK {
  /** exp(w)·K_μ(w). */
  readonly value: Complex;
  readonly ratio: Complex;
}

function bySeries(mu: number, w: Complex): LowestK {
  const { even, odd } = reciprocalGammaParts(mu);
  const logarithm = complex(Math.log(2 / modulus(w)), -Math.atan2(w.im, w.re));
  // (2/w)^μ, and the hyperbolic functions of its logarithm σ.
  const [size, turn] = [(2 / modulus(w)) ** mu, phasor(mu * logarithm.im)];
  const [cosh, sinh] = [
    (size + 1 / size) / 2,
    Math.abs(mu * logarithm.re) < 1 ? Math.sinh(mu * logarithm.re) : (size - 1 / size) / 2,
  ];
  const isTiny = Math.abs(mu) < 1e-30;
  const sinhOverMu = isTiny ? logarithm : complex((sinh * turn.re) / mu, (cosh * turn.im) / mu);
  let f = scale(
    subtract(scale(sinhOverMu, even), scale(complex(cosh * turn.re, sinh * turn.im), odd)),
    isTiny ? 1 : (Math.PI * mu) / Math.sin(Math.PI * mu),
  );
  let p = scale(turn, size / (2 * (even + mu * odd)));
  let q = scale(complex(turn.re, -turn.im), 1 / (2 * size * (even - mu * odd)));
  let [sum, next] = [f, p];
  const square = scale(multiply(w, w), 0.25);
  for (let k = 1, c = square; modulus(c) > 1e-18 * modulus(w); c = scale(multiply(c, square), 1 / ++k)) {
    f = scale(add(scale(f, k), add(p, q)), 1 / (k * k - mu * mu));
    [p, q] = [scale(p, 1 / (k - mu)), scale(q, 1 / (k + mu))];
    sum = add(sum, multiply(c, f));
    next = add(next, multiply(c, subtract(p, scale(f, k))));
  }
  return { value: multiply(sum, scale(phasor(w.im), Math.exp(w.re))), ratio: divide(scale(divide(next, sum), 2), w) };
}

function byConfluent(mu: number, w: Complex): LowestK {
  let [ratio, sum] = [complex(0), complex(1)];
  // The terms fall like exp(−2·Re √(2nw)).
  for (let n = Math.ceil(16 + 420 / (modulus(w) + w.re)); n >= 1; n--) {
    ratio = divide(complex(0.5), subtract(complex(n + w.re, w.im), scale(ratio, ((n + 0.5) ** 2 - mu * mu) / 2)));
    sum = add(complex(1), scale(multiply(ratio, sum), ((n - 0.5) ** 2 - mu * mu) / n));
  }
  return {
    value: divide(divide(complex(Math.sqrt(Math.PI / 2)), squareRoot(w)), sum),
    ratio: add(complex(1), divide(add(complex(mu + 0.5), scale(ratio, mu * mu - 0.25)), w)),
  };
}

export function lowestK(mu: number, w: Complex): LowestK {
  return modulus(w) <= SERIES_UP_TO ? bySeries(mu, w) : byConfluent(mu, w);
}
