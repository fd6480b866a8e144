// The cross sections of infinite cylinders, as trigonometric polynomials x(t) + i·y(t) = Σ c_j·exp(ijt).

import {
  add,
  type Complex,
  checkLimit,
  checkNumber,
  checkPositive,
  checkVariant,
  complex,
  InputError,
  modulus,
  multiply,
  phasor,
  scale,
  subtract,
  timesPowerOfI,
} from '@prolate/core';
import { ACOUSTIC_LIMITS } from '../limits';

export type Contour =
  | { readonly type: 'circle'; readonly radius: number }
  | { readonly type: 'ellipse'; readonly semiX: number; readonly semiY: number }
  /** The smooth closed curve through the points, at equal steps of its parameter. It goes once around the origin. */
  | { readonly type: 'curve'; readonly points: readonly (readonly [x: number, y: number])[] }
  /** y = 0 and |x| ≤ halfWidth. */
  | { readonly type: 'strip'; readonly halfWidth: number };

/** A point, with its first two derivatives in t, each as x + i·y. */
export type CurvePoint = readonly [place: Complex, velocity: Complex, acceleration: Complex];

/** It runs anticlockwise. */
export interface Curve {
  readonly isEllipse: boolean;
  /** The highest j that counts. */
  readonly order: number;
  readonly inscribed: number;
  readonly circumscribed: number;
  readonly greatestSpeed: number;
  /** At equal steps of t. */
  sample(count: number): CurvePoint[];
}

type Term = readonly [j: number, c: Complex];

const SAMPLES = 2048;
const crossOf = (a: Complex, b: Complex): number => a.re * b.im - a.im * b.re;

export function checkContour(contour: Contour): Contour {
  checkVariant('contour', contour, {
    circle: ['radius'],
    ellipse: ['semiX', 'semiY'],
    curve: ['points'],
    strip: ['halfWidth'],
  });
  if (contour.type === 'circle') checkPositive('contour.radius', contour.radius);
  if (contour.type === 'strip') checkPositive('contour.halfWidth', contour.halfWidth);
  if (contour.type === 'ellipse')
    for (const key of ['semiX', 'semiY'] as const) checkPositive(`contour.${key}`, contour[key]);
  if (contour.type !== 'curve') return { ...contour };
  if (!Array.isArray(contour.points) || contour.points.length < 3)
    throw new InputError('contour.points must be a list of three or more [x, y]');
  checkLimit('the number of points', contour.points.length, ACOUSTIC_LIMITS.maxContourPoints);
  const points = Array.from(contour.points, (point, i) => {
    if (point?.length !== 2) throw new InputError(`contour.points[${i}] must be [x, y]`);
    return [
      checkNumber(`contour.points[${i}][0]`, point[0]),
      checkNumber(`contour.points[${i}][1]`, point[1]),
    ] as const;
  });
  return { type: 'curve', points };
}

function termsOf(contour: Exclude<Contour, { type: 'strip' }>): Term[] {
  if (contour.type === 'circle') return [[1, complex(contour.radius)]];
  if (contour.type === 'ellipse') return [1, -1].map((j) => [j, complex((contour.semiX + j * contour.semiY) / 2)]);
  const { points } = contour;
  const half = points.length >> 1;
  return Array.from({ length: 2 * half + 1 }, (_, k) => {
    const j = k - half;
    const sum = points.reduce(
      (own, [x, y], i) =>
        add(own, multiply(complex(x, y), phasor((-2 * Math.PI * ((i * j) % points.length)) / points.length))),
      complex(0),
    );
    return [j, scale(sum, (2 * Math.abs(j) === points.length ? 0.5 : 1) / points.length)];
  });
}

function sampleOf(terms: readonly Term[], count: number): CurvePoint[] {
  return Array.from({ length: count }, (_, i) => {
    let [place, velocity, acceleration] = [complex(0), complex(0), complex(0)];
    for (const [j, c] of terms) {
      const term = multiply(c, phasor((2 * Math.PI * ((i * j) % count)) / count));
      [place, velocity, acceleration] = [
        add(place, term),
        add(velocity, timesPowerOfI(scale(term, j), 1)),
        add(acceleration, scale(term, -j * j)),
      ];
    }
    return [place, velocity, acceleration];
  });
}

/** How often a polygon goes around the origin. It must not cross itself. */
function windingOf(corners: readonly Complex[]): number {
  const sides = corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
  const parts = ([a, b]: Complex[], [c, d]: Complex[]): boolean =>
    crossOf(subtract(b, a), subtract(c, a)) * crossOf(subtract(b, a), subtract(d, a)) < 0;
  if (sides.some((side, i) => sides.slice(0, i).some((other) => parts(side, other) && parts(other, side)))) {
    throw new InputError('the smooth curve through contour.points crosses itself');
  }
  return Math.round(
    sides.reduce((sum, [a, b]) => sum + Math.atan2(crossOf(a, b), a.re * b.re + a.im * b.im), 0) / (2 * Math.PI),
  );
}

/** Times the wavenumber. */
export function curveOf(contour: Exclude<Contour, { type: 'strip' }>, wavenumber: number): Curve {
  const given = termsOf(contour).map(([j, c]): Term => [j, scale(c, wavenumber)]);
  const points = sampleOf(given, SAMPLES);
  const radii = points.map(([place]) => modulus(place));
  const circumscribed = checkLimit(
    'ka',
    Math.max(...radii),
    ACOUSTIC_LIMITS.maxNullFieldKa,
    ACOUSTIC_LIMITS.minNullFieldKa,
  );
  const winding = contour.type === 'curve' ? windingOf(points.filter((_, i) => i & 1).map(([place]) => place)) : 1;
  if (Math.abs(winding) !== 1) throw new InputError('contour.points must go once around the origin');
  checkLimit(
    'the farthest over the nearest distance of the contour from the origin',
    circumscribed / Math.min(...radii),
    ACOUSTIC_LIMITS.maxContourRatio,
  );
  const terms = given.map(([j, c]): Term => [winding * j, c]);
  return {
    isEllipse: contour.type !== 'curve',
    order: Math.max(...terms.map(([j, c]) => (modulus(c) > 1e-9 * circumscribed ? Math.abs(j) : 1))),
    inscribed: Math.min(...radii),
    circumscribed,
    greatestSpeed: Math.max(...points.map(([, velocity]) => modulus(velocity))),
    sample: (count) => sampleOf(terms, count),
  };
}
