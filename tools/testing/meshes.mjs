// Triangle meshes for the tests.

/** A box with these edges around a centre. */
export function boxMesh(edges, centre = [0, 0, 0]) {
  const vertices = Array.from({ length: 8 }, (_, corner) =>
    edges.map((edge, axis) => centre[axis] + (((corner >> axis) & 1) - 0.5) * edge),
  );
  const faces = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ];
  return {
    type: 'mesh',
    vertices,
    triangles: faces.flatMap(([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ]),
  };
}

/** An octahedron whose triangles are quartered `levels` times, with each vertex at `place(its direction)`. */
export function roundMesh(levels, place) {
  const directions = [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
    [0, 0, -1],
  ];
  let triangles = [0, 1, 2, 3].flatMap((i) => [
    [i, (i + 1) % 4, 4],
    [(i + 1) % 4, i, 5],
  ]);
  const middles = new Map();
  const middle = (a, b) => {
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    const sum = directions[a].map((x, axis) => x + directions[b][axis]);
    if (!middles.has(key)) middles.set(key, directions.push(sum.map((x) => x / Math.hypot(...sum))) - 1);
    return middles.get(key);
  };
  for (let level = 0; level < levels; level++) {
    triangles = triangles.flatMap(([a, b, c]) => {
      const [ab, bc, ca] = [middle(a, b), middle(b, c), middle(c, a)];
      return [
        [a, ab, ca],
        [ab, b, bc],
        [ca, bc, c],
        [ab, bc, ca],
      ];
    });
  }
  return { type: 'mesh', vertices: directions.map(place), triangles };
}

/** A lump that has no symmetry, and differs from its mirror image. */
export const lump = (levels, radius) =>
  roundMesh(levels, ([x, y, z]) =>
    [x, y, z].map((u) => radius * u * (1 + 0.15 * x * y + 0.1 * z * (x + 0.5) + 0.08 * y * z * x + 0.05 * y)),
  );
