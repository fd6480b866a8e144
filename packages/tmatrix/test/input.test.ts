import { ConvergenceError, InputError, LimitError } from '@prolate/core';
import { expect, test } from 'vitest';
import { boxMesh } from '../../../tools/testing/meshes.mjs';
import * as api from '../src';
import { direction, sphere, spheroid } from './particles.mjs';

const EGG = { shape: spheroid(1, 2), refractiveIndex: 1.5, wavenumber: 1 };
const T = api.tMatrix(EGG);
const UP = direction(0);
const solving = (changes) => () => api.tMatrix({ ...EGG, ...changes });
const layered =
  (...layers) =>
  () =>
    api.tMatrix({ wavenumber: 1, layers: layers.map(([shape, refractiveIndex]) => ({ shape, refractiveIndex })) });
const CUBE = { type: 'cube', edge: 1 };

test.each([
  [solving({ refractiveIndex: { re: 1.5, im: -0.02 } }), /exp\(−iωt\).*positive imaginary part.*give 1.5\+0.02i/],
  [
    () => api.mie({ sizeParameter: 1, relativeIndex: { re: 1.5, im: -0.02 } }),
    /relativeIndex is 1.5-0.02i, which would amplify/,
  ],
  [solving({ refractiveIndex: () => ({ re: 1.5, im: -1 }) }), /a value of refractiveIndex is .*would amplify/],
  [solving({ refractiveIndex: -1.5 }), /negative real part/],
  [solving({ refractiveIndex: 'gold' }), /"perfect-conductor"; received "gold"/],
  [solving({ refractiveIndex: Number.NaN }), /refractiveIndex must be a finite/],
  [solving({ wavelength: 1 }), /either wavelength or wavenumber; received both/],
  [solving({ wavenumber: undefined }), /received neither/],
  [solving({ mediumIndex: { re: 1.3, im: 0.1 } }), /mediumIndex/],
  [solving({ lengthUnit: 'inch' }), /lengthUnit/],
  [solving({ tolerance: 0 }), /tolerance/],
  [solving({ degree: 2.5 }), /degree/],
  [solving({ refractiveindex: 1.5 }), /did you mean "refractiveIndex"/],
  [solving({ shape: spheroid(1, 0) }), /a disc has no volume/],
  [solving({ method: 'ebcm' }), /method must be one of/],
  [solving({ method: 'mie' }), /needs concentric spheres/],
  [solving({ method: 'stable-spheroid', shape: CUBE }), /needs a spheroid/],
  [solving({ method: 'axial-sources', shape: CUBE }), /needs a body of revolution/],
  [solving({ method: 'shape-matrix', refractiveIndex: 'perfect-conductor' }), /needs a dielectric/],
  [solving({ method: 'null-field', refractiveIndex: () => 1.5 }), /needs a homogeneous particle/],
  [solving({ method: 'null-field', shape: boxMesh([1, 1, 1], [2, 0, 0]) }), /origin inside/],
  [solving({ refractiveIndex: ([x]) => 1.5 + x / 10, indexSymmetry: 'shape' }), /does not have the symmetry/],
  [solving({ layers: [] }), /either shape and refractiveIndex, or layers/],
  [layered([sphere(2), 1.5], [sphere(1), 1.3]), /layers\[0\] reaches outside layers\[1\]/],
  [layered([spheroid(1, 3), 1.5], [spheroid(2, 2.5), 1.3]), /reaches outside/],
  [layered([sphere(1), 1.5], [sphere(2), 'perfect-conductor']), /hides the layers inside/],
  [layered([CUBE, 'perfect-conductor'], [sphere(2), 1.5]), /imbedding cannot take a perfect conductor/],
  [() => api.mie({ sizeParameter: [2, 1], relativeIndex: [1.5, 1.3] }), /must rise from the core/],
  [() => api.mie({ sizeParameter: [1, 2], relativeIndex: 1.5 }), /one entry for each layer/],
  [() => api.orientationAverage(EGG), /t must be a T-matrix/],
  [
    () => api.amplitudeMatrix(T, { incident: { theta: 90, phi: 0 }, scattered: UP }),
    /incident.theta must be in radians/,
  ],
  [() => api.amplitudeMatrix(T, { incident: UP }), /scattered is missing/],
  [() => api.crossSections(T, { incident: UP, polarization: [0, 0] }), /must not be zero/],
  [() => api.crossSections(T, { incident: UP, polarization: 'x' }), /polarization must be/],
  [() => api.crossSections(T, { incident: UP, beam: { waist: -1 } }), /beam.waist/],
  [() => api.nearField(T, { incident: UP, polarization: 'phi', points: [0, 0, 1] }), /points\[0\] must be a point/],
  [() => api.tMatrixElement(T, { n: 1, m: 2, kind: 'electric' }, { n: 1, m: 0, kind: 'electric' }), /scattered.m/],
  [() => api.scatteringMatrix(solving({ refractiveIndex: 1 })(), 1), /scatters nothing/],
  [() => api.shapeMatrices({ shape: CUBE, degree: 10 }), /body of revolution/],
  [() => api.stabilityStudy({ ...EGG, degrees: [5, 4] }), /degrees\[1\]/],
])('bad input is named (%#)', (call, reason) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(reason);
});

test.each([
  solving({ wavenumber: 1e-12 }),
  solving({ wavenumber: 1e3 }),
  solving({ wavenumber: 1e308 }),
  solving({ refractiveIndex: 1000 }),
  solving({ refractiveIndex: 0 }),
  solving({ shape: spheroid(1e-5, 1) }),
  solving({ degree: 1000 }),
  solving({ shape: { type: 'cube', edge: 100 } }),
  solving({ shape: { type: 'cube', edge: 100 }, method: 'imbedding' }),
  solving({ wavenumber: 20, method: 'shape-matrix' }),
  () => api.mie({ sizeParameter: 1e7, relativeIndex: 1.5 }),
  () => api.denseTMatrix(solving({ shape: sphere(100) })()),
  () => api.crossSections(solving({ shape: sphere(1e4) })(), { incident: UP, beam: { waist: 100 } }),
  () => api.crossSections(T, { incident: UP, beam: { waist: 2, focus: [0, 0, 1e9] } }),
  () => api.scatteringExpansion(solving({ shape: sphere(1e4) })()),
])('a size past a limit is refused (%#)', (call) => {
  expect(call).toThrow(LimitError);
});

test('a tolerance that cannot be met is an error that holds the best matrix', () => {
  const failure = (() => {
    try {
      return solving({ shape: { type: 'cylinder', radius: 1, length: 2 }, tolerance: 1e-8 })();
    } catch (error) {
      return error;
    }
  })();
  expect(failure).toBeInstanceOf(ConvergenceError);
  expect(failure.message).toMatch(/method "null-field".*above the tolerance 1e-8/);
  expect(api.orientationAverage(failure.best).extinction).toBeCloseTo(1.4035, 2);
});

test('a method that diverges gives an error and no numbers', () => {
  const shape = { type: 'chebyshev', radius: 3, deformation: 0.25, order: 6 };
  expect(solving({ shape, method: 'null-field' })).toThrow(
    expect.objectContaining({ code: 'CONVERGENCE', best: undefined }),
  );
});

test.each(['stable-spheroid', 'axial-sources', 'imbedding', 'null-field-3d', 'shape-matrix'])(
  '%s reports rising progress, and can be cancelled',
  (method) => {
    const heard = [];
    solving({ method, onProgress: (fraction) => heard.push(fraction) })();
    expect(heard).toEqual(heard.toSorted((a, b) => a - b));
    expect([heard.length > 1, heard[0] >= 0, heard.at(-1)]).toEqual([true, true, 1]);
    const cancel = () => {
      throw new RangeError('cancelled');
    };
    expect(solving({ method, onProgress: cancel })).toThrow('cancelled');
  },
);

test('the input is neither changed nor kept', () => {
  const options = { shape: spheroid(1, 2), refractiveIndex: { re: 1.5, im: 0.1 }, wavenumber: 1 };
  const t = api.tMatrix(options);
  options.shape.polar = 5;
  options.refractiveIndex.im = 0;
  expect(t.particle).toEqual([{ shape: spheroid(1, 2), refractiveIndex: { re: 1.5, im: 0.1 } }]);
});

test('a Drude metal has its permittivity, and the same model is refused with a negative damping', () => {
  // At 2 eV, ε = 1 − 64/(4 + 2i) = −11.8 + 6.4i.
  const model = (dampingEv) => ({ plasmaEv: 8, oscillators: [{ strength: 1, resonanceEv: 0, dampingEv }] });
  const { re, im } = api.drudeLorentzIndex(model(1), 1239.8419843320025 / 2);
  expect([re * re - im * im, 2 * re * im]).toEqual([expect.closeTo(-11.8, 12), expect.closeTo(6.4, 12)]);
  expect(() => api.drudeLorentzIndex(model(-1), 500)).toThrow(/dampingEv/);
});
