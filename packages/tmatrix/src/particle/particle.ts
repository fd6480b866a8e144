// A particle as the user gives it, and as the solvers take it: in units of 1/k, with indices relative to the medium.

import {
  type Complex,
  checkChoice,
  checkLimit,
  checkOptions,
  describeValue,
  InputError,
  modulus,
  type Point,
  subtract,
} from '@prolate/core';
import { type Body, bodyOf, checkShape, type Shape, type Symmetry, scaleShape } from '@prolate/geometry';
import { TMATRIX_LIMITS } from '../limits';
import type { Material } from '../solver/request';
import { isLossless, type SphereLayer } from '../sphere/layers';
import { type Light, mediumWavenumber } from './light';
import { checkIndex, checkMaterial, type RefractiveIndex } from './material';

/** The refractive index at a point of the particle, in the unit of the shape. */
export type GradedIndex = (point: Point) => number | Complex;

export interface ParticleLayer<Index = RefractiveIndex> {
  /** The outer surface of the layer. */
  readonly shape: Shape;
  readonly refractiveIndex: Index;
}

/** Give a shape and its index, or layers. */
export interface ParticleOptions {
  readonly shape?: Shape;
  /** The particle's own, not that relative to the medium. */
  readonly refractiveIndex?: RefractiveIndex | GradedIndex;
  /** The core first. Each shape lies within the next. */
  readonly layers?: readonly ParticleLayer<RefractiveIndex | GradedIndex>[];
  /** Whether a graded index has the symmetry of the shape, which makes it far cheaper. The default is 'none'. */
  readonly indexSymmetry?: 'none' | 'shape';
}

export const PARTICLE_KEYS = ['shape', 'refractiveIndex', 'layers', 'indexSymmetry'];

export interface ScaledLayer {
  readonly body: Body;
  readonly index: Material | ((point: Point) => Complex);
}

export interface Particle {
  readonly layers: readonly ScaledLayer[];
  /** The outermost. */
  readonly body: Body;
  readonly symmetry: Symmetry;
  /** A graded index counts as lossy. */
  readonly isLossy: boolean;
  /** A copy of what was given, unless an index is a function. */
  readonly record: readonly ParticleLayer[] | undefined;
}

export const NO_SYMMETRY: Symmetry = { rotation: 1, equatorialMirror: false, verticalMirror: false };
const MAX_LAYERS = 1e4;

/** A few points of each patch, drawn towards the origin by a factor. */
function samplePoints(body: Body, factor: number): Point[] {
  const places = [0, 0.23, 0.5, 0.81, 1];
  const patches = body.patches();
  const grid =
    patches.length > 200
      ? [
          [0, 0],
          [0.67, 0.5],
        ]
      : places.flatMap((u) => places.map((v) => [u, v]));
  return patches.flatMap((patch) => grid.map(([u, v]) => patch(u, v).point.map((x) => factor * x) as unknown as Point));
}

function checkNested(inner: Body, outer: Body, place: number): void {
  const isClear = inner.extent.circumscribed <= outer.extent.inscribed && outer.contains(0, 0, 0);
  if (isClear || samplePoints(inner, 1 - 1e-9).every((point) => outer.contains(...point))) return;
  throw new InputError(
    `layers[${place - 1}] reaches outside layers[${place}]; list the core first, and each layer within the next`,
  );
}

function commonSymmetry(a: Symmetry, b: Symmetry): Symmetry {
  const divisor = (p: number, q: number): number => (q === 0 ? p : divisor(q, p % q));
  const rotation =
    Math.max(a.rotation, b.rotation) === Infinity ? Math.min(a.rotation, b.rotation) : divisor(a.rotation, b.rotation);
  return {
    rotation,
    equatorialMirror: a.equatorialMirror && b.equatorialMirror,
    verticalMirror: a.verticalMirror && b.verticalMirror,
  };
}

function checkGradedSymmetry(
  { body, index }: ScaledLayer,
  { rotation, equatorialMirror, verticalMirror }: Symmetry,
): void {
  if (typeof index !== 'function') return;
  const turn = rotation === Infinity ? 1 : (2 * Math.PI) / rotation;
  for (const [x, y, z] of [0.3, 0.6, 0.9].flatMap((factor) => samplePoints(body, factor))) {
    const turned: Point = [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn), z];
    const images: Point[] = [turned, [x, verticalMirror ? -y : y, z], [x, y, equatorialMirror ? -z : z]];
    if (images.some((image) => modulus(subtract(index(image), index([x, y, z]))) > 1e-6)) {
      throw new InputError('refractiveIndex does not have the symmetry of the shape; leave indexSymmetry out');
    }
  }
}

function givenLayers({ shape, refractiveIndex, layers }: ParticleOptions): [string, ParticleLayer<unknown>][] {
  if (layers === undefined) return [['', { shape: shape as Shape, refractiveIndex }]];
  if (shape !== undefined || refractiveIndex !== undefined)
    throw new InputError('give either shape and refractiveIndex, or layers');
  if (!Array.isArray(layers) || layers.length === 0) {
    throw new InputError(`layers must be an array of { shape, refractiveIndex }; received ${describeValue(layers)}`);
  }
  checkLimit('the number of layers', layers.length, MAX_LAYERS);
  return Array.from(layers, (layer, i) => [
    `layers[${i}].`,
    checkOptions(`layers[${i}]`, layer, ['shape', 'refractiveIndex']),
  ]);
}

/** The body of a shape, with its lengths multiplied by k. */
export function scaledBody(name: string, shape: Shape, k: number): Body {
  if (shape.type === 'spheroid' && shape.polar === 0)
    throw new InputError(`${name}.polar must be above 0; a disc has no volume to scatter light`);
  const reach = k * bodyOf(shape).extent.circumscribed;
  checkLimit('the size parameter', reach, TMATRIX_LIMITS.maxSphereSizeParameter, TMATRIX_LIMITS.minSizeParameter);
  return bodyOf(scaleShape(shape, k));
}

export function checkParticle(options: ParticleOptions, light: Light): Particle {
  const k = mediumWavenumber(light);
  const given = givenLayers(options).map(([prefix, { shape, refractiveIndex }], i) => {
    const name = `${prefix}refractiveIndex`;
    const copy = checkShape(`${prefix}shape`, shape);
    const graded = (point: Point): Complex => {
      const at: Point = [point[0] / k, point[1] / k, point[2] / k];
      return checkIndex(`a value of ${name}`, (refractiveIndex as GradedIndex)(at), light.mediumIndex);
    };
    const index =
      typeof refractiveIndex === 'function' ? graded : checkMaterial(name, refractiveIndex, light.mediumIndex, i === 0);
    const kept = (
      typeof refractiveIndex === 'object'
        ? { re: (refractiveIndex as Complex).re, im: (refractiveIndex as Complex).im }
        : refractiveIndex
    ) as RefractiveIndex;
    return {
      layer: { body: scaledBody(`${prefix}shape`, copy, k), index },
      record: { shape: copy, refractiveIndex: kept },
    };
  });
  const layers = given.map(({ layer }) => layer);
  for (let i = 1; i < layers.length; i++) checkNested(layers[i - 1].body, layers[i].body, i);

  const isGraded = layers.some(({ index }) => typeof index === 'function');
  const isSymmetric =
    checkChoice('indexSymmetry', options.indexSymmetry ?? 'none', ['none', 'shape']) === 'shape' || !isGraded;
  const symmetry = isSymmetric ? layers.map(({ body }) => body.symmetry).reduce(commonSymmetry) : NO_SYMMETRY;
  if (isSymmetric) for (const layer of layers) checkGradedSymmetry(layer, symmetry);
  const isLossy = layers.some(({ index }) => typeof index === 'function' || !isLossless(index));
  return {
    layers,
    body: layers[layers.length - 1].body,
    symmetry,
    isLossy,
    record: isGraded ? undefined : given.map(({ record }) => record),
  };
}

/** The layers as those of Mie's theory, if they are all uniform spheres. */
export function asSphere({ layers }: Particle): SphereLayer[] | undefined {
  const isRound = ({ body, index }: ScaledLayer): boolean =>
    typeof index !== 'function' &&
    body.isEllipsoid &&
    body.extent.inscribed === body.extent.circumscribed &&
    body.generatrix !== undefined;
  return layers.every(isRound)
    ? layers.map(({ body, index }) => ({ size: body.extent.circumscribed, index: index as Material }))
    : undefined;
}
