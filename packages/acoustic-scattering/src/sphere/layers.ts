// A sphere as the surfaces between its media, from the outside in.

import { type Complex, checkLimit, complex, InputError, modulus, scale } from '@prolate/core';
import { ACOUSTIC_LIMITS } from '../limits';
import { interiorWavenumber, type Material } from '../material';

export interface Surface {
  readonly radius: number;
  /** The wavenumber outside it, times the radius. */
  readonly size: Complex;
  readonly inside: { readonly type: 'rigid' | 'pressure-release' } | Medium;
}

export interface Medium {
  readonly type: 'fluid';
  readonly wavenumber: Complex;
  /** Over that outside the surface. */
  readonly densityRatio: number;
  readonly core: Surface | undefined;
}

export function surfaceOf(
  radius: number,
  material: Material,
  wavenumber: number,
  around = { wavenumber: complex(wavenumber), density: 1 },
): Surface {
  const size = scale(around.wavenumber, radius);
  if (material.type === 'rigid' || material.type === 'pressure-release') return { radius, size, inside: material };
  const own = { wavenumber: interiorWavenumber(material, wavenumber), density: material.densityRatio };
  checkLimit('the interior ka', modulus(own.wavenumber) * radius, ACOUSTIC_LIMITS.maxSphereInteriorKa);
  if (material.type === 'shell' && !(material.thickness < radius)) {
    throw new InputError(
      `the thickness of a shell must be below its outer radius ${radius}; received ${material.thickness}`,
    );
  }
  const core =
    material.type === 'shell' ? surfaceOf(radius - material.thickness, material.core, wavenumber, own) : undefined;
  return {
    radius,
    size,
    inside: { type: 'fluid', wavenumber: own.wavenumber, densityRatio: own.density / around.density, core },
  };
}
