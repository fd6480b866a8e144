import {
  type Complex,
  type ComplexArray,
  checkOptions,
  checkPositive,
  InputError,
  isList,
  modulus,
} from '@prolate/core';
import { checkPolarAngle } from '@prolate/geometry';
import { checkMaterial, type RefractiveIndex } from '../particle/material';
import type { SphereLayer } from './layers';
import { solveSphere, sphereAmplitudes, sphereSums } from './series';

export interface MieOptions {
  /** The medium's wavenumber times the radius, or times the outer radius of each layer, the core first. */
  readonly sizeParameter: number | readonly number[];
  /** The index over that of the medium, or that of each layer. */
  readonly relativeIndex: RefractiveIndex | readonly RefractiveIndex[];
}

/** The efficiencies are cross sections over πr². The conventions are those of Bohren and Huffman. */
export interface Mie {
  readonly qExt: number;
  readonly qSca: number;
  readonly qAbs: number;
  /** 4|S₁(π)|²/x². */
  readonly qBack: number;
  /** The mean cosine of the scattering angle. */
  readonly asymmetry: number;
  /** The coefficients, with degree n at index n − 1. */
  readonly a: ComplexArray;
  readonly b: ComplexArray;
  readonly degree: number;
  /** The estimated rounding error of the coefficients against the largest, or of the extinction if that is larger. */
  readonly error: number;
  /** S₁ and S₂ at a scattering angle, with qExt = 4·Re S(0)/x². */
  amplitudes(theta: number): { s1: Complex; s2: Complex };
}

function checkLayers(options: MieOptions): SphereLayer[] {
  const { sizeParameter, relativeIndex } = checkOptions('options', options, ['sizeParameter', 'relativeIndex']);
  if (!isList(sizeParameter) && !isList(relativeIndex)) {
    return [
      { size: checkPositive('sizeParameter', sizeParameter), index: checkMaterial('relativeIndex', relativeIndex, 1) },
    ];
  }
  if (
    !isList(sizeParameter) ||
    !isList(relativeIndex) ||
    sizeParameter.length !== relativeIndex.length ||
    sizeParameter.length === 0
  ) {
    throw new InputError(
      'for a layered sphere, sizeParameter and relativeIndex must be arrays with one entry for each layer',
    );
  }
  return Array.from(sizeParameter, (size, i) => {
    if (checkPositive(`sizeParameter[${i}]`, size) <= (i > 0 ? (sizeParameter[i - 1] as number) : 0)) {
      throw new InputError(
        `sizeParameter must rise from the core outward; entry ${i} is ${size}, after ${sizeParameter[i - 1]}`,
      );
    }
    return { size: size as number, index: checkMaterial(`relativeIndex[${i}]`, relativeIndex[i], 1, i === 0) };
  });
}

/**
 * Scattering by a homogeneous or layered sphere.
 *
 * @example
 * mie({ sizeParameter: 10, relativeIndex: { re: 1.5, im: 0.02 } }).qExt;
 * mie({ sizeParameter: [5, 10], relativeIndex: [1.5, 1.33] }).asymmetry;
 */
export function mie(options: MieOptions): Mie {
  const layers = checkLayers(options);
  const x = layers[layers.length - 1].size;
  const solution = solveSphere(layers);
  const { scattering, forward } = sphereSums(solution);
  const amplitudesAt = sphereAmplitudes(solution);
  const negated = ({ data }: ComplexArray): ComplexArray => ({ type: 'complex', data: data.map((part) => 0 - part) });
  const area = Math.PI * x * x;
  return {
    qExt: (scattering + solution.absorption) / area,
    qSca: scattering / area,
    qAbs: solution.absorption / area,
    qBack: ((2 * modulus(amplitudesAt(Math.PI).s1)) / x) ** 2,
    asymmetry: scattering > 0 ? forward / scattering : 0,
    a: negated(solution.electric),
    b: negated(solution.magnetic),
    degree: solution.degree,
    error: solution.error,
    amplitudes: (theta) => amplitudesAt(checkPolarAngle('theta', theta)),
  };
}
