// Spheroidal waves R3_mn(ξ)·S_mn(η)·exp(imφ)/√2π (Zhang and others 2023, equation 12).
//
// A regularised fit depends on the scale of each wave, and the paper gives none: as printed, the waves of high m take
// over near the axis, and its main example is 1180% off. Each must be divided by |R3| on a thin reference spheroid.

import {
  type Complex,
  checkNumber,
  checkPositive,
  complex,
  InputError,
  type Point,
  timesPowerOfI,
} from '@prolate/core';
import { type SpheroidalMode, spheroidalCoordinates, spheroidalModes } from '@prolate/spheroidal-3d';
import { greatest, least, Placement } from '../points';
import type { SpheroidalBasis } from './basis';
import { logModulus, overSize } from './sizes';
import { argumentOf, OutgoingRadial } from './spheroidal-radial';
import { type Place, tabulateModes } from './spheroidal-table';
import { checkClear, checkIncoming, checkOrder, checkWaveCount, perWave, type Setting, type WaveSet } from './wave-set';

/** The foci lie a little beyond the source, since too short a line costs far more than too long a one. */
export const FOCAL_MARGIN = 1.1;
/** Radians of the march. Beyond them values are taken directly. */
const LONGEST_MARCH = 100;

interface Mode {
  readonly m: number;
  readonly functions: SpheroidalMode;
  readonly outgoing: OutgoingRadial;
  /** The logarithm of what the wave is divided by. */
  readonly logSize: number;
}

function checkFocalDistance({ length, interfocalDistance }: SpheroidalBasis): number {
  if ((length === undefined) === (interfocalDistance === undefined)) {
    throw new InputError('basis needs the length of the source, or an interfocalDistance, and not both');
  }
  return length === undefined
    ? checkPositive('basis.interfocalDistance', interfocalDistance)
    : FOCAL_MARGIN * checkPositive('basis.length', length);
}

export function spheroidalWaves(basis: SpheroidalBasis, setting: Setting): WaveSet {
  const { wavenumber, microphones, level } = setting;
  const { type: kind, referenceXi } = basis;
  const isProlate = kind === 'prolate';
  const focus = checkFocalDistance(basis) / 2;
  const c = wavenumber * focus;
  const isIncoming = checkIncoming(basis.incoming);
  const nMax = checkOrder(
    'nMax',
    basis.nMax,
    Math.max(checkOrder('mMax', basis.mMax, 0), Math.ceil(isProlate ? (2 * c) / Math.PI : c) + 8 + 5 * level),
  );
  const mMax = Math.min(nMax, checkOrder('mMax', basis.mMax, isProlate && !isIncoming ? 3 + 2 * level : nMax));
  const count = checkWaveCount((2 * mMax + 1) * (nMax + 1) - mMax * (mMax + 1), setting);

  const placement = new Placement(basis.center, basis.axis);
  const coordinates = spheroidalCoordinates({ kind, interfocalDistance: 2 * focus });
  const locate = (point: Point): Place => {
    const { xi, xiMinusOne, eta, phi } = coordinates.fromCartesian(placement.local(point));
    return { x: isProlate ? xiMinusOne : xi, eta, phi };
  };
  const clearance = (point: Point): number => {
    const [x, y, z] = placement.local(point);
    const [along, across] = isProlate ? [Math.abs(z), Math.hypot(x, y)] : [Math.hypot(x, y), z];
    return isIncoming ? Infinity : Math.hypot(Math.max(0, along - focus), across);
  };
  const singularity = `on the focal ${isProlate ? 'line' : 'disc'}, where the waves are singular`;
  checkClear('microphones', microphones, { clearance, singularity });

  /** x of the spheroid with this smaller semi-axis, in focal lengths. */
  const xOfWidth = (width: number): number => (isProlate ? (width * width) / (1 + Math.hypot(1, width)) : width);
  const xs = microphones.map((point) => locate(point).x);
  const [nearest, farthest] = [least(xs), Math.max(greatest(xs), 1e-3)];
  const given =
    referenceXi === undefined ? undefined : checkNumber('basis.referenceXi', referenceXi, isProlate ? 1 + 1e-12 : 0);
  const referenceX = (reference: number): number => {
    if (given !== undefined) return isProlate ? given - 1 : given;
    const excess = 10 ** (reference / 2 - 5);
    return Math.min(isProlate ? excess : Math.sqrt(excess * (2 + excess)), 0.8 * nearest);
  };
  const sourceX = xOfWidth(checkNumber('basis.halfWidth', basis.halfWidth ?? 0, 0) / focus);

  const runs = Array.from({ length: mMax + 1 }, (_, m) => spheroidalModes({ kind, m, nMax, c }));
  const modes = runs.flatMap((run) =>
    Array.from({ length: nMax + 1 - run.m }, (_, i): Mode => {
      const functions = run.mode(run.m + i);
      const outgoing = new OutgoingRadial(functions, Math.min(farthest, 2 + LONGEST_MARCH / c));
      // R1·|R3| is of order 1 at any ξ, so the same number scales a regular wave on the outermost layer.
      const logSize = isIncoming ? -logModulus(outgoing.at(farthest)) : logModulus(outgoing.at(nearest));
      return { m: run.m, functions, outgoing, logSize };
    }),
  );

  const regular = ({ functions, logSize }: Mode, x: number): Complex => {
    const { mantissa, exponent } = functions.radialFirstKindScaled(argumentOf(functions, x)).r1;
    return overSize({ mantissa: complex(mantissa), exponent }, logSize);
  };
  const radiating = ({ outgoing, logSize }: Mode, x: number): Complex => overSize(outgoing.at(x), logSize);

  return {
    count,
    isIncoming,
    hasOpenOrders: basis.nMax === undefined || (basis.mMax === undefined && mMax < nMax),
    hasOpenReference: given === undefined && !isIncoming,
    at: (points) => tabulateModes(runs, modes, points.map(locate), isIncoming ? regular : radiating),
    radiation: {
      center: placement.center,
      degree: nMax + Math.ceil(c + 4 * Math.cbrt(c)),
      patterns(directions) {
        const places = directions.map((direction) => {
          const [x, y, z] = placement.direction(direction);
          return { x: Infinity, eta: Math.max(-1, Math.min(1, z)), phi: Math.atan2(y, x) };
        });
        const limit = ({ functions, logSize }: Mode): Complex =>
          timesPowerOfI(complex(Math.exp(-logSize) / wavenumber), -functions.n - 1);
        return tabulateModes(runs, modes, places, limit);
      },
    },
    factors: (reference) =>
      perWave(modes, ({ outgoing, logSize }) =>
        isIncoming ? 1 : Math.exp(logSize - logModulus(outgoing.at(referenceX(reference)))),
      ),
    choices: (reference) => ({
      interfocalDistance: 2 * focus,
      nMax,
      mMax,
      ...(!isIncoming && { referenceXi: referenceX(reference) + (isProlate ? 1 : 0) }),
    }),
    clearance,
    singularity,
    isInside: (point, reference) => !isIncoming && locate(point).x < Math.max(sourceX, referenceX(reference)),
  };
}
