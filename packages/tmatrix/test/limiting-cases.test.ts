import { describe, expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import { amplitudeMatrix, mie, orientationAverage, tMatrix, tMatrixDifference } from '../src';
import { direction, sphere, spheroid } from './particles.mjs';
import { expectAgreement, GLASS, solve } from './solving';

describe('spheres', () => {
  test.each(['null-field', 'stable-spheroid', 'shape-matrix', 'null-field-3d', 'localized-sources', 'imbedding'])(
    '%s gives Mie’s T',
    (method) => {
      expectAgreement(solve(sphere(2), GLASS), solve(sphere(2), GLASS, { method }), 1e-3);
    },
  );

  // The second size is a resonance of the cavity, where waves of the medium itself fail as a basis.
  test.each([0.1, 4.493409457909064])(
    'a conductor of size %d is solved alike by Mie and by the null-field method',
    (x) => {
      expectAgreement(
        solve(sphere(x), 'perfect-conductor'),
        solve(sphere(x), 'perfect-conductor', { method: 'null-field' }),
        1e-6,
      );
    },
  );

  test.each([0.5, 30, 3000])(
    'of size %d lose no digits to a weak contrast, and agree across the switch to that form',
    (sizeParameter) => {
      const reduced = (index) => mie({ sizeParameter, relativeIndex: index }).qBack / (index - 1) ** 2;
      expect(relativeError(reduced(1 + 2 ** -52), reduced(1 + 2 ** -50))).toBeLessThan(1e-9);
      const edge = 1 + 1 / Math.max(100, sizeParameter);
      expect(relativeError(reduced(edge * (1 - 1e-15)), reduced(edge * (1 + 1e-15)))).toBeLessThan(1e-7);
    },
  );

  test('a small conductor has the cross section 10π/3·k⁴r⁶', () => {
    expect(
      relativeError(
        orientationAverage(solve(sphere(1e-4), 'perfect-conductor')).scattering,
        (10 * Math.PI * 1e-24) / 3,
      ),
    ).toBeLessThan(1e-7);
  });

  test('a coated conductor is the limit of a coated metal', () => {
    const coated = (core) =>
      tMatrix({
        layers: [
          { shape: sphere(1), refractiveIndex: core },
          { shape: sphere(1.5), refractiveIndex: GLASS },
        ],
        wavenumber: 1,
      });
    expect(tMatrixDifference(coated('perfect-conductor'), coated({ re: 5e5, im: 5e5 }))).toBeLessThan(1e-5);
  });

  test('layers are imbedded as Mie’s theory solves them', () => {
    const layers = [2, 1.3, GLASS].map((refractiveIndex, i) => ({ shape: sphere(0.6 * (i + 1)), refractiveIndex }));
    expectAgreement(tMatrix({ layers, wavenumber: 1 }), tMatrix({ layers, wavenumber: 1, method: 'imbedding' }), 1e-3);
  });

  test('a Luneburg lens is the limit of many layers', () => {
    const index = (r) => Math.sqrt(2 - (r / 2) ** 2);
    const layers = Array.from({ length: 400 }, (_, i) => ({
      shape: sphere((i + 1) / 200),
      refractiveIndex: index((i + 0.5) / 200),
    }));
    const graded = solve(sphere(2), (point) => index(Math.hypot(...point)), { indexSymmetry: 'shape' });
    expect(graded).toMatchObject({ method: 'imbedding', symmetry: { rotation: Infinity } });
    expectAgreement(tMatrix({ layers, wavenumber: 1 }), graded, 1e-3);
  });
});

describe('the limit of small particles', () => {
  const depolarization = (ratio) => {
    const e = Math.sqrt(1 - ratio ** -2);
    return (Math.atanh(e) / e - 1) / (e * ratio) ** 2;
  };
  const forward = (t) => amplitudeMatrix(t, { incident: direction(90), scattered: direction(90) }).s11.re;

  test.each([1.2, 10, 1000])('a spheroid of aspect ratio %d has its electrostatic polarizability', (ratio) => {
    const [polar, contrast] = [1e-5, 3];
    const polarizability = (polar ** 3 / ratio ** 2 / 3) * (contrast / (1 + contrast * depolarization(ratio)));
    expect(
      relativeError(forward(solve(spheroid(polar / ratio, polar), 2, { tolerance: 1e-9 })), polarizability),
    ).toBeLessThan(1e-8);
  });

  test('a conducting needle has its electric and magnetic polarizabilities', () => {
    const along = depolarization(5);
    const polarizability = (1e-9 / 25 / 3) * (1 / along - 2 / (1 + along));
    expect(relativeError(forward(solve(spheroid(2e-4, 1e-3), 'perfect-conductor')), polarizability)).toBeLessThan(1e-5);
  });

  test('a coated spheroid is imbedded to its electrostatic polarizability', () => {
    // Confocal layers (Bohren and Huffman's coated ellipsoid), with permittivities 4 and 2.
    const [core, coat] = [spheroid(Math.sqrt(0.64 - 0.36) * 1e-3, 0.8e-3), spheroid(0.8e-3, 1e-3)];
    const [inner, outer] = [core, coat].map(({ polar, equatorial }) => depolarization(polar / equatorial));
    const share = (core.polar * core.equatorial ** 2) / (coat.polar * coat.equatorial ** 2);
    const mixed = 2 + 2 * (inner - share * outer);
    const polarizability = ((0.64e-9 / 3) * (mixed + 4 * share)) / (mixed * (1 + outer) + 4 * share * outer);
    const t = tMatrix({
      layers: [
        { shape: core, refractiveIndex: 2 },
        { shape: coat, refractiveIndex: Math.SQRT2 },
      ],
      wavenumber: 1,
    });
    expect(t.error).toBeLessThan(1e-3);
    expect(relativeError(forward(t), polarizability)).toBeLessThan(2 * t.error);
  });
});
