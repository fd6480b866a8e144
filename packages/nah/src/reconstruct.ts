import {
  type Complex,
  checkChoice,
  checkFunction,
  checkLimit,
  checkOptions,
  checkPositive,
  InputError,
  lazy,
  type Point,
  type ProgressListener,
} from '@prolate/core';
import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { checkTargets, type Medium, type Part, type SoundField, soundField } from './field';
import { NAH_LIMITS } from './limits';
import { checkList, checkPoints, checkPressures } from './points';
import { fit } from './solver/fit';
import { checkRegularization, type Regularization } from './solver/regularization';
import { searchFor } from './solver/search';
import type { Basis } from './waves/basis';
import type { Choices } from './waves/wave-set';

export const TIME_CONVENTIONS = ['exp(-iwt)', 'exp(+iwt)'] as const;
export type TimeConvention = (typeof TIME_CONVENTIONS)[number];

/** In SI units. */
export interface ArrayOptions {
  readonly microphones: readonly Point[];
  readonly soundSpeed: number;
  readonly density: number;
  /** One basis, or a list for several bodies or for incoming waves. */
  readonly basis: Basis | readonly Basis[];
  readonly regularization?: Regularization;
  /**
   * Of the pressures, and of all results. Default `exp(-iwt)`. FFTs and analysers give `exp(+iwt)`, and the wrong
   * choice makes a plausible but wrong map.
   */
  readonly timeConvention?: TimeConvention;
}

export interface ReconstructOptions extends ArrayOptions {
  readonly frequency: number;
  /** The peak amplitude at each microphone. */
  readonly pressure: readonly (Complex | number)[];
}

export interface Reconstruction extends SoundField {
  /** The leave-one-out error: how well each microphone is predicted from the others. Nearer the source it is larger. */
  readonly error: number;
  /** ‖fit − p‖/‖p‖ at the microphones. */
  readonly residual: number;
  /** Over the largest squared singular value. */
  readonly alpha: number;
  /** The sum of the filter's factors. */
  readonly effectiveRank: number;
  readonly singularValues: Float64Array;
  /** The field of each basis by itself, with the orders and the reference surface that it used. */
  readonly parts: readonly (SoundField & { readonly choices: Choices })[];
  /** A row for each point, which takes any pressures at the microphones to the pressure there, at this α. */
  transferMatrix(points: readonly Point[]): ComplexMatrix;
}

const KEYS = ['microphones', 'soundSpeed', 'density', 'basis', 'regularization', 'timeConvention'];
const MAX_BASES = 16;

function transferMatrix(
  points: readonly Point[],
  parts: readonly Part[],
  inverse: ComplexMatrix,
  sign: number,
): ComplexMatrix {
  const checked = checkTargets(points, parts);
  if (checked.length === 0) throw new InputError('points must not be empty');
  const { columns } = inverse;
  const result = complexMatrix(checked.length, columns);
  let first = 0;
  for (const { set } of parts) {
    const own = complexMatrix(
      set.count,
      columns,
      inverse.data.subarray(2 * first * columns, 2 * (first + set.count) * columns),
    );
    const { data } = matrixProduct(set.at(checked), own);
    for (let at = 0; at < data.length; at++) result.data[at] += at & 1 ? sign * data[at] : data[at];
    first += set.count;
  }
  return result;
}

/** The solver of one array at one frequency. It keeps its factorisations for further pressures. */
function solverFor(
  options: ArrayOptions,
  frequency: number,
): (name: string, pressure: ReconstructOptions['pressure']) => Reconstruction {
  const microphones = checkPoints('microphones', options.microphones, NAH_LIMITS.maxMicrophones, 2);
  const regularization = checkRegularization(options.regularization);
  const medium: Medium = {
    frequency: checkPositive('frequency', frequency),
    soundSpeed: checkPositive('soundSpeed', options.soundSpeed),
    density: checkPositive('density', options.density),
    sign:
      checkChoice('timeConvention', options.timeConvention ?? 'exp(-iwt)', TIME_CONVENTIONS) === 'exp(-iwt)' ? 1 : -1,
  };
  const wavenumber = checkLimit('the wavenumber in rad/m', (2 * Math.PI * frequency) / medium.soundSpeed, 1e6, 1e-6);
  const bases = checkList<Basis>('bases', Array.isArray(options.basis) ? options.basis : [options.basis], MAX_BASES);
  const search = lazy(() => searchFor(bases, { wavenumber, microphones }));

  return (name, given) => {
    const pressure = checkPressures(name, given, microphones.length).map((part, at) =>
      at & 1 ? medium.sign * part : part,
    );
    const decomposition = search()(pressure);
    const { alpha, effectiveRank, residual, coefficients, leaveOneOutError, inverse } = fit(
      decomposition,
      pressure,
      regularization,
    );
    const { system, reference, values } = decomposition;
    let next = 0;
    const parts = system.sets.map((set): Part => {
      next += 2 * set.count;
      return { set, reference, coefficients: coefficients.subarray(next - 2 * set.count, next) };
    });
    return {
      ...soundField(parts, medium),
      get error() {
        return leaveOneOutError();
      },
      residual,
      alpha,
      effectiveRank,
      singularValues: values.slice(),
      parts: parts.map((part) => ({ ...soundField([part], medium), choices: part.set.choices(reference) })),
      transferMatrix: (points) => transferMatrix(points, parts, inverse(), medium.sign),
    };
  };
}

/** Fits waves to a hologram, and returns the field that they make. */
export function reconstruct(options: ReconstructOptions): Reconstruction {
  checkOptions('options', options, [...KEYS, 'frequency', 'pressure']);
  return solverFor(options, options.frequency)('pressure', options.pressure);
}

/** The pressures at all microphones at one frequency, from one coherent source. */
export interface Hologram {
  readonly frequency: number;
  readonly pressure: readonly (Complex | number)[];
}

export interface SweepOptions extends ArrayOptions {
  /** Neighbours of the same frequency share their set-up. */
  readonly holograms: readonly Hologram[];
  readonly onProgress?: ProgressListener;
}

/** The same for many frequencies, or for the partial fields of several incoherent sources. */
export function reconstructSweep(options: SweepOptions): Reconstruction[] {
  const { onProgress } = checkOptions('options', options, [...KEYS, 'holograms', 'onProgress']);
  const holograms = checkList('holograms', options.holograms, NAH_LIMITS.maxTargets);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  let solve: ReturnType<typeof solverFor> | undefined;
  return Array.from(holograms, (hologram, i) => {
    if (solve === undefined || hologram?.frequency !== holograms[i - 1].frequency)
      solve = solverFor(options, hologram?.frequency);
    const field = solve(`holograms[${i}].pressure`, hologram.pressure);
    onProgress?.((i + 1) / holograms.length);
    return field;
  });
}
