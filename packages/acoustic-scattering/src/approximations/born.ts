// The limit of a fluid that differs little from the medium (Waterman 1969, equations 21 and 22):
//
//   f = (k²/4π)·(κ − 1 + i·s·(g − 1)/g)·∫ exp(iq·r) dV,   q = k·(i − s).
//
// The volume is made of cones from the origin, so the integral is ∮ r·ν·C(q·r), where C(x) = ∫₀¹ t²·exp(ixt) dt.

import {
  add,
  type Complex,
  checkLimit,
  checkOptions,
  complex,
  InputError,
  multiply,
  type Point,
  phasor,
  scale,
  subtract,
  timesPowerOfI,
} from '@prolate/core';
import {
  bodyOf,
  checkDirection,
  checkShape,
  type Direction,
  dot,
  type Shape,
  shapeVolume,
  surfaceQuadrature,
  unitVector,
} from '@prolate/geometry';
import { sphericalBesselJ } from '@prolate/special-functions';
import { ACOUSTIC_LIMITS } from '../limits';
import { checkHomogeneous, compressibilityContrast, type Fluid } from '../material';
import { checkLimitWavenumber, semiAxesOf } from '../options';

export interface BornOptions {
  readonly shape: Shape;
  readonly material: Fluid;
  readonly wavenumber: number;
}

/** It holds while the contrast, and the phase that it adds across the body, are both small. */
export interface BornLimit {
  amplitude(incident: Direction, scattered: Direction): Complex;
}

function cone(x: number): Complex {
  if (Math.abs(x) > 1)
    return subtract(multiply(phasor(x), complex(2 / x ** 2, 2 / x ** 3 - 1 / x)), complex(0, 2 / x ** 3));
  let sum = complex(0);
  for (let j = 0, term = 1; j < 18; term *= x / ++j) sum = add(sum, timesPowerOfI(complex(term / (j + 3)), j));
  return sum;
}

function transformOf(shape: Shape, wavenumber: number): (q: Point) => Complex {
  const axes = semiAxesOf(shape);
  if (axes) {
    return (q) => {
      const x = Math.hypot(...q.map((part, j) => part * axes[j]));
      return complex(shapeVolume(shape) * (x < 1e-8 ? 1 : (3 * sphericalBesselJ(1, x)) / x));
    };
  }
  const body = bodyOf(shape);
  const size = checkLimit('ka', wavenumber * body.extent.circumscribed, ACOUSTIC_LIMITS.maxNullFieldKa);
  const nodes = surfaceQuadrature(
    body.patches(),
    shape.type === 'mesh' ? { nodesPerRadian: size + 2, extraNodes: 2 } : { nodesPerRadian: size + 12, extraNodes: 8 },
  );
  return (q) =>
    nodes.reduce((sum, { point, normal }) => add(sum, scale(cone(dot(q, point)), dot(point, normal))), complex(0));
}

export function bornLimit(options: BornOptions): BornLimit {
  const shape = checkShape('shape', checkOptions('options', options, ['shape', 'material', 'wavenumber']).shape);
  const [material, k] = [checkHomogeneous(options.material), checkLimitWavenumber(options.wavenumber, shape)];
  if (material.type !== 'fluid') throw new InputError(`material must be a fluid; received "${material.type}"`);
  const transform = transformOf(shape, k);
  return {
    amplitude(incident, scattered) {
      const [i, s] = [
        unitVector(checkDirection('incident', incident)),
        unitVector(checkDirection('scattered', scattered)),
      ];
      const contrast = add(compressibilityContrast(material), complex(dot(i, s) * (1 - 1 / material.densityRatio)));
      return scale(
        multiply(contrast, transform([k * (i[0] - s[0]), k * (i[1] - s[1]), k * (i[2] - s[2])])),
        (k * k) / (4 * Math.PI),
      );
    },
  };
}
