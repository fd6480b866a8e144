// One open page. A change in its form starts a computation, and only one that succeeds replaces the result.

import type { Form, Texts } from '../model/fields';
import type { Savable } from '../model/report';
import { PAGES, type PageId } from '../pages/all';
import { WorkerClient } from '../worker/client';
import type { Fault } from '../worker/messages';
import { button, download, element } from './dom';
import { FormView } from './form';
import { ResultsView } from './results';

const MILLISECONDS_AFTER_TYPING = 400;
const ENGINES = { simd: 'WebAssembly SIMD', plain: 'plain JavaScript' };

export class PageView {
  private readonly id: PageId;
  private readonly form: FormView;
  private readonly results = new ResultsView((name, contents) => this.save(name, contents));
  private readonly worker = new WorkerClient();
  private readonly listeners = new AbortController();
  private readonly message = element('span', { role: 'status' });
  private readonly bar = element('progress', { max: 1, ariaLabel: 'Progress' });
  private readonly cancel = button('Cancel', () => this.stop());
  private readonly status = element('div', { className: 'status' }, this.message, this.bar, this.cancel);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(main: HTMLElement, id: PageId, { intro, fields }: Form, given: Texts) {
    this.id = id;
    this.form = new FormView(fields, given, (isTyping) => this.schedule(isTyping));
    const title = element('h1', { tabIndex: -1 }, PAGES[id].title);
    main.replaceChildren(
      element('div', { className: 'intro' }, title, element('p', {}, intro)),
      this.form.root,
      element('section', { ariaLabel: 'Results' }, this.status, this.results.root),
    );
    if (this.form.fileInput) this.acceptDrops(main, this.form.fileInput);
    void this.run();
  }

  close(): void {
    clearTimeout(this.timer);
    this.worker.close();
    this.listeners.abort();
    this.results.close();
  }

  private acceptDrops(main: HTMLElement, input: HTMLInputElement): void {
    const hear = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      main.classList.toggle('dropping', event.type === 'dragover');
      if (event.type !== 'drop') return;
      const first = new DataTransfer();
      first.items.add(event.dataTransfer.files[0]);
      input.files = first.files;
      this.schedule(false);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, hear, { signal: this.listeners.signal });
    }
  }

  private schedule(isTyping: boolean): void {
    clearTimeout(this.timer);
    this.worker.cancel();
    this.show('busy', 'Waiting for the settings');
    this.timer = setTimeout(() => this.run(), isTyping ? MILLISECONDS_AFTER_TYPING : 0);
  }

  private async run(): Promise<void> {
    const read = this.form.read();
    if (read === undefined) return this.showUnchanged('failed', 'A setting is wrong.');
    const query = String(new URLSearchParams(read.changed));
    history.replaceState(null, '', `#/${this.id}${query && `?${query}`}`);
    this.show('busy', 'Starting');
    const start = performance.now();
    try {
      const file = this.form.fileInput?.files?.[0];
      const result = await this.worker.send(
        { task: 'compute', page: this.id, settings: read.settings, file },
        ({ stage, fraction }) => this.show('busy', stage, fraction),
      );
      if (result === undefined) return;
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      this.results.show(result.report);
      this.show('done', `Computed in ${seconds} s, with ${ENGINES[result.engine]}.`);
    } catch (error) {
      const { field, message } = error as Fault;
      this.showUnchanged('failed', this.form.explain(field, message) ? 'A setting cannot be used.' : message);
    }
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.worker.cancel();
    this.showUnchanged('cancelled', 'Cancelled.');
  }

  /** It has a worker of its own, so that it disturbs no computation. */
  private async save(name: string, contents: Savable): Promise<void> {
    const worker = new WorkerClient();
    try {
      const blob = await worker.send({ task: 'save', contents });
      if (blob) download(name, blob);
    } catch (error) {
      this.show('failed', `${name} cannot be made: ${(error as Error).message}`);
    } finally {
      worker.close();
    }
  }

  private showUnchanged(state: 'failed' | 'cancelled', reason: string): void {
    this.show(state, this.results.root.hasChildNodes() ? `${reason} Below is the last good result.` : reason);
  }

  private show(state: 'busy' | 'done' | 'failed' | 'cancelled', message: string, fraction = 0): void {
    const isBusy = state === 'busy';
    this.status.dataset.state = state;
    if (this.message.textContent !== message) this.message.textContent = message;
    this.bar.value = fraction;
    this.bar.hidden = !isBusy;
    this.cancel.hidden = !isBusy;
    this.results.root.ariaBusy = String(isBusy);
  }
}
