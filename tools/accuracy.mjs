// Prints the accuracy table of docs/accuracy.md: the built packages against the reference files of their tests.
import { existsSync, readdirSync } from 'node:fs';

const packages = new URL('../packages/', import.meta.url);
const brief = (error) => (error === 0 ? '0' : error.toExponential(0));

console.log(
  '| quantity | range | cases | median error | worst error | within the goal |\n| --- | --- | --- | --- | --- | --- |',
);
for (const name of readdirSync(packages)) {
  const suites = new URL(`${name}/test/suites.mjs`, packages);
  if (!existsSync(suites)) continue;
  const api = await import(new URL(`${name}/dist/index.js`, packages));
  for (const { name: quantity, cases, measure, rangeOf = (row) => row.tier ?? 'all' } of (await import(suites))
    .default) {
    for (const range of new Set(cases.map(rangeOf))) {
      const results = cases.filter((row) => rangeOf(row) === range).map((row) => measure(api, row));
      const errors = results.map(({ error }) => error).sort((a, b) => a - b);
      const within = results.filter(({ error, goal }) => error <= goal).length;
      console.log(
        `| ${[quantity.replaceAll('|', '\\|'), range, errors.length, brief(errors[errors.length >> 1]), brief(errors.at(-1)), within].join(' | ')} |`,
      );
    }
  }
}
