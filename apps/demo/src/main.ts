// The frame around the pages: the tabs, the theme, and the address, which is #/page?setting=value.

import { PAGES, type PageId } from './pages/all';
import { element } from './view/dom';
import { PageView } from './view/page';
import { setUpTheme } from './view/theme';

const main = document.querySelector('main') as HTMLElement;
const ids = Object.keys(PAGES) as PageId[];
const tabs = ids.map((id) => element('a', { href: `#/${id}` }, PAGES[id].tab));
let view: PageView | undefined;

async function route(event?: HashChangeEvent): Promise<void> {
  const { hash } = location;
  const [, name, query] = /^#\/([^?]*)\??(.*)$/.exec(hash) ?? [];
  const id = ids.find((known) => known === name) ?? ids[0];
  view?.close();
  // A tab leads back to the settings that it was left with.
  const left = tabs.find((tab) => tab.ariaCurrent);
  if (left && event) left.hash = new URL(event.oldURL).hash || left.hash;
  document.title = `${PAGES[id].title} · Prolate`;
  tabs.forEach((tab, i) => {
    tab.ariaCurrent = ids[i] === id ? 'page' : null;
  });
  const form = await PAGES[id].load().catch(() => undefined);
  if (hash !== location.hash) return;
  if (form === undefined)
    return main.replaceChildren(
      element('p', { className: 'intro' }, 'This page could not be loaded. Try to reload it.'),
    );
  view = new PageView(main, id, form, Object.fromEntries(new URLSearchParams(query)));
  if (event) main.querySelector('h1')?.focus();
}

document.querySelector('nav')?.append(...tabs);
setUpTheme(document.querySelector('#theme') as HTMLElement);
addEventListener('hashchange', route);
void route();
