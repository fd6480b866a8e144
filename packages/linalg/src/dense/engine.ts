import type { Kernels } from './kernels';
import { plainKernels } from './plain-kernels';
import { createSimdKernels } from './simd-kernels';

let chosen: Kernels | undefined;

/** The SIMD kernels, compiled on first use, or their plain twins where the host refuses them. */
export function kernels(): Kernels {
  try {
    chosen ??= createSimdKernels();
  } catch {
    chosen = plainKernels;
  }
  return chosen;
}

/** Which code runs the dense product and LU on this host: WebAssembly SIMD, or plain JavaScript. */
export function denseEngine(): 'simd' | 'plain' {
  return kernels() === plainKernels ? 'plain' : 'simd';
}
