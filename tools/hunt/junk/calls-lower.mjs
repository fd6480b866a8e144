// A valid call of each export of the lower packages: its arguments, and those of the methods of its result.
import * as geometry from '@prolate/geometry';
import * as linalg from '@prolate/linalg';
import { call, complexArray, each, made, SHAPES, Z } from './samples.mjs';

const doubles = (...values) => Float64Array.from(values);
const matrix = () => linalg.complexMatrix(2, 2, doubles(2, 1, 1, 0, 0, 1, 3, 0));
const real = () => linalg.realMatrix(2, 2, doubles(2, 1, 1, 3));
const tridiagonal = { diagonal: doubles(1, 2, 4), offDiagonal: doubles(1, 1) };
const pair = complexArray(2);

const fft = {
  ...each('fft inverseFft', call([pair])),
  realFft: [call([[1, 2, 3]])],
  inverseRealFft: [call([3, pair])],
  fastFftLength: [call([7])],
  fftEngine: [call([])],
  fftPlan: [call([2], { forward: [pair, complexArray(2)], inverse: [pair] })],
  realFftPlan: [call([3], { forward: [[1, 2, 3], complexArray(2)], inverse: [pair, doubles(0, 0, 0)] })],
  toeplitz: [call([{ column: [2, 1], row: [2, 3] }], { apply: [[1, 2]] })],
};

const linalgCalls = {
  ...each('adjoint transpose eigenvalues singularValues', call([matrix()])),
  ...each('matrixProduct leastSquares', call([matrix(), matrix()])),
  complexMatrix: [call([1, 1, doubles(1, 2)]), call([2, 2])],
  realMatrix: [call([2, 2, (i, j) => i + j]), call([1, 2, doubles(1, 2)])],
  denseEngine: [call([])],
  factorLu: [call([matrix()], { solve: [matrix()] }), call([real()], { solve: [doubles(1, 2)] })],
  factorQr: [call([matrix()], { applyQ: [pair], applyQAdjoint: [pair] })],
  factorSvd: [call([matrix()], { applyU: [pair], applyUAdjoint: [pair], applyV: [pair], applyVAdjoint: [pair] })],
  gmres: [
    call([
      {
        apply: (vectors) => vectors.map(({ data }) => ({ type: 'complex', data: data.map((x) => 2 * x) })),
        rightSides: [pair],
        tolerance: 1e-8,
        restart: 5,
        maxSteps: 20,
      },
    ]),
  ],
  matrixTimesVector: [call([real(), doubles(1, 2)])],
  sideBySide: [call([[matrix(), matrix()]])],
  symmetricEigen: [call([real(), { mass: real() }])],
  bandedEigenpair: [call([{ diagonals: [doubles(1, 2, 4), doubles(1, 1)] }, { index: 1 }])],
  tridiagonalEigenpair: [
    call([tridiagonal, { index: 1 }]),
    call([{ diagonal: pair, offDiagonal: complexArray(1) }, { near: Z }]),
  ],
  tridiagonalEigenpairs: [call([tridiagonal, { first: 1, count: 2, guess: (i) => i, size: () => 3 }])],
  tridiagonalEigenpairDerivative: [
    call([tridiagonal, made(() => linalg.tridiagonalEigenpair(tridiagonal, { index: 1 })), tridiagonal]),
  ],
};

const interval = { from: 0, to: 1, tolerance: 1e-5 };
const initial = { ...interval, start: [1], floor: 1e-3, judgedAt: [1], maxSteps: 5000 };
const [decay, swing, at] = [(_, [y]) => [-y], (_, [y, v]) => [v, -y], { at: [1] }];
const airy = {
  p: [1, 0, 0],
  q: [0, 0],
  r: [
    { re: 0, im: 0 },
    { re: -1, im: 0 },
    { re: 0, im: 0 },
  ],
};
const ode = {
  ...each('solveInitialValue solveByAdams', call([{ ...initial, derivative: decay }], at)),
  ...each(
    'solveByRosenbrock solveBySemiImplicitExtrapolation',
    call([{ ...initial, derivative: decay, jacobian: () => [[-1]] }], at),
  ),
  solveByStoermer: [call([{ ...initial, acceleration: decay, startDerivative: [0] }], at)],
  solveByShooting: [
    call(
      [
        {
          ...interval,
          derivative: swing,
          start: ([v]) => [0, v],
          residual: ([y]) => [y - 1],
          guess: [1],
          maxSteps: 5000,
        },
      ],
      at,
    ),
  ],
  solveByFittingPoint: [
    call(
      [
        {
          ...interval,
          derivative: swing,
          start: ([v]) => [0, v],
          end: ([, v]) => [1, v],
          guess: [1, 1],
          fittingPoint: 0.4,
          maxSteps: 5000,
        },
      ],
      at,
    ),
  ],
  solveByRelaxation: [
    call(
      [
        {
          ...interval,
          derivative: swing,
          startResidual: ([y]) => [y],
          endResidual: ([y]) => [y - 1],
          guess: (t) => [t, 1],
          intervals: 10,
          density: () => 1,
        },
      ],
      at,
    ),
  ],
  taylorMarch: [call([{ equation: airy, from: 0, to: 2, start: { value: 1, derivative: 0 } }], at)],
  recessiveLogDerivative: [call([airy, 1, { re: 1, im: 0 }])],
};

const run = { m: 1, nMax: 3, x: 1.5 };
const special = {
  ...each(
    'besselJ besselY besselI besselK hankel1 hankel2 sphericalBesselJ sphericalBesselY sphericalHankel1 sphericalHankel2',
    call([2, 1.5]),
    call([2, Z]),
  ),
  ...each('riccatiLogDerivatives sphericalBesselJRunScaled sphericalHankel1RunScaled', call([2, 1.5]), call([2, Z])),
  ...each(
    'besselJYRun besselIKRunExponentiallyScaled parabolicCylinderD parabolicCylinderU parabolicCylinderV carlsonRC',
    call([2, 1.5]),
  ),
  ...each('besselRun besselRunScaled', call([{ kind: 'Y', nu: 1.5, count: 2, z: Z, exponentiallyScaled: true }])),
  ...each('sphericalBesselRun sphericalBesselRunScaled', call([{ kind: 'y', nMax: 2, z: Z, riccati: true }])),
  ...each('carlsonRF carlsonRD carlsonRG', call([1, 2, 3])),
  carlsonRJ: [call([1, 2, 3, 4])],
  ...each('ellipticK ellipticE gamma logGamma', call([0.3])),
  ...each('ellipticPi incompleteEllipticE incompleteEllipticF', call([0.2, 0.3])),
  incompleteEllipticPi: [call([0.2, 1, 0.3])],
  ...each('ferrersFunctions ferrersFunctionsScaled', call([{ ...run, x: 0.3 }])),
  ...each('ferrersP ferrersQ', call([3, 1, 0.3])),
  ...each(
    'prolateHarmonics prolateHarmonicsScaled toroidalHarmonics toroidalHarmonicsScaled oblateHarmonics oblateHarmonicsScaled',
    call([run]),
  ),
  ...each('prolateHarmonic toroidalHarmonic', call([3, 1, 1.5]), call([3, 1, { xMinusOne: 0.3 }])),
  oblateHarmonic: [call([3, 1, 1.5])],
  ...each('parabolicCylinderRun parabolicCylinderRunScaled', call([{ a: 1, count: 2, x: 1.5 }])),
  ...each('gaussLegendre gaussHermite gaussLaguerre', call([3])),
  gaussJacobi: [call([3, 1, 2])],
  jacobiRecurrence: [call([1, 2, 3])],
  adaptiveGaussLegendre: [call([{ f: (x) => 1 / (1 + x * x), from: 0, to: 1, wavenumber: 2, endWidth: 0.01 }])],
  legendreBasis: [
    call([{ m: 1, nMax: 2 }], {
      at: [{ cos: 0.6, sin: 0.8 }],
      polynomialsAt: [0.3],
      fill: [0.3, doubles(0, 0), doubles(0, 0)],
    }),
  ],
  legendreCoupling: [call([3, 1])],
  sphericalHarmonic: [call([3, 1, 1, 2])],
  ...each('gaunt wigner3j', call([2, 2, 2, 1, -1, 0])),
  wigner3jRun: [call([2, 2, 1, -1])],
  wignerSmallD: [call([2, 1, -1, 0.3])],
  wignerBasis: [call([{ m1: 1, m2: 0, jMax: 2 }], { at: [0.3], fill: [0.3, doubles(0, 0)] })],
};

const [direction, orientation] = [
  { theta: 1, phi: 2 },
  { alpha: 1, beta: 2, gamma: 3 },
];
const frame = geometry.frameOf(orientation);
const geometryCalls = {
  ...each(
    'angleBetween cross dot',
    call([
      [1, 2, 3],
      [3, 1, 2],
    ]),
  ),
  bodyOf: SHAPES.map((shape) => call([shape], { patches: [], irreduciblePatches: [] })),
  shapeVolume: SHAPES.map((shape) => call([shape])),
  scaleShape: [call([SHAPES[1], 2])],
  checkShape: [call([made(() => 'shape'), SHAPES[1], ['spheroid']])],
  checkDirection: [call([made(() => 'incident'), direction])],
  checkOrientation: [call([made(() => 'orientation'), orientation])],
  checkPolarAngle: [call([made(() => 'theta'), 1])],
  directionOf: [call([[1, 2, 3]])],
  unitVector: [call([direction])],
  frameOf: [call([orientation])],
  orientationOf: [call([frame])],
  intoFrame: [call([frame, [1, 2, 3]])],
  surfaceQuadrature: [call([geometry.bodyOf(SHAPES[1]).patches(), { nodesPerRadian: 2, extraNodes: 1 }])],
};

export default { fft, linalg: linalgCalls, ode, 'special-functions': special, geometry: geometryCalls };
