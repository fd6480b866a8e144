// Radial functions far outside the range of a double, and the Wronskian that ties them together.
// After `npm run build`: node examples/radial-functions.mjs
import { spheroidalMode } from '@prolate/spheroidal-3d';

const c = 0.01;
const xiMinusOne = 1e-8;
const mode = spheroidalMode({ kind: 'prolate', m: 200, n: 700, c });
const { r1, r1Derivative, r2, r2Derivative, error } = mode.radialScaled({ xiMinusOne });

const log10 = ({ mantissa, exponent }) => Math.log10(Math.abs(mantissa)) + exponent * Math.log10(2);
const product = (a, b) => a.mantissa * b.mantissa * 2 ** (a.exponent + b.exponent);

console.log(
  `log10 |R1| = ${log10(r1).toFixed(3)}, log10 |R2| = ${log10(r2).toFixed(3)}, error ${error.toExponential(1)}`,
);
console.log(
  'c (ξ² − 1) (R1 R2′ − R1′ R2) =',
  c * xiMinusOne * (xiMinusOne + 2) * (product(r1, r2Derivative) - product(r1Derivative, r2)),
);
