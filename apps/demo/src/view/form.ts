// The controls of a page, each with a place beside it for what is wrong.

import { InputError } from '@prolate/core';
import type { Field, Fields, Texts } from '../model/fields';
import { button, element } from './dom';

interface Control {
  readonly field: Field;
  readonly input: HTMLInputElement | HTMLSelectElement;
  readonly holder: HTMLElement;
  readonly fault: HTMLElement;
}

function inputFor({ control }: Field): Control['input'] {
  if (control.type === 'file') return element('input', { type: 'file' });
  if (control.type === 'select') {
    const options = Object.entries(control.options).map(([value, label]) => element('option', { value }, label));
    return element('select', {}, ...options);
  }
  // Not type="number", which drops what it cannot read without a word. A phone's keypad of digits has no minus sign.
  const inputMode = control.mayBeNegative ? 'text' : 'decimal';
  return element('input', { type: 'text', inputMode, autocomplete: 'off', placeholder: control.placeholder ?? '' });
}

function controlFor(key: string, field: Field): Control {
  const input = Object.assign(inputFor(field), { id: `field-${key}`, name: key });
  const fault = element('p', { id: `fault-${key}`, className: 'fault', role: 'alert' });
  input.setAttribute('aria-describedby', fault.id);
  const className = field.control.type === 'text' ? 'field' : 'field wide';
  const holder = element('div', { className }, element('label', { htmlFor: input.id }, field.label), input);
  return { field, input, holder, fault };
}

export class FormView {
  readonly root: HTMLDetailsElement;
  readonly fileInput: HTMLInputElement | undefined;
  private readonly controls: ReadonlyMap<string, Control>;
  private readonly groups: HTMLFieldSetElement[] = [];

  /** @param onChange hears whether more typing may follow. */
  constructor(fields: Fields, given: Texts, onChange: (isTyping: boolean) => void) {
    this.controls = new Map(Object.entries(fields).map(([key, field]) => [key, controlFor(key, field)]));
    for (const { field, holder, fault } of this.controls.values()) {
      if (field.group) this.groups.push(element('fieldset', {}, element('legend', {}, field.group)));
      this.groups.at(-1)?.append(holder, fault);
    }
    const reset = button('Back to the example', () => {
      this.fill({});
      onChange(false);
    });
    const submit = element('button', { className: 'primary' }, 'Compute');
    const form = element('form', {}, ...this.groups, element('div', { className: 'actions' }, submit, reset));
    form.oninput = ({ target }) => onChange((target as HTMLInputElement).type === 'text');
    form.onsubmit = (event) => {
      event.preventDefault();
      onChange(false);
    };
    const open = matchMedia('(min-width: 721px)').matches;
    this.root = element('details', { className: 'card settings', open }, element('summary', {}, 'Settings'), form);
    this.fileInput = form.querySelector<HTMLInputElement>('[type=file]') ?? undefined;
    this.fill(given);
  }

  private fill(given: Texts): void {
    for (const [key, { field, input }] of this.controls) {
      const text = input.type !== 'file' && Object.hasOwn(given, key) ? given[key] : field.initial;
      input.value = text;
      // An unknown choice from the URL is kept, to be explained like any other mistake.
      if (input instanceof HTMLSelectElement && input.value !== text) input.add(new Option(text, text, true, true));
    }
  }

  /** The settings, and the texts of those that differ from the example's. Nothing if a field is wrong. */
  read(): { settings: object; changed: Texts } | undefined {
    const textOf = (input: Control['input']): string =>
      input === this.fileInput ? (input.files?.[0]?.name ?? '') : input.value;
    const texts = Object.fromEntries([...this.controls].map(([key, { input }]) => [key, textOf(input)]));
    const settings: Record<string, unknown> = {};
    const changed: Record<string, string> = {};
    for (const [key, { field, input, holder, fault }] of this.controls) {
      holder.hidden = field.shownIf?.(texts) === false;
      fault.textContent = '';
      input.ariaInvalid = null;
      const text = holder.hidden ? field.initial : texts[key];
      if (text !== field.initial && input !== this.fileInput) changed[key] = text;
      try {
        settings[key] = field.parse(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.explain(key, error.message);
      }
    }
    for (const group of this.groups) group.hidden = group.querySelector('.field:not([hidden])') === null;
    return Object.keys(settings).length === this.controls.size ? { settings, changed } : undefined;
  }

  /** Returns false if no such field is shown. */
  explain(key: string | undefined, message: string): boolean {
    const control = this.controls.get(key ?? '');
    if (control === undefined || control.holder.hidden) return false;
    control.fault.textContent = message;
    control.input.ariaInvalid = 'true';
    this.root.open = true;
    return true;
  }
}
