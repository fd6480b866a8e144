// The six evaluation methods, which a mode and a run have in common.

import { type Complex, describeValue, isList, requireAccuracy } from '@prolate/core';
import { checkEta, checkXi } from './arguments';
import type { Expansion } from './expansion/expansion';
import { angularRow, columns, type Form, type Forms, firstKindRow, radialRow } from './results';
import type { SolvedRun } from './solved-run';
import type { RadialArgument, SpheroidalMode, SpheroidalModes } from './types';

export type Method =
  'angular' | 'angularScaled' | 'radial' | 'radialScaled' | 'radialFirstKind' | 'radialFirstKindScaled';

/** Prepares for a point, and returns what gives the row of each mode there. */
type RowsAt = (point: number) => (mode: Expansion, index: number) => object;

/** Gathers the rows at one point or at many. */
type Layout = (points: number | number[], rowsAt: RowsAt) => unknown;

type AnyForm = Form<unknown, unknown, unknown>;
type AnyXi = RadialArgument | RadialArgument<ArrayLike<number>>;

function evaluators(
  run: SolvedRun,
  forms: Forms<number> | Forms<Complex>,
  degrees: number,
  layout: Layout,
): Record<Method, unknown> {
  const { family } = run;
  const angular =
    (form: AnyForm) =>
    (eta: unknown): unknown =>
      layout(checkEta(eta, degrees), (point) => (_mode, index) => angularRow(form, run.angularAt(index, point)));

  const radial =
    (form: AnyForm, kinds: 'first' | 'all') =>
    (xi: AnyXi): unknown =>
      layout(checkXi(family, xi, degrees, kinds), (x) => {
        const functions = run.radialAt(x);
        return (mode, index) => {
          const all = kinds === 'all' ? functions.allKinds(mode, index) : undefined;
          const first = all ?? functions.firstKind(mode);
          const error = first.error + run.errorOf(mode);
          const row = all ? radialRow(form, all, error) : firstKindRow(form, first, error);
          return requireAccuracy(
            row,
            undefined,
            () => `R for m = ${family.m}, n = ${mode.n}, c = ${describeValue(family.c)}`,
          );
        };
      });

  return {
    angular: angular(forms.plain),
    angularScaled: angular(forms.scaled),
    radial: radial(forms.plain, 'all'),
    radialScaled: radial(forms.scaled, 'all'),
    radialFirstKind: radial(forms.plain, 'first'),
    radialFirstKindScaled: radial(forms.scaled, 'first'),
  };
}

/** For mode number `index` of a run. */
export function modeEvaluators<Value extends number | Complex>(
  run: SolvedRun,
  forms: Forms<Value>,
  index: number,
): Pick<SpheroidalMode<Value>, Method> {
  const layout: Layout = (points, rowsAt) => {
    const row = (point: number): object => rowsAt(point)(run.modes[index], index);
    return typeof points === 'number' ? row(points) : columns(points.map(row));
  };
  return evaluators(run, forms as Forms<number> | Forms<Complex>, 1, layout) as Pick<SpheroidalMode<Value>, Method>;
}

export function runEvaluators<Value extends number | Complex>(
  run: SolvedRun,
  forms: Forms<Value>,
): Pick<SpheroidalModes<Value>, Method> {
  const layout: Layout = (points, rowsAt) => {
    const byDegree = (point: number): object => columns(run.modes.map(rowsAt(point)));
    return typeof points === 'number' ? byDegree(points) : points.map(byDegree);
  };
  const methods = evaluators(run, forms as Forms<number> | Forms<Complex>, run.modes.length, layout);
  if (forms.isReal && run.normalization === 'unit') {
    const pointwise = methods.angular as (eta: unknown) => unknown;
    methods.angular = (eta: unknown): unknown =>
      isList(eta) ? run.tabulate(checkEta(eta, run.modes.length) as number[]) : pointwise(eta);
  }
  return methods as Pick<SpheroidalModes<Value>, Method>;
}
