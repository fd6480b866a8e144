// The tapers and the transforms that every multitaper estimate of one length shares (Thomson 1982).

import { InputError, lazy } from '@prolate/core';
import { checkStored } from '../arguments';
import { scipySign } from '../sequences/dpss';
import { logOdds, SlepianFamily, shareOf } from '../sequences/family';
import type { Parts } from '../signal';
import { Grid } from './grid';
import type { Settings } from './options';

export interface Tapers {
  /** With the signs of `dpss`. */
  readonly halves: readonly Float64Array[];
  readonly concentrations: Float64Array;
  /** In relative terms down to about 1e-25 for adaptive weights, which need that, and otherwise in absolute terms. */
  readonly leakages: Float64Array;
}

/** A leakage below this is under the rounding of any spectrum. */
const NO_LEAKAGE = 1e-30;

function tapersOf({ length: given, nw, count, minConcentration, periodic, weights }: Settings): Tapers {
  const length = periodic ? given + 1 : given;
  checkStored('samples of all tapers', (count * length) / 2);
  const family = new SlepianFamily(length, nw);
  const sequences = Array.from({ length: count }, (_, k) => family.sequence(k));
  const rough = Float64Array.from(sequences, (one) => Math.max(0, Math.min(1, family.roughConcentration(one))));
  const leakages = rough.map((concentration) => 1 - concentration);
  if (weights === 'adaptive') {
    const steps = sequences.slice(1).map((one, k) => family.concentrationStep(sequences[k], one));
    leakages[0] = steps[0] < NO_LEAKAGE ? 0 : shareOf(-logOdds(length, nw, sequences[0])).value;
    for (const [k, step] of steps.entries()) leakages[k + 1] = Math.min(1, leakages[k] + step);
  }
  const kept = rough.filter((concentration) => concentration > minConcentration).length;
  if (kept === 0)
    throw new InputError(`no taper is more concentrated than ${minConcentration}; the best has ${rough[0]}`);
  const halves = sequences
    .slice(0, kept)
    .map(({ half, k }) => (scipySign(half, k, length) > 0 ? half : half.map((s) => -s)));
  return { halves, concentrations: rough.slice(0, kept), leakages: leakages.slice(0, kept) };
}

export class Estimator {
  readonly settings: Settings;
  readonly tapers: Tapers;
  readonly count: number;
  private readonly grids: (() => Grid)[];

  constructor(settings: Settings) {
    this.settings = settings;
    this.tapers = tapersOf(settings);
    this.count = this.tapers.halves.length;
    this.grids = [false, true].map((isComplex) => lazy(() => new Grid(settings, isComplex)));
  }

  gridFor(x: Parts): Grid {
    return this.grids[x.length - 1]();
  }

  /** X_k, in an array that the next call overwrites. */
  spectrum(x: Parts, k: number): Float64Array {
    return this.gridFor(x).tapered(x, this.tapers.halves[k], k);
  }

  /** @param copies how many such sets the caller will hold. */
  eigenspectra(x: Parts, copies = 1): Float64Array[] {
    checkStored('entries of all eigenspectra', 2 * copies * this.count * this.gridFor(x).bins);
    return this.tapers.halves.map((_, k) => this.spectrum(x, k).slice());
  }
}
