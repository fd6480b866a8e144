// How each function is called, and where it is usually drawn.

import type { Complex } from '@prolate/core';
import { solveInitialValue } from '@prolate/ode';
import {
  besselI,
  besselJ,
  besselK,
  besselY,
  ellipticE,
  ellipticK,
  ferrersP,
  ferrersQ,
  gamma,
  hankel1,
  parabolicCylinderU,
  parabolicCylinderV,
  prolateHarmonic,
  sphericalBesselJ,
  sphericalBesselY,
  toroidalHarmonic,
  wignerSmallD,
} from '@prolate/special-functions';
import { literal } from '../../model/literal';
import type { Pair } from '../../model/report';
import type { Settings } from './form';
import type { FunctionName } from './names';

export interface Curve {
  at(x: number): number | Complex;
  /** An estimate, if the function makes one of its own. */
  readonly error?: number;
  /** Prints the value at x. */
  code(x: number): string;
}

interface Entry {
  readonly range: Pair;
  /** A place where the function is defined for any valid order. */
  readonly safeAt: number;
  curveOf(order: number, settings: Settings, range: Pair): Curve;
}

type Arguments = (order: number, x: number, settings: Settings) => readonly unknown[];

const ofX: Arguments = (_, x) => [x];
const ofOrder: Arguments = (order, x, { imaginary }) => [order, imaginary === 0 ? x : { re: x, im: imaginary }];
const ofBoth: Arguments = (order, x, { m }) => [order, m, x];

/** The value and the code come from the same arguments, so they cannot disagree. */
function entry(call: (...given: never[]) => unknown, argumentsOf: Arguments, range: Pair, member?: 'q'): Entry {
  const curveOf = (order: number, settings: Settings): Curve => ({
    at(x) {
      const result = call(...(argumentsOf(order, x, settings) as never[]));
      return member ? (result as Record<'q', number>)[member] : (result as number | Complex);
    },
    code: (x) => `import { ${settings.name} } from '@prolate/special-functions';

console.log(${settings.name}(${argumentsOf(order, x, settings).map(literal).join(', ')})${member ? `.${member}` : ''});`,
  });
  return { range, safeAt: 0.3 * range[0] + 0.7 * range[1], curveOf };
}

function jacobiSn(_order: number, { parameter }: Settings, range: Pair): Curve {
  const to = Math.max(...range.map(Math.abs));
  const path = solveInitialValue({
    derivative: (_, [sn, cn, dn]) => [cn * dn, -sn * dn, -parameter * sn * cn],
    from: 0,
    to,
    start: [0, 1, 1],
  });
  return {
    at: (x) => Math.sign(x) * path.at(Math.abs(x))[0],
    error: path.error,
    code: (x) => `import { solveInitialValue } from '@prolate/ode';

const path = solveInitialValue({
  derivative: (t, [sn, cn, dn]) => [cn * dn, -sn * dn, -${parameter} * sn * cn],
  from: 0,
  to: ${to},
  start: [0, 1, 1],
});
console.log(${x < 0 ? '-' : ''}path.at(${Math.abs(x)})[0], path.error);`,
  };
}

export const CATALOGUE: Readonly<Record<FunctionName, Entry>> = {
  besselJ: entry(besselJ, ofOrder, [0, 20]),
  besselY: entry(besselY, ofOrder, [1, 21]),
  besselI: entry(besselI, ofOrder, [0, 5]),
  besselK: entry(besselK, ofOrder, [2, 7]),
  hankel1: entry(hankel1, ofOrder, [1, 21]),
  sphericalBesselJ: entry(sphericalBesselJ, ofOrder, [0, 20]),
  sphericalBesselY: entry(sphericalBesselY, ofOrder, [1, 21]),
  ferrersP: entry(ferrersP, ofBoth, [-1, 1]),
  ferrersQ: entry(ferrersQ, ofBoth, [-0.95, 0.95]),
  prolateHarmonic: entry(prolateHarmonic, ofBoth, [1.05, 2.05], 'q'),
  toroidalHarmonic: entry(toroidalHarmonic, ofBoth, [1.05, 2.05], 'q'),
  parabolicCylinderU: entry(parabolicCylinderU, ofOrder, [-1, 3]),
  parabolicCylinderV: entry(parabolicCylinderV, ofOrder, [-1.5, 1.5]),
  wignerSmallD: entry(wignerSmallD, (j, beta, { m }) => [j, m, 0, beta], [0, 3.14]),
  gamma: entry(gamma, ofX, [-3.9, 4.6]),
  ellipticK: entry(ellipticK, ofX, [-1, 0.99]),
  ellipticE: entry(ellipticE, ofX, [-1, 1]),
  jacobiSn: { range: [0, 20], safeAt: 0, curveOf: jacobiSn },
};
