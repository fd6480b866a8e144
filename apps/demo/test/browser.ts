// The built demo, served from a folder below the root of a host, and Chromium to drive it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'prolate-demo-'));
let [server, browser] = [];
let problems = [];

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((place) => names.map((name) => join(place, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (found === undefined) throw new Error('Chromium is not on the PATH; install it, or name it in CHROMIUM');
  return found;
}

beforeAll(async () => {
  if (!existsSync(join(root, 'dist/api'))) throw new Error('the demo is not built; run `npm run build`');
  const address = { port: 0, host: '127.0.0.1' };
  server = await preview({ root, base: '/a/folder/', appType: 'mpa', logLevel: 'silent', preview: address });
  browser = await chromium.launch({ executablePath: findChromium() });
}, 60_000);

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const seen = problems;
  problems = [];
  expect(seen).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(folder, { recursive: true });
});

/** Any message in the console, and any request to another host, fails the test. */
export async function open(route, options = {}, before = () => {}) {
  const [base] = server.resolvedUrls.local;
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
  page.setDefaultTimeout(120_000);
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', () => problems.push('a dialog opened'));
  page.on(
    'request',
    (request) => /^(data:|blob:)/.test(request.url()) || request.url().startsWith(base) || problems.push(request.url()),
  );
  before(page);
  await page.goto(`${base}#/${route}`);
  return page;
}

/** Waits for the computation, and gives `done`, `failed` or `cancelled`. */
export const settled = (page) => page.getAttribute('.status:not([data-state=busy])', 'data-state');

export const firstFact = async (page) => (await page.locator('.facts dd').first().textContent()).split(' ')[0];

export async function saved(page, buttonName) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: buttonName }).first().click(),
  ]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return readFileSync(path);
}

export function drop(page, name, bytes) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      document
        .querySelector('h1')
        .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...Buffer.from(bytes)]],
  );
}

/** Runs the page's code in Node on the built packages, and expects its first number to round to the page's. */
export async function expectCodeToAgree(page) {
  const code = (await page.textContent('pre')).replace(
    /'@prolate\/([^']+)'/g,
    (_, name) => `'${new URL(`../../../packages/${name}/dist/index.js`, import.meta.url)}'`,
  );
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: folder,
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });
  const [value] = /-?\d[\d.e+-]*/.exec(printed);
  const shown = await firstFact(page);
  const digits = Math.max(3, shown.replace(/e.*|\D/g, '').replace(/^0+/, '').length);
  expect(Math.abs(value - shown)).toBeLessThanOrEqual(10 ** (1 - digits) * Math.abs(value));
}
