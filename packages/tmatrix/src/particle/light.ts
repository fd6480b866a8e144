import { checkChoice, checkLimit, checkPositive, InputError } from '@prolate/core';

const LENGTH_UNITS = ['pm', 'nm', 'um', 'mm', 'cm', 'm'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

/** Give the wavelength or the wavenumber. Both are those in vacuum. */
export interface LightOptions {
  /** In the unit of the shape. */
  readonly wavelength?: number;
  /** 2π over the wavelength. */
  readonly wavenumber?: number;
  /** The real refractive index around the particle. The default is 1. */
  readonly mediumIndex?: number;
  /** The unit of all lengths. It is only recorded; no result depends on it. */
  readonly lengthUnit?: LengthUnit;
}

export interface Light {
  /** In vacuum. */
  readonly wavelength: number;
  /** In vacuum. */
  readonly wavenumber: number;
  readonly mediumIndex: number;
  readonly lengthUnit?: LengthUnit;
}

export const LIGHT_KEYS = ['wavelength', 'wavenumber', 'mediumIndex', 'lengthUnit'];

export function checkLight({ wavelength, wavenumber, mediumIndex = 1, lengthUnit }: LightOptions): Light {
  if ((wavelength === undefined) === (wavenumber === undefined)) {
    throw new InputError(
      `give either wavelength or wavenumber; received ${wavelength === undefined ? 'neither' : 'both'}`,
    );
  }
  const other =
    (2 * Math.PI) /
    (wavelength === undefined ? checkPositive('wavenumber', wavenumber) : checkPositive('wavelength', wavelength));
  // Areas are then still doubles.
  checkLimit(
    'the wavenumber in the medium',
    (wavenumber ?? other) * checkPositive('mediumIndex', mediumIndex),
    1e120,
    1e-120,
  );
  return {
    wavelength: wavelength ?? other,
    wavenumber: wavenumber ?? other,
    mediumIndex,
    ...(lengthUnit !== undefined && { lengthUnit: checkChoice('lengthUnit', lengthUnit, LENGTH_UNITS) }),
  };
}

/** The wavenumber in the medium. The solvers work in lengths that are multiplied by it. */
export function mediumWavenumber({ wavenumber, mediumIndex }: Light): number {
  return wavenumber * mediumIndex;
}
