import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { DRIVERS } from '../../docs/playground/drivers.js';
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
  expect(Object.keys(JSON.parse(readFileSync('dist/contracts.json', 'utf8'))).filter((name) => !table.includes(`lapack-ts.${name}.html`))).toEqual([]);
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

test('every driver solves a typed system, in every precision and with every FACT', () => inPlayground('dense', async ({ page, field }) => {
  await field('A').fill('4 1 0\n1 4 1\n0 1 4');
  await field('B').fill('6\n12\n14');
  for (const [driver, { fact = ' ' }] of Object.entries(DRIVERS)) {
    await field('driver').selectOption(driver);
    for (const [i, precision] of [...'sdcz'].entries()) {
      await field('precision').selectOption(precision);
      if (fact !== ' ') await field('fact').selectOption(fact[i % fact.length]);
      const cells = await page.locator(`#argument-${driver.endsWith('x') ? 'x' : 'b'} > td:nth-child(3) td`).allInnerTexts();
      expect(cells.map(parseFloat), precision + driver).toEqual([1, 2, 3]);
    }
  }
}));

test('the playground shows the fill change with the ordering', () => inPlayground('sparse', async ({ page, field, text }) => {
  await field('example').selectOption('Arrow');
  expect(await text('.verdict')).toContain('1,600 entries'); // all of 40×40
  const filled = await page.locator('#sparse svg').innerHTML();
  await field('ordering').selectOption('AMD');
  expect(await text('.verdict')).toContain('118 entries'); // those of A
  expect(await page.locator('#sparse svg').innerHTML()).not.toBe(filled);
}));
