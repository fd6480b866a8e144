// Complex pressures from the columns of one frequency: re and im, a magnitude and a phase, or a+bi.

import { type Complex, describeValue, phasor, scale } from '@prolate/core';
import { type Column, findColumn } from '../table/table';
import { ANGLES, converter, inSi, PRESSURES } from '../table/units';

export interface PressureOptions {
  /** For a phase that names no unit. Without it, only values beyond 2π show that they are degrees. */
  readonly phaseUnit?: 'deg' | 'rad';
  /** In pascal, for levels whose heading names none. Default: 2e-5, with a note. */
  readonly referencePressure?: number;
}

const LEVEL = ['level', 'spl', 'lp', 'db'];
const WORDS = {
  re: ['re', 'real'],
  im: ['im', 'imag', 'imaginary'],
  phase: ['phase', 'arg', 'angle', 'phi', 'φ'],
  magnitude: ['mag', 'magnitude', 'abs', 'amp', 'amplitude', 'modulus', 'rms', ...LEVEL],
  whole: ['p', 'pressure'],
};

/** A heading such as "p re" belongs to the first of these parts that it names. */
function partOf({ words, frequency }: Column): string | undefined {
  const named = Object.entries(WORDS).find(([, known]) => words.some((word) => known.includes(word)));
  return named?.[0] ?? (frequency === undefined ? undefined : 'whole');
}

export const holdsPressure = (column: Column): boolean => partOf(column) !== undefined;

/** Takes a linear value to a peak amplitude in pascal. */
function linearScale({ unit = 'Pa', words }: Column, notes: Set<string>): (value: number) => number {
  const isRms = words.includes('rms') || /rms/i.test(unit);
  const convert = converter(PRESSURES, unit.replace(/[ ,_]*(rms|peak)/i, ''));
  if (!convert) notes.add(`Values in ${describeValue(unit)} were taken as they stand, as if in pascal.`);
  return (value) => (isRms ? Math.SQRT2 : 1) * (convert?.(value) ?? value);
}

const isLevel = ({ unit, words }: Column): boolean =>
  unit === undefined ? words.some((word) => LEVEL.includes(word)) : /^db/i.test(unit);

function magnitudesIn(column: Column, { referencePressure }: PressureOptions, notes: Set<string>): Float64Array {
  if (!isLevel(column)) {
    const values = column.reals();
    const negative = values.findIndex((value) => value < 0);
    if (negative >= 0)
      throw column.fault('a magnitude cannot be negative; if it is a level, write dB in its heading', negative);
    return values.map(linearScale(column, notes));
  }
  const [whole, digits, unit] =
    /^db ?(?:spl)?,? ?(?:(?:ref?\.?|\/) ?([\d.e-]+) ?([kmu]?pa))?$/i.exec(column.unit ?? 'dB') ?? [];
  const named = digits === undefined ? undefined : converter(PRESSURES, unit)?.(Number(digits));
  if (whole === undefined || (digits !== undefined && !(Number(named) > 0))) {
    throw column.fault(
      `a level must be unweighted, in "dB" or the likes of "dB re 20 uPa"; it is in ${describeValue(column.unit)}`,
    );
  }
  if ((named ?? referencePressure) === undefined) notes.add('Levels were taken as r.m.s. values over 20 µPa.');
  return column.reals().map((level) => Math.SQRT2 * (named ?? referencePressure ?? 2e-5) * 10 ** (level / 20));
}

function phasesIn(column: Column, { phaseUnit }: PressureOptions, notes: Set<string>): Float64Array {
  if ((column.unit ?? phaseUnit) === undefined) {
    if (column.reals().every((phase) => Math.abs(phase) < 6.3))
      throw column.fault('the phase may be in degrees or radians; write (deg) or (rad) in its heading');
    notes.add('The phases name no unit and go beyond 2π, so they were taken as degrees.');
  }
  return inSi(column, ANGLES, phaseUnit ?? 'deg');
}

export function pressuresIn(
  columns: readonly Column[],
  options: PressureOptions,
  notes: Set<string>,
): { pressure: Complex[]; used: Column[] } {
  const [re, im, phase, magnitude, whole] = Object.keys(WORDS).map((part) => {
    const named = columns
      .filter((column) => partOf(column) === part)
      .map((column) => ({ ...column, words: [part], column }));
    return (findColumn(named, [part]) as (typeof named)[number] | undefined)?.column;
  });
  const level = [re, im, phase ? undefined : whole].find((column) => column && isLevel(column));
  if (level) throw level.fault('a level needs a column of phases beside it');
  if (re && im) {
    const [res, ims] = [re, im].map((column) => column.reals().map(linearScale(column, notes)));
    return { pressure: Array.from(res, (value, i) => ({ re: value, im: ims[i] })), used: [re, im] };
  }
  const size = magnitude ?? whole;
  if (size && phase) {
    const phases = phasesIn(phase, options, notes);
    return {
      pressure: Array.from(magnitudesIn(size, options, notes), (value, i) => scale(phasor(phases[i]), value)),
      used: [size, phase],
    };
  }
  const lone = re ?? im ?? phase ?? (whole ? undefined : magnitude);
  if (lone || !whole)
    throw (lone ?? columns[0]).fault(
      `${describeValue(lone?.text)} has no partner; a pressure is re and im, magnitude and phase, or a+bi`,
    );
  const convert = linearScale(whole, notes);
  const pressure = whole.complexes().map((value) => ({ re: convert(value.re), im: convert(value.im) }));
  if (pressure.every((value) => value.im === 0))
    notes.add(`The column ${describeValue(whole.text)} has no imaginary parts.`);
  return { pressure, used: [whole] };
}
