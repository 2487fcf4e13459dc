import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { driverKind } from '../../scripts/reference/kinds.js';
import { CONTRACTS, pageOf } from '../../scripts/site/routine-page.mjs';
import { inChromium, run } from './support.js';

beforeAll(() => run('.', 'npm', 'run', 'docs')); // which fails on a warning

function inPlayground(section, use) {
  return inChromium('site', {}, async (page, origin, errors) => {
    await page.goto(`${origin}/playground/index.html`);
    const field = (name) => page.locator(`#${section} [name=${name}]`), text = (selector) => page.locator(`#${section} ${selector}`).innerText();
    await use({ page, field, text });
    expect(errors).toEqual([]);
  });
}

test('the table by precision has every routine', () => {
  const table = readFileSync('site/documents/Routines_by_precision.html', 'utf8');
  expect(Object.keys(CONTRACTS).filter((name) => !table.includes(pageOf(name)))).toEqual([]);
});

test('the playground marks what is overwritten, and explains INFO', () => inPlayground('dense', async ({ page, field, text }) => {
  expect(await text('.verdict')).toMatch(/dgesvx returned INFO = 0/);
  expect(existsSync(`site/playground/${await page.locator('#dense .verdict a').getAttribute('href')}`)).toBe(true);
  expect(await text('#argument-equed')).toContain("'R'");
  expect(await text('#argument-a th')).toContain('overwritten');
  await field('fact').selectOption('N');
  expect(await text('#argument-a th')).toBe('a');

  await field('example').selectOption('Singular');
  expect(await text('.verdict')).toMatch(/INFO = 3.*exactly zero/s);
  await field('example').selectOption('Singular to working precision');
  expect(await text('.verdict')).toMatch(/INFO = 3.*working precision/s);
  await field('A').fill('1 2\n3 <b>');
  expect(await text('.verdict')).toContain('<b>');
}));

test('the playground runs every dense driver, in every precision', () => inPlayground('dense', async ({ page }) => {
  const drivers = Object.keys(CONTRACTS).filter(driverKind);
  const verdicts = await page.evaluate((names) => names.map((name) => {
    const { elements: fields } = globalThis.document.querySelector('#dense form');
    for (const [key, value] of [['driver', name.slice(1)], ['precision', name[0]]]) {
      fields[key].value = value;
      fields[key].dispatchEvent(new Event('input', { bubbles: true }));
    }
    return globalThis.document.querySelector('#dense .verdict p').textContent;
  }), drivers);
  expect(verdicts).toEqual(drivers.map((name) => `${name} returned INFO = 0`));
}));

test("it takes Octave's notation, keeps its state in the address, and shows code that runs", () => inPlayground('dense', async ({ page, field, text }) => {
  await field('A').fill('[2 1/2; 1/2, 1]');
  await field('B').fill('[3; 5/2]');
  for (const driver of ['gesvx', 'gtsvx', 'gbsvx', 'ppsvx', 'ptsvx', 'sysvx']) {
    await field('driver').selectOption(driver);
    await field('precision').selectOption('z');
    await field('fact').selectOption('F');
    await page.reload();
    expect(await text('.verdict')).toContain(`z${driver} returned INFO = 0`);
    expect(await text('pre')).toContain(`z${driver}('F'`);
    expect(run('.', 'node', '--input-type=module', '-e', await text('pre'))).toContain('x: 1 0 2 0');
  }
}));

test("each routine's page has its extras, and no link on it is broken", () => {
  const broken = new Set();
  for (const [page, contract] of [['site/index.html', {}], ...Object.values(CONTRACTS).map((each) => [`site/${pageOf(each.name)}`, each])]) {
    const html = readFileSync(page, 'utf8'), count = (text) => html.split(text).length - 1;
    const drawings = contract.parameters?.filter(({ drawing }) => drawing).length ?? 0;
    expect([count('id="method"'), count('id="example"'), count('>Source<')], page).toEqual([contract.method, contract.example, contract.name].map((part) => Number(Boolean(part))));
    expect(count('<code class="text">'), page).toBeGreaterThanOrEqual(drawings);
    for (const [, link] of html.matchAll(/href="([^"#?:]+)["#?]/g)) if (!existsSync(join(dirname(page), decodeURI(link)))) broken.add(link);
  }
  expect([...broken]).toEqual([]);
});

test('the front door leads to a driver, and the search finds routines by what they do', () => inChromium('site', {}, async (page, origin) => {
  await page.goto(`${origin}/index.html`);
  await page.getByRole('row', { name: /^Tridiagonal/ }).getByRole('link').first().click();
  expect(await page.title()).toContain('dgtsv');
  await page.locator('#tsd-search-trigger').click();
  await page.waitForFunction(() => globalThis.searchData !== undefined);
  await expect.poll(async () => {
    await page.locator('#tsd-search-input').fill('');
    await page.locator('#tsd-search-input').pressSequentially('tridiagonal');
    await page.waitForTimeout(500);
    return page.locator('#tsd-search-results').innerText();
  }, { timeout: 20_000 }).toMatch(/dgtsv/);
}));

test.each(['index.html', 'functions/lapack-ts.zgbsvx.html', 'playground/index.html?driver=gesdd&precision=z'])('%s fits a phone', (path) =>
  inChromium('site', {}, async (page, origin) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await page.goto(`${origin}/${path}`);
    expect(await page.evaluate(() => globalThis.document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  }));

test('the playground shows the fill change with the ordering', () => inPlayground('sparse', async ({ page, field, text }) => {
  await field('example').selectOption('Arrow');
  expect(await text('.verdict')).toContain('1,600 entries'); // all of 40×40
  const filled = await page.locator('#sparse svg').innerHTML();
  await field('ordering').selectOption('AMD');
  expect(await text('.verdict')).toContain('118 entries'); // those of A
  expect(await page.locator('#sparse svg').innerHTML()).not.toBe(filled);
}));
