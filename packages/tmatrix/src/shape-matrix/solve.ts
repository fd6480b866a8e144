// T from shape matrices: the integrals of revolution/integrands.ts, each as a sum of series terms times moments.
//
// sin θ·dp_k/dθ = k·a_{k+1}·p_{k+1} − (k+1)·a_k·p_{k−1} turns the integrals with t into those without, and
// Legendre's equation gives ∫g·r̄^e dμ = ν·V(e) + e∫r̄^e·d(ln r)/dμ·p·t dμ for the diagonal.

import {
  add,
  type Complex,
  checkLimit,
  complex,
  divide,
  modulus,
  multiply,
  scale,
  subtract,
  timesPowerOfI,
} from '@prolate/core';
import type { Generatrix } from '@prolate/geometry';
import { legendreCoupling } from '@prolate/special-functions';
import { TMATRIX_LIMITS } from '../limits';
import { norm, relative, shareOf } from '../matrix/norms';
import { Workspace } from '../precision/workspace';
import { OrderSystem } from '../revolution/order-system';
import { progressOfStep, refine, type Step } from '../solver/refine';
import type { Request, Solution } from '../solver/request';
import { assess, degreeGuess, lastOrder, lowerDegrees, staticDoubt } from '../solver/truncation';
import { Moments } from './moments';
import { type PowerSeries, ProductSeries, type Products } from './series';

/** The sums for the row of an M wave and of an N wave. */
type Sums = [magnetic: Complex, electric: Complex];

export function checkReach(size: number, index: Complex): void {
  checkLimit('(1 + |s|) times the size parameter', (1 + modulus(index)) * size, TMATRIX_LIMITS.maxShapeMatrixReach);
}

/** Σ terms·moment(power + shift), each power e times `weightOf(e)`. */
export function sumSeries(
  { power, terms }: PowerSeries,
  shift: number,
  moments: Moments,
  run: Float64Array,
  weightOf?: (e: number) => number,
): Complex {
  let [re, im] = [0, 0];
  for (let at = 0, e = power + shift; at < terms.length; at += 2, e += 2) {
    const moment = run[e - moments.lowestPower] * (weightOf?.(e) ?? 1);
    re += terms[at] * moment;
    im += terms[at + 1] * moment;
  }
  return { re, im };
}

/** The integrals of one order, for one size and index. */
class Elements {
  private readonly moments: Moments;
  private readonly m: number;
  private readonly size: number;
  private readonly overIndex: Complex;
  /** (s − 1/s)·X, which with a further power of r̄ makes ω. */
  private readonly factor: Complex;

  constructor(moments: Moments, m: number, size: number, index: Complex) {
    this.moments = moments;
    this.m = m;
    this.size = size;
    this.overIndex = divide(complex(1), index);
    this.factor = scale(subtract(index, this.overIndex), size);
  }

  /** −∫series·r̄^shift·d(ln r)/dμ·p_n·t_k dμ. */
  private withSlope(
    series: PowerSeries,
    shift: number,
    n: number,
    k: number,
    weightOf?: (e: number) => number,
  ): Complex {
    const { moments, m } = this;
    const part = (degree: number): Complex => sumSeries(series, shift, moments, moments.omega(m, n, degree), weightOf);
    return subtract(
      scale(part(k + 1), k * legendreCoupling(k + 1, m)),
      scale(part(k - 1), (k + 1) * legendreCoupling(k, m)),
    );
  }

  /** ∫ω·zψ/sr²·p_n·t_k dμ, without `factor`. */
  private radial({ plain }: Products, n: number, k: number): Complex {
    return scale(multiply(this.withSlope(plain, -1, n, k), this.overIndex), 1 / this.size ** 2);
  }

  crossed({ inner, outer }: Products, n: number, k: number): Sums {
    const { moments, m } = this;
    const sum = (series: PowerSeries): Complex =>
      multiply(scale(this.factor, m), sumSeries(series, 1, moments, moments.omega(m, n, k)));
    return [sum(inner), sum(outer)];
  }

  alike(products: Products, n: number, k: number): Sums {
    const [nu, kappa] = [n * (n + 1), k * (k + 1)];
    const skewed = (series: PowerSeries): Complex =>
      subtract(scale(this.withSlope(series, 1, n, k), nu), scale(this.withSlope(series, 1, k, n), kappa));
    const radial = scale(subtract(this.radial(products, n, k), this.radial(products, k, n)), nu * kappa);
    const factor = scale(this.factor, 1 / (kappa - nu));
    return [multiply(factor, skewed(products.plain)), multiply(factor, add(skewed(products.both), radial))];
  }

  diagonal(products: Products, n: number): Sums {
    const { moments, m, overIndex } = this;
    const nu = n * (n + 1);
    const withG = (series: PowerSeries): Complex =>
      subtract(
        scale(sumSeries(series, 0, moments, moments.volume(m, n)), nu),
        this.withSlope(series, 0, n, n, (e) => e),
      );
    const [outer, inner] = [withG(products.outer), withG(products.inner)];
    const radial = multiply(scale(this.factor, nu), this.radial(products, n, n));
    return [subtract(multiply(outer, overIndex), inner), add(subtract(outer, multiply(inner, overIndex)), radial)];
  }
}

export function solveWithMoments(request: Request<Complex>, moments: Moments, degree: number): Solution {
  const { body, index, aim, onProgress } = request;
  const { symmetry } = body;
  const size = body.extent.circumscribed;
  checkReach(size, index);
  const series = new ProductSeries(size, index, degree);
  const space = new Workspace(1);
  const last = Math.min(degree, lastOrder(body, index, aim / 100));
  const orders = Array.from({ length: last + 1 }, (_, m) => ({
    system: new OrderSystem(space, symmetry, true, m, degree),
    elements: new Elements(moments, m, size, index),
  }));

  for (let n = 1; n <= degree; n++) {
    onProgress((n - 1) / degree);
    for (let k = 1; k <= degree; k++) {
      const [regular, irregular] = [series.products(n, k, true), series.products(n, k, false)];
      const kinds = symmetry.equatorialMirror ? [((n + k) & 1) === 1] : [true, false];
      for (const { system, elements } of orders.slice(0, Math.min(n, k) + 1)) {
        for (const isCrossed of kinds) {
          const sumsOf = (products: Products): Sums =>
            isCrossed
              ? elements.crossed(products, n, k)
              : n === k
                ? elements.diagonal(products, n)
                : elements.alike(products, n, k);
          const p = sumsOf(regular);
          const q = sumsOf(irregular).map((u, row) => add(p[row], timesPowerOfI(u, 1)));
          space.heap.set(
            [q[0].re, q[0].im, q[1].re, q[1].im, p[0].re, p[0].im, p[1].re, p[1].im],
            system.placeOf(n, k, isCrossed, true),
          );
        }
      }
    }
  }

  const [blocks, ...coarser] = [degree, ...lowerDegrees(body, degree, aim)].map((at) =>
    orders.flatMap(({ system }) => system.transition(at)),
  );
  const { error, skew } = assess(request, blocks, coarser);
  const leftOut = last === degree ? 0 : shareOf(orders[last].system.transition(degree), blocks, request.isLossy);
  // The largest term of the alternating sums is about exp((1 + |s|)·x). At a weak contrast its rounding is symmetric.
  const rounding = 0.05 * Number.EPSILON * Math.expm1((1 + modulus(index)) * size) * Math.min(1, size) ** 2;
  const noise = Math.max(skew, leftOut, relative(rounding, norm(blocks)), staticDoubt(moments.staticResidual, index));
  return { blocks, degree, error: Math.max(error, noise) };
}

/** For a single particle: the shape matrices are made for each degree that is tried. */
export function solveByShapeMatrices(request: Request<Complex>, generatrix: Generatrix): Solution {
  const { body, index, aim } = request;
  const highest = TMATRIX_LIMITS.maxShapeMatrixDegree;
  checkReach(body.extent.circumscribed, index);
  function* steps(): Generator<Step<Solution>> {
    let degree = checkLimit(
      'degree',
      Math.max(request.leastDegree, Math.min(highest, degreeGuess(body, index, aim))),
      highest,
    );
    for (let step = 0; ; step++, degree = Math.min(highest, degree + 6)) {
      const onProgress = (fraction: number): void => request.onProgress(progressOfStep(step, fraction));
      yield {
        cost: 1e5 * degree ** 3,
        run: () => solveWithMoments({ ...request, onProgress }, new Moments(body, generatrix, degree), degree),
      };
      if (degree === highest) return;
    }
  }
  return refine(request, steps());
}
