import { describe, expect, test } from 'vitest';
import { energyBalance, reciprocity, rotateTMatrix, stabilityStudy, tMatrix, tMatrixDifference } from '../src';
import { sphere, spheroid } from './particles.mjs';

const solve = (shape, refractiveIndex, options = {}) => tMatrix({ shape, refractiveIndex, wavenumber: 1, ...options });
const LOSSLESS = solve(spheroid(1, 2), 1.5, { tolerance: 1e-12 });

/** A copy whose blocks have been changed. */
function spoilt(t, change) {
  const copy = structuredClone(t);
  for (const { matrix } of copy.elements.blocks) change(matrix);
  return copy;
}

describe('the laws', () => {
  test.each([
    LOSSLESS,
    rotateTMatrix(solve(spheroid(0.1, 0.2), 1.5, { tolerance: 1e-11, degree: 7 }), { alpha: 1, beta: 2 }),
    solve(sphere(3), 1.5),
  ])('are kept by a lossless particle (%#)', (t) => {
    expect(Math.max(reciprocity(t).normwise, ...Object.values(energyBalance(t)))).toBeLessThan(1e-11);
    expect(reciprocity(t).elementwise).toBeLessThan(1e-6);
  });

  test.each([spheroid(1, 2), sphere(2)])('let a lossy $type absorb, and not amplify', (shape) => {
    const { imbalance, gain } = energyBalance(solve(shape, { re: 1.5, im: 0.1 }, { tolerance: 1e-10 }));
    expect(imbalance).toBeGreaterThan(0.1);
    expect(gain).toBeLessThan(1e-10);
  });

  test('show a matrix that amplifies, or is not reciprocal', () => {
    const larger = spoilt(LOSSLESS, ({ data }) => data.set(data.map((part) => 1.01 * part)));
    expect(energyBalance(larger).gain).toBeGreaterThan(1e-3);
    expect(tMatrixDifference(LOSSLESS, larger)).toBeCloseTo(0.01, 12);
    const skewed = spoilt(LOSSLESS, ({ data }) => data.set([1.1 * data[2], 1.1 * data[3]], 2));
    expect(reciprocity(skewed).elementwise).toBeCloseTo(0.1, 6);
    expect(reciprocity(skewed).normwise).toBeGreaterThan(1e-3);
  });
});

describe('the stability study, on the spheroids of Doicu and Mishchenko’s figures', () => {
  const study = (ratio, degrees, method) =>
    stabilityStudy({ shape: spheroid(20 / ratio, 20), refractiveIndex: 1.5, wavenumber: 1, degrees, method });

  test('finds that localized sources converge at an aspect ratio of 2, and then become unstable', () => {
    const { steps, convergedDegree, unstableDegree } = study(2, [30, 36, 38, 70]);
    expect([convergedDegree, unstableDegree]).toEqual([38, 70]);
    expect(steps.slice(1).filter(({ conditionNumber }, i) => !(conditionNumber > steps[i].conditionNumber))).toEqual(
      [],
    );
    expect(
      steps.filter(({ conditionNumber, log10ConditionBound }) => !(Math.log10(conditionNumber) < log10ConditionBound)),
    ).toEqual([]);
  });

  test('finds that at 4 only distributed sources converge', () => {
    expect(study(4, [32, 36, 40]).convergedDegree).toBeUndefined();
    expect(study(4, [24, 28, 32], 'axial-sources').convergedDegree).toBeLessThanOrEqual(32);
  });

  test('finds Q = I with no contrast, and the Gram matrix of the dipoles on a sphere', () => {
    const [{ singularValues, outgoingGram }] = stabilityStudy({
      shape: sphere(2),
      refractiveIndex: 1,
      wavenumber: 1,
      degrees: [1],
    }).steps;
    expect(singularValues).toEqual([expect.closeTo(1, 13), expect.closeTo(1, 13)]);
    // |ξ₁|² + |ξ₁′|² = 2 + 1/x⁴.
    expect(outgoingGram).toEqual([expect.closeTo(2 + 1 / 16, 13), expect.closeTo(2 + 1 / 16, 13)]);
  });
});
