import { fixture, relativeError, toComplex } from '../../../tools/testing/reference.mjs';

const rows = (name) => fixture(import.meta.url, name);
const radians = (degrees) => (degrees * Math.PI) / 180;

export default [
  {
    name: 'rain, attenuation and Kdp',
    cases: rows('rain-attenuation'),
    measure(api, row) {
      const { frequencyGHz, temperatureC, rainRate } = row;
      const water = { frequencyGHz, temperatureC, waterModel: 'ray' };
      const got = api.rainScattering({
        ...water,
        axisRatio: 'linear',
        maxDiameterMm: 6.5,
        elevation: radians(row.elevation),
        distribution: { type: 'marshall-palmer', rainRate },
      });
      const errors = ['attenuationH', 'attenuationV'].map((key) => relativeError(got[key], row[key]));
      return {
        error: Math.max(
          ...errors,
          Math.abs(got.kdp - row.kdp) / (1 + 10 * Math.abs(row.kdp)),
          relativeError(api.waterIndex(water), row.index),
        ),
        goal: 1e-5,
      };
    },
  },
  {
    name: 'rain, radar variables',
    cases: rows('rain-radar'),
    measure(api, row) {
      const distribution = { type: 'gamma', intercept: row.n0, mu: row.mu, slope: row.slope };
      const got = api.rainScattering({
        frequencyGHz: 299.792458 / row.wavelengthMm,
        refractiveIndex: toComplex(row.m),
        maxDiameterMm: row.maxDiameterMm,
        distribution,
      });
      const errors = Object.entries({
        zh: 'zh',
        zdr: 'zdr',
        rhoHv: 'rhoHv',
        kdp: 'kdp',
        attenuationH: 'ah',
        attenuationV: 'av',
      }).map(([key, own]) => relativeError(got[key], row[own]));
      return { error: Math.max(...errors, Math.abs(got.deltaDeg - row.deltaDeg) / 10), goal: 1e-5 };
    },
  },
  {
    name: 'ITU-R P.838-3',
    cases: rows('itu-p838'),
    measure(api, { frequencyGHz, rainRate, elevation, tilt, ...row }) {
      const got = api.ituAttenuation({ frequencyGHz, rainRate, elevation: radians(elevation), tilt: radians(tilt) });
      return { error: Math.max(...Object.keys(row).map((key) => relativeError(got[key], row[key]))), goal: 1e-10 };
    },
  },
];
