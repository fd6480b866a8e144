// The two simulated sources of Zhang, Lou, Lu, Li and Zhu (2023), their array, and their noise.
// A source is a list of monopoles { position, strength }, each radiating strength·exp(ikR)/4πR.
import { gaussLegendre } from '@prolate/special-functions';

export const air = { soundSpeed: 340, density: 1.21 };

/** 25 × 25 points 5 cm apart, in the plane at this x. The hologram is at 0.2 m, and the paper's Γ1 at 0.1 m. */
export const planeAt = (x) =>
  Array.from({ length: 625 }, (_, i) => [x, (Math.floor(i / 25) - 12) / 20, ((i % 25) - 12) / 20]);

/** 51 equal monopoles along one metre of the z axis. */
export const lineArray = () =>
  Array.from({ length: 51 }, (_, i) => ({ position: [0, 0, (i - 25) / 50], strength: { re: 1, im: 0 } }));

/**
 * A simply supported steel plate in a baffle, driven by 1 N at its centre. Its displacement is the sum of the odd modes,
 * W = (4/mass)·Σ cos(mπz/length)·cos(nπy/width)/(ω²ₘₙ − ω²), and Rayleigh's integral gives a monopole −2ρω²·W·dS.
 */
export function drivenPlate(frequency) {
  const [length, width, thickness, youngModulus, poissonRatio, steelDensity] = [1, 0.2, 1.6e-3, 200e9, 0.28, 7850];
  const stiffnessOverMass = (youngModulus * thickness ** 2) / (12 * (1 - poissonRatio ** 2) * steelDensity);
  const omegaSquared = (2 * Math.PI * frequency) ** 2;
  const factor = (-8 * air.density * omegaSquared) / (steelDensity * thickness * length * width);
  // Each half has a rule of its own, since W is not smooth under the force.
  const [along, across] = [
    [length, 28],
    [width, 10],
  ].map(([side, count]) => {
    const { nodes, weights } = gaussLegendre(count);
    const wavenumbers = Array.from({ length: 301 }, (_, i) => ((2 * i + 1) * Math.PI) / side);
    return { wavenumbers, places: Array.from(nodes, (u, i) => [(side * (u + 1)) / 4, (side * weights[i]) / 4]) };
  });
  return along.places.flatMap(([z, dz]) => {
    const cosines = along.wavenumbers.map((kz) => Math.cos(kz * z));
    const sums = across.wavenumbers.map((ky) =>
      along.wavenumbers.reduce(
        (sum, kz, m) => sum + cosines[m] / (stiffnessOverMass * (ky * ky + kz * kz) ** 2 - omegaSquared),
        0,
      ),
    );
    return across.places.flatMap(([y, dy]) => {
      const re = factor * dy * dz * across.wavenumbers.reduce((sum, ky, n) => sum + sums[n] * Math.cos(ky * y), 0);
      return [-y, y].flatMap((side) => [-z, z].map((end) => ({ position: [0, side, end], strength: { re, im: 0 } })));
    });
  });
}

export function pressureOf(monopoles, points, frequency, soundSpeed = air.soundSpeed) {
  const wavenumber = (2 * Math.PI * frequency) / soundSpeed;
  return points.map(([x, y, z]) => {
    const sum = { re: 0, im: 0 };
    for (const { position, strength } of monopoles) {
      const distance = Math.sqrt((x - position[0]) ** 2 + (y - position[1]) ** 2 + (z - position[2]) ** 2);
      const cos = Math.cos(wavenumber * distance) / (4 * Math.PI * distance);
      const sin = Math.sin(wavenumber * distance) / (4 * Math.PI * distance);
      sum.re += strength.re * cos - strength.im * sin;
      sum.im += strength.re * sin + strength.im * cos;
    }
    return sum;
  });
}

const norm = (values) => Math.sqrt(values.reduce((sum, { re, im }) => sum + re * re + im * im, 0));

/** Adds complex Gaussian noise from Park and Miller's generator. */
export function withNoise(pressure, snrDb, seed) {
  let state = seed;
  const uniform = () => {
    state = (48271 * state) % 2147483647;
    return state / 2147483647;
  };
  for (let i = 0; i < 10; i++) uniform();
  const noise = pressure.map(() => {
    const [size, angle] = [Math.sqrt(-Math.log(uniform())), 2 * Math.PI * uniform()];
    return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
  });
  const gain = (norm(pressure) / norm(noise)) * 10 ** (-snrDb / 20);
  return pressure.map(({ re, im }, i) => ({ re: re + gain * noise[i].re, im: im + gain * noise[i].im }));
}

export const percentError = (got, truth) =>
  (100 * norm(got.map(({ re, im }, i) => ({ re: re - truth[i].re, im: im - truth[i].im })))) / norm(truth);
