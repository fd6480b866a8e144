// A report as cards: the numbers, the figures, and the code.

import { type Drawing, draw, standalone } from '../figures/draw';
import { rounded } from '../model/numbers';
import type { Figure, Report, Savable, Table } from '../model/report';
import { button, download, element } from './dom';

const LEAST_WIDTH = 200;

function tableOf({ title, columns, rows, digits }: Table): HTMLElement {
  const head = element('tr', {}, ...columns.map((column) => element('th', { scope: 'col' }, column)));
  const body = rows.map((row) => element('tr', {}, ...row.map((cell) => element('td', {}, rounded(cell, digits)))));
  const table = element('table', {}, element('thead', {}, head), element('tbody', {}, ...body));
  return element('div', { className: 'scroll', tabIndex: 0, role: 'region', ariaLabel: title }, table);
}

function codeCard(code: string): HTMLElement {
  const listing = element('pre', { tabIndex: 0 }, element('code', {}, code));
  const copy = button('Copy', () => {
    // A page without HTTPS has no clipboard, and then the selection is what is left to copy.
    getSelection()?.selectAllChildren(listing);
    navigator.clipboard?.writeText(code).catch(() => undefined);
  });
  const header = element('header', {}, element('h2', {}, 'The same in TypeScript'), copy);
  return element('div', { className: 'card full' }, header, listing);
}

export class ResultsView {
  readonly root = element('div', { className: 'results' });
  private readonly save: (name: string, contents: Savable) => void;
  private readonly drawings = new Map<HTMLElement, { readonly figure: Drawing; width: number }>();
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.redraw()));

  constructor(save: (name: string, contents: Savable) => void) {
    this.save = save;
    this.resizes.observe(this.root);
  }

  show(report: Report): void {
    this.drawings.clear();
    const figures = report.figures.map((figure) => this.figureCard(figure, report.subject));
    this.root.replaceChildren(this.summaryCard(report), ...figures, codeCard(report.code));
    this.redraw();
  }

  close(): void {
    this.resizes.disconnect();
  }

  /** Each figure is drawn at the width of its card, so that its text has the same size on any screen. */
  private redraw(): void {
    for (const [holder, drawn] of this.drawings) {
      const width = Math.max(LEAST_WIDTH, holder.clientWidth);
      if (width !== drawn.width) holder.replaceChildren(draw(drawn.figure, width));
      drawn.width = width;
    }
  }

  private summaryCard({ subject, facts, error, notes = [], files = [] }: Report): HTMLElement {
    const entry = (label: string, text: string, className = ''): HTMLElement =>
      element('div', { className }, element('dt', {}, label), element('dd', {}, text));
    const entries = facts.map(({ label, value, unit = '', digits }) =>
      entry(label, `${rounded(value, digits)} ${unit}`.trim()),
    );
    const downloads = files.map(({ name, contents }) => button(`Download ${name}`, () => this.save(name, contents)));
    return element(
      'div',
      { className: 'card full' },
      element('p', { className: 'subject' }, subject),
      element('dl', { className: 'facts' }, ...entries, entry('Estimated error', rounded(error.value, 2), 'error')),
      ...[error.meaning, ...notes].map((note) => element('p', { className: 'note' }, note)),
      element('div', { className: 'actions', hidden: files.length === 0 }, ...downloads),
    );
  }

  private figureCard(figure: Figure, subject: string): HTMLElement {
    const { title, caption = '', width = '' } = figure;
    const name =
      title
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('-') ?? 'figure';
    const csv = button('CSV', () => this.save(`${name}.csv`, figure), `${title} as CSV`);
    const header = element('header', {}, element('h2', {}, title), csv);
    const body = figure.type === 'table' ? tableOf(figure) : element('div', { className: 'drawing' });
    if (figure.type !== 'table') {
      this.drawings.set(body, { figure, width: 0 });
      header.append(button('SVG', () => download(`${name}.svg`, standalone(figure, subject)), `${title} as SVG`));
    }
    return element('figure', { className: `card ${width}` }, header, body, element('figcaption', {}, caption));
  }
}
