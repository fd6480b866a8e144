// The checks against Xiao's tables, which the quick and the slow tests share out by bandlimit.
import { expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import { prolateInterpolation, prolateOrder, prolateQuadrature } from '../src';
import { grid, largest, ruleError } from './measures';

export function interpolationError(rule, c) {
  const points = Float64Array.from([...grid(300, 0.003, 0.997), 1, -1]);
  return largest(
    [...grid(8, 0, 0.98), 0.999, 1].map((share) => {
      const [re, im] = [Math.cos, Math.sin].map((wave) => {
        const values = rule.fit((x) => wave(share * c * x)).at(points);
        return values.map((value, i) => value - wave(share * c * points[i]));
      });
      return largest(re.map((part, i) => Math.hypot(part, im[i])));
    }),
  );
}

export function testTables(isWanted) {
  const rows = fixture(import.meta.url, 'quadrature-tables').filter(isWanted);
  const expectNear = (got, wanted, c) => {
    if (wanted !== undefined) expect(Math.abs(got - wanted)).toBeLessThan(0.06 * wanted + 1e-14 + 1e-16 * c);
  };

  test.each(rows.filter(({ task }) => task === 'integrate'))('a rule for c = $c and $eps', (row) => {
    const { c, eps, n } = row;
    // The thesis takes the least n with √μ_2n ≤ eps.
    expect(Math.ceil(prolateOrder({ c, tolerance: eps * Math.sqrt((2 * Math.PI) / c) }) / 2)).toBe(row.ruleN);
    expectNear(prolateQuadrature({ c, count: n }).error, row.gaussError, c);
    expectNear(prolateQuadrature({ c, count: n, kind: 'roots' }).error, row.rootsError, c);
    const rule = prolateQuadrature({ c, tolerance: eps });
    expect(rule.nodes.length).toBeLessThanOrEqual(n + 2);
    expect(ruleError(rule, c)).toBeLessThan(eps + 1e-16 * (200 + c));
  });

  test.each(rows.filter(({ task }) => task === 'interpolate'))('interpolation for c = $c and $eps', (row) => {
    const { c, eps, n } = row;
    if (row.rootsError > 1e-11) {
      // The table has the larger of the errors on the cosine and the sine, and we have their modulus.
      const ratio = prolateInterpolation({ c, count: n, kind: 'roots' }).error / row.rootsError;
      expect([ratio > 0.94, ratio < 1.5]).toEqual([true, true]);
    }
    const rule = prolateInterpolation({ c, tolerance: eps });
    expect(rule.nodes.length).toBeLessThanOrEqual(n + 2);
    expect(interpolationError(rule, c)).toBeLessThan(eps + 2e-15 * (20 + c));
  });
}
