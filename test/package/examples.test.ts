// Each routine's example, as a module in a user's project, against its printed output and against mathematics.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { kindOf } from '../../scripts/reference/kinds.js';
import { installPacked, newProject, run } from './support.js';

const project = newProject(), contracts = Object.values(JSON.parse(readFileSync('dist/contracts.json', 'utf8')));
const withExample = contracts.filter(({ example }) => example), printed = {};

beforeAll(() => {
  installPacked(project);
  for (const { name, example } of withExample) writeFileSync(join(project, `${name}.mjs`), `console.log('== ${name}');\n${example.code}`);
  writeFileSync(join(project, 'all.mjs'), withExample.map(({ name }) => `await import('./${name}.mjs');`).join('\n'));
  for (const [, name, text] of `${run(project, 'node', 'all.mjs')}\n`.matchAll(/^== (\w+)\n((?:[^=].*\n)*)/gm)) printed[name] = text.trimEnd();
});

/** The first of these results that an example prints; of a complex array, the real parts. */
function resultOf({ name, parameters }, ...keys) {
  const lines = new Map(printed[name].split('\n').map((line) => line.split(': '))), key = keys.find((each) => lines.has(each));
  const isComplex = /interleaved/.test(parameters.find((parameter) => parameter.name === key)?.text);
  return lines.get(key).split(' ').map(Number).filter((_, k) => !isComplex || k % 2 === 0);
}

const near = (values) => values.map((value) => expect.closeTo(value, 3));
const ofKind = (kind) => withExample.filter(({ name }) => kindOf(name) === kind);

test('every example succeeds, and prints what its page says', () => {
  expect(printed).toEqual(Object.fromEntries(withExample.map(({ name, example }) => [name, example.output])));
  expect(Object.entries(printed).filter(([, text]) => !/^(info|status): 0\n/.test(text) || /NaN/.test(text))).toEqual([]);
});

test('every driver has an example and a method, whose routines exist; every factorization has an example', () => {
  const names = new Set(contracts.map(({ name }) => name));
  for (const { name, method, example } of contracts.filter((each) => /(svx?|[eg]v[dxr3]?|esx?|svd|sdd|gels.?|trf|[lqr]{2}f)(_\w+)?$/.test(each.name))) {
    if (/^(.t[rbp]|sp_.tr)sv$|larf$|lacgv$/.test(name) || /^.bds/.test(name)) continue;
    expect(example, name).toBeDefined();
    if (!/f(_\w+)?$/.test(name)) expect(method.length, name).toBeGreaterThan(1);
  }
  const named = contracts.flatMap(({ method = [] }) => method.join().match(/(?<=`)[sdcz]\w+(?=`)/g) ?? []);
  expect(named.filter((name) => !names.has(name))).toEqual([]);
});

test('the solutions are 1, 2, 3', () => {
  for (const each of ofKind('system')) expect(resultOf(each, 'x', 'b'), each.name).toEqual(near([1, 2, 3]));
  for (const each of ofKind('fit')) expect(resultOf(each, 'x', 'b').slice(0, 2), each.name).toEqual(near([1, 2]));
  for (const { name } of withExample.filter((each) => !kindOf(each.name))) expect(printed[name]).toMatch(/x: 1 (2 3|0 2 0 3 0)$/);
});

test('the eigenvalues and singular values are the known ones', () => {
  const values = [2 - Math.SQRT2, 2, 2 + Math.SQRT2];
  for (const each of ofKind('symmetric')) {
    expect(resultOf(each, 'w', 'd'), each.name).toEqual(near(each.name.includes('gv') ? values.map((x) => x / (6 - x)) : values));
  }
  for (const each of ofKind('general')) {
    const divisors = /^.gee/.test(each.name) ? [1, 1, 1] : resultOf(each, 'beta').map((beta) => beta / 2);
    expect(resultOf(each, 'w', 'wr', 'alpha', 'alphar').map((x, k) => x / divisors[k]).sort(), each.name).toEqual(near([1, 1, 3]));
  }
  for (const each of ofKind('singular')) {
    const divisors = each.name.includes('ggsvd') ? resultOf(each, 'beta') : [1, 1];
    const found = resultOf(each, 's', 'sva', 'alpha').map((x, k) => x / divisors[k]).sort().reverse();
    expect(found, each.name).toEqual([45, 5].map((square) => expect.closeTo(Math.sqrt(square), 2)));
  }
});

test('explain prints an example as a program', () => {
  writeFileSync(join(project, 'copied.mjs'), run(project, 'node_modules/.bin/lapack-ts', 'explain', 'cheev', '--example'));
  expect(run(project, 'node', 'copied.mjs')).toContain('w: 0.5858 2 3.4142');
});
