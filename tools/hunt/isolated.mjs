// Runs tasks in a thread that is ended if one hangs or takes too much memory, so that either is a finding and no crash.
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

export class Isolated {
  #module;
  #worker;

  /** @param module its export `perform` takes a task. */
  constructor(module) {
    this.#module = String(module);
  }

  /** Gives what `perform` returns, or `{ fault }`; and the seconds taken. */
  async perform(task, { seconds, megabytes }) {
    if (this.#worker === undefined) {
      this.#worker = new Worker(new URL(import.meta.url), { workerData: { isolated: this.#module } });
      await new Promise((resolve, reject) => this.#worker.once('message', resolve).once('error', reject));
    }
    const [worker, start, memory] = [this.#worker, performance.now(), process.memoryUsage.rss()];
    const elapsed = () => (performance.now() - start) / 1000;
    let watch;
    const outcome = await new Promise((resolve) => {
      const abandon = (fault) => resolve({ fault, isLost: true });
      watch = setInterval(() => {
        if (elapsed() > seconds) abandon(`no answer in ${seconds} s`);
        if (process.memoryUsage.rss() - memory > 2 ** 20 * megabytes) abandon(`more than ${megabytes} MB`);
      }, 50);
      worker.removeAllListeners('error').once('error', (error) => abandon(String(error)));
      worker.once('message', resolve).postMessage(task);
    });
    clearInterval(watch);
    const taken = elapsed();
    if (outcome.isLost) await this.close();
    return { ...outcome, seconds: taken };
  }

  async close() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}

if (!isMainThread && workerData?.isolated) {
  import(workerData.isolated).then(({ perform }) => {
    parentPort.on('message', async (task) => parentPort.postMessage(await perform(task)));
    parentPort.postMessage('ready');
  });
}
