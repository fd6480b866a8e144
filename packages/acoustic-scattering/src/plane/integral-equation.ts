// The T-matrix of a smooth contour from its surface field, which loses no digits however slender the body is. With S and
// K the single and double layers, and q the normal derivative outside,
//
//   u/2 − K·u + S·q = u_incident,   u/2 + K₁·u − g·S₁·q = 0.
//
// The logarithm in the kernels is integrated exactly against the trigonometric interpolant (Kress 1991). These equations
// fail where the interior of the contour resonates. The lowest null-field equations do not, so they are added.

import { add, type Complex, complex, modulus, multiply, scale, subtract } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, leastSquares, matrixProduct } from '@prolate/linalg';
import { type Homogeneous, interiorWavenumber } from '../material';
import { rowSize, setEntry } from '../matrices';
import type { WaveBlock } from '../t-matrix/blocks';
import { familyOf } from '../t-matrix/surface-waves';
import type { Curve, CurvePoint } from './contour';
import { greenAt, greenRemainder } from './green';
import { cylinderRun, nodeAt, planeWavesUpTo } from './waves';

const GUARD_WEIGHT = 1e-3;

/** The weights of ln(4·sin²((t − τ)/2)), less those that the trapezoidal rule gives it. They depend on |i − j| alone. */
function logarithmCorrections(count: number): Float64Array {
  const h = (2 * Math.PI) / count;
  return new Float64Array(count).map((_, gap) => {
    let sum = (gap & 1 ? -1 : 1) / count;
    for (let j = 1; 2 * j < count; j++) sum += Math.cos(j * gap * h) / j;
    return -2 * h * sum - (gap === 0 ? 0 : h * Math.log(4 * Math.sin((gap * h) / 2) ** 2));
  });
}

/** Calls `write` with each entry of S and of K. S acts on q times the speed. */
function layers(
  points: readonly CurvePoint[],
  k: Complex,
  write: (i: number, j: number, single: Complex, double: Complex) => void,
): void {
  const [h, corrections] = [(2 * Math.PI) / points.length, logarithmCorrections(points.length)];
  points.forEach(([place, velocity, acceleration], i) => {
    const speed = modulus(velocity);
    const bend = (velocity.im * acceleration.re - velocity.re * acceleration.im) / (4 * Math.PI * speed * speed);
    write(
      i,
      i,
      add(scale(greenRemainder(scale(k, speed)), h), complex(-corrections[0] / (4 * Math.PI))),
      complex(h * bend),
    );
    for (let j = 0; j < i; j++) {
      const gap = subtract(place, points[j][0]);
      const [single, slope] = greenAt(scale(k, modulus(gap))).map(({ whole, logarithmic }) =>
        add(scale(whole, h), scale(logarithmic, corrections[i - j] / 2)),
      );
      const doubleOf = ({ re, im }: Complex): Complex =>
        scale(multiply(k, slope), (im * gap.re - re * gap.im) / modulus(gap));
      write(i, j, single, doubleOf(points[j][1]));
      write(j, i, single, scale(doubleOf(velocity), -1));
    }
  });
}

export function byIntegralEquation(curve: Curve, material: Homogeneous, degree: number, count: number): WaveBlock[] {
  const points = curve.sample(count);
  const [nodes, waves] = [points.map(nodeAt), planeWavesUpTo(degree)];
  const guards = planeWavesUpTo(Math.min(degree, Math.ceil(curve.inscribed) + 2));
  // The columns of u and of q. An impenetrable body has only one of them.
  const [ofU, ofQ] = { rigid: [0, -1], 'pressure-release': [-1, 0], fluid: [0, count] }[material.type];
  const size = material.type === 'fluid' ? 2 * count : count;
  const put = (matrix: ComplexMatrix, row: number, j: number, u: Complex, q: Complex): void => {
    if (ofU >= 0) setEntry(matrix, row, ofU + j, u);
    if (ofQ >= 0) setEntry(matrix, row, ofQ + j, q);
  };
  const half = (i: number, j: number): Complex => complex(i === j ? 0.5 : 0);
  const [system, incident] = [size, waves.length].map((columns) => complexMatrix(size + guards.length, columns));
  layers(points, complex(1), (i, j, single, double) => put(system, i, j, subtract(half(i, j), double), single));
  if (material.type === 'fluid') {
    const g = material.densityRatio;
    layers(points, interiorWavenumber(material, 1), (i, j, single, double) =>
      put(system, count + i, j, scale(add(half(i, j), double), 1 / (1 + g)), scale(single, -g / (1 + g))),
    );
  }

  // (i/4)·∮ (u·∂Z/∂ν − Z·q) is the scattered coefficient for a regular wave Z, and minus the incident one for an outgoing one.
  const weight = complex(0, Math.PI / (2 * count));
  const project = (matrix: ComplexMatrix, row: number, j: number, [value, flux]: [Complex, Complex]): void =>
    put(matrix, row, j, multiply(weight, flux), scale(multiply(weight, value), -1));
  const [regular, outgoing] = [degree, guards[guards.length - 1].n].map((last, kind) =>
    familyOf(cylinderRun, kind === 1, complex(1), new Array(last + 1).fill(0)),
  );
  const projection = complexMatrix(waves.length, size);
  nodes.forEach((node, j) => {
    const [ofRegular, ofOutgoing] = [regular.at(node), outgoing.at(node)];
    waves.forEach((wave, w) => {
      const own = ofRegular(wave);
      setEntry(incident, j, w, own[0]);
      project(projection, w, j, own);
    });
    for (const [w, wave] of guards.entries()) project(system, size + w, j, ofOutgoing(wave));
  });
  // Next to the origin the outgoing waves are too sharp for the nodes, so those rows get only the weight that they need.
  guards.forEach((_, w) => {
    const factor = GUARD_WEIGHT / rowSize(system, size + w);
    const row = system.data.subarray(2 * (size + w) * size, 2 * (size + w + 1) * size);
    row.set(row.map((part) => part * factor));
    setEntry(incident, size + w, w, complex(-factor));
  });
  return [{ waves, matrix: matrixProduct(projection, leastSquares(system, incident)) }];
}
