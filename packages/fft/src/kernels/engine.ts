import { checkInteger, checkLimit } from '@prolate/core';
import { chirpKernel } from './chirp';
import type { Engine, Kernel } from './kernel';
import { plainEngine } from './plain';
import { createSimdEngine } from './simd';

/** A prime length just below this takes 2 GB of WebAssembly's address space. */
const MAX_LENGTH = 3e7;

let chosen: Engine | undefined;

/** The SIMD engine, compiled on first use, or fft.js where the host refuses it. */
function engine(): Engine {
  try {
    chosen ??= createSimdEngine();
  } catch {
    chosen = plainEngine;
  }
  return chosen;
}

export function checkLength(name: string, length: unknown): number {
  return checkLimit(name, checkInteger(name, length, 1), MAX_LENGTH);
}

export function kernelFor(length: number): Kernel {
  return engine().takes(length) ? engine().kernel(length) : chirpKernel(engine(), length);
}

/** Which code runs the transforms on this host: WebAssembly SIMD, or fft.js. */
export function fftEngine(): 'simd' | 'plain' {
  return engine().name;
}

/** A length of at least `least` that is quick on this host, for padding. */
export function fastFftLength(least: number): number {
  return engine().fastLength(checkLength('least', least));
}
