import type { Form } from '../model/fields';

interface Page {
  readonly tab: string;
  readonly title: string;
  load(): Promise<Form>;
}

/** A page is a form, which runs on the main thread, and a computation, which worker/worker.ts lists. */
export const PAGES = {
  spheroidal: { tab: 'Spheroidal', title: 'Spheroidal functions', load: () => import('./spheroidal/form') },
  prolates: { tab: 'Prolates', title: 'Prolates and quadrature', load: () => import('./prolates/form') },
  spectra: { tab: 'Spectra', title: 'Spectra', load: () => import('./spectra/form') },
  sound: { tab: 'Sound', title: 'Sound scattering', load: () => import('./sound/form') },
  light: { tab: 'Light', title: 'Light scattering', load: () => import('./light/form') },
  rain: { tab: 'Rain', title: 'Rain', load: () => import('./rain/form') },
  holography: { tab: 'Holography', title: 'Holography', load: () => import('./holography/form') },
  functions: { tab: 'Special functions', title: 'Special functions', load: () => import('./functions/form') },
} as const satisfies Readonly<Record<string, Page>>;

export type PageId = keyof typeof PAGES;
