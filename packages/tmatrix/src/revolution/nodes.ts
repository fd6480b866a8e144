// Quadrature nodes on the generatrix, in the precision of a workspace. The integrals cancel by many digits, and do so
// only if the nodes lie on one and the same curve to that precision.

import type { Generatrix, Outline } from '@prolate/geometry';
import { exponential, gaussRule, integerPower, inverse, power, squareRoot } from '../precision/functions';
import { imaginaryPart, joined, realPart, type Vector, type Workspace } from '../precision/workspace';

/** With μ = cos θ. Under an equatorial mirror only μ > 0 is listed, with doubled weights. */
export interface Nodes {
  readonly mu: Vector;
  readonly sin: Vector;
  /** For ∫dμ. */
  readonly weight: Vector;
  readonly radius: Vector;
  /** −d(ln r)/dμ. */
  readonly slope: Vector;
}

type Superellipse = Extract<Generatrix, { type: 'superellipse' }>;

function sineOf(space: Workspace, mu: Vector): Vector {
  return squareRoot(space, space.times(space.minus(space.one, mu), space.plus(space.one, mu)));
}

function ruleInMu(space: Workspace, count: number, isHalved: boolean): { nodes: Vector; weights: Vector } {
  const { nodes, weights } = gaussRule(space, isHalved ? 2 * count : count, count);
  return { nodes, weights: space.scaled(weights, isHalved ? 2 : 1) };
}

/** How strongly the nodes of a spheroid are drawn to its rim or its tips; 1 for not at all. */
export function crowding(polar: number, equatorial: number): number {
  return Math.max(1, equatorial / polar - 1, polar / equatorial / 3);
}

/**
 * μ = sinh Vu/sinh V on a flat body and tanh Vu/tanh V on a slender one, with cosh V its crowding. A slender body also
 * takes 1 − μ = sinh V(1 − u)/(sinh V·cosh Vu), since the rounding of μ would move its tips.
 */
function crowdedRule(
  space: Workspace,
  u: Vector,
  weights: Vector,
  stretch: number,
  isFlat: boolean,
): Pick<Nodes, 'mu' | 'sin' | 'weight'> {
  const hyperbolic = (of: Vector): [sinh: Vector, cosh: Vector] => {
    const rising = exponential(space, space.scaled(of, stretch));
    const falling = inverse(space, rising);
    return [space.minus(rising, falling), space.plus(rising, falling)];
  };
  const [[sinh, cosh], [sinhOfEnd, coshOfEnd]] = [hyperbolic(u), hyperbolic(space.one)];
  const overEnd = inverse(space, sinhOfEnd);
  const weight = space.times(weights, space.scaled(overEnd, stretch));
  if (isFlat) {
    const mu = space.times(sinh, overEnd);
    return { mu, sin: sineOf(space, mu), weight: space.times(weight, cosh) };
  }
  // Each of these hyperbolic functions is twice its value.
  const sech = inverse(space, cosh);
  const mu = space.times(space.times(sinh, sech), space.times(coshOfEnd, overEnd));
  const fromTip = space.times(space.times(hyperbolic(space.minus(space.one, u))[0], sech), space.scaled(overEnd, 2));
  const sin = squareRoot(space, space.times(fromTip, space.plus(space.one, mu)));
  return { mu, sin, weight: space.times(space.times(weight, space.scaled(coshOfEnd, 4)), space.times(sech, sech)) };
}

/** Crowded nodes are far fewer, but only the plain rule in μ integrates the negative powers of r exactly. */
function spheroidNodes(
  space: Workspace,
  { polar, equatorial }: Superellipse,
  count: number,
  isCrowded: boolean,
): Nodes {
  const { nodes, weights } = ruleInMu(space, count, true);
  const stretch = Math.acosh(crowding(polar, equatorial));
  const { mu, sin, weight } =
    isCrowded && stretch > 0.1
      ? crowdedRule(space, nodes, weights, stretch, equatorial > polar)
      : { mu: nodes, sin: sineOf(space, nodes), weight: weights };
  const [overPolar, overEquatorial] = [polar, equatorial].map((axis) => integerPower(space, space.ratio(1, axis), 2));
  const along = space.times(space.times(mu, mu), overPolar);
  const square = inverse(space, space.addProduct(along, space.times(sin, sin), overEquatorial));
  const slope = space.times(space.times(mu, square), space.minus(overPolar, overEquatorial));
  return { mu, sin, weight, radius: squareRoot(space, square), slope };
}

/** r = Σ c_j·T_j(μ), with T_j′ = j·U_{j−1}. */
function seriesNodes(space: Workspace, coefficients: readonly number[], count: number, isHalved: boolean): Nodes {
  const { nodes: mu, weights: weight } = ruleInMu(space, count, isHalved);
  const twiceMu = space.scaled(mu, 2);
  const radius = space.tabulate(count, () => coefficients[0]);
  const derivative = space.zeros(count);
  let [second, before] = [space.tabulate(count, () => 1), space.zeros(count)];
  for (let j = 1; j < coefficients.length; j++) {
    space.addScaled(radius, space.minus(space.times(mu, second), before), coefficients[j]);
    space.addScaled(derivative, space.scaled(second, j), -coefficients[j]);
    [second, before] = [space.minus(space.times(twiceMu, second), before), second];
  }
  return { mu, sin: sineOf(space, mu), weight, radius, slope: space.times(derivative, inverse(space, radius)) };
}

/** A range of θ on which r is smooth. Its ends are scalars. */
interface Panel {
  readonly from: Vector;
  readonly to: Vector;
  readonly curveAt: (mu: Vector, sin: Vector) => Pick<Nodes, 'radius' | 'slope'>;
}

/** exp(iθ). */
function turn(space: Workspace, theta: Vector): Vector {
  return exponential(space, joined(undefined, theta));
}

/** The polar angle of a point. What the angle in doubles leaves is its own sine, to 48 digits. */
function polarAngle(space: Workspace, rho: number, z: number): Vector {
  const guess = space.constant(Math.atan2(rho, z));
  const left = space.times(space.constant({ re: z, im: rho }), turn(space, space.scaled(guess, -1)));
  return space.addProduct(guess, imaginaryPart(left), inverse(space, realPart(left)));
}

function superellipsePanels(space: Workspace, { polar, equatorial, exponent }: Superellipse): Panel[] {
  const curveAt: Panel['curveAt'] = (mu, sin) => {
    const along = power(space, space.scaled(mu, 1, polar), space.constant(exponent));
    const across = power(space, space.scaled(sin, 1, equatorial), space.constant(exponent));
    const sum = space.plus(along, across);
    const cotangent = space.times(mu, inverse(space, space.times(sin, sin)));
    const change = space.minus(space.times(along, inverse(space, mu)), space.times(across, cotangent));
    return { radius: power(space, sum, space.ratio(-1, exponent)), slope: space.times(change, inverse(space, sum)) };
  };
  const shoulder = polarAngle(space, equatorial, polar);
  return [
    { from: space.constant(0), to: shoulder, curveAt },
    { from: shoulder, to: polarAngle(space, 1, 0), curveAt },
  ];
}

/**
 * Each line is 1/r = p·sin θ + q·cos θ. A kink of 1e-16 at the waist of a cylinder would undo the cancellation, so
 * lines and corners are all taken in the working precision.
 */
function outlinePanels(space: Workspace, { points }: Outline, isHalved: boolean): Panel[] {
  const upper = points.filter(([, z]) => z > 0);
  const corners = isHalved ? [...upper, [points[upper.length][0], 0]] : points;
  return corners.slice(1).map(([rho, z], i) => {
    const [startRho, startZ] = corners[i].map((coordinate) => space.constant(coordinate));
    const overArea = inverse(space, space.addScaled(space.scaled(startZ, rho), startRho, -z));
    const p = space.times(space.minus(startZ, space.constant(z)), overArea);
    const q = space.times(space.minus(space.constant(rho), startRho), overArea);
    const curveAt: Panel['curveAt'] = (mu, sin) => {
      const radius = inverse(space, space.plus(space.times(sin, p), space.times(mu, q)));
      const cotangent = space.times(mu, inverse(space, sin));
      return { radius, slope: space.times(radius, space.minus(q, space.times(cotangent, p))) };
    };
    return { from: polarAngle(space, corners[i][0], corners[i][1]), to: polarAngle(space, rho, z), curveAt };
  });
}

/** Gauss rules in θ. A panel over which r changes much gets more nodes than its width would give it. */
function panelNodes(space: Workspace, panels: readonly Panel[], count: number, isHalved: boolean): Nodes {
  const on = ({ from, to, curveAt }: Panel, size: number): Nodes => {
    const { nodes, weights } = gaussRule(space, size);
    const halfWidth = space.scaled(space.minus(to, from), 1, 2);
    const direction = turn(space, space.plus(from, space.times(space.plus(nodes, space.one), halfWidth)));
    const [mu, sin] = [realPart(direction), imaginaryPart(direction)];
    const weight = space.times(space.times(weights, sin), space.scaled(halfWidth, isHalved ? 2 : 1));
    return { mu, sin, weight, ...curveAt(mu, sin) };
  };
  const parts = panels.map((panel) => {
    const { radius } = on(panel, 8);
    const growth = Math.log(space.largestSize(radius) * space.largestSize(inverse(space, radius)));
    const share = (isHalved ? 2 : 1) * ((space.real(panel.to, 0) - space.real(panel.from, 0)) / Math.PI + 0.2 * growth);
    return on(panel, Math.ceil(count * share + Math.sqrt(count * share)));
  });
  const total = parts.reduce((sum, { mu }) => sum + mu.length, 0);
  const gather = (key: keyof Nodes): Vector => {
    const all = space.zeros(total);
    let at = 0;
    for (const part of parts) {
      space.assign(space.slice(all, at, at + part[key].length), part[key]);
      at += part[key].length;
    }
    return all;
  };
  return {
    mu: gather('mu'),
    sin: gather('sin'),
    weight: gather('weight'),
    radius: gather('radius'),
    slope: gather('slope'),
  };
}

/** `count` nodes for a curve in one piece, and somewhat more for one in several. */
export function generatrixNodes(
  space: Workspace,
  generatrix: Generatrix,
  count: number,
  isHalved: boolean,
  isCrowded: boolean,
): Nodes {
  if (generatrix.type === 'series') return seriesNodes(space, generatrix.coefficients, count, isHalved);
  if (generatrix.type === 'outline')
    return panelNodes(space, outlinePanels(space, generatrix, isHalved), count, isHalved);
  if (generatrix.exponent === 2) return spheroidNodes(space, generatrix, count, isCrowded);
  return panelNodes(space, superellipsePanels(space, generatrix), count, isHalved);
}

/** The rule's error on ∫d(μ·sin²θ·f)/dμ dμ = 0, for f = ln r and f = r³, the kernels of a small particle. */
export function staticResidual(space: Workspace, nodes: Nodes): number {
  const largest = space.largestSize(nodes.radius);
  let [logarithmic, cubic, volume] = [0, 0, 0];
  for (let g = 0; g < nodes.mu.length; g++) {
    const [mu, weight, radius] = [
      space.real(nodes.mu, g),
      space.real(nodes.weight, g),
      space.real(nodes.radius, g) / largest,
    ];
    const [outer, inner] = [1 - 3 * mu * mu, -mu * space.real(nodes.sin, g) ** 2 * space.real(nodes.slope, g)];
    logarithmic += weight * (outer * Math.log(radius) + inner);
    cubic += weight * radius ** 3 * (outer + 3 * inner);
    volume += weight * radius ** 3;
  }
  return Math.max(Math.abs(logarithmic), Math.abs(cubic / volume));
}
