/**
 * The forward complex transform of one length, on buffers of its own, so that callers can pack and unpack their data
 * in the pass that copies it. Kernels may share memory: a buffer holds only until any kernel's next `input`.
 */
export interface Kernel {
  /** The place for the data, interleaved. */
  input(): Float64Array;
  /** Transforms the input, and returns the place of the result. */
  run(): Float64Array;
}

/** A maker of kernels for some lengths. */
export interface Engine {
  readonly name: 'simd' | 'plain';
  /** Whether it takes this length itself, with no chirp. */
  takes(length: number): boolean;
  /** The least length from this one on that it does quickly. */
  fastLength(least: number): number;
  kernel(length: number): Kernel;
}
