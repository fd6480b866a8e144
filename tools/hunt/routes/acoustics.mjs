// Sound: modal series against the null-field method, against the boundary condition, and spheres against spheroids.
import { acousticScatterer, acousticScatterer2d, acousticTMatrix, tMatrixElement } from '@prolate/acoustic-scattering';
import { phasor, scale } from '@prolate/core';
import { reconstruct } from '@prolate/nah';
import { noise } from '../draw.mjs';
import { distance, gap, size } from '../measures.mjs';

function material({ pick, marked, sign }, ka, interiorKa, contrast = 1e15) {
  const fluid = () => ({
    type: 'fluid',
    densityRatio: pick(marked(1 / contrast, 1e-3, 1, 1e3, contrast), 1 + sign() * marked(1e-8, 0.1)),
    speedRatio: Math.max(
      ka / interiorKa,
      pick(marked(1 / contrast, 0.2, 1, 5, contrast), 1 + sign() * marked(1e-8, 0.1)),
    ),
    lossParameter: pick(0, 0, marked(1e-8, 0.01, 1)),
  });
  return pick({ type: 'rigid' }, { type: 'pressure-release' }, fluid(), fluid());
}

const FAN = [0, 0.3, 0.9, Math.PI / 2, 2.2, 2.9, Math.PI].map((theta) => ({ theta, phi: 0.4 }));
/** These include the forward ones, which are the largest. */
const amplitudesOf = (body) => FAN.flatMap((incident) => FAN.map((scattered) => body.amplitude(incident, scattered)));

export default {
  'acoustics: modal against null-field': {
    draw: (d) => {
      const wavenumber = d.marked(1e-8, 1e-3, 0.3, 2, d.upTo(4, 40));
      return {
        shape: d.spheroid(1 + d.marked(1e-10, 0.01, 1, d.upTo(1.5, 9))),
        wavenumber,
        material: material(d, wavenumber, d.upTo(6, 50)),
      };
    },
    compare(options) {
      const [modal, nullField] = ['modal', 'null-field'].map((method) => acousticTMatrix({ ...options, method }));
      const degree = Math.min(modal.degree, nullField.degree);
      const pairs = [];
      for (let n = 0; n <= degree; n++)
        for (let m = 0; m <= n; m++)
          for (let k = n; k <= degree; k += 2)
            pairs.push([
              { n, m },
              { n: k, m },
            ]);
      const [a, b] = [modal, nullField].map((t) => pairs.map((pair) => tMatrixElement(t, ...pair)));
      return { difference: gap(b, a), error: modal.error + nullField.error };
    },
  },
  'acoustics: spheres against spheroids that are nearly round': {
    draw: (d) => {
      const wavenumber = d.marked(1e-20, 1e-3, 1, 10, d.upTo(15, 399));
      return { shape: d.spheroid(1 + 4e-16), wavenumber, material: material(d, wavenumber, d.upTo(20, 150)) };
    },
    compare({ shape, ...options }) {
      const [oval, ball, smaller] = [shape, { type: 'sphere', radius: 1 }, { type: 'sphere', radius: 1 - 4e-16 }].map(
        (one) => acousticScatterer({ ...options, shape: one }),
      );
      const exact = amplitudesOf(ball);
      return {
        difference: gap(amplitudesOf(oval), exact),
        error: oval.error + ball.error + gap(amplitudesOf(smaller), exact),
      };
    },
  },
  'acoustics: the far field against the pressure, and the pressure on the surface': {
    draw: (d) => {
      const wavenumber = d.marked(1e-6, 0.1, 2, 10, d.upTo(12, 120));
      return {
        shape: d.spheroid(1 + d.marked(1e-8, 0.1, 10, 1e3, 9e7)),
        wavenumber,
        material: material(d, wavenumber, d.upTo(15, 80), 1e6),
        incident: d.direction(),
        angle: d.uniform(0, Math.PI),
      };
    },
    compare({ incident, angle, ...options }) {
      const body = acousticScatterer(options);
      const { shape, wavenumber, material } = options;
      const onSurface = (factor) =>
        body.pressure(incident, [
          factor * shape.equatorial * Math.sin(angle),
          0,
          factor * shape.polar * Math.cos(angle),
        ]);
      const outside = onSurface(1);
      // The pressure is continuous, and a step of 2e-12 inward changes it by about as much as two such steps do.
      const [near, further] =
        material.type === 'fluid'
          ? [onSurface(1 - 2e-12), onSurface(1 - 4e-12)]
          : material.type === 'rigid'
            ? [outside, outside]
            : [0, 0];
      const jump = Math.max(0, distance(outside, near) - 2 * distance(near, further)) / Math.max(1, size(outside));

      // Along z the incident wave is known to rounding, and at this distance the next term is 1e-6 of the far field.
      const r = 1e6 * (wavenumber + 1 / wavenumber + 1);
      const axial = { theta: 0, phi: 0 };
      const [total, wave] = [body.pressure(axial, [0, 0, r]), phasor(wavenumber * r)];
      const forward = size(body.amplitude(axial, axial));
      const far =
        Math.abs(r * distance(total, wave) - forward) / (1e-6 * Math.max(...amplitudesOf(body).map(size)) + 1e-15 * r);
      return { difference: Math.max(jump, 1e-10 * far), error: Math.max(1e-10, body.error) };
    },
  },
  'acoustics: a loose tolerance against the default': {
    draw: (d) => {
      const wavenumber = d.marked(1e-6, 0.1, 2, 10, d.upTo(20, 200));
      return {
        shape: d.spheroid(1 + d.marked(1e-8, 0.1, 10, 1e3, 9e7)),
        wavenumber,
        material: material(d, wavenumber, d.upTo(25, 100)),
        tolerance: d.marked(1e-9, 1e-4, 0.1),
      };
    },
    compare({ tolerance, ...options }) {
      const [loose, tight] = [acousticScatterer({ ...options, tolerance }), acousticScatterer(options)];
      return { difference: gap(amplitudesOf(loose), amplitudesOf(tight)), error: loose.error + tight.error };
    },
  },
  'acoustics in the plane: null-field against the integral equation': {
    draw: (d) => {
      const wavenumber = d.marked(1e-8, 1e-3, 1, 5, d.upTo(6, 40));
      return {
        contour: { type: 'ellipse', semiX: 1, semiY: 1 / (1 + d.marked(1e-10, 0.1, 1, 5)) },
        wavenumber,
        material: material(d, wavenumber, d.upTo(8, 40)),
      };
    },
    compare(options) {
      const bodies = ['null-field', 'integral-equation'].map((method) => acousticScatterer2d({ ...options, method }));
      const [a, b] = bodies.map((body) =>
        FAN.flatMap((incident) => FAN.map(({ theta }) => body.amplitude(incident.theta, theta))),
      );
      return { difference: gap(a, b), error: bodies[0].error + bodies[1].error };
    },
  },
  'holography: the fit between the microphones against the true field': {
    draw: (d) => ({
      type: d.pick('prolate', 'oblate', 'equivalent-sources', 'spherical', 'cylindrical', 'sonah', 'plane'),
      frequency: d.marked(1, 100, 2000),
      side: d.whole(6, d.upTo(8, 14)),
      level: d.marked(1e-5, 1e-3, 0.3),
      place: d.uniform(-0.1, 0.1),
    }),
    compare({ type, frequency, side, level, place }) {
      const grid = (count, shift) =>
        Array.from({ length: count * count }, (_, i) => [
          0.25,
          ...[i % count, Math.floor(i / count)].map((step) => (0.5 * (step + shift)) / (side - 1) - 0.25),
        ]);
      const truthAt = ([x, y, z]) => {
        const r = Math.hypot(x, y, z - place);
        return scale(phasor((2 * Math.PI * frequency * r) / 343), 0.25 / r);
      };
      const [microphones, between, rough] = [grid(side, 0), grid(side - 1, 0.5), noise(side * side, 1)];
      const basis = {
        type,
        ...(/plane|sonah/.test(type) ? { normal: [1, 0, 0] } : /ical/.test(type) ? {} : { length: 0.3 }),
      };
      const pressure = microphones.map((point, i) => scale(truthAt(point), 1 + level * rough[i]));
      const field = reconstruct({ microphones, pressure, frequency, soundSpeed: 343, density: 1.2, basis });
      const misses = field.pressureAt(between).map((value, i) => distance(value, truthAt(between[i])));
      return { difference: Math.hypot(...misses) / Math.hypot(...between.map(truthAt).map(size)), error: field.error };
    },
  },
};
