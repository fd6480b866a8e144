// The ways to the field near a particle. Each gives the total field inside and the scattered field outside, in the
// particle's frame and in units of 1/k, together with a coarser version from which its error is read.

import { modulus, type Point } from '@prolate/core';
import { apply, applyBlocks } from '../matrix/columns';
import { operatorOf, type TMatrix } from '../matrix/t-matrix';
import type { Particle } from '../particle/particle';
import type { Material, Solution } from '../solver/request';
import { besselCutoff } from '../solver/truncation';
import { sphereField } from '../sphere/field';
import type { SphereLayer } from '../sphere/layers';
import { trialIndex } from '../surface/pairing';
import { outgoingField, radiusOf } from '../waves/expansion';
import { type Field, type FieldAt, fieldDistance, ZERO_FIELD } from '../waves/field';
import { degreeOf, waveCount } from '../waves/numbering';
import { radiatedField } from './surface-integral';

export interface Route {
  at(point: Point): readonly [fine: Field, coarse: Field];
  /** The error that the two versions share. */
  readonly error: number;
}

/** The coefficients of the incident field up to a degree. */
export type Incident = (degree: number) => Float64Array;

/** The outgoing series is tried from this many circumscribed radii on. */
const SERIES_FROM = 1.3;

function both([fine, coarse]: readonly FieldAt[]): Route['at'] {
  return (point) => [fine(point), coarse(point)];
}

export function sphereRoute(layers: readonly SphereLayer[], incident: Incident, error: number): Route {
  const field = sphereField(layers, incident(besselCutoff(layers[layers.length - 1].size, 1e-17) + 1));
  return {
    error,
    at(point) {
      const exact = field(point);
      return [exact, exact];
    },
  };
}

/** The series, and the same without its last degrees. Close in it converges like a geometric one of ratio radius/r. */
function outgoingSeries(scattered: Float64Array): Route['at'] {
  const degree = degreeOf(scattered.length / 2 - 1);
  const shorter = scattered.slice().fill(0, 2 * waveCount(Math.max(0, degree - Math.max(2, Math.floor(degree / 4)))));
  return both([outgoingField(scattered), outgoingField(shorter)]);
}

/** For points outside the circumscribed sphere, from T alone. */
export function seriesRoute(t: TMatrix, incident: Incident): Route {
  return { at: outgoingSeries(apply(operatorOf(t), incident(t.degree))), error: t.error };
}

/** @param refinement how many times the cells of the surface are to be made smaller. */
export function surfaceRoute(
  { body, layers }: Particle,
  solution: Solution & Required<Pick<Solution, 'interior'>>,
  incident: Incident,
  aim: number,
  refinement: number,
): Route {
  const { circumscribed } = body.extent;
  const coefficients = incident(solution.degree);
  const interiors = solution.interior(coefficients);
  const series = outgoingSeries(applyBlocks(solution.blocks, solution.degree, coefficients));
  const isConductor = layers[0].index === 'perfect-conductor';
  const index = trialIndex(layers[0].index as Material, circumscribed);
  const resolution =
    0.7 ** refinement *
    Math.min(1, (aim / 1e-8) ** (1 / 14)) *
    Math.min(5 / Math.max(1, modulus(index)), (12 * circumscribed) / solution.degree);
  const radiated = both(
    interiors.map((interior, i) => radiatedField(body, { interior, index, isConductor, resolution }, i === 1)),
  );

  return {
    error: solution.error,
    at(point) {
      if (body.contains(...point)) return isConductor ? [ZERO_FIELD, ZERO_FIELD] : both(interiors)(point);
      if (radiusOf(point) < SERIES_FROM * circumscribed) return radiated(point);
      const [fine, coarse] = series(point);
      return fieldDistance(fine, coarse) <= aim * fieldDistance(fine, ZERO_FIELD) ? [fine, coarse] : radiated(point);
    },
  };
}
