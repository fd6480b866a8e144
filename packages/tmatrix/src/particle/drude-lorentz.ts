import {
  add,
  type Complex,
  checkNumber,
  checkOptions,
  checkPositive,
  complex,
  describeValue,
  divide,
  InputError,
  LimitError,
  modulus,
  squareRoot,
} from '@prolate/core';

/** ε(E) = ε∞ + Σ strength·E_p²/(resonance² − E² − i·damping·E), with energies in eV. */
export interface DrudeLorentzModel {
  readonly plasmaEv: number;
  /** The Drude term is the one with a resonance of 0. */
  readonly oscillators: readonly {
    readonly strength: number;
    readonly resonanceEv: number;
    readonly dampingEv: number;
  }[];
  /** ε∞. The default is 1. */
  readonly background?: number;
}

/** hc/e, exact in the SI. */
const EV_NANOMETRES = (6.62607015e-34 * 299792458e9) / 1.602176634e-19;

/** The refractive index of a metal at a vacuum wavelength in nanometres. */
export function drudeLorentzIndex(model: DrudeLorentzModel, wavelengthNm: number): Complex {
  const {
    plasmaEv,
    oscillators,
    background = 1,
  } = checkOptions('model', model, ['plasmaEv', 'oscillators', 'background']);
  const energy = EV_NANOMETRES / checkPositive('wavelengthNm', wavelengthNm);
  checkPositive('model.plasmaEv', plasmaEv);
  if (!Array.isArray(oscillators))
    throw new InputError(`model.oscillators must be an array; received ${describeValue(oscillators)}`);
  let permittivity = complex(checkNumber('model.background', background));
  for (const [i, oscillator] of oscillators.entries()) {
    const name = `model.oscillators[${i}]`;
    const { strength, resonanceEv, dampingEv } = checkOptions(name, oscillator, [
      'strength',
      'resonanceEv',
      'dampingEv',
    ]);
    const detuning = checkNumber(`${name}.resonanceEv`, resonanceEv, 0) ** 2 - energy ** 2;
    const response = complex(detuning, -energy * checkPositive(`${name}.dampingEv`, dampingEv));
    permittivity = add(
      permittivity,
      divide(complex(checkNumber(`${name}.strength`, strength, 0) * plasmaEv ** 2), response),
    );
  }
  if (!Number.isFinite(modulus(permittivity)))
    throw new LimitError('the permittivity of this model is beyond the range of a double');
  return squareRoot(permittivity);
}
