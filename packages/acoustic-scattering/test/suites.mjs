import { distance, fixture, relativeError, size } from '../../../tools/testing/reference.mjs';
import { direction, fluid, GAS, RIGID, SOFT, spheroid, WEAK } from './bodies.mjs';
import classical from './classical-suites.mjs';

const radians = (degrees) => (degrees * Math.PI) / 180;

/** Neighbouring rows often share a body. */
let last = {};
function solve(api, options) {
  const key = JSON.stringify(options);
  if (last.key !== key) last = { key, body: api.acousticScatterer(options) };
  return last.body;
}

function bodyOf(api, { boundary, densityRatio, speedRatio, lossTangent, radius, polar, equatorial, k }) {
  return solve(api, {
    shape: radius ? { type: 'sphere', radius } : spheroid(polar, equatorial),
    material: boundary === 'fluid' ? fluid(densityRatio, speedRatio, lossTangent) : { type: boundary },
    wavenumber: k,
  });
}

function farField(api, row) {
  const body = bodyOf(api, row);
  const incident = direction(radians(row.thetaInc));
  const perAmplitude = (4 * Math.PI) / row.k;
  const scale =
    row.fScale ?? Math.max(size(row.f), Math.sqrt(row.sigmaSca / (4 * Math.PI)), row.sigmaExt / perAmplitude);
  const { scattering, extinction } = body.crossSections(incident);
  const error = Math.max(
    relativeError(body.amplitude(incident, direction(radians(row.thetaSca), radians(row.phi))), row.f, scale),
    relativeError(scattering, row.sigmaSca, row.sigmaSca || scale ** 2) / 2,
    relativeError(extinction, row.sigmaExt, perAmplitude * scale),
  );
  return { error, goal: 1e-10, claimed: body.error, resolution: 1e-11 };
}

const TARGETS = { Rigid: RIGID, PressureRelease: SOFT, Gas: GAS, WeaklyScattering: WEAK };
const byBoundary = (row) => row.boundary;

export default [
  {
    name: 'sphere, far field',
    cases: fixture(import.meta.url, 'acoustic-sphere'),
    measure: farField,
    rangeOf: byBoundary,
  },
  {
    name: 'spheroid, far field',
    cases: fixture(import.meta.url, 'acoustic-spheroid'),
    measure: farField,
    rangeOf: byBoundary,
  },
  {
    name: 'spheroid, pressure',
    cases: fixture(import.meta.url, 'acoustic-near-field'),
    rangeOf: (row) => (row.inside ? 'inside' : 'outside'),
    measure(api, row) {
      const pressure = bodyOf(api, row).pressure(direction(radians(row.thetaInc)), [row.x, row.y, row.z]);
      return { error: distance(pressure, row.pressure), goal: 1e-10 };
    },
  },
  {
    name: 'benchmark spheroid, target strength in dB',
    cases: fixture(import.meta.url, 'acoustic-jech-spheroid'),
    measure(api, { target, frequencyKHz, thetaInc, ts }) {
      const wavenumber = (2e3 * Math.PI * frequencyKHz) / 1477.3;
      const body = solve(api, { shape: spheroid(0.07, 0.01), material: TARGETS[target], wavenumber });
      return { error: distance(body.targetStrength(radians(thetaInc)), ts), goal: 1e-6 };
    },
  },
  ...classical,
];
