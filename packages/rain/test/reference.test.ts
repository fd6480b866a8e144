import { expect, test } from 'vitest';
import { shortfalls } from '../../../tools/testing/reference.mjs';
import * as api from '../src';
import suites from './suites.mjs';

test.each(suites)('$name: every case meets its goal', (suite) => {
  expect(shortfalls(suite, api)).toEqual([]);
});
