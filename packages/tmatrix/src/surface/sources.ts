// Discrete sources on the axis of a body of revolution: vector spherical waves of one order m about several centres.
//
// A centre z₀ may be complex (Doicu and Wriedt 1999, section 3). Then R = √(ρ² + (z − z₀)²) and the angles are
// complex too, and the outgoing wave is singular on a ring of radius |Im z₀|, which suits flat bodies. That is why the
// angular functions have a recurrence of their own here.

import {
  add,
  type Complex,
  complex,
  divide,
  multiply,
  scale,
  squareRoot,
  subtract,
  timesPowerOfI,
} from '@prolate/core';
import { legendreCoupling } from '@prolate/special-functions';
import { besselRun, radialFactors, type WaveKind } from '../waves/radial';

/** The waves of the `degrees` lowest degrees that an order has, about the point z₀ of the axis. */
export interface Source {
  readonly z: Complex;
  readonly degrees: number;
}

/** The components of M and N along ρ, φ and z. */
export interface CylindricalWave {
  readonly magnetic: readonly [Complex, Complex, Complex];
  readonly electric: readonly [Complex, Complex, Complex];
}

interface Angular {
  readonly y: Complex;
  readonly pi: Complex;
  readonly tau: Complex;
}

/** p_n^m/sin θ for n = m … last, where m ≥ 1 and ∫p² dμ = 1. */
function legendreOverSine(m: number, last: number, cos: Complex, sin: Complex): Complex[] {
  let first = complex(Math.sqrt(0.75));
  for (let j = 2; j <= m; j++) first = scale(multiply(first, sin), Math.sqrt((2 * j + 1) / (2 * j)));
  const values = [first];
  for (let n = m; n < last; n++) {
    const before = n > m ? scale(values[n - m - 1], legendreCoupling(n, m)) : complex(0);
    values.push(scale(subtract(multiply(cos, values[n - m]), before), 1 / legendreCoupling(n + 1, m)));
  }
  return values;
}

/** The functions y, π and τ of waves/angular.ts, from the lowest degree on. */
function angularFunctions(m: number, count: number, cos: Complex, sin: Complex): Angular[] {
  const order = Math.max(1, m);
  const values = legendreOverSine(order, order + count - 1, cos, sin);
  return values.map((value, i) => {
    const n = order + i;
    const root = Math.sqrt(n * (n + 1));
    const norm = (order & 1 ? -1 : 1) / (Math.sqrt(2 * Math.PI) * root);
    const before = i > 0 ? scale(values[i - 1], (2 * n + 1) * legendreCoupling(n, order)) : complex(0);
    const slope = scale(subtract(scale(multiply(cos, value), n), before), norm);
    const y = scale(multiply(sin, value), norm);
    if (m > 0) return { y, pi: scale(value, m * norm), tau: slope };
    // For m = 0, τ is √(n(n+1)) times the y of order 1, and Legendre's equation gives y.
    return { y: scale(add(slope, scale(multiply(cos, value), norm)), -1 / root), pi: complex(0), tau: scale(y, root) };
  });
}

/**
 * The waves of a source at (ρ, φ = 0, z), in a medium of this index.
 * @param isTest whether the explicit i is conjugated, as it is for test waves.
 */
export function sourceWaves(
  source: Source,
  m: number,
  kind: WaveKind,
  index: Complex,
  rho: number,
  z: number,
  isTest = false,
): CylindricalWave[] {
  const height = subtract(complex(z), source.z);
  const distance = squareRoot(add(complex(rho * rho), multiply(height, height)));
  const [cos, sin] = [divide(height, distance), divide(complex(rho), distance)];
  const lowest = Math.max(1, m);
  const argument = multiply(index, distance);
  const run = besselRun(kind, lowest + source.degrees - 1, argument);
  return angularFunctions(m, source.degrees, cos, sin).map(({ y, pi, tau }, i) => {
    const { magnetic, tangential, radial } = radialFactors(run, lowest + i, argument);
    const iPi = timesPowerOfI(pi, isTest ? -1 : 1);
    const [magneticTheta, electricTheta, electricR] = [
      multiply(magnetic, iPi),
      multiply(tangential, tau),
      multiply(radial, y),
    ];
    return {
      magnetic: [
        multiply(cos, magneticTheta),
        scale(multiply(magnetic, tau), -1),
        scale(multiply(sin, magneticTheta), -1),
      ],
      electric: [
        add(multiply(sin, electricR), multiply(cos, electricTheta)),
        multiply(tangential, iPi),
        subtract(multiply(cos, electricR), multiply(sin, electricTheta)),
      ],
    };
  });
}
