import { fixture, goalOf, relativeError, toComplex } from '../../../tools/testing/reference.mjs';

const modeOf = (api, { kind, m, n, c }) => api.spheroidalMode({ kind, m, n, c: toComplex(c) });
const negated = (value) => value.map((part) => (typeof part === 'number' ? -part : `-${part}`.replace('--', '')));

function eigenvalueError(mode, row) {
  return relativeError(mode.eigenvalue, row.lambda);
}

/** For complex c the reference leaves the common sign open. */
function angularError(mode, { eta, s, sd }) {
  const { value, derivative } = mode.angularScaled(eta);
  const errorAgainst = (wantedValue, wantedSlope) =>
    Math.max(relativeError(value, wantedValue), relativeError(derivative, wantedSlope));
  return Array.isArray(s) ? Math.min(errorAgainst(s, sd), errorAgainst(negated(s), negated(sd))) : errorAgainst(s, sd);
}

function radialErrors(mode, row) {
  const got = mode.radialScaled(row.xi ?? { xiMinusOne: row.xiMinusOne });
  const fields = { r1: got.r1, r1d: got.r1Derivative, r2: got.r2, r2d: got.r2Derivative };
  // A value marked tiny is given only against its counterpart of the first kind.
  const errors = Object.entries(fields).map(([key, value]) =>
    relativeError(value, row[key], row[key === row.tiny ? key.replace('2', '1') : key]),
  );
  return { error: Math.max(...errors), claimed: got.error, resolution: goalOf(row, 1e-13) };
}

function suite(name, file, errorsOf) {
  return {
    name,
    cases: fixture(import.meta.url, file),
    measure: (api, row) => ({ goal: goalOf(row, 1e-12), ...errorsOf(modeOf(api, row), row) }),
  };
}

function everything(mode, row) {
  const radial = radialErrors(mode, row);
  return { ...radial, error: Math.max(radial.error, eigenvalueError(mode, row), angularError(mode, row)) };
}

const generalized = (method) => ({
  name: `generalized equation, by the ${method === 'dvr' ? 'DVR grid' : 'five-term matrix'}`,
  cases: fixture(import.meta.url, 'generalized-angular'),
  measure(api, { m, n, cSquared, r1, eta, lambda, s }) {
    const mode = api.generalizedAngularMode({ m, n, cSquared, r1, method });
    const ofValue = Math.abs(mode.eigenvalue - lambda) / (1 + Math.abs(lambda) + Math.abs(cSquared) / 10);
    return {
      error: Math.max(10 * ofValue, Math.abs(mode.angular(eta).value - s)),
      goal: method === 'dvr' ? 1e-11 : 1e-12,
      claimed: mode.error,
    };
  },
});

export default [
  generalized('five-term'),
  generalized('dvr'),
  suite('λ', 'eigenvalues', (mode, row) => ({ error: eigenvalueError(mode, row) })),
  suite('S and S′', 'angular', (mode, row) => ({ error: angularError(mode, row) })),
  suite('R1, R2 and derivatives', 'radial', radialErrors),
  suite('λ, S and R for complex c', 'complex-c', everything),
  suite('λ, S and R at the edges', 'edges', everything),
];
