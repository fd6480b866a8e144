import { InputError, LimitError } from '@prolate/core';
import { expect, test } from 'vitest';
import * as api from '../src';
import { complex, noise } from './signals.mjs';

const x = noise(32);
const spoilt = x.map((value, n) => (n === 17 ? Number.NaN : value));
const plan = api.fastSlepian({ length: 32, nw: 4 });

test.each([
  [() => api.dpss({ length: 8, nw: 4 }), /nw must be below half the length, 4/],
  [() => api.dpss({ length: 8, nw: 2, count: 9 }), /no more tapers than samples/],
  [() => api.dpss({ length: 8, nw: 2, first: 6, count: 3 }), /count must be at most 2/],
  [() => api.dpss({ length: 8 }), /nw is missing/],
  [() => api.dpss({ length: 8, nw: 1, bandwidth: 0.1 }), /not both/],
  [() => api.dpss({ length: 8, bandwidth: 100, sampleRate: 100 }), /below the sample rate/],
  [() => api.dpss({ length: 8, nw: 2, first: 1, normalization: 'subsample' }), /first must be 0/],
  [() => api.dpss({ length: 8, NW: 2 }), /did you mean "nw"/],
  [() => plan.project(spoilt), /x\[17\]/],
  [() => plan.project(complex(x, spoilt)), /x\[17\]/],
  [() => plan.project([1, 2]), /must have 32 samples/],
  [() => plan.tikhonov(x, 0), /alpha/],
  [() => plan.synthesize(x), /coefficients must have 8/],
  [() => api.multitaperPsd([...spoilt]), /x\[17\]/],
  [() => api.multitaperPsd([]), /some samples/],
  [() => api.multitaperPsd('signal'), /array of numbers or a ComplexArray/],
  [() => api.multitaperPsd(x, { nfft: 16 }), /at least the length/],
  [() => api.multitaperPsd(x, { count: 33 }), /no more tapers/],
  [() => api.multitaperPsd(x, { count: 2, interval: 'jackknife' }), /3 tapers/],
  [() => api.multitaperPsd(x, { confidence: 0.9 }), /needs an interval/],
  [() => api.multitaperPsd(x, { nw: 0.3, minConcentration: 0.9 }), /no taper is more concentrated/],
  [() => api.multitaperPsd(complex(x, x), { sides: 'one' }), /"two"/],
  [() => api.harmonicTest(x, { count: 1 }), /2 tapers/],
  [() => api.crossSpectra([x, spoilt]), /channels\[1\]\[17\]/],
  [() => api.crossSpectra([x, x]).csd(0, 2), /channel must be/],
  [() => api.spectrogram(x, { frameLength: 33 }), /frameLength/],
  [() => api.spectrogram(x, { frameLength: 16, band: [3, 4] }), /band must be/],
  [() => api.removeLines(x, { frequencies: [0.6] }), /frequencies\[0\]/],
  [() => api.fillGaps(spoilt, { nw: 3, missing: new Uint8Array(32) }), /x\[17\]/],
  [() => api.fillGaps(x, { nw: 3, missing: [17] }), /an entry for each/],
  [() => api.bandProjection({ length: 32, bands: [[0.3, 0.2]] }), /bands\[0\]/],
  [() => api.fourierExtension({ f: Math.log, harmonics: 5 }), /finite/],
])('bad input is named: %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test.each([
  () => api.dpss({ length: 1e9, nw: 4 }),
  () => api.dpss({ length: 1e6, nw: 1e4 }),
  () => api.dpss({ length: 10, nw: 1e-20 }),
  () => api.fastSlepian({ length: 2 ** 23, nw: 4 }),
  () => api.fastSlepian({ length: 2 ** 17, nw: 2 ** 15, count: 2 ** 15 }).project(new Float64Array(2 ** 17)),
  () => api.multitaperPsd([1e200, ...x]),
  () => api.multitaperPsd(x, { nfft: 1e10 }),
  () => api.fourierExtension({ f: Math.exp, harmonics: 1e5 }),
])('input past a limit is refused: %s', (call) => {
  expect(call).toThrow(LimitError);
});
