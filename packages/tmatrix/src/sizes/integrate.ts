// The mean of some quantities over a density of sizes, by adaptive Gauss rules in ln r.
//
// A panel's error is the difference between its own rule and those of its halves, and the worst panel is split next.
// The resonances of weakly absorbing spheres are too narrow ever to be resolved, and then show as a slowly falling error.

import { gaussLegendre } from '@prolate/special-functions';
import type { Bin, Density } from './distribution';

export interface SizeIntegral {
  /** The quantities at a radius. The first three steer the rule. */
  at(radius: number): Float64Array;
  /** The medium's wavenumber, which tells how cross sections grow with the radius. */
  readonly wavenumber: number;
  readonly aim: number;
  /** The calls of `at` after which the best so far is returned. */
  readonly budget: number;
  /** The error of the sums, against the size that matters for each. */
  errorOf(differences: Float64Array, sums: Float64Array): number;
}

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly halves: readonly Float64Array[];
  readonly differences: Float64Array;
}

const ORDER = 5;
const SCAN_PANELS = 1000;

/** target + factor·source, for vectors that may differ in length. */
function plusMultiple(target: Float64Array, source: Float64Array, factor = 1): Float64Array {
  return Float64Array.from(
    { length: Math.max(target.length, source.length) },
    (_, i) => (target[i] ?? 0) + factor * (source[i] ?? 0),
  );
}

function gaussNodes(from: number, to: number, panels = 1): { u: number; weight: number }[] {
  const { nodes, weights } = gaussLegendre(ORDER);
  const width = (to - from) / panels;
  return Array.from({ length: panels * ORDER }, (_, i) => ({
    u: from + width * (Math.floor(i / ORDER) + (1 + nodes[i % ORDER]) / 2),
    weight: (width * weights[i % ORDER]) / 2,
  }));
}

/** The range outside which lies less than `share` of both the absorption and the scattering of a typical material. */
function rangeThatMatters(
  { from, to }: Density,
  densityAt: (u: number) => number,
  wavenumber: number,
  share: number,
): [number, number] {
  const scan = gaussNodes(from, to, SCAN_PANELS);
  const ends = [3, 6].map((power) => {
    const parts = scan.map(({ u, weight }) => {
      const x = wavenumber * Math.exp(u);
      return (weight * densityAt(u) * x * x) / (1 + (4 / x) ** (power - 2));
    });
    const allowed = share * parts.reduce((sum, part) => sum + part);
    let [low, high] = [0, parts.length - 1];
    for (let left = parts[low]; left < allowed; ) left += parts[++low];
    for (let left = parts[high]; left < allowed; ) left += parts[--high];
    return [scan[low - 1]?.u ?? from, scan[high + 1]?.u ?? to];
  });
  return [Math.min(ends[0][0], ends[1][0]), Math.max(ends[0][1], ends[1][1])];
}

export function integrateSizes(
  density: Density,
  integral: SizeIntegral,
  onProgress: (fraction: number) => void,
): { sums: Float64Array; error: number } {
  const scan = gaussNodes(density.from, density.to, SCAN_PANELS);
  const peak = scan.reduce((most, { u }) => Math.max(most, density.logAt(u)), -Infinity);
  const total = scan.reduce((sum, { u, weight }) => sum + weight * Math.exp(density.logAt(u) - peak), 0);
  const densityAt = (u: number): number => Math.exp(density.logAt(u) - peak) / total;
  const [from, to] = rangeThatMatters(density, densityAt, integral.wavenumber, integral.aim / 300);

  let calls = 0;
  // The largest size comes first, so that one past a limit is refused at once.
  const rule = (start: number, end: number): Float64Array =>
    gaussNodes(start, end).reduceRight((sum: Float64Array, { u, weight }) => {
      onProgress(1 - 0.5 ** (calls++ / 100));
      return plusMultiple(sum, integral.at(Math.exp(u)), weight * densityAt(u));
    }, new Float64Array(0));
  const panelOf = (start: number, end: number, whole?: Float64Array): Panel => {
    const [upper, lower] = [rule((start + end) / 2, end), rule(start, (start + end) / 2)];
    const differences = plusMultiple(plusMultiple(lower, upper), whole ?? rule(start, end), -1)
      .slice(0, 3)
      .map(Math.abs);
    return { from: start, to: end, halves: [lower, upper], differences };
  };

  // Cross sections oscillate with the size parameter, and the first panels must not step over that.
  const count = Math.min(
    Math.ceil(integral.budget / (6 * ORDER)),
    3 + Math.ceil((integral.wavenumber * Math.exp(to) * Math.min(1, to - from)) / 3),
  );
  const panels = Array.from({ length: count }, (_, i) =>
    panelOf(to - ((i + 1) * (to - from)) / count, to - (i * (to - from)) / count),
  );
  const addUp = (parts: readonly Float64Array[]): Float64Array => parts.reduce((sum, part) => plusMultiple(sum, part));
  const leading = addUp(panels.flatMap(({ halves }) => halves.map((half) => half.subarray(0, 3))));
  const errors = panels.map(({ differences }) => integral.errorOf(differences, leading));
  const errorNow = (): number => errors.reduce((sum, error) => sum + error);
  while (errorNow() > integral.aim / 2 && calls < integral.budget) {
    const worst = errors.reduce((best, error, i) => (error > errors[best] ? i : best), 0);
    const { from: start, to: end, halves } = panels[worst];
    const parts = [panelOf(start, (start + end) / 2, halves[0]), panelOf((start + end) / 2, end, halves[1])];
    panels.splice(worst, 1, ...parts);
    errors.splice(worst, 1, ...parts.map(({ differences }) => integral.errorOf(differences, leading)));
  }
  return { sums: addUp(panels.flatMap(({ halves }) => halves)), error: errorNow() + integral.aim / 10 };
}

/** The same mean over bins, which is exact. The largest comes first. */
export function sumBins(
  bins: readonly Bin[],
  at: SizeIntegral['at'],
  onProgress: (fraction: number) => void,
): { sums: Float64Array; error: number } {
  let sums: Float64Array = new Float64Array(0);
  [...bins]
    .sort((a, b) => b.radius - a.radius)
    .forEach(({ radius, share }, done) => {
      onProgress(done / bins.length);
      sums = plusMultiple(sums, at(radius), share);
    });
  return { sums, error: 0 };
}
