// The public API of the build: each package's declarations, sorted and without comments, and the command's flags.
// `npm run api` writes it to api/, and a test compares the two.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = new URL('..', import.meta.url);
const printer = ts.createPrinter({ removeComments: true });

function declarationsOf(name) {
  const text = readFileSync(new URL(`packages/${name}/dist/index.d.ts`, root), 'utf8');
  const file = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest);
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file);
  const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.text;
  const exported = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(print));
  // The sort is stable, so overloads keep their order, which matters.
  const declared = file.statements
    .filter(nameOf)
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  const imported = file.statements.filter(ts.isImportDeclaration).map(print).sort();
  return [...imported, 'export {', ...exported.map((entry) => `    ${entry},`), '};', ...declared.map(print), ''].join(
    '\n',
  );
}

function flags() {
  const help = (...args) =>
    execFileSync(process.execPath, [fileURLToPath(new URL('apps/cli/dist/prolate.js', root)), ...args, '--help'], {
      encoding: 'utf8',
    });
  const commands = help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  return commands
    .flatMap((name) => help(name).match(/^Usage: .*|^ {2}--[\w-]+( <value>)?/gm))
    .join('\n')
    .concat('\n');
}

/** The text of each file of the report. */
export function apiReport() {
  const packages = readdirSync(new URL('packages', root)).map((name) => [`${name}.d.ts`, declarationsOf(name)]);
  return { ...Object.fromEntries(packages), 'cli.txt': flags() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(new URL('api', root), { recursive: true });
  for (const [name, text] of Object.entries(apiReport())) writeFileSync(new URL(`api/${name}`, root), text);
}
