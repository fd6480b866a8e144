// A cluster in a plane wave or a beam. Each particle keeps its own centre, so there is no truncation about a common one.

import { add, type Complex, complex, multiply, type Point, phasor } from '@prolate/core';
import { dot, type Frame } from '@prolate/geometry';
import {
  type Illumination,
  lightCoefficients,
  particleFrame,
  seenFrom,
  THETA_AND_PHI,
  waveFrame,
} from '../observables/illumination';
import { type Light, mediumWavenumber } from '../particle/light';
import { degreeOf } from '../waves/numbering';
import { type Jones, Patterns } from '../waves/patterns';
import { placedPoint } from './envelope';
import { FoldyLax, type SolvedParticle } from './foldy-lax';

/** Particles whose degrees have been chosen. It is plain data, and is solved anew for each direction of incidence. */
export interface Cluster extends Light {
  readonly type: 'cluster';
  readonly particles: readonly SolvedParticle[];
  /** The highest of any particle. */
  readonly degree: number;
  /** The estimated relative error of the far field, or of the extinction if that is larger. */
  readonly error: number;
  /** To which its equations are solved. */
  readonly residual: number;
}

export type Equations = Omit<Cluster, 'error'>;
type Incidence = Omit<Illumination, 'polarization'>;

/** Spherical coefficients at all particles. */
export interface Excitation {
  readonly incident: Float64Array;
  readonly scattered: Float64Array;
}

interface Solver {
  readonly system: FoldyLax;
  readonly patterns: Patterns;
  /** The two polarizations of the last incidence, which serve all directions of scattering. */
  last?: { readonly key: string; readonly pair: Excitation[] };
}

const solvers = new WeakMap<Cluster['particles'], Solver>();

const degreeOfVectors = ({ translations }: FoldyLax): number => degreeOf(translations.stride / 2 - 1);

export function solverOf(group: Equations): Solver {
  const known = solvers.get(group.particles);
  if (known) return known;
  const system = new FoldyLax(group.particles, group, group.residual);
  const solver = { system, patterns: new Patterns(degreeOfVectors(system)) };
  solvers.set(group.particles, solver);
  return solver;
}

function timesFactor(vector: Float64Array, { re, im }: Complex): Float64Array {
  return vector.map((part, at) => re * part + (at & 1 ? im * vector[at - 1] : -im * vector[at + 1]));
}

function incidentVectors(group: Equations, light: Incidence): Float64Array[] {
  const { system, patterns } = solverOf(group);
  const { stride } = system.translations;
  const [frame, k] = [particleFrame(light.orientation), mediumWavenumber(group)];
  const atOrigin = lightCoefficients(group, light, THETA_AND_PHI, degreeOfVectors(system), () => patterns);
  const [, , direction] = seenFrom(frame, waveFrame('incident', light.incident));
  const vectors = atOrigin.map(() => new Float64Array(system.members.length * stride));
  system.members.forEach(({ position }, i) => {
    const { beam } = light;
    const focusFromHere = (focus: Point): Point =>
      placedPoint({ position: focus, frame }, [-position[0] / k, -position[1] / k, -position[2] / k]);
    const own = beam
      ? lightCoefficients(
          group,
          { ...light, beam: { ...beam, focus: focusFromHere(beam.focus ?? [0, 0, 0]) } },
          THETA_AND_PHI,
          degreeOfVectors(system),
        )
      : atOrigin.map((coefficients) => timesFactor(coefficients, phasor(dot(direction, position))));
    for (const [side, coefficients] of own.entries()) vectors[side].set(coefficients, i * stride);
  });
  return vectors;
}

export function excite(group: Equations, light: Incidence, polarizations: readonly Jones[]): Excitation[] {
  const solver = solverOf(group);
  const numbersAsText = (_: string, value: unknown): unknown =>
    typeof value === 'number' || typeof value === 'bigint' ? `${typeof value} ${value}` : value;
  const key = JSON.stringify([light.incident, light.orientation, light.beam], numbersAsText);
  if (solver.last?.key !== key) {
    const incidents = incidentVectors(group, light);
    solver.last = {
      key,
      pair: solver.system.scatter(incidents).map((scattered, i) => ({ incident: incidents[i], scattered })),
    };
  }
  const { pair } = solver.last;
  return polarizations.map((jones) => {
    const mixed = (part: keyof Excitation): Float64Array => {
      const [theta, phi] = pair.map((one, side) => timesFactor(one[part], jones[side]));
      return theta.map((value, at) => value + phi[at]);
    };
    return { incident: mixed('incident'), scattered: mixed('scattered') };
  });
}

/** The factor of exp(ir)/r for each polarization. The frame is that of the scattered wave, as the cluster sees it. */
export function clusterFarFields(
  group: Equations,
  light: Incidence,
  frame: Frame,
  polarizations: readonly Jones[],
): Jones[] {
  const { system, patterns } = solverOf(group);
  const { stride } = system.translations;
  const phases = system.members.map(({ position }) => phasor(-dot(frame[2], position)));
  return excite(group, light, polarizations).map(({ scattered }) =>
    patterns
      .farFields(
        frame,
        phases.map((_, i) => scattered.subarray(i * stride, (i + 1) * stride)),
      )
      .reduce(
        (sum, [a, b], i): Jones => [add(sum[0], multiply(a, phases[i])), add(sum[1], multiply(b, phases[i]))],
        [complex(0), complex(0)],
      ),
  );
}

export function innerProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

/** p†Jp summed over some fields, where J is the regular translation: the power that the particles radiate together. */
export function radiatedPower({ translations }: FoldyLax, fields: readonly Float64Array[]): number {
  return translations
    .apply('regular', fields)
    .reduce((sum, others, i) => sum + innerProduct(fields[i], others) + innerProduct(fields[i], fields[i]), 0);
}

export function removedPower(excitations: readonly Excitation[]): number {
  return excitations.reduce((sum, { incident, scattered }) => sum - innerProduct(incident, scattered), 0);
}

export function isLossless({ particles }: Equations): boolean {
  return particles.every(({ tMatrix }) => tMatrix.isLossless);
}
