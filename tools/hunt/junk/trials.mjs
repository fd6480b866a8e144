// A trial is a valid call with junk in one place: an argument, a part of one, or what a callback returns.
import { ProlateError } from '@prolate/core';
import functions from './calls-functions.mjs';
import lower from './calls-lower.mjs';
import physics from './calls-physics.mjs';
import { Made } from './samples.mjs';

export const CALLS = { ...lower, ...functions, ...physics };

/** These must be refused. The others may be valid, and must then give no NaN. */
const NEVER_VALID = {
  NaN: Number.NaN,
  Infinity: Infinity,
  '-Infinity': -Infinity,
  text: 'junk',
  symbol: Symbol('junk'),
  bigint: 2n,
};
const JUNK = {
  ...NEVER_VALID,
  undefined,
  null: null,
  true: true,
  '{}': {},
  '[]': [],
  '[[]]': [[]],
  0: 0,
  '-1': -1,
  0.5: 0.5,
  '1e9': 1e9,
  '1e300': 1e300,
  '1e-300': 1e-300,
};
const RETURNED = 'returned';

const isTyped = ArrayBuffer.isView;

/** Each place in a value. Of a long list, only the first and the last entries. */
function placesIn(value, path, depth = Infinity) {
  const own = { path, isLenient: depth < Infinity };
  if (value instanceof Made)
    return typeof value.get() === 'string'
      ? []
      : placesIn(value.get(), path, 1).map((place, i) => ({ ...place, isLenient: i > 0 }));
  if (typeof value === 'function') return depth < Infinity ? [own] : [own, { path: [...path, RETURNED] }];
  if (typeof value !== 'object' || value === null || depth === 0 || value instanceof Uint8Array) return [own];
  const keys =
    (Array.isArray(value) || isTyped(value)) && value.length > 3 ? [0, value.length - 1] : Object.keys(value);
  return [
    own,
    ...keys.flatMap((key) =>
      placesIn(value[key], [...path, key], depth - 1).map((place) => ({ isNumeric: isTyped(value), ...place })),
    ),
  ];
}

function withJunk(given, path, junk) {
  const value = given instanceof Made ? given.get() : given;
  if (path?.length === 0) return junk;
  if (path?.[0] === RETURNED) return () => junk;
  if (typeof value !== 'object' || value === null || (given instanceof Made && !path)) return value;
  if (isTyped(value)) return path ? value.with(path[0], junk) : value.slice();
  const entries = Object.entries(value).map(([key, part]) => [
    key,
    key === String(path?.[0]) ? withJunk(part, path.slice(1), junk) : given instanceof Made ? part : withJunk(part),
  ]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

export function trialsOf(pack, name) {
  return CALLS[pack][name].flatMap(({ args, methods }, variant) => [
    { pack, name, variant },
    ...[[undefined, args], ...Object.entries(methods)].flatMap(([method, own]) =>
      own
        .flatMap((arg, i) => placesIn(arg, [i]))
        .flatMap((place) =>
          Object.keys(JUNK)
            .filter((junk) => !place.isNumeric || typeof JUNK[junk] === 'number')
            .map((junk) => ({ pack, name, variant, method, ...place, junk })),
        ),
    ),
  ]);
}

export function describeTrial({ name, variant, method, path = [], junk = 'no junk' }) {
  return `${name} #${variant}${method ? ` .${method}` : ''} ${path.join('.')} = ${junk}`;
}

function hasNaN(value, depth = 0) {
  if (typeof value !== 'object' || value === null || depth > 6) return Number.isNaN(value);
  return isTyped(value) ? value.some(Number.isNaN) : Object.values(value).some((part) => hasNaN(part, depth + 1));
}

/** Where junk is no junk. */
const HARMLESS = [
  // A listener may return anything, and a name is any text.
  /onProgress\.returned = /,
  /(\.name|\.description|^measurementFormat.* 1) = text/,
  // These only hold or move numbers, or overwrite them.
  /^(complexMatrix|adjoint|transpose|sideBySide) .*(data|2)\.\d+ = /,
  /^realMatrix .*returned = (NaN|-?Infinity)/,
  /\.(forward|inverse|fill) [12]\.(data\.)?\d+ = /,
  /^writeCsv .* 0\.0\.\d = (text|NaN|-?Infinity)/,
  // The radius may be unknown.
  /^tMatrixFromDense .*radius = Infinity/,
];

/** Gives `{ isRefused }` or `{ fault }`. */
export async function performCall(trial) {
  const { pack, name, variant, method, path, junk } = trial;
  const { args, methods } = CALLS[pack][name][variant];
  const library = await import(`@prolate/${pack}`);
  try {
    const result = await library[name](...withJunk(args, method ? undefined : path, JUNK[junk]));
    const results = method ? [result[method](...withJunk(methods[method], path, JUNK[junk]))] : [result];
    if (HARMLESS.some((pattern) => pattern.test(describeTrial(trial)))) return { isRefused: false };
    if (junk in NEVER_VALID && !trial.isLenient) return { fault: 'it was accepted' };
    for (const [key, own] of method || result === undefined ? [] : Object.entries(methods))
      results.push(result[key](...withJunk(own)));
    return hasNaN(results) ? { fault: 'it gave NaN' } : { isRefused: false };
  } catch (error) {
    return error instanceof ProlateError && path
      ? { isRefused: true }
      : {
          fault: error.stack
            .split('\n', 2)
            .join('')
            .replace(/file:.*packages/, ''),
        };
  }
}
