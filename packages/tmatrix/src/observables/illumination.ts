// The light that falls on a particle, and its coefficients in the particle's own frame.

import {
  type Complex,
  checkChoice,
  checkComplex,
  checkLimit,
  checkOptions,
  checkPoint,
  checkPositive,
  complex,
  describeValue,
  InputError,
  modulus,
  type Point,
  scale,
} from '@prolate/core';
import {
  checkDirection,
  type Direction,
  type Frame,
  frameOf,
  intoFrame,
  type Orientation,
  orientationOf,
} from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import { remembered, type TMatrix } from '../matrix/t-matrix';
import { type Light, mediumWavenumber } from '../particle/light';
import { exactBeam, localizedBeam } from '../waves/gaussian-beam';
import { orderOf } from '../waves/numbering';
import { type Jones, Patterns } from '../waves/patterns';
import { rotated } from '../waves/rotation';

/** Along θ̂ or φ̂ of the incident direction, or the two components of any mixture. It is scaled to a length of 1. */
export type Polarization = 'theta' | 'phi' | readonly [theta: number | Complex, phi: number | Complex];

/** In its focal plane the transverse field is exp(−ρ²/waist²), times the polarization. */
export interface GaussianBeam {
  readonly waist: number;
  /** The place of the focus, with the particle at the origin. The default is the origin. */
  readonly focus?: Point;
  /** The default is 'exact'. */
  readonly model?: 'exact' | 'localized';
}

/** Directions, points and the focus are all in the laboratory frame. */
export interface Illumination {
  readonly incident: Direction;
  readonly polarization: Polarization;
  /** The default is a plane wave of unit amplitude, with a phase of zero at the origin. */
  readonly beam?: GaussianBeam;
  /** That of the particle. The default leaves its axis along z. */
  readonly orientation?: Orientation;
}

export const ILLUMINATION_KEYS = ['incident', 'polarization', 'beam', 'orientation'];

export const THETA_AND_PHI: readonly Jones[] = [
  [/* @__PURE__ */ complex(1), /* @__PURE__ */ complex(0)],
  [/* @__PURE__ */ complex(0), /* @__PURE__ */ complex(1)],
];

export function checkPolarization(polarization: Polarization): Jones {
  if (polarization === 'theta' || polarization === 'phi') return THETA_AND_PHI[polarization === 'theta' ? 0 : 1];
  if (!Array.isArray(polarization) || polarization.length !== 2) {
    throw new InputError(
      `polarization must be "theta", "phi" or two components [Eθ, Eφ]; received ${describeValue(polarization)}`,
    );
  }
  const [a, b] = [checkComplex('polarization[0]', polarization[0]), checkComplex('polarization[1]', polarization[1])];
  const length = Math.hypot(modulus(a), modulus(b));
  if (!(1 / length < Infinity)) throw new InputError('polarization must not be zero');
  return [scale(a, 1 / length), scale(b, 1 / length)];
}

export function particleFrame(orientation: Orientation | undefined): Frame {
  return frameOf(orientation === undefined ? { alpha: 0, beta: 0 } : orientation);
}

/** θ̂, φ̂ and the direction itself, as the laboratory sees them. At a pole they are those of the given φ. */
export function waveFrame(name: string, direction: Direction): Frame {
  checkDirection(name, direction);
  return frameOf({ alpha: direction.phi, beta: direction.theta });
}

/** A frame of the laboratory, as the particle sees it. */
export function seenFrom(particle: Frame, [x, y, z]: Frame): Frame {
  return [intoFrame(particle, x), intoFrame(particle, y), intoFrame(particle, z)];
}

/** The patterns of the waves that occur in a T-matrix. */
export const patternsOf = /* @__PURE__ */ remembered(({ degree, elements }): Patterns => {
  if (elements.type === 'diagonal')
    return new Patterns(checkLimit('the degree', degree, TMATRIX_LIMITS.maxExpansionDegree));
  return new Patterns(
    degree,
    elements.blocks.reduce(
      (last, { waves }) => waves.reduce((most, wave) => Math.max(most, Math.abs(orderOf(wave))), last),
      0,
    ),
  );
});

/** The coefficients up to a degree, one set for each polarization. */
export function incidentCoefficients(
  t: TMatrix,
  light: Omit<Illumination, 'polarization'>,
  polarizations: readonly Jones[],
  degree?: number,
): Float64Array[] {
  return lightCoefficients(
    t,
    light,
    polarizations,
    degree ?? t.degree,
    degree === undefined ? () => patternsOf(t) : undefined,
  );
}

/** The same without a particle. Its caller may have the patterns of that degree at hand. */
export function lightCoefficients(
  medium: Light,
  light: Omit<Illumination, 'polarization'>,
  polarizations: readonly Jones[],
  degree: number,
  patterns = (): Patterns => new Patterns(degree),
): Float64Array[] {
  const laboratory = waveFrame('incident', light.incident);
  const frame = seenFrom(particleFrame(light.orientation), laboratory);
  const last = checkLimit('the degree', degree, TMATRIX_LIMITS.maxExpansionDegree);
  if (light.beam === undefined) return patterns().planeWaves(frame, polarizations);

  const { waist, focus = [0, 0, 0], model = 'exact' } = checkOptions('beam', light.beam, ['waist', 'focus', 'model']);
  const k = mediumWavenumber(medium);
  const [x, y, z] = intoFrame(laboratory, checkPoint('beam.focus', focus));
  const beamOf = checkChoice('beam.model', model, ['exact', 'localized']) === 'exact' ? exactBeam : localizedBeam;
  const scaled = {
    waist: checkLimit('the wavenumber times beam.waist', k * checkPositive('beam.waist', waist), 1e12, 1e-3),
    centre: [-k * x, -k * y, -k * z] as const,
  };
  checkLimit('the wavenumber times the distance of beam.focus', Math.hypot(...scaled.centre), 1e12);
  return rotated(
    polarizations.map((polarization) => beamOf({ ...scaled, polarization }, last)),
    orientationOf(frame),
  );
}
