// The strip (Waterman 1969, equations 59 to 67). His power series cancels at large ka, so its integral equation is solved
// by Galerkin's method instead. With x = a·cos t, a soft strip has the sources Σ c_j·cos(jt)·dt, and a rigid one the
// dipoles Σ c_j·sin(jt), which builds in their behaviour at the edges. The logarithm is integrated exactly:
//
//   ln|cos t − cos τ| = −ln 2 − 2·Σ cos(jt)·cos(jτ)/j.

import { add, complex, multiply, scale } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, factorLu, matrixProduct, transpose } from '@prolate/linalg';
import { besselRun } from '@prolate/special-functions';
import { entryAt, setEntry } from '../matrices';
import type { WaveBlock } from '../t-matrix/blocks';
import { greenAt, greenRemainder } from './green';
import { planeWavesUpTo } from './waves';

function realTable(rows: number, columns: number, entry: (i: number, j: number) => number): ComplexMatrix {
  const table = complexMatrix(rows, columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) table.data[2 * (i * columns + j)] = entry(i, j);
  return table;
}

/** ∫∫ f(t)·G·g(τ) dt dτ = fᵀ·matrix·g, for even functions at the midpoints. */
function greenMatrix(size: number, angles: readonly number[]): ComplexMatrix {
  const count = angles.length;
  const h = Math.PI / count;
  const series = Array.from({ length: 2 * count }, (_, gap) =>
    angles.reduce((sum, _t, j) => (j === 0 ? 0 : sum + Math.cos(j * gap * h) / j), 0),
  );
  const matrix = complexMatrix(count, count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j++) {
      const logarithm = -Math.LN2 - series[i - j] - series[i + j + 1];
      const distance = 2 * Math.sin((angles[i] + angles[j]) / 2) * Math.sin((angles[i] - angles[j]) / 2);
      const [{ whole, logarithmic }] =
        i === j
          ? [{ whole: greenRemainder(complex(size)), logarithmic: complex(-1 / (2 * Math.PI)) }]
          : greenAt(complex(size * distance));
      const entry = scale(add(whole, scale(logarithmic, logarithm - (i === j ? 0 : Math.log(distance)))), h * h);
      setEntry(matrix, i, j, entry);
      setEntry(matrix, j, i, entry);
    }
  }
  return matrix;
}

/** @param size ka. @param count of nodes, even. A soft strip scatters only the cosines, and a rigid one only the sines. */
export function stripBlocks(size: number, isRigid: boolean, degree: number, count: number): WaveBlock[] {
  const angles = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  const green = greenMatrix(size, angles);
  const tableOf = (f: (t: number, j: number) => number): ComplexMatrix =>
    realTable(count, count - 4, (i, j) => f(angles[i], j));
  const formOf = (table: ComplexMatrix): ComplexMatrix => matrixProduct(transpose(table), matrixProduct(green, table));
  const sources = tableOf((t, j) => (isRigid ? size * Math.sin(t) * Math.sin((j + 1) * t) : Math.cos(j * t)));
  const system = formOf(sources);
  if (isRigid) {
    // Maue's form, in which the derivatives of the hypersingular kernel have moved to the dipoles.
    const { data } = formOf(tableOf((t, j) => (j + 1) * Math.cos((j + 1) * t)));
    system.data.set(system.data.map((part, at) => part - data[at]));
  }

  const waves = planeWavesUpTo(degree).filter(({ isSine }) => isSine === isRigid);
  const runs = angles.map((t) => besselRun({ kind: 'J', nu: 0, count: degree + 1, z: size * Math.cos(t) }).values);
  const onStrip = realTable(count, waves.length, (i, w) => {
    const { n } = waves[w];
    return (
      (Math.PI / count) * (n === 0 ? 1 : Math.SQRT2) * runs[i][n] * (isRigid ? n / (size * Math.cos(angles[i])) : 1)
    );
  });
  const moments = matrixProduct(transpose(sources), onStrip);
  const matrix = matrixProduct(transpose(moments), factorLu(system).solve(moments));
  for (const i of waves.keys())
    for (const j of waves.keys()) setEntry(matrix, i, j, multiply(complex(0, -0.25), entryAt(matrix, i, j)));
  return [{ waves, matrix }];
}
