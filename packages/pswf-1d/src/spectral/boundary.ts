import { type Complex, checkComplex, checkOptions, complex, InputError, modulus } from '@prolate/core';

/** The value of u at an end, or the condition  u·(function) + derivative·(its derivative) = value. */
export type BoundaryCondition<Value = number> =
  Value | { readonly u?: Value; readonly derivative?: Value; readonly value?: Value };

export interface Robin {
  readonly u: Complex;
  readonly derivative: Complex;
  readonly value: Complex;
}

/** A part that is left out is 0, and no condition at all is u = 0. */
export function checkCondition(name: string, condition: BoundaryCondition<number | Complex> = 0): Robin {
  if (typeof condition !== 'object' || condition === null || 're' in condition) {
    return { u: complex(1), derivative: complex(0), value: checkComplex(name, condition) };
  }
  checkOptions(name, condition, ['u', 'derivative', 'value']);
  const [u, derivative, value] = (['u', 'derivative', 'value'] as const).map((key) =>
    checkComplex(`${name}.${key}`, condition[key] ?? 0),
  );
  if (modulus(u) + modulus(derivative) === 0) throw new InputError(`${name} needs a u or a derivative that is not 0`);
  return { u, derivative, value };
}
