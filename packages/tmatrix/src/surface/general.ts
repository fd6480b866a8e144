// The null-field method for any shape that contains the origin (Wriedt 2002), in double precision.
//
// Each symmetry class is integrated over the irreducible part of the surface only. The matrices of a lower degree
// are the leading parts of these, so the error estimate costs no further integration.

import { checkLimit, InputError, scale } from '@prolate/core';
import { dot, type SurfaceElement, type Symmetry, surfaceQuadrature } from '@prolate/geometry';
import { type ComplexMatrix, complexMatrix, matrixProduct } from '@prolate/linalg';
import { TMATRIX_LIMITS } from '../limits';
import {
  type Block,
  basesOf,
  type Combination,
  classesOf,
  classSizes,
  countUpTo,
  type WaveClass,
} from '../matrix/blocks';
import { applyBlocks } from '../matrix/columns';
import { addIdentity, addInto, leadingPart, orBreakdown, scaleInPlace, solveFromRight } from '../matrix/dense';
import { progressOfStep, refine, type Step } from '../solver/refine';
import type { Request, Solution } from '../solver/request';
import { assess, degreeGuess, digitsOf, lowerDegrees, staticDoubt } from '../solver/truncation';
import { WaveComponents } from '../waves/components';
import { radiusOf, regularField } from '../waves/expansion';
import type { FieldAt } from '../waves/field';
import { radialRun } from '../waves/radial';
import { newTraces, type Traces, tangentsOf, trialIndex, trialSide } from './pairing';

interface ClassSystem extends WaveClass {
  readonly basis: readonly Combination[];
  readonly outgoing: ComplexMatrix;
  readonly regular: ComplexMatrix;
}

interface Trial extends Solution {
  /** The parts of the error that a higher degree would lessen, and that more nodes might. */
  readonly change: number;
  readonly noise: number;
}

/** Nodes are taken this many at a time, which bounds the memory. */
const CHUNK = 128;

function writeTraces(
  traces: Traces,
  basis: readonly Combination[],
  [first, second]: readonly Float64Array[],
  node: number,
): void {
  const { data, columns } = traces;
  for (let row = 0, to = 8 * node; row < basis.length; row++, to += 2 * columns) {
    for (const [wave, weight] of basis[row]) {
      for (let part = 0; part < 2; part++) {
        data[to + part] += weight * first[2 * wave + part];
        data[to + 2 + part] += weight * second[2 * wave + part];
        data[to + 4 + part] += weight * first[2 * (wave ^ 1) + part];
        data[to + 6 + part] += weight * second[2 * (wave ^ 1) + part];
      }
    }
  }
}

function addChunk(
  request: Request,
  waves: WaveComponents,
  degree: number,
  systems: readonly ClassSystem[],
  elements: readonly SurfaceElement[],
): void {
  const index = trialIndex(request.index, request.body.extent.circumscribed);
  const [trial, outgoing, regular] = [0, 1, 2].map(() =>
    systems.map(({ basis }) => newTraces(basis.length, elements.length)),
  );
  elements.forEach((element, node) => {
    const radius = radiusOf(element.point);
    const write = (traces: readonly Traces[]): void => {
      for (let i = 0; i < systems.length; i++) writeTraces(traces[i], systems[i].basis, waves.values, node);
    };
    waves.moveTo(element.point, tangentsOf(element));
    waves.fill(radialRun('regular', degree, scale(index, radius)));
    write(trial);
    waves.fill(radialRun('outgoing', degree, { re: radius, im: 0 }), true);
    write(outgoing);
    waves.fill(radialRun('regular', degree, { re: radius, im: 0 }), true);
    write(regular);
  });
  systems.forEach((system, i) => {
    const side = trialSide(trial[i], index, request.index === 'perfect-conductor');
    addInto(
      system.outgoing,
      orBreakdown(side.columns, () => matrixProduct(outgoing[i], side)),
    );
    addInto(
      system.regular,
      orBreakdown(side.columns, () => matrixProduct(regular[i], side)),
    );
  });
}

/** Q and its regular part for every class, up to a factor that T does not feel. */
function integrate(
  request: Request,
  degree: number,
  elements: readonly SurfaceElement[],
  onProgress: (fraction: number) => void,
): ClassSystem[] {
  const systems = classesOf(request.body.symmetry, degree).map((waveClass): ClassSystem => {
    const size = waveClass.waves.length;
    return {
      ...waveClass,
      basis: basesOf(waveClass)[0],
      outgoing: complexMatrix(size, size),
      regular: complexMatrix(size, size),
    };
  });
  // The mirror y → −y takes a twin's integrand into that of the other twin, so twins need the mirrored nodes too.
  const twins = request.body.symmetry.rotation === Infinity ? [] : systems.filter(({ pairing }) => pairing === 'twin');
  const mirrored = ({ point: [x, y, z], normal }: SurfaceElement): SurfaceElement => ({
    point: [x, -y, z],
    normal: [normal[0], -normal[1], normal[2]],
  });
  const waves = new WaveComponents(degree, 2);
  for (let from = 0; from < elements.length; from += CHUNK) {
    onProgress(from / elements.length);
    const chunk = elements.slice(from, from + CHUNK);
    addChunk(request, waves, degree, systems, chunk);
    if (twins.length > 0) addChunk(request, waves, degree, twins, chunk.map(mirrored));
  }
  return systems;
}

/** left·Q⁻¹ for each class, from the waves up to a degree. */
function solveClasses(
  systems: readonly ClassSystem[],
  degree: number,
  leftOf: (system: ClassSystem, size: number) => ComplexMatrix,
): Block[] {
  return systems.flatMap((system) => {
    const size = countUpTo(system, degree);
    if (size === 0) return [];
    const matrix = orBreakdown(size, () => solveFromRight(leftOf(system, size), leadingPart(system.outgoing, size)));
    return { waves: system.waves.slice(0, size), pairing: system.pairing, matrix };
  });
}

function transition(systems: readonly ClassSystem[], degree: number): Block[] {
  return solveClasses(systems, degree, ({ regular }, size) => scaleInPlace(leadingPart(regular, size), -1));
}

/** How many copies of the irreducible part make the surface, or with `isHalved` false, of it and its mirror image. */
function copiesOf({ rotation, equatorialMirror, verticalMirror }: Symmetry, isHalved: boolean): number {
  const around = rotation === Infinity ? 1 : rotation * (verticalMirror && isHalved ? 2 : 1);
  return around * (equatorialMirror ? 2 : 1);
}

/** Q⁻¹ up to a degree, with the factor that the integration left out. */
function transmission({ body }: Request, systems: readonly ClassSystem[], degree: number): Block[] {
  return solveClasses(systems, degree, ({ pairing }, size) =>
    addIdentity(complexMatrix(size, size), 1 / copiesOf(body.symmetry, pairing !== 'twin')),
  );
}

/** The rule's error on the solid angle, and on a divergence that is zero: the kernels of a small particle. */
function staticResidual({ body: { symmetry } }: Request, elements: readonly SurfaceElement[]): number {
  let [solidAngle, divergence, volume] = [0, 0, 0];
  for (const { point, normal } of elements) {
    solidAngle += dot(point, normal) / radiusOf(point) ** 3;
    divergence += dot(point, normal) - 3 * point[2] * normal[2];
    volume += dot(point, normal);
  }
  return Math.max(Math.abs((solidAngle * copiesOf(symmetry, true)) / (4 * Math.PI) - 1), Math.abs(divergence / volume));
}

function solveAt(request: Request, degree: number, elements: readonly SurfaceElement[], step: number): Trial {
  const { body, aim } = request;
  const index = trialIndex(request.index, body.extent.circumscribed);
  const systems = integrate(request, degree, elements, (fraction) =>
    request.onProgress(progressOfStep(step, fraction)),
  );
  const doubt = staticDoubt(staticResidual(request, elements), index);
  const solved: Block[][] = [];
  const blocksAt = (at: number): Block[] => (solved[at] ??= transition(systems, at));
  const trialAt = (at: number): Trial => {
    const lower = lowerDegrees(body, at, aim);
    const { change, skew } = assess(request, blocksAt(at), lower.map(blocksAt));
    const interior: Solution['interior'] = (incident) => {
      const fieldOf = (cut: number): FieldAt =>
        regularField(applyBlocks(transmission(request, systems, cut), cut, incident), index);
      return [fieldOf(at), fieldOf(lower[0])];
    };
    return {
      blocks: blocksAt(at),
      degree: at,
      change,
      noise: Math.max(skew, doubt),
      error: Math.max(change, skew, doubt),
      interior,
    };
  };

  // Once rounding has overtaken truncation, a lower degree does better. What to try next is still judged by the top.
  const top = trialAt(degree);
  let best = top;
  for (
    let at = degree - 2;
    top.error > aim && top.noise > top.change / 2 && at > body.extent.circumscribed + 4;
    at -= 2
  ) {
    const trial = trialAt(at);
    if (trial.error < best.error) best = trial;
    else if (best.error < 0.1) break;
  }
  return { ...best, change: top.change, noise: top.noise };
}

function* steps(request: Request): Generator<Step<Solution>> {
  const { body, aim } = request;
  const { circumscribed, inscribed } = body.extent;
  const index = trialIndex(request.index, circumscribed);
  const patches = body.irreduciblePatches();
  const fits = (degree: number): boolean =>
    classSizes(body.symmetry, degree).largest <= TMATRIX_LIMITS.maxBlockSize && degree <= TMATRIX_LIMITS.maxDegree;
  // Each degree costs a factor of the aspect ratio in rounding, so there is no use in starting beyond 19 digits of that.
  const affordable = Math.max(circumscribed + 8, 19 / Math.log10(circumscribed / inscribed));
  const guess = degreeGuess(body, index, Math.max(aim, body.isEllipsoid ? 0 : 1e-2));
  let degree = Math.max(request.leastDegree, Math.ceil(Math.min(guess, affordable)));
  checkLimit('the size of the largest block', classSizes(body.symmetry, degree).largest, TMATRIX_LIMITS.maxBlockSize);

  // The waves peak sharply where an elongated body comes nearest to the origin, and those peaks must cancel.
  const logAspect = Math.log(circumscribed / inscribed);
  let density = 0.6 * Math.min(3, Math.max(1, 0.55 + 0.85 * logAspect));
  // The many small patches of a mesh need few further nodes.
  const nodeStep = patches.length > 20 ? 1 : 3;
  let extraNodes = patches.length > 20 ? 0 : Math.ceil(2 + 0.5 * digitsOf(aim) * Math.min(2, 1.5 * logAspect));
  const nodes = (): SurfaceElement[] => surfaceQuadrature(patches, { nodesPerRadian: density * degree, extraNodes });
  for (let tries = 0; tries < 3 && staticDoubt(staticResidual(request, nodes()), index) > aim; tries++)
    extraNodes += nodeStep;

  let [noiseBefore, nodesHelp] = [Infinity, true];
  for (let step = 0; fits(degree); step++) {
    const elements = nodes();
    let last: Trial | undefined;
    yield {
      cost: 32 * classSizes(body.symmetry, degree).squares * elements.length,
      run: () => (last = solveAt(request, degree, elements, step)),
    };
    const { change, noise, degree: bestDegree } = last as Trial;
    nodesHelp &&= noise < noiseBefore / 2;
    noiseBefore = Infinity;
    if (nodesHelp && noise > aim && noise > change / 2) {
      noiseBefore = noise;
      density *= 1.2;
      extraNodes += nodeStep;
    } else if (bestDegree < degree) {
      return;
    } else {
      degree += body.isEllipsoid
        ? 2 + 2 * Math.floor(degree / 20)
        : 2 * Math.ceil(Math.max(4, (degree - circumscribed) / 3) / 2);
    }
  }
}

export function solveGeneral(request: Request): Solution {
  if (!request.body.contains(0, 0, 0)) {
    throw new InputError(
      'the null-field method needs the origin inside the shape; move the mesh, or use the method "imbedding"',
    );
  }
  return refine(request, steps(request));
}
