// Finds eigenvalue number k of a real symmetric tridiagonal matrix: Rayleigh steps on the twisted factorisation,
// inside a bracket that the same factorisation keeps by Sylvester's law of inertia. A step that heads for another
// eigenvalue, or leaves the bracket, gives way to bisection, so the order is certain whatever the guess.

import type { SymmetricTridiagonal } from './matrix';
import type { TwistedFactorization } from './twisted';

/** Rayleigh steps settle in three or four. After this many, only bisection is trusted. */
const MAX_RAYLEIGH_STEPS = 60;

export interface Bracket {
  readonly low: number;
  readonly high: number;
}

/** Gershgorin's bounds on the eigenvalues, widened against rounding. */
export function spectrumBounds({ diagonal, offDiagonal }: SymmetricTridiagonal): Bracket {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0, above = 0; i < diagonal.length; i++) {
    const below = i < offDiagonal.length ? Math.abs(offDiagonal[i]) : 0;
    low = Math.min(low, diagonal[i] - above - below);
    high = Math.max(high, diagonal[i] + above + below);
    above = below;
  }
  const margin = 8 * Number.EPSILON * Math.max(-low, high);
  return { low: low - margin, high: high + margin };
}

/**
 * Whether a Rayleigh step is rounding noise: too small to move the shift or to matter beside the entries at the
 * twist, or nearly so and no longer shrinking. All four arguments are magnitudes.
 */
export function isNoise(step: number, previousStep: number, shift: number, rowNorm: number): boolean {
  if (step <= Number.EPSILON * Math.max(shift / 2, rowNorm / 32)) return true;
  return step <= 16 * Number.EPSILON * rowNorm && step >= previousStep / 2;
}

/**
 * Whether the unit vector has a residual |γ|/‖z‖ at the level of rounding. A small step alone does not show that: it
 * also occurs where a pivot vanishes and ‖z‖ is huge.
 */
export function isSolved(residual: number, lengthSquared: number, size: number, rowNorm: number): boolean {
  return Math.abs(residual) <= 64 * Number.EPSILON * rowNorm * Math.sqrt(size * lengthSquared);
}

/** The Rayleigh step γ/Σz², which is Newton's for γ(x) = 0, with Halley's correction where that is modest. */
function stepToRoot({ residual, normSquared, normSlope }: TwistedFactorization): number {
  const step = residual / normSquared;
  const bend = (step * normSlope) / (2 * normSquared);
  return Math.abs(bend) < 0.5 ? step / (1 + bend) : step;
}

/**
 * Returns the eigenvalue, and leaves the factorisation ready to write its vector.
 * @param keepTwist whether to try the present twist before searching for one.
 */
export function converge(
  factors: TwistedFactorization,
  index: number,
  guess: number,
  bracket: Bracket,
  keepTwist: boolean,
): number {
  let { low, high } = bracket;
  const resolution = Number.EPSILON ** 2 * Math.max(-low, high);
  let shift = guess > low && guess < high ? guess : low + (high - low) / 2;
  let retwist = !keepTwist;
  let previousStep = Infinity;

  for (let attempt = 0; ; attempt++) {
    if (retwist) factors.chooseTwist(shift);
    factors.factor(shift);
    const step = stepToRoot(factors);
    if (factors.countBelow() > index) high = shift;
    else low = shift;

    // A twist on a small coordinate costs digits; at the largest one Σz² is at most the size.
    const wellTwisted: boolean = retwist || factors.normSquared <= factors.size;
    const rowNorm = factors.rowNorm();
    const isStuck = isNoise(Math.abs(step), previousStep, Math.abs(shift), rowNorm);
    const onCourse = factors.negatives === index;
    if (
      onCourse &&
      isStuck &&
      wellTwisted &&
      isSolved(factors.residual, factors.normSquared, factors.size, rowNorm + Math.abs(shift))
    ) {
      return shift + step;
    }
    if (onCourse && !isStuck && attempt < MAX_RAYLEIGH_STEPS && shift + step > low && shift + step < high) {
      shift += step;
      previousStep = Math.abs(step);
      retwist = !wellTwisted;
    } else if (retwist) {
      const middle = low + (high - low) / 2;
      if (!(middle > low && middle < high && high - low > resolution)) return shift;
      shift = middle;
    } else {
      retwist = true;
    }
  }
}
