// Prolate elements for −(a·u′)′ + b·u = f with complex, piecewise smooth coefficients (Wang 2017, section 5.4):
// Galerkin's method in the nodal basis of each element, so that u is continuous and the flux a·u′ is so weakly.
//
// Constants are not in the span of ψ_0 … ψ_N, so more elements at a fixed (c, N) do not converge (Theorem 5.1). The
// solver refines in N.

import {
  type Complex,
  checkComplex,
  checkLimit,
  checkNumber,
  checkNumbers,
  checkOptions,
  complex,
  divide,
  InputError,
  modulus,
  multiply,
  scale,
} from '@prolate/core';
import { type ComplexMatrix, complexMatrix, factorLu, realMatrix } from '@prolate/linalg';
import { spectralNodes, trialFunctions } from './bases';
import { type BoundaryCondition, checkCondition, type Robin } from './boundary';
import { Mapping, RESOLUTION_KEYS, type Resolution, type ResolutionOptions, resolve } from './resolution';
import { seriesGap, spectralFunction } from './solution';
import type { Coefficient } from './two-point';
import { type WeakForm, weakForm } from './weak-form';

export interface ElementOptions extends ResolutionOptions {
  /** The ends of the elements, in increasing order: up to 64 elements. The coefficients may jump there. */
  readonly breakpoints: ArrayLike<number>;
  /** Default 1. */
  readonly a?: Coefficient<number | Complex>;
  /** Each is 0 by default. */
  readonly b?: Coefficient<number | Complex>;
  readonly f?: Coefficient<number | Complex>;
  /** Default u = 0. */
  readonly left?: BoundaryCondition<number | Complex>;
  readonly right?: BoundaryCondition<number | Complex>;
}

/** `c` and `degree` are those of each element. At a breakpoint the derivative is that on its right. */
export interface ElementSolution extends Resolution {
  readonly error: number;
  at(x: number): Complex;
  derivativeAt(x: number): Complex;
}

type Field = (x: number) => Complex;

const MAX_ELEMENTS = 64;
/** Of the solution that is returned. The matrix is solved as a dense one. */
const MAX_UNKNOWNS = 2048;
const PARTS = ['re', 'im'] as const;

function checkedField(name: string, given: Coefficient<number | Complex>): Field {
  if (typeof given === 'function') return (x) => checkComplex(`${name}(${x})`, given(x));
  const value = checkComplex(name, given);
  return () => value;
}

function addElement(
  matrix: ComplexMatrix,
  load: ComplexMatrix,
  first: number,
  { nodes, values, slopes, integrals }: WeakForm,
  element: Mapping,
  fields: readonly Field[],
): void {
  const [a, b, f] = fields.map((field, i) =>
    Array.from(nodes, (y) => scale(field(element.fromUnit(y)), i === 0 ? 1 / element.scale : element.scale)),
  );
  const size = values.columns;
  const ones = realMatrix(nodes.length, 1, () => 1);
  PARTS.forEach((part, offset) => {
    const partOf = (samples: Complex[]): number[] => samples.map((z) => z[part]);
    const [kinetic, potential] = [integrals(slopes, partOf(a), slopes).data, integrals(values, partOf(b), values).data];
    const source = integrals(values, partOf(f), ones).data;
    for (let i = 0; i < size; i++) {
      load.data[2 * (first + i) + offset] += source[i];
      for (let j = 0, at = 2 * ((first + i) * matrix.columns + first) + offset; j < size; j++, at += 2) {
        matrix.data[at] += kinetic[i * size + j] + potential[i * size + j];
      }
    }
  });
}

/** @param outward a at that end, with the sign of the outward normal. */
function impose(matrix: ComplexMatrix, load: ComplexMatrix, row: number, robin: Robin, outward: Complex): void {
  const isFixed = modulus(robin.derivative) === 0;
  if (isFixed) {
    matrix.data.fill(0, 2 * row * matrix.columns, 2 * (row + 1) * matrix.columns);
    load.data.fill(0, 2 * row, 2 * row + 2);
  }
  const factor = isFixed ? divide(complex(1), robin.u) : divide(outward, robin.derivative);
  PARTS.forEach((part, offset) => {
    matrix.data[2 * row * (matrix.columns + 1) + offset] += multiply(factor, robin.u)[part];
    load.data[2 * row + offset] += multiply(factor, robin.value)[part];
  });
}

/** Solves −(a·u′)′ + b·u = f, such as Helmholtz's equation in a layered medium. */
export function solveElements(options: ElementOptions): ElementSolution {
  checkOptions('options', options, ['breakpoints', 'a', 'b', 'f', 'left', 'right', ...RESOLUTION_KEYS]);
  const ends = checkNumbers('breakpoints', options.breakpoints);
  const count = checkLimit('the number of elements', ends.length - 1, MAX_ELEMENTS);
  if (count < 1 || ends.some((x, i) => i > 0 && x <= ends[i - 1])) {
    throw new InputError('breakpoints must be two or more numbers in increasing order');
  }
  const elements = Array.from({ length: count }, (_, e) => new Mapping([ends[e], ends[e + 1]]));
  const [from, to] = [ends[0], ends[count]];
  const fields = (['a', 'b', 'f'] as const).map((name) => checkedField(name, options[name] ?? (name === 'a' ? 1 : 0)));
  const [left, right] = (['left', 'right'] as const).map((name) => checkCondition(name, options[name]));

  /** The real and the imaginary part on each element in turn. */
  const solve = ({ c, degree }: Resolution): { series: Float64Array[] } => {
    const functions = trialFunctions('nodal', c, spectralNodes(c, degree));
    const form = weakForm(functions);
    const size = count * degree + 1;
    const [matrix, load] = [complexMatrix(size, size), complexMatrix(size, 1)];
    for (const [e, element] of elements.entries()) addElement(matrix, load, e * degree, form, element, fields);
    impose(matrix, load, 0, left, scale(fields[0](from), -1));
    impose(matrix, load, size - 1, right, fields[0](to));
    const { data } = factorLu(matrix).solve(load);
    const valuesOn = (e: number, offset: number): Float64Array =>
      new Float64Array(degree + 1).map((_, i) => data[2 * (e * degree + i) + offset]);
    return { series: elements.flatMap((_, e) => PARTS.map((_, offset) => functions.combine(valuesOn(e, offset)))) };
  };
  const { series, ...resolution } = resolve(options, {
    name: 'the solution, which may not be unique or may need more breakpoints,',
    leastDegree: 2,
    maxDegree: Math.min(400, Math.floor(MAX_UNKNOWNS / count)),
    solve,
    distance: (coarse, fine) => seriesGap(coarse.series, fine.series),
  });
  const pieces = series.map((one, i) => spectralFunction(one, elements[i >> 1]));
  const evaluate = (x: number, order: number): Complex => {
    checkNumber('x', x, from, to);
    const e = x === to ? count - 1 : elements.findIndex(({ interval }) => x < interval[1]);
    return complex(pieces[2 * e].derivativeAt(x, order), pieces[2 * e + 1].derivativeAt(x, order));
  };
  return { ...resolution, at: (x) => evaluate(x, 0), derivativeAt: (x) => evaluate(x, 1) };
}
