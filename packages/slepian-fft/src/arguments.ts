import { checkInteger, checkLimit, checkNumber, checkPositive, InputError } from '@prolate/core';

/** The largest sizes that each call takes. Past them it throws a LimitError. */
export const SLEPIAN_LIMITS = /* @__PURE__ */ Object.freeze({
  /** Tapers and spectra. */
  maxLength: 3e7,
  /** The fast operators, and what is built on them. */
  maxOperatorLength: 2 ** 22,
  /** The numbers that one result or one plan holds: 3.2 GB. */
  maxStored: 4e8,
  /** The distance of NW from 0 and from N/2. */
  minNw: 1e-12,
});

/** The band from −W to W, where W is in cycles per sample. Give `nw` or `bandwidth`. */
export interface BandOptions {
  /** N·W, the product of the length and the half-bandwidth: above 0 and below N/2. */
  readonly nw?: number;
  /** The full width 2W·sampleRate, in hertz, as in MNE. */
  readonly bandwidth?: number;
  /** In hertz. Default 1. */
  readonly sampleRate?: number;
}

export const BAND_KEYS = ['nw', 'bandwidth', 'sampleRate'];

export function checkSampleRate(sampleRate: unknown = 1): number {
  return checkLimit('sampleRate', checkPositive('sampleRate', sampleRate), 1e50, 1e-50);
}

export function checkLength(value: unknown, max: number = SLEPIAN_LIMITS.maxLength, name = 'length'): number {
  return checkLimit(name, checkInteger(name, value, 1), max);
}

/** Returns NW. */
export function checkBand(length: number, { nw, bandwidth, sampleRate }: BandOptions, fallback?: number): number {
  const rate = checkSampleRate(sampleRate);
  if (nw !== undefined && bandwidth !== undefined) throw new InputError('give nw or bandwidth, not both');
  const product =
    bandwidth === undefined
      ? checkPositive('nw', nw === undefined ? fallback : nw)
      : (checkPositive('bandwidth', bandwidth) * length) / (2 * rate);
  if (product >= length / 2) {
    throw new InputError(
      bandwidth === undefined
        ? `nw must be below half the length, ${length / 2}; it is ${product}`
        : `bandwidth must be below the sample rate, ${rate}; received ${bandwidth}`,
    );
  }
  checkLimit(
    'the distance of nw from 0 and N/2',
    Math.min(product, length / 2 - product),
    Infinity,
    SLEPIAN_LIMITS.minNw,
  );
  return product;
}

export function checkCount(count: unknown, available: number): number {
  if (checkInteger('count', count, 1) <= available) return count as number;
  throw new InputError(
    `count must be at most ${available}, since there are no more tapers than samples; received ${count}`,
  );
}

/** The tapers that leak little. */
export function usualCount(nw: number): number {
  return Math.max(1, Math.floor(2 * nw) - 1);
}

export function checkTolerance(tolerance: unknown): number {
  return checkLimit('tolerance', checkPositive('tolerance', checkNumber('tolerance', tolerance, 0, 0.5)), 0.5, 1e-16);
}

export function checkStored(what: string, numbers: number): void {
  checkLimit(`the number of ${what}`, numbers, SLEPIAN_LIMITS.maxStored);
}
