import { InputError, LimitError } from '@prolate/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxMesh, lump } from '../../../tools/testing/meshes.mjs';
import { bodyOf, checkShape, dot, scaleShape, shapeVolume, surfaceQuadrature } from '../src';

const EGG = { type: 'profile', radii: [1.3, 1.15, 1, 0.95, 1] };
const CONE = {
  type: 'outline',
  points: [
    [0, 2],
    [1, -1],
    [0, -1],
  ],
};
const SHAPES = [
  { type: 'sphere', radius: 2 },
  { type: 'spheroid', polar: 3, equatorial: 1 },
  { type: 'cylinder', radius: 1, length: 3 },
  { type: 'chebyshev', radius: 1, deformation: -0.2, order: 3 },
  { type: 'chebyshev', radius: 1, deformation: 0.1, order: 4 },
  EGG,
  CONE,
  {
    type: 'outline',
    points: [
      [0, 2],
      [1, 0],
      [0, -2],
    ],
  },
  { type: 'ellipsoid', semiAxes: [1, 2, 3] },
  { type: 'superellipsoid', semiAxes: [1, 1, 2], e: 1, n: 0.5 },
  { type: 'superellipsoid', semiAxes: [1, 1, 2], e: 0.5, n: 0.25 },
  { type: 'superellipsoid', semiAxes: [1, 1.5, 2], e: 0.4, n: 2 },
  { type: 'cube', edge: 2 },
  { type: 'prism', sides: 3, radius: 1, length: 1 },
  { type: 'prism', sides: 6, radius: 1, length: 4 },
  boxMesh([1, 2, 3], [0.2, 0.1, -0.3]),
  lump(2, 1),
];
const nodesOf = (patches) =>
  surfaceQuadrature(patches, { nodesPerRadian: 10, extraNodes: patches.length > 100 ? 2 : 14 });
const sum = (elements, term) => elements.reduce((total, element) => total + term(element), 0);
const enclosed = (patches) => sum(nodesOf(patches), ({ point, normal }) => dot(point, normal) / 3);

describe.each(SHAPES)('$type (%#)', (shape) => {
  const body = bodyOf(shape);
  const nodes = nodesOf(body.patches());

  test('has a closed surface that holds its volume, and subtends 4π', () => {
    expect(enclosed(body.patches()) / shapeVolume(shape)).toBeCloseTo(1, 9);
    expect(sum(nodes, ({ point, normal }) => dot(point, normal) / Math.hypot(...point) ** 3)).toBeCloseTo(
      4 * Math.PI,
      8,
    );
    for (const axis of [0, 1, 2]) expect(sum(nodes, ({ normal }) => normal[axis])).toBeCloseTo(0, 10);
  });

  test('is made of copies of its irreducible part', () => {
    const { rotation, equatorialMirror, verticalMirror } = body.symmetry;
    const copies = (rotation === Infinity ? 1 : rotation * (verticalMirror ? 2 : 1)) * (equatorialMirror ? 2 : 1);
    expect((copies * enclosed(body.irreduciblePatches())) / shapeVolume(shape)).toBeCloseTo(1, 9);
  });

  test('contains what lies just under its surface, and nothing just above', () => {
    const wrong = nodes.filter(
      ({ point }) =>
        !body.contains(...point.map((x) => x * (1 - 1e-9))) || body.contains(...point.map((x) => x * (1 + 1e-9))),
    );
    expect(wrong).toEqual([]);
  });

  test('has an extent that fits its surface closely', () => {
    const measures = {
      circumscribed: (p) => Math.hypot(...p),
      fromAxis: ([x, y]) => Math.hypot(x, y),
      fromEquator: ([, , z]) => Math.abs(z),
    };
    const spare = Object.entries(measures).map(
      ([key, measure]) => body.extent[key] / nodes.reduce((most, { point }) => Math.max(most, measure(point)), 0),
    );
    spare.push(
      nodes.reduce((least, { point }) => Math.min(least, Math.hypot(...point)), Infinity) / body.extent.inscribed,
    );
    expect(spare.filter((ratio) => !(ratio > 1 - 1e-10 && ratio < 1.02))).toEqual([]);
  });

  test('is scaled in all its lengths', () => {
    expect(shapeVolume(scaleShape(shape, 3)) / shapeVolume(shape)).toBeCloseTo(27, 11);
  });
});

test('volumes are those of the textbook', () => {
  const volumes = [SHAPES[1], SHAPES[2], CONE, SHAPES[12], SHAPES[14]].map(shapeVolume);
  expect(volumes).toEqual(
    [4 * Math.PI, 3 * Math.PI, Math.PI, 8, 6 * Math.sqrt(3)].map((volume) => expect.closeTo(volume, 13)),
  );
});

test('a body of revolution is recognised under any name, with its mirror', () => {
  const spheroid = { type: 'superellipse', polar: 2, equatorial: 1, exponent: 2 };
  expect(bodyOf({ type: 'ellipsoid', semiAxes: [1, 1, 2] }).generatrix).toEqual(spheroid);
  expect(bodyOf({ type: 'chebyshev', radius: 1, deformation: 0, order: 3 })).toMatchObject({
    isEllipsoid: true,
    hasEdges: false,
  });
  const radii = [0, 1, 2, 3, 4, 5, 6].map((i) => 2 + 0.2 * Math.cos((2 * Math.PI * i) / 6));
  expect(bodyOf({ type: 'profile', radii })).toMatchObject({
    generatrix: { coefficients: [2, 0, 0.2].map((c) => expect.closeTo(c, 14)) },
    symmetry: { rotation: Infinity, equatorialMirror: true },
  });
  expect([EGG, CONE].map((shape) => bodyOf(shape).symmetry.equatorialMirror)).toEqual([false, false]);
});

test('a mesh claims each point once, also under its edges and vertices', () => {
  const { contains } = bodyOf(boxMesh([2, 2, 2]));
  const coordinate = fc.constantFrom(-1.5, -0.5, 0, 0.25, 0.5, 1.5);
  fc.assert(
    fc.property(
      coordinate,
      coordinate,
      coordinate,
      (x, y, z) => contains(x, y, z) === [x, y, z].every((u) => Math.abs(u) < 1),
    ),
    { seed: 1, numRuns: 500 },
  );
  expect([0, -2, 2].map((z) => bodyOf(lump(1, 1)).contains(0, 0, z))).toEqual([true, false, false]);
});

const BOX = boxMesh([1, 1, 1]);
const FAR = boxMesh([1, 1, 1], [5, 0, 0]);
const flipped = ([a, b, c]) => [a, c, b];

test.each([
  [{ ...BOX, triangles: BOX.triangles.slice(1) }, /not closed: only triangle \d+ has the edge/],
  [{ ...BOX, triangles: BOX.triangles.with(3, flipped(BOX.triangles[3])) }, /not oriented alike/],
  [{ ...BOX, triangles: BOX.triangles.map(flipped) }, /faces inward/],
  [{ ...BOX, triangles: BOX.triangles.with(2, [0, 1, 8]) }, /triangles\[2\]\[2\] must be an integer from 0 to 7/],
  [{ ...BOX, triangles: BOX.triangles.with(2, [0, 1, 1]) }, /names a vertex twice/],
  [{ ...BOX, vertices: BOX.vertices.with(1, [0, Number.NaN, 0]) }, /vertices\[1\]\[1\]/],
  [
    {
      ...BOX,
      vertices: [...BOX.vertices, ...FAR.vertices],
      triangles: [...BOX.triangles, ...FAR.triangles.map((t) => t.map((i) => i + 8))],
    },
    /must be one surface/,
  ],
  [{ type: 'chebyshev', radius: 1, deformation: 1, order: 2 }, /deformation must lie between/],
  [{ type: 'profile', radii: [1, 0.01, 0.01, 1, 1] }, /reaches the origin/],
  [{ type: 'profile', radii: [1] }, /length of shape.radii/],
  [
    {
      type: 'outline',
      points: [
        [0, 1],
        [1, 0],
        [1, -1],
      ],
    },
    /end on the axis/,
  ],
  [
    {
      type: 'outline',
      points: [
        [0, 1],
        [1, -0.5],
        [2, 0],
        [0, -1],
      ],
    },
    /points\[2\] must lie at a larger polar angle/,
  ],
  [{ type: 'superellipsoid', semiAxes: [1, 1, 1], e: 3, n: 1 }, /shape.e/],
  [{ type: 'ellipsoid', semiAxes: [1, 0, 1] }, /semiAxes\[1\]/],
  [{ type: 'prism', sides: 2, radius: 1, length: 1 }, /shape.sides/],
])('a shape that bounds no body is refused, with the reason (%#)', (shape, reason) => {
  expect(() => checkShape('shape', shape)).toThrow(InputError);
  expect(() => checkShape('shape', shape)).toThrow(reason);
});

test('a caller can name the shapes that it takes, and sizes past a limit are refused', () => {
  expect(() => checkShape('shape', BOX, ['sphere', 'spheroid'])).toThrow(
    /one of "sphere", "spheroid"; received "mesh"/,
  );
  expect(() => checkShape('shape', { type: 'prism', sides: 1e9, radius: 1, length: 1 })).toThrow(LimitError);
  expect(() => surfaceQuadrature(bodyOf(BOX).patches(), { nodesPerRadian: 1e6 })).toThrow(LimitError);
});
