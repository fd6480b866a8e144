import { gaussLegendre } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import { prolateInterpolation, prolateQuadrature, pswf, QUADRATURE_KINDS } from '../src';
import { gap, gapOn, grid, integral, ruleError } from './measures';
import { interpolationError, testTables } from './tables';

const powers = (min, max) => fc.double({ min, max, noNaN: true }).map((power) => 10 ** power);

describe('quadrature', () => {
  test.each(fixture(import.meta.url, 'quadrature-rules'))('$kind with $n nodes for c = $c', (row) => {
    const { nodes, weights, error } = prolateQuadrature({ c: row.errorBandlimit, count: row.n, kind: row.kind });
    expect(nodes).toHaveLength(row.n);
    expect(gap(nodes.slice(-row.nodes.length), row.nodes)).toBeLessThan(1e-15);
    expect(gap(weights.slice(-row.nodes.length), row.weights)).toBeLessThan(3e-15);
    expect(Math.abs(error - row.maxError)).toBeLessThan(0.03 * row.maxError + 1e-16 * (200 + row.c));
  });

  test.each(QUADRATURE_KINDS)('of the kind %s keeps the promise of its tolerance', (kind) => {
    fc.assert(
      fc.property(powers(-2, 2.4), powers(-17, 0), (c, tolerance) => {
        const rule = prolateQuadrature({ c, tolerance, kind });
        const error = ruleError(rule, c, undefined, 700);
        expect(error).toBeLessThan(tolerance + 1e-16 * (200 + c));
        expect(error).toBeLessThan(1.1 * rule.error + 0.4e-16 * (200 + c));
      }),
      { seed: 7, numRuns: 40 },
    );
  });

  test.each(['gauss', 'roots', 'cardinal'])('of the kind %s is Gauss-Legendre at c = 0', (kind) => {
    const [rule, legendre] = [prolateQuadrature({ c: 0, count: 9, kind }), gaussLegendre(9)];
    expect(gap([...rule.nodes, ...rule.weights], [...legendre.nodes, ...legendre.weights])).toBeLessThan(2e-15);
  });

  test.each([5, 12])('has the defining cardinal weights with only %i nodes, where ψ has a tail', (count) => {
    const [{ nodes, weights }, f] = [prolateQuadrature({ c: 60, count, kind: 'cardinal' }), pswf({ c: 60, n: count })];
    const defined = nodes.map((node) => integral((x) => f.at(x) / (f.derivativeAt(node) * (x - node))));
    expect(gap(weights, defined)).toBeLessThan(1e-13);
  });

  test('with too few nodes says how wrong it is', () => {
    expect(prolateQuadrature({ c: 100, count: 12 }).error).toBeGreaterThan(0.3);
    expect(() => prolateQuadrature({ c: 100, count: 12, kind: 'lobatto' })).toThrow(/65 would do/);
    expect(prolateQuadrature({ c: 100, count: 65, kind: 'lobatto' }).nodes[64]).toBe(1);
  });
});

describe('interpolation', () => {
  test('keeps the promise of its tolerance', () => {
    fc.assert(
      fc.property(powers(-2, 2.3), powers(-17, 0), (c, tolerance) => {
        expect(interpolationError(prolateInterpolation({ c, tolerance }), c)).toBeLessThan(
          tolerance + 2e-15 * (20 + c),
        );
      }),
      { seed: 8, numRuns: 30 },
    );
  });

  test.each([40, 41])('on %i nodes passes through its data, with a derivative and an integral', (count) => {
    const rule = prolateInterpolation({ c: 20, count });
    const series = rule.fit(rule.nodes.map((x) => Math.sin(19 * x + 1)));
    expect(gapOn(grid(50), series.derivativeAt, (x) => 19 * Math.cos(19 * x + 1))).toBeLessThan(1e-10);
    expect(series.integral(0, 1)).toBeCloseTo((Math.cos(1) - Math.cos(20)) / 19, 14);
    const rough = Array.from(rule.nodes, (_, i) => Math.sin(i * i));
    expect(gap(rule.fit(rough).at(rule.nodes), rough)).toBeLessThan(1e-13);
    expect(gap(rule.fit(pswf({ c: 20, n: 5 }).at).coefficients, (n) => (n === 5 ? 1 : 0))).toBeLessThan(1e-14);
  });
});

describe('Xiao’s tables:', () => testTables(({ c }) => c <= 500));
