import { FormatError, LimitError } from '@prolate/core';
import { describe, expect, test } from 'vitest';
import { readHologramTable, readPositionTable, readSignalTable, writeCsv } from '../src';
import { bytesOf, samples } from './samples.mjs';

const clean = samples.hologram;
const near = (value) =>
  JSON.parse(JSON.stringify(value), (_, part) => (typeof part === 'number' ? expect.closeTo(part, 9) : part));
const hologram = (text, options) => {
  const { notes: _, ...result } = readHologramTable(bytesOf(text), options);
  return result;
};
const wanted = {
  microphones: [
    [0.1, 0.2, 0.05],
    [-0.1, 0.2, 0.05],
  ],
  holograms: [
    {
      frequency: 1000,
      pressure: [
        { re: 1.5, im: -0.25 },
        { re: 0.5, im: 2 },
      ],
    },
  ],
};
const polar = (header, size, angle) =>
  [
    header,
    ...wanted.holograms[0].pressure.map(({ re, im }, i) => [
      ...wanted.microphones[i],
      size(Math.hypot(re, im)),
      angle(Math.atan2(im, re)),
    ]),
  ].join('\n');

describe('a hologram', () => {
  test.each(
    Object.entries({
      clean,
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16': Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le'),
      'a code page': Buffer.from(`Messung März\n${clean.replace('re,', 're (Pa),')}`, 'latin1'),
      'semicolons and decimal commas': clean.replaceAll(',', ';').replaceAll('.', ','),
      'quoted decimal commas': clean.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"'),
      'aligned spaces': clean.replaceAll(',', '   ').replace('x', '  x (m)'),
      'spaces and decimal commas': clean.replaceAll(',', ' ').replaceAll('.', ','),
      'capitals and CR': clean.toUpperCase().replaceAll('\n', '\r'),
      'titles, comments and blank rows': `Run 3\nAnechoic room, 2026,,\n\n# note\n${clean.replace('\n-', '\n,,,,,\n% moved\n-')}\n\n\x1a`,
      'a numeric title': `2026\n${clean}`,
      'a header in a comment': `# ${clean}`,
      "Excel's sep": `sep=|\n${clean.replaceAll(',', '|')}`,
      'trailing delimiters': clean.replaceAll('\n', ',\r\n'),
      'an index': ',x,y,z,f,re,im\n0,0.1,0.2,0.05,1000,1.5,−0.25\n1,-0.1,0.2,0.05,1000,0.5,2',
      'units in headers':
        'X [mm];y_cm;z / m;f (kHz);Re(p) [mPa];pImag in Pa\n100;20;0,05;1;1500;-0,25\n-100;20;0,05;1;500;2',
      'a row of units': 'x,y,z,f,re,im\nmm,mm,[mm],Hz,Pa,Pa\n100,200,50,1000,1.5,-0.25\n-100,200,50,1000,0.5,2',
      'a header of two lines': '"x\n(mm)",y (m),z (m),f,re,im\n100,0.2,0.05,1000,1.5,-0.25\n-100,0.2,0.05,1000,0.5,2',
      'thousands marks': 'x;y;z;f;re;im\n0,1;0,2;0,05;1.000,0;1,5;-0,25\n-0,1;0,2;0,05;1.000;0,5;2',
      'a+bi': 'x,y,z,f_{1} = 1000\n0.1,0.2,0.05,1.5-2.5e-1i\n-0.1,0.2,0.05,(0.5 + 2j)',
      'a bare frequency': 'x,y,z,1000\n0.1,0.2,0.05,1.5+-0.25i\n-0.1,0.2,0.05,0.5+2i',
      'a pair for each frequency': 'x,y,z,re 1 kHz,im_1000Hz\n0.1,0.2,0.05,1.5,-0.25\n-0.1,0.2,0.05,0.5,2',
    }),
  )('reads the same with %s', (_, text) => {
    expect(hologram(text)).toEqual(wanted);
  });

  test.each([
    ['x,y,z,|p|,phase (rad)', (size) => size, (angle) => angle],
    ['x,y,z,p rms (Pa),Phase [°]', (size) => size / Math.SQRT2, (angle) => (angle * 180) / Math.PI],
    ['x,y,z,SPL,arg', (size) => 20 * Math.log10(size / Math.SQRT2 / 2e-5), (angle) => (angle * 180) / Math.PI],
    ['x,y,z,level (dB re 1 µPa),angle_rad', (size) => 20 * Math.log10(size / Math.SQRT2 / 1e-6), (angle) => angle],
  ])('reads as %s', (...form) => {
    expect(hologram(polar(...form), { frequency: 1000 })).toEqual(near(wanted));
  });

  test('takes its rows in any order, and says what it left out or assumed', () => {
    const { holograms, notes } = readHologramTable(
      bytesOf('Test\nx,y,f,p,gain\n0,0,5,1i,1\n1,0,6,2i,1\n1,0,5,3i,1\n0,0,6,4i,1'),
    );
    expect(holograms.map(({ pressure }) => pressure.map(({ im }) => im))).toEqual([
      [1, 3],
      [4, 2],
    ]);
    expect(notes.join(' ')).toMatch(/title: "Test".*no column z.*metres.*left out: "gain"/);
  });

  test.each([
    [clean.replace('0.5', 'NaN'), /line 3, column 5: "NaN"/],
    [clean.replace('1.5', ''), /line 2, column 5: the cell is empty/],
    [clean.replace(',2\n', '\n'), /line 3, column 6/],
    [clean.replace(',2\n', ',2,7\n'), /line 3, column 7: the row has more cells/],
    [`${clean}#N/A,0,0,1000,1,1`, /line 4, column 1/],
    [`name,${clean.replaceAll('\n', '\na,')}0,0,0,1000,2,2`.replace('a,0,0', 'Total,0,0'), /line 4: this row sums up/],
    [clean + clean, /line 4/],
    [clean.replace('0.5', '"0.5'), /line 3: a quotation mark/],
    [clean.replace('0.5', '"0,5"'), /line 3, column 5: .*decimal comma/],
    [clean.replace('1000', '"1,000"'), /line 2, column 4: .*decimals or for thousands/],
    [clean.replace('x', 'x (mm)'), /line 1, column 2: .*no unit/],
    [clean.replace('x,y,z', 'x (yd),y (m),z (m)'), /"yd" is not a known unit/],
    [clean.replace('re,im', 'mag,phase'), /degrees or radians/],
    [clean.replace('re,im', 'level (dBA),phase (deg)'), /unweighted/],
    [clean.replace('re,im', 're,other'), /no partner/],
    [clean.replace('re,im', 're,real'), /name the same thing/],
    [clean.replace('frequency', 'other'), /no frequency/],
    [clean.replace('1000', '500'), /positions at 1000 Hz/],
    [clean.replace('-0.1', '0.1'), /comes again/],
    [clean.slice(clean.indexOf('\n')), /needs a header/],
    ['', /no row of numbers/],
  ])('refuses %j', (text, message) => {
    expect(() => hologram(text)).toThrow(FormatError);
    expect(() => hologram(text)).toThrow(message);
  });
});

describe('a signal', () => {
  const read = (text, options) => {
    const { channels, sampleRate } = readSignalTable(bytesOf(text), options);
    return [sampleRate, ...channels.map((channel) => [...channel])];
  };

  test.each([
    samples.signal,
    samples.signal.slice(samples.signal.indexOf('\n')),
    'n;t [ms];left;right\n1;0;0,5;1\n2;1;-0,25;2\n3;2;0,125;3\n4;3;1;4',
  ])('has its rate and channels in %j', (text) => {
    expect(read(text)).toEqual([1000, [0.5, -0.25, 0.125, 1], [1, 2, 3, 4]]);
  });

  test('in one column may have decimal commas, if something shows it', () => {
    for (const [text, options] of [['p\n1,5\n2,25'], ['1,5\n2,25', { decimal: ',' }]])
      expect(read(text, options)).toEqual([undefined, [1.5, 2.25]]);
    expect(read('1,5\n2,05')).toEqual([undefined, [1.5, 2.05]]);
    expect(read('a,b\n7,5\n2,25')).toEqual([undefined, [7, 2], [5, 25]]);
    expect(() => read('1,5\n2,25')).toThrow(/line 1, column 1: .*one number.*or two/);
  });

  test.each([
    ['t,p\n0,1.5\n1,1\n2,1\n4,1\n5,1\n6,1', /line 5, column 1: .*even steps/],
    ['p\n1\nlost\n2\n3', /line 3, column 1/],
    ['0.5,oops\n1.5,2\n2.5,3', /line 1, column 2/],
    ['t\n1\n2', /no signal/],
  ])('%j is refused', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('with too many columns is refused', () => {
    expect(() => read('1.5,'.repeat(2e5))).toThrow(LimitError);
  });
});

test.each([[samples.positions], ['0.1 0.2 0.3\n-0.1 0.25 0'], ['1,100,200,300\n2,-100,250,0', { lengthUnit: 'mm' }]])(
  'positions are read from %j',
  (text, options = {}) => {
    expect(readPositionTable(bytesOf(text), options).positions).toEqual([
      [0.1, 0.2, 0.3],
      [-0.1, 0.25, 0],
    ]);
  },
);

test('written text cannot become a formula, and numbers stay numbers', () => {
  expect(writeCsv([['=1+1', ' @A1', '-2+3', 'a;=b', 'a"b', -0.1, '-1.5e-400', undefined]])).toBe(
    `"'=1+1","' @A1","'-2+3","a;=b","a""b",-0.1,-1.5e-400,\n`,
  );
});
