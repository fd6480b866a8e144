import { expect, test } from 'vitest';
import { shortfalls } from '../../../tools/testing/reference.mjs';
import * as api from '../dist/index.js';
import suites, { isSlow } from './suites.mjs';

const slow = suites.map((suite) => ({ ...suite, cases: suite.cases.filter(isSlow) }));

test.each(slow.filter(({ cases }) => cases.length > 0))(
  '$name: every large case meets its goal, and reports its error honestly',
  (suite) => {
    expect(shortfalls(suite, api)).toEqual([]);
  },
);
