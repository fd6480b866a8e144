// How one particle answers a field, in its own frame.
//
// The unknowns are the coefficients of the field that excites it, each over the size of its outgoing wave on the
// particle. That is about √|T|, and balances the equations.

import { complex, lazy, modulus, unscaleComplex } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, matrixProduct, transpose } from '@prolate/linalg';
import { apply } from '../matrix/columns';
import { operatorOf, type TMatrix } from '../matrix/t-matrix';
import { mediumWavenumber } from '../particle/light';
import { besselCutoff } from '../solver/truncation';
import { BasisChange } from '../spheroidal/conversion';
import { type Projector, projectorOn } from '../spheroidal/projector';
import { axesOf } from '../spheroidal/t-matrix';
import { type Axes, SpheroidalWaves } from '../spheroidal/waves';
import { degreeOf, wavesUpTo } from '../waves/numbering';
import { besselRun } from '../waves/radial';
import { type AnyTMatrix, lastOrderFor } from './species';

/** For a neighbour that is too close for spherical waves. */
export interface CloseResponse {
  readonly family: SpheroidalWaves;
  readonly outgoingWaves: readonly number[];
  /** Takes the unknowns to the coefficients of those waves. */
  readonly outgoing: ComplexMatrix;
  /** It gives the exciting coefficients, which are still to be multiplied by the weights. */
  readonly projector: Projector;
}

export interface Response {
  /** One for each unknown. */
  readonly weights: Float64Array;
  /** Of the spherical waves that it takes and gives. */
  readonly sphericalDegree: number;
  /** From the regular spherical coefficients of a field to the unknowns. */
  receive(coefficients: Float64Array): Float64Array;
  /** From the unknowns to outgoing spherical coefficients. */
  radiate(unknowns: Float64Array): Float64Array;
  close(): CloseResponse;
}

/** Spheroidal waves pass through spherical ones up to this share of the far field. */
const FAINT = 1e-9;

export function times(matrix: ComplexMatrix, vector: Float64Array): Float64Array {
  const { rows, columns, data } = matrix;
  const result = new Float64Array(2 * rows);
  for (let row = 0, at = 0; row < rows; row++) {
    let re = 0;
    let im = 0;
    for (let from = 0; from < 2 * columns; from += 2, at += 2) {
      re += data[at] * vector[from] - data[at + 1] * vector[from + 1];
      im += data[at] * vector[from + 1] + data[at + 1] * vector[from];
    }
    result[2 * row] = re;
    result[2 * row + 1] = im;
  }
  return result;
}

export function responseOf(t: AnyTMatrix, degree: number): Response {
  const x = mediumWavenumber(t) * t.radius;
  const axes: Axes = t.basis === 'spheroidal' ? axesOf(t.surface, t) : { polar: x, equatorial: x };
  const [outgoingDegree, lastOrder] = [t.basis === 'spheroidal' ? t.degree : degree, lastOrderFor(axes, degree)];
  const [waves, outgoingWaves] = [degree, outgoingDegree].map((last) => wavesUpTo(last, lastOrder));
  const sizes = besselRun('outgoing', degree, complex((axes.polar + axes.equatorial) / 2)).map(
    ({ mantissa, exponent }) => modulus(unscaleComplex(mantissa, exponent)),
  );
  const weights = Float64Array.from(waves, (wave) => 1 / sizes[degreeOf(wave)]);
  const weighted = (coefficients: Float64Array): Float64Array =>
    coefficients.map((part, at) => part * weights[at >> 1]);
  const operator = operatorOf(t as TMatrix);

  const close = lazy((): CloseResponse => {
    const columns = complexMatrix(waves.length, outgoingWaves.length);
    const column = new Float64Array(2 * operator.count);
    waves.forEach((wave, j) => {
      operator.addColumn(wave, 1 / weights[j], 0, column.fill(0));
      for (const [i, row] of outgoingWaves.entries())
        columns.data.set(column.subarray(2 * row, 2 * row + 2), 2 * (j * outgoingWaves.length + i));
    });
    const projector = projectorOn(axes, new SpheroidalWaves(axes, degree, lastOrder), 'regular', waves);
    return {
      family: new SpheroidalWaves(axes, outgoingDegree, lastOrder),
      outgoingWaves,
      outgoing: transpose(columns),
      projector,
    };
  });
  if (t.basis === 'spherical') {
    const radiate = (unknowns: Float64Array): Float64Array =>
      apply(
        operator,
        unknowns.map((part, at) => part / weights[at >> 1]),
      ).subarray(0, unknowns.length);
    return { weights, sphericalDegree: degree, receive: weighted, radiate, close };
  }

  const sphericalDegree = Math.max(degree, Math.min(degree + 6, besselCutoff(x, FAINT)));
  const spherical = wavesUpTo(sphericalDegree);
  const change = new BasisChange(close().family, sphericalDegree);
  const [inward, outward] = [
    change.toSpheroidal(waves, spherical),
    matrixProduct(change.toSpherical(spherical, outgoingWaves), close().outgoing),
  ];
  return {
    weights,
    sphericalDegree,
    receive: (coefficients) => weighted(times(inward, coefficients)),
    radiate: (unknowns) => times(outward, unknowns),
    close,
  };
}
