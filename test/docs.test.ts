import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs', { recursive: true }).filter((file) => file.endsWith('.md')).map((file) => `docs/${file}`)]
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const programs = pages.flatMap(({ path, text }) => [...text.matchAll(/^```js\n(.*?)^```/gms)]
  .map(([, code], i) => ({ title: `${path}, program ${i + 1}`, code })).filter(({ code }) => code.includes("from 'lapack-ts")));

test.each(programs)('$title prints what it says', ({ code }) => {
  const promised = [...code.matchAll(/\/\/ → (.*)$/gm)].map(([, text]) => text);
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8', env: { NO_COLOR: '1' } });
  expect(promised).not.toEqual([]);
  expect(printed.trimEnd().split('\n')).toEqual(promised);
});

test.each(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const targets = [...text.replace(/^```.*?^```/gms, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(path), target)))).toEqual([]);
});
