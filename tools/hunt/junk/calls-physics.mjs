// The same for scattering, holography and files.
import { readFileSync } from 'node:fs';
import { acousticTMatrix } from '@prolate/acoustic-scattering';
import { readUff } from '@prolate/formats';
import { hologramsFromRecords, reconstruct } from '@prolate/nah';
import * as em from '@prolate/tmatrix';
import { uffFunction, uffNodes, wavBytes } from '../../testing/writers.mjs';
import { call, each, made, SHAPES, Z } from './samples.mjs';

const [sphere, spheroid] = SHAPES;
const [incident, scattered, orientation] = [
  { theta: 1, phi: 0 },
  { theta: 2, phi: 1 },
  { alpha: 1, beta: 2, gamma: 3 },
];
const listened = { tolerance: 1e-2, onProgress: () => {} };

const fluid = { type: 'fluid', densityRatio: 2, speedRatio: 1.2, lossParameter: 0.1 };
const sound = { shape: spheroid, material: fluid, wavenumber: 0.3 };
const soundMatrix = made(() => acousticTMatrix({ ...sound, material: { type: 'rigid' } }));
const amplitude = [incident, scattered];
const tilts = [
  { type: 'normal', mean: 1, standardDeviation: 0.2 },
  { type: 'uniform', from: 1, to: 2 },
  { type: 'binned', angles: [1, 2], weights: [1, 2] },
];
const contours = [
  { type: 'circle', radius: 1 },
  { type: 'ellipse', semiX: 1, semiY: 0.8 },
  { type: 'strip', halfWidth: 1 },
  {
    type: 'curve',
    points: Array.from({ length: 8 }, (_, i) => [Math.cos((i * Math.PI) / 4), Math.sin((i * Math.PI) / 4)]),
  },
];
const acoustics = {
  acousticScatterer: [
    call([{ ...sound, ...listened }], {
      amplitude,
      targetStrength: [[1]],
      averageTargetStrength: [tilts[0]],
      crossSections: [incident],
      pressure: [incident, [[1, 1, 1]]],
    }),
    call([{ ...sound, shape: sphere, material: { ...fluid, type: 'shell', thickness: 0.2, core: fluid } }], {
      targetStrength: [1],
      averageTargetStrength: [tilts[1]],
      pressure: [incident, [0.1, 0.2, 0.3]],
    }),
    call([{ ...sound, shape: SHAPES[3], tolerance: 1e-2 }], {
      averageTargetStrength: [tilts[2]],
      pressure: [incident, [2, 2, 2]],
    }),
  ],
  acousticTMatrix: [call([{ ...sound, ...listened, method: 'null-field' }])],
  acousticScatterer2d: contours.map((contour) =>
    call([{ contour, material: { type: 'rigid' }, wavenumber: 0.3, ...listened }], { amplitude: [1, 2], widths: [1] }),
  ),
  ...each('bornLimit rayleighLimit', call([sound], { amplitude })),
  ...each('eigenphases symmetryDefect unitarityDefect', call([soundMatrix])),
  tMatrixElement: [call([soundMatrix, { n: 1, m: 1, isSine: true }, { n: 1, m: 1 }])],
  vekuaFunction: [
    call([{ n: 2, m: 1, wavenumber: 1, interfocalDistance: 1 }], {
      regular: [[1, 1, 1]],
      outgoing: [[1, 1, 1]],
      farField: [incident],
    }),
  ],
  vekuaScattering: [
    call([{ shape: spheroid, wavenumber: 0.3, incident, degree: 6, method: 'collocation' }], {
      amplitude: [scattered],
      pressure: [[1, 1, 1]],
    }),
  ],
};

const light = { wavenumber: 0.3, mediumIndex: 1.1, lengthUnit: 'um' };
const body = { shape: spheroid, refractiveIndex: Z };
const t = made(() => em.tMatrix({ ...body, ...light, tolerance: 1e-3 }));
const particles = [
  { shape: sphere, refractiveIndex: Z, position: [0, 0, 0], orientation },
  { shape: sphere, refractiveIndex: 1.3, position: [0, 0, 4] },
];
const group = made(() => em.cluster({ particles, ...light, tolerance: 1e-2 }));
const illumination = {
  incident,
  polarization: [1, Z],
  orientation,
  beam: { waist: 30, focus: [0, 1, 0], model: 'exact' },
};
const sizes = [
  { type: 'gamma', effectiveRadius: 1, effectiveVariance: 0.1, minRadius: 0.1, maxRadius: 3 },
  { type: 'log-normal', medianRadius: 1, geometricDeviation: 1.2 },
  { type: 'power-law', exponent: 3, minRadius: 0.1, maxRadius: 3 },
  { type: 'binned', radii: [1, 2], counts: [2, 1] },
];
const extraction = { surface: sphere, degree: 1, ...light };
const { illuminations, points } = em.tMatrixExtraction(extraction);
const tmatrix = {
  mie: [
    call([{ sizeParameter: 2, relativeIndex: Z }], { amplitudes: [1] }),
    call([{ sizeParameter: [1, 2], relativeIndex: [2, Z] }]),
  ],
  tMatrix: [
    call([{ ...body, ...light, ...listened, method: 'stable-spheroid', degree: 4 }]),
    call([
      {
        layers: [
          { shape: { ...sphere, radius: 0.4 }, refractiveIndex: 2 },
          { shape: sphere, refractiveIndex: Z },
        ],
        wavelength: 20,
      },
    ]),
    call([{ shape: sphere, refractiveIndex: () => 1.1, indexSymmetry: 'shape', wavenumber: 0.3, tolerance: 0.1 }]),
  ],
  cluster: [call([{ particles, ...light, ...listened, degree: 2, basis: 'spherical' }])],
  clusterTMatrix: [call([group, { degree: 3 }])],
  ...each(
    'amplitudeMatrix phaseMatrix',
    call([t, { incident, scattered, orientation }]),
    call([group, { incident, scattered }]),
  ),
  crossSections: [call([t, illumination]), call([group, { incident }])],
  farField: [call([t, { ...illumination, scattered }])],
  nearField: [call([t, { incident, polarization: 'theta', points: [[2, 2, 2]], ...listened }])],
  orientationAverage: [call([t]), call([group])],
  ...each('energyBalance reciprocity scatteringExpansion', call([t])),
  scatteringMatrix: [call([t, 1]), call([made(() => em.scatteringExpansion(t.get())), 1])],
  denseWaves: [call([2])],
  denseTMatrix: [call([t, 2])],
  rotateTMatrix: [call([t, orientation])],
  tMatrixDifference: [call([t, t])],
  tMatrixElement: [call([t, { n: 1, m: 1, kind: 'electric' }, { n: 2, m: 1, kind: 'magnetic' }])],
  tMatrixFromDense: [
    call([
      { matrix: em.denseTMatrix(t.get(), 1), ...light, radius: 1, error: 0.01, method: 'imported', isLossless: false },
    ]),
  ],
  toSpheroidalBasis: [call([t, { surface: spheroid, degree: 4 }])],
  toSphericalBasis: [call([made(() => em.toSpheroidalBasis(t.get(), { surface: spheroid })), { degree: 3 }])],
  tMatrixExtraction: [call([extraction], { tMatrix: [illuminations.map(() => points.map(() => [0, 0, 0]))] })],
  drudeLorentzIndex: [
    call([{ plasmaEv: 9, oscillators: [{ strength: 0.7, resonanceEv: 1, dampingEv: 0.1 }], background: 1 }, 500]),
  ],
  shapeMatrices: [
    call([{ shape: spheroid, degree: 6 }], {
      tMatrix: [{ refractiveIndex: Z, scale: 1, ...light, ...listened }],
      splitIntegral: [{ m: 1, n: 3, k: 1, sizeParameter: 1, relativeIndex: Z }],
    }),
  ],
  sizeAverage: sizes.map((distribution) =>
    call([{ shape: sphere, refractiveIndex: Z, wavenumber: 0.3, distribution, tolerance: 1e-2, withExpansion: true }]),
  ),
  stabilityStudy: [call([{ ...body, ...light, degrees: [3, 4], method: 'localized-sources', tolerance: 1e-2 }])],
};

const water = { frequencyGHz: 3, temperatureC: 10, waterModel: 'ray' };
const beam = { ...water, axisRatio: () => 0.9, elevation: 0.1, cantingDeviation: 0.1, tolerance: 1e-2 };
const drops = [
  { type: 'marshall-palmer', rainRate: 5 },
  { type: 'gamma', intercept: 8000, mu: 1, slope: 3 },
  { type: 'normalized-gamma', intercept: 8000, mu: 1, medianDiameterMm: 1 },
  { type: 'log-normal', concentration: 100, medianDiameterMm: 1, geometricDeviation: 1.3 },
  { type: 'binned', edgesMm: [0.2, 0.6], densities: [10] },
  () => 10,
];
const rain = {
  waterIndex: [call([water])],
  axisRatioAt: [call([2, 'thurai'])],
  ituAttenuation: [call([{ frequencyGHz: 10, rainRate: 5, elevation: 0.1, tilt: 1 }])],
  dropScattering: [call([{ ...beam, diameterMm: 1 }])],
  dropTable: [
    call([{ ...beam, ...listened, maxDiameterMm: 1, dielectricFactor: 0.9 }], {
      dropAt: [0.3],
      scattering: [drops[0]],
    }),
  ],
  rainScattering: drops.map((distribution) =>
    call([{ frequencyGHz: 3, refractiveIndex: { re: 8, im: 1 }, maxDiameterMm: 1, tolerance: 1e-2, distribution }]),
  ),
};

const microphones = Array.from({ length: 9 }, (_, i) => [0.3, (i % 3) / 10, Math.floor(i / 3) / 10]);
const pressure = microphones.map((_, i) => ({ re: 1, im: i / 10 }));
const array = { microphones, soundSpeed: 343, density: 1.2 };
const placed = { center: [0, 0, 0], axis: [0, 0, 1] };
const bases = [
  { type: 'prolate', length: 0.2, ...placed, halfWidth: 0.01, nMax: 2, mMax: 1, referenceXi: 1.01, incoming: false },
  { type: 'oblate', interfocalDistance: 0.2 },
  { type: 'spherical', nMax: 1, referenceRadius: 0.1 },
  { type: 'cylindrical', mMax: 1, referenceRadius: 0.1, period: 1, maxWavenumber: 10 },
  { type: 'plane', origin: [0, 0, 0], normal: [1, 0, 0], period: 1, maxWavenumber: 10 },
  { type: 'sonah', origin: [0, 0, 0], normal: [1, 0, 0] },
  { type: 'equivalent-sources', positions: [[0, 0, 0]] },
  { type: 'equivalent-sources', length: 0.2, referenceRadius: 0.01 },
];
const targets = [[0.2, 0, 0.1]];
const levels = [targets, { referencePressure: 1e-6 }];
const field = made(() => reconstruct({ ...array, pressure, frequency: 200, basis: bases[2] }));
const tone = Array.from({ length: 256 }, (_, i) => Math.sin(i));
const records = { channels: [tone, tone], references: [tone], sampleRate: 100, segmentLength: 64, sources: 1 };
const incoherent = { levelDbAt: levels, intensityAt: [targets], power: [] };
const nah = {
  reconstruct: [
    call(
      [
        {
          ...array,
          pressure,
          frequency: 200,
          basis: bases[0],
          regularization: { filter: 'tikhonov', choice: 'discrepancy', snrDb: 20 },
          timeConvention: 'exp(+iwt)',
        },
      ],
      {
        at: levels,
        pressureAt: [targets],
        farField: [[incident]],
        directivityDb: [[incident]],
        power: [],
        powerThrough: [targets, [[1, 0, 0]]],
        transferMatrix: [targets],
      },
    ),
    ...bases
      .slice(1)
      .map((basis) =>
        call([{ ...array, pressure, frequency: 200, basis, regularization: { alpha: 1e-3 } }], { at: [targets] }),
      ),
  ],
  reconstructSweep: [
    call([{ ...array, holograms: [{ frequency: 200, pressure }], basis: [bases[2]], onProgress: () => {} }]),
  ],
  arrayPlane: [call([{ microphones, center: [0, 0, 0] }], { grid: [{ distance: 0.1, count: 3 }], wavePlane: [0.1] })],
  incoherentSum: [call([[field]], incoherent)],
  octaveBands: [call([[field], 3])],
  hologramsFromRecords: [call([{ ...records, frequencies: [16] }]), call([{ ...records, band: [10, 20] }])],
  joinPatches: [
    call([
      [
        {
          microphones: microphones.slice(0, 2),
          holograms: made(() => hologramsFromRecords({ ...records, frequencies: [16] })),
        },
      ],
    ]),
  ],
};

const bytes = (text) => new TextEncoder().encode(text);
const file = (path) => Uint8Array.from(readFileSync(new URL(`../../../${path}`, import.meta.url)));
const encoding = { encoding: 'utf-8' };
const table = { ...encoding, delimiter: ',', decimal: '.' };
const uffOf = (options) =>
  Uint8Array.from(Buffer.from(uffNodes([[0, 0, 0]]) + uffFunction({ node: 1, step: 1, ...options })));
const [timeUff, spectrumUff] = [uffOf({ type: 1, values: [1, 2, 3] }), uffOf({ type: 12, values: [Z, Z] })];
const formats = {
  ...each('decodeText readYaml', call([bytes('a: 1'), encoding])),
  measurementFormat: [call([bytes('1'), 'a.csv'])],
  readRecording: [call([bytes('t,p\n0,1\n1,2\n'), { ...table, name: 'a.csv' }])],
  readSignalTable: [call([bytes('t,p\n0,1\n1,2\n'), table])],
  readPositionTable: [call([bytes('x,y,z\n0,1,2\n'), { ...table, lengthUnit: 'mm' }])],
  readHologramTable: [
    call([
      bytes('x,y,z,SPL,phase\n0,1,2,60,1\n'),
      { ...table, phaseUnit: 'rad', referencePressure: 1e-6, frequency: 100 },
    ]),
  ],
  readWav: [call([Uint8Array.from(wavBytes([[0, 0.5]], 100))])],
  readUff: [call([timeUff, { allowTruncated: true }])],
  uffPositions: [call([made(() => readUff(timeUff)), [1]])],
  uffRecording: [call([made(() => readUff(timeUff))])],
  uffHolograms: [call([made(() => readUff(spectrumUff))])],
  readAcoularGeometry: [call([bytes('<MicArray><pos Name="a" x="0" y="0" z="0"/></MicArray>'), encoding])],
  readAcoularCalibration: [call([bytes('<Calib><pos Name="a" factor="2"/></Calib>'), encoding])],
  readObj: [call([file('examples/data/icosahedron.obj'), encoding])],
  readStl: [
    call([
      bytes(
        'solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n',
      ),
      encoding,
    ]),
  ],
  readMaterial: [call([file('examples/data/gold.yml'), encoding], { indexAt: [0.55] })],
  readTmatH5: [call([file('packages/formats/test/fixtures/version-1.tmat.h5')])],
  writeTmatH5: [call([t, { name: 'a', description: 'b' }])],
  writeCsv: [call([[['a', 1]]])],
};

export default { 'acoustic-scattering': acoustics, tmatrix, rain, nah, formats };
