import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { fileOf } from './support.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const CLI = inProject('dist/cli.js'), GTSV = inProject('testdata/vectors/gtsv.csv');
const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
afterAll(() => rmSync(folder, { recursive: true }));

const conformance = (args, input = '') => spawnSync(process.execPath, [CLI, 'conformance', ...args], { cwd: folder, encoding: 'utf8', input });

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

const from = (entry) => JSON.stringify(new URL(`../../dist/${entry}.js`, import.meta.url).href);
const port = saved('port.mjs', `export * from ${from('index')}; export * as matrix from ${from('matrix')};`);

/** One case for each name; the routine must set its argument to 1. */
const probes = (...names) => saved('probes.csv', fileOf(...names.flatMap((name) => [`case,${name},d,,probe`, 'out,x,int,,,1'])));
const verdicts = ({ stdout }) => JSON.parse(stdout).results.map(({ routine, status, message, output }) =>
  [routine, status, message, output].filter(Boolean).join(' | '));

test('the shipped vectors run from any folder, with filters', () => {
  expect(conformance(['--stored', '-r', 'gesv,gtsv', '-p', 'sz'])).toMatchObject({ status: 0, stdout: '36 cases: 36 passed\n', stderr: '' });
});

test('the vectors pass through the line protocol', () => {
  expect(conformance(['--impl', port, '-p', 'z', '--quick']))
    .toMatchObject({ status: 0, stdout: expect.stringMatching(/^(\d{3,}) cases: \1 passed\n$/), stderr: '' });
});

test('a module that is wrong, lacks a routine, throws, exits, crashes, hangs or prints is reported, and the run goes on', () => {
  const module = saved('unruly.cjs', `module.exports = {
    good(x) { x.value = 1; },
    wrong(x) { x.value = 2; },
    throws() { throw new Error('boom'); },
    exits() { console.error('giving up'); process.exit(3); },
    crashes() { process.kill(process.pid, 'SIGKILL'); },
    hangs() { for (;;); },
    prints(x) { process.stdout.write('one\\ntwo'); x.value = 1; },
  };`);
  const run = conformance([probes('wrong', 'lacks', 'throws', 'exits', 'crashes', 'hangs', 'prints', 'good'), '--impl', module,
    '--timeout', '0.6', '--json']);
  expect(verdicts(run)).toEqual([
    'wrong | failed', 'lacks | missing | there is no export named lacks', 'throws | error | it threw Error: boom',
    'exits | error | it exited with status 3 | giving up', 'crashes | error | it was ended by SIGKILL',
    'hangs | timeout | it did not answer within 0.6 s', 'prints | passed | one\ntwo', 'good | passed',
  ]);
  expect(run.status).toBe(1);
});

test.skipIf(process.platform === 'win32')('a program that breaks the protocol, floods or keeps hanging is reported, and the run goes on', () => {
  const adapter = saved('adapter.sh', `read greeting; echo '@lapack-ts ready'
    while read call routine rest; do read argument
      case $routine in
        good) echo '@lapack-ts value x scalar 1';;
        short) echo '@lapack-ts value x scalar';;
        floods) yes;;
        hangs) sleep 60;;
      esac
      echo '@lapack-ts done'
    done`);
  const run = conformance([probes('short', 'silent', 'floods', 'hangs', 'hangs', 'hangs', 'hangs', 'good'), '--exec', `sh ${adapter}`,
    '--timeout', '0.3', '--json']);
  expect(verdicts(run)).toEqual([
    'short | error | it broke the protocol: x has 0 numbers, but must have 1', 'silent | error | it gave no value for x',
    `floods | timeout | it did not answer within 0.3 s | ${'y\n'.repeat(1000)}…`,
    ...Array(3).fill('hangs | timeout | it did not answer within 0.3 s'),
    'hangs | timeout | not run, as hangs hung 3 times in a row', 'good | passed',
  ]);
});

test('a missing routine fails the run, unless that is allowed', () => {
  const args = [GTSV, '--impl', saved('partial.mjs', `export { dgtsv } from ${from('index')};`)];
  expect(conformance(args)).toMatchObject({ status: 1, stdout: expect.stringContaining('MISSING sgtsv cgtsv zgtsv\n') });
  expect(conformance([...args, '--allow-missing', '--format', 'junit']))
    .toMatchObject({ status: 0, stdout: expect.stringContaining('skipped="24"') });
});

test.each([
  [['nowhere.csv'], 'cannot read nowhere.csv: no such file'],
  [[saved('newer.csv', 'lapack-ts-vectors,9\n')], 'newer.csv, line 1: the file has format version 9'],
  [[GTSV, '-r', 'gtsv,gtvs'], 'there is no case of the routine gtvs'],
  [['-p', 'q'], 'The precisions are s, d, c and z'],
  [[GTSV, '--impl', 'nothing.mjs'], 'there is no file or package named nothing.mjs'],
  [[GTSV, '--impl', saved('broken.mjs', 'export {')], 'broken.mjs did not start: SyntaxError'],
  [[GTSV, '--exec', 'exit 7'], 'did not start: it exited with status 7'],
])('a run that cannot start gives status 2: %#', (args, message) => {
  const run = conformance(args);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

test('the dialogue in the manual is the real one', () => {
  const lines = readFileSync(inProject('docs/conformance.md'), 'utf8').split('\n');
  const side = (arrow) => lines.filter((line) => line.startsWith(arrow)).map((line) => `${line.slice(2)}\n`).join('');
  expect(conformance(['--serve', port], side('> ')).stdout).toBe(side('< '));
});

const OPENBLAS = '/usr/lib/x86_64-linux-gnu/openblas-pthread/libopenblas.so.0';
const hasOpenBlas = existsSync(OPENBLAS) && spawnSync('python3', ['-c', 'import ctypes']).status === 0;

test.runIf(hasOpenBlas)('OpenBLAS passes through the example adapter', () => {
  const files = ['gesvx', 'lange'].map((name) => inProject(`testdata/vectors/${name}.csv`));
  const run = conformance([...files, '--exec', `python3 "${inProject('examples/conformance-adapter.py')}" ${OPENBLAS}`]);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/^(\d+) cases: \1 passed$/m) });
});

const REFERENCE = ['blas/libblas.so.3', 'lapack/liblapack.so.3'].map((name) => `/usr/lib/x86_64-linux-gnu/${name}`);

test.runIf(hasOpenBlas && REFERENCE.every(existsSync))('reference LAPACK passes generated cases, with callbacks and complex results', () => {
  const adapter = `python3 "${inProject('examples/conformance-adapter.py')}" ${REFERENCE.join(' ')}`;
  expect(conformance(['--quick', '-r', 'gees,gges,dotc,ormqr', '--exec', adapter]))
    .toMatchObject({ status: 0, stdout: expect.stringMatching(/^(\d+) cases: \1 passed$/m) });
});

test('a saved failure reproduces, and passes with a right port', () => {
  const wrong = saved('large.mjs', `import * as right from ${from('index')};
    export function ddot(n, ...rest) { return n > 8 ? NaN : right.ddot(n, ...rest); }`);
  expect(conformance(['-r', 'ddot', '--impl', wrong, '--quick']).status).toBe(0);
  expect(conformance(['-r', 'ddot', '--impl', wrong, '--save-failures', 'failed.csv']).status).toBe(1);
  expect(conformance(['failed.csv', '--impl', wrong]).stdout).toMatch(/^3 cases: 0 passed, 3 failed$/m);
  expect(conformance(['failed.csv'])).toMatchObject({ status: 0, stdout: '3 cases: 3 passed\n' });
}, 30000);

test('--skip-illegal spares a port that stops at an illegal argument', () => {
  const stopping = saved('stops.mjs', `import * as right from ${from('index')};
    export function dpotrs(...args) { if (right.dpotrs(...args) < 0) process.exit(1); }`);
  expect(conformance(['-r', 'dpotrs', '--impl', stopping, '--skip-illegal']).status).toBe(0);
  expect(conformance(['-r', 'dpotrs', '--impl', stopping]).stdout).toMatch(/^ERROR dpotrs: illegal/);
}, 30000);

test('--list says what is covered, and why the rest is not', () => {
  expect(conformance(['--list', '-r', 'dgesv,dgemm,dla*ch']).stderr).toContain('no case of the routine dla*ch: its result is');
  const { stdout } = conformance(['--list', '-p', 'd']);
  for (const line of [/^dgesv +generated, \d+ stored$/m, /^dgemm +generated$/m, /^dlamch +NOT COVERED: its/m]) expect(stdout).toMatch(line);
}, 30000);
