// Spheres of x = 1 at degree 4, 2.2 apart on a cubic lattice, for both polarizations. The peer is MSTM 4, run by hand.
import { cluster, crossSections } from '../dist/index.js';

const sphere = { shape: { type: 'sphere', radius: 1 }, refractiveIndex: { re: 1.5, im: 0.01 } };

/** A jitter leaves no two pairs alike, so that none can share their tables. */
function lattice(side, jitter, targets) {
  const place = (i, axis) =>
    2.2 * ((Math.floor(i / side ** axis) % side) - (side - 1) / 2) + jitter * Math.sin(i * i + axis * i);
  const particles = Array.from({ length: side ** 3 }, (_, i) => ({
    ...sphere,
    position: [0, 1, 2].map((axis) => place(i, axis)),
  }));
  return {
    id: `${jitter ? 'jittered' : 'lattice'}-${side ** 3}`,
    title: `${side ** 3} spheres${jitter ? ', jittered' : ''}, to a residual of 1e-6`,
    run: () =>
      crossSections(cluster({ particles, wavenumber: 1, degree: 4, tolerance: 4e-6 }), {
        incident: { theta: 0, phi: 0 },
      }),
    targets,
    maxMegabytes: 2000,
    isLong: side > 5,
  };
}

export default [lattice(5, 0, { MSTM: 1 }), lattice(5, 0.05), lattice(10, 0)];
