import { complex, conjugate, unscale } from '@prolate/core';
import { gaussLegendre, legendreBasis } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, relativeError } from '../../../tools/testing/reference.mjs';
import { spheroidalMode, spheroidalModes } from '../src';
import { oscillatingZone } from '../src/angular/zone';
import { familyOf } from '../src/family';
import { etas, kinds, modeOptions } from './arbitraries';

describe('the angular function', () => {
  test.each(['prolate', 'oblate'])('at c = 0 is the Legendre function (%s)', (kind) => {
    for (const m of [0, 1, 4]) {
      const run = spheroidalModes({ kind, m, nMax: 9, c: 0 });
      expect([...run.eigenvalues]).toEqual(Array.from({ length: 10 - m }, (_, i) => (m + i) * (m + i + 1)));
      for (const eta of [-0.99, 0, 0.3]) {
        const { values, derivatives } = legendreBasis({ m, nMax: 9 }).at(eta);
        const got = run.angular(eta);
        expect(Math.max(...values.map((p, i) => Math.abs(p - got.value[i])))).toBeLessThan(1e-14);
        expect(Math.max(...derivatives.map((p, i) => Math.abs(p - got.derivative[i])))).toBeLessThan(1e-12);
      }
    }
  });

  test('has the parity of n − m, and is positive next to η = 1', () => {
    fc.assert(
      fc.property(modeOptions(2000, 200, 300), etas, (options, eta) => {
        const mode = spheroidalMode(options);
        const sign = (options.n - options.m) % 2 ? -1 : 1;
        const [right, left] = [mode.angularScaled(eta), mode.angularScaled(-eta)];
        expect(left.value).toEqual({ ...right.value, mantissa: sign * right.value.mantissa });
        expect(left.derivative).toEqual({ ...right.derivative, mantissa: -sign * right.derivative.mantissa });
        expect(mode.angularScaled(1 - 1e-12).value.mantissa).toBeGreaterThan(0);
      }),
      { seed: 1 },
    );
  });

  test.each([40, complex(25, 3)])('is orthonormal, without conjugates (%#)', (c) => {
    const { nodes, weights } = gaussLegendre(120);
    const tables = spheroidalModes({
      kind: 'oblate',
      m: 2,
      nMax: 30,
      c: typeof c === 'number' ? complex(c) : c,
    }).angular(nodes);
    for (const [i, j] of [
      [0, 0],
      [0, 2],
      [13, 13],
      [13, 15],
      [28, 28],
    ]) {
      const sum = [0, 0];
      tables.forEach(({ value }, k) => {
        sum[0] += weights[k] * (value[i].re * value[j].re - value[i].im * value[j].im);
        sum[1] += weights[k] * (value[i].re * value[j].im + value[i].im * value[j].re);
      });
      expect(distance(sum, i === j ? 1 : 0)).toBeLessThan(1e-12);
    }
  });

  test.each([
    ['prolate', 3, 5, 300],
    ['oblate', 20, 22, 90],
    ['oblate', 40, 40, 50],
  ])(
    'is continuous where its sum hands over to its tails, and where they change variable (%s, %i, %i, %i)',
    (kind, m, n, c) => {
      const mode = spheroidalMode({ kind, m, n, c });
      const { inner, outer } = oscillatingZone(familyOf(kind === 'prolate' ? 1 : -1, m, complex(c)), mode.eigenvalue);
      for (const eta of [inner, outer, 0.5].filter((x) => x > 0)) {
        const [below, above] = [mode.angular(eta * (1 - 2e-16)), mode.angular(eta * (1 + 3e-16))];
        expect(relativeError(below.value, above.value)).toBeLessThan(1e-12);
        expect(relativeError(below.derivative, above.derivative)).toBeLessThan(1e-12);
      }
    },
  );

  test.each(['prolate', 'oblate'])('takes its limits at η = ±1 (%s)', (kind) => {
    const at = (m, eta, c = 7) => spheroidalMode({ kind, m, n: m + 1, c, normalization: 'flammer' }).angular(eta);
    expect(relativeError(at(0, 1).value, at(0, 1 - 1e-15).value)).toBeLessThan(1e-13);
    expect(relativeError(at(0, -1).derivative, at(0, -1 + 1e-15).derivative)).toBeLessThan(1e-13);
    expect([at(1, 1), at(1, -1).derivative]).toEqual([{ value: 0, derivative: -Infinity }, -Infinity]);
    expect(relativeError(at(2, 1).derivative, at(2, 1 - 1e-15).derivative)).toBeLessThan(1e-13);
    expect([at(3, 1).value, Math.abs(at(3, 1).derivative)]).toEqual([0, 0]);
    expect(Object.values(at(1, 1, complex(7, 1)).derivative).map(Math.abs)).toEqual([Infinity, Infinity]);
  });

  test('keeps the slope of the lowest mode for a tiny c', () => {
    // S′ → −c²η/(3√2).
    const { derivative } = spheroidalMode({ kind: 'prolate', m: 0, n: 0, c: 1e-30 }).angular(0.5);
    expect(relativeError(derivative, -0.5e-60 / (3 * Math.SQRT2))).toBeLessThan(1e-14);
  });

  test('underflows in its plain form where the scaled one does not', () => {
    const mode = spheroidalMode({ kind: 'prolate', m: 0, n: 0, c: 1000 });
    const { mantissa, exponent } = mode.angularScaled(1).value;
    expect(mode.angular(1).value).toBe(0);
    // ψ_0(1; 1000) = 2.4e-432.
    expect(Math.log10(mantissa) + exponent * Math.log10(2)).toBeCloseTo(-431.62, 1);
  });
});

describe('a run', () => {
  test('tabulated on the SIMD kernel agrees with its modes point by point', () => {
    const points = [-1, 0, 1, ...Array.from({ length: 270 }, (_, i) => Math.cos(i))];
    fc.assert(
      fc.property(modeOptions(300, 3, 90), ({ n, ...options }) => {
        const run = spheroidalModes({ ...options, nMax: n });
        const tables = run.angular(points);
        for (const degree of [options.m, n]) {
          const expected = spheroidalMode({ ...options, n: degree }).angular(points);
          const worst = Math.max(
            ...tables.map(({ value, derivative }, j) => {
              const [s, slope, i] = [expected.value[j], expected.derivative[j], degree - options.m];
              return Math.max(
                relativeError(value[i], s, 1 + Math.abs(s)),
                derivative[i] === slope ? 0 : relativeError(derivative[i], slope, 1 + n + Math.abs(slope)),
              );
            }),
          );
          expect(worst).toBeLessThan(1e-12);
        }
      }),
      { seed: 2, numRuns: 25 },
    );
  });

  test('keeps the accurate tails when tabulated', () => {
    const [{ value }] = spheroidalModes({ kind: 'prolate', m: 3, nMax: 5, c: 5000 }).angular([0.3]);
    expect(
      relativeError(value[0], spheroidalMode({ kind: 'prolate', m: 3, n: 3, c: 5000 }).angular(0.3).value),
    ).toBeLessThan(1e-12);
    expect(value[0]).toBeLessThan(1e-99);
  });

  test('has increasing eigenvalues, and series that end in negligible coefficients', () => {
    fc.assert(
      fc.property(modeOptions(1e4, 1000, 60), ({ n, ...options }) => {
        const run = spheroidalModes({ ...options, nMax: n + 2 });
        expect(run.eigenvalues.every((value, i, all) => i < 2 || value > all[i - 2])).toBe(true);
        for (const degree of [options.m, n])
          expect(Math.abs(run.mode(degree).legendreCoefficients().at(-1))).toBeLessThan(1e-16);
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  test('gives its Legendre coefficients as a matrix', () => {
    const run = spheroidalModes({ kind: 'oblate', m: 1, nMax: 8, c: 6 });
    const { rows, columns, data } = run.legendreMatrix(1, 5);
    expect([rows, columns]).toEqual([4, 5]);
    run
      .mode(6)
      .legendreCoefficients(5)
      .forEach((v, i) => {
        expect(data[2 * (2 * columns + i)]).toBeCloseTo(v, 15);
      });
  });
});

describe('the eigenvalue', () => {
  test('has the derivative of its central differences', () => {
    fc.assert(
      fc.property(modeOptions(200, 20, 40), fc.constantFrom(0, 0.3), (options, im) => {
        const at = (step) => spheroidalMode({ ...options, c: complex(options.c + step, im) });
        const [low, high, h] = [at(-1e-4).eigenvalue, at(1e-4).eigenvalue, 2e-4];
        expect(distance(at(0).eigenvalueDerivative, [(high.re - low.re) / h, (high.im - low.im) / h])).toBeLessThan(
          1e-6,
        );
      }),
      { seed: 4, numRuns: 50 },
    );
    const options = { kind: 'oblate', m: 1, c: 3 };
    expect(spheroidalModes({ ...options, nMax: 4 }).eigenvalueDerivatives[3]).toBeCloseTo(
      spheroidalMode({ ...options, n: 4 }).eigenvalueDerivative,
      13,
    );
  });

  test('of a prolate mode at ic is that of the oblate mode at c', () => {
    const oblate = spheroidalMode({ kind: 'oblate', m: 2, n: 5, c: 9 });
    const prolate = spheroidalMode({ kind: 'prolate', m: 2, n: 5, c: complex(0, 9) });
    expect(distance(prolate.eigenvalue, oblate.eigenvalue)).toBeLessThan(1e-13);
    expect(distance(prolate.angular(0.4).value, oblate.angular(0.4).value)).toBeLessThan(1e-14);
  });

  test('and S are conjugate at the conjugate c', () => {
    fc.assert(
      fc.property(kinds, etas, (kind, eta) => {
        const [above, below] = [4, -4].map((im) => spheroidalMode({ kind, m: 1, n: 6, c: complex(12, im) }));
        expect(relativeError(below.eigenvalue, conjugate(above.eigenvalue))).toBeLessThan(1e-14);
        expect(
          relativeError(unscale(below.angularScaled(eta).value), conjugate(above.angular(eta).value)),
        ).toBeLessThan(1e-12);
      }),
      { seed: 5, numRuns: 20 },
    );
  });

  test('changes its label across a branch point, which joins the oblate n = 0 and n = 2 near c = 2.6017 + 1.8248i', () => {
    const [left, right] = [2.59, 2.61].map(
      (re) => spheroidalModes({ kind: 'oblate', m: 0, nMax: 2, c: complex(re, 2.5) }).eigenvalues,
    );
    expect(distance(left[0], right[2])).toBeLessThan(0.2);
    expect(distance(left[0], right[0])).toBeGreaterThan(2);
  });
});
