// The worker. It loads the computation of a page when that is first asked for.

import { denseEngine } from '@prolate/linalg';
import type { Report } from '../model/report';
import type { PageId } from '../pages/all';
import { Fault, type Reply, type Request, type Results } from './messages';
import { Work } from './work';

type Compute = (settings: never, work: Work<never>) => Report | Promise<Report>;

const COMPUTATIONS: Readonly<Record<PageId, () => Promise<{ compute: Compute }>>> = {
  spheroidal: () => import('../pages/spheroidal/compute'),
  prolates: () => import('../pages/prolates/compute'),
  spectra: () => import('../pages/spectra/compute'),
  sound: () => import('../pages/sound/compute'),
  light: () => import('../pages/light/compute'),
  rain: () => import('../pages/rain/compute'),
  holography: () => import('../pages/holography/compute'),
  functions: () => import('../pages/functions/compute'),
};

const reply = (message: Reply): void => self.postMessage(message);

async function serve(request: Request): Promise<Results[keyof Results]> {
  if (request.task === 'save') return (await import('./save')).blobOf(request.contents);
  const { compute } = await COMPUTATIONS[request.page]();
  const work = new Work<never>((progress) => reply({ type: 'progress', ...progress }), request.file);
  return { report: await compute(request.settings as never, work), engine: denseEngine() };
}

self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    reply({ type: 'result', result: await serve(data) });
  } catch (error) {
    reply({
      type: 'failure',
      message: (error as Error).message,
      field: error instanceof Fault ? error.field : undefined,
    });
  }
};
