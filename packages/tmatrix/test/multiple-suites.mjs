// The suites of spheroidal waves and of clusters.
import { fixture, relativeError, size, toComplex } from '../../../tools/testing/reference.mjs';
import { direction, entries, listError, radians, shapeOf, solveRow, spheroid } from './particles.mjs';

const cases = (name) => fixture(import.meta.url, name);
const separated = (api, row, k, tolerance) =>
  solveRow(
    api,
    { shape: 'spheroid', polar: row.polar, equatorial: row.equatorial, m: row.index },
    { wavenumber: k, method: 'spheroidal', tolerance },
  );
const backFrom = (api, t, theta) =>
  api.amplitudeMatrix(t, { incident: direction(theta), scattered: direction(180 - theta, 180) });
const amplitudes = cases('em-spheroid-amplitude');
const matrixOf = (row) => [row.Svv, row.Svh, row.Shv, row.Shh];

export const particlesOf = (row) =>
  row.particles.map((one) => ({
    shape: shapeOf(one),
    refractiveIndex: toComplex(one.m),
    position: one.centre,
    orientation: { alpha: radians(one.alphaDeg ?? 0), beta: radians(one.betaDeg ?? 0) },
  }));

function clusterError(api, group, row) {
  const geometries = row.anglesDeg.map(([a, b, c, d]) => ({ incident: direction(a, b), scattered: direction(c, d) }));
  const sections = geometries.flatMap(({ incident }) =>
    ['theta', 'phi'].map((polarization) => api.crossSections(group, { incident, polarization })),
  );
  return Math.max(
    listError(
      geometries.flatMap((geometry) => entries(api.amplitudeMatrix(group, geometry))),
      row.S.flat(),
    ),
    listError(
      sections.map(({ extinction }) => extinction),
      row.cext.flat(),
    ),
    row.csca
      ? listError(
          sections.map(({ scattering }) => scattering),
          row.csca.flat(),
        )
      : 0,
  );
}

export default [
  {
    name: 'spheroidal waves, intensities of Li’s Table 1',
    cases: cases('li-table1'),
    measure(api, { c, forward, backward }) {
      const t = separated(api, { ...spheroid(c / Math.sqrt(3), (2 * c) / Math.sqrt(3)), index: 1.33 }, 1, 1e-9);
      const [ahead, behind] = [0, 180].map(
        (theta) => size(api.amplitudeMatrix(t, { incident: direction(0), scattered: direction(theta) }).s11) ** 2,
      );
      return { error: Math.max(relativeError(ahead, forward), relativeError(behind, backward)), goal: 1e-7 };
    },
  },
  {
    name: 'spheroidal waves, Li’s raindrops',
    cases: cases('li-raindrops'),
    measure(api, row) {
      const t = separated(api, row, row.k, 1e-9);
      const extinction = (theta, polarization) =>
        api.crossSections(t, { incident: direction(theta), polarization }).extinction;
      const { s11, s22 } = backFrom(api, t, 90);
      const got = {
        extV: extinction(90, 'theta'),
        extH: extinction(90, 'phi'),
        extAxial: extinction(0, 'theta'),
        backV: 4 * Math.PI * size(s11) ** 2,
        backH: 4 * Math.PI * size(s22) ** 2,
      };
      return {
        error: Math.max(...Object.entries(got).map(([key, value]) => relativeError(value, row[key]))),
        goal: 1e-8,
        claimed: t.error,
        resolution: 1e-9,
      };
    },
  },
  {
    name: 'spheroidal waves, amplitude matrix',
    cases: amplitudes,
    measure(api, row) {
      const t = separated(api, row, row.k, 1e-8);
      const got = entries(
        api.amplitudeMatrix(t, { incident: direction(row.thetaInc), scattered: direction(row.thetaSca, row.phi) }),
      );
      const largest = Math.max(
        ...amplitudes
          .filter(({ polar, k }) => polar === row.polar && k === row.k)
          .flatMap(matrixOf)
          .map(size),
      );
      const error = (listError(got, matrixOf(row)) * Math.max(...matrixOf(row).map(size))) / largest;
      return { error, goal: Math.abs(Math.log2(row.polar / row.equatorial)) > 1 ? 2e-6 : 1e-7 };
    },
  },
  {
    name: 'cluster at a given degree',
    cases: cases('cluster'),
    measure(api, row) {
      const group = api.cluster({ particles: particlesOf(row), wavenumber: 1, degree: row.order, tolerance: 1e-10 });
      const { extinction, scattering } = api.orientationAverage(group);
      return {
        error: Math.max(
          clusterError(api, group, row),
          relativeError(extinction, row.cextAvg),
          relativeError(scattering, row.cscaAvg),
        ),
        goal: 1e-9,
      };
    },
  },
  {
    name: 'close spheroids',
    cases: cases('close-spheroids'),
    measure(api, row) {
      const group = api.cluster({ particles: particlesOf(row), wavenumber: 1, tolerance: 1e-3 });
      return { error: clusterError(api, group, row), goal: 1e-3 + row.tol, claimed: group.error, resolution: row.tol };
    },
  },
];
