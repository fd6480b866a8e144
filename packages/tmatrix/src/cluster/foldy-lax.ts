// The Foldy-Lax equations (Huang and others 2020): each particle is excited by the incident field and by the fields of
// all others, e_j = a_j + Σ H_jl·T_l·e_l. They are solved directly when small, and otherwise by GMRES.

import { ConvergenceError, checkLimit, lazy, type Point } from '@prolate/core';
import { frameOf, type Orientation } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix, factorLu, gmres, transpose } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import { type Light, mediumWavenumber } from '../particle/light';
import { waveCount } from '../waves/numbering';
import { rotated } from '../waves/rotation';
import { closeCoupling } from './close-coupling';
import { type Placed, separation } from './envelope';
import { type Response, responseOf, times } from './response';
import type { AnyTMatrix } from './species';
import { Translations } from './translations';

export interface SolvedParticle {
  readonly position: Point;
  readonly orientation: Required<Orientation>;
  /** In the particle's own frame. Copies of one particle share it. */
  readonly tMatrix: AnyTMatrix;
  /** Of the waves that excite it. */
  readonly degree: number;
}

interface Member extends Placed {
  readonly response: Response;
  /** Absent where a turn changes nothing. */
  readonly orientation: Required<Orientation> | undefined;
  /** Of its spherical waves. */
  readonly degree: number;
  /** Its part of a vector of unknowns, in doubles. */
  readonly from: number;
  readonly to: number;
}

/** Up to this many unknowns a direct solve is as quick as a few by GMRES. */
const DIRECT_UNKNOWNS = 600;
/** Within this many times the sum of their radii, spherical waves converge slowly between slender particles. */
const CLOSE_RANGE = 1.5;
/** The doubles in the vectors that are worked on together. */
const BATCH_DOUBLES = 4e6;

export class FoldyLax {
  readonly members: readonly Member[];
  /** Between the particles. Vectors of spherical coefficients have its layout, in the frame of the cluster. */
  readonly translations: Translations;
  readonly unknowns: number;
  private readonly residual: number;
  /** By receiver·count + sender. */
  private readonly couplings = new Map<number, ComplexMatrix>();

  constructor(particles: readonly SolvedParticle[], light: Light, residual: number) {
    const k = mediumWavenumber(light);
    const responses = new Map<AnyTMatrix, Response>();
    let next = 0;
    this.members = particles.map(({ position: [x, y, z], orientation, tMatrix, degree }): Member => {
      const response = responses.get(tMatrix) ?? responseOf(tMatrix, degree);
      responses.set(tMatrix, response);
      const isTurned = tMatrix.elements.type !== 'diagonal' && Object.values(orientation).some((angle) => angle !== 0);
      const from = next;
      next += 2 * response.weights.length;
      return {
        position: [k * x, k * y, k * z],
        frame: frameOf(isTurned ? orientation : { alpha: 0, beta: 0 }),
        orientation: isTurned ? orientation : undefined,
        response,
        degree: response.sphericalDegree,
        from,
        to: next,
      };
    });
    this.unknowns = next / 2;
    this.residual = residual;
    this.translations = new Translations(this.members);

    const { members } = this;
    const pairs = closePairs(
      members,
      particles.map(({ tMatrix }) => ({ radius: k * tMatrix.radius, isSpheroidal: tMatrix.basis === 'spheroidal' })),
    );
    const sizeOf = (i: number): number => members[i].response.weights.length;
    checkLimit(
      'the entries that couple close particles',
      pairs.reduce((sum, [i, j]) => sum + 2 * sizeOf(i) * sizeOf(j), 0),
      TMATRIX_LIMITS.maxCloseEntries,
    );
    for (const [i, j] of pairs.flatMap((pair) => [pair, [pair[1], pair[0]]]))
      this.couplings.set(i * members.length + j, closeCoupling(members[i], members[j]));
  }

  /** The scattered coefficients for some incident ones. With many to come, a direct solve pays for larger systems. */
  scatter(incidents: readonly Float64Array[], isOneOfMany = false): Float64Array[] {
    const sides = this.receive(incidents);
    const canBeDirect = this.unknowns <= TMATRIX_LIMITS.maxDirectUnknowns;
    if (this.unknowns <= DIRECT_UNKNOWNS || (isOneOfMany && canBeDirect))
      return this.radiate(this.solveDirectly(sides));
    try {
      return this.radiate(this.iterate(sides));
    } catch (error) {
      if (!(error instanceof ConvergenceError)) throw error;
      if (canBeDirect) return this.radiate(this.solveDirectly(sides));
      throw new ConvergenceError(`the equations of the cluster were not solved: ${error.message}`);
    }
  }

  /** Splits a count of vectors into runs that fit in memory. */
  batches(count: number, doubles = this.members.length * this.translations.stride): number[][] {
    const size = Math.max(2, Math.min(64, Math.floor(BATCH_DOUBLES / doubles)));
    return Array.from({ length: Math.ceil(count / size) }, (_, i) =>
      Array.from({ length: Math.min(size, count - i * size) }, (_, j) => i * size + j),
    );
  }

  iterate(sides: readonly Float64Array[]): Float64Array[] {
    const tagged = (data: Float64Array) => ({ type: 'complex', data }) as const;
    const { solutions } = gmres({
      apply: (vectors) => this.apply(vectors.map(({ data }) => data)).map(tagged),
      rightSides: sides.map(tagged),
      tolerance: this.residual,
    });
    return solutions.map(({ data }) => data);
  }

  solveDirectly(sides: readonly Float64Array[]): Float64Array[] {
    const length = 2 * this.unknowns;
    const columns = complexMatrix(sides.length, this.unknowns);
    for (const [i, side] of sides.entries()) columns.data.set(side, i * length);
    const { data } = transpose(this.factors().solve(transpose(columns)));
    return sides.map((_, i) => data.subarray(i * length, (i + 1) * length));
  }

  private readonly factors = lazy(() => {
    const length = 2 * this.unknowns;
    const columns = complexMatrix(this.unknowns, this.unknowns);
    for (const batch of this.batches(this.unknowns)) {
      const units = batch.map((j) => new Float64Array(length).fill(1, 2 * j, 2 * j + 1));
      for (const [i, column] of this.apply(units).entries()) columns.data.set(column, batch[i] * length);
    }
    return factorLu(transpose(columns));
  });

  private apply(vectors: readonly Float64Array[]): Float64Array[] {
    const { members, couplings } = this;
    const isFar = (i: number, j: number): boolean => couplings.size === 0 || !couplings.has(i * members.length + j);
    const received = this.receive(this.translations.apply('outgoing', this.radiate(vectors), isFar));
    for (const [key, coupling] of couplings) {
      const [receiver, sender] = [members[Math.floor(key / members.length)], members[key % members.length]];
      vectors.forEach((vector, v) => {
        for (const [at, part] of times(coupling, vector.subarray(sender.from, sender.to)).entries())
          received[v][receiver.from + at] += part;
      });
    }
    return received.map((vector, v) => vector.map((part, at) => vectors[v][at] - part));
  }

  receive(fields: readonly Float64Array[]): Float64Array[] {
    const { stride } = this.translations;
    const results = fields.map(() => new Float64Array(2 * this.unknowns));
    this.members.forEach(({ response, orientation, degree, from }, i) => {
      const own = fields.map((field) => field.subarray(i * stride, i * stride + 2 * waveCount(degree)));
      const turned = orientation
        ? rotated(own, { alpha: -orientation.gamma, beta: -orientation.beta, gamma: -orientation.alpha })
        : own;
      for (const [v, field] of turned.entries()) results[v].set(response.receive(field), from);
    });
    return results;
  }

  private radiate(vectors: readonly Float64Array[]): Float64Array[] {
    const { stride } = this.translations;
    const results = vectors.map(() => new Float64Array(this.members.length * stride));
    this.members.forEach(({ response, orientation, from, to }, i) => {
      const active = [...vectors.keys()].filter((v) => vectors[v].subarray(from, to).some((part) => part !== 0));
      const own = active.map((v) => response.radiate(vectors[v].subarray(from, to)));
      for (const [a, field] of (orientation && own.length > 0 ? rotated(own, orientation) : own).entries())
        results[active[a]].set(field, i * stride);
    });
    return results;
  }
}

/** The pairs i < j that are coupled through spheroidal waves. */
export function closePairs(
  places: readonly Placed[],
  particles: readonly { readonly radius: number; readonly isSpheroidal: boolean }[],
): [number, number][] {
  const pairs: [number, number][] = [];
  particles.forEach((second, j) => {
    for (let i = 0; i < j; i++) {
      const first = particles[i];
      if (
        (first.isSpheroidal || second.isSpheroidal) &&
        Math.hypot(...separation(places[i], places[j])) < CLOSE_RANGE * (first.radius + second.radius)
      )
        pairs.push([i, j]);
    }
  });
  return pairs;
}
