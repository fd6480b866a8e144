// U = r²∫χ·Y†·diag(1/s², 1, 1)·Y dΩ for one shell and one class of waves (Doicu and Wriedt 2018, eq. 2.12).
//
// Y has a tangential channel for every wave, (iπ, −τ) for M and (τ, iπ) for N, and then a radial channel y for every
// N wave. U does not couple the two kinds.

import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { basesOf, type WaveClass } from '../matrix/blocks';
import { type AngularFunctions, angularPlace } from '../waves/angular';
import { degreeOf, isMagnetic, orderOf } from '../waves/numbering';
import type { Ring } from './contrast';

/** The functions and harmonics of a shell, with the nodes in θ running fastest. */
export interface ShellTables {
  readonly count: number;
  readonly reach: number;
  readonly y: Float64Array;
  readonly pi: Float64Array;
  readonly tau: Float64Array;
  readonly tangential: Float64Array;
  readonly radial: Float64Array;
}

export function shellTables(rings: readonly Ring[], reach: number, angular: AngularFunctions): ShellTables {
  const count = rings.length;
  const [y, pi, tau] = [0, 1, 2].map(() => new Float64Array(angular.y.length * count));
  const [tangential, radial] = [0, 1].map(() => new Float64Array((4 * reach + 2) * count));
  const spread = (table: Float64Array, values: Float64Array, node: number): void => {
    for (let i = 0; i < values.length; i++) table[i * count + node] = values[i];
  };
  rings.forEach((ring, node) => {
    angular.moveTo(ring.theta);
    spread(y, angular.y, node);
    spread(pi, angular.pi, node);
    spread(tau, angular.tau, node);
    spread(tangential, ring.tangential, node);
    spread(radial, ring.radial, node);
  });
  return { count, reach, y, pi, tau, tangential, radial };
}

/** For each wave of a class, the place of its radial channel, or −1 for an M wave. */
export function radialChannels({ waves }: WaveClass): { places: number[]; size: number } {
  let size = waves.length;
  return { places: waves.map((wave) => (isMagnetic(wave) ? -1 : size++)), size };
}

export function potential(tables: ShellTables, waveClass: WaveClass): ComplexMatrix {
  const { count, reach, y, pi, tau, tangential, radial } = tables;
  const { waves, pairing } = waveClass;
  const { places, size } = radialChannels(waveClass);
  const { data } = complexMatrix(size, size);
  const describe = (wave: number, weight: number) => {
    const m = orderOf(wave);
    return {
      m,
      at: angularPlace(degreeOf(wave), Math.abs(m)) * count,
      piSign: m < 0 ? -1 : 1,
      weight: m < 0 && m & 1 ? -weight : weight,
    };
  };
  const columns = basesOf(waveClass)[0].map((combination) =>
    combination.map(([wave, weight]) => describe(wave, weight)),
  );

  waves.forEach((wave, i) => {
    // The two halves of a combined row give the same, so one is taken twice.
    const a = describe(wave, (pairing === 'even' || pairing === 'odd') && orderOf(wave) !== 0 ? Math.SQRT2 : 1);
    for (let j = 0; j < waves.length; j++) {
      const isCrossed = isMagnetic(wave) !== isMagnetic(waves[j]);
      const [withPi, withTau] = isCrossed ? [tau, pi] : [pi, tau];
      for (const b of columns[j]) {
        const harmonic = 2 * (b.m - a.m + reach) * count;
        const [piSign, tauSign] = isCrossed ? [a.piSign, b.piSign] : [a.piSign * b.piSign, 1];
        let [re, im] = [0, 0];
        for (let g = 0; g < count; g++) {
          const product = piSign * pi[a.at + g] * withPi[b.at + g] + tauSign * tau[a.at + g] * withTau[b.at + g];
          re += product * tangential[harmonic + g];
          im += product * tangential[harmonic + count + g];
        }
        const weight = a.weight * b.weight;
        const turn = isMagnetic(wave) ? -weight : weight;
        data[2 * (i * size + j)] += isCrossed ? -turn * im : weight * re;
        data[2 * (i * size + j) + 1] += isCrossed ? turn * re : weight * im;

        if (places[i] < 0 || places[j] < 0) continue;
        [re, im] = [0, 0];
        for (let g = 0; g < count; g++) {
          re += y[a.at + g] * y[b.at + g] * radial[harmonic + g];
          im += y[a.at + g] * y[b.at + g] * radial[harmonic + count + g];
        }
        data[2 * (places[i] * size + places[j])] += weight * re;
        data[2 * (places[i] * size + places[j]) + 1] += weight * im;
      }
    }
  });
  return complexMatrix(size, size, data);
}
