// testdata/programs.txt lists the BLAS and LAPACK routines that each of fifteen public programs imports.
import { readFileSync } from 'node:fs';
import * as library from 'lapack-ts';
import { expect, test } from 'vitest';

const programs = readFileSync(new URL('../../testdata/programs.txt', import.meta.url), 'utf8').trim().split('\n')
  .map((line) => line.split(': '));

test('the list is whole', () => expect(programs).toHaveLength(15));

test.each(programs)('every routine that %s imports is exported', (_, names) => {
  expect(names.trim().split(' ').filter((name) => typeof library[name] !== 'function')).toEqual([]);
});
