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
  type ScaledArray,
  scale,
  scaledComplex,
  squareRoot,
  subtract,
  unscaleComplex,
} from '@prolate/core';
import { isNoise } from './converge';
import { PIVOT_FLOOR, SMALLEST_PLAIN, type SymmetricTridiagonal, storedExponent } from './matrix';

const MAX_STEPS = 50;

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
    this.fromTop = new Float64Array(offDiagonal.length);
    this.fromBottom = new Float64Array(offDiagonal.length);
  }

  chooseTwist(shift: Complex): void {
    this.eliminate(shift, 0, this.size - 1, this.fromTop);
    this.eliminate(shift, this.size - 1, 0, this.fromBottom);
    let least = Infinity;
    for (let row = 0; row < this.size; row++) {
      const { re, im } = this.residualAt(shift, row);
      if (Math.abs(re) + Math.abs(im) < least) {
        least = Math.abs(re) + Math.abs(im);
        this.twist = row;
      }
    }
  }

  factor(shift: Complex): void {
    this.normSquared = complex(1);
    this.lengthSquared = 1;
    this.eliminate(shift, 0, this.twist, this.fromTop);
    this.eliminate(shift, this.size - 1, this.twist, this.fromBottom);
    this.residual = this.residualAt(shift, this.twist);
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
    const data = new Float64Array(2 * this.size);
    const exponents = new Int32Array(this.size);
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

  private residualAt(shift: Complex, row: number): Complex {
    const { offDiagonal } = this;
    let sum = subtract(entry(this.diagonal, row), shift);
    if (row > 0) sum = add(sum, multiply(entry(offDiagonal, row - 1), entry(this.fromTop, row - 1)));
    if (row < this.size - 1) sum = add(sum, multiply(entry(offDiagonal, row), entry(this.fromBottom, row)));
    return sum;
  }

  private eliminate(shift: Complex, first: number, stop: number, ratios: Float64Array): void {
    const { diagonal, offDiagonal } = this;
    const step = stop > first ? 1 : -1;
    let carriedRe = 0;
    let carriedIm = 0;
    let squaresRe = 0;
    let squaresIm = 0;
    let lengths = 0;
    for (let row = first, link = step > 0 ? first : first - 1; row !== stop; row += step, link += step) {
      const coupling = entry(offDiagonal, link);
      const floor = PIVOT_FLOOR * (Math.abs(coupling.re) + Math.abs(coupling.im)) + Number.MIN_VALUE;
      let pivotRe = diagonal[2 * row] - shift.re + carriedRe;
      const pivotIm = diagonal[2 * row + 1] - shift.im + carriedIm;
      if (Math.abs(pivotRe) + Math.abs(pivotIm) < floor) pivotRe = floor;
      const { re, im } = divide(coupling, complex(-pivotRe, -pivotIm));
      ratios[2 * link] = re;
      ratios[2 * link + 1] = im;
      carriedRe = coupling.re * re - coupling.im * im;
      carriedIm = coupling.re * im + coupling.im * re;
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
    if (wellTwisted && isNoise(modulus(step), previousStep, modulus(shift), factors.noiseScale())) {
      return { value: add(shift, step), vector: factors.vector(), condition };
    }
    // Midway between two eigenvalues the full steps can cycle; a shorter one breaks the symmetry.
    shift = add(shift, attempt % 10 === 9 ? scale(step, 0.5) : step);
    previousStep = modulus(step);
    retwist = !wellTwisted;
  }
  throw new ConvergenceError(
    `no simple eigenvalue was found from near = ${describeValue(near)}; start closer to one that is not defective`,
  );
}
