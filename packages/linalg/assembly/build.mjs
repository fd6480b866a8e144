// Compiles the kernels and inlines them as base64, so that they start synchronously and need no bundler plugin.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const flags = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--importMemory'];
// Warning 112 is about a vector function that one kernel file exports to another; the module itself has none.
flags.push('--disableWarning', '112');
let binary;
const { error } = await asc.main(['assembly/index.ts', '--outFile', 'kernels.wasm', ...flags], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw error;

writeFileSync(
  'src/dense/kernels.generated.ts',
  `// Generated from assembly/ by assembly/build.mjs.\nexport const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
