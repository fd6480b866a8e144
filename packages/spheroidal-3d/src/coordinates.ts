// Spheroidal coordinates about the z axis (DLMF 30.13.1, 30.14.1). With F half the distance between the foci,
//
//   z = F·ξη,    √(x² + y²) = F·√((ξ² − σ)(1 − η²)).
//
// The inverse solves a quadratic for its larger root and divides for the smaller, so that ξ − 1 and 1 − η² keep their
// digits next to the axis, the focal line and the focal disc.

import {
  checkLimit,
  checkNumber,
  checkOptions,
  checkPoint,
  checkPositive,
  InputError,
  type Point,
} from '@prolate/core';
import { checkKind, SPHEROIDAL_LIMITS } from './arguments';
import type { SpheroidalKind } from './family';

export interface SpheroidalPoint {
  readonly xi: number;
  /** ξ − 1, with all its digits next to the prolate focal line. */
  readonly xiMinusOne: number;
  /** On the oblate disc it takes the sign of z, and −0 is the lower face. */
  readonly eta: number;
  /** √(1 − η²), with all its digits next to the axis. */
  readonly etaSine: number;
  /** From −π to π, and 0 on the axis. */
  readonly phi: number;
}

export interface SpheroidalCoordinates {
  fromCartesian(point: Point): SpheroidalPoint;
  /** Needs `eta`, `phi`, and `xi` or `xiMinusOne`. It uses the more precise fields where they are given. */
  toCartesian(point: Pick<SpheroidalPoint, 'eta' | 'phi'> & Partial<SpheroidalPoint>): Point;
}

/** The coordinates whose foci (prolate) or focal ring (oblate) are `interfocalDistance` across. */
export function spheroidalCoordinates(options: {
  readonly kind: SpheroidalKind;
  readonly interfocalDistance: number;
}): SpheroidalCoordinates {
  const { kind, interfocalDistance } = checkOptions('options', options, ['kind', 'interfocalDistance']);
  const sigma = checkKind(kind);
  const focus = checkPositive('interfocalDistance', interfocalDistance) / 2;
  return {
    fromCartesian(point) {
      const [x, y, z] = checkPoint('point', point);
      const rho = Math.hypot(x, y);
      checkLimit('the distance of point in focal lengths', Math.hypot(rho, z) / focus, SPHEROIDAL_LIMITS.maxXi);
      const phi = rho === 0 ? 0 : Math.atan2(y, x);
      return sigma > 0 ? prolatePoint(rho, z, focus, phi) : oblatePoint(rho, z, focus, phi);
    },
    toCartesian(point) {
      checkOptions('point', point, ['xi', 'xiMinusOne', 'eta', 'etaSine', 'phi']);
      const eta = checkNumber('eta', point.eta, -1, 1);
      const sine = checkNumber('etaSine', point.etaSine ?? Math.sqrt((1 - eta) * (1 + eta)), 0, 1);
      if (!(Math.abs(eta * eta + sine * sine - 1) < 1e-12)) {
        throw new InputError(`etaSine must be √(1 − eta²); received ${sine} for eta = ${eta}`);
      }
      const phi = checkNumber('phi', point.phi);
      const x = distanceAlongXi(sigma, point);
      const rho = focus * sine * (sigma > 0 ? Math.sqrt(x) * Math.sqrt(x + 2) : Math.hypot(x, 1));
      return [rho * Math.cos(phi), rho * Math.sin(phi), focus * (sigma > 0 ? x + 1 : x) * eta];
    },
  };
}

/** ξ − 1 for prolate and ξ for oblate coordinates. */
function distanceAlongXi(sigma: number, { xi, xiMinusOne }: Partial<SpheroidalPoint>): number {
  const start = sigma > 0 ? 1 : 0;
  if (xiMinusOne === undefined) return checkNumber('xi', xi, start) - start;
  checkNumber('xiMinusOne', xiMinusOne, start - 1);
  if (xi !== undefined && !(Math.abs(checkNumber('xi', xi, start) - 1 - xiMinusOne) <= 1e-12 * (1 + xi))) {
    throw new InputError(`xiMinusOne must be xi − 1; received ${xiMinusOne} for xi = ${xi}`);
  }
  return sigma > 0 ? xiMinusOne : (xi ?? xiMinusOne + 1);
}

/**
 * Both kinds have two lengths a, b ≥ 0 with a·b = `across` and a² − b² = across² + along² − 1, in focal lengths:
 * √(ξ² − 1) and √(1 − η²) for prolate coordinates, ξ and |η| for oblate ones.
 */
function factorPair(across: number, along: number, focus: number): [number, number] {
  const product = across / focus;
  const difference = product * product + ((along - focus) / focus) * ((along + focus) / focus);
  const larger = Math.sqrt((Math.abs(difference) + Math.hypot(difference, 2 * product)) / 2);
  const smaller = product === 0 ? 0 : product / larger;
  return difference > 0 ? [larger, Math.min(1, smaller)] : [smaller, Math.min(1, larger)];
}

function prolatePoint(rho: number, z: number, focus: number, phi: number): SpheroidalPoint {
  const [root, etaSine] = factorPair(rho, z, focus);
  const xi = Math.hypot(1, root);
  const eta = Math.max(-1, Math.min(1, z / focus / xi));
  return { xi, xiMinusOne: (root * root) / (1 + xi), eta, etaSine, phi };
}

function oblatePoint(rho: number, z: number, focus: number, phi: number): SpheroidalPoint {
  const [xi, height] = factorPair(Math.abs(z), rho, focus);
  const eta = z < 0 || Object.is(z, -0) ? -height : height;
  return { xi, xiMinusOne: xi - 1, eta, etaSine: Math.min(1, rho / focus / Math.hypot(1, xi)), phi };
}
