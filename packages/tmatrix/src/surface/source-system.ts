// One order m of the null-field method with discrete sources: T = −B·A⁻¹·A₀ (Doicu and Wriedt 1999, eq. 9).
//
// A pairs the outgoing sources with the interior ones, A₀ pairs them with the regular spherical waves of the medium,
// and B pairs those waves with the interior sources.

import { type Complex, complex, type Point } from '@prolate/core';
import { type SurfaceElement, surfaceQuadrature } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { type Block, classesOfResidue } from '../matrix/blocks';
import { orBreakdown, solve, solveFromRight } from '../matrix/dense';
import type { Request } from '../solver/request';
import { degreeOf } from '../waves/numbering';
import type { WaveKind } from '../waves/radial';
import { newTraces, type Traces, tangentsOf, trialIndex, trialSide } from './pairing';
import { type Source, sourceWaves } from './sources';

type Particle = Pick<Request, 'body' | 'index'>;

const MEDIUM = /* @__PURE__ */ complex(1);

const MAX_EXTRA_NODES = 500;

/**
 * Nodes on the whole meridian, for this many waves. The sources of a slender or flat body lie close under its
 * surface, and each digit then costs nodes in proportion to the aspect ratio.
 */
export function meridianNodes({ body }: Particle, count: number, digits: number): SurfaceElement[] {
  const patches = body.irreduciblePatches();
  const aspect = body.extent.circumscribed / body.extent.inscribed;
  const perPatch = (count + 8) / Math.max(2, patches.length) + 0.6 * (aspect - 1) * (digits + 1);
  const listed = surfaceQuadrature(patches, {
    nodesPerRadian: 0.3 * count,
    extraNodes: Math.min(MAX_EXTRA_NODES, Math.ceil(perPatch)),
  });
  if (!body.symmetry.equatorialMirror) return listed;
  const below = ([x, y, z]: Point): Point => [x, y, -z];
  return [...listed, ...listed.map(({ point, normal }) => ({ point: below(point), normal: below(normal) }))];
}

/** The rows are N and M of the first wave, then of the second, and so on. */
export function sourceTraces(
  sources: readonly Source[],
  m: number,
  kind: WaveKind,
  index: Complex,
  nodes: readonly SurfaceElement[],
  isTest: boolean,
): Traces {
  const traces = newTraces(2 * sources.reduce((sum, { degrees }) => sum + degrees, 0), nodes.length);
  const { data, columns } = traces;
  nodes.forEach((node, place) => {
    const [rho, , z] = node.point;
    const tangents = tangentsOf(node);
    let at = 8 * place;
    for (const source of sources) {
      for (const { electric, magnetic } of sourceWaves(source, m, kind, index, rho, z, isTest)) {
        for (let i = 0; i < 4; i++) {
          const [alongRho, alongPhi, alongZ] = i < 2 ? electric : magnetic;
          const tangent = tangents[i & 1];
          const exchanged = at + 2 * columns + 2 * (i ^ 2);
          data[at + 2 * i] = data[exchanged] =
            alongRho.re * tangent[0] + alongPhi.re * tangent[1] + alongZ.re * tangent[2];
          data[at + 2 * i + 1] = data[exchanged + 1] =
            alongRho.im * tangent[0] + alongPhi.im * tangent[1] + alongZ.im * tangent[2];
        }
        at += 4 * columns;
      }
    }
  });
  return traces;
}

/** Scales each row to a largest entry of 1, and returns the factors. */
function equilibrate({ rows, columns, data }: Traces): number[] {
  return Array.from({ length: rows }, (_, i) => {
    const row = data.subarray(2 * i * columns, 2 * (i + 1) * columns);
    let largest = 0;
    for (let at = 0; at < row.length; at++) largest = Math.max(largest, Math.abs(row[at]));
    for (let at = 0; at < row.length; at++) row[at] /= largest;
    return 1 / largest;
  });
}

export class SourceSystem {
  private readonly particle: Particle;
  private readonly m: number;
  readonly degree: number;
  readonly sources: readonly Source[];
  private readonly scales: number[];
  private readonly outgoing: Traces;
  private readonly interiorSide: ComplexMatrix;
  private readonly hostTraces: (isTest: boolean) => Traces;

  constructor(
    particle: Particle,
    m: number,
    degree: number,
    sources: readonly Source[],
    nodes: readonly SurfaceElement[],
  ) {
    const index = trialIndex(particle.index, particle.body.extent.circumscribed);
    const interior = sourceTraces(sources, m, 'regular', index, nodes, false);
    const host = [{ z: complex(0), degrees: degree - Math.max(1, m) + 1 }];
    this.particle = particle;
    this.m = m;
    this.degree = degree;
    this.sources = sources;
    this.scales = equilibrate(interior);
    this.outgoing = sourceTraces(sources, m, 'outgoing', MEDIUM, nodes, true);
    equilibrate(this.outgoing);
    this.interiorSide = trialSide(interior, index, particle.index === 'perfect-conductor');
    this.hostTraces = (isTest) => sourceTraces(host, m, 'regular', MEDIUM, nodes, isTest);
  }

  /** A and A₀. */
  private pairings(): [ComplexMatrix, ComplexMatrix] {
    const { outgoing } = this;
    return [
      matrixProduct(outgoing, this.interiorSide),
      matrixProduct(outgoing, trialSide(this.hostTraces(false), MEDIUM)),
    ];
  }

  transition(): Block[] {
    const lowest = Math.max(1, this.m);
    const size = 2 * (this.degree - lowest + 1);
    const { data } = orBreakdown(size, () => {
      const [a, a0] = this.pairings();
      return matrixProduct(solveFromRight(matrixProduct(this.hostTraces(true), this.interiorSide), a), a0);
    });
    return classesOfResidue(this.particle.body.symmetry, this.degree, this.m).map(({ waves, pairing }) => {
      const places = waves.map((wave) => 2 * (degreeOf(wave) - lowest) + (wave & 1));
      const matrix = complexMatrix(waves.length, waves.length);
      let to = 0;
      for (const row of places) {
        for (const column of places) {
          matrix.data[to++] = -data[2 * (row * size + column)];
          matrix.data[to++] = -data[2 * (row * size + column) + 1];
        }
      }
      return { waves, pairing, matrix };
    });
  }

  /** The amplitudes of the interior sources, for each column of incident coefficients of this order. */
  amplitudes(incident: ComplexMatrix): Float64Array {
    const [a, a0] = this.pairings();
    const { data, columns } = solve(a, matrixProduct(a0, incident));
    return data.map((part, at) => part * this.scales[Math.floor(at / (2 * columns))]);
  }
}
