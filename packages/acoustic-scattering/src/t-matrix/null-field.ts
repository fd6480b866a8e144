// The null-field method (Waterman 1969, equations 12 to 20), in space and in the plane. With ψ the outgoing waves, u the
// regular ones of the interior and g the density ratio,
//
//   Q_nn′ = ∮ (∂ψ_n/∂ν·u_n′ − ψ_n·∂u_n′/∂ν/g),   T = −RgQ·Q⁻¹,
//
// where RgQ has the regular waves in place of ψ. A rigid body keeps the first term, and a soft one the second. An
// element with n above n′ loses digits like the aspect ratio to the power n − n′. On a rigid or soft ellipse or ellipsoid
// Q is symmetric, so those are taken from across the diagonal (his equations 44 and 52).

import { complex, scale, unscaleComplex } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, factorLu, matrixProduct } from '@prolate/linalg';
import { type Homogeneous, interiorWavenumber } from '../material';
import { entryAt, setEntry } from '../matrices';
import type { Wave, WaveBlock } from './blocks';
import { exponentsAt, type Family, familyOf, type RadialRun, type SurfaceNode } from './surface-waves';

export interface NullFieldProblem {
  readonly run: RadialRun;
  readonly material: Homogeneous;
  readonly inscribed: number;
  readonly circumscribed: number;
  readonly isQuadric: boolean;
}

/** Nodes are taken this many at a time, so that memory does not grow with their number. */
const CHUNK = 128;

/** Q and RgQ of each class, transposed. */
function integrate(
  material: Homogeneous,
  families: readonly Family[],
  classes: readonly Wave[][],
  count: number,
  nodeAt: (i: number) => SurfaceNode,
): ComplexMatrix[][] {
  const terms = material.type === 'fluid' ? [0, 1] : [material.type === 'rigid' ? 0 : 1];
  const weights = [1, material.type === 'fluid' ? -1 / material.densityRatio : -1];
  const sums = classes.map(({ length }) => [0, 1].map(() => complexMatrix(length, length)));
  for (let first = 0; first < count; first += CHUNK) {
    const nodes = Array.from({ length: Math.min(CHUNK, count - first) }, (_, i) => nodeAt(first + i));
    const [inner, ...tests] = families.map((family) => nodes.map(family.at));
    classes.forEach((waves, c) => {
      const left = complexMatrix(waves.length, terms.length * nodes.length);
      const right = tests.map(() => complexMatrix(left.columns, waves.length));
      nodes.forEach((_, i) => {
        waves.forEach((wave, w) => {
          const [own, outgoing, regular] = [inner[i](wave), tests[0][i](wave), tests[1][i](wave)];
          terms.forEach((term, k) => {
            setEntry(left, w, i * terms.length + k, scale(own[term], weights[term]));
            setEntry(right[0], i * terms.length + k, w, outgoing[1 - term]);
            setEntry(right[1], i * terms.length + k, w, regular[1 - term]);
          });
        });
      });
      sums[c].forEach(({ data }, kind) => {
        const part = matrixProduct(left, right[kind]).data;
        for (let at = 0; at < data.length; at++) data[at] += part[at];
      });
    });
  }
  return sums;
}

/** @throws InputError if the waves overflow on the surface, or Q is singular. */
export function nullFieldBlocks(
  problem: NullFieldProblem,
  degree: number,
  classes: readonly Wave[][],
  count: number,
  nodeAt: (i: number) => SurfaceNode,
): WaveBlock[] {
  const { run, material, inscribed, circumscribed, isQuadric } = problem;
  const index = material.type === 'fluid' ? interiorWavenumber(material, 1) : complex(1);
  const middle = Math.sqrt(inscribed * circumscribed);
  const [e, f] = [
    exponentsAt(run, true, degree, complex(middle)),
    exponentsAt(run, false, degree, scale(index, circumscribed)),
  ];
  const families = [
    familyOf(run, false, index, f),
    familyOf(run, true, complex(1), e),
    familyOf(
      run,
      false,
      complex(1),
      e.map((own) => -own),
    ),
  ];

  return integrate(material, families, classes, count, nodeAt).map(([q, regular], c) => {
    const waves = classes[c];
    const eachPair = (visit: (i: number, j: number, n: number, other: number) => void): void => {
      for (const [i, { n }] of waves.entries()) for (const [j, other] of waves.entries()) visit(i, j, n, other.n);
    };
    if (isQuadric && material.type !== 'fluid') {
      eachPair(
        (i, j, n, other) =>
          other > n && setEntry(q, i, j, unscaleComplex(entryAt(q, j, i), e[n] - f[n] - e[other] + f[other])),
      );
    }
    const [solved, matrix] = [factorLu(q).solve(regular), complexMatrix(waves.length, waves.length)];
    eachPair((i, j, n, other) =>
      setEntry(matrix, i, j, unscaleComplex(scale(entryAt(solved, j, i), -1), -e[n] - e[other])),
    );
    return { waves, matrix };
  });
}
