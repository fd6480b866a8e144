// The options that describe what a particle is made of.

import { type Complex, InputError } from '@prolate/core';
import type { Material } from '@prolate/formats';
import { drudeLorentzIndex, type RefractiveIndex } from '@prolate/tmatrix';
import { ANY, complexes, NOT_NEGATIVE, POSITIVE, path, reals, toggle } from '../../input/fields';
import type { NameOf, OptionsOf } from '../../input/options';
import { refuseUnused, requireOneOf } from '../../input/rules';

/** These describe one material between them. Their lists are not swept. */
export const modelFields = {
  material: path().optional().describe('in place of an index: a YAML file of the refractiveindex.info database'),
  conductor: toggle().describe('the particle is a perfect conductor'),
  plasmaEv: reals(POSITIVE)
    .optional()
    .describe('in place of an index: the plasma energy of a Drude-Lorentz model, in eV'),
  strengths: reals(NOT_NEGATIVE).optional().describe("of the model's oscillators"),
  resonancesEv: reals(NOT_NEGATIVE).optional().describe('one for each oscillator; 0 is the Drude term'),
  dampingsEv: reals(POSITIVE).optional().describe('one for each oscillator'),
  background: reals(ANY).optional().describe("the model's permittivity at high frequency (default: 1)"),
};

export const indexFields = {
  refractiveIndex: complexes().optional().describe("the particle's own, such as 1.5+0.02i; absorption is positive"),
  coreIndex: complexes().optional().describe('of a core of the same shape'),
  coreScale: reals({ holds: (value) => value > 0 && value < 1, wanted: 'between 0 and 1' })
    .optional()
    .describe("the core's size over the particle's"),
  mediumIndex: reals(POSITIVE).optional().describe('around the particle (default: 1)'),
};

type Model = OptionsOf<typeof modelFields>;

const OSCILLATORS = ['strengths', 'resonancesEv', 'dampingsEv'] as const;

export function checkMaterialOptions(options: Model & OptionsOf<typeof indexFields>, nameOf: NameOf): void {
  requireOneOf(
    { ...options, conductor: options.conductor || undefined },
    [['refractiveIndex'], ['material'], ['conductor'], ['plasmaEv', ...OSCILLATORS]],
    nameOf,
  );
  if (options.coreIndex || options.coreScale) requireOneOf(options, [['coreIndex', 'coreScale']], nameOf);
  if (options.conductor) refuseUnused(options, ['coreIndex'], `does not go with ${nameOf('conductor')}`, nameOf);
  if (!options.plasmaEv) refuseUnused(options, ['background'], `needs ${nameOf('plasmaEv')}`, nameOf);
  const several = (['plasmaEv', 'background'] as const).find((key) => (options[key]?.length ?? 1) > 1);
  if (several) throw new InputError(`${nameOf(several)} must be one number`);
  const uneven = OSCILLATORS.find((key) => options[key]?.length !== options.strengths?.length);
  if (uneven) throw new InputError(`${nameOf(uneven)} must have as many values as ${nameOf('strengths')}`);
}

/** @param wavelength in vacuum, in metres. */
export function indexOf(
  given: number | Complex | Material | undefined,
  model: Model,
  wavelength: number,
): RefractiveIndex {
  if (typeof given === 'object' && 'indexAt' in given) return given.indexAt(1e6 * wavelength);
  const { plasmaEv, background, strengths = [], resonancesEv = [], dampingsEv = [] } = model;
  if (plasmaEv === undefined) return given ?? 'perfect-conductor';
  const oscillators = strengths.map((strength, i) => ({
    strength,
    resonanceEv: resonancesEv[i],
    dampingEv: dampingsEv[i],
  }));
  return drudeLorentzIndex({ plasmaEv: plasmaEv[0], background: background?.[0], oscillators }, 1e9 * wavelength);
}
