// The far field for one direction of incidence and one of scattering.

import { add, type Complex, checkOptions, multiply, scale, timesPowerOfI } from '@prolate/core';
import { type Direction, directionOf, dot, type Frame, frameOf, intoFrame, type Orientation } from '@prolate/geometry';
import { type Cluster, clusterFarFields } from '../cluster/fields';
import { checkCluster, checkTMatrix } from '../matrix/check';
import { apply } from '../matrix/columns';
import { operatorOf, remembered, type TMatrix } from '../matrix/t-matrix';
import { mediumWavenumber } from '../particle/light';
import { type Diagonal, sphereAmplitudes } from '../sphere/series';
import type { Jones } from '../waves/patterns';
import {
  checkPolarization,
  ILLUMINATION_KEYS,
  type Illumination,
  incidentCoefficients,
  particleFrame,
  patternsOf,
  seenFrom,
  THETA_AND_PHI,
  waveFrame,
} from './illumination';
import { type AmplitudeMatrix, stokesMatrix } from './stokes';

/** Both directions are those of travel, in the laboratory frame. */
export interface ScatteringGeometry {
  readonly incident: Direction;
  readonly scattered: Direction;
  /** That of the particle. The default leaves its axis along z. */
  readonly orientation?: Orientation;
}

export const amplitudesOfSphere = /* @__PURE__ */ remembered((t) => sphereAmplitudes(t.elements as Diagonal));

/** i·S₂ acts in the scattering plane, and i·S₁ across it. */
function sphereFarFields(t: TMatrix, incident: Frame, scattered: Frame, polarizations: readonly Jones[]): Jones[] {
  const seen = seenFrom(incident, scattered);
  const { theta, phi } = directionOf(intoFrame(incident, scattered[2]));
  const [inPlane, across] = frameOf({ alpha: phi, beta: theta });
  const { s1, s2 } = amplitudesOfSphere(t)(theta);
  return polarizations.map(([a, b]) => {
    const parallel = multiply(s2, add(scale(a, Math.cos(phi)), scale(b, Math.sin(phi))));
    const perpendicular = multiply(s1, add(scale(a, across[0]), scale(b, across[1])));
    const along = (axis: number): Complex =>
      timesPowerOfI(add(scale(parallel, dot(inPlane, seen[axis])), scale(perpendicular, dot(across, seen[axis]))), 1);
    return [along(0), along(1)];
  });
}

function farFields(
  t: TMatrix | Cluster,
  light: Omit<Illumination, 'polarization'>,
  scattered: Direction,
  polarizations: readonly Jones[],
): Jones[] {
  const k = mediumWavenumber(t?.type === 'cluster' ? checkCluster('t', t) : checkTMatrix('t', t));
  const [particle, outgoing] = [particleFrame(light.orientation), waveFrame('scattered', scattered)];
  const fields =
    t.type === 'cluster'
      ? clusterFarFields(t, light, seenFrom(particle, outgoing), polarizations)
      : t.elements.type === 'diagonal' && light.beam === undefined
        ? sphereFarFields(t, waveFrame('incident', light.incident), outgoing, polarizations)
        : patternsOf(t).farFields(
            seenFrom(particle, outgoing),
            incidentCoefficients(t, light, polarizations).map((incident) => apply(operatorOf(t), incident)),
          );
  return fields.map(([a, b]) => [scale(a, 1 / k), scale(b, 1 / k)]);
}

/** S, a length: far away (E_θ, E_φ) is exp(ikr)/r·S times the incident (E_θ, E_φ), as in Mishchenko's codes. */
export function amplitudeMatrix(t: TMatrix | Cluster, geometry: ScatteringGeometry): AmplitudeMatrix {
  const { scattered } = checkOptions('geometry', geometry, ['incident', 'scattered', 'orientation']);
  const [[s11, s21], [s12, s22]] = farFields(t, geometry, scattered, THETA_AND_PHI);
  return { s11, s12, s21, s22 };
}

/** Z, an area, row by row: far away the Stokes vector is Z/r² times the incident one. */
export function phaseMatrix(t: TMatrix | Cluster, geometry: ScatteringGeometry): number[][] {
  return stokesMatrix(amplitudeMatrix(t, geometry));
}

/** The factor of exp(ikr)/r in the scattered field, along θ̂ and φ̂, for a plane wave or a beam. */
export function farField(
  t: TMatrix | Cluster,
  options: Illumination & { readonly scattered: Direction },
): { theta: Complex; phi: Complex } {
  const { scattered, polarization } = checkOptions('options', options, [...ILLUMINATION_KEYS, 'scattered']);
  const [[theta, phi]] = farFields(t, options, scattered, [checkPolarization(polarization)]);
  return { theta, phi };
}
