import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as faithful from 'lapack-ts';
import * as io from 'lapack-ts/io';
import { expect, test } from 'vitest';
import { meaningOf } from '../../src/cli/explain/contract.js';

const library = { ...faithful, ...io };
const contracts = JSON.parse(readFileSync('dist/contracts.json', 'utf8'));

function explain(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', 'explain', ...args], { encoding: 'utf8' });
  return { status, text: (stdout + stderr).replace(/\s+/g, ' ') };
}

test("it prints a routine's contract, with the arguments of its own precision", () => {
  expect(explain('ZGESVX')).toEqual({ status: 0, text: expect.stringMatching(/^zgesvx\(fact, trans, n, .*work, rwork, info\).* 21 rwork: .* n\+1 /) });
});

test('it says what a negative INFO means', () => {
  expect(explain('dgesvx', '-10')).toEqual({ status: 0, text: expect.stringContaining('argument 10, equed, is illegal') });
});

test.each([
  [['gesvx'], 'did you mean cgesvx, dgesvx, sgesvx, zgesvx?'],
  [['dgesvx', '-5'], 'dgesvx never returns -5'],
  [['dgemm', '1'], 'dgemm has no INFO'],
])('it refuses %j', (args, message) => {
  expect(explain(...args)).toEqual({ status: 2, text: expect.stringContaining(message) });
});

test.each([
  ['dgesvx', '0', undefined, [/success/]],
  ['dgesvx', '3', undefined, [/exactly zero/, /working precision/]],
  ['dgesvx', '3', 2, [/working precision/]],
  ['dgesvx', 'n+1', undefined, [/working precision/]],
  ['dgetrs', '1', undefined, []],
  ['dgssvx', '-13', undefined, [/argument 13, `B`/, /right-hand sides/]],
  ['dgssvx', '900', 5, [/memory/]],
  ['umfpack_di_numeric', '-11', undefined, [/UMFPACK_ERROR_different_pattern/]],
  ['umfpack_zl_solve', 'UMFPACK_WARNING_singular_matrix', undefined, [/singular/]],
])('%s returning %s, at order %s', (routine, value, n, patterns) => {
  expect(meaningOf(contracts[routine], value, n)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});

test('each contract describes the arguments of its routine, at the positions that its INFO codes give', () => {
  for (const { name, parameters, outcomes, category } of Object.values(contracts)) {
    const names = parameters.map((parameter) => parameter.name);
    expect(names.length, name).toBeGreaterThanOrEqual(library[name].length);
    if (category === 'SuperLU') continue; // some of its codes are not positions, as in the original
    for (const [, argument, position] of outcomes.find(({ label }) => label === '`-i`')?.text.matchAll(/`(\w+)` \((\d+)\)/g) ?? []) {
      expect(names[position - 1], name).toBe(argument);
    }
  }
});

test.each([
  [['zgesvx'], 0, /Method 1\. .*zgeequ.* 5 a: Float64Array \(in, out\) Extent lda × n, complex, interleaved.* Other precisions: sgesvx, dgesvx, cgesvx/],
  [['dgbsv'], 0, /\* \* \+ \+ \* a12 a23 a34 a11 a22 a33 a44/], [['dsyev'], 0, /Other precisions: ssyev, cheev, zheev/],
  [['mldivide'], 0, /^mldivide<.*Solves A·X = B/], [['SparseLU'], 0, /analyzePattern\(A/], [['dgsev'], 2, /did you mean .*dgesv/],
  [['zhesv_aa'], 2, /did you mean zhesv\? This library lacks it\..* he = Hermitian; sv = solve a system; aa = by Aasen/],
  [['dgetrs', '--example'], 2, /try dgesv, of which it is a step/], [['sposv', '--example'], 0, /Float32Array.*\/\/ b: 1 2 3/],
])('explain %j', (words, status, pattern) => expect(explain(...words)).toEqual({ status, text: expect.stringMatching(pattern) }));
