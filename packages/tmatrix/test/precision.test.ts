import { sphericalBesselJ, sphericalBesselY } from '@prolate/special-functions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/reference.mjs';
import { eliminate } from '../src/precision/elimination';
import { exponential, gaussRule, integerPower, inverse, power, squareRoot } from '../src/precision/functions';
import { joined, Workspace } from '../src/precision/workspace';
import { irregularRiccati, regularRiccati } from '../src/revolution/wave-functions';

/** An entry of a real vector times 2^400, exactly. */
function exact(space, { realAt }, i = 0) {
  const words = space.heap.subarray(realAt + i * space.words, realAt + (i + 1) * space.words);
  return words.reduce((sum, word) => sum + BigInt(Math.round(word * 2 ** 400)), 0n);
}
const ONE = 1n << 400n;
const gap = (got, want) => Math.abs(Number(got - want) / 2 ** 400);

describe.each([1, 2, 3])('in %i words', (words) => {
  const space = new Workspace(words);
  const ulps = (count) => count * space.epsilon;
  const residual = (a, b) => space.largestSize(space.minus(a, b));

  test('products of quotients are right against integer arithmetic', () => {
    const whole = fc.integer({ min: 1000, max: 9999 });
    fc.assert(
      fc.property(whole, whole, whole, whole, (a, b, c, d) => {
        const difference = space.addProduct(space.ratio(c, d), space.ratio(a, b), space.ratio(b + 1, a + 7), -1);
        const want = (ONE * BigInt(c)) / BigInt(d) - (ONE * BigInt(a * (b + 1))) / BigInt(b * (a + 7));
        expect(gap(exact(space, difference), want)).toBeLessThan(ulps(30));
      }),
      { seed: 1 },
    );
  });

  test('the dot kernel agrees with sums of plain products', () => {
    const [a, b] = [3, 7].map((seed) =>
      inverse(
        space,
        space.tabulate(9, (i) => seed + i),
      ),
    );
    const rows = space.assign(
      space.zeros(36),
      inverse(
        space,
        space.tabulate(36, (i) => (i & 1 ? -1 : 1) * (2 + i)),
      ),
    );
    const [sums, factor] = [space.zeros(4), space.ratio(1, 3)];
    space.kernels.addDots(
      space.heap,
      sums.realAt,
      factor.realAt,
      a.realAt,
      b.realAt,
      rows.realAt,
      rows.realAt + 18 * words,
      9,
    );
    for (let row = 0; row < 4; row++) {
      const terms = space.times(space.times(a, b), space.slice(rows, 9 * row, 9 * row + 9));
      const want = Array.from({ length: 9 }, (_, i) => exact(space, terms, i)).reduce((sum, term) => sum + term) / 3n;
      expect(gap(exact(space, sums, row), want)).toBeLessThan(ulps(0.1));
    }
  });

  test('a complex product equals that of its parts', () => {
    const [a, b, c, d] = [3, 5, 7, 11].map((seed) =>
      inverse(
        space,
        space.tabulate(4, (i) => seed + i),
      ),
    );
    const parts = joined(
      space.minus(space.times(a, c), space.times(b, d)),
      space.plus(space.times(a, d), space.times(b, c)),
    );
    expect(residual(space.times(joined(a, b), joined(c, d)), parts)).toBeLessThan(ulps(1));
  });

  test('e is right to the last word', () => {
    let want = 0n;
    for (let n = 1n, term = ONE; term > 0n; term /= n++) want += term;
    expect(gap(exact(space, exponential(space, space.one)), want)).toBeLessThan(ulps(30));
  });

  test('inverses, roots and powers undo each other', () => {
    const x = space.tabulate(3, (i) => 0.3 + i);
    const z = joined(
      x,
      space.tabulate(3, (i) => 1 - i),
    );
    expect(residual(space.times(z, inverse(space, z)), space.one)).toBeLessThan(ulps(10));
    expect(residual(integerPower(space, squareRoot(space, x), 2), x)).toBeLessThan(ulps(20));
    expect(residual(integerPower(space, power(space, x, space.ratio(1, 5)), 5), x)).toBeLessThan(ulps(200));
  });

  test('the Gauss rule integrates its highest power', () => {
    const { nodes, weights } = gaussRule(space, 60, 30);
    const terms = space.times(weights, integerPower(space, nodes, 118));
    const sum = Array.from({ length: 30 }, (_, i) => exact(space, terms, i)).reduce((total, term) => total + term);
    expect(gap(sum, ONE / 119n)).toBeLessThan(ulps(10));
  });

  test('the Riccati-Bessel functions keep their Wronskian, and are those of special-functions', () => {
    const arguments_ = [1e-3, Math.PI, 40];
    const x = space.tabulate(3, (i) => arguments_[i]);
    const [psi, chi] = [regularRiccati(space, x, 50), irregularRiccati(space, x, 50)];
    expect(residual(space.minus(space.times(psi[50], chi[49]), space.times(psi[49], chi[50])), space.one)).toBeLessThan(
      ulps(2000),
    );
    const lossy = regularRiccati(space, space.times(x, space.constant({ re: 0.5, im: 2 })), 20)[20];
    arguments_.forEach((at, i) => {
      const { re, im } = sphericalBesselJ(20, { re: 0.5 * at, im: 2 * at });
      expect(
        relativeError(
          [space.real(lossy, i), space.imaginary(lossy, i)],
          [at * (0.5 * re - 2 * im), at * (0.5 * im + 2 * re)],
        ),
      ).toBeLessThan(1e-13);
      expect(relativeError(space.real(chi[20], i), at * sphericalBesselY(20, at))).toBeLessThan(1e-13);
    });
  });

  test('elimination solves a Hilbert system as far as its precision reaches', () => {
    const size = 3 + 9 * (words - 1);
    const rows = Array.from({ length: size }, (_, i) => {
      const row = space.zeros(size + 1, true);
      for (let j = 0; j < size; j++) {
        space.add(space.slice(row, j, j + 1), space.ratio(1, i + j + 1));
        space.add(space.slice(row, size, size + 1), joined(undefined, space.ratio(1, i + j + 1)));
      }
      return row;
    });
    expect([...eliminate(space, rows).data]).toEqual(
      Array.from({ length: 2 * size }, (_, at) => expect.closeTo(at & 1, 12)),
    );
  });
});
