// Times one workload in a process of its own, and prints the result as JSON. Usage: measure.mjs FILE ID
import { pathToFileURL } from 'node:url';

/** The best time in milliseconds. Every repetition starts from nothing; the early ones warm up the compiler. */
function bestTime(run) {
  let best = Infinity;
  const end = performance.now() + 2000;
  for (let count = 0; count < 3 || performance.now() < end; count++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const [file, id] = process.argv.slice(2);
const { default: workloads } = await import(pathToFileURL(file));
const { run, peers = {}, isLong } = workloads.find((workload) => workload.id === id);

const start = performance.now();
run();
const first = performance.now() - start;
// A workload of minutes is run once.
const time = isLong ? first : bestTime(run);
const megabytes = process.resourceUsage().maxRSS / 1024;
const peerTimes = Object.fromEntries(Object.entries(peers).map(([name, peer]) => [name, bestTime(peer)]));
console.log(JSON.stringify({ first, time, megabytes, peerTimes }));
