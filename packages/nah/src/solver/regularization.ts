// Filters and the choice of their parameter. With Ψ = U·diag(s)·Vᴴ and b = Uᴴp, the coefficients are V·diag(f/s)·b.
// Equations 25 and 27 of Zhang and others (2023) square the singular values twice; these are what they mean.
// α is taken against the largest s², so that it does not depend on the scale of the waves.

import { checkChoice, checkNumber, checkOptions, checkPositive, InputError } from '@prolate/core';

export const FILTERS = ['modified-tikhonov', 'tikhonov', 'truncated'] as const;
export const PARAMETER_CHOICES = ['gcv', 'likelihood', 'l-curve', 'discrepancy', 'snr'] as const;

export interface Regularization {
  /** Default `modified-tikhonov` (Williams 2001). `truncated` keeps the singular values with s² above α. */
  readonly filter?: (typeof FILTERS)[number];
  /**
   * How α is found. Default `gcv`. The last two need `snrDb`: `discrepancy`, which is then the default, leaves a
   * residual as large as the noise, and `snr` is SONAH's rule, that α is the noise against the mean power of the waves.
   */
  readonly choice?: (typeof PARAMETER_CHOICES)[number];
  readonly snrDb?: number;
  /** In place of `choice`: α itself, over the largest s². */
  readonly alpha?: number;
}

/** The data in the singular vectors. */
export interface Spectrum {
  /** s² over the largest. */
  readonly squares: Float64Array;
  /** |b|² over ‖p‖². */
  readonly powers: Float64Array;
  /** The share of ‖p‖² outside the range of the waves. */
  readonly outside: number;
  readonly microphones: number;
}

type Filter = (typeof FILTERS)[number];

/** α is sought from 1 down to 10^−DECADES, at ten points to a decade. */
const DECADES = 30;

export function checkRegularization(given: Regularization = {}): Regularization & { filter: Filter } {
  const {
    snrDb,
    alpha,
    filter = 'modified-tikhonov',
  } = checkOptions('regularization', given, ['filter', 'choice', 'snrDb', 'alpha']);
  checkChoice('regularization.filter', filter, FILTERS);
  if (alpha !== undefined) {
    if (given.choice === undefined && snrDb === undefined)
      return { filter, alpha: checkPositive('regularization.alpha', alpha) };
    throw new InputError('regularization.alpha does not go with choice or snrDb');
  }
  const choice = checkChoice(
    'regularization.choice',
    given.choice ?? (snrDb === undefined ? 'gcv' : 'discrepancy'),
    PARAMETER_CHOICES,
  );
  if (choice === 'snr' || choice === 'discrepancy')
    return { filter, choice, snrDb: checkNumber('regularization.snrDb', snrDb, -20, 300) };
  if (snrDb !== undefined) throw new InputError(`regularization.snrDb does not go with the choice "${choice}"`);
  return { filter, choice };
}

/** 1 − f, which is formed directly since it may be tiny. */
export function rejected(filter: Filter, square: number, alpha: number): number {
  if (filter === 'truncated') return square > alpha ? 0 : 1;
  const penalty = filter === 'tikhonov' ? alpha : alpha * (alpha / (alpha + square)) ** 2;
  return penalty / (square + penalty);
}

/** f, likewise. */
export function passed(filter: Filter, square: number, alpha: number): number {
  if (filter === 'truncated') return square > alpha ? 1 : 0;
  return square / (square + (filter === 'tikhonov' ? alpha : alpha * (alpha / (alpha + square)) ** 2));
}

/** The squared residual against ‖p‖², and the degrees of freedom that it has. */
export function misfit(
  { squares, powers, outside, microphones }: Spectrum,
  filter: Filter,
  alpha: number,
): { residual: number; freedom: number } {
  let residual = outside;
  let freedom = microphones - squares.length;
  for (let i = 0; i < squares.length; i++) {
    const share = rejected(filter, squares[i], alpha);
    residual += share * share * powers[i];
    freedom += share;
  }
  return { residual, freedom };
}

/** The least of a curve that is flat and may have several minima: a scan, and a finer one around its best point. */
function minimize(score: (alpha: number) => number): { alpha: number; score: number } {
  let best = { alpha: 1, score: Infinity };
  const scan = (start: number, step: number, count: number): void => {
    for (let i = 0; i <= count; i++) {
      const alpha = start * 10 ** (-i * step);
      const value = score(alpha);
      if (value < best.score) best = { alpha, score: value };
    }
  };
  scan(1, 0.1, 10 * DECADES);
  scan(best.alpha * 10 ** 0.1, 0.01, 20);
  return best;
}

/** Minus the logarithm of the marginal likelihood, for Gaussian coefficients and noise, up to a constant. */
export function evidence({ squares, powers, outside, microphones }: Spectrum): { alpha: number; score: number } {
  return minimize((alpha) => {
    let sum = outside;
    let logDeterminant = 0;
    for (let i = 0; i < squares.length; i++) {
      const spread = 1 + squares[i] / alpha;
      sum += powers[i] / spread;
      logDeterminant += Math.log(spread);
    }
    return microphones * Math.log(sum + 1e-32) + logDeterminant;
  });
}

/** Minus the curvature of ln‖solution‖ against ln‖residual‖ for Tikhonov's filter, in closed form (Hansen 2010). */
function bluntness({ squares, powers, outside }: Spectrum, alpha: number): number {
  let [size, slope, residual] = [0, 0, outside];
  squares.forEach((square, i) => {
    const over = 1 / (square + alpha);
    size += square * over * over * powers[i];
    slope += 2 * square * over ** 3 * powers[i];
    residual += (alpha * over) ** 2 * powers[i];
  });
  // Below the least singular value the curve has come to a point, where curvature means nothing.
  if (alpha < squares[squares.length - 1]) return Infinity;
  const turning = residual * size - slope * alpha * (residual + alpha * size);
  return (-(residual * size) / slope) * (turning / Math.hypot(residual, alpha * size) ** 3);
}

export function chooseAlpha(
  spectrum: Spectrum,
  { filter, choice, snrDb = 0, alpha }: Regularization & { filter: Filter },
): number {
  const noise = 10 ** (-snrDb / 10);
  switch (choice) {
    case undefined:
      return alpha ?? 1;
    case 'snr':
      return (noise * spectrum.squares.reduce((a, b) => a + b)) / spectrum.microphones;
    case 'likelihood':
      return evidence(spectrum).alpha;
    case 'l-curve':
      return minimize((trial) => bluntness(spectrum, trial)).alpha;
    case 'discrepancy': {
      const least = misfit(spectrum, filter, 10 ** -DECADES).residual;
      // If the waves cannot fit the data that well, the fit stops just short of the best that they can do.
      const allowed = Math.max(noise / (1 + noise), 1.05 * least);
      return minimize((trial) => (misfit(spectrum, filter, trial).residual <= allowed ? -trial : Infinity)).alpha;
    }
    case 'gcv':
      return minimize((trial) => {
        const { residual, freedom } = misfit(spectrum, filter, trial);
        // With more waves than microphones the curve ends in 0/0, at a fit that keeps all the noise.
        return freedom < Math.max(0.5, 0.02 * spectrum.microphones) ? Infinity : residual / (freedom * freedom);
      }).alpha;
  }
}
