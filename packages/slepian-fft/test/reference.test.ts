import { expect, test } from 'vitest';
import { shortfalls } from '../../../tools/testing/reference.mjs';
import * as api from '../src';
import suites from './suites.mjs';

test.each(suites)('$name meet their goal, and report their error honestly', (suite) => {
  expect(shortfalls(suite, api)).toEqual([]);
});
