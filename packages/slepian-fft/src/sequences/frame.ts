// The eigenproblem of the Slepian sequences in flux form. The tridiagonal matrix that commutes with the prolate one
// (Slepian 1978) has the norm N²/4 and gaps of order NW, so a general solver loses N² ulps on it. Taken from
// (N² − 1)/4, it is a string with stiffness e_n = n(N − n)/2 in the potential q_n = a·t_n², where t_n = (N − 1)/2 − n
// and a = 2sin²πW. Its eigenvalues μ_k are small and increase with k, and nothing large cancels.
//
// The upper half of the orders are the lower ones of the band ½ − W, with alternating signs. That is the mirrored frame.

import {
  addDoubleDouble,
  type DoubleDouble,
  divideDoubleDouble,
  doubleDouble,
  multiplyDoubleDouble,
  negateDoubleDouble,
} from '@prolate/core';

export interface Frame {
  readonly length: number;
  /** NW, and N/2 − NW. */
  readonly nw: number;
  readonly rest: number;
  /** a, to 32 digits: its rounding would move the edge of the band by εN orders. */
  readonly strength: DoubleDouble;
}

const PI: DoubleDouble = { high: Math.PI, low: 1.2246467991473532e-16 };

/** 2sin²(πW) = 1 − cos 2πW, by its Taylor series, for W ≤ ¼. */
function strengthOf(nw: DoubleDouble, length: number): DoubleDouble {
  const angle = multiplyDoubleDouble(PI, divideDoubleDouble(nw, doubleDouble(length / 2)));
  const square = multiplyDoubleDouble(angle, angle);
  let sum = doubleDouble(0);
  for (let k = 34; k > 0; k -= 2) {
    const rest = addDoubleDouble(doubleDouble(1), negateDoubleDouble(sum));
    sum = divideDoubleDouble(multiplyDoubleDouble(square, rest), doubleDouble(k * (k - 1)));
  }
  return sum;
}

/** The frame of the band itself, and the mirrored one. */
export function framesOf(length: number, nw: number): [Frame, Frame] {
  const rest = length / 2 - nw;
  const small = strengthOf(nw <= rest ? doubleDouble(nw) : doubleDouble(length / 2, -nw), length);
  const large = addDoubleDouble(doubleDouble(2), negateDoubleDouble(small));
  return [
    { length, nw, rest, strength: nw <= rest ? small : large },
    { length, nw: rest, rest: nw, strength: nw <= rest ? large : small },
  ];
}
