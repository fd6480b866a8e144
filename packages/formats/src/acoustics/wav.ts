// RIFF WAVE with integer or floating-point samples, plain or extensible. Every declared size is held against the bytes.

import { FormatError } from '@prolate/core';
import { FORMAT_LIMITS } from '../limits';
import { checkBytes, viewOf } from '../reading';
import { latin1 } from '../text/decode';
import type { Recording } from './recording';

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];

/** By the code of the format and the bytes of a sample. Integers are scaled to a full range of ±1. */
const SAMPLES: Readonly<Record<string, (view: DataView, at: number) => number>> = {
  [`${PCM} 1`]: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
  [`${PCM} 2`]: (view, at) => view.getInt16(at, true) / 2 ** 15,
  [`${PCM} 3`]: (view, at) => (view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true)) / 2 ** 23,
  [`${PCM} 4`]: (view, at) => view.getInt32(at, true) / 2 ** 31,
  [`${FLOAT} 4`]: (view, at) => view.getFloat32(at, true),
  [`${FLOAT} 8`]: (view, at) => view.getFloat64(at, true),
};

/** The chunks of the format and of the samples. */
function chunksOf(bytes: Uint8Array, notes: string[]): Map<string, DataView> {
  const nameAt = (at: number): string => latin1(bytes.subarray(at, at + 4));
  if (nameAt(0) !== 'RIFF' || nameAt(8) !== 'WAVE')
    throw new FormatError('the file does not start with RIFF and WAVE; RF64 and RIFX are not read');
  const view = viewOf(bytes);
  const end = 8 + view.getUint32(4, true);
  // Writers differ on whether the byte that pads the last chunk is counted.
  if (end > bytes.length + 1)
    throw new FormatError(
      `the header declares ${end} bytes, but the file has ${bytes.length}; it is cut short or was never closed`,
    );
  if (end < bytes.length - 1)
    notes.push(`The ${bytes.length - end} bytes after the declared end of the file were left out.`);
  const chunks = new Map<string, DataView>();
  for (let at = 12; at < Math.min(end, bytes.length); ) {
    const name = nameAt(at);
    if (at + 8 > bytes.length || !/^[ -~]{4}$/.test(name))
      throw new FormatError(`no chunk starts at byte ${at}, where the size of the one before leads`);
    const size = view.getUint32(at + 4, true);
    if (at + 8 + size > bytes.length)
      throw new FormatError(`the chunk "${name}" declares ${size} bytes, but ${bytes.length - at - 8} are left`);
    if (name === 'fmt ' || name === 'data') {
      if (chunks.has(name)) throw new FormatError(`the file has two chunks "${name}"`);
      chunks.set(name, viewOf(bytes.subarray(at + 8, at + 8 + size)));
    }
    at += 8 + size + (size & 1);
  }
  return chunks;
}

/** Reads all channels. Integer samples come as shares of full scale, and floating-point ones as they are. */
export function readWav(bytes: Uint8Array): Recording & { readonly sampleRate: number } {
  const notes: string[] = [];
  const chunks = chunksOf(checkBytes(bytes, FORMAT_LIMITS.maxBinaryBytes), notes);
  const [format, data] = [chunks.get('fmt '), chunks.get('data')];
  if (!format || format.byteLength < 16 || !data?.byteLength)
    throw new FormatError('the file lacks its format or its samples');
  const [tag, count, frameBytes, bits] = [0, 2, 12, 14].map((at) => format.getUint16(at, true));
  const sampleRate = format.getUint32(4, true);
  const code = tag === EXTENSIBLE && format.byteLength >= 40 ? format.getUint32(24, true) : tag;
  const sampleBytes = Math.ceil(bits / 8);
  const sampleAt = SAMPLES[`${code} ${sampleBytes}`];
  if (!sampleAt)
    throw new FormatError(
      `samples of format ${code} and ${bits} bits are not read; save the file as PCM or as floating point`,
    );
  if (count === 0 || sampleRate === 0 || frameBytes !== count * sampleBytes) {
    throw new FormatError(
      `${count} channels of ${bits} bits at ${sampleRate} Hz do not make frames of ${frameBytes} bytes`,
    );
  }
  if (data.byteLength % frameBytes !== 0)
    throw new FormatError(`the ${data.byteLength} bytes of samples end within a frame of ${frameBytes}`);

  const channels = Array.from({ length: count }, (_, channel) => {
    const samples = new Float64Array(data.byteLength / frameBytes);
    for (let n = 0; n < samples.length; n++) {
      samples[n] = sampleAt(data, n * frameBytes + channel * sampleBytes);
      if (!Number.isFinite(samples[n]))
        throw new FormatError(`sample ${n + 1} of channel ${channel + 1} is ${samples[n]}`);
    }
    return samples;
  });
  return { channels, names: channels.map(() => ''), units: channels.map(() => ''), sampleRate, notes };
}
