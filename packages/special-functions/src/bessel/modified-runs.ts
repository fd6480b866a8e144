// exp(−w)·I and exp(w)·K for the orders ν, ν + 1, …, with ν ≥ 0 and Re w ≥ 0. All cylinder functions are made of these.
//
// K recurs upward from an order of at most ½. The ratios of I recur upward from Hankel's expansion where that is
// stable, and otherwise downward. Each I then follows from the Wronskian I_ν·K_{ν+1} + I_{ν+1}·K_ν = 1/w.

import {
  add,
  type Complex,
  complex,
  divide,
  divideScaled,
  modulus,
  multiply,
  multiplyScaled,
  type Scaled,
  scale,
  scaledComplex,
  subtract,
} from '@prolate/core';
import { byHankel, HANKEL_FROM } from './low-order-i';
import { lowestK } from './lowest-k';
import { isForwardStable, nonzero } from './ratios';

const ONE = /* @__PURE__ */ complex(1);

/** I_{μ+k+1}/I_{μ+k} for k from `first` to `last`. */
function ratiosOfI(mu: number, first: number, last: number, w: Complex): Complex[] {
  const twoOver = divide(complex(2), w);
  const ratios = new Array<Complex>(last - first + 1);
  if (modulus(w) >= HANKEL_FROM && isForwardStable(last + 1, modulus(w), w.re)) {
    let ratio = divide(byHankel(mu + 1, w), nonzero(byHankel(mu, w)));
    for (let k = 0; k <= last; k++) {
      if (k >= first) ratios[k - first] = ratio;
      ratio = subtract(divide(ONE, nonzero(ratio)), scale(twoOver, mu + k + 1));
    }
    return ratios;
  }
  // Start where a dominant solution has grown by 1e10 (Olver 1967).
  let start = last + 2;
  let trial = scale(twoOver, mu + start);
  for (let growth = modulus(trial); growth < 1e10; growth *= modulus(trial)) {
    trial = nonzero(add(scale(twoOver, mu + ++start), divide(ONE, trial)));
  }
  for (let k = start, ratio = complex(0); k >= first; k--) {
    ratio = divide(ONE, nonzero(add(scale(twoOver, mu + k + 1), ratio)));
    if (k <= last) ratios[k - first] = ratio;
  }
  return ratios;
}

export function modifiedRuns(nu: number, count: number, w: Complex): { i: Scaled<Complex>; k: Scaled<Complex> }[] {
  const first = Math.round(nu);
  const [mu, last, twoOver] = [nu - first, first + count - 1, divide(complex(2), w)];
  const ofI = ratiosOfI(mu, first, last, w);
  const lowest = lowestK(mu, w);
  const run = [];
  for (let n = 0, k = scaledComplex(lowest.value), { ratio } = lowest; n <= last; n++) {
    if (n >= first)
      run.push({ k, i: divideScaled(scaledComplex(divide(ONE, multiply(w, add(ratio, ofI[n - first])))), k) });
    k = multiplyScaled(k, scaledComplex(ratio));
    ratio = add(scale(twoOver, mu + n + 1), divide(ONE, ratio));
  }
  return run;
}
