// A T-matrix element by element, whole, and turned.

import { type Complex, checkChoice, checkInteger, checkLimit, checkOptions } from '@prolate/core';
import { checkOrientation, type Orientation } from '@prolate/geometry';
import { adjoint, type ComplexMatrix, complexMatrix, transpose } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import { NO_SYMMETRY } from '../particle/particle';
import { degreeOf, isMagnetic, orderOf, waveCount, waveIndex } from '../waves/numbering';
import { rotated } from '../waves/rotation';
import { checkTMatrix } from './check';
import { operatorOf, type TMatrix } from './t-matrix';

/** A vector spherical wave: M is 'magnetic', and N 'electric'. */
export interface Wave {
  readonly n: number;
  readonly m: number;
  readonly kind: 'electric' | 'magnetic';
}

/** The wave of each row and column of `denseTMatrix`. */
export function denseWaves(degree: number): Wave[] {
  const count = waveCount(checkLimit('degree', checkInteger('degree', degree, 1), TMATRIX_LIMITS.maxDenseDegree));
  return Array.from({ length: count }, (_, wave) => ({
    n: degreeOf(wave),
    m: orderOf(wave),
    kind: isMagnetic(wave) ? 'magnetic' : 'electric',
  }));
}

function checkWave(name: string, wave: Wave, degree: number): number {
  const { n, m, kind } = checkOptions(name, wave, ['n', 'm', 'kind']);
  checkInteger(`${name}.m`, m, -checkInteger(`${name}.n`, n, 1, degree), n);
  return waveIndex(n, m, checkChoice(`${name}.kind`, kind, ['electric', 'magnetic']) === 'magnetic');
}

/** The coefficient of one scattered wave when one incident wave has the coefficient 1. */
export function tMatrixElement(t: TMatrix, scattered: Wave, incident: Wave): Complex {
  const { degree, elements } = checkTMatrix('t', t);
  const [row, column] = [checkWave('scattered', scattered, degree), checkWave('incident', incident, degree)];
  if (elements.type === 'diagonal') {
    const { data } = elements[incident.kind];
    return row === column ? { re: data[2 * incident.n - 2], im: data[2 * incident.n - 1] } : { re: 0, im: 0 };
  }
  const values = new Float64Array(2 * waveCount(degree));
  operatorOf(t).addColumn(column, 1, 0, values);
  return { re: values[2 * row], im: values[2 * row + 1] };
}

/**
 * The whole matrix up to a degree, with rows for the scattered waves. The wave n, m has the index
 * 2(n(n+1) + m − 1), plus 1 if it is magnetic, as in the .tmat.h5 format.
 */
export function denseTMatrix(t: TMatrix, degree: number = checkTMatrix('t', t).degree): ComplexMatrix {
  checkLimit('degree', checkInteger('degree', degree, 1, checkTMatrix('t', t).degree), TMATRIX_LIMITS.maxDenseDegree);
  const size = waveCount(degree);
  const operator = operatorOf(t);
  const columns = complexMatrix(size, size);
  const values = new Float64Array(2 * operator.count);
  for (let wave = 0; wave < size; wave++) {
    operator.addColumn(wave, 1, 0, values.fill(0, 0, 2 * size));
    columns.data.set(values.subarray(0, 2 * size), 2 * wave * size);
  }
  return transpose(columns);
}

/** D·A, for the matrix D that rotates coefficients. */
function rotateColumns(matrix: ComplexMatrix, orientation: Required<Orientation>): ComplexMatrix {
  const { rows: size, data } = transpose(matrix);
  const columns = Array.from({ length: size }, (_, i) => data.subarray(2 * i * size, 2 * (i + 1) * size));
  for (const [i, column] of rotated(columns, orientation).entries()) columns[i].set(column);
  return transpose(complexMatrix(size, size, data));
}

/**
 * The T-matrix of the same particle after it has been given an orientation: D·T·D†. The result has no symmetry left,
 * so the `orientation` option of the observables is the cheaper way to turn a particle.
 */
export function rotateTMatrix(t: TMatrix, orientation: Orientation): TMatrix {
  const angles = checkOrientation('orientation', orientation);
  if (checkTMatrix('t', t).elements.type === 'diagonal') return t;
  const matrix = adjoint(rotateColumns(adjoint(rotateColumns(denseTMatrix(t), angles)), angles));
  const waves = Array.from({ length: matrix.rows }, (_, wave) => wave);
  const { particle: _, ...rest } = t;
  return { ...rest, symmetry: NO_SYMMETRY, elements: { type: 'blocks', blocks: [{ waves, pairing: 'none', matrix }] } };
}
