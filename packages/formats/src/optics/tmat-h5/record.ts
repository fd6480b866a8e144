// What the community's format has no place for. It is JSON in one data set, which other programs pass over.

import { describeValue, FormatError } from '@prolate/core';
import type { DenseOptions, TMatrix } from '@prolate/tmatrix';

export const RECORD_PATH = 'computation/method_parameters/prolate';
const FORMAT_VERSION = 1;

export type MatrixRecord = Pick<
  DenseOptions,
  'method' | 'error' | 'radius' | 'isLossless' | 'symmetry' | 'particle'
> & { readonly degree: number };

/** JSON has no infinity, so null stands for it. */
export function encodeRecords(matrices: readonly TMatrix[]): string {
  const records = matrices.map(({ degree, method, error, radius, isLossless, symmetry, particle }) => ({
    degree,
    method,
    error,
    radius,
    isLossless,
    symmetry,
    particle,
  }));
  return JSON.stringify({ formatVersion: FORMAT_VERSION, matrices: records });
}

export function decodeRecords(text: string, count: number): MatrixRecord[] {
  const { formatVersion, matrices } = JSON.parse(text, (_, value) => value ?? Infinity);
  if (formatVersion !== FORMAT_VERSION) {
    throw new FormatError(
      `the file is in version ${describeValue(formatVersion)} of Prolate's format, and this release reads version ${FORMAT_VERSION}`,
    );
  }
  if (matrices?.length !== count)
    throw new FormatError(`/${RECORD_PATH} does not describe the ${count} matrices of the file`);
  return matrices;
}
