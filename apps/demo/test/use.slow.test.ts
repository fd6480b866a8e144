import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { drop, expectCodeToAgree, firstFact, folder, open, saved, settled } from './browser';

const sample = (name) => readFileSync(new URL(`../../../examples/data/${name}`, import.meta.url));

test.each([
  ['spectra', 'hum.wav'],
  ['holography?length=40', 'loudspeakers.csv'],
])('a file that is dropped on %s is analysed, and a bad one leaves that result', async (route, name) => {
  const page = await open(route);
  writeFileSync(join(folder, name), sample(name));
  await page.waitForSelector('.status');
  await drop(page, name, sample(name));
  expect(await settled(page)).toBe('done');
  expect(await page.textContent('.subject')).toContain(name);
  await expectCodeToAgree(page);

  const good = await firstFact(page);
  for (const bytes of [sample(name).subarray(0, 30), '', Uint8Array.from({ length: 500 }, (_, i) => i * i)]) {
    await drop(page, name, bytes);
    expect(await settled(page)).toBe('failed');
    expect(await page.textContent('#fault-file')).toMatch(/\w+ \w+/);
    expect(await firstFact(page)).toBe(good);
  }
});

test('the name and the contents of a file stay text, in the page, the code and the downloads', async () => {
  const page = await open('spectra');
  const name = `<img src=x onerror=alert(1)>'+".csv`;
  const text = `Title <b>\nt (s),p (<i>Pa)\n${Array.from({ length: 300 }, (_, i) => `${i},${Math.sin(i * i)}`).join('\n')}`;
  writeFileSync(join(folder, name), text);
  await page.setInputFiles('#field-file', join(folder, name));
  expect(await settled(page)).toBe('done');
  expect(await page.textContent('.subject')).toContain(name);
  expect(await page.textContent('.results')).toMatch(/<i>Pa.*Title <b>/s);
  expect(await page.locator('main img, main b, main i').count()).toBe(0);
  await expectCodeToAgree(page);
  expect(String(await saved(page, /as SVG/))).not.toMatch(/<img|<i>/);
});

test('a wrong setting is explained beside its field, and the last good result stays', async () => {
  const page = await open('spheroidal');
  await settled(page);
  const good = await firstFact(page);
  for (const [field, text, explanation] of [
    ['c', '1,5', /point for decimals/],
    ['c', '', /from 0.001 to 1000/],
    ['n', '2.5', /whole number/],
    ['n', '1', /at least the order/],
  ]) {
    await page.fill(`#field-${field}`, text);
    expect(await settled(page)).toBe('failed');
    expect(await page.textContent(`#fault-${field}`)).toMatch(explanation);
    expect(await page.getAttribute(`#field-${field}`, 'aria-invalid')).toBe('true');
    expect(await firstFact(page)).toBe(good);
    await page.getByRole('button', { name: 'Back to the example' }).click();
    expect(await settled(page)).toBe('done');
  }
});

test.each([
  ['sound?frequency=9000', 'frequency', /above the limit/],
  ['spheroidal?kind=%3Cb%3E', 'kind', /"<b>" is not in it/],
])('the address %s is refused beside its field', async (route, field, explanation) => {
  const page = await open(route);
  expect(await settled(page)).toBe('failed');
  expect(await page.textContent(`#fault-${field}`)).toMatch(explanation);
});

test('a long computation shows progress, can be cancelled, and lets another follow', async () => {
  const page = await open('rain?highest=5');
  await settled(page);
  const good = await firstFact(page);
  await page.fill('#field-canting', '40');
  await page.fill('#field-highest', '100');
  await page.waitForFunction(() => document.querySelector('progress').value > 0);
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent('close'), page.getByRole('button', { name: 'Cancel' }).click()]);
  expect([await settled(page), await firstFact(page)]).toEqual(['cancelled', good]);
  await page.fill('#field-highest', '3');
  expect(await settled(page)).toBe('done');
  expect(await firstFact(page)).not.toBe(good);
});

test('the keyboard alone opens a page and computes, and the address keeps the settings', async () => {
  const page = await open('');
  await settled(page);
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('#field-reach');
  for (const key of ['Tab', 'Tab', '7', 'Enter']) await page.keyboard.press(key);
  await settled(page);
  const result = await firstFact(page);
  expect(page.url()).toMatch(/#\/prolates\?c=7$/);
  await page.reload();
  expect([await settled(page), await firstFact(page)]).toEqual(['done', result]);
  await page.getByRole('link', { name: 'Special functions' }).click();
  await page.getByRole('link', { name: 'Prolates' }).click();
  expect(await page.inputValue('#field-c')).toBe('7');
});

test('the theme follows the system until it is switched', async () => {
  const page = await open('functions', { colorScheme: 'dark' });
  await settled(page);
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)));
  expect(await red()).toBeLessThan(50);
  await page.click('#theme');
  await page.reload();
  await settled(page);
  expect(await red()).toBeGreaterThan(200);
});

test('the first page and its worker load under 300 KB, and link to the API reference', async () => {
  const paths = new Set();
  const page = await open('', {}, (opened) => opened.context().on('request', (request) => paths.add(request.url())));
  await settled(page);
  const files = [...paths]
    .filter((url) => url.startsWith('http'))
    .map((url) => new URL(url).pathname.replace('/a/folder/', '') || 'index.html');
  const bytes = files.reduce(
    (sum, file) => sum + gzipSync(readFileSync(new URL(`../dist/${file}`, import.meta.url))).length,
    0,
  );
  expect(files.filter((file) => file.includes('compute'))).toHaveLength(1);
  expect(bytes).toBeLessThan(300_000);
  await page.getByRole('link', { name: 'API reference' }).click();
  await page.getByRole('link', { name: '@prolate/tmatrix' }).first().click();
  await page.waitForSelector('h1:has-text("tmatrix")');
  expect(await page.textContent('body')).toContain('orientationAverage');
});
