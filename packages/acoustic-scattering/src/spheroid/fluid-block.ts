// One block of a fluid spheroid. Pressure and normal velocity are continuous (Lavia, Gonzalez and Blanc 2024, eqs. 5
// and 6). Their eq. 8 has R3 and S(cos θ_inc) as factors, so it is singular at broadside and end-on. In terms of the
// surface values u it becomes a complex symmetric system that does not depend on the angle,
//
//   (D − diag(R3′/R3))·u = R1′·a − D·R1·a,
//
// in which the interior enters only through D, the map from the pressure on the surface to its outside derivative.

import { add, binaryExponent, complex, modulus, subtract, timesPowerOfTwo } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, factorLu } from '@prolate/linalg';
import { entryAt, rowSize, rowSquares, setEntry, workMatrix } from '../matrices';
import type { Block } from './block';
import type { SurfaceMode } from './exterior';
import type { Coupling } from './interior/interior';
import { fluxScale, type Problem } from './problem';
import type { Parity } from './side';

/** @param excited how many modes of the block the incident wave reaches. */
export function fluidBlock(
  problem: Problem,
  parity: Parity,
  modes: readonly SurfaceMode[],
  coupling: Coupling,
  excited: number,
): Block {
  const solution = solveScaled(system(coupling.operator, modes), sources(coupling.operator, modes, excited));
  const response = complexMatrix(modes.length, excited, solution.data.subarray(0, 2 * modes.length * excited));
  const pressure = workMatrix(modes.length, excited);
  pressure.data.set(response.data);
  for (let j = 0; j < excited; j++) setEntry(pressure, j, j, add(entryAt(response, j, j), complex(modes[j].r1)));
  const inside = coupling.transmit(pressure, solution);

  // To first order, an error δL in the log-derivative of a wave that has the amplitude w on the surface changes T by
  // c·u·w²·δL. Summed over the incident, scattered and interior waves, this holds both the cancellation of a weak
  // contrast and the gain of a resonance. A wave that is left out counts as an error of the size of L itself.
  let rounding = inside.rounding;
  modes.forEach(({ eigenvalue, r1, r1Derivative, logDerivative, error }, n) => {
    const incident = fluxScale(problem, complex(problem.c), complex(eigenvalue), Math.abs(r1), Math.abs(r1Derivative));
    rounding += error * (incident + modulus(logDerivative) * rowSquares(response, n));
    // The entries of D are rounded one by one, which matters where a light fluid makes them large and they cancel.
    const parts = Math.sqrt(rowSquares(response, n)) + Math.abs(r1);
    rounding += Number.EPSILON * modulus(entryAt(coupling.operator, n, n)) * Math.sqrt(rowSquares(pressure, n)) * parts;
  });
  const surfaceTail = Math.max(rowSize(response, modes.length - 1), inside.tail);
  return {
    parity,
    modes,
    response,
    isDiagonal: false,
    transmission: inside.amplitudes,
    rounding: problem.c * problem.u * rounding,
    surfaceTail,
    tailEffect: problem.c * problem.u * coupling.entrySize * surfaceTail ** 2,
  };
}

/**
 * Scales each row to a largest entry near 1, in place. In a light fluid the row of a slow mode can be 1e15 times smaller
 * than the others, and pivoting on unscaled rows would bury it under their rounding.
 */
function solveScaled(matrix: ComplexMatrix, sides: ComplexMatrix): ComplexMatrix {
  for (let row = 0; row < matrix.rows; row++) {
    const factor = timesPowerOfTwo(1, -binaryExponent(rowSize(matrix, row)));
    for (const { columns, data } of [matrix, sides]) {
      for (let at = 2 * row * columns; at < 2 * (row + 1) * columns; at++) data[at] *= factor;
    }
  }
  return factorLu(matrix).solve(sides);
}

function system(operator: ComplexMatrix, modes: readonly SurfaceMode[]): ComplexMatrix {
  const matrix = workMatrix(operator.rows, operator.columns);
  matrix.data.set(operator.data);
  modes.forEach(({ logDerivative }, n) => {
    setEntry(matrix, n, n, subtract(entryAt(operator, n, n), logDerivative));
  });
  return matrix;
}

/** The right-hand side for a = 1 in each excited mode. */
function sources(
  { rows, columns, data }: ComplexMatrix,
  modes: readonly SurfaceMode[],
  excited: number,
): ComplexMatrix {
  const matrix = workMatrix(rows, excited);
  for (let j = 0; j < excited; j++) {
    const { r1, r1Derivative } = modes[j];
    for (let n = 0, from = 2 * j, to = 2 * j; n < rows; n++, from += 2 * columns, to += 2 * excited) {
      matrix.data[to] = (n === j ? r1Derivative : 0) - r1 * data[from];
      matrix.data[to + 1] = -r1 * data[from + 1];
    }
  }
  return matrix;
}
