// Runs a WebAssembly module that is inlined as base64. It starts synchronously, so there is no fetch and no bundler
// plugin. The packages' kernels use raw addresses in one imported memory.

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

// The little that is used of two globals; their full types come only with those of the DOM or of Node.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** An instance of a module. `heap` is a view of its memory, which holds until the next call of the source. */
export interface WasmMachine<Exports> {
  readonly run: Exports;
  readonly heap: Float64Array;
}

const PAGE_BYTES = 65536;
/** WebAssembly memory cannot shrink, so a job that needs more than this gets an instance of its own. */
const SHARED_BYTES = 2 ** 25;

/**
 * Compiles a module, and returns a source of machines with at least so many bytes. Small jobs share one machine.
 * It throws where WebAssembly or its SIMD instructions are absent or forbidden.
 */
export function wasmMachines<Exports>(base64: string): (bytes: number) => WasmMachine<Exports> {
  const module = new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
  const start = (): { run: Exports; heap: Float64Array; memory: Memory } => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const run = new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
    return { run, heap: new Float64Array(memory.buffer), memory };
  };
  const shared = start();
  return (bytes) => {
    const machine = bytes > SHARED_BYTES ? start() : shared;
    if (bytes > machine.heap.byteLength) {
      machine.memory.grow(Math.ceil((bytes - machine.heap.byteLength) / PAGE_BYTES));
      machine.heap = new Float64Array(machine.memory.buffer);
    }
    return machine;
  };
}
