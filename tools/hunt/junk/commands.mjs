// The same for the command line: a valid case of each command, with junk as the value of one flag.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../../', import.meta.url);
const data = (name) => fileURLToPath(new URL(`examples/data/${name}`, root));
const BALL = '--radius 50nm --refractive-index 1.5 --wavelength 500nm';

export const COMMANDS = {
  spheroidal: ['--kind prolate --m 0 --n 1 --c 2 --eta 0.3 --xi 2'],
  pswf: ['--c 3 --n 1 --x 0.3'],
  quadrature: ['--c 3'],
  dpss: ['--length 16 --nw 2', '--length 16 --bandwidth 2 --sample-rate 10 --eigenvalues'],
  psd: ['--max-frequency 5'],
  acoustic: [
    '--polar 2cm --equatorial 1cm --boundary fluid --density-ratio 2 --speed-ratio 2 --frequency 1kHz --sound-speed 1500',
    '--radius 1cm --boundary rigid --wavenumber 10',
  ],
  tmatrix: [
    BALL,
    '--polar 60nm --equatorial 50nm --refractive-index 1.5 --frequency 600THz --incidence 10 --scattering-angle 20',
  ],
  cluster: [`${BALL} --lattice 2,1,1 --spacing 300nm --incidence 0`],
  rain: [
    '--frequency 3GHz --rain-rate 5 --max-diameter 1mm',
    '--frequency 3GHz --intercept 8000 --mu 1 --median-diameter 1mm --max-diameter 1mm',
  ],
  nah: ['--length 40cm --frequency 500 --grid 2 --n-max 3 --m-max 1'],
};
const FILES = { psd: [data('hum.wav')], nah: [data('loudspeakers.csv')] };
const NEVER_VALID = ['NaN', 'Infinity', '-Infinity', 'junk', '', ',', '1e999'];
const JUNK = [...NEVER_VALID, '0', '-1', '0.5', '1e9', '1e300', '1e-300', '1:1e12:1'];

export function commandTrials(command) {
  const [section] = new RegExp(`Usage: prolate ${command} [^U]*`).exec(
    readFileSync(new URL('api/cli.txt', root), 'utf8'),
  );
  // Any text is the name of a file to write.
  const flags = section.match(/--[\w-]+(?= <value>)/g).filter((flag) => !['--out', '--save'].includes(flag));
  return COMMANDS[command].flatMap((line) => {
    const valid = [command, ...(FILES[command] ?? []), ...line.split(' ')];
    const withJunk = (flag, junk) =>
      valid.includes(flag) ? valid.with(valid.indexOf(flag) + 1, junk) : [...valid, flag, junk];
    return [
      { args: valid },
      ...flags.flatMap((flag) => JUNK.map((junk) => ({ args: withJunk(flag, junk), flag, junk }))),
    ];
  });
}

let runs = 0;

/** The program runs when it is imported, so each trial imports it under a new name. */
export async function performCommand({ args, junk }) {
  let printed = '';
  for (const stream of [process.stdout, process.stderr]) {
    stream.removeAllListeners('error').write = (text) => {
      printed += text;
      return true;
    };
  }
  process.argv = ['node', 'prolate', ...args];
  await import(new URL(`apps/cli/dist/prolate.js?${runs++}`, root));
  if (process.exitCode === 0)
    return NEVER_VALID.includes(junk) || /NaN|undefined/.test(printed)
      ? { fault: `it printed ${printed}` }
      : { isRefused: false };
  return junk !== undefined && /^prolate: (Input|Limit|Convergence|Format)Error: .*\n$/m.test(printed)
    ? { isRefused: true }
    : { fault: printed };
}
