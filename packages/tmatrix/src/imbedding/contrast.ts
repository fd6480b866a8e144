// The contrast χ = s² − 1 on a sphere of radius r, as Fourier series in φ at quadrature nodes in θ.
//
// The limits of the parts that lie in each layer are found by bisection, in φ and then in θ, so that the rules
// integrate only smooth pieces. Only the irreducible part of the sphere is searched.

import { type Complex, complex, divide, multiply, type Point, subtract } from '@prolate/core';
import type { Body, Symmetry } from '@prolate/geometry';
import { gaussLegendre } from '@prolate/special-functions';

export interface Layer {
  readonly body: Body;
  readonly index: Complex | ((point: Point) => Complex);
}

/** Nested layers, the core first. */
export interface Medium {
  readonly layers: readonly Layer[];
  readonly symmetry: Symmetry;
}

/** One node in θ. Harmonic q of ∫χ·exp(iqφ)dφ, times the node's weight, is the complex entry q + reach. */
export interface Ring {
  readonly theta: number;
  /** Of χ, and of χ/s². */
  readonly tangential: Float64Array;
  readonly radial: Float64Array;
}

/** A range of an angle over which something stays the same. */
interface Stretch<Label> {
  readonly from: number;
  readonly to: number;
  readonly label: Label;
}

const OUTSIDE = -1;
/** Beyond this many changes of pattern, as on a mesh, equal panels do as well. */
const MOST_PANELS = 12;

function stretches<Label>(
  end: number,
  samples: number,
  bisections: number,
  labelAt: (angle: number) => Label,
): Stretch<Label>[] {
  const found: Stretch<Label>[] = [];
  let [from, label] = [0, labelAt(0)];
  for (let i = 1; i <= samples; i++) {
    const sample = (i * end) / samples;
    const next = labelAt(sample);
    for (let low = Math.max(from, ((i - 1) * end) / samples), changes = 0; label !== next; changes++) {
      let [high, beyond] = [sample, next];
      for (let step = 0; step < bisections; step++) {
        const middle = (low + high) / 2;
        const there = labelAt(middle);
        if (there === label) low = middle;
        else [high, beyond] = [middle, there];
      }
      found.push({ from, to: high, label });
      [from, low, label] = [high, high, changes < 3 ? beyond : next];
    }
  }
  return [...found, { from, to: end, label }];
}

function addProduct(series: Float64Array, entry: number, factor: Complex, re: number, im: number): void {
  series[2 * entry] += factor.re * re - factor.im * im;
  series[2 * entry + 1] += factor.re * im + factor.im * re;
}

export class ShellSampler {
  /** The highest harmonic. */
  readonly reach: number;
  private readonly medium: Medium;
  private readonly degree: number;
  /** The irreducible range of φ; 0 for a body of revolution. */
  private readonly wedge: number;

  constructor(medium: Medium, degree: number) {
    const { rotation, verticalMirror } = medium.symmetry;
    this.medium = medium;
    this.degree = degree;
    this.wedge = verticalMirror ? Math.PI / rotation : 2 * Math.PI;
    this.reach = this.wedge === 0 ? 0 : 2 * degree;
  }

  private arcs(r: number, theta: number, bisections: number): Stretch<number>[] {
    const [rho, z] = [r * Math.sin(theta), r * Math.cos(theta)];
    const layerAt = (phi: number): number => {
      const [x, y] = [rho * Math.cos(phi), rho * Math.sin(phi)];
      return this.medium.layers.findIndex(({ body }) => body.contains(x, y, z));
    };
    if (this.wedge === 0) return [{ from: 0, to: 0, label: layerAt(0) }];
    return stretches(this.wedge, Math.ceil(8 + this.degree * this.wedge), bisections, layerAt);
  }

  private ring(r: number, theta: number, weight: number): Ring {
    const { reach, wedge, medium } = this;
    const [tangential, radial] = [new Float64Array(4 * reach + 2), new Float64Array(4 * reach + 2)];
    const [step, copies] = medium.symmetry.verticalMirror
      ? [medium.symmetry.rotation, 2 * medium.symmetry.rotation]
      : [1, 1];
    const addArc = (index: Complex, middle: number, halfWidth: number): void => {
      const permittivity = multiply(index, index);
      const contrast = subtract(permittivity, complex(1));
      const radialContrast = divide(contrast, permittivity);
      for (let q = reach === 0 ? 0 : -step * Math.floor(reach / step); q <= reach; q += step) {
        const size = wedge === 0 ? 2 * Math.PI : copies * 2 * (q === 0 ? halfWidth : Math.sin(q * halfWidth) / q);
        const re = weight * size * Math.cos(q * middle);
        const im = copies > 1 ? 0 : weight * size * Math.sin(q * middle);
        addProduct(tangential, q + reach, contrast, re, im);
        addProduct(radial, q + reach, radialContrast, re, im);
      }
    };
    for (const { from, to, label } of this.arcs(r, theta, 20)) {
      if (label === OUTSIDE) continue;
      const { index } = medium.layers[label];
      const pieces = typeof index === 'function' ? Math.max(1, Math.ceil(2 * this.degree * (to - from))) : 1;
      for (let piece = 0; piece < pieces; piece++) {
        const phi = from + ((piece + 0.5) * (to - from)) / pieces;
        const point: Point = [
          r * Math.sin(theta) * Math.cos(phi),
          r * Math.sin(theta) * Math.sin(phi),
          r * Math.cos(theta),
        ];
        addArc(typeof index === 'function' ? index(point) : index, phi, (to - from) / (2 * pieces));
      }
    }
    return { theta, tangential, radial };
  }

  /** The rings of one shell. Their weights include r²·sin θ. */
  ringsAt(r: number): Ring[] {
    const { degree, wedge } = this;
    const isHalved = this.medium.symmetry.equatorialMirror;
    const end = isHalved ? Math.PI / 2 : Math.PI;
    const patternAt = (theta: number): string =>
      this.arcs(r, theta, 0)
        .map(({ label }) => label)
        .join();
    let panels = stretches(end, Math.ceil((wedge === 0 ? 64 : 16) + degree * end), wedge === 0 ? 40 : 12, patternAt);
    if (wedge > 0 && panels.length > MOST_PANELS) {
      panels = Array.from({ length: MOST_PANELS }, (_, i) => ({
        from: (i * end) / MOST_PANELS,
        to: ((i + 1) * end) / MOST_PANELS,
        label: '',
      }));
    }
    return panels.flatMap(({ from, to, label }) => {
      if (label === String(OUTSIDE)) return [];
      // An arc opens like a square root, which the substitution u → sin(πu/2) smooths.
      const isSingular = label.includes(',');
      const { nodes, weights } = gaussLegendre(Math.ceil((isSingular ? 1 : 0.7) * degree * (to - from)) + 4);
      return Array.from(nodes, (u, i) => {
        const [place, slope] = isSingular
          ? [Math.sin((Math.PI * u) / 2), (Math.PI / 2) * Math.cos((Math.PI * u) / 2)]
          : [u, 1];
        const theta = from + ((place + 1) * (to - from)) / 2;
        return this.ring(
          r,
          theta,
          ((isHalved ? 2 : 1) * weights[i] * slope * (to - from) * r * r * Math.sin(theta)) / 2,
        );
      });
    });
  }
}
