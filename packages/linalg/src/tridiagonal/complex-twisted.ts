// The eigenpair of a complex symmetric tridiagonal matrix that lies near a given number.
//
// This is the method of twisted.ts in complex arithmetic, with the bilinear Rayleigh quotient zᵀAz/zᵀz (no
// conjugates). Complex eigenvalues have no order, so there is no bracket: the start decides which one is found.
// Arrays are interleaved, and the loops are written out in real arithmetic so that they allocate nothing.

import {
  add,
  type Complex,
  type ComplexArray,
  ConvergenceError,
  complex,
  describeValue,
  divide,
  modulus,
  multiply,
  multiplyScaled,
  pooledDoubles,
  type ScaledArray,
  scale,
  scaledComplex,
  squareRoot,
  unscaleComplex,
} from '@prolate/core';
import { isNoise, isSolved } from './converge';
import { PIVOT_FLOOR, SMALLEST_PLAIN, type SymmetricTridiagonal, storedExponent } from './matrix';

const MAX_STEPS = 50;
/** Its square is still a normal number. */
const SMALLEST_PIVOT = 1e-150;

function entry(data: Float64Array, index: number): Complex {
  return { re: data[2 * index], im: data[2 * index + 1] };
}

class ComplexTwistedFactorization {
  readonly size: number;
  twist = 0;
  residual = complex(0);
  /** Σ z², with no conjugate. */
  normSquared = complex(1);
  /** Σ |z|². */
  lengthSquared = 1;

  private readonly diagonal: Float64Array;
  private readonly offDiagonal: Float64Array;
  private readonly fromTop: Float64Array;
  private readonly fromBottom: Float64Array;

  constructor({ diagonal, offDiagonal }: SymmetricTridiagonal) {
    this.size = diagonal.length / 2;
    this.diagonal = diagonal;
    this.offDiagonal = offDiagonal;
    this.fromTop = pooledDoubles(offDiagonal.length);
    this.fromBottom = pooledDoubles(offDiagonal.length);
  }

  /** Finds the row with the least |γ| among those from `first` to `last`, for which the ratios must be at hand. */
  private twistAtLeastResidual(shift: Complex, first: number, last: number): void {
    let least = Infinity;
    const { diagonal, offDiagonal, fromTop, fromBottom, size } = this;
    for (let row = first, at = 2 * first; row <= last; row++, at += 2) {
      let re = diagonal[at] - shift.re;
      let im = diagonal[at + 1] - shift.im;
      if (row > 0) {
        re += offDiagonal[at - 2] * fromTop[at - 2] - offDiagonal[at - 1] * fromTop[at - 1];
        im += offDiagonal[at - 2] * fromTop[at - 1] + offDiagonal[at - 1] * fromTop[at - 2];
      }
      if (row < size - 1) {
        re += offDiagonal[at] * fromBottom[at] - offDiagonal[at + 1] * fromBottom[at + 1];
        im += offDiagonal[at] * fromBottom[at + 1] + offDiagonal[at + 1] * fromBottom[at];
      }
      if (Math.abs(re) + Math.abs(im) < least) {
        least = Math.abs(re) + Math.abs(im);
        this.twist = row;
        this.residual = complex(re, im);
      }
    }
  }

  chooseTwist(shift: Complex): void {
    this.eliminate(shift, 0, this.size - 1, this.fromTop);
    this.eliminate(shift, this.size - 1, 0, this.fromBottom);
    this.twistAtLeastResidual(shift, 0, this.size - 1);
  }

  factor(shift: Complex): void {
    this.normSquared = complex(1);
    this.lengthSquared = 1;
    this.eliminate(shift, 0, this.twist, this.fromTop);
    this.eliminate(shift, this.size - 1, this.twist, this.fromBottom);
    this.twistAtLeastResidual(shift, this.twist, this.twist);
  }

  /** The size of the entries around the twist, times the condition number Σ|z|²/|Σz²| of the eigenvalue. */
  noiseScale(): number {
    const { twist, offDiagonal } = this;
    const above = twist > 0 ? modulus(entry(offDiagonal, twist - 1)) : 0;
    const below = twist < this.size - 1 ? modulus(entry(offDiagonal, twist)) : 0;
    return (above + modulus(entry(this.diagonal, twist)) + below) * this.condition();
  }

  condition(): number {
    return this.lengthSquared / modulus(this.normSquared);
  }

  /** z with Σz² = 1 and a positive real part at the twist. */
  vector(): ScaledArray<ComplexArray> {
    const buffer = new ArrayBuffer(20 * this.size);
    const data = new Float64Array(buffer, 0, 2 * this.size);
    const exponents = new Int32Array(buffer, data.byteLength, this.size);
    const atTwist = divide(complex(1), squareRoot(this.normSquared));
    data[2 * this.twist] = atTwist.re;
    data[2 * this.twist + 1] = atTwist.im;
    for (const step of [-1, 1]) {
      const ratios = step < 0 ? this.fromTop : this.fromBottom;
      for (let row = this.twist + step; row >= 0 && row < this.size; row += step) {
        const previous = entry(data, row - step);
        const ratio = entry(ratios, step < 0 ? row : row - 1);
        let next = multiply(previous, ratio);
        let exponent = exponents[row - step];
        const size = Math.abs(next.re) + Math.abs(next.im);
        if (size < SMALLEST_PLAIN || (exponent !== 0 && size > 1)) {
          const product = multiplyScaled(scaledComplex(previous, exponent), scaledComplex(ratio));
          exponent = storedExponent(product.exponent);
          next = unscaleComplex(product.mantissa, product.exponent - exponent);
        }
        data[2 * row] = next.re;
        data[2 * row + 1] = next.im;
        exponents[row] = exponent;
      }
    }
    return { mantissas: { type: 'complex', data }, exponents };
  }

  private eliminate(shift: Complex, first: number, stop: number, ratios: Float64Array): void {
    const { diagonal, offDiagonal } = this;
    const step = stop > first ? 1 : -1;
    const { re: shiftRe, im: shiftIm } = shift;
    let carriedRe = 0;
    let carriedIm = 0;
    let squaresRe = 0;
    let squaresIm = 0;
    let lengths = 0;
    for (let row = first, link = step > 0 ? first : first - 1; row !== stop; row += step, link += step) {
      const couplingRe = offDiagonal[2 * link];
      const couplingIm = offDiagonal[2 * link + 1];
      const floor = PIVOT_FLOOR * (Math.abs(couplingRe) + Math.abs(couplingIm)) + SMALLEST_PIVOT;
      let pivotRe = diagonal[2 * row] - shiftRe + carriedRe;
      const pivotIm = diagonal[2 * row + 1] - shiftIm + carriedIm;
      if (Math.abs(pivotRe) + Math.abs(pivotIm) < floor) pivotRe = floor;
      const over = -1 / (pivotRe * pivotRe + pivotIm * pivotIm);
      const re = (couplingRe * pivotRe + couplingIm * pivotIm) * over;
      const im = (couplingIm * pivotRe - couplingRe * pivotIm) * over;
      ratios[2 * link] = re;
      ratios[2 * link + 1] = im;
      carriedRe = couplingRe * re - couplingIm * im;
      carriedIm = couplingRe * im + couplingIm * re;
      const squareRe = re * re - im * im;
      const squareIm = 2 * re * im;
      const withOne = 1 + squaresRe;
      squaresRe = squareRe * withOne - squareIm * squaresIm;
      squaresIm = squareRe * squaresIm + squareIm * withOne;
      lengths = (re * re + im * im) * (1 + lengths);
    }
    this.normSquared = add(this.normSquared, complex(squaresRe, squaresIm));
    this.lengthSquared += lengths;
  }
}

export interface ComplexEigenpair {
  readonly value: Complex;
  /** Σv² = 1, with no conjugate. Coordinates above 2^-398 have the exponent 0. */
  readonly vector: ScaledArray<ComplexArray>;
  /** Σ|v|² ≥ 1: the factor by which the eigenvalue magnifies errors in the matrix. */
  readonly condition: number;
}

/** Past this condition number two eigenvalues have merged to within rounding, and Σv² = 1 cannot be had. */
const MAX_CONDITION = 1e13;

/** @param matrix holds interleaved data. */
export function complexEigenpair(matrix: SymmetricTridiagonal, near: Complex): ComplexEigenpair {
  const factors = new ComplexTwistedFactorization(matrix);
  let shift = near;
  let retwist = true;
  let previousStep = Infinity;
  for (let attempt = 0; attempt < MAX_STEPS; attempt++) {
    if (retwist) factors.chooseTwist(shift);
    factors.factor(shift);
    const condition = factors.condition();
    const step = divide(factors.residual, factors.normSquared);
    if (!(condition < MAX_CONDITION)) break;
    const wellTwisted: boolean = retwist || factors.lengthSquared <= 2 * factors.size;
    const residual = modulus(factors.residual);
    const isStuck = wellTwisted && isNoise(modulus(step), previousStep, modulus(shift), factors.noiseScale());
    if (isStuck && isSolved(residual, factors.lengthSquared, factors.size, factors.noiseScale() + modulus(shift))) {
      return { value: add(shift, step), vector: factors.vector(), condition };
    }
    // Midway between two eigenvalues the steps can stall or cycle. An eigenvalue lies about a residual away.
    const nudge = scale(complex(0.6, 0.3), residual / Math.sqrt(factors.lengthSquared));
    shift = add(shift, isStuck || attempt % 10 === 9 ? nudge : step);
    previousStep = modulus(step);
    retwist = !wellTwisted;
  }
  throw new ConvergenceError(
    `no simple eigenvalue was found from near = ${describeValue(near)}; start closer to one that is not defective`,
  );
}
