// With incident coefficients a and scattered ones p = T·a, the cross sections are k²·C_ext = −Re a†p and
// k²·C_sca = p†p. Over all orientations they become −2π·Re tr T and 2π·‖T‖².

import { checkOptions } from '@prolate/core';
import { type AverageSums, averageOverCentres, compactMatrix } from '../cluster/average';
import { type Cluster, excite, radiatedPower, removedPower, solverOf } from '../cluster/fields';
import { checkCluster, checkTMatrix } from '../matrix/check';
import { apply } from '../matrix/columns';
import { extinctionTrace, norm } from '../matrix/norms';
import { operatorOf, type TMatrix } from '../matrix/t-matrix';
import { mediumWavenumber } from '../particle/light';
import { sphereSums } from '../sphere/series';
import { forwardScattering } from './asymmetry';
import {
  checkPolarization,
  ILLUMINATION_KEYS,
  type Illumination,
  incidentCoefficients,
  type Polarization,
  particleFrame,
  THETA_AND_PHI,
  waveFrame,
} from './illumination';

/** Areas, in the square of the unit of the shape. */
export interface CrossSections {
  readonly extinction: number;
  readonly scattering: number;
  readonly absorption: number;
}

export interface OrientationAverage extends CrossSections {
  /** The mean cosine of the scattering angle. */
  readonly asymmetry: number;
}

/** Without loss the optical theorem would only return the scattering, and for a small particle with far more error. */
function toCrossSections(t: TMatrix | Cluster, removed: number, scattered: number): CrossSections {
  const k = mediumWavenumber(t);
  // Our own particles cannot amplify, but an imported one may.
  const matrices = t.type === 'cluster' ? t.particles.map(({ tMatrix }) => tMatrix) : [t];
  const least = matrices.some(({ method }) => method === 'imported') ? -Infinity : scattered;
  const [extinction, scattering] = [
    (matrices.every(({ isLossless }) => isLossless) ? scattered : Math.max(removed, least)) / k / k,
    scattered / k / k,
  ];
  return { extinction, scattering, absorption: extinction - scattering };
}

/**
 * The cross sections for one direction of incidence; without a polarization, those for unpolarized light. For a beam
 * they are the powers over the intensity of a plane wave of unit amplitude.
 */
export function crossSections(
  t: TMatrix | Cluster,
  options: Omit<Illumination, 'polarization'> & { readonly polarization?: Polarization },
): CrossSections {
  const { polarization, beam } = checkOptions('options', options, ILLUMINATION_KEYS);
  const polarizations = polarization === undefined ? THETA_AND_PHI : [checkPolarization(polarization)];
  if (t?.type === 'cluster') {
    checkCluster('t', t);
    const excitations = excite(t, options, polarizations);
    const radiated = radiatedPower(
      solverOf(t).system,
      excitations.map(({ scattered }) => scattered),
    );
    return toCrossSections(t, removedPower(excitations) / polarizations.length, radiated / polarizations.length);
  }
  const { elements } = checkTMatrix('t', t);
  if (elements.type === 'diagonal' && beam === undefined) {
    waveFrame('incident', options.incident);
    particleFrame(options.orientation);
    const { extinction, scattering } = sphereSums(elements);
    return toCrossSections(t, extinction, scattering);
  }
  let [removed, scattered] = [0, 0];
  for (const incident of incidentCoefficients(t, options, polarizations)) {
    apply(operatorOf(t), incident).forEach((part, at) => {
      removed -= incident[at] * part;
      scattered += part * part;
    });
  }
  return toCrossSections(t, removed / polarizations.length, scattered / polarizations.length);
}

function averageSums(t: TMatrix | Cluster): AverageSums {
  if (t?.type === 'cluster') {
    checkCluster('t', t);
    const whole = compactMatrix(t);
    return whole ? averageSums(whole) : averageOverCentres(t);
  }
  const { elements } = checkTMatrix('t', t);
  if (elements.type === 'diagonal') return sphereSums(elements);
  return {
    extinction: 2 * Math.PI * extinctionTrace(elements.blocks),
    scattering: 2 * Math.PI * norm(elements.blocks) ** 2,
    forward: forwardScattering(operatorOf(t)),
  };
}

/** The cross sections and the asymmetry parameter of a particle that takes all orientations alike, in closed form. */
export function orientationAverage(t: TMatrix | Cluster): OrientationAverage {
  const { extinction, scattering, forward } = averageSums(t);
  return { ...toCrossSections(t, extinction, scattering), asymmetry: scattering > 0 ? forward / scattering : 0 };
}
