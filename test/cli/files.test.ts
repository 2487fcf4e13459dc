import { spawn } from 'node:child_process';
import { chmodSync, lstatSync, statSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { mtimes } from 'lapack-ts/matrix';
import { expect } from 'vitest';
import { rowsOf, sample, samplePath } from '../io/support.js';
import { CLI, finished, test } from './support.js';

/** Little to read, and megabytes to write as a table. */
const zeros = (n) => `%%MatrixMarket matrix coordinate real general / ${n} ${n} 0`;

test('convert keeps every digit through each format', async ({ folder }) => {
  const names = [samplePath('impedance.mtx'), 'a.rb.gz', 'b.tsv'];
  for (let k = 1; k < names.length; k++) expect((await folder.run('convert', names[k - 1], names[k])).status).toBe(0);
  expect(folder.matrix('b.tsv').toRows()).toEqual(rowsOf(sample('impedance.mtx')));
  expect(folder.text('b.tsv')).toMatch(/^10\+5i\t/);
});

test('info describes a matrix', async ({ folder }) => {
  expect(await folder.json('info', samplePath('springs.rsa'))).toMatchObject({
    format: 'harwell-boeing', m: 4, n: 4, nnz: 10, symmetric: true, lowerBandwidth: 1, upperBandwidth: 1, norm1: 800, nrhs: 1, method: 'tridiagonal-cholesky',
  });
});

test.for([['circuit.mtx', 'LPQU'], ['mixture.csv', 'LPU']])('lu writes factors whose product is %s', async ([name, letters], { folder }) => {
  await folder.run('lu', samplePath(name), '-o', 'f');
  expect(folder.list()).toEqual([...letters].map((letter) => `f-${letter}.mtx`));
  const factor = (letter) => folder.matrix(`f-${letter}.mtx`), PA = mtimes(factor('P'), rowsOf(sample(name)));
  const permuted = letters.includes('Q') ? mtimes(PA, factor('Q')) : PA;
  expect(mtimes(factor('L'), factor('U')).toRows()).toEqual(permuted.toRows().map((row) => row.map((x) => expect.closeTo(x, 14))));
});

test('spy shows the fill of an arrow, and keeps a file name as text', async ({ folder }) => {
  const name = folder.put('a&b.csv', '9,1,1,1 / 1,9,0,0 / 1,0,9,0 / 1,0,0,9');
  const { stdout } = await folder.run('spy', name, '--ordering', 'natural');
  expect(stdout).toMatch(/>a&#38;b.csv<[^]*10 nonzero[^]*16 nonzero/);
  expect((await folder.run('spy', name, '--ordering', 'amd')).stdout).toMatch(/10 nonzero[^]*10 nonzero/);
});

test.for([['a.csv', 'it is an input'], ['nowhere/x.csv', 'the folder nowhere does not exist']])('will not write %s', async ([output, message], { folder }) => {
  expect(await folder.run('convert', folder.put('a.csv', '# kept / 1'), output)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect([folder.list(), folder.text('a.csv')]).toEqual([['a.csv'], '# kept\n1']);
});

test('a closed pipe is no failure', async ({ folder }) => {
  const child = folder.start('convert', folder.put('a.mtx', zeros(2000)), '-');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await finished(child)).toMatchObject({ status: 0, stderr: '' });
});

if (process.platform !== 'win32') {
  test('a write that fails leaves the old file whole', async ({ folder }) => {
    const words = [process.execPath, CLI, 'convert', folder.put('a.mtx', zeros(300)), folder.put('x.csv', 'old')];
    const result = await finished(spawn('sh', ['-c', 'ulimit -f 16; exec "$@"', 'sh', ...words], { cwd: folder.path }));
    expect(result).toMatchObject({ status: 2, stderr: 'error: cannot write x.csv: file too large\n' });
    expect([folder.list(), folder.text('x.csv')]).toEqual([['a.mtx', 'x.csv'], 'old']);
  });

  test('so does an interrupt', async ({ folder }) => {
    const child = folder.start('convert', folder.put('a.mtx', zeros(15000)), folder.put('x.csv', 'old'));
    const watcher = watch(folder.path, (_event, name) => name?.endsWith('.tmp') && (watcher.close(), child.kill('SIGINT')));
    expect((await finished(child)).signal).toBe('SIGINT');
    expect([folder.list(), folder.text('x.csv')]).toEqual([['a.mtx', 'x.csv'], 'old']);
  });

  test('a replaced file keeps its permissions and its link', async ({ folder }) => {
    const [target, link] = [folder.put('target.csv', 'old'), 'link.csv'].map((name) => join(folder.path, name));
    chmodSync(target, 0o640);
    symlinkSync(target, link);
    await folder.run('convert', folder.put('a.csv', '1;2'), 'link.csv');
    expect([folder.text('target.csv'), statSync(target).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual(['1,2\n', 0o640, true]);
  });
}

test('shows progress on a terminal, and wipes it before the report', async ({ folder }) => {
  const asTerminal = 'data:text/javascript,process.stderr.isTTY=true', words = ['--import', asTerminal, CLI, 'solve', samplePath('circuit.mtx'), '-m', 'umfpack'];
  const { stderr } = await finished(spawn(process.execPath, words, { cwd: folder.path, env: { ...process.env, TERM: 'xterm' } }));
  expect(stderr).toMatch(/reading circuit.mtx[^]*factoring/);
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
});
