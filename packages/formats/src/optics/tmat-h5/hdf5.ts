// HDF5 files as bytes, by h5wasm. It is 4 MB of script, so it is loaded on first use.

import { checkLimit, FormatError, ProlateError } from '@prolate/core';
import type { Dataset, File, Group, Metadata } from 'h5wasm';
import { FORMAT_LIMITS } from '../../limits';
import { viewOf } from '../../reading';
import { checkHeaps } from './heaps';

type Library = typeof import('h5wasm');
type Module = Awaited<Library['ready']>;

export interface Values<Data> {
  readonly shape: readonly number[];
  readonly data: Data;
}

/** In the library's own memory. Nothing awaits while the file is open, so one name serves all calls. */
const PATH = '/prolate.h5';
/** Of anything but the matrices. */
const MAX_LISTED = 1e6;
const FLOAT_CLASS = 1;

/** Each error in the library costs it a kilobyte of its stack of 2 MB for good, and an overflow corrupts it. */
let libraryErrors = 0;

async function withFile<Result>(
  bytes: Uint8Array | undefined,
  use: (file: File, module: Module) => Result,
): Promise<Result> {
  const library = await import('h5wasm');
  const module = await library.ready;
  checkLimit(
    'the number of damaged HDF5 files since this program started',
    libraryErrors,
    FORMAT_LIMITS.maxDamagedHdf5Files,
  );
  module.activate_throwing_error_handler();
  module.FS.writeFile(PATH, bytes ?? '');
  try {
    const file = new library.File(PATH, bytes ? 'r' : 'w');
    try {
      return use(file, module);
    } finally {
      file.close();
    }
  } catch (error) {
    if (!(error instanceof ProlateError)) libraryErrors++;
    throw error;
  } finally {
    module.FS.unlink(PATH);
    module.deactivate_throwing_error_handler();
  }
}

export function writeHdf5(fill: (root: Group) => void): Promise<Uint8Array> {
  return withFile(undefined, (file, module) => {
    fill(file);
    file.flush();
    return module.FS.readFile(PATH);
  });
}

export async function readHdf5<Result>(bytes: Uint8Array, use: (reader: Hdf5Reader) => Result): Promise<Result> {
  checkHeaps(bytes);
  try {
    return await withFile(bytes, (file, module) => use(new Hdf5Reader(file, module)));
  } catch (error) {
    if (error instanceof ProlateError || (error as { code?: string }).code === 'ERR_MODULE_NOT_FOUND') throw error;
    const cause = String((error as Error).message)
      .match(/(?<=\(\): ).*/g)
      ?.at(-1);
    throw new FormatError(`the file is not HDF5, or is damaged${cause ? `: ${cause}` : ''}`);
  }
}

/** Each method gives undefined for what the file does not have. */
export class Hdf5Reader {
  private readonly file: File;
  private readonly module: Module;

  constructor(file: File, module: Module) {
    this.file = file;
    this.module = module;
  }

  has(path: string): boolean {
    return this.entity(path) !== undefined;
  }

  /** An attribute that is a text. */
  attribute(path: string, name: string): string | undefined {
    const attribute = this.entity(path)?.attrs[name];
    if (attribute === undefined) return undefined;
    checkSize(path, attribute.metadata);
    return [attribute.value].flat().join('').trim();
  }

  texts(path: string): string[] | undefined {
    const dataset = this.dataset(path);
    return dataset && [dataset.value].flat().map((value) => String(value).trim());
  }

  /** Real numbers or complex ones, as re and im interleaved. */
  numbers(path: string, most = MAX_LISTED): Values<Float64Array> | undefined {
    const dataset = this.dataset(path, most);
    if (dataset === undefined) return undefined;
    const { shape, compound_type, total_size } = dataset.metadata;
    const data = new Float64Array(2 * total_size);
    if (compound_type) this.copyPairs(dataset, data);
    else {
      const { value } = dataset;
      const values = (typeof value === 'object' ? value : [value]) as ArrayLike<unknown>;
      for (let i = 0; i < total_size; i++) data[2 * i] = Number(values[i]);
    }
    if (!data.every(Number.isFinite)) throw new FormatError(`/${path} holds something that is not a finite number`);
    return { shape: shape ?? [], data };
  }

  /** From the raw bytes, since the library would make an array of each pair. */
  private copyPairs({ file_id, path, metadata }: Dataset, data: Float64Array): void {
    const { size, total_size, compound_type } = metadata;
    const parts = [/^r(e|eal)?$/, /^i(m|mag)?$/].flatMap(
      (name) => compound_type?.members.find((member) => name.test(member.name)) ?? [],
    );
    if (
      parts.length < 2 ||
      size > 16 ||
      parts.some((part) => part.type !== FLOAT_CLASS || (part.size !== 4 && part.size !== 8))
    ) {
      throw new FormatError(`${path} must be real, or complex with the parts r and i`);
    }
    const { module } = this;
    const address = module._malloc(size * total_size);
    if (address === 0) throw new FormatError(`${path} does not fit in memory`);
    try {
      module.get_dataset_data(file_id, path, null, null, null, BigInt(address));
      const view = viewOf(module.HEAPU8.subarray(address, address + size * total_size));
      for (let at = 0; at < data.length; at++) {
        const { offset, size: width, littleEndian } = parts[at & 1];
        data[at] =
          width === 8
            ? view.getFloat64((at >> 1) * size + offset, littleEndian)
            : view.getFloat32((at >> 1) * size + offset, littleEndian);
      }
    } finally {
      module._free(address);
    }
  }

  private dataset(path: string, most = MAX_LISTED): Dataset | undefined {
    const entity = this.entity(path);
    if (entity === undefined || !('metadata' in entity)) return undefined;
    checkSize(path, entity.metadata, most);
    return entity;
  }

  /** Step by step, since the library takes a missing parent for an error. */
  private entity(path: string): Group | Dataset | undefined {
    let entity: Group | Dataset | undefined = this.file;
    for (const name of path.split('/').filter(Boolean)) {
      if (entity === undefined || !('keys' in entity) || !entity.keys().includes(name)) return undefined;
      const next: unknown = entity.get(name);
      entity = ['Group', 'Dataset'].includes((next as Group | null)?.type ?? '')
        ? (next as Group | Dataset)
        : undefined;
    }
    return entity;
  }
}

function checkSize(path: string, { total_size, size }: Metadata, most = MAX_LISTED): void {
  checkLimit(`the number of entries in /${path}`, total_size, most);
  checkLimit(`the size of /${path} in bytes`, total_size * size, FORMAT_LIMITS.maxBinaryBytes);
}
