// Small valid files of each format.
import { uffFunction, uffNodes, wavBytes } from '../../../tools/testing/writers.mjs';

export const bytesOf = (text) => (typeof text === 'string' ? Buffer.from(text) : text);

export const tetrahedron = {
  vertices: [
    [0.1, 0.1, 0.1],
    [0.1, -0.1, -0.1],
    [-0.1, 0.1, -0.1],
    [-0.1, -0.1, 0.1],
  ],
  triangles: [
    [0, 1, 2],
    [0, 3, 1],
    [0, 2, 3],
    [1, 3, 2],
  ],
};
const facets = tetrahedron.triangles.map((triangle) => triangle.map((i) => tetrahedron.vertices[i]));

function binaryStl() {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write('solid, although it is binary');
  bytes.writeUInt32LE(facets.length, 80);
  for (const [i, facet] of facets.entries())
    for (const [j, value] of facet.flat().entries()) bytes.writeFloatLE(value, 96 + 50 * i + 4 * j);
  return bytes;
}

const spectrum = (node, order) =>
  uffFunction({ type: 12, node, step: 50, order, values: [0, 1, 2].map((i) => ({ re: node + i, im: -i / 4 })) });

export const samples = {
  hologram: 'x,y,z,frequency,re,im\n0.1,0.2,0.05,1000,1.5,-0.25\n-0.1,0.2,0.05,1000,0.5,2\n',
  signal: 'time (s),left,right\n0,0.5,1\n0.001,-0.25,2\n0.002,0.125,3\n0.003,1,4\n',
  positions: 'name,x,y,z\nA,0.1,0.2,0.3\nB,-0.1,0.25,0\n',
  wav: wavBytes(
    [
      [0.5, -0.25, 0],
      [-1, 0.125, 0.75],
    ],
    8000,
    { bits: 24, extensible: true },
  ),
  uff: Buffer.concat([
    Buffer.from(
      uffNodes([
        [0.1, 0, 0],
        [0.2, 0, 0],
        [0.3, 0, 0],
      ]),
    ),
    spectrum(2),
    spectrum(1, 1),
    spectrum(3, 2),
  ]),
  geometry:
    '<?xml version="1.0"?>\n<MicArray name="a"><!-- two -->\n<pos Name="1" x=" 0.1\t" y="0.2" z="0"/>\n<pos x="-1e-1" y="0" z="3"/>\n</MicArray>',
  calibration: '<Calib><pos factor="0.5"/><pos factor="2"/></Calib>',
  stl: `solid t\n${facets.map((facet) => `facet normal 0 0 0\n outer loop\n${facet.map((corner) => `  vertex ${corner.join(' ')}\n`).join('')} endloop\nendfacet\n`).join('')}endsolid t\n`,
  binaryStl: binaryStl(),
  obj: `# t\no t\n${tetrahedron.vertices.map((vertex) => `v ${vertex.join(' ')}\n`).join('')}vn 0 0 1\nf 1 2 3\nf 1//1 4//1 2//1\nf -4 -2 \\\n -1\nf 2/1/1 4/1/1 3/1/1\n`,
  material:
    'DATA:\n  - type: formula 5\n    wavelength_range: 0.3 2\n    coefficients: 1.5 0.01 -2\n  - type: tabulated k\n    data: |\n        0.4 0.1\n        0.6 0.3\n',
};
