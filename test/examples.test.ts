// Runs every example as a user would. An example checks its own results, and fails by its exit status.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const FOLDER = fileURLToPath(new URL('../examples/', import.meta.url));
const files = readdirSync(FOLDER), isScript = (file) => file.endsWith('.mjs');

test.each(files.filter(isScript))('%s runs', (file) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [FOLDER + file], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).not.toBe('');
}, 60000);

// Any library will do for a greeting. test/conformance runs the adapter on a LAPACK, where there is one.
test.runIf(process.platform === 'linux')('conformance-adapter.py starts', ({ skip }) => {
  const run = spawnSync('python3', [`${FOLDER}conformance-adapter.py`, 'libm.so.6'], { input: 'lapack-ts-protocol 1\n', encoding: 'utf8' });
  skip(run.error?.code === 'ENOENT', 'Python is not installed');
  expect([run.status, run.stdout]).toEqual([0, '@lapack-ts ready\n']);
}, 60000);

test('no example is left out', () => {
  expect(files.filter((file) => !isScript(file))).toEqual(['conformance-adapter.py', 'lib']);
});
