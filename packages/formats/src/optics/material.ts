// A page of the refractiveindex.info database: a formula or a table for n, and perhaps a table for κ.

import { type Complex, checkPositive, describeValue, FormatError, InputError } from '@prolate/core';
import type { Noted } from '../reading';
import type { DecodeOptions } from '../text/decode';
import { parseReal } from '../text/numbers';
import { readYaml } from '../text/yaml';
import { FORMULAS } from './dispersion';

export interface Material extends Noted {
  /** The wavelengths that the file covers, in micrometres. */
  readonly rangeUm: readonly [shortest: number, longest: number];
  /** n + iκ. Tables are interpolated linearly. Outside the range it throws an InputError. */
  indexAt(wavelengthUm: number): Complex;
}

interface Curve {
  readonly part: string;
  readonly range: readonly number[];
  at(wavelength: number): number;
}

/** So that 0.21 µm is within a range that starts there, whatever unit it came from. */
const ROUNDING = 1e-12;

function numbersIn(place: string, value: unknown): number[] {
  if (value === undefined) throw new FormatError(`${place} is missing`);
  const words = (Array.isArray(value) ? value.join(' ') : typeof value === 'object' ? '?' : String(value))
    .trim()
    .split(/\s+/);
  const bad = words.find((word) => Number.isNaN(parseReal(word)));
  if (bad !== undefined) throw new FormatError(`${place} holds ${describeValue(bad)}, which is not a number`);
  return words.map(parseReal);
}

function tabulated(place: string, parts: readonly string[], data: unknown): Curve[] {
  if (typeof data !== 'string' || data.trim() === '') throw new FormatError(`${place} has no data`);
  const rows = data
    .split('\n')
    .filter((line) => !/^\s*(#|$)/.test(line))
    .map((line, i) => {
      const row = numbersIn(`row ${i + 1} of ${place}`, line);
      if (row.length === parts.length + 1 && row[0] > 0) return row;
      throw new FormatError(
        `row ${i + 1} of ${place} must hold a wavelength and ${parts.join(' and ')}; it is ${describeValue(line)}`,
      );
    })
    .sort((a, b) => a[0] - b[0]);
  if (rows.length === 0) throw new FormatError(`${place} has no data`);
  return parts.map((part, i) => ({
    part,
    range: [rows[0][0], rows[rows.length - 1][0]],
    at(wavelength) {
      const next = rows.findIndex((row) => row[0] >= wavelength);
      const [low, high] = [rows[next - 1], rows[next]];
      return high[0] === wavelength
        ? high[i + 1]
        : low[i + 1] + ((high[i + 1] - low[i + 1]) * (wavelength - low[0])) / (high[0] - low[0]);
    },
  }));
}

function curvesIn(place: string, entry: Readonly<Record<string, unknown>> | null): Curve[] {
  const [, parts, number] =
    (typeof entry?.type === 'string' &&
      /^(?:tabulated (nk|n|k)|formula ([1-9]))$/.exec(entry.type.trim().toLowerCase())) ||
    [];
  if (entry && parts) return tabulated(place, [...parts], entry.data);
  if (!entry || !number)
    throw new FormatError(
      `the type of ${place} must be tabulated nk, n or k, or formula 1 to 9; it is ${describeValue(entry?.type)}`,
    );
  const [count, formula] = FORMULAS[number];
  const given = numbersIn(`${place}.coefficients`, entry.coefficients);
  if (given.length > count)
    throw new FormatError(`formula ${number} takes at most ${count} coefficients, and ${place} has ${given.length}`);
  const range = numbersIn(`${place}.wavelength_range`, entry.wavelength_range ?? entry.range);
  if (range.length !== 2 || !(range[0] > 0)) throw new FormatError(`${place}.wavelength_range must be two wavelengths`);
  const coefficients = Array.from({ length: count }, (_, i) => given[i] ?? 0);
  return [{ part: 'n', range, at: (wavelength) => formula(coefficients, wavelength) }];
}

export function readMaterial(bytes: Uint8Array, options?: DecodeOptions): Material {
  const { value, notes } = readYaml(bytes, options);
  const entries = (value as { DATA?: unknown } | null)?.DATA;
  if (!Array.isArray(entries))
    throw new FormatError('the file has no list DATA, as those of refractiveindex.info have');
  const curves = entries.flatMap((entry, i) => curvesIn(`DATA[${i}]`, entry));
  const [n, k] = ['n', 'k'].map((name) => curves.filter(({ part }) => part === name));
  if (n.length !== 1 || k.length > 1)
    throw new FormatError(
      `the file must give n once, and k at most once; it gives them ${n.length} and ${k.length} times`,
    );
  if (k.length === 0) notes.push('The file gives no k, so the material does not absorb.');
  const [shortest, longest] = [
    Math.max(...curves.map(({ range }) => range[0])),
    Math.min(...curves.map(({ range }) => range[1])),
  ];
  if (shortest > longest) throw new FormatError('there is no wavelength that all the data cover');
  return {
    rangeUm: [shortest, longest],
    indexAt(wavelengthUm) {
      const wavelength = Math.min(longest, Math.max(shortest, checkPositive('wavelengthUm', wavelengthUm)));
      if (Math.abs(wavelength / wavelengthUm - 1) > ROUNDING) {
        throw new InputError(
          `the material is known from ${shortest} to ${longest} µm, and not at ${Number(wavelengthUm.toPrecision(12))} µm`,
        );
      }
      const index = { re: n[0].at(wavelength), im: k[0]?.at(wavelength) ?? 0 };
      if (!Number.isFinite(index.re + index.im))
        throw new FormatError(`the formula has no real value at ${wavelength} µm`);
      return index;
    },
    notes,
  };
}
