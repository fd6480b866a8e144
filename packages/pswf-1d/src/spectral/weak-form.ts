// Integrals of products of trial functions, by a Gauss-Legendre rule that is exact for them and has room to spare for
// a coefficient. No prolate rule integrates such products as well (Wang 2017, section 5.2).

import { matrixProduct, type RealMatrix, realMatrix } from '@prolate/linalg';
import { gaussLegendre, type QuadratureRule } from '@prolate/special-functions';
import type { FunctionSet } from '../legendre/function-set';

export interface WeakForm extends QuadratureRule {
  /** The functions and their derivatives, with a row for each node. */
  readonly values: RealMatrix;
  readonly slopes: RealMatrix;
  /** ∫factor·left_i·right_j, for a factor given at the nodes. */
  integrals(left: RealMatrix, factor: ArrayLike<number>, right: RealMatrix): RealMatrix;
}

export function weakForm(functions: FunctionSet): WeakForm {
  const { nodes, weights } = gaussLegendre(Math.ceil(1.25 * functions.length) + 8);
  return {
    nodes,
    weights,
    values: functions.at(nodes),
    slopes: functions.at(nodes, 1),
    integrals: ({ rows, columns, data }, factor, right) =>
      matrixProduct(
        realMatrix(columns, rows, (i, k) => weights[k] * factor[k] * data[k * columns + i]),
        right,
      ),
  };
}
