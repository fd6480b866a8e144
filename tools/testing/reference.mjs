// Reads reference files and measures errors against them, for the tests and for `npm run accuracy`.
// A reference value is a number, a pair [re, im], or a decimal string where it lies outside the range of a double.
import { readFileSync } from 'node:fs';

/** The cases of test/fixtures/NAME.json, beside the module that asks. */
export function fixture(moduleUrl, name) {
  return JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, moduleUrl), 'utf8')).cases;
}

export const toComplex = (value) => (Array.isArray(value) ? { re: value[0], im: value[1] } : value);

function parts(value) {
  if (Array.isArray(value)) return value;
  return typeof value === 'object' ? [value.re, value.im] : [value, 0];
}

export const size = (value) => Math.hypot(...parts(value));

export function distance(a, b) {
  const [[aRe, aIm], [bRe, bIm]] = [parts(a), parts(b)];
  return Math.hypot(aRe - bRe, aIm - bIm);
}

/** A real reference value over 2^exponent, by way of exact integers. */
function unscaled(value, exponent) {
  if (value === 0) return 0;
  const [digits, power] = (typeof value === 'number' ? value.toExponential(20) : value).split('e');
  const tens = Number(power) - (digits.split('.')[1]?.length ?? 0);
  const numerator = BigInt(digits.replace('.', '')) * 10n ** BigInt(Math.max(0, tens));
  const denominator = 10n ** BigInt(Math.max(0, -tens));
  const spare = 70 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  return Number((numerator << BigInt(spare)) / denominator) * 2 ** (-spare - exponent);
}

/** The error of a plain or scaled result, against the size of the reference value or of another one. */
export function relativeError(got, want, scale = want) {
  const { mantissa, exponent } = got.mantissa === undefined ? { mantissa: got, exponent: 0 } : got;
  const align = (value) => parts(value).map((part) => (exponent === 0 ? Number(part) : unscaled(part, exponent)));
  const gap = distance(mantissa, align(want));
  return gap === 0 ? 0 : gap / size(align(scale));
}

/** The accuracy goal of the special functions, for a case with a condition number. */
export const goalOf = ({ cond }, floor) => Math.max(floor, 2e-15 * cond);

/**
 * The cases of a suite that miss their goal, or whose own estimate understates the error tenfold.
 * A suite is { name, cases, measure(api, row) }, and a measurement is { error, goal, claimed?, resolution? }.
 */
export function shortfalls(suite, api) {
  if (suite.cases.length === 0) throw new Error(`${suite.name} has no cases`);
  return suite.cases
    .map((row) => ({ ...suite.measure(api, row), row }))
    .filter(
      ({ error, goal, claimed = Infinity, resolution = 0 }) => !(error <= goal && error <= 10 * claimed + resolution),
    );
}
