// The page's end of a worker. A computation cannot be interrupted, so to cancel is to end its worker.

import { Fault, type Progress, type Reply, type Request, type Results } from './messages';

export class WorkerClient {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Cancels the request before it. Gives undefined if it is cancelled itself. */
  send<Given extends Request>(
    request: Given,
    onProgress?: (progress: Progress) => void,
  ): Promise<Results[Given['task']] | undefined> {
    this.cancel();
    this.worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const { worker } = this;
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      worker.onerror = () => {
        reject(new Fault(undefined, 'The computation could not be loaded, or ran out of memory.'));
        this.close();
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.type === 'progress') return onProgress?.(data);
        this.abandon = undefined;
        if (data.type === 'result') resolve(data.result as Results[Given['task']]);
        else reject(new Fault(data.field, data.message));
      };
      worker.postMessage(request);
    });
  }

  /** An idle worker is kept, since its code is compiled already. */
  cancel(): void {
    if (this.abandon) this.close();
  }

  close(): void {
    this.worker?.terminate();
    this.abandon?.();
    this.worker = undefined;
    this.abandon = undefined;
  }
}
