// The long hunt for silent errors: each comparison draws cases over its whole range until its time is up.
//
// Usage: npm run hunt -- [--seconds 30] [--first 0] [--quick] [--verbose] [PATTERN]
// --first is the number of the first case, so `--first 123 --seconds 0` repeats one. --quick keeps to cheap cases.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { COMPARISONS, caseOf } from './comparisons.mjs';
import { Isolated } from './isolated.mjs';

const options = {
  seconds: { type: 'string', default: '30' },
  first: { type: 'string', default: '0' },
  quick: { type: 'boolean' },
  verbose: { type: 'boolean' },
};
const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
const CAPS = { seconds: 300, megabytes: 4000 };

async function hunt(name, isolated) {
  const tally = { compared: 0, refused: 0, faults: 0, worst: 0 };
  const end = performance.now() + 1000 * flags.seconds;
  let index = Number(flags.first);
  do {
    const task = { name, index: index++, isWhole: !flags.quick };
    const { ratio = 0, refusal, fault, seconds } = await isolated.perform(task, CAPS);
    tally[fault ? 'faults' : refusal ? 'refused' : 'compared']++;
    tally.worst = Math.max(tally.worst, ratio);
    const remark = fault ?? (flags.verbose && (refusal ?? (seconds > 5 && 'slow')));
    if (remark)
      console.error(
        `${name}, case ${task.index}, ${seconds.toFixed(1)} s: ${remark}\n    ${JSON.stringify(caseOf(task))}`,
      );
  } while (performance.now() < end);
  if (tally.faults > 0) process.exitCode = 1;
  console.log(`| ${name} | ${tally.compared} | ${tally.refused} | ${tally.faults} | ${tally.worst.toPrecision(2)} |`);
}

const waiting = Object.keys(COMPARISONS).filter((name) => new RegExp(positionals[0] ?? '').test(name));
console.log(
  '| comparison | cases | refused | faults | worst difference over `error` |\n| --- | --- | --- | --- | --- |',
);
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    const isolated = new Isolated(new URL('./comparisons.mjs', import.meta.url));
    while (waiting.length > 0) await hunt(waiting.shift(), isolated);
    await isolated.close();
  }),
);
