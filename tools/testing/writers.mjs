// Writers of the formats that the packages only read, for the tests and the example files.

/** @param options `bits` of a sample, whether they are `float`, and whether the header is `extensible`. */
export function wavBytes(channels, sampleRate, { bits = 16, float = false, extensible = false } = {}) {
  const [size, code] = [bits / 8, float ? 3 : 1];
  const samples = Buffer.alloc(channels.length * channels[0].length * size);
  channels.forEach((channel, c) => {
    channel.forEach((value, n) => {
      const at = (n * channels.length + c) * size;
      if (float) samples[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](value, at);
      else if (bits === 8) samples[at] = Math.round(128 + 128 * value);
      else samples.writeIntLE(Math.round(value * 2 ** (bits - 1)), at, size);
    });
  });
  const format = Buffer.alloc(extensible ? 40 : 16);
  const frame = channels.length * size;
  const fields = [
    [extensible ? 0xfffe : code, 2],
    [channels.length, 2],
    [sampleRate, 4],
    [sampleRate * frame, 4],
    [frame, 2],
    [bits, 2],
  ];
  if (extensible) fields.push([22, 2], [bits, 2], [0, 4], [code, 4], [0x00100000, 4], [0xaa000080, 4], [0x719b3800, 4]);
  fields.reduce((at, [value, width]) => format.writeUIntLE(value, at, width), 0);
  const chunk = (name, ...parts) => {
    const [head, body] = [Buffer.alloc(8, name), Buffer.concat(parts)];
    head.writeUInt32LE(body.length, 4);
    return Buffer.concat([head, body, Buffer.alloc(body.length & 1)]);
  };
  return chunk(
    'RIFF',
    Buffer.from('WAVE'),
    chunk('fmt ', format),
    chunk('JUNK', Buffer.alloc(3)),
    chunk('data', samples),
  );
}

const field = (value, width) => String(value).padStart(width);
const real = (value) => field(value.toExponential(5), 13);
const dataset = (number, lines) => ['    -1', field(number, 6), ...lines, '    -1', ''].join('\n');

export const uffNodes = (points) =>
  dataset(
    15,
    points.map((point, i) => [i + 1, 0, 0, 8].map((part) => field(part, 10)).join('') + point.map(real).join('')),
  );

/** Data set 58, or 58b in double precision if there is a byte `order`. Values are numbers, or { re, im }. */
export function uffFunction({ type, node, start = 0, step, values, order }) {
  const isComplex = typeof values[0] === 'object';
  const numbers = isComplex ? values.flatMap(({ re, im }) => [re, im]) : [...values];
  const place = (number) => ` ${'Mic 1'.padEnd(10)}${field(number, 10)}${field(0, 4)}`;
  const axis = (unit) => `${'0'.padStart(10)}    0    0    0 ${'NONE'.padEnd(20)} ${unit}`;
  const header = [
    `Microphone ${node}`,
    'NONE',
    'NONE',
    'NONE',
    'NONE',
    `${field(type, 5)}${field(0, 10)}${field(0, 5)}${field(0, 10)}${place(node)}${place(0)}`,
    [(isComplex ? 5 : 2) + (order ? (isComplex ? 1 : 2) : 0), values.length, 1]
      .map((part) => field(part, 10))
      .join('') + [start, step, 0].map(real).join(''),
    ...[type === 1 ? 's' : 'Hz', 'Pa', 'NONE', 'NONE'].map(axis),
  ];
  if (!order)
    return Buffer.from(
      dataset(58, [
        ...header,
        ...numbers
          .map(real)
          .join('')
          .match(/.{1,78}/g),
      ]),
    );
  const data = Buffer.from(Float64Array.from(numbers).buffer);
  const opening = `    58b${field(order, 6)}${field(2, 6)}${field(11, 12)}${field(data.length, 12)}     0     0           0           0`;
  return Buffer.concat([
    Buffer.from(['    -1', opening, ...header, ''].join('\n')),
    order === 2 ? data.swap64() : data,
    Buffer.from('    -1\n'),
  ]);
}
