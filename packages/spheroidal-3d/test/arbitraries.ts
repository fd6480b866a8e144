import fc from 'fast-check';

/** Evenly spread in the logarithm; fast-check's own doubles crowd at the ends. */
export const logUniform = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => min * (max / min) ** (k / 1e6));
export const kinds = fc.constantFrom('prolate', 'oblate');
export const etas = fc.noBias(fc.integer({ min: -999, max: 999 })).map((k) => k / 1000 + 1e-4);

export const modeOptions = (maxC, maxM, maxCount) =>
  fc
    .record({ kind: kinds, m: fc.nat(maxM), count: fc.nat(maxCount), c: logUniform(0.01, maxC) })
    .map(({ count, ...rest }) => ({ ...rest, n: rest.m + count }));

/** The argument that lies x from the start of the range of ξ. */
export const xiAt = (kind, x) => (kind === 'prolate' ? { xiMinusOne: x } : x);
