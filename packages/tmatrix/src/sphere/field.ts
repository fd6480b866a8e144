// The field in and around a layered sphere, by its exact series.

import { add, type Complex, complex, divide, divideScaled, multiply, type Scaled, scale } from '@prolate/core';
import { Expansion, radiusOf } from '../waves/expansion';
import { type FieldAt, fieldOnRings, HARMONIC_LENGTH } from '../waves/field';
import { besselRun, type RadialFactors, radialFactors } from '../waves/radial';
import { type PartialWave, partialWaves, type SphereLayer } from './layers';

/** The total field inside, and the scattered one outside, for the coefficients of an incident field. */
export function sphereField(layers: readonly SphereLayer[], incident: Float64Array): FieldAt {
  const expansion = new Expansion(incident);
  const { degree } = expansion;
  const kinds = partialWaves(layers, degree, true);
  const skipped = layers[0].index === 'perfect-conductor' ? 1 : 0;

  return fieldOnRings((rho, height) => {
    const r = radiusOf([rho, height]);
    const found = layers.findIndex(({ size }) => r <= size);
    const index = found < 0 ? complex(1) : layers[found].index;
    if (index === 'perfect-conductor') return new Float64Array(HARMONIC_LENGTH);
    const z = scale(index, r);
    const [regular, outgoing] = [
      found < 0 ? undefined : besselRun('regular', degree, z),
      found === 0 ? undefined : besselRun('outgoing', degree, z),
    ];

    const factorsOf = ({ amplitudes, transition }: PartialWave, n: number, isElectric: boolean): RadialFactors => {
      const unit = amplitudes[amplitudes.length - 1].regular;
      const term = (run: Scaled<Complex>[] | undefined, amplitude: () => Scaled<Complex>): Complex[] => {
        if (run === undefined) return [complex(0), complex(0), complex(0)];
        const { mantissa, exponent } = amplitude();
        const { magnetic, tangential, radial } = radialFactors(run, n, z, exponent);
        return [magnetic, tangential, radial].map((factor) =>
          multiply(factor, isElectric ? divide(mantissa, index) : mantissa),
        );
      };
      const first = term(regular, () => divideScaled(amplitudes[found - skipped].regular, unit));
      const second = term(outgoing, () =>
        found < 0 ? transition : divideScaled(amplitudes[found - skipped].outgoing, unit),
      );
      const [magnetic, tangential, radial] = first.map((factor, i) => add(factor, second[i]));
      return { magnetic, tangential, radial };
    };
    return expansion.harmonics(
      rho,
      height,
      index,
      kinds.map((waves, kind) => waves.map((wave, i) => factorsOf(wave, i + 1, kind === 0))),
    );
  });
}
