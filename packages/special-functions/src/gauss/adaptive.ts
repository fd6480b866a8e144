// A composite Gauss-Legendre rule that resolves a given function: the panel on which two rules disagree most is
// halved, until they agree to rounding. It finds kinks and jumps by itself, at some fifty panels for a jump.

import { checkFunction, checkLimit, checkNumber, checkOptions } from '@prolate/core';
import { gaussLegendre, type QuadratureRule } from './legendre';

export interface AdaptiveRuleOptions {
  readonly f: (x: number) => number;
  readonly from: number;
  readonly to: number;
  /** The rule is also to integrate f times waves of up to this wavenumber. Default 0. */
  readonly wavenumber?: number;
  /** The panels at the two ends stay at least this wide, for an f that cannot be evaluated closer. Default 0. */
  readonly endWidth?: number;
}

export interface AdaptiveRule extends QuadratureRule {
  /** Against ∫|f|. */
  readonly error: number;
}

interface Panel extends QuadratureRule {
  readonly from: number;
  readonly to: number;
  readonly size: number;
  readonly error: number;
}

const PANEL_NODES = 48;
/** The radians of a wave that one panel takes. */
const PANEL_PHASE = 40;
const MAX_PANELS = 1e4;
const MAX_SPLITS = 300;

export function adaptiveGaussLegendre(options: AdaptiveRuleOptions): AdaptiveRule {
  checkOptions('options', options, ['f', 'from', 'to', 'wavenumber', 'endWidth']);
  const f = checkFunction('f', options.f);
  const from = checkNumber('from', options.from);
  const to = checkNumber('to', options.to, from);
  const endWidth = checkNumber('endWidth', options.endWidth ?? 0, 0);
  const phase = checkNumber('wavenumber', options.wavenumber ?? 0, 0) * (to - from);
  const count = checkLimit('the number of panels', 4 + Math.ceil(phase / PANEL_PHASE), MAX_PANELS);

  const unit = gaussLegendre(PANEL_NODES);
  const ruleOn = (left: number, right: number): QuadratureRule & { sum: number; size: number } => {
    const nodes = unit.nodes.map((u) => left + ((right - left) * (u + 1)) / 2);
    const weights = unit.weights.map((weight) => ((right - left) * weight) / 2);
    const terms = nodes.map((x, i) => weights[i] * checkNumber('f(x)', f(x)));
    return { nodes, weights, sum: terms.reduce((a, b) => a + b), size: terms.reduce((a, b) => a + Math.abs(b), 0) };
  };
  const panelOn = (left: number, right: number): Panel => {
    // The cut is off centre, or a jump at the middle would be integrated exactly by both rules and go unseen.
    const cut = left + 0.57 * (right - left);
    const rule = ruleOn(left, right);
    return {
      ...rule,
      from: left,
      to: right,
      error: Math.abs(rule.sum - ruleOn(left, cut).sum - ruleOn(cut, right).sum),
    };
  };

  const edge = (i: number): number => (i === count ? to : from + ((to - from) * i) / count);
  const panels = Array.from({ length: count }, (_, i) => panelOn(edge(i), edge(i + 1)));
  const totalSize = (): number => panels.reduce((sum, { size }) => sum + size, 0);
  const unresolved = (): Panel[] => {
    const noise = Number.EPSILON * totalSize();
    return panels.filter(({ error }) => error > noise);
  };
  for (let splits = 0; splits < MAX_SPLITS; splits++) {
    const open = unresolved().filter((one) => (one.from > from && one.to < to) || one.to - one.from >= 2 * endWidth);
    if (open.length === 0) break;
    const worst = open.reduce((a, b) => (b.error > a.error ? b : a));
    const middle = (worst.from + worst.to) / 2;
    panels.splice(panels.indexOf(worst), 1, panelOn(worst.from, middle), panelOn(middle, worst.to));
  }
  return {
    nodes: Float64Array.from(panels.flatMap(({ nodes }) => [...nodes])),
    weights: Float64Array.from(panels.flatMap(({ weights }) => [...weights])),
    error: unresolved().reduce((sum, { error }) => sum + (4 * error) / totalSize(), 0),
  };
}
