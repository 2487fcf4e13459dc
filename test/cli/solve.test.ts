import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { readMatrix, writeMatrix } from 'lapack-ts/io';
import { mtimes, sparse } from 'lapack-ts/matrix';
import { expect } from 'vitest';
import { c, samplePath } from '../io/support.js';
import { CLI, finished, test } from './support.js';

const CIRCUIT = samplePath('circuit.mtx');
const coordinates = (rows) => writeMatrix(sparse(rows), 'matrix-market');
const near = (x, digits = 10) => (typeof x === 'number' ? expect.closeTo(x, digits) : c(near(x.re, digits), near(x.im, digits)));
const column = (entries, digits = 10) => entries.map((x) => [near(x, digits)]);

test('reports on the first example', async ({ folder }) => {
  const { status, stdout, stderr } = await folder.run('solve', CIRCUIT, samplePath('circuit-b.csv'));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^Method +\w+.*\nSize +5 × 5, real, sparse with 14 entries\nB .*\nEQUED +[NRCB] .*\nRCOND .*\nFERR .*\nBERR .*\nTime .*\nX +12\n/);
  // Cramer's rule on the equations of nodes 2 and 3.
  expect(stdout).toContain(`${(1920 / 236).toPrecision(11)}`);
  expect(stdout).toContain(`${(1200 / 236).toPrecision(11)}`);
});

// A = diag(1e6, 1)·M, where M = [1 1/2; 1/4 1] has ‖M‖₁ = 3/2 and ‖M⁻¹‖₁ = 12/7.
test.for(['gesvx', 'superlu', 'umfpack', 'band'])('%s equilibrates, and gives the condition of what it factored', async (method, { folder }) => {
  const report = await folder.json('solve', folder.put('a.csv', '1e6,5e5 / 0.25,1'), '--method', method);
  expect(report).toMatchObject({ exit: 0, status: 'solved', method, n: 2, info: 0, equed: 'R', rcond: near(7 / 18), firstRows: column([1, 1]) });
  expect(report.berr[0]).toBeLessThan(1e-15);
  expect(report.ferr[0]).toBeGreaterThan(1e-17);
  expect(report.ferr[0]).toBeLessThan(1e-14);
});

// A = [2 i; 1000 3000] and x = [1 i]. The rows need scaling, which the transposes must undo on the other side.
const RIGHT_HAND_SIDE = { N: '1 / 1000+3000i', T: '2+1000i / 3001i', C: '2+1000i / 2999i' };

test.for([
  ['gesvx', 'C', 'single'], ['gesvx', 'T', 'double'], ['gtsvx', 'C', 'double'], ['gtsvx', 'T', 'single'], ['superlu', 'C', 'single'],
  ['superlu', 'T', 'double'], ['umfpack', 'N', 'double'], ['umfpack', 'T', 'double'], ['umfpack', 'C', 'double'], ['sparse-qr', 'C', 'double'],
])('%s solves a complex system with --trans %s in %s precision', async ([method, trans, precision], { folder }) => {
  const files = [folder.put('a.csv', '2,1i / 1000,3000'), folder.put('b.csv', RIGHT_HAND_SIDE[trans])];
  const report = await folder.json('solve', ...files, '-m', method, '--trans', trans, '--precision', precision);
  expect(report).toMatchObject({ exit: 0, method, precision, firstRows: column([c(1, 0), c(0, 1)], precision === 'single' ? 3 : 10) });
});

test('works in single precision, with a driver that has it', async ({ folder }) => {
  const report = await folder.json('solve', folder.put('a.mtx', coordinates([[3]])), folder.put('b.csv', '1'), '--precision', 'single');
  expect(report).toMatchObject({ method: 'superlu', firstRows: [[Math.fround(1 / 3)]] });
});

test.for([
  ['gtsvx', '4,1,0 / 2,4,1 / 0,2,4'], ['gesvx', '4,1,1 / 2,4,1 / 1,2,4'], ['cholesky', '4,1,1 / 1,4,1 / 1,1,4'], ['triangular', '4,1,1 / 0,4,1 / 0,0,4'],
])('chooses %s, as info foretells', async ([method, text], { folder }) => {
  const report = await folder.json('solve', folder.put('a.csv', text));
  expect(report).toMatchObject({ method, info: 0, rcond: expect.any(Number), ferr: [near(0)], berr: [near(0)], firstRows: column([1, 1, 1]) });
  expect((await folder.json('info', 'a.csv')).method).toBe(method);
});

test('turns to LU when a symmetric matrix proves indefinite', async ({ folder }) => {
  expect(await folder.json('solve', folder.put('a.csv', '1,2 / 2,1'))).toMatchObject({ method: 'gesvx', firstRows: column([1, 1]) });
});

test('counts an equation 0 = 0 as solved', async ({ folder }) => {
  const report = await folder.json('solve', folder.put('a.csv', '2,0 / 0,4'), folder.put('b.csv', '0 / 1'), '-m', 'gesvx');
  expect(report).toMatchObject({ berr: [0], stderr: '' });
});

test('fits a line by least squares', async ({ folder }) => {
  const report = await folder.json('solve', folder.put('a.csv', '1,0 / 1,1 / 1,2'), folder.put('b.csv', '0,3,0'));
  expect(report).toMatchObject({ exit: 0, status: 'least-squares', m: 3, n: 2, rank: 2, ferr: null, firstRows: column([1, 0]), residual: [near(Math.sqrt(6) / 3)] });
  expect(report.stderr).toContain('took its one row as a column');
});

test.for(['auto', 'gtsvx', 'superlu', 'umfpack'])('%s reports a singular matrix, and writes nothing', async (method, { folder }) => {
  const report = await folder.json('solve', folder.put('a.mtx', coordinates([[1, 1], [2, 2]])), '-m', method, '-o', 'x.csv');
  expect(report).toMatchObject({ exit: 1, status: 'singular', info: 2, rcond: 0, ferr: null, berr: null, stderr: expect.stringContaining('singular') });
  expect(folder.list()).toEqual(['a.mtx']);
});

test.for(['auto', 'umfpack'])('%s warns of a matrix that is singular to working precision', async (method, { folder }) => {
  const report = await folder.json('solve', folder.put('a.csv', `1,1 / 1,${1 + Number.EPSILON}`), '-m', method);
  expect(report).toMatchObject({ exit: 0, status: 'nearly-singular', info: 3, stderr: expect.stringContaining('warning: A is singular to working precision') });
});

// In each, the last row is a combination of the others, but rounding may keep the last pivot from zero.
test.for([['7,1,3 / 3,11,0.5 / 10,12,3.5'], ['3,1i,7 / 1,-5,2+1i / 3+1i,-4i,6+2i']])('finds %s exactly singular', async ([text], { folder }) => {
  expect(await folder.json('solve', folder.put('a.csv', text))).toMatchObject({ exit: 1, status: 'singular', rcond: 0, firstRows: null });
});

test('takes stored right-hand sides when asked, and writes X', async ({ folder }) => {
  await folder.run('solve', samplePath('springs.rsa'), '--stored-rhs', '-o', 'x.mtx');
  expect(folder.matrix('x.mtx').toRows()).toEqual(column([0.25, 0.75, 1.75, 3.75])); // 100 N stretches each spring by 100 / k
});

test('reads standard input, and with -o - prints nothing but X', async ({ folder }) => {
  const child = folder.start('solve', '-', folder.put('b.csv', '1,5 / 3,0'), '-o', '-');
  child.stdin.end('0,5;0\n0;2\n');
  const { stdout, stderr } = await finished(child);
  expect(readMatrix(stdout).matrix.toRows()).toEqual([[3], [1.5]]);
  expect(stderr).toMatch(/to match the matrix file[^]*RCOND/);
});

test.for([
  ['missing.mtx', 'cannot read missing.mtx: no such file or directory'],
  ['gap.csv', 'gap.csv, line 2: row 2, column 1 is empty'],
  ['doubt.csv', '--decimal point or --decimal comma'],
  ['nan.csv', 'nan.csv: the entry in row 1, column 2 is NaN'],
  ['huge.csv -p single', 'is 1e+300, which is too large for single precision'],
  ['a.csv wide.csv', 'wide.csv has 2 rows, but must have 3'],
  ['a.csv -m gtsvx', 'gtsvx needs a tridiagonal matrix'],
  ['a.csv -m cholesky', 'cholesky needs a symmetric matrix'],
  ['a.csv -m umfpack -p single', 'umfpack works in double precision only'],
  ['wide.csv -m superlu', 'superlu needs a square matrix, but A is 2 × 3'],
  ['large.mtx -m gesvx', 'as a dense matrix, 46341 × 46341 is past the limit'],
  ['a.csv -m magic', 'Allowed choices are auto,'],
  ['a.csv -o x.xlsx', 'cannot tell a format from the name x.xlsx'],
])('refuses solve %s', async ([words, message], { folder }) => {
  const files = {
    'a.csv': '4,1,1 / 2,4,1 / 1,2,4', 'wide.csv': '4,1,1 / 2,4,1', 'gap.csv': '1,2 / ,4', 'doubt.csv': '1,234;1 / 0;1', 'nan.csv': '1,NaN / 3,4',
    'huge.csv': '1e300', 'large.mtx': '%%MatrixMarket matrix coordinate real general / 46341 46341 0',
  };
  for (const [name, text] of Object.entries(files)) folder.put(name, text);
  const { status, stdout, stderr } = await folder.run('solve', ...words.split(' '));
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('goes on to QR when LU is unstable, as mldivide does', async ({ folder }) => {
  const x = Array.from({ length: 100 }, (_, k) => Math.sin(k)), A = x.map((_, i) => x.map((__, j) => (i === j || j === 99 ? 1 : -Number(j < i))));
  const report = await folder.json('solve', folder.put('a.csv', writeMatrix(A, 'csv')), folder.put('b.csv', writeMatrix(mtimes(A, x), 'csv')), '-o', 'x.npy');
  expect(report).toMatchObject({ status: 'solved', method: 'qr', stderr: '' });
  expect(folder.matrix('x.npy').toRows()).toEqual(column(x, 11));
});

test.for(['1e25,-1,0 / -1,2,-1 / 0,-1,1e25', '1e25,-1,0 / -2,2,-1 / 0,-1,1e25'])('does not call %s singular', async (text, { folder }) => {
  expect(await folder.json('solve', folder.put('a.csv', text))).toMatchObject({ status: 'solved', info: 0, stderr: '' });
});

test("takes A and B from one file of Octave's, and a list of entries", async ({ folder }) => {
  const both = folder.put('both.txt', '# name: K / # type: scalar / 4 / # name: f / # type: scalar / 2');
  expect((await folder.run('solve', both)).stderr).toMatch(/"K", "f"\nSay which with --variable/);
  expect((await folder.json('solve', both, both, '--variable', 'K,f')).firstRows).toEqual([[0.5]]);
  const files = [folder.put('a.txt', '1 1 2.5 / 2 1 1.5 / 2 2 0.5'), folder.put('b.txt', '5 / 4')];
  expect((await folder.run('info', files[0])).stderr).toContain('(see --triplets)');
  expect((await folder.json('solve', ...files, '--triplets')).firstRows).toEqual(column([2, 2]));
});

test('will not overwrite the file behind standard input', ({ folder }) => {
  const input = openSync(`${folder.path}/${folder.put('a.csv', '2')}`, 'r');
  const run = spawnSync(process.execPath, [CLI, 'solve', '-', '-o', 'a.csv'], { cwd: folder.path, stdio: [input, 'pipe', 'pipe'], encoding: 'utf8' });
  closeSync(input);
  expect([run.status, run.stderr, folder.text('a.csv')]).toEqual([2, 'error: will not write a.csv: it is an input\n', '2']);
});

test.for([['lu'], ['solve', '-o', 'no\x1b[2J/x.csv'], ['convert', 'x\x1b.bad']])('%s prints file names harmlessly', async ([command, ...rest], { folder }) => {
  const { stdout, stderr } = await folder.run(command, folder.put('a\x1b[2J.csv', '2'), ...rest);
  expect([(stdout + stderr).includes('\x1b'), (stdout + stderr).includes('\ufffd')]).toEqual([false, true]);
});
