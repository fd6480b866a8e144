// One block of a fluid spheroid. Pressure and normal velocity are continuous (Lavia, Gonzalez and Blanc 2024, eqs.
// 5-7). Their eq. 8 has R3 and S(cos θ_inc) as factors, so it is singular at broadside and end-on. In terms of the
// surface values u it becomes a complex symmetric system that does not depend on the angle:
//
//   (D − diag(R3′/R3))·u = R1′·a − D·R1·a,    D = α·diag(L_l/g)·αᵀ,
//
// where L_l = R1′/R1 for interior mode l, g is the density ratio, and α_nl = ∫S_n(c)·S_l(c₁) dη is a product of
// Legendre coefficients. Where the interior R1 is nearly zero, its L_l would swamp the rest of D. Such a mode keeps
// an unknown of its own, z = (L_l/g)·α_lᵀ(R1·a + u), in a row and column that border the system.

import { add, type Complex, complex, divide, modulus, multiply, scale, subtract } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, factorLu, matrixProduct, transpose } from '@prolate/linalg';
import { type Block, entryAt, rowSize, rowSquares, setEntry, workMatrix } from './block';
import type { Exterior, SurfaceMode } from './exterior';
import type { Interior, InteriorMode } from './interior';
import { fluxScale, type Problem } from './problem';

/** An interior mode is bordered if its L/g exceeds that of the highest modes by this factor. */
const BORDER_ABOVE = 100;

/** The two sides of the surface, and how they couple. */
interface Coupling {
  readonly outside: readonly SurfaceMode[];
  readonly inside: readonly InteriorMode[];
  readonly densityRatio: number;
  /** α and αᵀ. */
  readonly overlap: ComplexMatrix;
  readonly overlapTransposed: ComplexMatrix;
  /** L_l/g. */
  readonly admittances: readonly Complex[];
  /** The size of the largest ordinary entries of the system. The border is scaled to it. */
  readonly entrySize: number;
  readonly bordered: readonly number[];
}

/** @param excited how many modes of the block the incident wave reaches. */
export function fluidBlock(
  problem: Problem,
  densityRatio: number,
  exterior: Exterior,
  interior: Interior,
  parity: 0 | 1,
  excited: number,
): Block {
  const coupling = couple(densityRatio, exterior, interior, parity);
  const { outside, entrySize } = coupling;
  const { system, sources } = assemble(coupling, excited);
  const solution = factorLu(system).solve(sources);
  const response = complexMatrix(outside.length, excited, solution.data.subarray(0, 2 * outside.length * excited));
  const transmission = transmitted(coupling, response, solution);

  const last = transmission.rows - 1;
  const surfaceTail = Math.max(
    rowSize(response, response.rows - 1),
    rowSize(transmission, last) * modulus(coupling.inside[last].value),
  );
  // T is stationary in the surface field, so a missing mode costs the square of its share.
  const tailEffect = problem.c * problem.u * entrySize * surfaceTail ** 2;
  const rounding = roundingError(problem, coupling, response, transmission);
  return { parity, modes: outside, response, isDiagonal: false, transmission, rounding, surfaceTail, tailEffect };
}

function couple(densityRatio: number, exterior: Exterior, interior: Interior, parity: 0 | 1): Coupling {
  const outside = exterior.surface[parity];
  const inside = interior.surface[parity];
  const outsideCoefficients = exterior.run.legendreMatrix(parity);
  const insideCoefficients = interior.run.legendreMatrix(parity, outsideCoefficients.columns);
  const overlapTransposed = matrixProduct(insideCoefficients, transpose(outsideCoefficients));
  const admittances = inside.map(({ value, derivative }) => divide(derivative, scale(value, densityRatio)));
  const entrySize = modulus(admittances[inside.length - 1]) + modulus(outside[outside.length - 1].logDerivative);
  const bordered = inside.map((_, l) => l).filter((l) => !(modulus(admittances[l]) <= BORDER_ABOVE * entrySize));
  return {
    outside,
    inside,
    densityRatio,
    overlap: transpose(overlapTransposed),
    overlapTransposed,
    admittances,
    entrySize,
    bordered,
  };
}

/** D, without the bordered modes. */
function interiorOperator({ overlap, overlapTransposed, admittances, bordered }: Coupling): ComplexMatrix {
  const { rows, columns, data } = overlapTransposed;
  const weighted = workMatrix(rows, columns);
  admittances.forEach(({ re, im }, l) => {
    if (bordered.includes(l)) return;
    for (let at = 2 * l * columns, end = at + 2 * columns; at < end; at += 2) {
      weighted.data[at] = re * data[at] - im * data[at + 1];
      weighted.data[at + 1] = re * data[at + 1] + im * data[at];
    }
  });
  return matrixProduct(overlap, weighted);
}

function withBorder(
  operator: ComplexMatrix,
  { inside, densityRatio, overlap, entrySize, bordered }: Coupling,
): ComplexMatrix {
  if (bordered.length === 0) return operator;
  const count = operator.rows;
  const system = workMatrix(count + bordered.length, count + bordered.length);
  for (let n = 0; n < count; n++)
    system.data.set(operator.data.subarray(2 * n * count, 2 * (n + 1) * count), 2 * n * system.columns);
  bordered.forEach((l, i) => {
    for (let n = 0; n < count; n++) {
      const entry = scale(entryAt(overlap, n, l), entrySize);
      setEntry(system, n, count + i, entry);
      setEntry(system, count + i, n, entry);
    }
    const impedance = divide(scale(inside[l].value, densityRatio), inside[l].derivative);
    setEntry(system, count + i, count + i, scale(impedance, -entrySize * entrySize));
  });
  return system;
}

/** The system, and its right-hand side for a = 1 in each excited mode. */
function assemble(coupling: Coupling, excited: number): { system: ComplexMatrix; sources: ComplexMatrix } {
  const { outside } = coupling;
  const system = withBorder(interiorOperator(coupling), coupling);
  const sources = workMatrix(system.rows, excited);
  for (let j = 0; j < excited; j++) {
    const { r1, r1Derivative } = outside[j];
    for (let n = 0, from = 2 * j, to = 2 * j; n < system.rows; n++, from += 2 * system.columns, to += 2 * excited) {
      sources.data[to] = (n === j ? r1Derivative : 0) - r1 * system.data[from];
      sources.data[to + 1] = -r1 * system.data[from + 1];
    }
  }
  outside.forEach(({ logDerivative }, n) => {
    setEntry(system, n, n, subtract(entryAt(system, n, n), logDerivative));
  });
  return { system, sources };
}

/** The interior amplitudes: from the surface pressure, or for a bordered mode from its velocity. */
function transmitted(coupling: Coupling, response: ComplexMatrix, solution: ComplexMatrix): ComplexMatrix {
  const { outside, inside, densityRatio, entrySize, bordered } = coupling;
  const { rows, columns } = response;
  const total = complexMatrix(rows, columns, response.data.slice());
  for (let j = 0; j < columns; j++) setEntry(total, j, j, add(entryAt(total, j, j), complex(outside[j].r1)));
  const amplitudes = matrixProduct(coupling.overlapTransposed, total);
  inside.forEach(({ value, derivative }, l) => {
    const border = bordered.indexOf(l);
    const [source, row] = border < 0 ? [amplitudes, l] : [solution, rows + border];
    const factor = border < 0 ? divide(complex(1), value) : divide(complex(densityRatio * entrySize), derivative);
    for (let j = 0; j < columns; j++) setEntry(amplitudes, l, j, multiply(entryAt(source, row, j), factor));
  });
  return amplitudes;
}

/**
 * To first order, an error δL in the log-derivative of a wave that has the amplitude w on the surface changes T by
 * c·(ξ₀² ∓ 1)·w²·δL. Summed over the incident, scattered and interior waves, this holds both the cancellation of a
 * weak contrast and the gain of a resonance.
 */
function roundingError(
  problem: Problem,
  { outside, inside, densityRatio }: Coupling,
  response: ComplexMatrix,
  transmission: ComplexMatrix,
): number {
  let sum = 0;
  outside.forEach(({ eigenvalue, r1, r1Derivative, logDerivative, error }, n) => {
    const incident = fluxScale(problem, complex(problem.c), complex(eigenvalue), Math.abs(r1), Math.abs(r1Derivative));
    sum += error * (incident + modulus(logDerivative) * rowSquares(response, n));
  });
  inside.forEach(({ eigenvalue, value, derivative, error }, l) => {
    const flux = fluxScale(problem, problem.interiorC, eigenvalue, modulus(value), modulus(derivative));
    sum += (error * flux * rowSquares(transmission, l)) / densityRatio;
  });
  return problem.c * problem.u * sum;
}
