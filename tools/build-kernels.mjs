// Compiles assembly/index.ts of the named packages, or of all that have one, and inlines each binary as base64.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const OUTPUTS = { fft: 'src/kernels/simd.generated.ts', linalg: 'src/dense/kernels.generated.ts' };

const flags = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--importMemory'];
// Warning 112 is about a vector function that one kernel file exports to another; the module itself has none.
flags.push('--disableWarning', '112');

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(OUTPUTS);
for (const name of names) {
  const folder = fileURLToPath(new URL(`../packages/${name}/`, import.meta.url));
  let binary;
  const { error } = await asc.main(['assembly/index.ts', '--baseDir', folder, '--outFile', 'kernels.wasm', ...flags], {
    stderr: process.stderr,
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw error;
  writeFileSync(
    folder + OUTPUTS[name],
    `// Generated from assembly/ by tools/build-kernels.mjs.\nexport const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}
