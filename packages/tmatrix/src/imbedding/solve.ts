// The invariant imbedding method, with extrapolation in the degree.
//
// The field jumps at a surface, so the error falls only like 1/N. Each two successive degrees give an estimate of the
// limit, and the change between two such estimates is the error. The shells are refined along with the degree, so
// their error shows in it too.

import { checkLimit, complex } from '@prolate/core';
import { TMATRIX_LIMITS } from '../limits';
import { type Block, classesOf, classSizes } from '../matrix/blocks';
import { addInto, leadingPart } from '../matrix/dense';
import { changeFrom, counterpart, shareOf } from '../matrix/norms';
import { progressOfStep, refine, type Step } from '../solver/refine';
import type { Solution, Task } from '../solver/request';
import { besselCutoff, lastOrder } from '../solver/truncation';
import type { Medium } from './contrast';
import { largestIndex, march, shellsOf } from './march';
import type { Recurrence } from './recurrences';

interface Stage {
  readonly degree: number;
  readonly blocks: readonly Block[];
}

/** The rounding error of a march. */
const ERROR_FLOOR = 1e-12;
/** On the change between two extrapolations, for the error of the shells that they share. */
const MARGIN = 1.25;

/** T + (T − T′)·N′/(N − N′) on the waves that both have. */
function extrapolate(finer: Stage, coarser: Stage): Block[] {
  const factor = (coarser.degree + 0.5) / (finer.degree - coarser.degree);
  return finer.blocks.map((block) => {
    const matrix = leadingPart(block.matrix, block.matrix.rows);
    const lower = counterpart(block, coarser.blocks)?.matrix;
    if (lower !== undefined) addInto(matrix, addInto(leadingPart(block.matrix, lower.rows), lower, -1), factor);
    return { ...block, matrix };
  });
}

export function solveByImbedding(medium: Medium, recurrence: Recurrence, goal: Task): Solution {
  const { symmetry } = medium;
  const { body } = goal;
  const x = body.extent.circumscribed;
  const ordersOf = (degree: number): number =>
    symmetry.rotation === Infinity
      ? Math.min(degree, lastOrder(body, complex(largestIndex(medium)), goal.aim / 100))
      : degree;
  // Steps of 4 keep the waves of a cube in step. With no symmetry each degree is too costly for them.
  const unit = symmetry.rotation === 1 ? 2 : 4;
  const after = (degree: number): number => degree + unit * Math.max(1, Math.round((degree - 0.7 * x) / (2.5 * unit)));
  const fits = (degree: number): boolean =>
    degree <= TMATRIX_LIMITS.maxDegree && classSizes(symmetry, degree).largest <= TMATRIX_LIMITS.maxBlockSize;

  const least =
    2 * Math.ceil(Math.max(1 + unit / 2, besselCutoff(x, 0.01) / 2, (x * Math.min(2, largestIndex(medium))) / 2));
  const degrees = [least];
  while (degrees.length < 3 || degrees[degrees.length - 1] < goal.leastDegree)
    degrees.push(after(degrees[degrees.length - 1]));
  degrees.splice(0, degrees.length - 3);
  checkLimit('the degree', degrees[2], TMATRIX_LIMITS.maxDegree);
  checkLimit('the size of the largest block', classSizes(symmetry, degrees[2]).largest, TMATRIX_LIMITS.maxBlockSize);
  const costOf = (degree: number): number => {
    const { largest, squares } = classSizes(symmetry, degree);
    return (
      60 * shellsOf(medium, degree).length * squares * (largest + 60) * Math.min(1, (2 * ordersOf(degree)) / degree)
    );
  };

  const stages: Stage[] = [];
  function* steps(): Generator<Step<Solution>> {
    while (fits(degrees[degrees.length - 1])) {
      const run = (): Solution => {
        for (const degree of degrees.slice(stages.length)) {
          const onProgress = (fraction: number): void =>
            goal.onProgress(progressOfStep(stages.length / 2, fraction / 2));
          const classes = classesOf(symmetry, degree, ordersOf(degree));
          stages.push({ degree, blocks: march(medium, classes, degree, ordersOf(degree), recurrence, onProgress) });
        }
        const [first, second, third] = stages.slice(-3);
        const blocks = extrapolate(third, second);
        const [change, step] = [extrapolate(second, first), third.blocks].map((other) =>
          changeFrom(other, blocks, goal.isLossy),
        );
        // What is left falls like 1/(N·N′), and so can exceed the last change. Two estimates may also agree by chance.
        const left = MARGIN * change * Math.max(1, first.degree / (third.degree - first.degree));
        const lastOrderShare =
          ordersOf(third.degree) < third.degree ? shareOf(blocks.slice(-2), blocks, goal.isLossy) : 0;
        const error = Math.max(ERROR_FLOOR, left, (2 * step) / third.degree, lastOrderShare);
        return { blocks, degree: third.degree, error };
      };
      yield { cost: costOf(degrees[degrees.length - 1]), run };
      degrees.push(after(degrees[degrees.length - 1]));
    }
  }
  return refine(goal, steps());
}
