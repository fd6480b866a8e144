// Special and spheroidal functions. Where a function has no `error`, its documented bound stands in.
import {
  complex,
  multiply,
  multiplyScaled,
  phasor,
  scale,
  squareRoot,
  subtract,
  toComplex,
  unscale,
} from '@prolate/core';
import { solveInitialValue } from '@prolate/ode';
import { gegenbauerPswf, hankelPswf, mathieu, mathieuRadial, pswf } from '@prolate/pswf-1d';
import * as special from '@prolate/special-functions';
import { generalizedAngularMode, spheroidalMode, spheroidalModes } from '@prolate/spheroidal-3d';
import { distance, gap, largest, levelled, size } from '../measures.mjs';

const product = (a, b) =>
  multiplyScaled({ ...a, mantissa: toComplex(a.mantissa) }, { ...b, mantissa: toComplex(b.mantissa) });
const plain = (value) => ({ mantissa: value, exponent: 0 });
const bound = (condition) => Math.max(1e-13, 2e-15 * condition);

/** How far f·g′ − f′·g is from its value, against the largest of the three. */
function wronskianGap(f, fDerivative, g, gDerivative, value) {
  const [a, b, exact] = levelled(product(f, gDerivative), product(fDerivative, g), value);
  return distance(subtract(a, b), exact) / Math.max(size(a), size(b), size(exact));
}

function argument({ marked, pick, uniform, upTo }, least = 1e-290) {
  const angle = pick(uniform(-Math.PI, Math.PI), uniform(-Math.PI, Math.PI), 0, Math.PI / 2, -Math.PI, 1e-9);
  return scale(phasor(angle), marked(1.001 * least, 1e-8, 0.5, 2, 12, 25, 60, upTo(1e3, 1e6)));
}

const kindOf = ({ pick }) => pick('prolate', 'oblate');

export default {
  'Bessel: single values against runs': {
    draw: (d) => ({
      kind: d.pick('J', 'Y', 'I', 'K', 'H1', 'H2'),
      nu: d.pick(d.whole(0, 30, 100), d.marked(1e-9, 0.5, 2, 30, 100)) * d.sign(),
      z: argument(d, 1e-20),
    }),
    compare({ kind, nu, z }) {
      const single = (special[`bessel${kind}`] ?? special[`hankel${kind[1]}`])(nu, z);
      const run = special.besselRunScaled({ kind, nu, z });
      const [value, slope] = [run.values[0], run.derivatives[0]].map(unscale);
      const envelope = size(value) + (size(slope) * size(z)) / (size(z) + Math.abs(nu) + 1);
      if (!(envelope > 1e-290 && envelope < 1e290)) return undefined;
      return { difference: distance(single, value) / envelope, error: bound(size(z) + Math.abs(nu)) };
    },
  },
  'Bessel: Wronskians': {
    draw: (d) => ({
      pair: d.pick(['J', 'Y'], ['I', 'K'], ['J', 'H1'], ['J', 'H2']),
      nu: d.sign() * d.marked(1e-9, 0.5, 1, 30, d.upTo(1e3, 1e6)),
      z: argument(d),
    }),
    compare({ pair, nu, z }) {
      const [f, g] = pair.map((kind) => special.besselRunScaled({ kind, nu, z }));
      const factor = {
        Y: complex(2 / Math.PI),
        K: complex(-1),
        H1: complex(0, 2 / Math.PI),
        H2: complex(0, -2 / Math.PI),
      }[pair[1]];
      const [fz, fzDerivative] = [f.values[0], f.derivatives[0]].map((value) => product(value, plain(z)));
      return {
        difference: wronskianGap(fz, fzDerivative, g.values[0], g.derivatives[0], plain(factor)),
        error: bound(size(z) + Math.abs(nu)),
      };
    },
  },
  'Bessel: spherical against half orders': {
    draw: (d) => ({
      kind: d.pick('j', 'y', 'h1', 'h2'),
      n: d.whole(0, 10, 100, d.upTo(1e3, 1e5)),
      z: argument(d, 1e-100),
    }),
    compare({ kind, n, z }) {
      const spherical = special.sphericalBesselRunScaled({ kind, nMax: n + 1, z }).values.slice(n);
      const cylinder = special.besselRunScaled({ kind: kind.toUpperCase(), nu: n + 0.5, count: 2, z }).values;
      const root = plain(squareRoot(scale(z, 2 / Math.PI)));
      const values = levelled(...spherical.map((value) => product(value, root)), ...cylinder);
      return { difference: gap(values.slice(0, 2), values.slice(2)), error: bound(size(z) + n) };
    },
  },
  'parabolic cylinder: Wronskian': {
    draw: (d) => ({
      a: d.sign() * d.marked(1e-9, 0.5, 10, d.upTo(1e3, 1e5)),
      x: d.sign() * d.marked(1e-20, 1e-3, 1, 30, d.upTo(100, 2e4)),
    }),
    compare(options) {
      const { u, v, uDerivative, vDerivative } = special.parabolicCylinderRunScaled(options);
      const difference = wronskianGap(u[0], uDerivative[0], v[0], vDerivative[0], plain(Math.sqrt(2 / Math.PI)));
      return { difference, error: bound(options.x ** 2 + Math.abs(options.a)) };
    },
  },
  'Legendre: Wronskians of neighbouring degrees': {
    draw: (d) => ({
      family: d.pick('prolate', 'toroidal', 'oblate'),
      m: d.whole(0, 5, d.upTo(100, 1e4)),
      above: d.whole(0, 20, d.upTo(300, 1e5)),
      x: d.marked(1e-40, 1e-8, 0.01, 1, 100, 1e40),
    }),
    compare({ family, m, above, x }) {
      const n = m + above;
      const t = special[`${family}HarmonicsScaled`]({ m, nMax: n + 1, [family === 'oblate' ? 'x' : 'xMinusOne']: x });
      const degree = family === 'toroidal' ? n + 0.5 : n + 1;
      const [a, b] = [
        [n, 1],
        [n + 1, (degree - m) / (degree + m)],
      ].map(([i, factor]) =>
        [product(t.p[i], t.qDerivative[i]), product(t.pDerivative[i], t.q[i])].map((term) =>
          product(term, plain(factor)),
        ),
      );
      const terms = levelled(...a, ...b);
      return {
        difference: gap([subtract(terms[0], terms[1])], [subtract(terms[2], terms[3])], largest(terms.map(size))),
        error: bound(n + m),
      };
    },
  },
  'pswf-1d against spheroidal-3d at m = 0': {
    draw: (d) => {
      const c = d.marked(1e-50, 1e-3, 1, 30, d.upTo(300, 1e4));
      const n = Math.min(
        3000,
        d.pick(d.whole(0, 10, d.upTo(200, 3000)), Math.max(0, Math.round((2 * c) / Math.PI + d.uniform(-8, 8)))),
      );
      return { c, n, eta: d.cosine(), xi: 1 + d.marked(1e-12, 1e-3, 1, 100) };
    },
    compare({ c, n, eta, xi }) {
      const [f, mode] = [pswf({ c, n }), spheroidalMode({ kind: 'prolate', m: 0, n, c })];
      const rate = (x) => plain(1 / Math.sqrt(1 + Math.abs((f.chi - c * c * x * x) / (1 - x * x + 1e-300))));
      const gapOf = (x, ours, theirs) => {
        const values = levelled(ours[0], product(ours[1], rate(x)), theirs[0], product(theirs[1], rate(x)));
        return gap(values.slice(0, 2), values.slice(2));
      };
      const [s, end, r] = [mode.angularScaled(eta), mode.radialFirstKindScaled(1), mode.radialFirstKindScaled(xi)];
      const both = (x) => [f.scaledAt(x), f.scaledAt(x, 1)];
      const difference = Math.max(
        Math.abs(f.chi - mode.eigenvalue) / f.chi,
        Math.abs(f.log10AbsLambda - Math.log10(2 * Math.abs(end.r1.mantissa)) - end.r1.exponent * Math.log10(2)) /
          (1 + Math.abs(f.log10AbsLambda)),
        gapOf(eta, both(eta), [s.value, s.derivative]),
        gapOf(
          xi,
          both(xi).map((value) => product(value, end.r1)),
          [r.r1, r.r1Derivative].map((value) => product(value, f.scaledAt(1))),
        ) / xi,
      );
      return { difference, error: f.error + mode.error + r.error };
    },
  },
  'spheroidal: angular functions against weighted prolates': {
    draw: (d) => ({
      kind: kindOf(d),
      m: d.whole(0, 5, 80),
      above: d.whole(0, 10, d.upTo(100, 3000)),
      c: d.marked(1e-20, 0.1, 10, d.upTo(200, 5000)),
      eta: d.uniform(-1, 1),
    }),
    compare({ kind, m, above, c, eta }) {
      const [mode, f] = [spheroidalMode({ kind, m, n: m + above, c }), gegenbauerPswf({ kind, alpha: m, n: above, c })];
      const { value, derivative } = mode.angular(eta);
      const amplitude = Math.abs(value) + Math.abs(derivative) / (c + m + above + 1);
      if (amplitude < 1e-200) return undefined;
      return {
        difference: Math.abs(f.at(eta) * ((1 - eta) * (1 + eta)) ** (m / 2) - value) / amplitude,
        error: mode.error + f.error,
      };
    },
  },
  'spheroidal: a run against single modes': {
    draw: (d) => {
      const [kind, re] = [kindOf(d), d.marked(1e-50, 1e-3, 1, 30, d.upTo(100, 9000))];
      const c = d.pick(re, { re: Math.min(re, 300), im: d.sign() * d.marked(1e-10, 1, 8, d.upTo(10, 100)) });
      const at = d.marked(1e-100, 1e-8, 0.01, 1, 1e4);
      return {
        kind,
        c,
        m: d.whole(0, 10, d.upTo(50, 1000)),
        above: d.whole(0, 30, d.upTo(60, typeof c === 'number' ? 3000 : 300)),
        at: kind === 'prolate' ? { xiMinusOne: at } : at,
      };
    },
    compare({ above, at, ...family }) {
      const one = spheroidalMode({ ...family, n: family.m + above }).radialScaled(at);
      const run = spheroidalModes({ ...family, nMax: family.m + Math.min(3000, above + 7) }).radialScaled(at);
      const gaps = ['r1', 'r3'].map((key) => {
        const values = levelled(one[key], one[`${key}Derivative`], run[key][above], run[`${key}Derivative`][above]);
        return gap(values.slice(0, 2), values.slice(2));
      });
      return { difference: largest(gaps), error: one.error + run.error[above] };
    },
  },
  'spheroidal: radial functions against Runge-Kutta': {
    draw: (d) => ({
      kind: kindOf(d),
      m: d.whole(0, 10, d.upTo(50, 1000)),
      above: d.whole(0, 30, d.upTo(60, 3000)),
      c: { re: d.marked(1e-3, 1, 30, d.upTo(100, 9000)), im: d.pick(0, 0, d.marked(1e-6, 1, 8)) },
      from: d.marked(1e-4, 0.01, 1, 100),
      wave: d.pick('r1', 'r3'),
    }),
    compare({ kind, m, above, c, from: offset, wave }) {
      const mode = spheroidalMode({
        kind,
        m,
        n: m + above,
        c: c.im === 0 ? c.re : { re: Math.min(c.re, 300), im: c.im },
      });
      const [sigma, from] = kind === 'prolate' ? [1, 1 + offset] : [-1, offset];
      const uAt = (xi) => (sigma > 0 ? (xi - 1) * (xi + 1) : xi * xi + 1);
      const cSquared = multiply(toComplex(mode.c), toComplex(mode.c));
      const potential = (xi) =>
        subtract(toComplex(mode.eigenvalue), subtract(scale(cSquared, xi * xi), complex((sigma * m * m) / uAt(xi))));
      // One local wavelength or less, so that neither solution outgrows the other.
      const step =
        from +
        1 /
          (Math.sqrt((size(mode.eigenvalue) + size(cSquared) * (from + 1) ** 2 + (m * m) / uAt(from)) / uAt(from)) +
            (2 * from + 1) / uAt(from)) -
        from;
      const ends = [from, from + step].map((xi) => mode.radialScaled(xi));
      const values = levelled(
        ...ends.flatMap((end) => [end[wave], product(end[`${wave}Derivative`], plain(step))]),
      ).map(toComplex);
      const flat = values.flatMap(({ re, im }) => [re, im]);
      const derivative = (t, [re, im, slopeRe, slopeIm]) => {
        const xi = from + t * step;
        const curvature = subtract(
          scale(multiply(potential(xi), complex(re, im)), step * step),
          scale(complex(slopeRe, slopeIm), 2 * xi * step),
        );
        return [slopeRe, slopeIm, curvature.re / uAt(xi), curvature.im / uAt(xi)];
      };
      const path = solveInitialValue({ derivative, from: 0, to: 1, start: flat.slice(0, 4), tolerance: 1e-12 });
      return {
        difference: gap(path.at(1), flat.slice(4), largest(flat.map(size))),
        error: ends[0].error + ends[1].error + path.error + (2e-16 * from) / step,
      };
    },
  },
  'spheroidal: the generalized equation by its two methods': {
    draw: (d) => ({
      m: d.whole(0, 10, d.upTo(20, 200)),
      above: d.whole(0, 10, d.upTo(20, 200)),
      cSquared: d.sign() * d.marked(1e-6, 1, 1e3, d.upTo(1e3, 1e6)),
      r1: d.pick(0, d.sign() * d.marked(1e-6, 1, 1e3)),
    }),
    compare({ above, ...options }) {
      const [a, b] = ['five-term', 'dvr'].map((method) =>
        generalizedAngularMode({ ...options, n: options.m + above, method }),
      );
      const [first, second] = [a, b].map((mode) =>
        Array.from({ length: 201 }, (_, i) => mode.angular(Math.cos((Math.PI * i) / 200)).value),
      );
      return {
        difference: Math.max(
          gap(first, second),
          Math.abs(a.eigenvalue - b.eigenvalue) / (1 + Math.abs(a.eigenvalue) + Math.abs(options.cSquared)),
        ),
        error: a.error + b.error,
      };
    },
  },
  'Hankel prolates of order ±½ against those on the line': {
    draw: (d) => ({
      c: d.marked(1e-10, 0.1, 10, d.upTo(200, 5000)),
      n: d.whole(0, 10, d.upTo(100, 5000)),
      parity: d.pick(0, 1),
      x: d.uniform(),
    }),
    compare({ c, n, parity, x }) {
      const [disc, line] = [hankelPswf({ c, n, alpha: parity - 0.5 }), pswf({ c, n: 2 * n + parity })];
      const amplitude = Math.abs(line.at(x)) + Math.abs(line.derivativeAt(x)) / (c + 2 * n + 1);
      if (amplitude < 1e-200) return undefined;
      return {
        difference: Math.abs(Math.abs(disc.at(x)) / Math.SQRT2 - Math.abs(line.at(x))) / amplitude,
        error: disc.error + line.error,
      };
    },
  },
  'Mathieu: marched values against the Fourier series, and the radial Wronskian': {
    draw: (d) => ({
      isEven: d.pick(true, false),
      n: d.whole(1, 10, d.upTo(100, 3000)),
      q: d.sign() * d.marked(1e-20, 0.1, 10, d.upTo(1e4, 1e6)),
      t: d.uniform(-4, 4),
      z: d.marked(1e-6, 0.1, 3),
    }),
    compare({ isEven, n, q, t, z }) {
      const f = mathieu({ kind: isEven ? 'ce' : 'se', n, q });
      const terms = f.fourierCoefficients();
      const sum = terms.reduce((total, term, k) => total + term * (isEven ? Math.cos : Math.sin)(k * t), 0);
      const r = mathieuRadial({ kind: isEven ? 'Mc' : 'Ms', n, q: Math.abs(q) }).at(z);
      const parts = [r.first, r.firstDerivative, r.second, r.secondDerivative];
      const wronskian = parts.some((part) => Math.abs(part) > 1e280)
        ? 0
        : wronskianGap(...parts.map(plain), plain(2 / Math.PI));
      return {
        difference: Math.max(
          Math.abs(sum - f.at(t)) / terms.reduce((total, term) => total + Math.abs(term), 0),
          wronskian,
        ),
        error: f.error + r.error,
      };
    },
  },
};
