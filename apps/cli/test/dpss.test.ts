import { dpss } from '@prolate/slepian-fft';
import { expect, test } from 'vitest';
import { prolate, rowsOf } from './run';

test('gives the usual tapers, and the shares of chosen orders', () => {
  const { tapers, leakages } = dpss({ length: 20, nw: 2 });
  expect(rowsOf('dpss --length 20 --nw 2').map((row) => row.value)).toEqual(
    tapers.flatMap((taper) => Array.from(taper, (value) => expect.closeTo(value, 14))),
  );
  const [row] = rowsOf('dpss --length 20 --bandwidth 200Hz --sample-rate 1kHz --k 1 --eigenvalues');
  expect(row).toMatchObject({ length: 20, bandwidth: 200, k: 1, leakage: expect.closeTo(leakages[1], 14) });
});

test.each([
  ['dpss --length 8 --nw 4', /below half the length/],
  ['dpss --length 8 --nw 2 --k 8', /--k must be below --length/],
  ['dpss --length 8 --bandwidth 2', /--sample-rate is missing/],
  ['dpss --length 1e6 --nw 4', /number of rows/],
])('%s is refused', (args, message) => {
  const { status, stderr } = prolate(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
