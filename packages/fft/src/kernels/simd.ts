import { type WasmMachine, wasmMachines } from '@prolate/core';
import { type RootTables, rootTables, unitRoots } from '../roots';
import type { Engine, Kernel } from './kernel';
import { KERNELS_BASE64 } from './simd.generated';

/** The functions of assembly/index.ts. */
interface Exports {
  reservedBytes(): number;
  transform(length: number, x: number, y: number, coarse: number, fine: number, bits: number): number;
}

const MAX_RADIX = 31;
const LONGEST_WITH_ALL_ROOTS = 4096;
/** Added to the size of a buffer, so that the two do not compete for the same sets of the cache. */
const STAGGER = 2048 + 64;

function tablesFor(length: number): RootTables {
  if (length > LONGEST_WITH_ALL_ROOTS) return rootTables(length);
  return { bits: 0, coarse: unitRoots(length, length, (k) => k), fine: new Float64Array(2) };
}

function hasSmallFactors(length: number): boolean {
  let rest = length;
  for (let factor = 2; factor <= MAX_RADIX; factor++) while (rest % factor === 0) rest /= factor;
  return rest === 1;
}

/** The least 2^a·3^b·5^c that will do. */
function smoothLength(least: number): number {
  let best = Infinity;
  for (let fives = 1; fives < 2 * least; fives *= 5) {
    for (let odd = fives; odd < 2 * least; odd *= 3) {
      let length = odd;
      while (length < least) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}

/** Compiles the kernel. It throws where WebAssembly or its SIMD instructions are absent or forbidden. */
export function createSimdEngine(): Engine {
  const machines = wasmMachines<Exports>(KERNELS_BASE64);
  const start = machines(0).run.reservedBytes();
  /** Whose tables are in the memory of each machine. */
  const loaded = new WeakMap<WasmMachine<Exports>, object>();

  const kernel = (length: number): Kernel => {
    const tables = tablesFor(length);
    const fine = start + tables.coarse.byteLength;
    const x = 64 * Math.ceil((fine + tables.fine.byteLength) / 64);
    const y = x + 16 * length + STAGGER;
    const machine = machines(y + 16 * length);
    let heap: Float64Array | undefined;
    let views: Float64Array[] = [];
    return {
      input() {
        if (heap !== machine.heap) {
          heap = machine.heap;
          views = [x, y].map((address) => machine.heap.subarray(address / 8, address / 8 + 2 * length));
        }
        if (loaded.get(machine) !== tables) {
          heap.set(tables.coarse, start / 8);
          heap.set(tables.fine, fine / 8);
          loaded.set(machine, tables);
        }
        return views[0];
      },
      run: () => views[machine.run.transform(length, x, y, start, fine, tables.bits) === x ? 0 : 1],
    };
  };
  return { name: 'simd', takes: hasSmallFactors, fastLength: smoothLength, kernel };
}
