import { shapeVolume } from '@prolate/geometry';
import { expect, test } from 'vitest';
import { fixture, shortfalls } from '../../../tools/testing/reference.mjs';
import * as api from '../src';
import suites, { isSlow } from './suites.mjs';

const quick = suites.map((suite) => ({ ...suite, cases: suite.cases.filter((row) => !isSlow(row)) }));

test.each(quick.filter(({ cases }) => cases.length > 0))(
  '$name: every case meets its goal, and reports its error honestly',
  (suite) => {
    expect(shortfalls(suite, api)).toEqual([]);
  },
);

test.each(fixture(import.meta.url, 'paper-tables').filter(({ kind }) => kind === 'superellipsoidVolume'))(
  'the superellipsoid with e = $e and n = $n has the volume of Wriedt’s table',
  ({ e, n, volumeOverAbc }) => {
    expect(shapeVolume({ type: 'superellipsoid', semiAxes: [1, 2, 3], e, n }) / 6).toBeCloseTo(volumeOverAbc, 12);
  },
);
