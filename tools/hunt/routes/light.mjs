// Light: the methods of tmatrix against each other, clusters in two kinds of wave, and the table of rain against single drops.
import { dropScattering, dropTable } from '@prolate/rain';
import { amplitudeMatrix, cluster, mie, nearField, tMatrix, tMatrixDifference } from '@prolate/tmatrix';
import { gap } from '../measures.mjs';

/** Faint, glassy, of a high index, a bubble or a metal, with |index| up to `most`. */
function index({ pick, marked, sign, uniform }, most) {
  const loss = pick(0, marked(1e-10, 0.01, 1));
  const { re, im } = pick(
    { re: 1 + sign() * marked(1e-9, 0.01, 0.3), im: 0 },
    { re: uniform(1.2, 2), im: loss },
    { re: marked(2, 4, 1e3), im: loss },
    { re: marked(1e-6, 0.1, 0.9), im: loss },
    { re: marked(0.02, 1, 10), im: marked(0.5, 1.4, 10) },
  );
  const factor = Math.min(1, most / Math.hypot(re, im));
  return { re: factor * re, im: factor * im };
}

function particle(d, shape, largestX, mayConduct = true) {
  const wavenumber = d.marked(1.001e-8, 1e-3, 0.3, 2, largestX);
  const own = index(d, (2 * largestX) / wavenumber);
  return { shape, wavenumber, refractiveIndex: mayConduct ? d.pick(own, own, own, own, 'perfect-conductor') : own };
}

function byTwoMethods({ methods, ...options }) {
  const [a, b] = methods.map((method) => tMatrix({ ...options, method }));
  return { difference: tMatrixDifference(a, b), error: a.error + b.error };
}

const sourcesFor = ({ pick }, { polar, equatorial }) =>
  pick('localized-sources', ...(polar > equatorial ? ['axial-sources', 'multiple-multipoles'] : ['complex-sources']));
const elementsOf = (group, geometry) =>
  [geometry, { ...geometry, scattered: geometry.incident }].flatMap((one) =>
    Object.values(amplitudeMatrix(group, one)),
  );

export default {
  'light: spheroids by the null-field method, plain against stable': {
    draw: (d) => ({
      ...particle(d, d.spheroid(1 + d.marked(1e-12, 0.01, 1, d.upTo(3, 30))), d.upTo(4, 25), false),
      methods: ['stable-spheroid', d.pick('null-field', 'null-field', 'shape-matrix')],
    }),
    compare: byTwoMethods,
  },
  'light: null-field against discrete sources': {
    draw: (d) => {
      const shape = d.spheroid(1 + d.marked(1e-6, 0.1, 1, d.upTo(3, 50)));
      return { ...particle(d, shape, d.upTo(3, 20), false), methods: ['stable-spheroid', sourcesFor(d, shape)] };
    },
    compare: byTwoMethods,
  },
  'light: spheroidal waves against null-field and discrete sources': {
    draw: (d) => {
      const options = particle(d, d.spheroid(1 + d.marked(1e-6, 0.1, 1, d.upTo(1.2, 9))), d.upTo(2.5, 10));
      return { ...options, methods: ['spheroidal', d.pick(undefined, sourcesFor(d, options.shape))] };
    },
    compare: byTwoMethods,
  },
  'light: bodies of revolution against the general methods': {
    isCostly: true,
    draw: (d) => {
      const shape = d.pick(
        d.spheroid(1 + d.marked(1e-3, 0.3, 2)),
        { type: 'cylinder', radius: 0.7, length: d.marked(0.5, 1.4, 3) },
        { type: 'chebyshev', radius: 0.9, deformation: d.sign() * d.marked(1e-4, 0.03, 0.15), order: d.whole(2, 6) },
      );
      return {
        ...particle(d, shape, 3, false),
        methods: [undefined, d.pick('imbedding', 'imbedding-riccati', 'null-field-3d', 'localized-sources')],
      };
    },
    compare: byTwoMethods,
  },
  'light: Mie against the null-field method, far and near': {
    draw: (d) => ({
      ...particle(d, d.spheroid(1 + 4e-16), d.upTo(5, 60), false),
      incident: d.direction(),
      point: [0, 1, 2].map(() => d.uniform(-1, 1)),
    }),
    compare({ shape, incident, point, ...options }) {
      const matrices = [tMatrix({ ...options, shape }), tMatrix({ ...options, shape: { type: 'sphere', radius: 1 } })];
      const far = { difference: tMatrixDifference(...matrices), error: matrices[0].error + matrices[1].error };
      if (options.wavenumber > 8) return far;
      const fields = matrices.map((t) =>
        nearField(t, { incident, polarization: 'theta', points: [point, [0, 0.3, 1.5]] }),
      );
      const [a, b] = fields.map(({ total }) => total.flatMap(({ electric, magnetic }) => [...electric, ...magnetic]));
      const near = { difference: gap(a, b), error: fields[0].error + fields[1].error };
      return far.difference * near.error > near.difference * far.error ? far : near;
    },
  },
  'light: Mie for a sphere against the same in layers': {
    draw: (d) => {
      const x = d.marked(1e-7, 0.01, Math.PI, 100, d.upTo(1e3, 5e5));
      return { x, relativeIndex: index(d, 1e7 / x), shares: [d.marked(0.1, 0.5, 0.9), 1 - d.marked(1e-12, 0.09), 1] };
    },
    compare({ x, relativeIndex, shares }) {
      const spheres = [
        mie({ sizeParameter: shares.map((share) => share * x), relativeIndex: shares.map(() => relativeIndex) }),
        mie({ sizeParameter: x, relativeIndex }),
      ];
      const [a, b] = spheres.map(({ qExt, qSca }) => [qExt, qSca]);
      return { difference: gap(a, b), error: spheres[0].error + spheres[1].error };
    },
  },
  'clusters: the chosen degree against a higher one': {
    draw: (d) => ({
      wavenumber: d.marked(1e-3, 0.3, d.upTo(1, 5)),
      refractiveIndex: index(d, 4),
      gap: d.marked(d.upTo(0.5, 0.01), 1, 1e4),
      radius: d.marked(0.1, 1),
      geometry: { incident: d.direction(), scattered: d.direction() },
    }),
    compare({ wavenumber, refractiveIndex, gap: space, radius, geometry }) {
      const particles = [
        [1, 0],
        [radius, 1 + radius + space],
      ].map(([size, at]) => ({
        shape: { type: 'sphere', radius: size },
        refractiveIndex,
        position: [0.6 * at, 0, 0.8 * at],
      }));
      const chosen = cluster({ particles, wavenumber });
      const higher = cluster({ particles, wavenumber, degree: Math.min(60, chosen.degree + 8) });
      return {
        difference: gap(elementsOf(chosen, geometry), elementsOf(higher, geometry)),
        error: chosen.error + higher.residual,
      };
    },
  },
  'clusters: spherical against spheroidal waves': {
    isCostly: true,
    draw: (d) => ({
      ...particle(d, d.spheroid(1 + d.marked(0.01, 1, 3)), 3),
      distance: 2 + d.marked(0.3, 2, 100),
      beta: d.uniform(0, 3),
      geometry: { incident: d.direction(), scattered: d.direction() },
    }),
    compare({ wavenumber, distance, beta, geometry, ...one }) {
      const particles = [
        { ...one, position: [0, 0, 0] },
        { ...one, position: [distance, 0, 0], orientation: { alpha: 1, beta } },
      ];
      const [a, b] = ['spherical', 'spheroidal'].map((basis) => cluster({ particles, wavenumber, basis }));
      return { difference: gap(elementsOf(a, geometry), elementsOf(b, geometry)), error: a.error + b.error };
    },
  },
  'rain: the table against single drops': {
    draw: (d) => {
      const frequencyGHz = d.marked(0.1, 3, 30, d.upTo(40, 1000));
      const maxDiameterMm = Math.min(d.marked(0.1, 4, 8, 10), d.upTo(200, 1200) / frequencyGHz);
      const beam = {
        frequencyGHz,
        temperatureC: d.pick(-20, 50, d.uniform(-20, 50)),
        axisRatio: d.pick('beard-chuang', 'thurai', 'pruppacher-beard', 'linear'),
        elevation: d.uniform(0, Math.PI / 2),
        tolerance: d.pick(undefined, 1e-3),
      };
      return { beam, maxDiameterMm, diameterMm: Math.min(maxDiameterMm, d.marked(1e-4, 0.1, 0.7, 1.5, 10)) };
    },
    compare({ beam, maxDiameterMm, diameterMm }) {
      const drops = [
        dropTable({ ...beam, maxDiameterMm }).dropAt(diameterMm),
        dropScattering({ ...beam, diameterMm, tolerance: undefined }),
      ];
      const [a, b] = drops.map(({ extinctionH, extinctionV, backscatterH, backscatterV }) => [
        extinctionH,
        extinctionV,
        backscatterH,
        backscatterV,
      ]);
      return { difference: gap(a, b), error: drops[0].error + drops[1].error };
    },
  },
};
