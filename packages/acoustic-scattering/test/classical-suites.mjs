import { distance, fixture, relativeError, size } from '../../../tools/testing/reference.mjs';
import { direction, spheroid } from './bodies.mjs';

const cases = (name) => fixture(import.meta.url, name);
const radians = (degrees) => (degrees * Math.PI) / 180;
const materialOf = ({ boundary: type, densityRatio, speedRatio }) =>
  type === 'fluid' ? { type, densityRatio, speedRatio } : { type };

const solved = new Map();
function once(solve, options) {
  const key = solve.name + JSON.stringify(options);
  if (!solved.has(key)) solved.set(key, solve(options));
  return solved.get(key);
}

const stripOf = (api, { ka }) =>
  once(api.acousticScatterer2d, {
    contour: { type: 'strip', halfWidth: 1 },
    material: { type: 'pressure-release' },
    wavenumber: ka,
  });
const ellipses = cases('waterman-ellipse');

const elements = (method) => ({
  name: `acoustic T of a spheroid, ${method}`,
  cases: cases('waterman-tmatrix-3d'),
  rangeOf: ({ boundary }) => boundary,
  measure(api, row) {
    const tolerance = method === 'modal' ? undefined : 1e-5;
    const t = once(api.acousticTMatrix, {
      shape: spheroid(row.polar, row.equatorial),
      material: materialOf(row),
      wavenumber: row.k,
      method,
      tolerance,
    });
    const error = distance(api.tMatrixElement(t, { n: row.n, m: row.m }, { n: row.nPrime, m: row.m }), row.T);
    return { error, goal: tolerance ?? 1e-13, claimed: t.error, resolution: 1e-13 };
  },
});

const ellipse = (method) => ({
  name: `elliptic cylinder, ${method ?? 'default method'}`,
  cases: ellipses,
  measure(api, row) {
    const { semiX, semiY, k } = row;
    const body = once(api.acousticScatterer2d, {
      contour: { type: 'ellipse', semiX, semiY },
      material: materialOf(row),
      wavenumber: k,
      method,
    });
    const largest = Math.max(
      ...ellipses
        .filter((other) => ['boundary', 'semiY', 'k'].every((key) => other[key] === row[key]))
        .map(({ f }) => size(f)),
    );
    const ofWidth = relativeError(body.widths(radians(row.alpha)).extinction, row.width) / 100;
    return {
      error: Math.max(distance(body.amplitude(radians(row.alpha), radians(row.theta)), row.f) / largest, ofWidth),
      goal: 1e-10,
      claimed: body.error,
      resolution: 1e-11,
    };
  },
});

export default [
  {
    name: 'benchmark shells, target strength in dB against two decimals',
    cases: cases('jech-shells'),
    measure(api, row) {
      const of = (density, speed) => ({ densityRatio: density / 1026.8, speedRatio: speed / 1477.3 });
      const bodies = {
        pressureRelease: { ...of(1028.9, 1480.3), core: { type: 'pressure-release' } },
        gas: { ...of(1070, 1570), core: { type: 'fluid', ...of(1.24, 345) } },
        weak: { ...of(1028.9, 1480.3), core: { type: 'fluid', ...of(1031, 1483.3) } },
      };
      const errors = Object.entries(bodies).map(([key, shell]) => {
        const options = {
          shape: { type: 'sphere', radius: 0.01 },
          wavenumber: (2e3 * Math.PI * row.frequencyKHz) / 1477.3,
        };
        return Math.abs(
          api
            .acousticScatterer({ ...options, material: { type: 'shell', thickness: 0.001, ...shell } })
            .targetStrength(0) - row[key],
        );
      });
      return { error: Math.max(...errors), goal: 0.0051 };
    },
  },
  elements('modal'),
  elements('null-field'),
  ellipse(),
  ellipse('integral-equation'),
  {
    name: 'strip, far field and width',
    cases: cases('waterman-strip'),
    measure(api, row) {
      const body = stripOf(api, row);
      const ofWidth = Math.abs(body.widths(radians(row.alpha)).scattering / 4 - row.widthOver4a);
      return {
        error: Math.max(distance(body.amplitude(radians(row.alpha), radians(row.theta)), row.f), ofWidth),
        goal: 1e-11,
      };
    },
  },
  {
    name: 'strip, elements of T',
    cases: cases('waterman-strip-tmatrix'),
    measure: (api, row) => ({
      error: relativeError(api.tMatrixElement(stripOf(api, row).tMatrix, { n: row.m }, { n: row.n }), row.T),
      goal: 1e-12,
    }),
  },
  {
    name: 'Rayleigh limit of an ellipsoid',
    cases: cases('waterman-low-frequency'),
    measure(api, row) {
      // An elliptic disc is an ellipsoid whose thickness is below rounding.
      const shape = { type: 'ellipsoid', semiAxes: [row.semiX, row.semiY, row.semiZ || 1e-30] };
      const { capacitance, monopole, amplitude } = api.rayleighLimit({
        shape,
        material: materialOf(row),
        wavenumber: row.k,
      });
      const back = amplitude(direction(Math.PI / 3), direction((2 * Math.PI) / 3, Math.PI));
      return {
        error: Math.max(
          relativeError(capacitance, row.capacitance),
          relativeError(monopole, row.T00Formula),
          relativeError(back, row.backFormula),
        ),
        goal: 1e-13,
      };
    },
  },
  {
    name: 'spheroid at a low frequency',
    cases: cases('waterman-low-frequency').filter(({ T00Exact }) => T00Exact),
    measure(api, row) {
      const options = { shape: spheroid(row.semiZ, row.semiX), material: materialOf(row), wavenumber: row.k };
      const back = api
        .acousticScatterer(options)
        .amplitude(direction(Math.PI / 3), direction((2 * Math.PI) / 3, Math.PI));
      const monopole = api.tMatrixElement(api.acousticTMatrix(options), { n: 0 }, { n: 0 });
      return {
        error: Math.max(relativeError(monopole, row.T00Exact), relativeError(back, row.backExact)),
        goal: 1e-10,
      };
    },
  },
  {
    name: 'Vekua functions',
    cases: cases('vekua-basis'),
    measure(api, { n, m, k, halfFocal, rho, z, regular, outgoing }) {
      const f = api.vekuaFunction({ n, m, wavenumber: k, interfocalDistance: 2 * halfFocal });
      const [first, second] = [f.regular([rho, 0, z]), f.outgoing([rho, 0, z])];
      return {
        error: Math.max(relativeError(first.value, regular), relativeError(second.value, outgoing)),
        goal: 1e-12,
        claimed: Math.max(first.error, second.error),
      };
    },
  },
  {
    name: 'Vekua residuals, Table 5 of Gergidis and others',
    cases: cases('vekua-residuals'),
    measure(api, row) {
      const { residual } = api.vekuaScattering({
        shape: spheroid(row.polar, row.equatorial),
        wavenumber: row.k,
        incident: direction(radians(row.thetaInc)),
        degree: row.N,
      });
      const ofMaxima = Math.max(relativeError(residual.maxRe, row.maxRe), relativeError(residual.maxIm, row.maxIm));
      return { error: Math.max(relativeError(residual.l2, row.l2), ofMaxima / 100), goal: 1e-4 };
    },
  },
];
