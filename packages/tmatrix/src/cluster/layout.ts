// The particles of a cluster as the user gives them: checked, sorted into species, and given a kind of wave.

import { checkLimit, checkOptions, checkPoint, describeValue, InputError, LimitError, type Point } from '@prolate/core';
import { checkOrientation, frameOf, type Orientation } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import { type Light, mediumWavenumber } from '../particle/light';
import { PARTICLE_KEYS } from '../particle/particle';
import type { Axes } from '../spheroidal/waves';
import { bodiesIntersect, envelopesOverlap, type Placed, SLACK } from './envelope';
import { type Species, type SpeciesOptions, speciesOf } from './species';

export interface ClusterParticle extends SpeciesOptions {
  /** Of the origin of its shape. */
  readonly position: Point;
  readonly orientation?: Orientation;
}

export interface Site extends Placed {
  readonly species: Species;
  /** As they were given. */
  readonly given: { readonly position: Point; readonly orientation: Required<Orientation> };
  isSpheroidal: boolean;
}

/** Gives equal descriptions equal keys. Functions and matrices are equal only to themselves. */
function keyMaker(): (options: SpeciesOptions) => string {
  const keys = new Map<unknown, number>();
  const idOf = (value: unknown): number => keys.get(value) ?? (keys.set(value, keys.size).get(value) as number);
  const describe = (value: unknown): string =>
    JSON.stringify(value, (_, part) =>
      typeof part === 'function' ? `function ${idOf(part)}` : typeof part === 'bigint' ? String(part) : part,
    );
  return ({ tMatrix, shape, ...material }) =>
    `${idOf(tMatrix)} ${shape?.type === 'mesh' ? idOf(shape) : describe(shape)} ${describe(material)}`;
}

function checkSites(particles: readonly ClusterParticle[], light: Light): Site[] {
  if (!Array.isArray(particles) || particles.length === 0)
    throw new InputError(`particles must be a list of one or more; received ${describeValue(particles)}`);
  checkLimit('the number of particles', particles.length, TMATRIX_LIMITS.maxParticles);
  const [known, keyOf, k] = [new Map<string, Species>(), keyMaker(), mediumWavenumber(light)];
  return Array.from(particles, (particle: ClusterParticle, i): Site => {
    const name = `particles[${i}]`;
    const {
      position: place,
      orientation: angles = { alpha: 0, beta: 0 },
      ...options
    } = checkOptions(name, particle, [...PARTICLE_KEYS, 'tMatrix', 'position', 'orientation']);
    const [position, orientation] = [
      checkPoint(`${name}.position`, place),
      checkOrientation(`${name}.orientation`, angles),
    ];
    checkLimit(
      `the wavenumber times the distance of ${name}`,
      k * Math.hypot(...position),
      TMATRIX_LIMITS.maxClusterReach,
    );
    try {
      const key = keyOf(options);
      const species = known.get(key) ?? speciesOf(options, light);
      checkLimit('the size parameter', species.body.extent.circumscribed, TMATRIX_LIMITS.maxClusterSizeParameter);
      known.set(key, species);
      return {
        species,
        given: { position, orientation },
        position: [k * position[0], k * position[1], k * position[2]],
        frame: frameOf(orientation),
        isSpheroidal: species.isSpheroidal,
      };
    } catch (error) {
      if (error instanceof InputError || error instanceof LimitError) error.message = `${name}: ${error.message}`;
      throw error;
    }
  });
}

const isRound = ({ polar, equatorial }: Axes): boolean => Math.abs(polar / equatorial - 1) < 1e-12;

/** For two whose circumscribed spheres overlap. */
function checkApart(first: Site, second: Site, pair: string): void {
  const [a, b] = [first.species, second.species];
  if (!envelopesOverlap(first, a.envelope(), second, b.envelope())) return;
  const areSpheroids = [a, b].every(({ body }) => body.isEllipsoid && body.generatrix);
  if (areSpheroids || bodiesIntersect(first, a.body, second, b.body)) throw new InputError(`${pair} intersect`);
  throw new InputError(
    `${pair} are too close: the spheroids around them overlap. Move them apart, or solve them as one mesh`,
  );
}

/** Spherical waves serve unless the sphere around a particle overlaps another's. */
export function layOut(
  particles: readonly ClusterParticle[],
  light: Light,
  basis: 'spherical' | 'spheroidal' | undefined,
): Site[] {
  const sites = checkSites(particles, light);
  const turnSpheroidal = (site: Site): void => {
    site.isSpheroidal ||= !isRound(site.species.envelope());
  };
  sites.forEach((site, j) => {
    const [[x, y, z], radius] = [site.position, site.species.body.extent.circumscribed];
    if (basis === 'spheroidal') turnSpheroidal(site);
    for (let i = 0; i < j; i++) {
      const { position, species } = sites[i];
      const reach = (radius + species.body.extent.circumscribed) * (1 - SLACK);
      if ((position[0] - x) ** 2 + (position[1] - y) ** 2 + (position[2] - z) ** 2 >= reach * reach) continue;
      const pair = `particles[${i}] and particles[${j}]`;
      checkApart(sites[i], site, pair);
      if (basis === 'spherical')
        throw new InputError(
          `the spheres around ${pair} overlap, so spherical waves would diverge; leave the basis out`,
        );
      for (const one of [sites[i], site]) turnSpheroidal(one);
    }
  });
  return sites;
}
