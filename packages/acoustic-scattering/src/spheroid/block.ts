// The exact modal solution for a spheroid (Lavia, Gonzalez and Blanc 2024, eqs. 2-4). With S of unit norm, ε_0 = 1,
// ε_m = 2 and a_n = iⁿ·S_mn(cos θ_inc), the incident wave is
//
//   2·Σ_m ε_m·cos(mφ)·Σ_n a_n·R1_mn(ξ)·S_mn(η),
//
// and the scattered wave has u_n·R3_mn(ξ)/R3_mn(ξ₀) in place of a_n·R1_mn(ξ). The unknowns are these surface values u,
// which stay in range while R3 spans hundreds of decades. They are linear in a, and split into blocks by the order m
// and the parity of n − m.

import { type Complex, complex, divide, modulus, multiply } from '@prolate/core';
import type { ComplexMatrix } from '@prolate/linalg';
import { entryAt, setEntry, workMatrix } from '../matrices';
import type { SurfaceMode } from './exterior';
import type { Problem } from './problem';
import type { Parity } from './side';

export interface Block {
  readonly parity: Parity;
  readonly modes: readonly SurfaceMode[];
  /** u = response·a. It has a column for each mode that the incident wave excites, or only one if it is diagonal. */
  readonly response: ComplexMatrix;
  readonly isDiagonal: boolean;
  /** The same for the amplitudes of the interior waves. */
  readonly transmission: ComplexMatrix | undefined;
  /** Σ|δT_nn| from rounding, where T_nj = response_nj/R3_n. */
  readonly rounding: number;
  /** How much of the surface pressure the last modes, outside and inside, still carry; and what that costs in Σ|δT_nn|. */
  readonly surfaceTail: number;
  readonly tailEffect: number;
}

/** ε_m. */
export function neumann(m: number): number {
  return m === 0 ? 1 : 2;
}

/** T_nn of a block, or zero for a mode that is not excited. */
export function diagonalOfT({ response, isDiagonal, modes }: Block, n: number): Complex {
  if (!isDiagonal && n >= response.columns) return complex(0);
  return multiply(entryAt(response, n, isDiagonal ? 0 : n), modes[n].inverseR3);
}

/** Pressure release gives u = −R1·a, and a rigid surface u = −R1′·a/(R3′/R3). */
export function impenetrableBlock(problem: Problem, parity: Parity, modes: readonly SurfaceMode[]): Block {
  const response = workMatrix(modes.length, 1);
  let rounding = 0;
  modes.forEach(({ r1, r1Derivative, logDerivative, inverseR3, error }, n) => {
    const u = problem.material.type === 'rigid' ? divide(complex(-r1Derivative), logDerivative) : complex(-r1);
    setEntry(response, n, 0, u);
    rounding += 2 * error * modulus(u) * modulus(inverseR3);
  });
  return {
    parity,
    modes,
    response,
    isDiagonal: true,
    transmission: undefined,
    rounding,
    surfaceTail: 0,
    tailEffect: 0,
  };
}
