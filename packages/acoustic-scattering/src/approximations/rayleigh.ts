// The limit of an ellipsoid that is far smaller than the wavelength (Waterman 1969, equations 55 to 58). A soft one
// scatters by its capacitance. Any other is a monopole and a dipole of the same order:
//
//   f = (k²V/4π)·(κ − 1 + Σ s_j·i_j·(g − 1)/(g + L_j·(1 − g))),
//
// with κ and g the ratios of compressibility and density, L the depolarisation factors, and i and s the directions.

import { add, type Complex, checkOptions, complex, InputError, multiply, scale } from '@prolate/core';
import { checkDirection, checkShape, type Direction, type Shape, unitVector } from '@prolate/geometry';
import { carlsonRD, carlsonRF } from '@prolate/special-functions';
import { checkHomogeneous, compressibilityContrast, type Homogeneous } from '../material';
import { checkLimitWavenumber, semiAxesOf } from '../options';

export interface RayleighOptions {
  /** A sphere, a spheroid, a disc or an ellipsoid. */
  readonly shape: Shape;
  readonly material: Homogeneous;
  readonly wavenumber: number;
}

/** The real part of an amplitude is off by a share of about (ka)², and more near the resonance of a bubble. */
export interface RayleighLimit {
  /** That of a sphere is its radius. */
  readonly capacitance: number;
  /** T₀₀. */
  readonly monopole: Complex;
  amplitude(incident: Direction, scattered: Direction): Complex;
}

export function rayleighLimit(options: RayleighOptions): RayleighLimit {
  const shape = checkShape('shape', checkOptions('options', options, ['shape', 'material', 'wavenumber']).shape);
  const [material, k, axes] = [
    checkHomogeneous(options.material),
    checkLimitWavenumber(options.wavenumber, shape),
    semiAxesOf(shape),
  ];
  if (axes === undefined)
    throw new InputError(`shape must be an ellipsoid, a spheroid or a sphere; received a ${shape.type}`);
  const longest = Math.max(...axes);
  const squares = axes.map((axis) => (axis / longest) ** 2);
  const capacitance = longest / carlsonRF(squares[0], squares[1], squares[2]);
  const third = (axes[0] * axes[1] * axes[2]) / 3;

  const isSoft = material.type === 'pressure-release';
  const contrast = material.type === 'fluid' ? compressibilityContrast(material) : complex(-1);
  const monopole = isSoft ? complex(-capacitance) : scale(contrast, k * k * third);
  // L_j over the product of the axes. It is infinite across a disc.
  const spreads = squares.map((own, j) =>
    own === 0 ? Infinity : carlsonRD(squares[(j + 1) % 3], squares[(j + 2) % 3], own) / (3 * longest ** 3),
  );
  const dipoles = spreads.map((own, j) => {
    const others = spreads[(j + 1) % 3] + spreads[(j + 2) % 3];
    if (material.type !== 'fluid') return isSoft ? 0 : (k * k) / (3 * others);
    return third === 0 ? 0 : (k * k * (material.densityRatio - 1)) / (3 * (material.densityRatio * others + own));
  });
  const x = scale(monopole, -k);
  return {
    capacitance,
    monopole: multiply(x, complex(-x.re, -1 - x.im)),
    amplitude(incident, scattered) {
      const [i, s] = [
        unitVector(checkDirection('incident', incident)),
        unitVector(checkDirection('scattered', scattered)),
      ];
      return add(monopole, complex(dipoles.reduce((sum, dipole, j) => sum + dipole * i[j] * s[j], 0)));
    },
  };
}
