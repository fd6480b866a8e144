import { add, complex, conjugate, divide, multiply, scale, subtract, timesPowerOfI, unscale } from '@prolate/core';
import { sphericalBesselJ, sphericalHankel1 } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, relativeError, size } from '../../../tools/testing/reference.mjs';
import { spheroidalMode, spheroidalModes } from '../src';
import { logUniform, modeOptions, xiAt } from './arbitraries';

describe('the radial functions', () => {
  test.each(['prolate', 'oblate'])('become spherical ones as the foci merge (%s)', (kind) => {
    const { r1, r3 } = spheroidalMode({ kind, m: 2, n: 5, c: 3e-9 }).radial(1e9);
    expect(relativeError(r1, sphericalBesselJ(5, 3))).toBeLessThan(1e-14);
    expect(relativeError(r3, sphericalHankel1(5, 3))).toBeLessThan(1e-14);
  });

  test.each(['prolate', 'oblate'])('expand a plane wave (%s)', (kind) => {
    // exp(icξη) = 2·Σ iⁿ·S_0n(1)·S_0n(η)·R1_0n(ξ).
    const [c, xi, eta] = [30, 1.2, 0.4];
    const run = spheroidalModes({ kind, m: 0, nMax: 90, c });
    const [pole, there] = run.angular([1, eta]);
    const sum = run
      .radialFirstKind(xi)
      .r1.reduce(
        (total, r1, n) => add(total, timesPowerOfI(complex(2 * pole.value[n] * there.value[n] * r1), n)),
        complex(0),
      );
    expect(distance(sum, [Math.cos(c * xi * eta), Math.sin(c * xi * eta)])).toBeLessThan(1e-13);
  });

  test('have a marched R3 whose real part is the Bessel series for R1', () => {
    // With a complex c the package forms R3 without using R1 as its real part, so this compares two routes.
    fc.assert(
      fc.property(modeOptions(1000, 50, 100), logUniform(1e-3, 5), ({ c, ...options }, x) => {
        const { r1, r3, error } = spheroidalMode({ ...options, c: complex(c, 1e-300) }).radial(xiAt(options.kind, x));
        fc.pre(size(r3) < 1e100);
        expect(Math.abs(r3.re - r1.re) / size(r3)).toBeLessThan(10 * error);
      }),
      { seed: 1 },
    );
  });

  test.each([complex(8), complex(8, 2), complex(8, -2)])(
    'of the third and fourth kind are R1 ± iR2, with their log-derivatives (%#)',
    (c) => {
      for (const [kind, xi] of [
        ['prolate', 1.3],
        ['oblate', 0.6],
        ['oblate', 0.001],
      ]) {
        const mode = spheroidalMode({ kind, m: 1, n: 2, c });
        const r = mode.radial(xi);
        for (const suffix of ['', 'Derivative']) {
          const [first, second] = [r[`r1${suffix}`], timesPowerOfI(r[`r2${suffix}`], 1)];
          expect(
            distance(r[`r3${suffix}`], add(first, second)) + distance(r[`r4${suffix}`], subtract(first, second)),
          ).toBeLessThan(1e-14 * (size(first) + size(second)));
          expect(relativeError(unscale(mode.radialScaled(xi)[`r4${suffix}`]), r[`r4${suffix}`])).toBeLessThan(1e-15);
        }
        expect(relativeError(r.r1LogDerivative, divide(r.r1Derivative, r.r1))).toBeLessThan(1e-14);
        expect(relativeError(r.r3LogDerivative, divide(r.r3Derivative, r.r3))).toBeLessThan(1e-14);
        expect(
          relativeError(spheroidalMode({ kind, m: 1, n: 2, c: conjugate(c) }).radial(xi).r4, conjugate(r.r3)),
        ).toBeLessThan(1e-13);
      }
    },
  );

  test('keep an R3 that has decayed far below R1', () => {
    const c = complex(10, 5);
    const { r3 } = spheroidalMode({ kind: 'prolate', m: 0, n: 0, c }).radial(100);
    expect(size(multiply(r3, scale(c, 100))) / Math.exp(-500)).toBeCloseTo(1, 0);
  });

  test('have log-derivatives in range when they are not, and the tiny radiating part right', () => {
    const { r1, r2, r1LogDerivative } = spheroidalMode({ kind: 'prolate', m: 200, n: 700, c: 0.01 }).radial({
      xiMinusOne: 1e-8,
    });
    expect([r1, r2]).toEqual([0, -Infinity]);
    expect(r1LogDerivative / 1e10).toBeCloseTo(1, 5);
    const r = spheroidalMode({ kind: 'oblate', m: 0, n: 20, c: 1 }).radial(1);
    expect(relativeError(r.r3LogDerivative.im, 1 / (2 * r.r2 ** 2))).toBeLessThan(1e-14);
  });

  test('of a run agree with those of its modes, over an array as at a point', () => {
    fc.assert(
      fc.property(modeOptions(1000, 100, 150), logUniform(1e-6, 20), ({ n, ...options }, x) => {
        const xs = xiAt(options.kind, [x, 2 * x]);
        const [, ofRun] = spheroidalModes({ ...options, nMax: n }).radialScaled(xs);
        const ofMode = spheroidalMode({ ...options, n }).radialScaled(xs);
        const [a, b] = [ofRun.r3.at(-1), ofMode.r3[1]];
        expect(relativeError(scale(a.mantissa, 2 ** (a.exponent - b.exponent)), b.mantissa)).toBeLessThan(
          10 * ofMode.error[1],
        );
        expect(ofRun.error.at(-1)).toBeLessThan(1e-10);
      }),
      { seed: 2, numRuns: 60 },
    );
  });
});

describe('on the prolate focal line', () => {
  const at = (m, xiMinusOne, c = 6) => spheroidalMode({ kind: 'prolate', m, n: m + 2, c }).radial({ xiMinusOne });

  test('R1 takes its limits', () => {
    expect(relativeError(at(0, 0).r1, at(0, 1e-18).r1)).toBeLessThan(1e-14);
    expect(relativeError(at(0, 0).r1Derivative, at(0, 1e-18).r1Derivative)).toBeLessThan(1e-14);
    expect([at(1, 0).r1, at(1, 0).r1Derivative, at(1, 0).r1LogDerivative]).toEqual([0, Infinity, Infinity]);
    expect(relativeError(at(2, 0).r1Derivative, at(2, 1e-18).r1Derivative)).toBeLessThan(1e-14);
    expect([at(3, 0).r1, at(3, 0).r1Derivative]).toEqual([0, 0]);
  });

  test.each([0, 1, 2, 5])('R2 is infinite with the sign that it has nearby, and nothing is NaN (m = %i)', (m) => {
    const [on, near] = [at(m, 0), at(m, 1e-12)];
    expect([on.r2, on.r2Derivative]).toEqual([near.r2 * Infinity, near.r2Derivative * Infinity]);
    expect(on.r3).toEqual(complex(on.r1, on.r2));
    const parts = Object.values(at(m, 0, complex(6, 1))).flatMap((value) =>
      typeof value === 'number' ? value : Object.values(value),
    );
    expect(parts.some(Number.isNaN)).toBe(false);
  });

  test('R2 of order 0 grows like the logarithm down to the limit', () => {
    const [a, b] = [at(0, 1e-50), at(0, 1e-100)];
    expect(relativeError(a.r2 - b.r2, (50 * Math.LN10) / (2 * 6 * a.r1), b.r2)).toBeLessThan(10 * b.error);
  });
});

describe('on the oblate disc', () => {
  test('R1 or its derivative is exactly zero, and proportional to ξ next to it', () => {
    const run = spheroidalModes({ kind: 'oblate', m: 3, nMax: 4, c: 12 });
    const [on, near] = run.radial([0, 1e-200]);
    expect([on.r1Derivative[0], on.r1[1]].map(Math.abs)).toEqual([0, 0]);
    expect(relativeError(near.r1[1], 1e-200 * on.r1Derivative[1])).toBeLessThan(1e-15);
  });

  test('the lowest R2 tends to −π/2c', () => {
    expect(
      relativeError(spheroidalMode({ kind: 'oblate', m: 0, n: 0, c: 1e-9 }).radial(0).r2, -Math.PI / 2e-9),
    ).toBeLessThan(1e-14);
  });

  test('R2 is continuous where its own method hands over to R3', () => {
    const mode = spheroidalMode({ kind: 'oblate', m: 0, n: 0, c: 30 });
    const xis = Array.from({ length: 40 }, (_, i) => 0.0084 + i * 1e-5);
    const { r2, r2Derivative } = mode.radial(xis);
    // The trapezoidal rule ties each value to the last.
    for (let i = 1; i < xis.length; i++)
      expect(r2[i] - r2[i - 1] - 0.5e-5 * (r2Derivative[i] + r2Derivative[i - 1])).toBeCloseTo(0, 12);
  });
});
