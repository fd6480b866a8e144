// Runs the WebAssembly kernels of assembly/. Matrices are copied into the module's memory and padded there to
// multiples of 4 (with zeros, or with the identity for LU), so the kernels need no code for ragged edges.

import { type WasmMachine, wasmMachines } from '@prolate/core';
import type { Kernels } from './kernels';
import { KERNELS_BASE64 } from './kernels.generated';
import { type ComplexMatrix, padded } from './matrix';

/** The functions of assembly/index.ts, which documents their arguments. */
interface Exports {
  reservedBytes(): number;
  addProduct(...addressesAndSizes: number[]): void;
  addLargeProduct(...addressesAndSizes: number[]): void;
  factorColumns(...addressesAndSizes: number[]): void;
  solveLower(...addressesAndSizes: number[]): void;
  solveUpper(...addressesAndSizes: number[]): void;
}

/** From this size on, in all three dimensions, a product is formed from three real ones. */
const LARGE = 256;

/** The place of a padded matrix in the module's memory. `address`, `stride` and `end` are in bytes. */
interface Slot {
  readonly address: number;
  readonly stride: number;
  readonly end: number;
  readonly rows: number;
  readonly columns: number;
}

function slotAt(address: number, matrix: ComplexMatrix): Slot {
  const rows = padded(matrix.rows);
  const columns = padded(matrix.columns);
  // An odd number of cache lines to a row spreads a column over all the sets of the cache.
  const stride = 16 * (columns | 4);
  return { address, stride, end: address + rows * stride, rows, columns };
}

/** An instance of the module, and the copying of matrices to and from its memory. */
class Machine {
  readonly run: Exports;
  readonly heap: Float64Array;

  constructor({ run, heap }: WasmMachine<Exports>) {
    this.run = run;
    this.heap = heap;
  }

  clear({ address, end }: Slot): void {
    this.heap.fill(0, address / 8, end / 8);
  }

  write(slot: Slot, { rows, columns, data }: ComplexMatrix): void {
    if (rows < slot.rows || columns < slot.columns) this.clear(slot);
    copyRows(data, 0, 2 * columns, this.heap, slot.address / 8, slot.stride / 8, rows, 2 * columns);
  }

  /** Writes a square matrix and continues its diagonal with ones. */
  writeSquare(slot: Slot, matrix: ComplexMatrix): void {
    this.write(slot, matrix);
    for (let i = matrix.rows; i < slot.rows; i++) this.heap[(slot.address + i * slot.stride) / 8 + 2 * i] = 1;
  }

  read({ address, stride }: Slot, { rows, columns, data }: ComplexMatrix): void {
    copyRows(this.heap, address / 8, stride / 8, data, 0, 2 * columns, rows, 2 * columns);
  }
}

function copyRows(
  source: Float64Array,
  from: number,
  fromStride: number,
  target: Float64Array,
  to: number,
  toStride: number,
  rows: number,
  length: number,
): void {
  for (let i = 0; i < rows; i++, from += fromStride, to += toStride) {
    // A view costs as much as copying about 64 numbers one by one.
    if (length > 64) target.set(source.subarray(from, from + length), to);
    else for (let j = 0; j < length; j++) target[to + j] = source[from + j];
  }
}

/** A real left factor, such as a change of basis, halves the work of a product. */
function isReal({ data }: ComplexMatrix): boolean {
  for (let at = 1; at < data.length; at += 2) if (data[at] !== 0) return false;
  return true;
}

/** Compiles the kernels. It throws where WebAssembly or its SIMD instructions are absent or forbidden. */
export function createSimdKernels(): Kernels {
  const machines = wasmMachines<Exports>(KERNELS_BASE64);
  const start = machines(0).run.reservedBytes();
  const machineFor = (end: number): Machine => new Machine(machines(end));

  return {
    multiply(left, right, result) {
      const a = slotAt(start, left);
      const b = slotAt(a.end, right);
      const c = slotAt(b.end, result);
      const machine = machineFor(c.end);
      machine.write(a, left);
      machine.write(b, right);
      machine.clear(c);
      const operands = [c.address, a.address, a.stride, b.address, b.stride, a.rows, a.columns, b.columns];
      if (isReal(left)) machine.run.addProduct(...operands, 1, 1);
      else if (Math.min(a.rows, a.columns, b.columns) >= LARGE) machine.run.addLargeProduct(...operands);
      else machine.run.addProduct(...operands, 1, 0);
      machine.read(c, result);
    },

    subtractProduct(left, right, result) {
      const a = slotAt(start, left);
      const b = slotAt(a.end, right);
      const c = slotAt(b.end, result);
      const machine = machineFor(c.end);
      machine.write(a, left);
      machine.write(b, right);
      machine.write(c, result);
      machine.run.addProduct(c.address, a.address, a.stride, b.address, b.stride, a.rows, a.columns, b.columns, -1, 0);
      machine.read(c, result);
    },

    factor(matrix, pivots) {
      const a = slotAt(start, matrix);
      const machine = machineFor(a.end + 4 * a.rows);
      machine.writeSquare(a, matrix);
      machine.run.factorColumns(a.address, a.stride, a.rows, 0, a.rows, a.end);
      machine.read(a, matrix);
      pivots.set(new Int32Array(machine.heap.buffer, a.end, matrix.rows));
    },

    substitute(factors, right) {
      const a = slotAt(start, factors);
      const b = slotAt(a.end, right);
      const machine = machineFor(b.end);
      machine.writeSquare(a, factors);
      machine.write(b, right);
      machine.run.solveLower(a.address, a.stride, a.rows, b.address, b.stride, b.columns);
      machine.run.solveUpper(a.address, a.stride, a.rows, b.address, b.stride, b.columns);
      machine.read(b, right);
    },
  };
}
