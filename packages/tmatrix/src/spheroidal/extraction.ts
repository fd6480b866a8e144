// A T-matrix from the fields that any outside solver scatters (Huang and others 2020, equations 6 to 50).
//
// The fields are projected on outgoing waves. The plane waves arrive from a Gauss grid of directions, on which their
// coefficients are orthogonal, so T = Σ weight·p·a†/(4π)² and no inverse is needed.

import {
  type Complex,
  checkComplex,
  checkInteger,
  checkLimit,
  checkOptions,
  InputError,
  type Point,
} from '@prolate/core';
import type { Direction, Sphere, Spheroid } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { gaussLegendre } from '@prolate/special-functions';
import { TMATRIX_LIMITS } from '../limits';
import { type Block, leadingBlocks } from '../matrix/blocks';
import { changeFrom, norm, relative, skewness } from '../matrix/norms';
import type { TMatrix } from '../matrix/t-matrix';
import { THETA_AND_PHI, waveFrame } from '../observables/illumination';
import { checkLight, LIGHT_KEYS, type LightOptions, mediumWavenumber } from '../particle/light';
import { NO_SYMMETRY } from '../particle/particle';
import { besselCutoff } from '../solver/truncation';
import { orderOf, wavesUpTo } from '../waves/numbering';
import { Patterns } from '../waves/patterns';
import { BasisChange } from './conversion';
import { type Projector, projectorOn } from './projector';
import { axesOf, checkSurface, type SpheroidalTMatrix, toSphericalBasis } from './t-matrix';
import { SpheroidalWaves } from './waves';

export interface ExtractionOptions<Surface extends Sphere | Spheroid> extends LightOptions {
  /** It encloses the particle, and the fields are sampled on it. A spheroid gives a matrix in spheroidal waves. */
  readonly surface: Surface;
  readonly degree: number;
}

/** Cartesian components. */
type Sample = readonly (number | Complex)[];

/** What to ask of the outside solver, and what to do with its answers. */
export interface Extraction<Result> {
  /** Plane waves of unit amplitude, with a phase of zero at the origin and the time factor exp(−iωt). */
  readonly illuminations: readonly { readonly incident: Direction; readonly polarization: 'theta' | 'phi' }[];
  readonly points: readonly Point[];
  /**
   * @param fields for each illumination, the scattered E at each point.
   * @returns a matrix whose `error` is the larger of the share of its highest waves and its breach of reciprocity.
   */
  tMatrix(fields: readonly (readonly Sample[])[]): Result;
}

/** Incident waves that are this faint on the surface may pass for others. */
const FAINT = 1e-9;
/** Spheroidal waves are not orthogonal on the surface, so any that a fit leaves out would spoil those that it keeps. */
const SPARE_DEGREES = 4;

function tangentialParts(fields: readonly (readonly Sample[])[], count: number, { nodes }: Projector): ComplexMatrix {
  if (!Array.isArray(fields) || fields.length !== count || fields.some((field) => field?.length !== nodes.length)) {
    throw new InputError(`fields must hold ${nodes.length} vectors for each of the ${count} illuminations`);
  }
  const samples = complexMatrix(2 * nodes.length, count);
  for (let column = 0; column < count; column++) {
    nodes.forEach(({ tangents }, i) => {
      for (let axis = 0; axis < 3; axis++) {
        const { re, im } = checkComplex(`fields[${column}][${i}][${axis}]`, fields[column][i]?.[axis]);
        for (let side = 0, at = 2 * (2 * i * count + column); side < 2; side++, at += 2 * count) {
          samples.data[at] += tangents[side][axis] * re;
          samples.data[at + 1] += tangents[side][axis] * im;
        }
      }
    });
  }
  return samples;
}

export function tMatrixExtraction(options: ExtractionOptions<Sphere>): Extraction<TMatrix>;
export function tMatrixExtraction(options: ExtractionOptions<Spheroid>): Extraction<SpheroidalTMatrix>;
export function tMatrixExtraction(
  options: ExtractionOptions<Sphere | Spheroid>,
): Extraction<TMatrix | SpheroidalTMatrix> {
  const light = checkLight(checkOptions('options', options, [...LIGHT_KEYS, 'surface', 'degree']));
  const surface = checkSurface('surface', options.surface);
  const isSphere = options.surface.type === 'sphere';
  const degree = checkLimit('degree', checkInteger('degree', options.degree, 1), TMATRIX_LIMITS.maxExtractionDegree);
  const [axes, radius, k] = [
    axesOf(surface, light),
    Math.max(surface.polar, surface.equatorial),
    mediumWavenumber(light),
  ];
  checkLimit('the size parameter of the surface', k * radius, TMATRIX_LIMITS.maxExtractionDegree, 1e-4);
  const spare = isSphere ? 0 : SPARE_DEGREES;
  const family = new SpheroidalWaves(axes, degree + spare, degree);
  const waves = wavesUpTo(degree);
  const fitUpTo = (last: number): Projector =>
    projectorOn(
      axes,
      family,
      'outgoing',
      wavesUpTo(last).filter((wave) => Math.abs(orderOf(wave)) <= degree),
    );
  const projector = fitUpTo(degree + spare);
  // A regular spheroidal wave holds spherical ones of higher degree.
  const incidentDegree = isSphere
    ? degree
    : Math.max(degree + 2, Math.min(degree + 12, besselCutoff(k * radius, FAINT)));
  const [{ nodes, weights }, around] = [gaussLegendre(incidentDegree + 1), 2 * incidentDegree + 1];
  const directions = Array.from(nodes).flatMap((cos, i) =>
    Array.from({ length: around }, (_, j) => ({
      incident: { theta: Math.acos(cos), phi: (2 * Math.PI * j) / around },
      weight: weights[i] / (8 * Math.PI * around),
    })),
  );

  return {
    illuminations: directions.flatMap(({ incident }) =>
      (['theta', 'phi'] as const).map((polarization) => ({ incident, polarization })),
    ),
    points: projector.nodes.map(({ point: [x, y, z] }): Point => [x / k, y / k, z / k]),
    tMatrix(fields) {
      const samples = tangentialParts(fields, 2 * directions.length, projector);
      const [patterns, spherical] = [new Patterns(incidentDegree), wavesUpTo(incidentDegree)];
      const incident = complexMatrix(2 * directions.length, spherical.length);
      directions.forEach((direction, i) => {
        for (const [side, row] of patterns
          .planeWaves(waveFrame('incident', direction.incident), THETA_AND_PHI)
          .entries()) {
          incident.data.set(
            row.map((part, at) => (at & 1 ? -part : part) * direction.weight),
            (2 * i + side) * row.length,
          );
        }
      });
      const exciting = matrixProduct(
        incident,
        new BasisChange(new SpheroidalWaves(axes, degree, degree), incidentDegree).toSpherical(spherical, waves),
      );
      const blocksBy = (fit: Projector): Block[] => {
        const all = fit.project(samples);
        const scattered = { ...all, rows: waves.length, data: all.data.subarray(0, 2 * waves.length * all.columns) };
        return [{ waves, pairing: 'none', matrix: matrixProduct(scattered, exciting) }];
      };
      const blocks = blocksBy(projector);
      // Spheroidal waves mix their degrees in steps of two, so the last one may be all but empty.
      const fewer = isSphere
        ? leadingBlocks(blocks, degree - 1)
        : leadingBlocks(blocksBy(fitUpTo(degree + spare - 2)), Math.max(0, degree - 2));
      const t = {
        type: 't-matrix',
        basis: 'spheroidal',
        ...light,
        surface,
        degree,
        method: 'imported',
        error: 0,
        radius,
        isLossless: false,
        symmetry: NO_SYMMETRY,
        elements: { type: 'blocks', blocks },
      } as const;
      const [whole, cut] = [blocks, fewer].map((own) =>
        toSphericalBasis({ ...t, elements: { type: 'blocks', blocks: own } }, { degree: incidentDegree }),
      );
      const [fine, coarse] = [whole, cut].map(({ elements }) => (elements.type === 'blocks' ? elements.blocks : []));
      const error = Math.min(1, Math.max(changeFrom(coarse, fine, false), relative(skewness(fine), norm(fine))));
      return { ...(isSphere ? whole : t), error };
    },
  };
}
