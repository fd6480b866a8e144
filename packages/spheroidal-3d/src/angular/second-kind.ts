// The angular function of the second kind, Qs of DLMF 30.5. It has the parity that S lacks, so its Wronskian fixes it, and
// it is marched out from η = 0. The sums A^m and A^−m in that Wronskian (DLMF 30.5.4) cancel badly. But with y the limit
// of S/(1 − η²)^(m/2) at the pole, their product is
//
//   (1 − η²)·(S·S2′ − S′·S2) = (2^m·m!·y)²/det(λ − B),
//
// where B is the recurrence of the Legendre coefficients over the m degrees l of the right parity with −m ≤ l < m.

import {
  checkNumber,
  checkOptions,
  complex,
  InputError,
  requireAccuracy,
  type Scaled,
  scaled,
  scaledHalfPower,
  timesPowerOfTwo,
} from '@prolate/core';
import { type SolutionPath, taylorMarch } from '@prolate/ode';
import { checkKind } from '../arguments';
import { type AngularOptions, regularFromPole } from '../classical/angular-mode';
import { equationAboutPole } from '../family';
import { spheroidalMode } from '../mode';
import type { AngularValues, ModeOptions } from '../types';

export interface SecondKindAngular {
  /** For −1 < η < 1. `error` is against the local amplitude. */
  at(eta: number): AngularValues<number> & { readonly error: number };
}

const times = (a: Scaled, b: Scaled): Scaled => scaled(a.mantissa * b.mantissa, a.exponent + b.exponent);
const over = (a: Scaled, b: Scaled): Scaled => scaled(a.mantissa / b.mantissa, a.exponent - b.exponent);

/** (2^m·m!)²/det(λ − B), by the pivots of the tridiagonal matrix (Flammer 1957, equation 3.1.4). */
function wronskianFactor({ m, n, cSquared }: AngularOptions, eigenvalue: number): Scaled {
  let [factor, pivot] = [scaled(1), 1];
  for (let j = 1, l = ((n - m) & 1) - m; j <= m; j++, l += 2) {
    const diagonal = l * (l + 1) + (cSquared * (2 * l * (l + 1) - 2 * m * m - 1)) / ((2 * l - 1) * (2 * l + 3));
    const coupling =
      (cSquared ** 2 * (l * l - m * m) * ((l - 1) ** 2 - m * m)) / ((2 * l - 3) * (2 * l - 1) ** 2 * (2 * l + 1));
    pivot = eigenvalue - diagonal - coupling / pivot || 1e-100;
    factor = times(factor, scaled((4 * j * j) / pivot));
  }
  return factor;
}

/** The last η below 1. */
const NEAR_POLE = 1 - Number.EPSILON / 2;

/** The second solution of the angular equation, for real c. It scales with S, and is Q_n^m where that is P_n^m. */
export function angularSecondKind(options: ModeOptions): SecondKindAngular {
  const { kind, m, n, c } = checkOptions('options', options, ['kind', 'm', 'n', 'c', 'normalization']);
  const equation = { m, n, cSquared: checkKind(kind) * checkNumber('c', c, 0) ** 2 };
  const [mode, isOdd] = [spheroidalMode(options), (n - m) % 2 === 1];
  const powerAt = (eta: number): Scaled => scaledHalfPower((1 - eta) * (1 + eta), m);
  const regular = regularFromPole(equation, mode.eigenvalue, NEAR_POLE).at(NEAR_POLE - 1).value.re;
  const atPole = over(mode.angularScaled(NEAR_POLE).value, times(powerAt(NEAR_POLE), scaled(regular)));
  const centre = mode.angularScaled(0)[isOdd ? 'derivative' : 'value'];

  // A second solution, for a λ that is off by its rounding, shows how far the first can be trusted.
  const nudge = 2 * Number.EPSILON * (1 + Math.abs(mode.eigenvalue) + c * c);
  const solutions = [mode.eigenvalue, mode.eigenvalue + nudge].map((eigenvalue): [SolutionPath, Scaled] => [
    taylorMarch({
      equation: equationAboutPole(m, complex(eigenvalue), complex(equation.cSquared)),
      from: -1,
      to: NEAR_POLE - 1,
      start: isOdd ? { value: -1, derivative: 0 } : { value: 0, derivative: 1 },
    }),
    over(times(times(atPole, atPole), wronskianFactor(equation, eigenvalue)), centre),
  ]);

  return {
    at(eta) {
      const x = Math.abs(checkNumber('eta', eta, -1, 1));
      if (x === 1) throw new InputError(`eta must not be ±1, where the second kind is infinite; received ${eta}`);
      const across = (1 - x) * (1 + x);
      const [own, other] = solutions.map(([path, size]) => {
        const { value, derivative, exponent } = path.at(x - 1);
        const factor = times(size, powerAt(x));
        return {
          value: factor.mantissa * value.re,
          slope: factor.mantissa * (derivative.re - (m * x * value.re) / across),
          exponent: exponent + factor.exponent,
        };
      });
      const length = 1 / Math.sqrt((1 + Math.abs(mode.eigenvalue) + c * c) / across + (m * m + 1) / across ** 2);
      const [valueGap, slopeGap] = (['value', 'slope'] as const).map(
        (part) => timesPowerOfTwo(other[part], other.exponent - own.exponent) - own[part],
      );
      const error =
        Math.hypot(valueGap, length * slopeGap) / Math.hypot(own.value, length * own.slope) +
        3 * mode.error +
        1e-15 * (20 + n + c + 20 * m);
      const [ofValue, ofSlope] = eta >= 0 ? [1, 1] : isOdd ? [1, -1] : [-1, 1];
      const result = {
        value: ofValue * timesPowerOfTwo(own.value, own.exponent),
        derivative: ofSlope * timesPowerOfTwo(own.slope, own.exponent),
        error,
      };
      return requireAccuracy(result, undefined, () => `the second kind at η = ${eta}`);
    },
  };
}
