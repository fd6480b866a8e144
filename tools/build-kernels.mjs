// Compiles a package's assembly/index.ts and inlines it as base64. Usage, from the package: build-kernels.mjs OUT.ts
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
  process.argv[2],
  `// Generated from assembly/ by tools/build-kernels.mjs.\nexport const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
