// The functions of a universal file as one measurement, joined to the nodes by their response.

import { checkNumbers, checkPositive, describeValue, FormatError, InputError, type Point } from '@prolate/core';
import { converter, FREQUENCIES, TIMES, type Units } from '../../table/units';
import type { Holograms } from '../hologram-table';
import type { Positions } from '../position-table';
import type { Recording } from '../recording';
import type { UffFunction } from './function';
import type { Uff } from './read';

const TIME_RECORD = 1;
/** Functions that keep the phase, the most direct first: spectra, response functions and cross-spectra. */
const PHASED = [12, 4, 3];

function checkUff(uff: Uff): Uff {
  if (Array.isArray(uff?.functions) && Array.isArray(uff.nodes)) return uff;
  throw new InputError(`uff must be a result of readUff; received ${describeValue(uff)}`);
}

/** The functions of one type, which must share their abscissa and unit, and the conversion of that abscissa to SI. */
function select(
  uff: Uff,
  type: number,
  units: Units,
  siUnit: string,
): { chosen: UffFunction[]; toSi: (value: number) => number; notes: string[] } {
  const chosen = uff.functions.filter(({ functionType }) => functionType === type);
  const [{ abscissa, abscissaUnit }] = chosen;
  const odd = chosen.find(
    (one) =>
      one.abscissaUnit !== abscissaUnit ||
      one.abscissa.length !== abscissa.length ||
      one.abscissa.some((x, i) => x !== abscissa[i]),
  );
  if (odd)
    throw new FormatError(
      `the function ${describeValue(odd.title)} at node ${odd.response.node} has another abscissa than the first`,
    );
  const toSi = converter(units, abscissaUnit || siUnit);
  if (!toSi) throw new FormatError(`the abscissa is in ${describeValue(abscissaUnit)}, and should be in ${siUnit}`);
  const others = uff.functions.length - chosen.length;
  return { chosen, toSi, notes: others > 0 ? [`${others} functions of another type than ${type} were left out.`] : [] };
}

/** The positions in metres of all nodes, or of those with the given labels. */
export function uffPositions(uff: Uff, labels?: readonly number[]): Positions {
  const { nodes, lengthUnitsPerMetre } = checkUff(uff);
  if (nodes.length === 0) throw new FormatError('the file has no nodes (data set 15 or 2411)');
  const byLabel = new Map(nodes.map((node) => [node.label, node]));
  const twin = nodes.find((node) => String(byLabel.get(node.label)?.position) !== String(node.position));
  if (twin) throw new FormatError(`node ${twin.label} has two positions`);
  const perMetre = checkPositive('uff.lengthUnitsPerMetre', lengthUnitsPerMetre ?? 1);
  const positions = (labels === undefined ? [...byLabel.keys()] : [...checkNumbers('labels', labels)]).map(
    (label): Point => {
      const node = byLabel.get(label);
      if (!node) throw new FormatError(`node ${label} has no position`);
      if (node.system !== 0 && uff.datasets.includes(18))
        throw new FormatError(`node ${label} is given in a local system; export global coordinates`);
      const [x, y, z] = node.position.map((coordinate) => coordinate / perMetre);
      return [x, y, z];
    },
  );
  return {
    positions,
    notes:
      lengthUnitsPerMetre === undefined
        ? ['The file has no units (data set 164), so lengths were taken as metres.']
        : [],
  };
}

/** The time records of a file, with the node of each. */
export function uffRecording(uff: Uff): Recording & { readonly sampleRate: number; readonly nodes: number[] } {
  if (!checkUff(uff).functions.some(({ functionType }) => functionType === TIME_RECORD))
    throw new FormatError('the file has no time record');
  const { chosen, toSi, notes } = select(uff, TIME_RECORD, TIMES, 's');
  const sampleRate = 1 / toSi(chosen[0].step ?? 0);
  if (!(sampleRate > 0 && sampleRate < Infinity) || chosen.some(({ im }) => im))
    throw new FormatError('time records must be real, and evenly spaced');
  return {
    channels: chosen.map(({ re }) => re.slice()),
    names: chosen.map(({ title }) => title),
    units: chosen.map(({ unit }) => unit),
    nodes: chosen.map(({ response }) => response.node),
    sampleRate,
    notes,
  };
}

/** The complex spectra of a file, at each frequency above 0. Analysers write them in the time factor exp(+iωt). */
export function uffHolograms(uff: Uff): Holograms {
  const type = PHASED.find((known) => checkUff(uff).functions.some(({ functionType }) => functionType === known));
  if (type === undefined) throw new FormatError('the file has no spectrum, response function or cross-spectrum');
  const { chosen, toSi, notes } = select(uff, type, FREQUENCIES, 'Hz');
  const [first] = chosen;
  const labels = chosen.map(({ response }) => response.node);
  if (
    new Set(labels).size < labels.length ||
    chosen.some(({ im, unit, reference }) => !im || unit !== first.unit || reference.node !== first.reference.node)
  ) {
    throw new FormatError(
      'a hologram needs one complex function at each node, all in one unit and against one reference',
    );
  }
  if (type !== PHASED[0] || !/^pa$/i.test(first.unit))
    notes.push(`Functions of type ${type} in ${describeValue(first.unit)} were taken as they stand, as if in pascal.`);
  const { positions, notes: ofNodes } = uffPositions(uff, labels);
  const holograms = Array.from(first.abscissa, (frequency, i) => ({
    frequency: toSi(frequency),
    pressure: chosen.map(({ re, im }) => ({ re: re[i], im: im?.[i] ?? 0 })),
  }));
  return {
    microphones: positions,
    holograms: holograms.filter(({ frequency }) => frequency > 0),
    notes: [...notes, ...ofNodes],
  };
}
