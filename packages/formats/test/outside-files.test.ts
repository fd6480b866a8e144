// Other people's files, which may not be copied here. The tests are skipped where they are absent.
import { existsSync, readFileSync } from 'node:fs';
import { orientationAverage, tMatrixElement } from '@prolate/tmatrix';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../../tools/testing/reference.mjs';
import * as api from '../src';

const formats = { ...api };
const folder = new URL('../../../../shared/public/', import.meta.url);
const bytes = (path) => readFileSync(new URL(path, folder));
const rows = fixture(import.meta.url, 'files');
const near = (values) => values.map((value) => expect.closeTo(value, 11));

describe.skipIf(!existsSync(folder))('the sample file', () => {
  test.each(rows.filter(({ functionType }) => functionType))('$file has its function', (row) => {
    const { datasets, functions } = formats.readUff(bytes(`nah/${row.file}`), { allowTruncated: true });
    const [{ functionType, abscissa, step, re, im = re.map(() => 0) }] = functions;
    expect([datasets, functionType, re.length, step !== undefined]).toEqual([
      row.datasets,
      row.functionType,
      row.count,
      row.evenSpacing,
    ]);
    const sums = [re, im].map((part) => part.reduce((a, b) => a + b));
    expect([abscissa[0], abscissa[1], re[1], im[1], re.at(-1), im.at(-1), ...sums]).toEqual(
      near([...row.abscissaFirstTwo, ...row.second, ...row.last, ...row.sum]),
    );
    if (row.count !== row.declaredCount)
      expect(() => formats.readUff(bytes(`nah/${row.file}`))).toThrow(
        `declares ${row.declaredCount} values, but holds ${row.count}`,
      );
  });

  test.each(rows.filter(({ firstNode }) => firstNode))('$file has its nodes', (row) => {
    const uff = formats.readUff(bytes(`nah/${row.file}`));
    const { datasets, lengthUnitsPerMetre, nodes } = uff;
    expect({
      datasets,
      lengthUnitsPerMetre,
      count: nodes.length,
      firstNode: nodes[0].label,
      firstPosition: nodes[0].position,
      lastPosition: nodes.at(-1).position,
      file: row.file,
    }).toEqual(row);
    expect(formats.uffPositions(uff).positions[0]).toEqual(
      row.firstPosition.map((part) => part / row.lengthUnitsPerMetre),
    );
  });

  test.each(rows.filter(({ file }) => file.endsWith('.xml')))('$file has its entries', ({ file, ...row }) => {
    const { positions, factors } = formats[row.firstFactor ? 'readAcoularCalibration' : 'readAcoularGeometry'](
      bytes(`nah/${file}`),
    );
    expect({
      count: (positions ?? factors).length,
      firstFactor: factors?.[0],
      firstPosition: positions?.[0],
      lastPosition: positions?.at(-1),
    }).toEqual(row);
  });

  test.each([
    ['pressure', 64, 171.5],
    ['velocity', 27, 186],
  ])('of the violin has its %s', (name, count, second) => {
    const { microphones, holograms } = formats.readHologramTable(bytes(`nah/violin/${name}_Data.csv`));
    expect([microphones.length, holograms.length, holograms[1].frequency]).toEqual([count, 11, second]);
  });

  test('of each material has its index', () => {
    expect(formats.readMaterial(bytes('tmatrix/Au-Johnson.yml')).indexAt(0.1916)).toEqual({ re: 1.32, im: 1.203 });
    expect(formats.readMaterial(bytes('tmatrix/SiO2-Malitson.yml')).indexAt(0.5875618).re).toBeCloseTo(1.45846, 5);
  });

  test('of the gold spheroid has its cross sections, and owns up to its truncation', async () => {
    const { tMatrices } = await formats.readTmatH5(bytes('tmatrix/gold-spheroid-smarties.tmat.h5'));
    const sections = [0, 4]
      .map((i) => orientationAverage(tMatrices[i]))
      .flatMap(({ extinction, scattering }) => [extinction, scattering]);
    expect(sections).toEqual(near([3861.042713205987, 427.2164619578968, 7466.072186265089, 2306.5925606757064]));
    expect(tMatrices[0]).toMatchObject({
      wavelength: 400,
      lengthUnit: 'nm',
      mediumIndex: 1.33,
      radius: 40,
      method: 'imported',
    });
    expect(tMatrices[0].error).toBeGreaterThan(2e-3);
  });

  test('of numbered elements is not transposed', async () => {
    const { tMatrices } = await formats.readTmatH5(bytes('tmatrix/dummy-h5py.tmat.h5'));
    expect(tMatrixElement(tMatrices[8], { n: 1, m: 0, kind: 'electric' }, { n: 1, m: -1, kind: 'magnetic' })).toEqual({
      re: 62,
      im: 62,
    });
  });
});
