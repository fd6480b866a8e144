// The interior of a strongly absorbing body, without its modes.
//
// As Im c₁ grows the modes become nearly parallel, and a sum over them loses digits in proportion.
// The operator D itself stays well conditioned. So here all the regular solutions are marched together, in the
// Legendre basis, from the focal line or disc to the surface. After each step they are recombined to have the values
// y = I, which keeps them independent (Johnson 1973) and leaves Λ = y′·y⁻¹. Then D = V·(Λ + mξ/u)·Vᵀ/g, where V holds
// the Legendre coefficients of the exterior modes. Absorption keeps y⁻¹ away from its poles.

import { add, complex, modulus } from '@prolate/core';
import { type ComplexMatrix, factorLu, type LuFactorization, matrixProduct, transpose } from '@prolate/linalg';
import { addRow, entryAt, rowSize, rowSquares, setEntry, workMatrix } from '../../matrices';
import { lastDegree } from '../../solution';
import type { Exterior } from '../exterior';
import type { Problem } from '../problem';
import { PARITIES, type Parity } from '../side';
import { CoupledEquations, type Solutions } from './coupled-equations';
import type { Coupling, Interior } from './interior';

/** Above this Im c₁ a sum over modes begins to lose digits, and the march takes over. */
const MODAL_LIMIT = 7;
/** Where the wave has been absorbed by this many factors of e it counts as zero, and the march can start there. */
const DEEPEST = 32;
/** A generous bound on the relative error of D, from comparisons with the modal solution and with shorter steps. */
const OPERATOR_ERROR = 2e-13;

export function needsMarch({ interiorC }: Problem): boolean {
  return interiorC.im > MODAL_LIMIT;
}

/** Where the march starts. The least absorbed wave decays like exp(−Im c₁·ξ), or like exp(−Im c₁·√u) in an oblate body. */
function deepestPoint({ kind, interiorC, thickness, u }: Problem): number {
  const depth = DEEPEST / interiorC.im;
  if (kind === 'prolate') return Math.max(0, thickness - depth);
  return Math.sqrt(Math.max(1, Math.sqrt(u) - depth) ** 2 - 1);
}

/** About how many steps a block of this many degrees keeps for the field inside. */
export function marchLength(problem: Problem, m: number, degrees: number): number {
  return new CoupledEquations(problem, m, 0, Math.ceil(degrees / 2)).nodes(deepestPoint(problem), problem.thickness)
    .length;
}

/** @param keepsSteps whether `field` will be asked for. The steps take far more memory than D. */
export function marchedInterior(
  problem: Problem,
  densityRatio: number,
  exterior: Exterior,
  keepsSteps: boolean,
): Interior {
  const marches = PARITIES.map((parity) => new March(problem, exterior, parity, keepsSteps));
  return {
    coupling: (parity) => marches[parity].coupling(densityRatio),
    field(amplitudes) {
      const fields = marches.map((march, parity) => march.field(amplitudes[parity]));
      return (distance) => fields.map((field) => field(distance));
    },
  };
}

function identity(size: number): ComplexMatrix {
  const matrix = workMatrix(size, size);
  for (let i = 0; i < size; i++) setEntry(matrix, i, i, complex(1));
  return matrix;
}

class March {
  private readonly problem: Problem;
  private readonly m: number;
  private readonly equations: CoupledEquations;
  /** V, as wide as the march. */
  private readonly coefficients: ComplexMatrix;
  private readonly nodes: number[];
  /** For each step, the solutions at its start, and the factored values that they reach at its end. */
  private readonly steps: { readonly start: Solutions; readonly growth: LuFactorization }[] = [];
  /** Λ on the surface. */
  private readonly logDerivative: ComplexMatrix;

  constructor(problem: Problem, exterior: Exterior, parity: Parity, keepsSteps: boolean) {
    const { m } = exterior;
    // Enough degrees for the waves on either side, and a few more than there are exterior modes.
    const forWaves = Math.ceil((lastDegree(problem.size * Math.max(1, problem.indexModulus), 16) - m) / 2);
    const width = Math.max(forWaves, exterior.surface[parity].length + 4);
    this.problem = problem;
    this.m = m;
    this.coefficients = exterior.run.legendreMatrix(parity, width);
    this.equations = new CoupledEquations(problem, m, parity, width);
    this.nodes = this.equations.nodes(deepestPoint(problem), problem.thickness);

    const [ones, zeros] = [identity(width), workMatrix(width, width)];
    const vanishesAtStart = problem.kind === 'oblate' && parity === 1;
    let start = vanishesAtStart ? { values: zeros, derivatives: ones } : { values: ones, derivatives: zeros };
    for (let k = 0; k + 1 < this.nodes.length; k++) {
      const end = this.equations.step(this.nodes[k], this.nodes[k + 1] - this.nodes[k], start);
      const growth = factorLu(end.values);
      if (keepsSteps) this.steps.push({ start, growth });
      start = { values: ones, derivatives: growth.solve(end.derivatives) };
    }
    this.logDerivative = start.derivatives;
  }

  /** The amplitudes that it transmits are the Legendre coefficients of the pressure on the surface. */
  coupling(densityRatio: number): Coupling {
    const { problem, coefficients, logDerivative } = this;
    const admittance = workMatrix(logDerivative.rows, logDerivative.rows);
    let entrySize = 0;
    for (let l = 0; l < logDerivative.rows; l++) {
      addRow(admittance, l, complex(1 / densityRatio), logDerivative, l);
      setEntry(
        admittance,
        l,
        l,
        add(entryAt(admittance, l, l), complex((this.m * problem.xi) / (problem.u * densityRatio))),
      );
      entrySize = Math.max(entrySize, modulus(entryAt(admittance, l, l)));
    }
    const projection = transpose(coefficients);
    return {
      operator: matrixProduct(coefficients, matrixProduct(admittance, projection)),
      entrySize,
      transmit(pressure) {
        const amplitudes = matrixProduct(projection, pressure);
        let rounding = 0;
        for (let l = 0; l < amplitudes.rows; l++)
          rounding += OPERATOR_ERROR * rowSize(admittance, l) * rowSquares(amplitudes, l);
        return { amplitudes, tail: rowSize(amplitudes, amplitudes.rows - 1), rounding };
      },
    };
  }

  /** The Legendre coefficients inside, for those on the surface. Every matrix here is a function of A, and so symmetric. */
  field(onSurface: ComplexMatrix): (distance: number) => ComplexMatrix {
    const { nodes, equations } = this;
    const starts = new Array<Solutions>(this.steps.length);
    for (let k = starts.length - 1, mixture = onSurface; k >= 0; k--) {
      const { start, growth } = this.steps[k];
      mixture = growth.solve(mixture);
      const row = transpose(mixture);
      starts[k] = {
        values: matrixProduct(row, start.values),
        derivatives: matrixProduct(row, start.derivatives),
      };
    }
    return (distance) => {
      const pressure = workMatrix(1, onSurface.rows);
      if (distance < nodes[0]) return pressure;
      const k = nodes.findIndex((_, i) => distance <= nodes[i + 1]);
      // A step too short to divide by changes nothing.
      const { values } =
        distance - nodes[k] > 1e-100 ? equations.step(nodes[k], distance - nodes[k], starts[k]) : starts[k];
      addRow(pressure, 0, complex((equations.coordinates(distance).u / this.problem.u) ** (this.m / 2)), values, 0);
      return pressure;
    };
  }
}
