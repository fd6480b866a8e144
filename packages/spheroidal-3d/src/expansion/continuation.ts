// Modes for complex c. Eigenvalues meet at branch points in the c plane (Hunter and Guerrieri 1982), so the degree n
// is a convention: here it labels the mode that is reached from Re c along a vertical line.
//
// Each step predicts λ from dλ/dc and corrects it by Rayleigh iteration. Eigenvectors of a complex symmetric matrix
// are orthogonal under uᵀv, so a step has stayed on its mode if the old and new vectors have uᵀv close to ±1. That
// product also carries the sign along.

import {
  add,
  type Complex,
  ConvergenceError,
  complex,
  describeValue,
  modulus,
  multiply,
  pooledDoubles,
  subtract,
} from '@prolate/core';
import { type ComplexEigenpair, tridiagonalEigenpair } from '@prolate/linalg';
import { type Family, familyOf } from '../family';
import { coefficientAt, type Expansion } from './expansion';
import { eigenvalueDerivative, type LegendreMatrix, SERIES_END } from './legendre-matrix';

/** The largest |1 − (uᵀv)²| of a step. It is 1 for another mode, and ½ for a step across a branch point. */
const MAX_TURN = 0.2;
const FIRST_STEP = 2;
const SHORTEST_STEP = 1e-9;

/** Carries modes of one parity from Re c to c. */
export function continueToComplex(family: Family, matrix: LegendreMatrix, real: Expansion[]): Expansion[] {
  for (const maxTurn of [MAX_TURN, MAX_TURN / 20]) {
    const modes = real.map((start) => followWithEnoughRows(family, matrix, start, maxTurn));
    if (!hasDuplicate(modes)) return modes;
  }
  throw lostMode(family, 'two degrees lead to the same eigenvalue');
}

function followWithEnoughRows(family: Family, matrix: LegendreMatrix, start: Expansion, maxTurn: number): Expansion {
  for (let rows = start.re.length + 4; ; rows = Math.ceil(1.4 * rows)) {
    const mode = follow(family, matrix, start, rows, maxTurn);
    // The real mode was cut with the growth of the radial series in mind; this one must end as low.
    const last = coefficientAt(mode, rows - 1);
    const goal = Math.min(Math.log2(SERIES_END), coefficientAt(start, start.re.length - 1).exponent + 20);
    if (modulus(last.mantissa) === 0 || last.exponent <= goal) return mode;
  }
}

function follow(family: Family, matrix: LegendreMatrix, start: Expansion, rows: number, maxTurn: number): Expansion {
  const { sigma, m, c } = family;
  let mode = start;
  let here = familyOf(sigma, m, complex(c.re));
  let slope = eigenvalueDerivative(here, mode.parity, mode);
  let step = FIRST_STEP * Math.sign(c.im);
  while (here.c.im !== c.im) {
    if (Math.abs(step) < SHORTEST_STEP) {
      throw lostMode(
        family,
        `degree ${start.n} meets another one, or loses all its digits, near ${describeValue(here.c)}`,
      );
    }
    const isLast = Math.abs(c.im - here.c.im) <= 1.2 * Math.abs(step);
    const there = isLast ? family : familyOf(sigma, m, complex(c.re, here.c.im + step));
    step = there.c.im - here.c.im;
    const near = add(mode.eigenvalue, multiply(slope, complex(0, step)));
    const pair = eigenpairNear(matrix, there, rows, near);
    const product = pair ? overlap(mode, pair) : complex(0);
    const turn = modulus(subtract(complex(1), multiply(product, product)));
    if (pair && turn <= maxTurn) {
      mode = toExpansion(start, pair, Math.sign(product.re));
      here = there;
      if (!isLast) slope = eigenvalueDerivative(here, mode.parity, mode);
    }
    // The turn grows like the square of the step.
    step *= Math.max(0.3, Math.min(2, Math.sqrt((0.5 * maxTurn) / turn)));
  }
  return mode;
}

function eigenpairNear(matrix: LegendreMatrix, at: Family, rows: number, near: Complex): ComplexEigenpair | undefined {
  try {
    return tridiagonalEigenpair(matrix.complex(at.signedSquare, rows), { near });
  } catch (error) {
    if (error instanceof ConvergenceError) return undefined;
    throw error;
  }
}

/** uᵀv. Coordinates that carry an exponent are too small to count. */
function overlap({ re, im, exponents }: Expansion, { vector }: ComplexEigenpair): Complex {
  const { data } = vector.mantissas;
  let sumRe = 0;
  let sumIm = 0;
  for (let i = 0; i < re.length; i++) {
    if (exponents[i] !== 0 || vector.exponents[i] !== 0) continue;
    const oldIm = im ? im[i] : 0;
    sumRe += re[i] * data[2 * i] - oldIm * data[2 * i + 1];
    sumIm += re[i] * data[2 * i + 1] + oldIm * data[2 * i];
  }
  return complex(sumRe, sumIm);
}

function toExpansion(
  { n, parity }: Expansion,
  { value, vector, condition }: ComplexEigenpair,
  sign: number,
): Expansion {
  const { mantissas, exponents } = vector;
  const re = pooledDoubles(exponents.length);
  const im = pooledDoubles(exponents.length);
  for (let i = 0; i < re.length; i++) {
    re[i] = sign * mantissas.data[2 * i];
    im[i] = sign * mantissas.data[2 * i + 1];
  }
  return { re, im, exponents, n, parity, eigenvalue: value, condition };
}

function hasDuplicate(modes: readonly Expansion[]): boolean {
  for (let i = 1; i < modes.length; i++) {
    const { eigenvalue, condition } = modes[i];
    const noise = 1e-14 * condition * (1 + modulus(eigenvalue));
    for (let j = 0; j < i; j++) if (modulus(subtract(eigenvalue, modes[j].eigenvalue)) < noise) return true;
  }
  return false;
}

function lostMode({ m, c }: Family, reason: string): ConvergenceError {
  return new ConvergenceError(
    `the modes of order ${m} cannot be followed from Re c to c = ${describeValue(c)}: ${reason}`,
  );
}
