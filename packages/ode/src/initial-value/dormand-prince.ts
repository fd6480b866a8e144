// The explicit Runge-Kutta pair 5(4) of Dormand and Prince (1980), with Shampine's (1986) interpolant of order 4.

import { combine, zerosLike } from '../vectors';
import { growthFor, type Slope, type Stepper } from './pass';
import type { Piece } from './trajectory';

const TIMES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const QUARTIC = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/** Hermite's cubic, plus bump·s²(1 − s)². */
function quartic(t: number, h: number, [y, state, first, last, bump]: readonly Float64Array[]): Piece {
  return (time) => {
    const s = (time - t) / h;
    return y.map((own, i) => {
      const rise = state[i] - own;
      const bend = (1 - s) * (h * first[i] - rise) - s * (h * last[i] - rise);
      return own + s * (rise + (1 - s) * (bend + s * (1 - s) * bump[i]));
    });
  };
}

export function dormandPrince(slopeAt: Slope): Stepper {
  let lastSlope: Float64Array | undefined;
  return (t, y, end, excessOf) => {
    lastSlope ??= slopeAt(t, y);
    const [h, slopes] = [end - t, [lastSlope]];
    let state = y;
    STAGES.forEach((weights, j) => {
      state = combine(y, h, weights, slopes);
      slopes.push(slopeAt(TIMES[j] === 1 ? end : t + TIMES[j] * h, state));
    });
    const excess = excessOf(combine(zerosLike(y), h, ERROR, slopes), state);
    const accept = (): Piece => {
      lastSlope = slopes[6];
      return quartic(t, h, [y, state, slopes[0], lastSlope, combine(zerosLike(y), h, QUARTIC, slopes)]);
    };
    return { state, excess, growth: growthFor(excess, 5, 5), accept };
  };
}
