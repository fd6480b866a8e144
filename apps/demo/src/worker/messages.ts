import type { Report, Savable } from '../model/report';
import type { PageId } from '../pages/all';

export type Request =
  | { readonly task: 'compute'; readonly page: PageId; readonly settings: object; readonly file: File | undefined }
  | { readonly task: 'save'; readonly contents: Savable };

export interface Results {
  readonly compute: { readonly report: Report; readonly engine: 'simd' | 'plain' };
  readonly save: Blob;
}

export interface Progress {
  readonly stage: string;
  readonly fraction: number;
}

export type Reply =
  | ({ readonly type: 'progress' } & Progress)
  | { readonly type: 'result'; readonly result: Results[keyof Results] }
  | { readonly type: 'failure'; readonly message: string; readonly field: string | undefined };

/** A failure that belongs beside a field of the form, if it names one. */
export class Fault extends Error {
  readonly field: string | undefined;

  constructor(field: string | undefined, message: string) {
    super(message);
    this.field = field;
  }
}
