import fs, { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { ref } from 'lapack-ts';
import * as U from 'lapack-ts/umfpack';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { call, factor, factorsOf, fromRows, packed, randomMatrix, rightHandSide, solve, symbolicOf } from './support.js';

const _ = null;

function bytesOf(width, kind, handle) {
  const bytes = ref(null);
  expect(call(width, `save_${kind}`, handle, bytes)).toBe(U.UMFPACK_OK);
  return bytes.value;
}

function load(width, kind, source) {
  const handle = ref({}), status = call(width, `load_${kind}`, handle, source);
  expect(status).toBe(handle.value === null ? U.UMFPACK_ERROR_file_IO : U.UMFPACK_OK);
  return handle.value;
}

function refactor(A, Symbolic) {
  const Numeric = ref(null), status = call(A.width, 'numeric', A.Ap, A.Ai, packed(A.Ax), Symbolic, Numeric, null, null);
  return { A, status, Numeric: Numeric.value, Control: null, Info: null };
}

test.each([
  [1, 12, 0], [2, 12, 2], [1, 7, 0], [2, 20, 0],
])('bytes keep everything: %i cells a value, %i rows, strategy %i', (width, m, STRATEGY) => {
  const A = randomMatrix({ m, n: 12, width }), factored = factor(A, { STRATEGY });
  const Symbolic = load(width, 'symbolic', bytesOf(width, 'symbolic', factored.Symbolic));
  const Numeric = load(width, 'numeric', Buffer.concat([Buffer.of(0), bytesOf(width, 'numeric', factored.Numeric)]).subarray(1));
  expect(symbolicOf({ A, Symbolic })).toEqual(symbolicOf(factored));
  expect(factorsOf({ A, Numeric })).toEqual(factorsOf(factored));
  expect(factorsOf(refactor(A, Symbolic))).toEqual(factorsOf(factored));
});

test('files of version 1 still load', () => {
  const A = fromRows([[4, 1, _, _, 2], [1, 5, 2, _, _], [_, 1, 6, 1, _], [3, _, 1, 7, _], [_, _, _, _, 8]]);
  const b = Float64Array.of(16, 17, 24, 34, 40);
  const [Symbolic, Numeric] = ['symbolic', 'numeric'].map((kind) => load(1, kind, join(import.meta.dirname, `version-1/${kind}.umf`)));
  for (const factored of [{ A, Numeric, Control: null, Info: null }, refactor(A, Symbolic)]) {
    expect([...solve(factored, b).x]).toEqual([1, 2, 3, 4, 5].map((x) => expect.closeTo(x, 13)));
  }
});

describe.each(['symbolic', 'numeric'])('a damaged %s object', (kind) => {
  const A = randomMatrix({ m: 6, perColumn: 1.5, seed: 2 }), factored = factor(A);
  const bytes = bytesOf(1, kind, kind === 'symbolic' ? factored.Symbolic : factored.Numeric);

  test('is refused if truncated, extended, changed or foreign', () => {
    const sources = [...bytes.keys()].flatMap((at) => [bytes.subarray(0, at), bytes.with(at, bytes[at] ^ 4)]);
    expect([...sources, Buffer.concat([bytes, bytes]),
      Buffer.from('%%MatrixMarket matrix coordinate real general')].filter((source) => load(1, kind, source))).toEqual([]);
    expect([load(2, kind, bytes), load(1, kind === 'numeric' ? 'symbolic' : 'numeric', bytes)]).toEqual([null, null]);
  });

  test('is refused or harmless, even with a right checksum', () => {
    let accepted = 0;
    for (let at = 16; at < bytes.length - 4; at += 4) {
      for (const word of [-1, 0, 1, 5, 0x7fffffff, 0x40100000]) {
        const changed = Buffer.from(bytes);
        changed.writeInt32LE(word, at);
        changed.writeUInt32LE(crc32(changed.subarray(0, -4)), changed.length - 4);
        const handle = load(1, kind, changed);
        const result = handle && (kind === 'symbolic' ? refactor(A, handle) : { ...factored, Numeric: handle });
        if (!result?.Numeric) continue;
        accepted++;
        expect(solve(result, rightHandSide(A)).status).toBeGreaterThanOrEqual(0);
      }
    }
    expect(accepted).toBeGreaterThan(0);
  });
});

describe('files', () => {
  const factored = factor(randomMatrix({ m: 5 }));
  let folder, path;
  beforeEach(() => { path = join(folder = mkdtempSync(join(tmpdir(), 'umfpack-')), 'factors.umf'); });
  afterEach(() => {
    vi.restoreAllMocks();
    rmSync(folder, { recursive: true });
  });

  test('a save replaces the file, and leaves nothing else', () => {
    writeFileSync(path, 'old');
    expect(U.umfpack_di_save_numeric(factored.Numeric, path)).toBe(U.UMFPACK_OK);
    expect([factorsOf({ ...factored, Numeric: load(1, 'numeric', path) }), readdirSync(folder)])
      .toEqual([factorsOf(factored), ['factors.umf']]);
  });

  test('a save that fails leaves the old file whole', () => {
    writeFileSync(path, 'old');
    vi.spyOn(fs, 'writeSync').mockReturnValueOnce(10).mockImplementationOnce(() => { throw new Error('the disk is full'); });
    expect(U.umfpack_di_save_numeric(factored.Numeric, path)).toBe(U.UMFPACK_ERROR_file_IO);
    expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['factors.umf']]);
  });

  test('a missing file, a folder, and a host without files give the status', () => {
    expect([join(path, 'below'), folder].map((name) => U.umfpack_di_save_symbolic(factored.Symbolic, name))).toEqual([-17, -17]);
    expect([load(1, 'symbolic', path), load(1, 'symbolic', folder)]).toEqual([null, null]);
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    expect([U.umfpack_di_save_numeric(factored.Numeric, path), load(1, 'numeric', path)]).toEqual([-17, null]);
    expect(() => U.umfpack_di_save_numeric(factored.Numeric, 3)).toThrow(/filename must be a string/);
  });
});
