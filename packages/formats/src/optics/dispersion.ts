// The nine dispersion formulas of the refractiveindex.info database (Polyanskiy 2024). λ is in micrometres.

/** @param c the coefficients from C1 on, with zeros for those that the file leaves out. */
type Formula = (c: readonly number[], lambda: number) => number;

/** The sum of c[i]·term(c[i + 1]) over pairs. A term without weight is left out, whatever its pole. */
function sumOfPairs(c: readonly number[], first: number, term: (parameter: number) => number): number {
  let sum = 0;
  for (let i = first; i < c.length; i += 2) if (c[i] !== 0) sum += c[i] * term(c[i + 1]);
  return sum;
}

const over = (top: number, bottom: number): number => (top === 0 ? 0 : top / bottom);

/** Each with the most coefficients that it takes. */
export const FORMULAS: Readonly<Record<string, readonly [count: number, index: Formula]>> = {
  // Sellmeier, with the resonances as wavelengths and as their squares.
  1: [17, (c, l) => Math.sqrt(1 + c[0] + sumOfPairs(c, 1, (pole) => (l * l) / (l * l - pole * pole)))],
  2: [17, (c, l) => Math.sqrt(1 + c[0] + sumOfPairs(c, 1, (pole) => (l * l) / (l * l - pole)))],
  // A polynomial for n², and the same with two resonances.
  3: [17, (c, l) => Math.sqrt(c[0] + sumOfPairs(c, 1, (power) => l ** power))],
  4: [
    17,
    (c, l) =>
      Math.sqrt(
        [1, 5].reduce((sum, i) => sum + over(c[i] * l ** c[i + 1], l * l - c[i + 2] ** c[i + 3]), c[0]) +
          sumOfPairs(c, 9, (power) => l ** power),
      ),
  ],
  // Cauchy.
  5: [11, (c, l) => c[0] + sumOfPairs(c, 1, (power) => l ** power)],
  // Gases.
  6: [11, (c, l) => 1 + c[0] + sumOfPairs(c, 1, (pole) => 1 / (pole - l ** -2))],
  // Herzberger.
  7: [
    6,
    (c, l) =>
      c[0] + c[1] / (l * l - 0.028) + c[2] / (l * l - 0.028) ** 2 + c[3] * l ** 2 + c[4] * l ** 4 + c[5] * l ** 6,
  ],
  // The Lorentz-Lorenz ratio (n² − 1)/(n² + 2).
  8: [4, (c, l) => Math.sqrt(3 / (1 - c[0] - over(c[1] * l * l, l * l - c[2]) - c[3] * l * l) - 2)],
  // A resonance and a band.
  9: [6, (c, l) => Math.sqrt(c[0] + over(c[1], l * l - c[2]) + over(c[3] * (l - c[4]), (l - c[4]) ** 2 + c[5]))],
};
