// Marches one solution along the real axis by Taylor steps, and keeps it for evaluation anywhere on the way.
// The result is right in relative terms when the solution grows, or oscillates, in the direction of the march.

import {
  binaryExponent,
  type Complex,
  checkComplex,
  checkLimit,
  checkNumber,
  checkOptions,
  complex,
  InputError,
  modulus,
  scale,
  unscaleComplex,
} from '@prolate/core';
import { intervalOf } from '../interval';
import { checkEquation, outOfRange, type PolynomialEquation, type ScaledSolution, singularPoints } from './equation';
import { LocalEquation } from './local-equation';
import { FULL_PRECISION, regularSeries, sumSeries, taylorStep } from './series';

export interface MarchOptions {
  readonly equation: PolynomialEquation;
  readonly from: number;
  readonly to: number;
  /** y and y′ at `from`; or, where `from` is a simple zero of p, 'regular' for the analytic solution with y = 1. */
  readonly start: { readonly value: number | Complex; readonly derivative: number | Complex } | 'regular';
}

/** A solution between two points. */
export interface SolutionPath {
  at(x: number): ScaledSolution;
}

/** A step spans at most this many radians, or factors of e: an oscillating series cancels by up to e^REACH. */
const REACH = 3;
/** A step covers at most this fraction of the radius of convergence. */
const RADIUS_FRACTION = 0.4;
const MAX_STEPS = 1e6;
const STEPS_BEFORE_FORECAST = 5000;
/** Over the length of the march. The powers of a longer step would overflow. */
const LONGEST_STEP = 1e30;
/** The series of the first steps are kept as they are made, and those of later ones when they are asked for. */
const KEPT_AT_ONCE = 64;
/** A series takes ten times the memory of a state, so step i shares a place with step i + KEPT_SERIES. */
const KEPT_SERIES = 8192;

/** Solves a linear second-order equation with polynomial coefficients, to full precision and without overflow. */
export function taylorMarch(options: MarchOptions): SolutionPath {
  const { equation, from, to, start } = checkOptions('options', options, ['equation', 'from', 'to', 'start']);
  return new TaylorPath(checkEquation(equation), checkNumber('from', from), checkNumber('to', to), start);
}

class TaylorPath implements SolutionPath {
  private readonly local: LocalEquation;
  private readonly from: number;
  private readonly to: number;
  private readonly nodes: number[];
  /** For each step, five numbers: the parts of y and y′ at its first node, and their exponent. */
  private readonly states: number[] = [];
  private readonly kept: ({ readonly step: number; readonly terms: number[] } | undefined)[] = [];

  constructor(equation: PolynomialEquation, from: number, to: number, start: MarchOptions['start']) {
    this.local = new LocalEquation(equation);
    this.from = from;
    this.to = to;
    this.nodes = [from];
    const singular = singularPoints(equation);
    checkInterval(singular, from, to, start === 'regular');
    const direction = to < from ? -1 : 1;

    let state: ScaledSolution = { value: complex(1), derivative: complex(0), exponent: 0 };
    if (start !== 'regular') {
      checkOptions('start', start, ['value', 'derivative']);
      state = normalized(
        checkComplex('start.value', start.value),
        checkComplex('start.derivative', start.derivative),
        0,
      );
    }
    // Steps have their natural length, so the last one may pass `to`; it stays short of any singular point.
    const span = Math.abs(to - from) || 1;
    let x = from;
    do {
      const local = this.local.moveTo(x, 0);
      const isRegularStart = start === 'regular' && x === from;
      const natural = Math.min(isRegularStart ? regularReach(local) : REACH / local.rate(), radiusReach(singular, x));
      const next = x + direction * (natural < LONGEST_STEP * span ? natural : span);
      const h = next - x;
      checkLimit('the number of Taylor steps', h === 0 ? Infinity : this.nodes.length, MAX_STEPS);
      if (this.nodes.length === STEPS_BEFORE_FORECAST) checkForecast(equation, x, to);
      const step = this.nodes.push(next) - 2;
      const { value, derivative, exponent } = state;
      this.states.push(value.re, value.im, derivative.re, derivative.im, exponent);
      const terms = isRegularStart ? regularSeries(local, h) : step < KEPT_AT_ONCE ? [] : undefined;
      if (terms) this.kept.push({ step, terms });
      const end =
        isRegularStart && terms
          ? sumSeries(terms, 1)
          : taylorStep(local, complex(h), value, scale(derivative, h), FULL_PRECISION, terms);
      state = normalized(end.value, scale(end.increment, 1 / h), state.exponent);
      x = next;
    } while (direction * (to - x) > 0);
    if (!Number.isFinite(modulus(state.value) + modulus(state.derivative))) throw outOfRange();
  }

  at(x: number): ScaledSolution {
    const { nodes, from, to } = this;
    checkNumber('x', x, Math.min(from, to), Math.max(from, to));
    const step = intervalOf(nodes, x);
    const h = nodes[step + 1] - nodes[step];
    const { value, increment } = sumSeries(this.seriesOf(step, h), (x - nodes[step]) / h);
    return { value, derivative: scale(increment, 1 / h), exponent: this.states[5 * step + 4] };
  }

  private seriesOf(step: number, h: number): number[] {
    const { kept, states } = this;
    const place = step < KEPT_AT_ONCE ? step : KEPT_AT_ONCE + ((step - KEPT_AT_ONCE) % KEPT_SERIES);
    while (kept.length <= place) kept.push(undefined);
    const known = kept[place];
    if (known?.step === step) return known.terms;
    const terms: number[] = [];
    const value = complex(states[5 * step], states[5 * step + 1]);
    const increment = complex(h * states[5 * step + 2], h * states[5 * step + 3]);
    taylorStep(this.local.moveTo(this.nodes[step], 0), complex(h), value, increment, FULL_PRECISION, terms);
    kept[place] = { step, terms };
    return terms;
  }
}

function checkInterval(singular: readonly Complex[], from: number, to: number, isRegular: boolean): void {
  const met = singular.filter(({ re, im }) => im === 0 && re >= Math.min(from, to) && re <= Math.max(from, to));
  if (isRegular && !met.some(({ re }) => re === from)) {
    throw new InputError(`start can be 'regular' only at a zero of p; from = ${from} is not one`);
  }
  if (met.length > (isRegular ? 1 : 0)) {
    throw new InputError(`the march from ${from} to ${to} meets a singular point: p is zero at ${met.at(-1)?.re}`);
  }
}

function radiusReach(singular: readonly Complex[], x: number): number {
  let radius = Infinity;
  for (const { re, im } of singular) radius = Math.min(radius, modulus(complex(re - x, im)) || Infinity);
  return RADIUS_FRACTION * radius;
}

/** The step at which the first terms of the regular series are of order 1. */
function regularReach({ equation, qRe, pSlopeRe, rRe, rIm, rSlopeRe, rSlopeIm }: LocalEquation): number {
  const ratio = qRe / pSlopeRe;
  if (!(ratio > 0)) {
    throw new InputError(`start can be 'regular' only where q/p′ is positive; it is ${ratio}`);
  }
  const leading = Math.abs(qRe);
  const first = leading / (modulus(complex(rRe, rIm)) + Math.abs(equation.q[1]));
  const second = Math.sqrt(leading / modulus(complex(rSlopeRe, rSlopeIm)));
  return Math.min(first, second, Math.cbrt(leading / modulus(equation.r[2])));
}

function normalized(value: Complex, derivative: Complex, exponent: number): ScaledSolution {
  const shift = binaryExponent(modulus(value) + modulus(derivative));
  if (Math.abs(shift) < 100) return { value, derivative, exponent };
  return {
    value: unscaleComplex(value, -shift),
    derivative: unscaleComplex(derivative, -shift),
    exponent: exponent + shift,
  };
}

/** Refuses a march that would far exceed the limit even with the longest of some steps ahead. */
function checkForecast(equation: PolynomialEquation, x: number, to: number): void {
  const local = new LocalEquation(equation);
  const rates = [0, 0.25, 0.5, 0.75, 1].map((share) => local.moveTo(x + share * (to - x), 0).rate());
  const steps = (Math.abs(to - x) * Math.min(...rates)) / REACH;
  if (steps > 10 * MAX_STEPS) checkLimit('the number of Taylor steps', steps, MAX_STEPS);
}
