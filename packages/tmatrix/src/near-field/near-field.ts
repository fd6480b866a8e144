import {
  add,
  type Complex,
  ConvergenceError,
  checkLimit,
  checkOptions,
  checkPoint,
  complex,
  describeValue,
  InputError,
  multiply,
  type Point,
  phasor,
  requireAccuracy,
  scale,
} from '@prolate/core';
import { dot, type Frame, intoFrame } from '@prolate/geometry';
import { checkTMatrix } from '../matrix/check';
import { relative } from '../matrix/norms';
import type { TMatrix } from '../matrix/t-matrix';
import {
  checkPolarization,
  ILLUMINATION_KEYS,
  type Illumination,
  incidentCoefficients,
  particleFrame,
  seenFrom,
  waveFrame,
} from '../observables/illumination';
import { mediumWavenumber } from '../particle/light';
import { asSphere, checkParticle, type Particle } from '../particle/particle';
import { isInvisible } from '../solve';
import { ACCURACY_KEYS, type AccuracyOptions, checkGoal, LEAST_AIM } from '../solver/accuracy';
import { solveForInterior } from '../solver/methods';
import { progressOfStep } from '../solver/refine';
import type { Goal } from '../solver/request';
import { besselCutoff } from '../solver/truncation';
import { solveSphere } from '../sphere/series';
import { radiusOf, regularField } from '../waves/expansion';
import {
  addFields,
  type ComplexVector,
  type Field,
  type FieldAt,
  fieldDistance,
  vectorOf,
  ZERO_FIELD,
} from '../waves/field';
import type { Jones } from '../waves/patterns';
import { type Incident, type Route, seriesRoute, sphereRoute, surfaceRoute } from './routes';

export interface NearFieldOptions extends Illumination, AccuracyOptions {
  /** In the laboratory frame, with the particle at its origin. A point on the surface may count to either side. */
  readonly points: readonly Point[];
}

/** H is in units of E over the medium's impedance, so that a plane wave has |H| = |E|. */
export interface NearField {
  readonly total: Field[];
  /** The total field less the incident one, inside too. */
  readonly scattered: Field[];
  readonly isInside: boolean[];
  /** The largest estimated error at a point, against the largest scattered field outside or total field inside. */
  readonly error: number;
}

const MAX_POINTS = 1e6;
/** A field at the surface converges later than T does, so one solve may not do. */
const MAX_SOLVES = 4;

interface Survey {
  readonly fields: Field[];
  readonly error: number;
}

/** The fields of a route at all points, and their error. */
function survey(route: Route, points: readonly Point[], onProgress: Goal['onProgress']): Survey {
  let [largest, gap] = [0, 0];
  const fields = points.map((point, done) => {
    onProgress(done / points.length);
    const [fine, coarse] = route.at(point);
    largest = Math.max(largest, fieldDistance(fine, ZERO_FIELD));
    gap = Math.max(gap, fieldDistance(fine, coarse));
    return fine;
  });
  return { fields, error: Math.max(route.error, gap === 0 ? 0 : relative(2 * gap, largest)) };
}

/** Solves the particle ever more tightly, for as long as that improves the fields. */
function bySurface(particle: Particle, incident: Incident, points: readonly Point[], goal: Goal): Survey {
  // The incident wave itself must be resolved on the surface, which T does not ask of a body near a sphere.
  const leastDegree = besselCutoff(particle.body.extent.circumscribed, goal.aim / 10) + 2;
  let best: Survey = { fields: [], error: Infinity };
  for (let step = 0, aim = goal.aim / (particle.body.isEllipsoid ? 100 : 1); step < MAX_SOLVES; step++) {
    const report = (fraction: number): void => goal.onProgress(progressOfStep(step, fraction));
    const solving = {
      ...goal,
      aim: Math.max(LEAST_AIM, aim),
      leastDegree,
      onProgress: (fraction: number): void => report(fraction / 2),
    };
    const { interior, ...solution } = solveForInterior(particle, solving);
    if (interior === undefined) break;
    const found = survey(
      surfaceRoute(particle, { ...solution, interior }, incident, goal.aim, step),
      points,
      (fraction) => report((1 + fraction) / 2),
    );
    const hasImproved = found.error < 0.7 * best.error;
    if (found.error < best.error) best = found;
    if (best.error <= goal.aim || !hasImproved || solution.error > goal.aim) break;
    aim = solution.error * (particle.body.isEllipsoid ? 1e-3 : 0.3);
  }
  return best;
}

function solveFields(
  t: TMatrix,
  particle: Particle | undefined,
  incident: Incident,
  points: readonly Point[],
  goal: Goal,
): Survey {
  const sphere = particle && asSphere(particle);
  if (sphere) return survey(sphereRoute(sphere, incident, solveSphere(sphere).error), points, goal.onProgress);
  if (particle?.layers.length === 1 && particle.body.contains(0, 0, 0))
    return bySurface(particle, incident, points, goal);

  const within = points.findIndex((point) => radiusOf(point) <= t.radius * mediumWavenumber(t));
  if (within < 0) return survey(seriesRoute(t, incident), points, goal.onProgress);
  throw new InputError(
    `points[${within}] lies within the circumscribed sphere, of radius ${t.radius}. The field there is known only for ` +
      'layered spheres and for homogeneous particles around the origin, and not after rotateTMatrix',
  );
}

function planeWave([first, second, direction]: Frame, [a, b]: Jones): FieldAt {
  const combined = (p: Complex, q: Complex, phase: Complex): ComplexVector =>
    vectorOf((axis) => multiply(phase, add(scale(p, first[axis]), scale(q, second[axis]))));
  return (point) => {
    const phase = phasor(dot(direction, point));
    return { electric: combined(a, b, phase), magnetic: combined(scale(b, -1), a, phase) };
  };
}

function inLaboratory(frame: Frame, { electric, magnetic }: Field): Field {
  const turn = (vector: ComplexVector): ComplexVector =>
    vectorOf((axis) => vector.reduce((sum, part, i) => add(sum, scale(part, frame[i][axis])), complex(0)));
  return { electric: turn(electric), magnetic: turn(magnetic) };
}

/**
 * The fields at points in and around a particle. The particle is solved again for this, to the accuracy that the
 * points need, so pass them all in one call.
 * @throws ConvergenceError, which holds the fields, if `error` exceeds the tolerance, or 1e-2 when there is none.
 */
export function nearField(t: TMatrix, options: NearFieldOptions): NearField {
  const k = mediumWavenumber(checkTMatrix('t', t));
  checkOptions('options', options, [...ILLUMINATION_KEYS, ...ACCURACY_KEYS, 'points']);
  if (!Array.isArray(options.points))
    throw new InputError(`points must be an array of points [x, y, z]; received ${describeValue(options.points)}`);
  checkLimit('the number of points', options.points.length, MAX_POINTS);
  const frame = particleFrame(options.orientation);
  const points = Array.from(options.points, (point, i): Point => {
    const [x, y, z] = intoFrame(frame, checkPoint(`points[${i}]`, point));
    checkLimit(`the wavenumber times the distance of points[${i}]`, k * Math.hypot(x, y, z), 1e12);
    return [k * x, k * y, k * z];
  });
  const polarization = checkPolarization(options.polarization);
  const incident: Incident = (degree) => incidentCoefficients(t, options, [polarization], degree)[0];
  const farthest = points.reduce((most, point) => Math.max(most, radiusOf(point)), 1);
  const incidentAt = options.beam
    ? regularField(incident(besselCutoff(farthest, 1e-16)))
    : planeWave(seenFrom(frame, waveFrame('incident', options.incident)), polarization);

  const particle = t.particle && checkParticle({ layers: t.particle }, t);
  const goal = checkGoal(options, particle?.body.isEllipsoid ? 1e-6 : 1e-3);
  const isInside = points.map((point) => particle?.body.contains(...point) ?? false);
  const { fields, error } =
    particle && isInvisible(particle)
      ? { fields: points.map((point, i) => (isInside[i] ? incidentAt(point) : ZERO_FIELD)), error: 0 }
      : solveFields(t, particle, incident, points, goal);
  goal.onProgress(1);
  if (error === Infinity)
    throw new ConvergenceError('the near field did not converge, since the null-field method fails on this particle');

  const incidents = points.map(incidentAt);
  const total = fields.map((field, i) => inLaboratory(frame, isInside[i] ? field : addFields(field, incidents[i])));
  const scattered = fields.map((field, i) =>
    inLaboratory(frame, isInside[i] ? addFields(field, incidents[i], -1) : field),
  );
  return requireAccuracy({ total, scattered, isInside, error }, options.tolerance, () => 'the near field');
}
