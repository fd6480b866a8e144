// Radial Mathieu functions (DLMF 28.20). In u = sinh z, with c = 2√q, their equation has polynomial coefficients:
//
//   (1 + u²)y″ + u·y′ + (c²u² + 2q − a)y = 0.
//
// The first kind is marched from u = 0, where the integral equation of the angular function gives Mc = |λ|/π and
// Ms′ = c|λ|/π. The second follows from the Wronskian 2/π and the log-derivative of the outgoing wave. Far out, both
// come from that wave's series in 1/u. No product of Bessel functions is summed, so nothing cancels.

import {
  add,
  type Complex,
  checkChoice,
  checkLimit,
  checkNumber,
  checkOptions,
  checkPositive,
  complex,
  divide,
  modulus,
  multiply,
  phasor,
  requireAccuracy,
  scale,
  scaled,
  timesPowerOfI,
  timesPowerOfTwo,
} from '@prolate/core';
import { type PolynomialEquation, recessiveLogDerivative } from '@prolate/ode';
import { checkCount } from '../arguments';
import { absLambdaOf } from '../expansion/expansion';
import { marchingError } from '../functions/pswf';
import { marchOnDemand } from '../marching/reach';
import { solveMathieu } from './mathieu';

export interface MathieuRadialOptions {
  readonly kind: 'Mc' | 'Ms';
  /** From 0 for Mc and from 1 for Ms, up to 3000. */
  readonly n: number;
  /** Above 0, up to 1e6. */
  readonly q: number;
}

/** For large z the two kinds behave like J_n and Y_n of 2√q·cosh z. Derivatives are in z. */
export interface MathieuRadialValues {
  readonly first: number;
  readonly firstDerivative: number;
  readonly second: number;
  readonly secondDerivative: number;
  /** Against the local amplitude. */
  readonly error: number;
}

export interface MathieuRadial {
  readonly characteristicValue: number;
  /** For z ≥ 0, up to where rounding leaves no phase. */
  at(z: number): MathieuRadialValues;
}

const MAX_N = 3000;
const MAX_Q = 1e6;
const FAR_TERMS = 80;

/**
 * The outgoing wave √(2/πcu)·exp(i(cu − nπ/2 − π/4))·Σd_k/u^k, and its derivative in u, where
 * 2ick·d_k = ((k − ½)² − a − 2q)·d_{k−1} − ic(2k − 3)·d_{k−2} + (k − 5/2)(k − 3/2)·d_{k−3}.
 */
function farWave(n: number, c: number, energy: number, u: number): { value: Complex; derivative: Complex } {
  const terms = [complex(0), complex(0), complex(1)];
  let [sum, weighted] = [complex(1), complex(0.5)];
  for (let k = 1; k <= FAR_TERMS && terms.slice(-3).some((term) => modulus(term) > 1e-18); k++) {
    const [third, second, last] = terms.slice(-3);
    const real = add(scale(last, (k - 0.5) ** 2 - energy), scale(third, ((k - 2.5) * (k - 1.5)) / (u * u)));
    const term = add(scale(timesPowerOfI(real, -1), 1 / (2 * c * k * u)), scale(second, (1.5 - k) / (k * u * u)));
    terms.push(term);
    [sum, weighted] = [add(sum, term), add(weighted, scale(term, k + 0.5))];
  }
  const front = timesPowerOfI(multiply(phasor(c * u), scale(complex(1, -1), 1 / Math.sqrt(Math.PI * c * u))), -n);
  const slope = add(scale(timesPowerOfI(sum, 1), c), scale(weighted, -1 / u));
  return { value: multiply(front, sum), derivative: multiply(front, slope) };
}

/** The radial Mathieu functions of both kinds, for one order. */
export function mathieuRadial(options: MathieuRadialOptions): MathieuRadial {
  checkOptions('options', options, ['kind', 'n', 'q']);
  const isEven = checkChoice('kind', options.kind, ['Mc', 'Ms']) === 'Mc';
  const n = checkCount('n', options.n, isEven ? 0 : 1, MAX_N);
  const q = checkLimit('q', checkPositive('q', options.q), MAX_Q, 1e-20);
  const { expansion, value: a } = solveMathieu(isEven, n, q);
  const c = 2 * Math.sqrt(q);

  const equation: PolynomialEquation = { p: [1, 0, 1], q: [0, 1], r: [complex(2 * q - a), complex(0), complex(4 * q)] };
  const lambda = absLambdaOf(expansion);
  const start = isEven ? { value: 1, derivative: 0 } : { value: 0, derivative: c };
  // From here on no term of the far series exceeds 5, and its least is below rounding.
  const far = Math.max(4, Math.max(50, Math.abs(a + 2 * q) / 6) / c);
  const firstKind = marchOnDemand({ equation, start }, far, scaled(lambda.mantissa / Math.PI, lambda.exponent));

  return {
    characteristicValue: a,
    at(z) {
      const [u, stretch] = [Math.sinh(checkNumber('z', z, 0)), Math.cosh(z)];
      const error = 2 * marchingError(c * stretch, n * (1 + z));
      requireAccuracy({ error }, undefined, () => `the phase at z = ${z}, which rounding decides,`);
      if (u > far) {
        const { value, derivative } = farWave(n, c, a + 2 * q, u);
        const slope = scale(derivative, stretch);
        return { first: value.re, firstDerivative: slope.re, second: value.im, secondDerivative: slope.im, error };
      }
      const { value, derivative, exponent } = firstKind(u);
      const logDerivative = scale(recessiveLogDerivative(equation, u, complex(1, 1)), stretch);
      const outgoing = divide(
        complex(0, 2 / Math.PI),
        add(scale(logDerivative, value), complex(-stretch * derivative)),
      );
      return {
        first: timesPowerOfTwo(value, exponent),
        firstDerivative: timesPowerOfTwo(stretch * derivative, exponent),
        second: timesPowerOfTwo(outgoing.im, -exponent),
        secondDerivative: timesPowerOfTwo(multiply(outgoing, logDerivative).im, -exponent),
        error,
      };
    },
  };
}
