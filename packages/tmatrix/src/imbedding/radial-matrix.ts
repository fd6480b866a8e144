// J or H of one shell: the matrix that takes coefficients of waves to the channels of potential.ts. A column has one
// entry, or two for an N wave, so products with it cost next to nothing.

import type { Complex } from '@prolate/core';
import { type ComplexMatrix, complexMatrix, transpose } from '@prolate/linalg';
import type { WaveClass } from '../matrix/blocks';
import { degreeOf, isMagnetic } from '../waves/numbering';
import type { RadialFactors } from '../waves/radial';
import { radialChannels } from './potential';

function addRow(
  target: ComplexMatrix,
  to: number,
  { re, im }: Complex,
  { columns, data }: ComplexMatrix,
  from: number,
): void {
  for (let t = 2 * to * columns, s = 2 * from * columns, end = s + 2 * columns; s < end; t += 2, s += 2) {
    target.data[t] += re * data[s] - im * data[s + 1];
    target.data[t + 1] += re * data[s + 1] + im * data[s];
  }
}

export class RadialMatrix {
  private readonly entries: { channel: number; wave: number; value: Complex }[];
  private readonly channelCount: number;
  private readonly waveCount: number;

  /** @param factors those of degree n at index n − 1. */
  constructor(waveClass: WaveClass, factors: readonly RadialFactors[]) {
    const { places, size } = radialChannels(waveClass);
    this.channelCount = size;
    this.waveCount = places.length;
    this.entries = waveClass.waves.flatMap((index, wave) => {
      const { magnetic, tangential, radial } = factors[degreeOf(index) - 1];
      if (isMagnetic(index)) return [{ channel: wave, wave, value: magnetic }];
      return [
        { channel: wave, wave, value: tangential },
        { channel: places[wave], wave, value: radial },
      ];
    });
  }

  /** R·X. */
  times(x: ComplexMatrix): ComplexMatrix {
    const product = complexMatrix(this.channelCount, x.columns);
    for (const { channel, wave, value } of this.entries) addRow(product, channel, value, x, wave);
    return product;
  }

  /** Rᵀ·X. */
  transposeTimes(x: ComplexMatrix): ComplexMatrix {
    const product = complexMatrix(this.waveCount, x.columns);
    for (const { channel, wave, value } of this.entries) addRow(product, wave, value, x, channel);
    return product;
  }

  /** X·R. */
  after(x: ComplexMatrix): ComplexMatrix {
    return transpose(this.transposeTimes(transpose(x)));
  }

  /** X·Rᵀ. */
  transposeAfter(x: ComplexMatrix): ComplexMatrix {
    return transpose(this.times(transpose(x)));
  }
}
