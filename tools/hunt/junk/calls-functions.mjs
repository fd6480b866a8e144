// The same for prolate, spheroidal and Slepian functions.
import { call, complexArray, each, Z } from './samples.mjs';

const curve = { at: [0.3], derivativeAt: [[0.3, 0.4]] };
const f = (x) => Math.cos(x);
const grid = { degree: 8, c: 3 };
const resolution = { c: 3, degree: 10, tolerance: 1e-2 };
const pswf = {
  pswf: [
    call([{ c: 3, n: 2, normalization: 'peak' }], {
      at: [[0.3, 2]],
      derivativeAt: [0.3, 2],
      scaledAt: [2, 1],
      zeros: [],
      integral: [0, 0.3],
      legendreCoefficients: [],
    }),
    call([{ c: 3, n: 2 }], { bandlimitDerivativeAt: [0.3] }),
  ],
  prolateBasis: [
    call([{ c: 3, count: 4 }], { pswf: [1], tabulate: [[0.3], 1], series: [[1, 2]], expand: [f], matrix: ['x'] }),
    call([{ c: 3, tolerance: 1e-6 }]),
  ],
  prolateOrder: [call([{ c: 3, tolerance: 1e-6, rule: 'exact' }])],
  prolateBandlimit: [call([{ n: 3, tolerance: 1e-6, of: 'leakage' }])],
  prolateQuadrature: [call([{ c: 3, tolerance: 1e-6, kind: 'gauss' }]), call([{ c: 3, count: 5 }])],
  prolateInterpolation: [
    call([{ c: 3, tolerance: 1e-6, kind: 'level' }], { fit: [f] }),
    call([{ c: 1, count: 3 }], { fit: [[1, 2, 3]] }),
  ],
  exponentialQuadrature: [call([{ c: 3, weight: f, tolerance: 1e-6 }]), call([{ c: 3, count: 4, moments: 30 }])],
  exponentialBasis: [call([{ c: 3, tolerance: 1e-4 }], { tabulateProlates: [[0.3]], tabulateCardinals: [[0.3]] })],
  besselExponentials: [call([{ n: 1, xMax: 5, tolerance: 1e-6 }], { at: [0.3] })],
  caratheodory: [call([[1, Z]])],
  extrapolate: [call([{ c: 3, f, noise: 1e-10 }], { at: [1.1], errorAt: [1.1] })],
  hermiteExpansion: [call([{ c: 100, n: 1, order: 3 }], { at: [0.3] })],
  gegenbauerPswf: [call([{ c: 3, n: 2, alpha: 1, kind: 'oblate' }], curve)],
  jacobiPswf: [call([{ c: 3, n: 2, alpha: 1, beta: 0.3, kind: 'prolate' }], curve)],
  hankelPswf: [call([{ c: 3, n: 2, alpha: 1 }], curve)],
  mathieu: [call([{ kind: 'ce', n: 2, q: 3 }], { ...curve, fourierCoefficients: [] })],
  mathieuRadial: [call([{ kind: 'Mc', n: 2, q: 3 }], { at: [0.3] })],
  ...each('birkhoffPreconditioner galerkinMatrices', call([grid])),
  differentiationMatrix: [call([{ ...grid, order: 2, kind: 'modal' }])],
  spectralBasis: [call([{ ...grid, kind: 'nodal' }], { tabulate: [[0.3], 1] })],
  solveTwoPoint: [
    call(
      [
        {
          ...resolution,
          p: 1,
          q: f,
          f: 1,
          interval: [0, 1],
          left: 1,
          right: { u: 1, derivative: 1, value: 2 },
          basis: 'modal',
        },
      ],
      curve,
    ),
  ],
  solveSturmLiouville: [call([{ ...resolution, count: 2, a: 1, b: f, weight: 1, interval: [0, 1] }])],
  solveAdvection: [
    call(
      [
        {
          ...resolution,
          speed: 1,
          initial: f,
          inflow: f,
          duration: 1,
          interval: [0, 1],
          method: 'penalty',
          penalty: 1,
        },
      ],
      { atTime: [0.3] },
    ),
  ],
  solveElements: [
    call(
      [{ ...resolution, breakpoints: [0, 0.4, 1], a: 1, b: Z, f, left: 1, right: { u: 1, derivative: 1, value: Z } }],
      { at: [0.3], derivativeAt: [0.3] },
    ),
  ],
};

const family = { kind: 'prolate', m: 1, c: 3, normalization: 'flammer' };
const functions = {
  angular: [0.3],
  angularScaled: [[0.3]],
  radial: [1.5],
  radialScaled: [{ xiMinusOne: [0.3] }],
  radialFirstKind: [[1.5]],
  radialFirstKindScaled: [1.5],
};
const coefficients = Object.fromEntries(
  ['legendre', 'flammer'].flatMap((name) => ['', 'Scaled'].map((form) => [`${name}Coefficients${form}`, [3]])),
);
const place = { xi: 1.5, eta: 0.3, phi: 1 };
const spheroidal = {
  spheroidalMode: [
    call([{ ...family, n: 2 }], { ...functions, ...coefficients }),
    call([{ kind: 'oblate', m: 1, n: 2, c: Z }], functions),
  ],
  spheroidalModes: [call([{ ...family, nMax: 3 }], { ...functions, mode: [2], legendreMatrix: [1, 4] })],
  angularSecondKind: [call([{ ...family, n: 2 }], { at: [0.3] })],
  generalizedAngularMode: ['five-term', 'dvr'].map((method) =>
    call([{ m: 1, n: 2, cSquared: 3, r1: 1, method, size: 20 }], { angular: [0.3] }),
  ),
  spheroidalHarmonic: [
    call([{ m: 1, n: 2, cSquared: 3, method: 'fitting-point', tolerance: 1e-5 }], { angular: [0.3] }),
  ],
  spheroidalCoordinates: [
    call([{ kind: 'prolate', interfocalDistance: 2 }], { fromCartesian: [[1, 2, 3]], toCartesian: [place] }),
  ],
  vectorSpheroidalWaves: [call([{ kind: 'oblate', m: 1, nMax: 3, c: Z }], { regular: [place], outgoing: [place] })],
};

const x = Array.from({ length: 32 }, (_, i) => Math.sin(i) + 0.01 * Math.sin(i * i));
const band = { length: 32, nw: 4 };
const spectrum = { nw: 3, sampleRate: 10, count: 4, nfft: 40, detrend: 'linear', sides: 'one' };
const slepian = {
  dpss: [
    call([{ ...band, count: 2, first: 1, periodic: true, sign: 'slepian' }]),
    call([{ length: 32, bandwidth: 2, sampleRate: 10, normalization: 'subsample' }]),
  ],
  fastSlepian: [
    call([{ ...band, count: 8, tolerance: 1e-6 }], {
      prolate: [x],
      project: [complexArray(32)],
      pseudoinverse: [x],
      tikhonov: [x, 0.1],
      coefficients: [x],
      synthesize: [x.slice(0, 8)],
      compress: [x],
    }),
  ],
  transitionBand: [call([{ ...band, tolerance: 1e-6 }])],
  prolateFactorization: [call([{ ...band, tolerance: 1e-6 }], { vector: [1], apply: [x] })],
  bandProjection: [
    call([{ length: 32, bands: [[1, 2]], sampleRate: 10, margin: 1, tolerance: 1e-6 }], { project: [x] }),
  ],
  extrapolateSignal: [call([x, { nw: 8, noise: 0.01 }], { at: [33], errorAt: [33] })],
  linearPredictor: [call([{ ...band, ahead: 2, noise: 0.01 }])],
  fillGaps: [call([x, { nw: 8, missing: x.map((_, i) => i === 9) }])],
  fourierExtension: [
    call([{ f: (t) => t, harmonics: 8, halfPeriod: 2, cutoff: 1e-10 }], { at: [0.3] }),
    call([{ f: (t) => t, harmonics: 8, alpha: 1e-10 }]),
  ],
  multitaperPsd: [
    call([x, { ...spectrum, weights: 'adaptive', interval: 'jackknife', confidence: 0.9 }]),
    call([complexArray(32), { minConcentration: 0.9, periodic: true }]),
  ],
  fastMultitaperPsd: [call([x, { ...spectrum, tolerance: 1e-6 }])],
  harmonicTest: [call([x, spectrum])],
  crossSpectra: [
    call([[x, x.toReversed()], spectrum], {
      psd: [1],
      csd: [0, 1],
      coherence: [0, 1],
      phase: [0, 1],
      transfer: [0, 1],
    }),
  ],
  multitaper: [
    call([band], {
      psd: [x, { interval: 'chi-square' }],
      eigenspectra: [x],
      harmonicTest: [x],
      crossSpectra: [[x, x]],
    }),
  ],
  removeLines: [call([x, { nw: 3, significance: 0.01 }]), call([x, { nw: 3, frequencies: [0.16] }])],
  spectrogram: [call([x, { nw: 2, frameLength: 16, step: 4, band: [0.1, 0.4], onProgress: () => {} }])],
};

export default { 'pswf-1d': pswf, 'spheroidal-3d': spheroidal, 'slepian-fft': slepian };
