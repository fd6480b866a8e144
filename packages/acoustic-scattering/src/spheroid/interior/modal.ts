// The interior as a sum of its own spheroidal modes (Lavia, Gonzalez and Blanc 2024, eqs. 4 and 7):
//
//   D = α·diag(L_l/g)·αᵀ,
//
// where L_l = R1′/R1 for interior mode l, g is the density ratio, and α_nl = ∫S_n(c)·S_l(c₁) dη is a product of
// Legendre coefficients. Where an interior R1 is nearly zero, its L_l would swamp the rest of D. Such a mode keeps an
// unknown of its own, z = (L_l/g)·α_lᵀ·w for the surface pressure w, in a row and column that border D.

import { type Complex, complex, divide, modulus, scale, unscaleComplex } from '@prolate/core';
import { type ComplexMatrix, matrixProduct, transpose } from '@prolate/linalg';
import { spheroidalModes } from '@prolate/spheroidal-3d';
import { addRow, entryAt, rowSize, rowSquares, setEntry, workMatrix } from '../../matrices';
import type { Exterior } from '../exterior';
import { fluxScale, type Problem, radialArgument } from '../problem';
import { PARITIES, type Parity, superpose } from '../side';
import type { Coupling, Interior, Transmission } from './interior';

/** One interior mode on the surface. Only the ratio of R1 and R1′ matters there, so they are scaled to |R1| ≈ 1. */
interface InteriorMode {
  readonly eigenvalue: Complex;
  readonly value: Complex;
  readonly derivative: Complex;
  readonly error: number;
}

/** A mode is bordered if its L/g exceeds that of the highest modes by this factor. */
const BORDER_ABOVE = 100;

/** @param count the number of interior degrees. */
export function modalInterior(problem: Problem, densityRatio: number, exterior: Exterior, count: number): Interior {
  const { m } = exterior;
  const run = spheroidalModes({ kind: problem.kind, m, nMax: m + count - 1, c: problem.interiorC });
  const { r1, r1Derivative, error } = run.radialFirstKindScaled(radialArgument(problem, problem.thickness));
  const surface: [InteriorMode[], InteriorMode[]] = [[], []];
  r1.forEach(({ mantissa: value, exponent }, i) => {
    const derivative = unscaleComplex(r1Derivative[i].mantissa, r1Derivative[i].exponent - exponent);
    surface[i & 1].push({ eigenvalue: run.eigenvalues[i], value, derivative, error: error[i] });
  });

  let coefficients: ComplexMatrix[] | undefined;
  return {
    coupling(parity: Parity) {
      const outside = exterior.coefficients[parity];
      const overlap = matrixProduct(outside, transpose(run.legendreMatrix(parity, outside.columns)));
      const { logDerivative } = exterior.surface[parity][outside.rows - 1];
      return new ModalCoupling(problem, densityRatio, surface[parity], overlap, modulus(logDerivative));
    },
    field: (amplitudes) => (distance) => {
      coefficients ??= PARITIES.map((parity) => run.legendreMatrix(parity));
      const there = run.radialFirstKindScaled(radialArgument(problem, distance)).r1;
      const radial = there.map(({ mantissa, exponent }, i) => unscaleComplex(mantissa, exponent - r1[i].exponent));
      return superpose(amplitudes, radial, coefficients);
    },
  };
}

class ModalCoupling implements Coupling {
  readonly operator: ComplexMatrix;
  readonly entrySize: number;
  private readonly problem: Problem;
  private readonly densityRatio: number;
  private readonly modes: readonly InteriorMode[];
  /** αᵀ. */
  private readonly projection: ComplexMatrix;
  private readonly bordered: number[] = [];

  /** @param exteriorRate |R3′/R3| of the last exterior mode. */
  constructor(
    problem: Problem,
    densityRatio: number,
    modes: readonly InteriorMode[],
    overlap: ComplexMatrix,
    exteriorRate: number,
  ) {
    this.problem = problem;
    this.densityRatio = densityRatio;
    this.modes = modes;
    this.projection = transpose(overlap);
    const admittances = modes.map(({ value, derivative }) => divide(derivative, scale(value, densityRatio)));
    this.entrySize = modulus(admittances[modes.length - 1]) + exteriorRate;

    const weighted = workMatrix(modes.length, overlap.rows);
    admittances.forEach((admittance, l) => {
      if (modulus(admittance) <= BORDER_ABOVE * this.entrySize) addRow(weighted, l, admittance, this.projection, l);
      else this.bordered.push(l);
    });
    this.operator = this.withBorder(matrixProduct(overlap, weighted));
  }

  /** Amplitudes come from the surface pressure, or for a bordered mode from its velocity. */
  transmit(pressure: ComplexMatrix, solution: ComplexMatrix): Transmission {
    const { problem, densityRatio, modes, entrySize } = this;
    const projected = matrixProduct(this.projection, pressure);
    const amplitudes = workMatrix(modes.length, pressure.columns);
    let rounding = 0;
    modes.forEach(({ eigenvalue, value, derivative, error }, l) => {
      const border = this.bordered.indexOf(l);
      if (border < 0) addRow(amplitudes, l, divide(complex(1), value), projected, l);
      else
        addRow(amplitudes, l, divide(complex(densityRatio * entrySize), derivative), solution, pressure.rows + border);
      const flux = fluxScale(problem, problem.interiorC, eigenvalue, modulus(value), modulus(derivative));
      rounding += (error * flux * rowSquares(amplitudes, l)) / densityRatio;
    });
    return { amplitudes, tail: rowSize(projected, modes.length - 1), rounding };
  }

  /** The border is scaled to the size of the other entries, so that pivoting treats it fairly. */
  private withBorder(operator: ComplexMatrix): ComplexMatrix {
    const { bordered, entrySize } = this;
    if (bordered.length === 0) return operator;
    const count = operator.rows;
    const system = workMatrix(count + bordered.length, count + bordered.length);
    for (let n = 0; n < count; n++)
      system.data.set(operator.data.subarray(2 * n * count, 2 * (n + 1) * count), 2 * n * system.columns);
    bordered.forEach((l, i) => {
      for (let n = 0; n < count; n++) {
        const entry = scale(entryAt(this.projection, l, n), entrySize);
        setEntry(system, n, count + i, entry);
        setEntry(system, count + i, n, entry);
      }
      const { value, derivative } = this.modes[l];
      setEntry(
        system,
        count + i,
        count + i,
        divide(scale(value, -this.densityRatio * entrySize * entrySize), derivative),
      );
    });
    return system;
  }
}
