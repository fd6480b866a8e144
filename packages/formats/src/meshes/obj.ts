// Wavefront OBJ: its vertices and faces.

import { describeValue, type Point } from '@prolate/core';
import { cross, dot } from '@prolate/geometry';
import { faultAt } from '../reading';
import { type DecodeOptions, readText } from '../text/decode';
import { realAt } from '../text/numbers';
import { MeshBuilder, type MeshFile } from './builder';

/** Statements on looks and grouping, which leave the shape as it is. */
const COSMETIC = ['', 'vt', 'vn', 'vp', 'g', 'o', 's', 'mtllib', 'usemtl'];
const MAX_CORNERS = 256;

/** A fan of triangles from a corner that sees all the others, or nothing if there is none. */
function fanOf(corners: readonly Point[]): Point[][] | undefined {
  for (let apex = 0; apex < corners.length; apex++) {
    const [first, ...others] = [...corners.slice(apex), ...corners.slice(0, apex)];
    const fan = others.slice(1).map((corner, i) => [first, others[i], corner]);
    const from = ([x, y, z]: Point): Point => [x - first[0], y - first[1], z - first[2]];
    const normals = fan.map(([, b, c]) => cross(from(b), from(c)));
    if (corners.length === 3 || normals.every((normal) => dot(normal, normals[0]) > 0)) return fan;
  }
  return undefined;
}

export function readObj(bytes: Uint8Array, options?: DecodeOptions): MeshFile {
  const { text, notes } = readText(bytes, options);
  const builder = new MeshBuilder();
  const vertices: Point[] = [];
  let [carried, hasLines] = ['', false];
  text.split('\n').forEach((written, i) => {
    const statement = written.split('#', 1)[0].trim();
    carried += statement.endsWith('\\') ? `${statement.slice(0, -1)} ` : statement;
    if (statement.endsWith('\\')) return;
    const [keyword, ...rest] = carried.toLowerCase().trim().split(/\s+/);
    carried = '';
    if (keyword === 'v') vertices.push([realAt(rest[0], i + 1), realAt(rest[1], i + 1), realAt(rest[2], i + 1)]);
    else if (keyword === 'l' || keyword === 'p') hasLines = true;
    else if (keyword === 'f') {
      if (rest.length < 3 || rest.length > MAX_CORNERS)
        throw faultAt(i + 1, undefined, `a face has from 3 to ${MAX_CORNERS} corners, and this has ${rest.length}`);
      const corners = rest.map((corner) => {
        // Indices count from 1, or back from the last vertex if they are negative.
        const index = Number(/^-?\d+(?=\/|$)/.exec(corner)?.[0]);
        const vertex = vertices[index < 0 ? vertices.length + index : index - 1];
        if (vertex) return vertex;
        throw faultAt(i + 1, undefined, `${describeValue(corner)} is none of the ${vertices.length} vertices so far`);
      });
      const fan = fanOf(corners);
      if (!fan) throw faultAt(i + 1, undefined, 'this face is too concave to be split here; export triangles');
      for (const triangle of fan) builder.add(triangle);
    } else if (!COSMETIC.includes(keyword))
      throw faultAt(i + 1, undefined, `the statement ${describeValue(keyword)} is not read; export a mesh of polygons`);
  });
  if (carried !== '') throw faultAt(text.split('\n').length, undefined, 'the file ends within a statement');
  return builder.finish(hasLines ? [...notes, 'Loose lines and points were left out.'] : notes);
}
