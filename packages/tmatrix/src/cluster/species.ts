// A kind of particle in a cluster, of which there may be many copies, and its T-matrix at any degree.

import { InputError, lazy } from '@prolate/core';
import { type Body, checkShape, type Spheroid } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import { checkAnyTMatrix } from '../matrix/check';
import type { TMatrix } from '../matrix/t-matrix';
import { type Light, mediumWavenumber } from '../particle/light';
import { checkParticle, type Particle, type ParticleOptions, scaledBody } from '../particle/particle';
import { defaultAim, isInvisible, solveParticle, toTMatrix } from '../solve';
import type { Goal, Material } from '../solver/request';
import { highestSeparationDegree, separatedBlocks, solveBySeparation } from '../spheroidal/solve';
import { type SpheroidalTMatrix, toSpheroidalBasis } from '../spheroidal/t-matrix';
import { type Axes, SpheroidalWaves } from '../spheroidal/waves';
import { envelopeOf } from './envelope';

export type AnyTMatrix = TMatrix | SpheroidalTMatrix;

export interface SpeciesOptions extends ParticleOptions {
  /** In place of the material. With it, `shape` gives the outline of a matrix that does not know its own. */
  readonly tMatrix?: AnyTMatrix;
}

export interface Species {
  /** Times the wavenumber. For a stored matrix it may be only what is known to enclose the particle. */
  readonly body: Body;
  /** The accuracy that its matrix reaches at a modest cost. */
  readonly aim: number;
  /** Whether the matrix is stored in spheroidal waves. */
  readonly isSpheroidal: boolean;
  readonly highestDegree: number;
  envelope(): Axes;
  /** It serves incident waves up to the degree. Its `error` leaves out what is cut at that degree. */
  matrix(degree: number, isSpheroidal: boolean, goal: Goal): AnyTMatrix;
}

/** The range of the waves on a surface, which leaves room for products of two. */
export const WAVE_RANGE = 1e135;
/** A spheroidal wave needs the spherical ones up to about this much beyond its own degree. */
const SPREAD = 4;

/** The last order that counts: neighbours vary more along a slender body than around it. */
export function lastOrderFor({ polar, equatorial }: Axes, degree: number): number {
  return Math.min(degree, 1 + Math.ceil(degree * (equatorial / polar + 0.1)));
}

function surfaceOf({ polar, equatorial }: Axes, light: Light): Spheroid {
  return { type: 'spheroid', polar: polar / mediumWavenumber(light), equatorial: equatorial / mediumWavenumber(light) };
}

/** The outgoing waves go further than the incident ones, as far as the lone particle needs them to. */
function bySeparation(
  particle: Particle,
  index: Material,
  axes: Axes,
  light: Light,
): (degree: number, goal: Goal) => SpheroidalTMatrix {
  let alone: ReturnType<typeof solveBySeparation> | undefined;
  return (incident, goal) => {
    alone ??= solveBySeparation({ ...goal, body: particle.body, isLossy: particle.isLossy, index }, axes);
    const degree = Math.max(
      incident,
      Math.min(
        highestSeparationDegree(axes, index, WAVE_RANGE),
        Math.max(alone.spheroidalDegree, incident) + (incident >> 1),
      ),
    );
    const elements = {
      type: 'blocks',
      blocks: separatedBlocks(axes, new SpheroidalWaves(axes, degree, lastOrderFor(axes, incident)), index),
    } as const;
    const t = toTMatrix(particle, light, { elements, degree, method: 'spheroidal', error: alone.error, cutError: 0 });
    return { ...t, basis: 'spheroidal', surface: surfaceOf(axes, light), elements };
  };
}

function solvedSpecies(options: ParticleOptions, light: Light): Species {
  const particle = checkParticle(options, light);
  const { body, layers } = particle;
  const envelope = lazy(() => envelopeOf(body));
  const { index } = layers[0];
  const isSeparable =
    body.isEllipsoid && body.generatrix && layers.length === 1 && typeof index !== 'function' && !isInvisible(particle);
  const separated = isSeparable ? bySeparation(particle, index, envelope(), light) : undefined;
  let known: TMatrix | undefined;
  return {
    body,
    aim:
      body.isEllipsoid && body.extent.inscribed === body.extent.circumscribed && particle.record
        ? 0
        : defaultAim(particle),
    isSpheroidal: false,
    highestDegree: TMATRIX_LIMITS.maxClusterDegree,
    envelope,
    matrix(degree, isSpheroidal, goal) {
      if (isSpheroidal && separated) return separated(degree, goal);
      const least = degree + (isSpheroidal ? SPREAD : 0);
      if (known === undefined || known.degree < least) {
        const own = { ...goal, leastDegree: least };
        const free = solveParticle(particle, own);
        known = toTMatrix(particle, light, {
          ...(free.degree >= least ? free : solveParticle(particle, own, undefined, least)),
          cutError: 0,
        });
      }
      return isSpheroidal
        ? { ...toSpheroidalBasis(known, { surface: surfaceOf(envelope(), light), degree }), error: known.error }
        : known;
    },
  };
}

function storedSpecies({ tMatrix, shape, ...rest }: SpeciesOptions, light: Light): Species {
  const t = checkAnyTMatrix('tMatrix', tMatrix as AnyTMatrix);
  if (Object.values(rest).some((value) => value !== undefined))
    throw new InputError('tMatrix takes the place of the material, so only a shape may go with it');
  if (
    !(Math.abs(t.wavenumber / light.wavenumber - 1) + Math.abs(t.mediumIndex / light.mediumIndex - 1) < 1e-7) ||
    (t.lengthUnit ?? light.lengthUnit) !== (light.lengthUnit ?? t.lengthUnit)
  ) {
    const describe = ({ wavelength, lengthUnit, mediumIndex }: Light): string =>
      `${wavelength}${lengthUnit ? ` ${lengthUnit}` : ''} in a medium of index ${mediumIndex}`;
    throw new InputError(`tMatrix is for the wavelength ${describe(t)}, and the cluster for ${describe(light)}`);
  }
  const outline =
    t.basis === 'spheroidal'
      ? t.surface
      : (shape ??
        t.particle?.at(-1)?.shape ??
        (t.radius < Infinity ? { type: 'sphere', radius: t.radius } : undefined));
  if (outline === undefined)
    throw new InputError('tMatrix does not know the size of its particle; give a shape that encloses it');
  const body = scaledBody('shape', checkShape('shape', outline), mediumWavenumber(light));
  const envelope = lazy(() => envelopeOf(body));
  return {
    body,
    aim: t.error,
    isSpheroidal: t.basis === 'spheroidal',
    highestDegree: Math.min(t.degree, TMATRIX_LIMITS.maxClusterDegree),
    envelope,
    matrix: (degree, isSpheroidal) =>
      t.basis === 'spherical' && isSpheroidal
        ? { ...toSpheroidalBasis(t, { surface: surfaceOf(envelope(), light), degree }), error: t.error }
        : { ...t, radius: body.extent.circumscribed / mediumWavenumber(light) },
  };
}

export function speciesOf(options: SpeciesOptions, light: Light): Species {
  return options.tMatrix === undefined ? solvedSpecies(options, light) : storedSpecies(options, light);
}
