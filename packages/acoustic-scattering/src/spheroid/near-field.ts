// The pressure outside and inside a spheroid (Lavia, Gonzalez and Blanc 2024, eqs. 3 and 4). The series converge on
// the surface itself, so they hold everywhere. They need more modes than the far field, and are solved apart from it.

import {
  add,
  type Complex,
  checkLimit,
  complex,
  divideScaled,
  modulus,
  multiply,
  type Point,
  scale,
  timesPowerOfI,
  unscale,
  unscaleComplex,
} from '@prolate/core';
import type { Direction } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { type LegendreBasis, legendreBasis } from '@prolate/special-functions';
import { type SpheroidalCoordinates, spheroidalCoordinates } from '@prolate/spheroidal-3d';
import { ACOUSTIC_LIMITS } from '../limits';
import { planeWave } from '../plane-wave';
import { SURFACE_THICKNESS } from '../solution';
import { entryAt, setEntry } from './block';
import { neumann, polar, rowTimes } from './far-field';
import { type Goal, lastOrder, type Order, planOrder, solveOrders } from './orders';
import { type Problem, radialArgument } from './problem';

type Side = 'outside' | 'inside';

/** For each side of the surface, one entry for each parity; `inside` is empty unless the body is a fluid. */
type BySide<Entry> = Readonly<Record<Side, readonly Entry[]>>;

interface StoredOrder extends Order {
  readonly basis: LegendreBasis;
  /** The Legendre coefficients of the modes. */
  readonly coefficients: BySide<ComplexMatrix>;
}

/** Measured: about this much is kept for each order, over the square of its number of degrees. */
const BYTES_PER_DEGREE_SQUARED = { impenetrable: 12, fluid: 48 };

export class NearField {
  /** The estimated error from truncation, against the incident pressure. */
  readonly error: number;
  private readonly problem: Problem;
  private readonly cutoff: number;
  private readonly coordinates: SpheroidalCoordinates;
  private readonly orders: StoredOrder[] = [];
  private readonly legendre: Float64Array;
  /** For each order, the amplitudes of the modes at the last angle of incidence. */
  private amplitudes: BySide<ComplexMatrix>[] = [];
  private theta = Number.NaN;

  constructor(problem: Problem, cutoff: number) {
    const goal: Goal = { field: 'near', cutoff };
    let squares = 0;
    for (let m = 0; m <= lastOrder(problem, goal); m++) squares += planOrder(problem, goal, m, 1 / cutoff).outside ** 2;
    const bytes = squares * BYTES_PER_DEGREE_SQUARED[problem.material.type === 'fluid' ? 'fluid' : 'impenetrable'];
    checkLimit('the memory for the near field, in bytes,', bytes, ACOUSTIC_LIMITS.maxNearFieldBytes);

    for (const order of solveOrders(problem, goal)) this.orders.push(withCoefficients(order));
    this.problem = problem;
    this.cutoff = cutoff;
    this.error = this.orders.reduce((sum, { tail }) => sum + 4 * tail, 0);
    this.coordinates = spheroidalCoordinates({ kind: problem.kind, interfocalDistance: 2 * problem.focus });
    this.legendre = new Float64Array(Math.max(...this.orders.map(({ basis }) => basis.nMax - basis.m + 1)));
  }

  pressure(incident: Direction, point: Point): Complex {
    const { problem, legendre } = this;
    const { xi, xiMinusOne, eta, etaSine, phi } = this.coordinates.fromCartesian(point);
    const thickness = problem.kind === 'prolate' ? xiMinusOne : xi;
    const side = isOutside(problem, point) ? 'outside' : 'inside';
    if (side === 'inside' && problem.material.type !== 'fluid') return complex(0);
    this.excite(incident.theta);

    const distance =
      side === 'outside' ? Math.max(thickness, problem.thickness) : Math.min(thickness, problem.thickness);
    let sum = side === 'outside' ? planeWave(problem.wavenumber, incident, point) : complex(0);
    for (const order of this.orders) {
      const { m, basis, coefficients } = order;
      const radial =
        side === 'outside' ? outgoingFactors(problem, order, distance) : regularFactors(problem, order, distance);
      basis.fill({ cos: eta, sin: etaSine }, legendre);
      let part = complex(0);
      let size = 0;
      radial.forEach((factor, i) => {
        const amplitude = multiply(entryAt(this.amplitudes[m][side][i & 1], i >> 1, 0), factor);
        part = add(part, multiply(amplitude, rowTimes(coefficients[side][i & 1], i >> 1, i & 1, legendre)));
        size += modulus(amplitude);
      });
      sum = add(sum, scale(part, 2 * neumann(m) * Math.cos(m * (phi - incident.phi))));
      // The high orders cling to the surface.
      if (size < this.cutoff && m > problem.equatorialSize) break;
    }
    return sum;
  }

  private excite(theta: number): void {
    if (theta === this.theta) return;
    this.amplitudes = this.orders.map(({ m, basis, blocks, coefficients }) => {
      basis.fill(polar(theta), this.legendre);
      const outside: ComplexMatrix[] = [];
      const inside: ComplexMatrix[] = [];
      for (const { parity, response, isDiagonal, transmission } of blocks) {
        const a = complexMatrix(isDiagonal ? response.rows : response.columns, 1);
        for (let j = 0; j < a.rows; j++) {
          const incident = timesPowerOfI(
            rowTimes(coefficients.outside[parity], j, parity, this.legendre),
            m + parity + 2 * j,
          );
          setEntry(a, j, 0, isDiagonal ? multiply(incident, entryAt(response, j, 0)) : incident);
        }
        outside.push(isDiagonal ? a : matrixProduct(response, a));
        if (transmission) inside.push(matrixProduct(transmission, a));
      }
      return { outside, inside };
    });
    this.theta = theta;
  }
}

/** Decided in Cartesian form: next to the tips or the rim of a thin body, ξ magnifies the rounding of a point. */
function isOutside({ focus, xi, u }: Problem, [x, y, z]: Point): boolean {
  return xi === 0 || Math.hypot(Math.hypot(x, y) / Math.sqrt(u), z / xi) >= focus * (1 - SURFACE_THICKNESS);
}

function withCoefficients(order: Order): StoredOrder {
  const { m, exterior, interior, blocks } = order;
  const outside = blocks.map(({ parity }) => exterior.run.legendreMatrix(parity));
  const inside = interior ? blocks.map(({ parity }) => interior.run.legendreMatrix(parity)) : [];
  const width = Math.max(...[...outside, ...inside].map(({ columns }) => columns));
  return { ...order, basis: legendreBasis({ m, nMax: m + 2 * width - 1 }), coefficients: { outside, inside } };
}

/** R3(ξ)/R3(ξ₀), indexed by n − m. */
function outgoingFactors(problem: Problem, { exterior }: Order, distance: number): Complex[] {
  const { r3 } = exterior.run.radialScaled(radialArgument(problem, distance));
  return r3.map((value, i) => unscale(divideScaled(value, exterior.surface[i & 1][i >> 1].r3)));
}

/** The interior R1(ξ), scaled as it is on the surface, indexed by n − m. */
function regularFactors(problem: Problem, { interior }: Order, distance: number): Complex[] {
  if (interior === undefined) return [];
  const { r1 } = interior.run.radialFirstKindScaled(radialArgument(problem, distance));
  return r1.map(({ mantissa, exponent }, i) =>
    unscaleComplex(mantissa, exponent - interior.surface[i & 1][i >> 1].exponent),
  );
}
