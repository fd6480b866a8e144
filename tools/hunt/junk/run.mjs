// Gives junk to every export and command, and names the faults and the refusals that take over a second.
// Usage: npm run hunt:junk -- [PATTERN]
import { Isolated } from '../isolated.mjs';
import { describe, SUBJECTS } from './all.mjs';

const isolated = new Isolated(new URL('./all.mjs', import.meta.url));
const tally = { trials: 0, refused: 0, faults: 0, 'slow refusals': 0 };
for (const subject of Object.keys(SUBJECTS).filter((name) => new RegExp(process.argv[2] ?? '').test(name))) {
  for (const trial of SUBJECTS[subject]()) {
    const { isRefused, fault, seconds } = await isolated.perform(trial, { seconds: 10, megabytes: 1000 });
    const isSlow = isRefused && seconds > 1;
    tally.trials++;
    if (isRefused) tally.refused++;
    if (fault) tally.faults++;
    if (isSlow) tally['slow refusals']++;
    if (fault || isSlow)
      console.log(`${subject.split('/')[0]}/${describe(trial)}: ${fault ?? `refused after ${seconds.toFixed(1)} s`}`);
  }
}
await isolated.close();
console.log(tally);
if (tally.faults > 0) process.exitCode = 1;
