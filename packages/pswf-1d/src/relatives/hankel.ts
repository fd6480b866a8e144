// The eigenfunctions of the finite Hankel transform, which are the radial parts of the prolates of a disc or a ball
// (Slepian 1964; Wang 2017, 6.8). With φ = r^(α+½)·u(y) and y = 1 − 2r², u solves the Jacobi equation of type (α, 0)
// with the potential c²(1 − y)/8, whose matrix is tridiagonal. The integral equation at r = 0 gives
//
//   γ = c^(α+½)·d_0 / (2^α·Γ(α + 1)·√(2α + 2)·u(1)),
//
// where d_0 is the first coefficient. Both d_0 and u(1) may be tiny, and both are known in relative terms.

import {
  checkOptions,
  InputError,
  type Scaled,
  scaled,
  scaledHalfPower,
  timesPowerOfTwo,
  unscale,
} from '@prolate/core';
import { tridiagonalEigenpair } from '@prolate/linalg';
import { gamma } from '@prolate/special-functions';
import { checkBandlimit, checkCount, type Evaluator, evaluator, PSWF_LIMITS } from '../arguments';
import { lastDegree } from '../expansion/estimates';
import { log10Of } from '../expansion/expansion';
import { JacobiPolynomials } from '../expansion/jacobi-polynomials';
import { marchingError } from '../functions/pswf';
import type { Sample } from '../marching/chain';
import { wellProfile } from '../marching/profile';
import { checkExponent } from './gegenbauer';

export interface HankelPswfOptions {
  readonly c: number;
  /** The number of zeros in (0, 1). */
  readonly n: number;
  /** From −½ to 500. For the angular order N in d dimensions it is N + (d − 2)/2. */
  readonly alpha: number;
}

/** φ on [0, 1], with ∫φ² = 1, and positive next to r = 0. */
export interface HankelPswf {
  /** χ in ((1 − r²)φ′)′ + ((¼ − α²)/r² − c²r² + χ)φ = 0. */
  readonly chi: number;
  /** γ in ∫J_α(crs)·√(crs)·φ(s) ds = γ·φ(r). Its sign is (−1)ⁿ. */
  readonly gamma: number;
  readonly log10AbsGamma: number;
  /** cγ². */
  readonly concentration: number;
  /** Of a value, against the local amplitude. */
  readonly error: number;
  readonly at: Evaluator;
  /** It is infinite at r = 0 for |α| < ½. */
  readonly derivativeAt: Evaluator;
}

const MAX_ALPHA = 500;

/** r^exponent, for any exponent from −1 on. */
function power(r: number, exponent: number): Scaled {
  const whole = Math.max(0, Math.floor(exponent));
  const { mantissa, exponent: twos } = scaledHalfPower(r, 2 * whole);
  return scaled(mantissa * r ** (exponent - whole), twos);
}

/** (c/2)^α/Γ(α + 1), as a product that stays in range. */
function leadingBesselTerm(c: number, alpha: number): Scaled {
  const fraction = alpha - Math.max(0, Math.floor(alpha));
  let term = scaled((c / 2) ** fraction / gamma(fraction + 1));
  for (let k = 1; k <= alpha; k++) term = scaled((term.mantissa * c) / (2 * (fraction + k)), term.exponent);
  return term;
}

/** A prolate function of the disc or the ball. Its tails are right in relative terms. */
export function hankelPswf(options: HankelPswfOptions): HankelPswf {
  checkOptions('options', options, ['c', 'n', 'alpha']);
  const c = checkBandlimit(options.c, PSWF_LIMITS.maxRelativeC);
  const n = checkCount('n', options.n, 0, PSWF_LIMITS.maxRelativeN);
  const alpha = checkExponent('alpha', options.alpha, MAX_ALPHA);
  if (alpha < -0.5) throw new InputError(`alpha must be at least −0.5; received ${alpha}`);

  const depth = (c * c) / 4;
  const bound = n * (n + alpha + 1) + Math.min(depth, c * (n + alpha / 2 + 1));
  const size = c === 0 ? n + 1 : lastDegree(bound, alpha + 1, depth, 1) + 1;
  const { a, b } = new JacobiPolynomials(alpha, 0, size);
  const { value, vector } = tridiagonalEigenpair(
    {
      diagonal: new Float64Array(size).map((_, k) => k * (k + alpha + 1) + (depth / 2) * (1 - b[k])),
      offDiagonal: a.slice(1, size).map((coupling) => (-depth / 2) * coupling),
    },
    { index: n },
  );
  // The solver makes d_0 positive, and it has the sign of γ.
  const sign = c === 0 ? 1 : (-1) ** n;
  const series = vector.mantissas.map((entry, k) => sign * timesPowerOfTwo(entry, vector.exponents[k]));
  const equation = { alpha, beta: 0, chi: value - depth / 2, linear: -depth / 2, sigma: 0, atEnd: value };
  const profile = wellProfile(equation, series, Math.sqrt(2 * alpha + 2));
  const sampleAt = (r: number): Sample => profile(1 - 2 * r * r, 2 * Math.min(r * r, (1 - r) * (1 + r)));

  const [atOrigin, bessel] = [profile(1), leadingBesselTerm(c, alpha)];
  const transform = alpha === -0.5 ? Math.sqrt(2 / Math.PI) : bessel.mantissa * Math.sqrt(c);
  const absGamma = scaled(
    (transform * vector.mantissas[0]) / (Math.sqrt(2 * alpha + 2) * atOrigin.value),
    (alpha === -0.5 ? 0 : bessel.exponent) + vector.exponents[0] - atOrigin.exponent,
  );
  const times = (factor: Scaled, mantissa: number, exponent: number): number =>
    mantissa === 0 ? 0 : timesPowerOfTwo(factor.mantissa * mantissa, factor.exponent + exponent);
  return {
    chi: 4 * value + (alpha + 0.5) * (alpha + 1.5),
    gamma: (-1) ** n * unscale(absGamma),
    log10AbsGamma: log10Of(absGamma),
    concentration: Math.min(1, timesPowerOfTwo(c * absGamma.mantissa ** 2, 2 * absGamma.exponent)),
    error: 2 * marchingError(c, 2 * n + Math.abs(alpha)),
    at: evaluator(
      [0, 1],
      (r) => {
        const { value: u, exponent } = sampleAt(r);
        return times(power(r, alpha + 0.5), u, exponent);
      },
      'r',
    ),
    derivativeAt: evaluator(
      [0, 1],
      (r) => {
        const { value: u, derivative, exponent } = sampleAt(r);
        return times(power(r, alpha - 0.5), (alpha + 0.5) * u - 4 * r * r * derivative, exponent);
      },
      'r',
    ),
  };
}
