// The choice of the degrees. They are raised together until the far field of a probing wave has settled.

import { checkChoice, checkInteger, checkLimit, checkOptions, LimitError, lazy, requireAccuracy } from '@prolate/core';
import { TMATRIX_LIMITS } from '../limits';
import { relative } from '../matrix/norms';
import { THETA_AND_PHI } from '../observables/illumination';
import { checkLight, LIGHT_KEYS, type Light, type LightOptions } from '../particle/light';
import { ACCURACY_KEYS, type AccuracyOptions, checkGoal } from '../solver/accuracy';
import { progressOfStep, refine, type Step } from '../solver/refine';
import type { Goal } from '../solver/request';
import { besselCutoff } from '../solver/truncation';
import { degreeWithin } from '../spheroidal/waves';
import { waveCount } from '../waves/numbering';
import { type Cluster, type Equations, excite, isLossless, radiatedPower, removedPower, solverOf } from './fields';
import { closePairs } from './foldy-lax';
import { type ClusterParticle, layOut, type Site } from './layout';
import { type AnyTMatrix, lastOrderFor, WAVE_RANGE } from './species';

export interface ClusterOptions extends LightOptions, AccuracyOptions {
  readonly particles: readonly ClusterParticle[];
  /** Of every particle's waves. What that leaves out shows in `error`, and the tolerance applies to the rest. */
  readonly degree?: number;
  /** The default is spheroidal waves for a particle whose circumscribed sphere overlaps another's, and else spherical. */
  readonly basis?: 'spherical' | 'spheroidal';
}

/** It lies along no axis or diagonal that a cluster is likely to have. */
const PROBE = { incident: { theta: 1.1, phi: 0.7 } };
const DEFAULT_AIM = 1e-6;
/** Close coupling is costly, and by default is not taken further. */
const DEFAULT_CLOSE_AIM = 1e-4;
const GROWTH = 1.35;

function highestDegreeOf({ species, isSpheroidal }: Site): number {
  const { circumscribed } = species.body.extent;
  return Math.min(
    species.highestDegree,
    degreeWithin(isSpheroidal ? species.envelope() : { polar: circumscribed, equatorial: circumscribed }, WAVE_RANGE),
  );
}

/** In the multiply-adds of solver/refine.ts, for some twenty steps of GMRES. */
function costOf(sites: readonly Site[], pairs: readonly (readonly number[])[], degrees: readonly number[]): number {
  const mean = degrees.reduce((sum, degree) => sum + (degree + 1.5) ** 3, 0) / degrees.length;
  const sizeOf = (i: number): number =>
    sites[i].isSpheroidal
      ? 4 * degrees[i] * (lastOrderFor(sites[i].species.envelope(), degrees[i]) + 1)
      : waveCount(degrees[i]);
  return (
    1500 * sites.length ** 2 * mean +
    pairs.reduce((sum, [i, j]) => sum + (1e4 + 20 * (sizeOf(i) + sizeOf(j))) * sizeOf(i) * sizeOf(j), 0)
  );
}

function equationsAt(sites: readonly Site[], degrees: readonly number[], light: Light, goal: Goal): Equations {
  const matrices = [false, true].map(() => new Map<Site['species'], AnyTMatrix>());
  const particles = sites.map(({ species, given, isSpheroidal }, i) => {
    const known = matrices[Number(isSpheroidal)];
    const own = {
      ...goal,
      aim: goal.isDemanded ? goal.aim / 2 : Math.max(goal.aim / 2, species.aim),
      onProgress: () => goal.onProgress(0),
    };
    const tMatrix = known.get(species) ?? species.matrix(degrees[i], isSpheroidal, own);
    known.set(species, tMatrix);
    return { ...given, tMatrix, degree: degrees[i] };
  });
  return {
    type: 'cluster',
    ...light,
    particles,
    degree: Math.max(...degrees),
    residual: Math.max(1e-14, Math.min(goal.aim, 1e-4) / 4),
  };
}

const particleError = ({ particles }: Equations): number =>
  particles.reduce((most, { tMatrix }) => Math.max(most, tMatrix.error), 0);

/** The relative change in the far field of the probe, or in its extinction. */
function changeBetween(first: Equations, second: Equations): number {
  const [narrow, wide] = [first, second].sort(
    (a, b) => solverOf(a).system.translations.stride - solverOf(b).system.translations.stride,
  );
  const [[short, few], [long, many]] = [narrow, wide].map(
    (group) => [solverOf(group).system.translations.stride, excite(group, PROBE, THETA_AND_PHI)] as const,
  );
  const gaps = many.map(({ scattered }, side) =>
    scattered.map(
      (part, at) => part - (at % long < short ? few[side].scattered[Math.floor(at / long) * short + (at % long)] : 0),
    ),
  );
  const { system } = solverOf(wide);
  const power = radiatedPower(
    system,
    many.map(({ scattered }) => scattered),
  );
  if (power === 0) return 0;
  const ofExtinction = isLossless(wide)
    ? 0
    : relative(Math.abs(removedPower(many) - removedPower(few)), Math.max(power, Math.abs(removedPower(many))));
  return Math.max(Math.sqrt(relative(Math.abs(radiatedPower(system, gaps)), power)), ofExtinction);
}

function search(sites: readonly Site[], light: Light, goal: Goal): Cluster {
  const highest = sites.map(highestDegreeOf);
  const pairs = closePairs(
    sites,
    sites.map(({ species, isSpheroidal }) => ({ radius: species.body.extent.circumscribed, isSpheroidal })),
  );
  const raised = (degrees: readonly number[]): number[] =>
    degrees.map((degree, i) => Math.min(highest[i], Math.max(degree + 2, Math.round(GROWTH * degree))));

  function* steps(): Generator<Step<Cluster>> {
    let lower = sites.map(({ species }, i) =>
      Math.max(
        1,
        Math.min(
          highest[i] - 1,
          besselCutoff(species.body.extent.circumscribed, Math.max(1e-4, 3 * Math.sqrt(goal.aim))),
        ),
      ),
    );
    let coarser: Equations | undefined;
    let lastChange = Infinity;
    for (let step = 0; step === 0 || lower.some((degree, i) => degree < highest[i]); step++) {
      const degrees = raised(lower);
      const run = (): Cluster => {
        goal.onProgress(progressOfStep(step, 0));
        // A particle that can go no higher is judged by its last degree.
        const isStuck = degrees.map((degree, i) => degree === lower[i] && degree > 1);
        if (coarser === undefined || isStuck.includes(true))
          coarser = equationsAt(
            sites,
            lower.map((degree, i) => degree - Number(isStuck[i])),
            light,
            goal,
          );
        const finer = equationsAt(sites, degrees, light, goal);
        const change = changeBetween(coarser, finer);
        // Where particles touch, the changes fall slowly, and those still to come add up to more than the last.
        const ratio = step === 0 ? 2 / 3 : Math.min(0.8, change / lastChange || 0);
        [lower, coarser, lastChange] = [degrees, finer, change];
        return {
          ...finer,
          error: Math.max(change * Math.max(0.5, ratio / (1 - ratio)), particleError(finer), finer.residual),
        };
      };
      yield { cost: costOf(sites, pairs, degrees), run };
    }
  }
  return refine(goal, steps());
}

/** The truncation takes two solves to estimate, so `error` is worked out when it is first read. */
function atDegree(sites: readonly Site[], degree: number, light: Light, goal: Goal): Cluster {
  const highest = sites.map(highestDegreeOf);
  const limited = sites.findIndex(({ species }, i) => highest[i] < Math.min(degree, species.highestDegree));
  if (limited >= 0)
    throw new LimitError(
      `degree is ${degree}, but the waves of particles[${limited}] overflow beyond ${highest[limited]}`,
    );
  const degrees = highest.map((most) => Math.min(most, degree));
  const equations = equationsAt(sites, degrees, light, goal);
  const error = lazy((): number => {
    const others = degrees.map((own, i) =>
      own < highest[i] ? Math.min(highest[i], Math.max(own + 2, Math.round(GROWTH * own))) : Math.max(1, own - 1),
    );
    return Math.max(
      2 * changeBetween(equations, equationsAt(sites, others, light, { ...goal, onProgress() {} })),
      particleError(equations),
      equations.residual,
    );
  });
  return {
    ...equations,
    get error() {
      return error();
    },
  };
}

/**
 * Any particles at any positions and orientations, with all their multiple scattering. The observables of a T-matrix
 * take the result: `amplitudeMatrix`, `phaseMatrix`, `farField`, `crossSections` and `orientationAverage`.
 *
 * @throws InputError if two particles intersect; LimitError
 * @throws ConvergenceError if `error` exceeds the tolerance, or 1e-2 when there is none. It holds the best cluster.
 */
export function cluster(options: ClusterOptions): Cluster {
  const { particles, degree, basis, tolerance } = checkOptions('options', options, [
    ...LIGHT_KEYS,
    ...ACCURACY_KEYS,
    'particles',
    'degree',
    'basis',
  ]);
  const light = checkLight(options);
  if (degree !== undefined) checkLimit('degree', checkInteger('degree', degree, 1), TMATRIX_LIMITS.maxClusterDegree);
  const sites = layOut(
    particles,
    light,
    basis === undefined ? basis : checkChoice('basis', basis, ['spherical', 'spheroidal'] as const),
  );
  const cheap = sites.reduce(
    (aim, { species, isSpheroidal }) => Math.max(aim, species.aim, isSpheroidal ? DEFAULT_CLOSE_AIM : 0),
    DEFAULT_AIM,
  );
  const goal = checkGoal(options, cheap);
  const group = degree === undefined ? search(sites, light, goal) : atDegree(sites, degree, light, goal);
  goal.onProgress(1);
  if (degree === undefined) return requireAccuracy(group, tolerance, () => `the cluster (degree ${group.degree})`);
  requireAccuracy({ error: particleError(group) }, tolerance, () => 'the T-matrix of a particle');
  return group;
}
