import { distance, fixture, relativeError, size, toComplex } from '../../../tools/testing/reference.mjs';
import multiple from './multiple-suites.mjs';
import { direction, entries, listError, radians, shapeOf, solveRow, spheroid, toleranceOf } from './particles.mjs';

const cases = (name) => fixture(import.meta.url, name);
const tables = (kind) => cases('paper-tables').filter((row) => row.kind === kind);
const byGroup = (row) => row.group ?? 'all';
const ALONG_Z = direction(0);

/** What a solve to the row's tolerance must meet, and what it claims. */
const judged = (error, t, row) => ({ error, goal: toleranceOf(row) + row.tol, claimed: t.error, resolution: row.tol });

function spheres(name, file) {
  const solve = (api, { x, m }) =>
    api.mie({ sizeParameter: x, relativeIndex: Array.isArray(x) ? m.map(toComplex) : toComplex(m) });
  return [
    {
      name: `${name}, efficiencies and g`,
      cases: cases(file),
      measure(api, row) {
        const { qExt, qSca, qAbs, asymmetry, error: claimed } = solve(api, row);
        const errors = [
          relativeError(qExt, row.qext),
          relativeError(qSca, row.qsca),
          relativeError(qAbs, row.qabs, row.qext),
          distance(asymmetry, row.g),
        ];
        return { error: Math.max(...errors), goal: 1e-11, claimed };
      },
    },
    {
      name: `${name}, backscatter, a₁, b₁, S₁ and S₂`,
      cases: cases(file),
      measure(api, row) {
        const { qBack, a, b, amplitudes } = solve(api, row);
        const at = row.anglesDeg.map((angle) => amplitudes(radians(angle)));
        const errors = at.map(({ s1, s2 }, i) => listError([s1, s2], [row.S1[i], row.S2[i]]));
        const dipoles = listError(
          [a, b].map(({ data }) => [data[0], data[1]]),
          [row.a1, row.b1],
        );
        return { error: Math.max(relativeError(qBack, row.qback), dipoles, ...errors), goal: 1e-9 };
      },
    },
  ];
}

function amplitudeError(api, t, { anglesDeg, S }) {
  const got = anglesDeg.flatMap(([thetaInc, phiInc, thetaSca, phiSca, alpha = 0, beta = 0]) => {
    const orientation = { alpha: radians(alpha), beta: radians(beta) };
    return entries(
      api.amplitudeMatrix(t, {
        incident: direction(thetaInc, phiInc),
        scattered: direction(thetaSca, phiSca),
        orientation,
      }),
    );
  });
  return listError(got, S.flat());
}

function elementError(api, t, { blocks }) {
  const got = blocks.flatMap((_, m) => {
    const waves = ['magnetic', 'electric'].flatMap((kind) =>
      [1, 2, 3].filter((n) => n >= m).map((n) => ({ n, m, kind })),
    );
    return waves.flatMap((row) => waves.map((column) => api.tMatrixElement(t, row, column)));
  });
  return listError(got, blocks.flat(2));
}

function superellipsoidError(api, t, row) {
  const average = api.orientationAverage(t);
  const sections = row.anglesDeg.flatMap(([theta, phi], i) =>
    ['theta', 'phi'].flatMap((polarization, j) => {
      const { extinction, scattering } = api.crossSections(t, { incident: direction(theta, phi), polarization });
      return [relativeError(extinction, row.cext[i][j]), relativeError(scattering, row.csca[i][j])];
    }),
  );
  return Math.max(
    amplitudeError(api, t, row),
    relativeError(average.extinction, row.cextAvg),
    relativeError(average.scattering, row.cscaAvg),
    ...sections,
  );
}

function beamError(api, row) {
  const t = solveRow(api, row, { tolerance: 1e-9 });
  const light = {
    incident: ALONG_Z,
    polarization: 'theta',
    beam: { waist: row.waist, focus: row.centre.map((x) => -x), model: row.model },
    orientation: { alpha: radians(row.alphaDeg ?? 0), beta: radians(row.betaDeg ?? 0) },
  };
  const { cext, csca, F } = row[row.model];
  const { extinction, scattering } = api.crossSections(t, light);
  const fields = row.anglesDeg.flatMap((angles) =>
    Object.values(api.farField(t, { ...light, scattered: direction(...angles) })),
  );
  return Math.max(relativeError(extinction, cext), relativeError(scattering, csca), listError(fields, F.flat()));
}

const shapeMatrices = new Map();

function splitIntegralError(api, { n, k, exponent, X, e, index, kMinus, kPlus }) {
  if (!shapeMatrices.has(exponent)) {
    const shape = shapeOf({ shape: 'superellipse', polar: 1, equatorial: 1 / e, exponent });
    shapeMatrices.set(exponent, api.shapeMatrices({ shape, degree: n }));
  }
  // X belongs to the polar semi-axis, and for the exponent 4 the shoulder reaches further.
  const sizeParameter = exponent === 4 ? X * (1 + e ** -4) ** 0.25 : X;
  const { negative, positive } = shapeMatrices
    .get(exponent)
    .splitIntegral({ m: 1, n, k, sizeParameter, relativeIndex: index });
  return Math.max(relativeError(negative, kMinus), relativeError(positive, kPlus));
}

const ofParticles = (name, file, errorOf) => ({
  name,
  cases: cases(file),
  rangeOf: byGroup,
  measure(api, row) {
    const t = solveRow(api, row);
    return judged(errorOf(api, t, row), t, row);
  },
});

export default [
  ...spheres('sphere', 'mie'),
  ...spheres('layered sphere', 'layered-sphere'),
  ofParticles('orientation average', 'orientation-averaged', (api, t, row) => {
    const { extinction, scattering, asymmetry } = api.orientationAverage(t);
    return Math.max(
      relativeError(extinction, row.cext),
      relativeError(scattering, row.csca),
      distance(asymmetry, row.g),
    );
  }),
  ofParticles('amplitude matrix', 'amplitude', amplitudeError),
  { ...ofParticles('elements of T', 't-elements', elementError), rangeOf: () => 'all' },
  {
    ...ofParticles('scattering matrix', 'scattering-matrix', (api, t, row) => {
      const keys = ['F11', 'F22', 'F33', 'F44', 'F12', 'F34'];
      const got = row.anglesDeg.map((angle) => api.scatteringMatrix(t, radians(angle)));
      return (
        Math.max(...keys.flatMap((key) => got.map((f, i) => distance(f[key.toLowerCase()], row[key][i])))) / row.F11[0]
      );
    }),
    rangeOf: () => 'all',
  },
  ofParticles('superellipsoid, amplitudes and cross sections', 'superellipsoid', superellipsoidError),
  {
    name: 'cube, cross sections',
    cases: cases('cube').flatMap((row) => ['null-field', 'imbedding'].map((method) => ({ ...row, method }))),
    rangeOf: (row) => row.method,
    measure(api, row) {
      const t = solveRow(api, row, { method: row.method, tolerance: 1e-3 });
      const { extinction, absorption } = api.crossSections(t, { incident: ALONG_Z, polarization: 'theta' });
      const error = Math.max(relativeError(extinction, row.cext), relativeError(absorption, row.cabs, row.cext));
      return { error, goal: 1e-3 + 3e-4, claimed: t.error, resolution: 3e-4 };
    },
  },
  {
    name: 'Gaussian beam',
    cases: cases('gaussian-beam').flatMap((row) => ['exact', 'localized'].map((model) => ({ ...row, model }))),
    rangeOf: (row) => row.model,
    measure: (api, row) => ({ error: beamError(api, row), goal: 1e-8 }),
  },
  {
    name: 'split shape-matrix integrals',
    cases: tables('splitIntegral'),
    measure: (api, row) => ({ error: splitIntegralError(api, row), goal: 1e-9 }),
  },
  {
    name: 'field on the axis inside a spheroid',
    cases: tables('axisField'),
    measure(api, { equatorial, polar, m, z, absE }) {
      const t = api.tMatrix({ shape: spheroid(equatorial, polar), refractiveIndex: toComplex(m), wavenumber: 1 });
      // A point exactly on a tip might count as outside.
      const points = z.map((height) => [0, 0, height * (1 - 1e-15)]);
      const { total, error: claimed } = api.nearField(t, {
        incident: ALONG_Z,
        polarization: 'theta',
        points,
        tolerance: 1e-9,
      });
      return {
        error: listError(
          total.map(({ electric }) => Math.hypot(...electric.map(size))),
          absE,
        ),
        goal: 1e-9,
        claimed,
      };
    },
  },
  ...multiple,
];

/** The cases that take seconds each. */
export const isSlow = (row) =>
  row.group === 'large' || row.edge !== undefined || row.printedXi0 < 1.5 || row.name === 'wet branches';
