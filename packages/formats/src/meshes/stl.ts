// STL, as text or binary. The stored normals are often zero or stale, so the order of the corners decides the outside.

import { checkLimit, describeValue, FormatError, type Point } from '@prolate/core';
import { FORMAT_LIMITS } from '../limits';
import { checkBytes, faultAt, viewOf } from '../reading';
import { type DecodeOptions, latin1, readText } from '../text/decode';
import { realAt } from '../text/numbers';
import { MeshBuilder, type MeshFile } from './builder';

const [HEADER_BYTES, TRIANGLE_BYTES] = [84, 50];

/** The keywords that may follow each one. */
const FOLLOWERS: Readonly<Record<string, readonly string[]>> = {
  solid: ['facet', 'endsolid'],
  facet: ['outer'],
  outer: ['vertex'],
  vertex: ['vertex', 'endloop'],
  endloop: ['endfacet'],
  endfacet: ['facet', 'endsolid'],
  endsolid: ['solid'],
};

function readBinary(view: DataView, count: number): MeshFile {
  checkLimit('the number of triangles', count, FORMAT_LIMITS.maxTriangles);
  const builder = new MeshBuilder();
  for (let i = 0; i < count; i++) {
    const at = (place: number): number => view.getFloat32(HEADER_BYTES + i * TRIANGLE_BYTES + 4 * place, true);
    const corners = [3, 6, 9].map((first): Point => [at(first), at(first + 1), at(first + 2)]);
    if (!corners.flat().every(Number.isFinite))
      throw new FormatError(`triangle ${i + 1} has a coordinate that is not finite`);
    builder.add(corners);
  }
  return builder.finish([]);
}

function readLines(lines: readonly string[], notes: string[]): MeshFile {
  const builder = new MeshBuilder();
  let [last, corners]: [string, Point[]] = ['endsolid', []];
  lines.forEach((text, i) => {
    const [keyword, ...rest] = text.trim().toLowerCase().split(/\s+/);
    if (keyword === '') return;
    if (!FOLLOWERS[last].includes(keyword))
      throw faultAt(i + 1, undefined, `${FOLLOWERS[last].join(' or ')} belongs here, not ${describeValue(keyword)}`);
    last = keyword;
    if (keyword === 'vertex') {
      if (rest.length !== 3) throw faultAt(i + 1, undefined, `a vertex has 3 coordinates, and this has ${rest.length}`);
      corners.push([realAt(rest[0], i + 1), realAt(rest[1], i + 1), realAt(rest[2], i + 1)]);
    } else if (keyword === 'endloop') {
      if (corners.length !== 3)
        throw faultAt(i + 1, undefined, `a facet has 3 vertices, and this has ${corners.length}`);
      builder.add(corners);
      corners = [];
    }
  });
  if (last !== 'endsolid') throw faultAt(lines.length, undefined, 'the file ends before endsolid');
  return builder.finish(notes);
}

export function readStl(bytes: Uint8Array, options?: DecodeOptions): MeshFile {
  const { length } = checkBytes(bytes, FORMAT_LIMITS.maxTextBytes);
  const declared = length < HEADER_BYTES ? undefined : viewOf(bytes).getUint32(HEADER_BYTES - 4, true);
  const present = (length - HEADER_BYTES) / TRIANGLE_BYTES;
  // The header of a binary file may start with "solid" too, so the size decides.
  if (declared === present) return readBinary(viewOf(bytes), declared);
  if (
    declared !== undefined &&
    !/solid.*(facet|endsolid)/is.test(latin1(bytes.subarray(0, 2000)).replaceAll('\0', ''))
  ) {
    throw new FormatError(
      `the file is not STL text, and as binary STL it declares ${declared} triangles but holds ${present}`,
    );
  }
  const { text, notes } = readText(bytes, options);
  return readLines(text.split('\n'), notes);
}
