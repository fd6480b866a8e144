// The partial waves of a sphere of concentric layers, in a medium of wavenumber 1.
//
// In a layer of index s the wave of degree n has the radial function f = A·j_n(sx) + B·h_n(sx). The state that is
// carried outward is f and v = s·(A·j_{n+1} + B·h_{n+1}), each degree with an exponent of its own. Working with degree
// n + 1 in place of the derivative keeps small spheres from cancelling, and nothing is divided by a function that has
// zeros. For M waves f is E, and the state is continuous. For N waves f is H, and so is (x·f)′/s².

import {
  add,
  binaryExponent,
  type Complex,
  complex,
  divide,
  modulus,
  multiply,
  type Scaled,
  scale,
  subtract,
  timesPowerOfI,
  timesPowerOfTwo,
  unscaleComplex,
} from '@prolate/core';
import type { Material } from '../solver/request';
import { besselRun } from '../waves/radial';
import { isWeak, weakNumerators } from './weak-contrast';

/** Only the first, the core, may be a conductor. */
export interface SphereLayer {
  /** The outer radius. */
  readonly size: number;
  readonly index: Material;
}

/** Two numbers times 2^exponent: a function of the degrees n and n + 1, or the state f and v. */
interface Pair {
  readonly first: Complex;
  readonly second: Complex;
  readonly exponent: number;
}

/** A and B. */
export interface Amplitudes {
  readonly regular: Scaled<Complex>;
  readonly outgoing: Scaled<Complex>;
}

export interface PartialWave {
  /** The element of T: −a_n or −b_n. */
  readonly transition: Scaled<Complex>;
  /** −Re T − |T|², formed without cancellation. */
  readonly absorbed: number;
  /** What T would be if the terms of p and q did not cancel, which sets its rounding error. */
  readonly terms: number;
  /** A and B in every dielectric layer and then outside, up to a common factor; empty unless asked for. */
  readonly amplitudes: readonly Amplitudes[];
}

const [ZERO, ONE] = [/* @__PURE__ */ complex(0), /* @__PURE__ */ complex(1)];

/** A material whose permittivity is real takes no power. */
export function isLossless(index: Material): boolean {
  return index === 'perfect-conductor' || index.re * index.im === 0;
}

function pairAt(run: readonly Scaled<Complex>[], n: number): Pair {
  const exponent = Math.max(run[n].exponent, run[n + 1].exponent);
  const aligned = ({ mantissa, exponent: own }: Scaled<Complex>): Complex => unscaleComplex(mantissa, own - exponent);
  return { first: aligned(run[n]), second: aligned(run[n + 1]), exponent };
}

/** The runs of j and h at a radius in a layer. */
class Surface {
  readonly index: Complex;
  readonly z: Complex;
  readonly regular: Scaled<Complex>[];
  readonly outgoing: Scaled<Complex>[];

  constructor(index: Complex, size: number, degree: number, isCore = false) {
    this.index = index;
    this.z = scale(index, size);
    this.regular = besselRun('regular', degree + 1, this.z);
    this.outgoing = isCore ? [] : besselRun('outgoing', degree + 1, this.z);
  }

  /** Solves for A and B by the Wronskian j_n·h_{n+1} − j_{n+1}·h_n = −i/z². */
  amplitudesOf({ first: f, second: v, exponent }: Pair, n: number): Amplitudes {
    const [j, h] = [pairAt(this.regular, n), pairAt(this.outgoing, n)];
    const factor = timesPowerOfI(multiply(this.z, this.z), 1);
    const next = divide(v, this.index);
    return {
      regular: {
        mantissa: multiply(factor, subtract(multiply(f, h.second), multiply(next, h.first))),
        exponent: exponent + h.exponent,
      },
      outgoing: {
        mantissa: multiply(factor, subtract(multiply(next, j.first), multiply(f, j.second))),
        exponent: exponent + j.exponent,
      },
    };
  }

  stateOf({ regular, outgoing }: Amplitudes, n: number): Pair {
    const [j, h] = [pairAt(this.regular, n), pairAt(this.outgoing, n)];
    const top = Math.max(regular.exponent + j.exponent, outgoing.exponent + h.exponent);
    const a = unscaleComplex(regular.mantissa, regular.exponent + j.exponent - top);
    const b = unscaleComplex(outgoing.mantissa, outgoing.exponent + h.exponent - top);
    const f = add(multiply(a, j.first), multiply(b, h.first));
    const v = multiply(this.index, add(multiply(a, j.second), multiply(b, h.second)));
    const shift = binaryExponent(modulus(f) + modulus(v));
    return { first: unscaleComplex(f, -shift), second: unscaleComplex(v, -shift), exponent: top + shift };
  }
}

/** Carries the state of an N wave across a surface at x. */
function crossElectric(state: Pair, n: number, x: number, inner: Complex, outer: Complex): Pair {
  const square = multiply(inner, inner);
  const ratio = divide(multiply(outer, outer), square);
  const oneLess = divide(multiply(subtract(inner, outer), add(inner, outer)), square);
  const second = add(scale(multiply(state.first, oneLess), (n + 1) / x), multiply(ratio, state.second));
  return { first: state.first, second, exponent: state.exponent };
}

/** T = −p/(p + iq), with p = f·j_{n+1} − v·j_n and q the same in y. Both are real for a lossless sphere. p may be known better. */
function emerge(
  state: Pair,
  outside: Surface,
  n: number,
  isReal: boolean,
  known?: Scaled<Complex>,
): Omit<PartialWave, 'amplitudes'> {
  const { first, second } = state;
  const isLarger = modulus(first) >= modulus(second);
  const quotient = isLarger ? divide(second, first) : divide(first, second);
  const ratio = isReal ? complex(quotient.re) : quotient;
  const [f, v] = isLarger ? [ONE, ratio] : [ratio, ONE];
  const [j, h] = [pairAt(outside.regular, n), pairAt(outside.outgoing, n)];
  const p = known
    ? unscaleComplex(divide(known.mantissa, isLarger ? first : second), known.exponent - state.exponent - j.exponent)
    : subtract(scale(f, j.second.re), scale(v, j.first.re));
  const terms = known ? modulus(p) : modulus(f) * Math.abs(j.second.re) + modulus(v) * Math.abs(j.first.re);
  const q = subtract(scale(f, h.second.im), scale(v, h.first.im));
  const otherTerms = modulus(f) * Math.abs(h.second.im) + modulus(v) * Math.abs(h.first.im);
  const exponent = j.exponent - h.exponent;
  const denominator = add(unscaleComplex(p, exponent), timesPowerOfI(q, 1));
  const size = modulus(denominator);
  return {
    transition: { mantissa: scale(divide(p, denominator), -1), exponent },
    absorbed: timesPowerOfTwo((f.re * v.im - f.im * v.re) / (outside.z.re * size) ** 2, -2 * h.exponent),
    terms: timesPowerOfTwo((terms + (modulus(p) * otherTerms) / size) / size, exponent),
  };
}

/** The waves of the degrees 1 … degree, at index n − 1: first the N waves, and then the M waves. */
export function partialWaves(
  layers: readonly SphereLayer[],
  degree: number,
  keepsAmplitudes = false,
): [PartialWave[], PartialWave[]] {
  const [core] = layers;
  const coreSurface = core.index === 'perfect-conductor' ? undefined : new Surface(core.index, core.size, degree, true);
  const start = (n: number, isMagnetic: boolean): Pair => {
    if (coreSurface === undefined) {
      return { first: isMagnetic ? ZERO : ONE, second: isMagnetic ? ONE : complex((n + 1) / core.size), exponent: 0 };
    }
    const { first, second, exponent } = pairAt(coreSurface.regular, n);
    return { first, second: multiply(coreSurface.index, second), exponent };
  };
  // The N waves and then the M waves, one after the other.
  const states = Array.from({ length: 2 * degree }, (_, i) => start((i % degree) + 1, i >= degree));
  const inCore: Amplitudes = { regular: { mantissa: ONE, exponent: 0 }, outgoing: { mantissa: ZERO, exponent: 0 } };
  const kept = keepsAmplitudes ? states.map((): Amplitudes[] => (coreSurface ? [inCore] : [])) : undefined;

  const enter = (layer: number): Surface => {
    const { size, index: inner } = layers[layer - 1];
    const surface = new Surface(layer < layers.length ? (layers[layer].index as Complex) : ONE, size, degree);
    if (inner !== 'perfect-conductor') {
      for (let i = 0; i < degree; i++) states[i] = crossElectric(states[i], i + 1, size, inner, surface.index);
    }
    for (const [i, list] of kept?.entries() ?? []) list.push(surface.amplitudesOf(states[i], (i % degree) + 1));
    return surface;
  };
  for (let layer = 1; layer < layers.length; layer++) {
    const bottom = enter(layer);
    const top = new Surface(bottom.index, layers[layer].size, degree);
    for (let i = 0; i < 2 * degree; i++)
      states[i] = top.stateOf(bottom.amplitudesOf(states[i], (i % degree) + 1), (i % degree) + 1);
  }

  const outside = enter(layers.length);
  const isReal = layers.every(({ index }) => isLossless(index));
  const numerators =
    coreSurface && layers.length === 1 && isWeak(coreSurface.index, core.size)
      ? weakNumerators(coreSurface.regular, outside.regular, coreSurface.index, core.size, degree)
      : undefined;
  const none: Amplitudes[] = [];
  const waves = states.map((state, i): PartialWave => {
    const { transition, absorbed, terms } = emerge(state, outside, (i % degree) + 1, isReal, numerators?.[i]);
    return { transition, absorbed, terms, amplitudes: kept?.[i] ?? none };
  });
  return [waves.slice(0, degree), waves.slice(degree)];
}
