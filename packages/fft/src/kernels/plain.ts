import FFT from 'fft.js';
import type { Engine } from './kernel';

function powerOfTwo(least: number): number {
  let length = 1;
  while (length < least) length *= 2;
  return length;
}

/** The portable engine: fft.js, which takes powers of two from 2 up. */
export const plainEngine: Engine = {
  name: 'plain',
  takes: (length) => powerOfTwo(length) === length,
  fastLength: powerOfTwo,
  kernel(length) {
    const [input, output] = [new Float64Array(2 * length), new Float64Array(2 * length)];
    const plan = length > 1 ? new FFT(length) : undefined;
    return {
      input: () => input,
      run() {
        plan?.transform(output, input);
        return plan ? output : input;
      },
    };
  },
};
