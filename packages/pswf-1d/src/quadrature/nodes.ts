// Symmetric rules are worked on their nodes from 0 up, and on the even functions alone.

import { InputError } from '@prolate/core';
import { factorLu, transpose } from '@prolate/linalg';
import type { QuadratureRule } from '@prolate/special-functions';
import { seriesOf, solveOne, solveRun } from '../expansion/expansion';
import { familyOf } from '../expansion/matrix';
import { extremumAfter, halfZeros, unfold } from '../functions/zeros';
import { FunctionSet } from '../legendre/function-set';
import { equationOf } from '../marching/equation';
import { symmetricProfile } from '../marching/profile';

/** The nodes that are not negative. The weight of a positive one stands for its mirror image too. */
export interface HalfRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

export function wholeRule({ nodes, weights }: HalfRule): QuadratureRule {
  const count = 2 * nodes.length - (nodes[0] === 0 ? 1 : 0);
  const single = weights.map((weight, i) => (nodes[i] === 0 ? weight : weight / 2));
  return { nodes: unfold(nodes, count, -1), weights: unfold(single, count, 1) };
}

/** The first functions of one parity. */
export function paritySet(c: number, parity: number, count: number): FunctionSet {
  return new FunctionSet(solveRun(familyOf(c), parity, count).map(seriesOf));
}

export function integralsOf({ series }: FunctionSet): Float64Array {
  return Float64Array.from(series, (coefficients) => Math.SQRT2 * coefficients[0]);
}

/** Half the zeros of ψ_count, of order α ≤ 0. */
export function rootNodes(c: number, count: number, alpha = 0): Float64Array {
  const expansion = solveOne(familyOf(c, alpha), count);
  return halfZeros(equationOf(expansion), symmetricProfile(expansion), count);
}

/**
 * Half the zeros of (1 − x²)·ψ′_{count−1}.
 * @throws InputError unless χ exceeds c², without which there are two zeros more.
 */
export function lobattoNodes(c: number, count: number): Float64Array {
  const n = count - 1;
  const expansion = solveOne(familyOf(c), n);
  const [equation, profile] = [equationOf(expansion), symmetricProfile(expansion)];
  if (!(equation.atEnd > 0)) {
    const enough = Math.ceil((2 * c) / Math.PI) + 1;
    throw new InputError(`${count} Lobatto nodes are too few for functions of bandlimit ${c}; ${enough} would do`);
  }
  const zeros = halfZeros(equation, profile, n);
  const extrema = zeros.subarray(1).map((right, i) => extremumAfter(equation, profile, zeros[i], right));
  return Float64Array.from([...(n & 1 ? [] : [0]), ...extrema, 1]);
}

/** The rule on these nodes that is exact for as many prolates as it has nodes. */
export function interpolatoryRule(c: number, nodes: Float64Array): HalfRule {
  const even = paritySet(c, 0, nodes.length);
  return { nodes, weights: factorLu(transpose(even.at(nodes))).solve(integralsOf(even)) };
}
