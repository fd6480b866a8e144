import { readTmatH5 } from '@prolate/formats';
import { orientationAverage } from '@prolate/tmatrix';
import { expect, test } from 'vitest';
import { PAGES } from '../src/pages/all';
import { FUNCTIONS } from '../src/pages/functions/names';
import { expectCodeToAgree, firstFact, open, saved, settled } from './browser';

test.each(Object.keys(PAGES))(
  'the page %s opens on an example that the library confirms, and fits a phone',
  async (id) => {
    const page = await open(id);
    expect(await settled(page)).toBe('done');
    if (id === 'spectra' || id === 'holography') await saved(page, /^Download/);
    await expectCodeToAgree(page);
    expect(Number(await page.textContent('.facts .error dd'))).toBeGreaterThan(0);

    const csv = String(await saved(page, /as CSV/));
    expect(csv.split('\n').length).toBeGreaterThan(50);
    expect(csv).not.toMatch(/NaN|undefined/);
    const svg = String(await saved(page, /as SVG/));
    const rootName = (text) =>
      new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('parsererror, :root').localName;
    expect(svg).toContain(await page.textContent('figure h2'));
    expect(await page.evaluate(rootName, svg)).toBe('svg');

    await page.setViewportSize({ width: 360, height: 700 });
    await page.waitForFunction(() => document.querySelector('.drawing > svg').getAttribute('width') < 360);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  },
);

test.each([
  'spheroidal?kind=oblate&m=0&n=1&c=30&xi=0.2',
  'spheroidal?m=200&n=700&c=0.01&radialScale=log',
  'spheroidal?m=100&n=300&c=0.01',
  'prolates?c=0.1&n=0',
  'prolates?c=300&n=400&tolerance=1e-14',
  'sound?material=fluid&polar=1&equatorial=2&lossParameter=0.1&frequency=20&highest=30&quantity=instant',
  'sound?polar=0&incidence=0&highest=20',
  'sound?polar=1&material=pressure-release',
  'light?material=gold&radius=15&length=80&mediumIndex=1.33&count=2&gap=30',
  'light?shape=sphere&kappa=0&count=1',
  'rain?axisRatio=thurai&canting=10&elevation=90&highest=5',
  'functions?name=besselK&imaginary=2&order=0.5',
  'functions?name=besselY&from=-1&to=5',
])('%s is computed from its address', async (route) => {
  const page = await open(route);
  expect([await settled(page), ...(await page.locator('.fault:visible').allTextContents())]).toEqual(['done']);
  await expectCodeToAgree(page);
});

test('every special function can be chosen', async () => {
  const page = await open('functions');
  for (const [name, [label]] of Object.entries(FUNCTIONS)) {
    await page.selectOption('#field-name', name);
    expect(await settled(page)).toBe('done');
    expect(await page.textContent('.subject')).toContain(label);
    await expectCodeToAgree(page);
  }
});

test('the benchmark spheroid has its known target strength', async () => {
  const page = await open('sound?incidence=90&highest=10');
  await settled(page);
  expect(await firstFact(page)).toBe('-30.069942');
});

test('the stored T-matrix is the one that is shown', async () => {
  const page = await open('light?count=1');
  await settled(page);
  const [t] = (await readTmatH5(await saved(page, /tmat\.h5/))).tMatrices;
  expect(orientationAverage(t).extinction / 1e6).toBeCloseTo(Number(await firstFact(page)), 6);
});
