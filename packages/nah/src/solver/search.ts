// Chooses the reference surface and the orders that the user left open, both by the marginal likelihood of the data.
// The reference matters most: on the paper's line array, ξ0 − 1 = 1e-5, 1e-2 and 3e-2 give errors of 1%, 4% and 90%.
// Once the waves are scaled, surplus orders do no harm, so they are raised only while the data ask for more.

import { LimitError, lazy } from '@prolate/core';
import type { Basis } from '../waves/basis';
import { LAST_REFERENCE, type Setting } from '../waves/wave-set';
import { evidence } from './regularization';
import { type Decomposition, WaveSystem } from './system';

interface Trial {
  readonly decomposition: Decomposition;
  readonly score: number;
}

const FIRST_REFERENCE = 4;
const MAX_LEVEL = 6;
/** Orders are raised by themselves only up to about this many waves, which take a few seconds. */
const MAX_AUTOMATIC_WAVES = 450;
/** The gain in the logarithm of the likelihood that is worth another level. */
const WORTHWHILE = 4;

/** Walks downhill in both directions, and looks one step past a rise, since the curve is flat and a little rough. */
function bestReference(system: WaveSystem, pressure: Float64Array, start: number, lookAhead: number): Trial {
  const trialAt = (reference: number): Trial => {
    const decomposition = system.decompose(reference);
    return { decomposition, score: evidence(decomposition.analyze(pressure).spectrum).score };
  };
  let best = trialAt(start);
  if (!system.sets.some((set) => set.hasOpenReference)) return best;
  for (const direction of [-1, 1]) {
    for (let next = start + direction; next >= 0 && next <= LAST_REFERENCE; next += direction) {
      if (Math.abs(next - best.decomposition.reference) > 1 + lookAhead) break;
      const trial = trialAt(next);
      if (trial.score < best.score) best = trial;
    }
  }
  return best;
}

/** Returns the search for one array and frequency. Its systems are kept for further sets of pressures. */
export function searchFor(
  bases: readonly Basis[],
  setting: Omit<Setting, 'level'>,
): (pressure: Float64Array) => Decomposition {
  const first = new WaveSystem(bases, { ...setting, level: 0 });
  const higher = Array.from({ length: MAX_LEVEL }, (_, below) =>
    lazy((): WaveSystem | false => {
      try {
        return new WaveSystem(bases, { ...setting, level: below + 1 });
      } catch (error) {
        if (error instanceof LimitError) return false;
        throw error;
      }
    }),
  );
  return (pressure) => {
    let best = bestReference(first, pressure, FIRST_REFERENCE, 1);
    for (const build of higher) {
      const {
        system: { sets },
        reference,
      } = best.decomposition;
      const count = sets.reduce((sum, set) => sum + set.count, 0);
      const system = sets.some((set) => set.hasOpenOrders) && count < MAX_AUTOMATIC_WAVES && build();
      if (!system) break;
      const trial = bestReference(system, pressure, reference, 0);
      const gain = best.score - trial.score;
      if (gain > 0) best = trial;
      if (gain < WORTHWHILE) break;
    }
    return best.decomposition;
  };
}
