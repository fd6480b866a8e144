// A pressure-release spheroid by Vekua's functions (Gergidis and others 2007, equations 42 to 60): the outgoing ones are
// fitted to minus the incident wave on the surface. They span the spherical waves of the same degrees, in which the fit is
// made, one order at a time and without normal equations. That removes the paper's need for long arithmetic.

import {
  add,
  type Complex,
  checkChoice,
  checkInteger,
  checkLimit,
  checkOptions,
  checkPoint,
  checkPositive,
  complex,
  modulus,
  multiply,
  type Point,
  phasor,
  scale,
  timesPowerOfI,
} from '@prolate/core';
import { checkDirection, checkShape, type Direction, type Spheroid } from '@prolate/geometry';
import { complexMatrix, leastSquares } from '@prolate/linalg';
import { besselRun, gaussLegendre, legendreBasis, sphericalBesselRun } from '@prolate/special-functions';
import { ACOUSTIC_LIMITS } from '../limits';
import { entryAt, setEntry } from '../matrices';
import { planeWave } from '../plane-wave';
import { lastDegree, polar, SURFACE_THICKNESS } from '../solution';

export interface VekuaScatteringOptions {
  readonly shape: Spheroid;
  readonly wavenumber: number;
  readonly incident: Direction;
  readonly degree: number;
  /** The default is `least-squares`, in the measure of area. `collocation` is at Gauss's nodes in η. */
  readonly method?: 'least-squares' | 'collocation';
}

export interface VekuaScattering {
  /** Of the total pressure on the surface, which should vanish: √∮|p|² dS, and the largest parts on a grid of ½° by 2°. */
  readonly residual: { readonly l2: number; readonly maxRe: number; readonly maxIm: number };
  /** The root mean square of that pressure. The far field is usually much better. */
  readonly error: number;
  amplitude(scattered: Direction): Complex;
  /** The total pressure. It is 0 inside. */
  pressure(point: Point): Complex;
}

const MAX_AXIS_RATIO = 10;
const MIN_KA = 1e-3;

export function vekuaScattering(options: VekuaScatteringOptions): VekuaScattering {
  const {
    wavenumber: k,
    degree,
    method = 'least-squares',
  } = checkOptions('options', options, ['shape', 'wavenumber', 'incident', 'degree', 'method']);
  const [{ polar: a, equatorial: b }, incident] = [
    checkShape('shape', options.shape, ['spheroid']),
    checkDirection('incident', options.incident),
  ];
  checkLimit('degree', checkInteger('degree', degree, 0), ACOUSTIC_LIMITS.maxVekuaDegree);
  const ratio = checkLimit('the axis ratio', Math.max(a / b, b / a), MAX_AXIS_RATIO);
  const size = checkLimit(
    'ka',
    checkPositive('wavenumber', k) * Math.max(a, b),
    ACOUSTIC_LIMITS.maxVekuaDegree,
    MIN_KA,
  );
  const isFitted = checkChoice('method', method, ['least-squares', 'collocation']) === 'least-squares';
  const bases = Array.from({ length: degree + 1 }, (_, m) => legendreBasis({ m, nMax: degree }));
  const lastOrder = Math.max(degree, lastDegree(k * b, 32));

  /** For each order, the waves n = m … degree at a point with the given radial functions. */
  const wavesAt = (theta: number, radial: (n: number) => Complex) => (m: number) =>
    Array.from(bases[m].at(polar(theta)).values, (p, i) => scale(radial(m + i), p));
  function outgoingAt(rho: number, z: number): (m: number) => Complex[] {
    const { data } = sphericalBesselRun({ kind: 'h1', nMax: degree, z: k * Math.hypot(rho, z) }).values;
    return wavesAt(Math.atan2(rho, z), (n) => complex(data[2 * n], data[2 * n + 1]));
  }
  /** A ring of the surface, and the coefficient of ε_m·cos m(φ − φ_incident) in the incident wave on it. */
  function ringAt(eta: number, weight = 0) {
    const [rho, z] = [b * Math.sqrt((1 - eta) * (1 + eta)), a * eta];
    const { values } = besselRun({ kind: 'J', nu: 0, count: lastOrder + 1, z: k * rho * Math.sin(incident.theta) });
    const arriving = (m: number): Complex =>
      timesPowerOfI(scale(phasor(k * z * Math.cos(incident.theta)), values[m]), m);
    return { area: 2 * Math.PI * weight * Math.hypot(a * rho, b * b * eta), arriving, outgoing: outgoingAt(rho, z) };
  }
  type Ring = ReturnType<typeof ringAt>;
  const ringsOf = (count: number): Ring[] => {
    const { nodes, weights } = gaussLegendre(count);
    return Array.from(nodes, (eta, i) => ringAt(eta, weights[i]));
  };

  const rings = ringsOf(Math.ceil((2 * degree + 20) * ratio + size));
  const coefficients = bases.map((_, m) => {
    const own = isFitted ? rings : ringsOf(degree - m + 1);
    const [matrix, side] = [degree - m + 1, 1].map((columns) => complexMatrix(own.length, columns));
    own.forEach(({ area, arriving, outgoing }, i) => {
      for (const [j, wave] of outgoing(m).entries()) setEntry(matrix, i, j, scale(wave, Math.sqrt(area)));
      setEntry(side, i, 0, scale(arriving(m), -Math.sqrt(area)));
    });
    const solved = leastSquares(matrix, side);
    return Array.from({ length: solved.rows }, (_row, j) => entryAt(solved, j, 0));
  });

  const scatteredOf = (waves: Ring['outgoing'], m: number): Complex =>
    m > degree
      ? complex(0)
      : waves(m).reduce((sum, wave, j) => add(sum, multiply(wave, coefficients[m][j])), complex(0));
  const ordersOf = (term: (m: number) => Complex): Complex[] =>
    Array.from({ length: lastOrder + 1 }, (_, m) => term(m));
  const totalOn = ({ arriving, outgoing }: Ring): Complex[] =>
    ordersOf((m) => add(arriving(m), scatteredOf(outgoing, m)));
  const around = (orders: readonly Complex[], angle: number): Complex =>
    orders.reduce((sum, own, m) => add(sum, scale(own, 2 * Math.cos(m * angle))));
  const fieldOf = (waves: Ring['outgoing'], phi: number): Complex =>
    around(
      ordersOf((m) => scatteredOf(waves, m)),
      phi - incident.phi,
    );

  const square = rings.reduce(
    (sum, ring) =>
      sum + ring.area * totalOn(ring).reduce((own, part, m) => own + (m === 0 ? 1 : 2) * modulus(part) ** 2, 0),
    0,
  );
  const grid = Array.from({ length: 361 }, (_, i) => totalOn(ringAt(Math.cos((Math.PI * i) / 360)))).flatMap((orders) =>
    Array.from({ length: 91 }, (_, j) => around(orders, (Math.PI * j) / 90)),
  );
  const [maxRe, maxIm] = (['re', 'im'] as const).map((part) =>
    grid.reduce((most, p) => Math.max(most, Math.abs(p[part])), 0),
  );
  return {
    residual: { l2: Math.sqrt(square), maxRe, maxIm },
    error: Math.sqrt(square / rings.reduce((sum, { area }) => sum + area, 0)),
    amplitude(scattered) {
      const { theta, phi } = checkDirection('scattered', scattered);
      return fieldOf(
        wavesAt(theta, (n) => timesPowerOfI(complex(1 / k), -n - 1)),
        phi,
      );
    },
    pressure(given) {
      const point = checkPoint('point', given);
      const [rho, z] = [Math.hypot(point[0], point[1]), point[2]];
      if (Math.hypot(rho / b, z / a) < 1 - SURFACE_THICKNESS) return complex(0);
      return add(planeWave(k, incident, point), fieldOf(outgoingAt(rho, z), Math.atan2(point[1], point[0])));
    },
  };
}
