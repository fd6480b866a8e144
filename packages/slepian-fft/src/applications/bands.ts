// Projection on one band or several. A band around f₀ is spanned by Slepian sequences times exp(2πif₀n). Those of
// different bands are not orthogonal, so the projection on their sum is a least-squares problem, which conjugate
// gradients solve with the fast projection of each band (Karnik and others 2017, section 1.4).

import {
  ConvergenceError,
  checkInteger,
  checkNumber,
  checkNumbers,
  checkOptions,
  doubleDouble,
  InputError,
  lazy,
} from '@prolate/core';
import { checkBand, checkLength, checkSampleRate, checkStored, checkTolerance, SLEPIAN_LIMITS } from '../arguments';
import { projection } from '../operators/functions';
import { ProlateMatrix } from '../operators/prolate-matrix';
import { addMultiple, checkSignal, energy, joinParts, type Parts, type Signal, type SignalMap } from '../signal';
import { wave } from '../waves';

export interface BandProjectionOptions {
  readonly length: number;
  /** Up to 64 pairs [low, high] in hertz, within ± half the sample rate. A real signal has their mirror images too. */
  readonly bands: readonly (readonly [low: number, high: number])[];
  /** Default 1. */
  readonly sampleRate?: number;
  /** The sequences of each band beyond its 2NW. A few more take in the leakage of tones near its edges. Default 0. */
  readonly margin?: number;
  /** Against ‖x‖, from 1e-12. Default 1e-8. */
  readonly tolerance?: number;
}

export interface BandProjection {
  readonly project: SignalMap;
}

type Edges = readonly [low: number, high: number];
type Projector = (x: Parts) => Parts;

const MAX_BANDS = 64;
const MAX_ITERATIONS = 300;

/** Bands that touch or overlap become one, across the Nyquist frequency too. */
function merged(bands: readonly Edges[]): Edges[] {
  const result: Edges[] = [];
  for (const [low, high] of [...bands].sort((a, b) => a[0] - b[0])) {
    const last = result[result.length - 1];
    if (last && low <= last[1]) result[result.length - 1] = [last[0], Math.max(high, last[1])];
    else result.push([low, high]);
  }
  const [first, last] = [result[0], result[result.length - 1]];
  const wraps = result.length > 1 && first[0] === -0.5 && last[1] === 0.5;
  return wraps ? [...result.slice(1, -1), [last[0], first[1] + 1]] : result;
}

function bandProjector(length: number, [low, high]: Edges, margin: number, tolerance: number): Projector {
  const count = Math.max(1, Math.round(length * (high - low))) + margin;
  if (count >= length) return (x) => x.map((part) => part.slice());
  const nw = checkBand(length, { nw: (length * (high - low)) / 2 });
  const { apply } = projection(new ProlateMatrix(length, nw), count, tolerance);
  const { cos, sin } = wave(doubleDouble(low / 2, high / 2), 0, length);
  const turned = ([re, im]: Parts, sign: number): Parts => [
    re.map((value, n) => value * cos[n] - sign * im[n] * sin[n]),
    im.map((value, n) => value * cos[n] + sign * re[n] * sin[n]),
  ];
  return (x) => turned(turned(x, -1).map(apply), 1);
}

/** Conjugate gradients on the normal equations, kept in terms of the residual. */
function projectOnSum(projectors: readonly Projector[], x: Parts, tolerance: number): Parts {
  if (projectors.length === 1) return projectors[0](x);
  const residual = x.map((part) => part.slice());
  let direction: Parts = x.map((part) => new Float64Array(part.length));
  const small = (tolerance / 30) ** 2 * energy(x);
  for (let iteration = 0, before = Infinity, step = 0; iteration < MAX_ITERATIONS; iteration++) {
    const shares = projectors.map((project) => project(residual));
    const gradient = shares.reduce((sum, share) => sum + energy(share), 0);
    if (gradient === 0 || (gradient <= small && step <= small))
      return x.map((part, i) => addMultiple(part.slice(), -1, residual[i]));
    direction = direction.map((part) => part.map((value) => (value * gradient) / before));
    // Projecting a second time keeps the small errors of the fast projections out of the direction.
    for (const [band, share] of shares.entries()) {
      for (const [i, part] of projectors[band](share).entries()) addMultiple(direction[i], 1, part);
    }
    const length = gradient / energy(direction);
    for (const [i, part] of direction.entries()) addMultiple(residual[i], -length, part);
    [before, step] = [gradient, length * gradient];
  }
  throw new ConvergenceError('the bands are too close for their margin; merge them, or lower margin');
}

/** The orthogonal projection on the Slepian subspaces of some bands: a band-pass filter with no transient. */
export function bandProjection(options: BandProjectionOptions): BandProjection {
  const { bands } = checkOptions('options', options, ['length', 'bands', 'sampleRate', 'margin', 'tolerance']);
  const length = checkLength(options.length, SLEPIAN_LIMITS.maxOperatorLength);
  const rate = checkSampleRate(options.sampleRate);
  const margin = checkInteger('margin', options.margin ?? 0, 0);
  const tolerance = checkNumber('tolerance', checkTolerance(options.tolerance ?? 1e-8), 1e-12);
  if (!Array.isArray(bands)) throw new InputError('bands must be a list of pairs [low, high]');
  checkLength(bands.length, MAX_BANDS, 'the number of bands');
  checkStored('samples for all bands', 64 * bands.length * length);
  const edges = bands.map((band, i): Edges => {
    const [low, high, extra] = checkNumbers(`bands[${i}]`, band);
    if (-rate / 2 <= low && low < high && high <= rate / 2 && extra === undefined) return [low / rate, high / rate];
    throw new InputError(`bands[${i}] must be [low, high] in increasing order, within ±${rate / 2}`);
  });
  const [ofReal, ofComplex] = [[...edges, ...edges.map(([low, high]): Edges => [-high, -low])], edges].map((all) =>
    lazy(() => merged(all).map((band) => bandProjector(length, band, margin, tolerance / 100))),
  );
  const project = (signal: Signal): Signal => {
    const x = checkSignal('x', signal, length);
    if (x.length === 2) return joinParts(projectOnSum(ofComplex(), x, tolerance));
    return projectOnSum(ofReal(), [x[0], new Float64Array(length)], tolerance)[0];
  };
  return { project: project as SignalMap };
}
