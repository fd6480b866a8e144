// Finds the size of a rule that meets a tolerance. The error of every rule here is close to a multiple of one
// eigenvalue |λ_m|, which predicts the size. The error is then measured, and if need be the rule is made larger.

import { requireAccuracy } from '@prolate/core';
import { leastOrder, logLambda } from '../functions/for-tolerance';
import { acceptedError } from './probes';

export interface ErrorModel {
  /** The bandlimit of the eigenvalue. */
  readonly c: number;
  /** m = perNode·count + offset. */
  readonly perNode: number;
  readonly offset: number;
  /** The error is about factor·m^power·|λ_m|. */
  readonly factor: number;
  readonly power: number;
  /** What rounding may add to the tolerance. */
  readonly floor: number;
}

const MAX_TRIES = 8;

export function meetTolerance<Rule extends { readonly error: number }>(
  { c, perNode, offset, factor, power, floor }: ErrorModel,
  tolerance: number,
  build: (count: number) => Rule,
  describe: () => string,
): Rule {
  const aim = Math.max(tolerance, floor / 200);
  const goal = acceptedError(tolerance, floor);
  const plunge = Math.ceil((2 * c) / Math.PI);
  const countFor = (target: number): number =>
    Math.ceil((Math.max(leastOrder(c, target), plunge, 1) - offset) / perNode);
  const logScale = Math.log(factor * (plunge - Math.log(aim) / 2 + 1) ** power);

  let count = countFor(Math.log(aim) - logScale);
  let rule = build(count);
  for (let tries = 1; tries < MAX_TRIES && rule.error > goal; tries++) {
    const logHere = logLambda(c, perNode * count + offset);
    // No rule errs by more than about m·|λ_m|. What is far above that is rounding, and more nodes would not help.
    if (10 * (perNode * count + 1) * Math.exp(logHere) < rule.error) break;
    count = Math.max(count + 1, countFor(logHere + Math.log(goal / rule.error)));
    rule = build(count);
  }
  return requireAccuracy(rule, tolerance + floor, describe);
}
