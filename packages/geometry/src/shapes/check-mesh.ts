// A mesh bounds a body when every edge is walked once in each direction, all triangles hang together, and the
// volume comes out positive. Triangles that pass through each other are not looked for.

import { checkInteger, checkLimit, checkPoint, describeValue, InputError } from '@prolate/core';
import { cross, dot } from '../vectors';
import type { Mesh } from './shape';

const MAX_TRIANGLES = 1e5;

function checkList<Item>(name: string, value: readonly Item[]): readonly Item[] {
  if (!Array.isArray(value) || value.length < 4) {
    throw new InputError(`${name} must be an array of four or more; received ${describeValue(value)}`);
  }
  checkLimit(`the length of ${name}`, value.length, MAX_TRIANGLES);
  return value;
}

function checkTriangle(name: string, value: readonly number[], vertexCount: number): [number, number, number] {
  if (!Array.isArray(value) || value.length !== 3) {
    throw new InputError(`${name} must be three indices of vertices; received ${describeValue(value)}`);
  }
  const [a, b, c] = Array.from(value, (index, i) => checkInteger(`${name}[${i}]`, index, 0, vertexCount - 1));
  if (a === b || b === c || c === a) throw new InputError(`${name} names a vertex twice`);
  return [a, b, c];
}

/** For each triangle, the three across its edges. */
function neighboursOf(name: string, { vertices, triangles }: Mesh): number[][] {
  const key = (from: number, to: number): number => from * vertices.length + to;
  const edgesOf = ([a, b, c]: readonly number[]): number[][] => [
    [a, b],
    [b, c],
    [c, a],
  ];
  const owners = new Map<number, number>();
  triangles.forEach((triangle, index) => {
    for (const [from, to] of edgesOf(triangle)) {
      const other = owners.get(key(from, to));
      if (other !== undefined) {
        throw new InputError(
          `${name} is not oriented alike throughout: triangles ${other} and ${index} both run from vertex ${from} to ${to}`,
        );
      }
      owners.set(key(from, to), index);
    }
  });
  return triangles.map((triangle, index) =>
    edgesOf(triangle).map(([from, to]) => {
      const across = owners.get(key(to, from));
      if (across !== undefined) return across;
      throw new InputError(`${name} is not closed: only triangle ${index} has the edge from vertex ${from} to ${to}`);
    }),
  );
}

/** Negative if the triangles face inward. */
export function meshVolume({ vertices, triangles }: Mesh): number {
  return triangles.reduce((sum, [a, b, c]) => sum + dot(vertices[a], cross(vertices[b], vertices[c])), 0) / 6;
}

export function checkMesh(name: string, given: Mesh): Mesh {
  const vertices = Array.from(checkList(`${name}.vertices`, given.vertices), (vertex, i) =>
    checkPoint(`${name}.vertices[${i}]`, vertex),
  );
  const triangles = Array.from(checkList(`${name}.triangles`, given.triangles), (triangle, i) =>
    checkTriangle(`${name}.triangles[${i}]`, triangle, vertices.length),
  );
  const mesh: Mesh = { type: 'mesh', vertices, triangles };

  const neighbours = neighboursOf(name, mesh);
  const reached = new Set([0]);
  for (const triangle of reached) for (const next of neighbours[triangle]) reached.add(next);
  if (reached.size < triangles.length) {
    const apart = triangles.findIndex((_, index) => !reached.has(index));
    throw new InputError(`${name} must be one surface; triangle ${apart} is not joined to triangle 0`);
  }
  if (!(meshVolume(mesh) > 0)) {
    throw new InputError(`${name} faces inward or is flat; list each triangle anticlockwise as seen from outside`);
  }
  return mesh;
}
