import { checkOptions, requireAccuracy } from '@prolate/core';
import { BEAM_KEYS, type BeamOptions, checkBeam, ECHO_H, ECHO_V, LOSS_H, LOSS_V, PHASE_GAP } from './drop';
import { axisRatioAt } from './shapes';

/** Cross sections are in mm². */
export interface DropScattering {
  readonly extinctionH: number;
  readonly extinctionV: number;
  /** 4π|S|² towards the antenna. */
  readonly backscatterH: number;
  readonly backscatterV: number;
  /** Re(S_hh − S_vv) forward, in mm. */
  readonly phaseDifference: number;
  /** Of the amplitudes, against the forward one. In a minimum of the backscatter it is relatively larger. */
  readonly error: number;
}

export function dropOf(means: ArrayLike<number>, wavelengthMm: number, error: number): DropScattering {
  return {
    extinctionH: 2 * wavelengthMm * means[LOSS_H],
    extinctionV: 2 * wavelengthMm * means[LOSS_V],
    backscatterH: 4 * Math.PI * means[ECHO_H],
    backscatterV: 4 * Math.PI * means[ECHO_V],
    phaseDifference: means[PHASE_GAP],
    error,
  };
}

/** One drop, from its own T-matrix. For many, `dropTable` is quicker. */
export function dropScattering(options: BeamOptions & { readonly diameterMm: number }): DropScattering {
  const { diameterMm, axisRatio, tolerance } = checkOptions('options', options, [...BEAM_KEYS, 'diameterMm']);
  const beam = checkBeam(options);
  const { amplitudes, error } = beam.amplitudesOf(diameterMm, axisRatioAt(diameterMm, axisRatio), beam.aim);
  return requireAccuracy(
    dropOf(beam.meansOf(amplitudes), beam.wavelengthMm, error),
    tolerance,
    () => `the drop of ${diameterMm} mm`,
  );
}
