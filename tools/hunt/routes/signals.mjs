// Kernels against their twins, fast methods against direct ones, and solvers against solutions in closed form.
import * as fft from '@prolate/fft';
import * as linalg from '@prolate/linalg';
import * as ode from '@prolate/ode';
import {
  exponentialQuadrature,
  prolateInterpolation,
  prolateQuadrature,
  QUADRATURE_KINDS,
  solveSturmLiouville,
  solveTwoPoint,
} from '@prolate/pswf-1d';
import { dpss, fastMultitaperPsd, fastSlepian, multitaperPsd } from '@prolate/slepian-fft';
import { noise } from '../draw.mjs';
import { gap, largest } from '../measures.mjs';

/** A second copy of a package, which has chosen its engine while WebAssembly was hidden. */
async function plainCopy(name, engineOf) {
  const copy = await import(new URL(`../../../packages/${name}/dist/index.js?plain`, import.meta.url));
  const { WebAssembly } = globalThis;
  globalThis.WebAssembly = undefined;
  const engine = engineOf(copy);
  globalThis.WebAssembly = WebAssembly;
  if (engine !== 'plain') throw new Error(`${name} has no plain twin here`);
  return copy;
}

const plainLinalg = await plainCopy('linalg', ({ denseEngine }) => denseEngine());
const plainFft = await plainCopy('fft', ({ fftEngine }) => fftEngine());
const randomMatrix = (rows, columns, seed) => linalg.complexMatrix(rows, columns, noise(2 * rows * columns, seed));
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function band({ whole, marked, pick, upTo }, longest) {
  const length = whole(2, 16, 256, upTo(2048, longest));
  const width = marked(1e-9, 0.01, 1, 8, 200) % (length / 2) || length / 4;
  return { length, nw: pick(width, width, length <= 2048 ? length / 2 - width : width) };
}

export default {
  'SIMD against its twin: product and LU': {
    draw: (d) => ({ sizes: [0, 1, 2].map(() => d.whole(1, 4, 32, 64, d.upTo(70, 253), d.upTo(80, 400))) }),
    compare({ sizes: [rows, inner, columns] }) {
      const [a, b, square] = [
        randomMatrix(rows, inner, 1),
        randomMatrix(inner, columns, 2),
        randomMatrix(inner, inner, 3),
      ];
      for (let i = 0; i < inner; i++) square.data[2 * (i * inner + ((i + 1) % inner))] += 2 * Math.sqrt(inner) + 2;
      const [simd, twin] = [linalg, plainLinalg].map(({ matrixProduct, factorLu }) => [
        matrixProduct(a, b).data,
        factorLu(square).solve(b).data,
      ]);
      return { difference: largest(simd.map((data, i) => gap(data, twin[i]))), error: 2e-16 * (2 + Math.sqrt(inner)) };
    },
  },
  'SIMD against its twin: FFT': {
    draw: (d) => ({
      length: d.pick(
        d.whole(1, 37, 1000, d.upTo(5000, 3e5)),
        2 ** d.whole(0, d.upTo(12, 19)),
        31 * 29 * d.whole(1, 40),
      ),
    }),
    compare({ length }) {
      const [x, real] = [{ type: 'complex', data: noise(2 * length, 1) }, noise(length, 2)];
      const [simd, twin] = [fft, plainFft].map((engine) => [
        engine.fft(x).data,
        engine.inverseFft(x).data,
        engine.realFft(real).data,
      ]);
      return { difference: largest(simd.map((data, i) => gap(data, twin[i]))), error: 2e-16 * (2 + Math.log2(length)) };
    },
  },
  'Slepian sequences against the prolate matrix': {
    draw: (d) => {
      const options = band(d, 1e6);
      return {
        ...options,
        first: Math.min(
          options.length - 1,
          d.pick(d.whole(0, 10, 1000), Math.max(0, Math.round(2 * options.nw + d.uniform(-6, 6)))),
        ),
      };
    },
    compare({ length, nw, first }) {
      const {
        tapers: [taper],
        concentrations,
        leakages,
        error,
      } = dpss({ length, nw, first, count: 1 });
      const column = Float64Array.from({ length }, (_, n) =>
        n === 0 ? (2 * nw) / length : Math.sin((2 * Math.PI * nw * n) / length) / (Math.PI * n),
      );
      const image = fft.toeplitz({ column }).apply(taper);
      const residual = gap(
        image,
        taper.map((value) => concentrations[0] * value),
        largest(taper.map(Math.abs)),
      );
      // The shares are promised to ten digits, and the matrix here has the rounding of its sines.
      return {
        difference: Math.max(residual, Math.abs(concentrations[0] + leakages[0] - 1)),
        error: error + 1e-11 * Math.min(concentrations[0], leakages[0]) + 2e-16 * (10 + nw),
      };
    },
  },
  'the fast Slepian transform against the direct sum': {
    draw: (d) => {
      const options = band(d, 3e4);
      return {
        ...options,
        count: Math.min(options.length, Math.max(1, Math.round(2 * options.nw + d.pick(0, d.uniform(-30, 30))))),
        tolerance: d.marked(1e-16, 1e-10, 1e-3, 0.4),
      };
    },
    compare(options) {
      const { length, nw, count } = options;
      const [x, plan, sequences] = [noise(length, 1), fastSlepian(options), dpss({ length, nw, count })];
      const direct = new Float64Array(length);
      for (const taper of sequences.tapers) {
        const weight = dot(taper, x);
        for (let i = 0; i < length; i++) direct[i] += weight * taper[i];
      }
      const missed = plan.project(x).map((value, i) => value - direct[i]);
      return { difference: Math.sqrt(dot(missed, missed) / dot(x, x)), error: plan.error + sequences.error };
    },
  },
  'the fast multitaper spectrum against the direct one': {
    draw: (d) => ({
      length: d.whole(64, 1000, d.upTo(2000, 3e4)),
      share: d.marked(0.01, 0.5, 0.99),
      tolerance: d.marked(1e-14, 1e-8, 1e-2),
      padding: d.pick(0, d.whole(1, 999)),
    }),
    compare({ length, share, tolerance, padding }) {
      const x = noise(length, 1).map((value, i) => 1e-3 * value + Math.sin(i));
      const options = { nw: Math.max(1, share * Math.min(length / 2, 200)), nfft: length + padding };
      const [fast, direct] = [
        fastMultitaperPsd(x, { ...options, tolerance }),
        multitaperPsd(x, { ...options, weights: 'uniform' }),
      ];
      return { difference: gap(fast.psd, direct.psd, 1), error: fast.absoluteError };
    },
  },
  'band-limited rules against closed forms': {
    draw: (d) => ({
      kind: d.pick(...QUADRATURE_KINDS, 'interpolation', 'weighted'),
      c: d.marked(1e-10, 0.1, 10, 100, d.upTo(150, 1500)),
      tolerance: d.marked(1e-16, 1e-12, 1e-3, 0.1),
      share: d.pick(1, d.uniform()),
      x: d.cosine(),
    }),
    compare({ kind, c, tolerance, share, x }) {
      const a = share * c;
      if (kind === 'interpolation') {
        const grid = prolateInterpolation({ c, tolerance });
        return {
          difference: Math.abs(grid.fit((t) => Math.cos(a * t + 1)).at(x) - Math.cos(a * x + 1)),
          error: grid.error + 2e-16 * (1 + c),
        };
      }
      const { nodes, weights, error } =
        kind === 'weighted'
          ? exponentialQuadrature({ c, tolerance, weight: (t) => 1 + t })
          : prolateQuadrature({ kind, c, tolerance });
      return {
        difference: Math.abs(
          dot(
            weights,
            nodes.map((t) => Math.cos(a * t)),
          ) -
            (2 * Math.sin(a)) / a,
        ),
        error: error + 2e-16 * Math.sqrt(1 + c),
      };
    },
  },
  'spectral solvers against closed forms': {
    draw: (d) => ({
      k: d.marked(1e-3, 1, 20, d.upTo(30, 300)),
      width: d.marked(1e-6, 0.5, 2, 1e6),
      basis: d.pick(undefined, 'modal', 'nodal', 'cardinal', 'birkhoff', 'kong-rokhlin', 'galerkin'),
      damping: d.sign() * d.marked(1e-3, 1, 100),
      count: d.whole(1, 5, 30),
    }),
    compare({ k, width, basis, damping, count }) {
      const [w, q] = [k / width, -Math.abs(damping) / width ** 2];
      const exact = (x) => Math.cos(w * x + 1);
      const f = (x) => (q - w * w) * exact(x) - (damping / width) * w * Math.sin(w * x + 1);
      const u = solveTwoPoint({
        p: damping / width,
        q,
        f,
        interval: [0, width],
        left: exact(0),
        right: exact(width),
        basis,
      });
      const points = Array.from({ length: 41 }, (_, i) => width * (i / 40));
      const string = solveSturmLiouville({ count, interval: [0, width] });
      const tones = Array.from({ length: count }, (_, i) => ((Math.PI * (i + 1)) / width) ** 2);
      const [first, second] = [gap(u.at(points), points.map(exact)), gap(string.eigenvalues, tones)];
      return first * string.error > second * u.error
        ? { difference: first, error: u.error }
        : { difference: second, error: string.error };
    },
  },
  'integrators against a forced, damped oscillator': {
    draw: (d) => ({
      method: d.pick('solveInitialValue', 'solveByAdams', 'solveByRosenbrock', 'solveBySemiImplicitExtrapolation'),
      w: d.marked(0.01, 1, d.upTo(10, 100)),
      stiffness: d.marked(1e-3, 1, 100, d.upTo(200, 1e8)),
      tolerance: d.marked(1e-11, 1e-6, 1e-2),
      at: d.uniform(0, 3),
    }),
    compare({ method, w, stiffness, tolerance, at }) {
      const exact = (t) => [Math.cos(w * t) + Math.exp(-stiffness * t), Math.sin(w * t)];
      const derivative = (t, [u, v]) => [
        -w * v - stiffness * (u - Math.cos(w * t)),
        w * (u - Math.exp(-stiffness * t)),
      ];
      const path = ode[method]({ derivative, from: 0, to: 3, start: exact(0), tolerance, maxSteps: 2e4 });
      return { difference: gap(path.at(at), exact(at), 2), error: path.error };
    },
  },
};
