import type { Form } from './form';

/** The motions that carry a body into itself, as far as they keep the z axis. */
export interface Symmetry {
  /** The body is unchanged by a turn of 2π/rotation about z: 1 for no symmetry, Infinity for a body of revolution. */
  readonly rotation: number;
  /** z → −z. */
  readonly equatorialMirror: boolean;
  /** y → −y. */
  readonly verticalMirror: boolean;
}

function revolution(equatorialMirror: boolean): Symmetry {
  return { rotation: Infinity, equatorialMirror, verticalMirror: true };
}

export function symmetryOf(form: Form): Symmetry {
  switch (form.type) {
    case 'superellipse':
      return revolution(true);
    case 'series':
      return revolution(form.coefficients.every((c, j) => j % 2 === 0 || c === 0));
    case 'outline': {
      const mirrored = [...form.points].reverse();
      return revolution(form.points.every(([rho, z], i) => rho === mirrored[i][0] && z === -mirrored[i][1]));
    }
    case 'superellipsoid':
      return { rotation: form.semiAxes[0] === form.semiAxes[1] ? 4 : 2, equatorialMirror: true, verticalMirror: true };
    case 'prism':
      return { rotation: form.sides, equatorialMirror: true, verticalMirror: true };
    case 'mesh':
      return { rotation: 1, equatorialMirror: false, verticalMirror: false };
  }
}
