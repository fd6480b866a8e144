// The eleven shapes come down to six forms, and everything that is computed of a shape is computed of its form.

import { checkShape } from './check';
import { cosineSeries } from './cosine-series';
import type { Mesh, Outline, Prism, Shape, Superellipsoid } from './shape';

/** The curve whose turning about z makes a body of revolution. */
export type Generatrix =
  /** |ρ/equatorial|^exponent + |z/polar|^exponent = 1. */
  | { readonly type: 'superellipse'; readonly polar: number; readonly equatorial: number; readonly exponent: number }
  /** r(θ) = Σ coefficients[j]·cos jθ. */
  | { readonly type: 'series'; readonly coefficients: readonly number[] }
  | Outline;

export type Form = Generatrix | Superellipsoid | Prism | Mesh;

function superellipse(polar: number, equatorial: number, exponent = 2): Form {
  return { type: 'superellipse', polar, equatorial, exponent };
}

function series(coefficients: readonly number[]): Form {
  const isRound = coefficients.every((c, j) => j === 0 || c === 0);
  return isRound ? superellipse(coefficients[0], coefficients[0]) : { type: 'series', coefficients };
}

function superellipsoid(shape: Superellipsoid): Form {
  const [a, b, c] = shape.semiAxes;
  return a === b && shape.e === 1 ? superellipse(c, a, 2 / shape.n) : shape;
}

/** Checks the shape too. */
export function formOf(given: Shape): Form {
  const shape = checkShape('shape', given);
  switch (shape.type) {
    case 'sphere':
      return superellipse(shape.radius, shape.radius);
    case 'spheroid':
      return superellipse(shape.polar, shape.equatorial);
    case 'cylinder': {
      const top = shape.length / 2;
      const side = shape.radius;
      return {
        type: 'outline',
        points: [
          [0, top],
          [side, top],
          [side, -top],
          [0, -top],
        ],
      };
    }
    case 'chebyshev':
      return series([shape.radius, ...new Array(shape.order - 1).fill(0), shape.radius * shape.deformation]);
    case 'profile':
      return series(cosineSeries(shape.radii));
    case 'ellipsoid':
      return superellipsoid({ type: 'superellipsoid', semiAxes: shape.semiAxes, e: 1, n: 1 });
    case 'superellipsoid':
      return superellipsoid(shape);
    case 'cube':
      return { type: 'prism', sides: 4, radius: shape.edge * Math.SQRT1_2, length: shape.edge };
    default:
      return shape;
  }
}

export function isGeneratrix(form: Form): form is Generatrix {
  return form.type === 'superellipse' || form.type === 'series' || form.type === 'outline';
}
