import { divide, InputError, LimitError, multiply, phasor, scale } from '@prolate/core';
import { besselJ, hankel1 } from '@prolate/special-functions';
import { expect, test } from 'vitest';
import { distance, fixture, relativeError } from '../../../tools/testing/reference.mjs';
import { acousticScatterer2d, eigenphases, symmetryDefect, tMatrixElement, unitarityDefect } from '../src';
import { fluid, RIGID, SOFT } from './bodies.mjs';

const curve = (count, at) => ({
  type: 'curve',
  points: Array.from({ length: count }, (_, i) => at((2 * Math.PI * i) / count)),
});
const kite = curve(8, (t) => [Math.cos(t) + 0.65 * Math.cos(2 * t) - 0.4, 1.5 * Math.sin(t)]);
const strip = { type: 'strip', halfWidth: 1 };

test.each([SOFT, RIGID, fluid(2, 1.3), fluid(1.2, 0.8, 0.2)])(
  'both methods agree on a circle off the origin, given clockwise ($type)',
  (material) => {
    const centred = acousticScatterer2d({ contour: { type: 'circle', radius: 1 }, material, wavenumber: 3 });
    const wanted = multiply(centred.amplitude(0.4, 2), phasor(0.6 * (Math.sin(0.4) - Math.sin(2))));
    for (const method of ['null-field', 'integral-equation']) {
      const body = acousticScatterer2d({
        contour: curve(5, (t) => [Math.cos(t), 0.2 - Math.sin(t)]),
        material,
        wavenumber: 3,
        method,
      });
      expect(distance(body.amplitude(0.4, 2), wanted)).toBeLessThan(1e-10);
      expect(body.widths(1).absorption).toBeCloseTo(centred.widths(0).absorption, 9);
    }
  },
);

test.each([2.404825557695773, 3.831705970207512])('the integral equation holds at the interior resonance %d', (k) => {
  const options = { contour: { type: 'circle', radius: 1 }, wavenumber: k, method: 'integral-equation' };
  const [soft, rigid] = [SOFT, RIGID].map((material) => acousticScatterer2d({ ...options, material }).tMatrix);
  const ratio = (n) => scale(divide({ re: besselJ(n, k), im: 0 }, hankel1(n, k)), -1);
  expect(distance(tMatrixElement(soft, { n: 1, isSine: true }, { n: 1, isSine: true }), ratio(1))).toBeLessThan(1e-11);
  expect(distance(tMatrixElement(rigid, { n: 0 }, { n: 0 }), ratio(1))).toBeLessThan(1e-11);
});

test.each([SOFT, RIGID, fluid(0.4, 0.7)])(
  'a kite, which the null-field method cannot settle, obeys both laws ($type)',
  (material) => {
    const { tMatrix } = acousticScatterer2d({ contour: kite, material, wavenumber: 4, tolerance: 1e-10 });
    expect(tMatrix.method).toBe('integral-equation');
    expect(Math.max(symmetryDefect(tMatrix), unitarityDefect(tMatrix))).toBeLessThan(1e-10);
    expect(eigenphases(tMatrix)).toHaveLength(2 * tMatrix.degree + 1);
  },
);

test('Waterman’s Table I lists √(ε·ε′)·T, cut off at four digits', () => {
  const rows = fixture(import.meta.url, 'waterman-strip-tmatrix').filter(({ printed }) => printed);
  expect(rows).toHaveLength(6);
  for (const { ka, m, n, printed } of rows) {
    const { tMatrix } = acousticScatterer2d({ contour: strip, material: SOFT, wavenumber: ka });
    expect(
      relativeError(scale(tMatrixElement(tMatrix, { n: m }, { n }), Math.sqrt((m ? 2 : 1) * (n ? 2 : 1))), printed),
    ).toBeLessThan(1e-3);
  }
});

test('a rigid strip is the limit of thin ellipses, and a small one is a dipole', () => {
  const [flat, thin, thinner] = [strip, ...[0.02, 0.01].map((semiY) => ({ type: 'ellipse', semiX: 1, semiY }))].map(
    (contour) => acousticScatterer2d({ contour, material: RIGID, wavenumber: 3, tolerance: 1e-6 }),
  );
  const [a, b] = [thin, thinner].map((body) => body.amplitude(1, 4));
  expect(relativeError([2 * b.re - a.re, 2 * b.im - a.im], flat.amplitude(1, 4))).toBeLessThan(2e-3);
  expect(unitarityDefect(flat.tMatrix)).toBeLessThan(1e-12);
  const small = acousticScatterer2d({ contour: strip, material: RIGID, wavenumber: 1e-5 });
  expect(relativeError(small.amplitude(1, 2), [0, (Math.PI * 1e-10 * Math.sin(1) * Math.sin(2)) / 4])).toBeLessThan(
    1e-8,
  );
  expect(acousticScatterer2d({ contour: strip, material: fluid(2, 2), wavenumber: 1 }).widths(1).extinction).toBe(0);
});

test.each([
  [{ contour: curve(6, (t) => [3 + Math.cos(t), Math.sin(t)]) }, InputError, /around the origin/],
  [{ contour: curve(8, (t) => [0.5 + Math.cos(t), Math.sin(2 * t + 0.1)]) }, InputError, /crosses itself/],
  [{ contour: { type: 'curve', points: [[1, 0], [0, 1], [0]] } }, InputError, /points\[2\]/],
  [{ contour: strip, method: 'null-field' }, InputError, /no inside/],
  [{ contour: kite, wavenumber: 500 }, LimitError, /ka/],
])('bad contours are refused (%#)', (options, type, message) => {
  const call = () => acousticScatterer2d({ material: SOFT, wavenumber: 1, ...options });
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
