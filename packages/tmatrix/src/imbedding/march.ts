// T at one degree, by adding shells to the Mie solution of the largest sphere that fits in the core.
//
// The elements of T span hundreds of orders of magnitude, so those of degrees n and k are kept times the powers of
// two next to |h_n(r)| and |h_k(r)| of the current shell.

import { complex, modulus, type ProgressListener, timesPowerOfTwo, unscaleComplex } from '@prolate/core';
import { type ComplexMatrix, complexMatrix } from '@prolate/linalg';
import { gaussLegendre } from '@prolate/special-functions';
import type { Block, WaveClass } from '../matrix/blocks';
import { orBreakdown, scaleInPlace } from '../matrix/dense';
import { partialWaves } from '../sphere/layers';
import { AngularFunctions } from '../waves/angular';
import { degreeOf } from '../waves/numbering';
import { besselRun, radialFactors } from '../waves/radial';
import { type Medium, ShellSampler } from './contrast';
import { potential, shellTables } from './potential';
import { RadialMatrix } from './radial-matrix';
import type { Recurrence } from './recurrences';

/** Radii that differ by less than this share are one. */
const SAME_RADIUS = 1e-6;
/** With no sphere to start from, the shells below this share of the radius are spaced evenly. */
const CENTRE = 0.25;

function startRadius({ layers: [{ body, index }] }: Medium): number {
  return typeof index !== 'function' && body.contains(0, 0, 0) ? body.extent.inscribed : 0;
}

/** The largest |s|; for a graded layer, that at a few places. */
export function largestIndex({ layers }: Medium): number {
  const sizes = layers.flatMap(({ body, index }) => {
    if (typeof index !== 'function') return modulus(index);
    const points = body
      .irreduciblePatches()
      .slice(0, 8)
      .map((patch) => patch(0.5, 0.5).point);
    return points.flatMap(([x, y, z]) =>
      [0.01, 0.5, 0.99]
        .filter((f) => body.contains(f * x, f * y, f * z))
        .map((f) => modulus(index([f * x, f * y, f * z]))),
    );
  });
  return Math.max(1, ...sizes);
}

/** Gauss rules between the radii at which a shell begins or ends to cut a face. They are finer at a higher degree. */
export function shellsOf(medium: Medium, degree: number): { radius: number; thickness: number }[] {
  const [start, end] = [startRadius(medium), medium.layers[medium.layers.length - 1].body.extent.circumscribed];
  const marks = medium.layers.flatMap(({ body }) => {
    const patches = body.irreduciblePatches();
    const corners =
      body.hasEdges && patches.length < 6 ? patches.flatMap((patch) => [patch(0, 0), patch(1, 0), patch(1, 1)]) : [];
    return [body.extent.inscribed, body.extent.circumscribed, ...corners.map(({ point }) => Math.hypot(...point))];
  });
  const radii = [start];
  for (const mark of [...marks, start === 0 ? CENTRE * end : start].sort((a, b) => a - b)) {
    if (mark > radii[radii.length - 1] * (1 + SAME_RADIUS) && mark > SAME_RADIUS * end) radii.push(mark);
  }
  const perLength = (3 * largestIndex(medium) * degree) / (end + 6);
  return radii.slice(1).flatMap((outer, i) => {
    const inner = radii[i];
    const span = inner === 0 ? 0.5 : Math.log(outer / inner);
    const { nodes, weights } = gaussLegendre(
      Math.ceil(Math.hypot(degree * span, perLength * (outer - inner)) + degree / 8) + 1,
    );
    return Array.from(nodes, (u, g) => {
      if (inner === 0) return { radius: (outer * (1 + u)) / 2, thickness: (outer * weights[g]) / 2 };
      const radius = inner * Math.exp((span * (1 + u)) / 2);
      return { radius, thickness: (radius * span * weights[g]) / 2 };
    });
  });
}

function rescale({ rows, data }: ComplexMatrix, { waves }: WaveClass, shiftOf: (n: number) => number): void {
  const shifts = waves.map((wave) => shiftOf(degreeOf(wave)));
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < 2 * rows; j++, at++) data[at] = timesPowerOfTwo(data[at], shifts[i] + shifts[j >> 1]);
  }
}

export function march(
  medium: Medium,
  classes: readonly WaveClass[],
  degree: number,
  lastOrder: number,
  step: Recurrence,
  onProgress: ProgressListener,
): Block[] {
  const start = startRadius(medium);
  const { index } = medium.layers[0];
  const core = start > 0 && typeof index !== 'function' ? partialWaves([{ size: start, index }], degree) : undefined;
  let exponents = besselRun('outgoing', degree, complex(start || 1)).map(({ exponent }) => exponent);
  const matrices = classes.map(({ waves }) => {
    const matrix = complexMatrix(waves.length, waves.length);
    for (let i = 0; core !== undefined && i < waves.length; i++) {
      const n = degreeOf(waves[i]);
      const { mantissa, exponent } = core[waves[i] & 1][n - 1].transition;
      const { re, im } = unscaleComplex(mantissa, exponent + 2 * exponents[n]);
      matrix.data.set([re, im], 2 * i * (waves.length + 1));
    }
    return matrix;
  });

  const sampler = new ShellSampler(medium, degree);
  const angular = new AngularFunctions(degree, lastOrder);
  const shells = shellsOf(medium, degree);
  shells.forEach(({ radius, thickness }, done) => {
    onProgress(done / shells.length);
    const rings = sampler.ringsAt(radius);
    if (rings.length === 0) return;
    const tables = shellTables(rings, sampler.reach, angular);
    const z = complex(radius);
    const [regular, outgoing] = [besselRun('regular', degree, z), besselRun('outgoing', degree, z)];
    const before = exponents;
    exponents = outgoing.map(({ exponent }) => exponent);
    const j = Array.from({ length: degree }, (_, i) => radialFactors(regular, i + 1, z, exponents[i + 1]));
    const h = Array.from({ length: degree }, (_, i) => radialFactors(outgoing, i + 1, z, -exponents[i + 1]));
    classes.forEach((waveClass, i) => {
      rescale(matrices[i], waveClass, (n) => exponents[n] - before[n]);
      const shell = {
        u: scaleInPlace(potential(tables, waveClass), thickness),
        j: new RadialMatrix(waveClass, j),
        h: new RadialMatrix(waveClass, h),
      };
      matrices[i] = orBreakdown(waveClass.waves.length, () => step(matrices[i], shell));
    });
  });

  return classes.map((waveClass, i) => {
    rescale(matrices[i], waveClass, (n) => -exponents[n]);
    return { ...waveClass, matrix: matrices[i] };
  });
}
