// The pressure outside and inside a spheroid (Lavia, Gonzalez and Blanc 2024, eqs. 3 and 4). The series converge on
// the surface itself, so they hold everywhere. They need more modes than the far field, and are solved apart from it.

import {
  add,
  type Complex,
  checkLimit,
  complex,
  multiply,
  type Point,
  pooledDoubles,
  scale,
  timesPowerOfI,
} from '@prolate/core';
import type { Direction } from '@prolate/geometry';
import { type ComplexMatrix, matrixProduct } from '@prolate/linalg';
import { legendreBasis } from '@prolate/special-functions';
import { type SpheroidalCoordinates, spheroidalCoordinates } from '@prolate/spheroidal-3d';
import { ACOUSTIC_LIMITS } from '../limits';
import { entryAt, rowSize, rowTimes, setEntry, workMatrix } from '../matrices';
import { planeWave } from '../plane-wave';
import { polar, SURFACE_THICKNESS } from '../solution';
import { neumann } from './block';
import { marchLength, needsMarch } from './interior/marched';
import { type Order, solveOrders } from './orders';
import type { Problem } from './problem';
import type { Field } from './side';
import { type Goal, lastOrder, planOrder } from './truncation';

export class NearField {
  /** The estimated error from truncation, against the incident pressure. */
  readonly error: number;
  private readonly problem: Problem;
  private readonly cutoff: number;
  private readonly coordinates: SpheroidalCoordinates;
  private readonly orders: Order[];
  /** For each order, its scattered and transmitted fields at the last angle of incidence. */
  private fields: { outside: Field; inside: Field | undefined }[] = [];
  private theta = Number.NaN;
  /** The same on the confocal spheroid of the last point. */
  private shell: { side: string; distance: number; rows: (ComplexMatrix[] | undefined)[] } | undefined;

  constructor(problem: Problem, cutoff: number) {
    const goal: Goal = { field: 'near', cutoff };
    checkLimit(
      'the number of bytes that the near field needs',
      bytesNeeded(problem, goal),
      ACOUSTIC_LIMITS.maxNearFieldBytes,
    );
    this.problem = problem;
    this.cutoff = cutoff;
    this.orders = [...solveOrders(problem, goal)];
    this.error = this.orders.reduce((sum, { tail }) => sum + 4 * tail, 0);
    this.coordinates = spheroidalCoordinates({ kind: problem.kind, interfocalDistance: 2 * problem.focus });
  }

  shellOf(point: Point): number {
    const { xi, xiMinusOne } = this.coordinates.fromCartesian(point);
    return this.problem.kind === 'prolate' ? xiMinusOne : xi;
  }

  pressure(incident: Direction, point: Point): Complex {
    const { problem } = this;
    if (incident.theta !== this.theta) {
      this.fields = this.orders.map((order) => excite(order, incident.theta));
      this.theta = incident.theta;
      this.shell = undefined;
    }

    const { eta, etaSine, phi } = this.coordinates.fromCartesian(point);
    const side = isOutside(problem, point) ? 'outside' : 'inside';
    const distance = (side === 'outside' ? Math.max : Math.min)(this.shellOf(point), problem.thickness);
    if (this.shell?.side !== side || this.shell.distance !== distance) this.shell = { side, distance, rows: [] };
    let sum = side === 'outside' ? planeWave(problem.wavenumber, incident, point) : complex(0);
    for (let m = 0; m < this.fields.length; m++) {
      this.shell.rows[m] ??= this.fields[m][side]?.(distance);
      const rows = this.shell.rows[m];
      if (rows === undefined) break;
      const legendre = legendreFor(m, rows, { cos: eta, sin: etaSine });
      const part = add(rowTimes(rows[0], 0, 0, legendre), rowTimes(rows[1], 0, 1, legendre));
      sum = add(sum, scale(part, 2 * neumann(m) * Math.cos(m * (phi - incident.phi))));
      // The high orders cling to the surface.
      if (m > problem.equatorialSize && rowSize(rows[0], 0) + rowSize(rows[1], 0) < this.cutoff) break;
    }
    return sum;
  }
}

/** The coefficients, responses and marches that are kept, each of which grows with the square of the number of degrees. */
function bytesNeeded(problem: Problem, goal: Goal): number {
  let bytes = 0;
  for (let m = 0; m <= lastOrder(problem, goal); m++) {
    const degrees = planOrder(problem, goal, m, 1 / goal.cutoff).outside;
    const matrices =
      problem.material.type !== 'fluid' ? 2 : needsMarch(problem) ? 4 + 3 * marchLength(problem, m, degrees) : 7;
    bytes += 12 * degrees * degrees * matrices;
  }
  return bytes;
}

/** Decided in Cartesian form: next to the tips or the rim of a thin body, ξ magnifies the rounding of a point. */
function isOutside({ focus, xi, u }: Problem, [x, y, z]: Point): boolean {
  return xi === 0 || Math.hypot(Math.hypot(x, y) / Math.sqrt(u), z / xi) >= focus * (1 - SURFACE_THICKNESS);
}

/** The Legendre functions that the rows of these matrices, one for each parity, need. */
function legendreFor(m: number, matrices: readonly ComplexMatrix[], at: { cos: number; sin: number }): Float64Array {
  const span = 2 * Math.max(matrices[0].columns, matrices[1].columns);
  const values = pooledDoubles(span + 1);
  legendreBasis({ m, nMax: m + span }).fill(at, values);
  return values;
}

function excite(
  { m, exterior, interior, blocks }: Order,
  theta: number,
): { outside: Field; inside: Field | undefined } {
  const legendre = legendreFor(m, exterior.coefficients, polar(theta));
  const outside: ComplexMatrix[] = [];
  const inside: ComplexMatrix[] = [];
  for (const { parity, response, isDiagonal, transmission } of blocks) {
    const a = workMatrix(isDiagonal ? response.rows : response.columns, 1);
    for (let j = 0; j < a.rows; j++) {
      const incident = timesPowerOfI(rowTimes(exterior.coefficients[parity], j, parity, legendre), m + parity + 2 * j);
      setEntry(a, j, 0, isDiagonal ? multiply(incident, entryAt(response, j, 0)) : incident);
    }
    outside.push(isDiagonal ? a : matrixProduct(response, a));
    if (transmission) inside.push(matrixProduct(transmission, a));
  }
  return { outside: exterior.field(outside), inside: interior?.field(inside) };
}
