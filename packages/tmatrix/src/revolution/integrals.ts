// The matrices Q and P of a body of revolution, for several orders at once, and T = −P·Q⁻¹.
//
// integrands.ts has the formulas. Its vectors are formed once for each n and k, and then summed against the Legendre
// functions of every order.

import type { Complex } from '@prolate/core';
import type { Generatrix, Symmetry } from '@prolate/geometry';
import type { Words } from '../precision/kernels';
import { type Vector, Workspace } from '../precision/workspace';
import { Integrands, type Rows } from './integrands';
import { generatrixNodes, type Nodes, staticResidual } from './nodes';
import { OrderSystem } from './order-system';
import { legendreFunctions } from './wave-functions';

export interface Revolution {
  readonly generatrix: Generatrix;
  readonly symmetry: Symmetry;
  readonly index: Complex;
}

export interface Resolution {
  readonly degree: number;
  readonly nodeCount: number;
  readonly words: Words;
  /** Whether the negative powers that vanish on a spheroid are left out. */
  readonly isStable: boolean;
}

interface Order {
  readonly system: OrderSystem;
  readonly p: readonly Vector[];
  readonly t: readonly Vector[];
  readonly m: Vector;
  readonly mSquared: Vector;
}

export class Integrals {
  readonly resolution: Resolution;
  /** The error of the nodes on two integrals that are known. */
  readonly staticResidual: number;
  private readonly body: Revolution;
  private readonly space: Workspace;
  private readonly nodes: Nodes;
  private readonly integrands: Integrands;

  constructor(body: Revolution, resolution: Resolution) {
    const { degree, nodeCount, words, isStable } = resolution;
    const parts = body.index.im === 0 ? 1 : 2;
    this.body = body;
    this.resolution = resolution;
    // Room for the functions of each degree and the table of F⁺.
    this.space = new Workspace(
      words,
      degree * nodeCount * (30 + parts * (12 + (isStable ? degree / 4 : 0))) + 8 * parts * degree ** 2,
    );
    this.nodes = generatrixNodes(this.space, body.generatrix, nodeCount, body.symmetry.equatorialMirror, isStable);
    this.staticResidual = staticResidual(this.space, this.nodes);
    this.integrands = new Integrands(this.space, this.nodes, body.index, degree, isStable);
  }

  /** Integrates the given orders, which must rise, and lends their systems to `use`. */
  withSystems<Result>(orders: readonly number[], use: (systems: OrderSystem[]) => Result): Result {
    const { space, body } = this;
    const { degree } = this.resolution;
    const count = this.nodes.mu.length;
    const perPair = (body.index.im === 0 ? 4 : 8) * (body.symmetry.equatorialMirror ? 1 : 2);
    space.reserve(
      orders.reduce((sum, m) => sum + (degree - m + 2) * (perPair * (degree - m + 1) + 5 * count + 30), 40 * count),
    );
    return space.scope(() => {
      const all = orders.map((m): Order => {
        const { values, slopes } = legendreFunctions(space, this.nodes, m, degree);
        const system = new OrderSystem(space, body.symmetry, body.index.im !== 0, m, degree);
        return { system, p: values, t: slopes, m: space.constant(m), mSquared: space.constant(m * m) };
      });
      this.integrate(all, true);
      // For a real index P is the real part of Q.
      if (body.index.im !== 0) this.integrate(all, false);
      return use(all.map(({ system }) => system));
    });
  }

  private integrate(orders: readonly Order[], isOutgoing: boolean): void {
    const { space, integrands } = this;
    const { degree } = this.resolution;
    const hasMirror = this.body.symmetry.equatorialMirror;
    const count = this.nodes.mu.length;
    const newRow = (): Vector => space.zeros(count, true);
    const rows: Rows = [newRow(), newRow(), newRow()];
    const [zero, byNu, byKappa] = [newRow(), space.zeros(1), space.zeros(1)];
    const { heap, kernels } = space;
    const clearRows = (): void => void heap.fill(0, rows[0].realAt, zero.realAt);
    const addSums = (out: number, factor: Vector, a: Vector, b: Vector, magnetic: Vector, electric: Vector): void =>
      kernels.addDots(heap, out, factor.realAt, a.realAt, b.realAt, magnetic.realAt, electric.realAt, count);

    const addCrossed = (n: number, k: number, orderCount: number): void => {
      integrands.addCrossed(rows, n, k, isOutgoing);
      for (let i = orders[0].system.m === 0 ? 1 : 0; i < orderCount; i++) {
        const { system, p, m } = orders[i];
        addSums(system.placeOf(n, k, true, isOutgoing), m, p[n], p[k], rows[0], rows[1]);
      }
    };
    const addAlike = (n: number, k: number, orderCount: number): void => {
      const [nu, kappa] = [n * (n + 1), k * (k + 1)];
      integrands.addAlike(rows, n, k, isOutgoing);
      space.setRatio(byNu, nu, kappa - nu);
      space.setRatio(byKappa, -kappa, kappa - nu);
      for (let i = 0; i < orderCount; i++) {
        const { system, p, t } = orders[i];
        const out = system.placeOf(n, k, false, isOutgoing);
        addSums(out, byNu, p[n], t[k], rows[0], rows[1]);
        addSums(out, byKappa, t[n], p[k], rows[0], rows[2]);
      }
    };
    const addDiagonal = (n: number, orderCount: number): void => {
      integrands.addDiagonal(rows, n, isOutgoing);
      space.setRatio(byNu, n * (n + 1), 1);
      for (let i = 0; i < orderCount; i++) {
        const { system, p, t, mSquared } = orders[i];
        const out = system.placeOf(n, n, false, isOutgoing);
        addSums(out, mSquared, p[n], p[n], rows[0], rows[1]);
        addSums(out, space.one, t[n], t[n], rows[0], rows[1]);
        addSums(out, byNu, p[n], t[n], zero, rows[2]);
      }
    };

    const lowest = Math.max(1, orders[0].system.m);
    for (let k = lowest; k <= degree; k++) {
      for (let n = lowest, orderCount = 0; n <= degree; n++) {
        while (orderCount < orders.length && orders[orderCount].system.m <= Math.min(n, k)) orderCount++;
        const isOdd = ((n + k) & 1) === 1;
        if (isOdd || !hasMirror) {
          clearRows();
          addCrossed(n, k, orderCount);
        }
        if (!isOdd || !hasMirror) {
          clearRows();
          if (n === k) addDiagonal(n, orderCount);
          else addAlike(n, k, orderCount);
        }
      }
    }
  }
}
