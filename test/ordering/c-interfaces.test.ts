import fc from 'fast-check';
import * as lib from 'lapack-ts/ordering';
import { describe, expect, test, vi } from 'vitest';
import { anySquare, arrow, expectPermutation, factor, fill, grid, listsOf, pattern, range, runAmd, runColamd, square } from './patterns.js';

const { amd_order, amd_valid, colamd, colamd1, symamd } = lib;
const ints = (...values) => Int32Array.from(values);
const padded = (values, length) => [...values, ...new Array(length - values.length).fill(0)];
const knobsOf = (...values) => Float64Array.from(padded(values, lib.COLAMD_KNOBS));
const tangle = square(listsOf(grid(7, 7, 7)).map((list, j) => [...list, j * j % 343]));

function printed(report) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  report();
  const text = log.mock.calls.join('\n');
  log.mockRestore();
  return text;
}

describe('colamd', () => {
  test('has the lengths and defaults of version 2.9', () => {
    expect([[11, 5, 4], [-1, 5, 4], [2 ** 30, 5, 4]].map((sizes) => lib.colamd_recommended(...sizes))).toEqual([22 + 30 + 24 + 4 + 2, 0, 0]);
    const knobs = new Float64Array(21).fill(7);
    lib.colamd_set_defaults(knobs);
    expect([...knobs]).toEqual([...knobsOf(10, 10, 1), 7]);
  });

  test('counts what it sets aside, and puts empty columns after dense ones', () => {
    const A = pattern(402, [[], ...listsOf(arrow(400)), [0]]); // the last column has an entry in the dense row only
    const { ok, order, stats } = runColamd(A);
    expect([ok, ...order.subarray(-3)]).toEqual([1, 401, 1, 0]);
    expect(stats).toEqual(padded([3, 3, 0, lib.COLAMD_OK, -1, -1], 20));
  });

  test('heeds its knobs', () => {
    const setAside = (A, ...knobs) => runColamd(A, knobsOf(...knobs)).stats.slice(0, 2);
    expect(setAside(arrow(100), 10, 10)).toEqual([0, 0]);
    expect(setAside(arrow(100), 9, 10)).toEqual([1, 0]);
    expect(setAside(arrow(100), 10, 9)).toEqual([0, 1]);
    expect(setAside(arrow(16), 0, 0)).toEqual([0, 0]);
    expect(setAside(arrow(16), -1, 0)).toEqual([1, 0]);
    expect(setAside(arrow(16), 0, -1)).toEqual([0, 1]);
    expect(runColamd(tangle, knobsOf(10, 10, 0)).order).not.toEqual(runColamd(tangle).order);
  });

  test('describes jumbled columns', () => {
    const { ok, stats } = runColamd(square([[1, 0], [0, 1], [2, 0, 2]]));
    expect([ok, ...stats.slice(3, 7)]).toEqual([1, lib.COLAMD_OK_BUT_JUMBLED, 2, 2, 3]);
    expect(printed(() => lib.colamd_report(ints(...stats)))).toContain('repeated: 3; the last is row 2 in column 2');
  });

  const call = ({ n_row = 2, n_col = 2, Alen = 40, A = ints(...padded([0, 1, 1], 40)), p = ints(0, 2, 3), knobs = null }) => {
    const stats = new Int32Array(20), before = p?.slice(), ok = colamd(n_row, n_col, Alen, A, p, knobs, stats);
    return { ok, stats, isUnchanged: String(p) === String(before ?? null) };
  };

  test.each([
    [{ A: null }, [-1, -1, -1, 0], 'A is null'],
    [{ p: null }, [-2, -1, -1, 0], 'p is null'],
    [{ n_row: -3 }, [-3, -3, -1, 0], 'rows is -3'],
    [{ n_col: -2 }, [-4, -2, -1, 0], 'columns is -2'],
    [{ p: ints(0, 2, -9) }, [-5, -9, -1, 0], 'entries is -9'],
    [{ p: ints(1, 2, 3) }, [-6, 1, -1, 0], 'p[0] must be 0'],
    [{ Alen: 37 }, [-7, 38, 37, 0], 'at least 38'],
    [{ p: ints(0, 99, 3) }, [-8, 1, -96, 0], 'column 1 has -96'],
    [{ n_row: 1 }, [-9, 0, 1, 1], 'row 1 in column 0'],
  ])('gives each error its status: %#', (change, status, words) => {
    const { ok, stats, isUnchanged } = call(change);
    expect([ok, isUnchanged, ...stats.subarray(3, 7)]).toEqual([0, true, ...status]);
    expect(printed(() => lib.colamd_report(stats))).toContain(words);
  });

  test('takes the least Alen, and throws at what C cannot see', () => {
    expect(call({ Alen: 38 }).ok).toBe(1);
    expect(colamd(0, 0, 10, new Int32Array(10), ints(0), null, null)).toBe(0);
    expect(() => call({ Alen: 41 })).toThrow('colamd: A must have a length of at least 41');
    expect(() => call({ p: ints(0, 2) })).toThrow('colamd: p must have a length of at least 3');
    expect(() => call({ n_row: 2.5 })).toThrow('colamd: n_row must be a 32-bit integer');
    expect(() => call({ knobs: [10, 10] })).toThrow('colamd: knobs must be a Float64Array');
    expect(() => call({ knobs: knobsOf(NaN) })).toThrow('colamd: knobs must not hold NaN');
  });
});

describe('symamd', () => {
  function run({ columns, colptr, rowind }, knobs = null) {
    const order = new Int32Array(columns), stats = new Int32Array(20);
    return { ok: symamd(columns, rowind, colptr, order, knobs, stats, null, null), order, stats };
  }

  test('reads the lower triangle only', () => {
    fc.assert(fc.property(anySquare(), (A) => {
      const { order } = run(A);
      expectPermutation(order, A.columns);
      expect(run(square(listsOf(A).map((list, j) => list.filter((i) => i > j)))).order).toEqual(order);
    }));
  });

  test('fills a mesh about as AMD does', () => {
    expect(fill(grid(40, 40), run(grid(40, 40)).order)).toBeLessThan(1.15 * 19171); // Debian's AMD 2.4.6
  });

  test('sets dense rows aside unless the knob is negative', () => {
    const { order, stats } = run(square(listsOf(grid(20, 20)).map((list, j) => (j === 0 ? range(400) : list))));
    expect([order.at(-1), stats[0], stats[1]]).toEqual([0, 1, 1]);
    expect(run(arrow(400), knobsOf(-1)).stats[0]).toBe(0);
  });

  test('reports a bad row index', () => {
    const { ok, stats } = run(square([[0], [5]]));
    expect([ok, ...stats.subarray(3, 7)]).toEqual([0, lib.COLAMD_ERROR_row_index_out_of_bounds, 1, 5, 2]);
    expect(printed(() => lib.symamd_report(stats))).toBe('symamd: error: row 5 in column 1 is not from 0 to 1');
  });
});

describe('colamd1', () => {
  function run({ rows, columns, colptr, rowind }, knobs = null, shortBy = 0) {
    const A = new Int32Array(2 * rowind.length + 6 * (columns + 1) + 4 * (rows + 1) + columns + 20 - shortBy), p = colptr.slice();
    A.set(rowind);
    return { ok: colamd1.colamd(rows, columns, A.length, A, p, knobs), order: p.subarray(0, columns), stats: [...A.subarray(0, 4)] };
  }

  test('has the lengths and defaults of version 1.0', () => {
    expect([colamd1.colamd_recommended(11, 5, 4), colamd1.colamd_recommended(11, -5, 4)]).toEqual([22 + 30 + 24 + 4 + 20 + 2, -1]);
    const knobs = new Float64Array(20).fill(7);
    colamd1.colamd_set_defaults(knobs);
    expect(knobs).toEqual(knobsOf(0.5, 0.5));
  });

  test('takes its knobs as fractions, and leaves its statistics in A', () => {
    expect(run(arrow(10)).stats).toEqual([1, 1, 0, 0]);
    expect(run(arrow(10)).order.at(-1)).toBe(0);
    expect(run(arrow(10), knobsOf(0.9, 1)).stats).toEqual([1, 0, 0, 0]);
    expect(run(square([[1, 0], [1]]), knobsOf(1, 1)).stats).toEqual([0, 0, 0, 1]);
    expect(run(grid(9, 9)).order).toEqual(runColamd(grid(9, 9)).order);
  });

  test('returns 0 for bad input', () => {
    expect([run(arrow(5)).ok, run(arrow(5), null, 1).ok, run(square([[1]])).ok]).toEqual([1, 0, 0]);
  });
});

describe('amd', () => {
  test('counts the entries of A, and bounds the factor', () => {
    fc.assert(fc.property(anySquare().filter(({ columns }) => columns > 0), fc.constantFrom(-1, 0, 10), fc.nat(1), (A, dense, aggressive) => {
      const { status, order, info } = runAmd(A, Float64Array.of(dense, aggressive, 0, 0, 0)), lists = listsOf(A);
      const entries = lists.flatMap((list, j) => [...new Set(list)].map((i) => [i, j])), off = entries.filter(([i, j]) => i !== j);
      const matched = off.filter(([i, j]) => lists[i].includes(j)).length, counts = factor(A, order).map((rows) => rows.size);
      const sum = (term) => counts.reduce((total, count) => total + term(count), 0);
      expect(status).toBe(lists.every((list) => list.every((i, k) => k === 0 || i > list[k - 1])) ? lib.AMD_OK : lib.AMD_OK_BUT_JUMBLED);
      expect([...info.subarray(0, 6)]).toEqual(
        [status, A.columns, A.rowind.length, off.length ? matched / off.length : 1, entries.length - off.length, 2 * off.length - matched]);
      expect(info[lib.AMD_LNZ]).toBeGreaterThanOrEqual(sum((c) => c));
      expect(info[lib.AMD_NMULTSUBS_LU]).toBeGreaterThanOrEqual(sum((c) => c * c));
      expect(info[lib.AMD_DMAX]).toBeGreaterThan(Math.max(...counts));
    }));
  });

  test.each([-1, 0])('has exact statistics for a full matrix, with AMD_DENSE = %i', (dense) => {
    const { info } = runAmd(square(range(20).map(() => range(20))), Float64Array.of(dense, 1, 0, 0, 0));
    expect(info[lib.AMD_NDENSE]).toBe(dense < 0 ? 0 : 20);
    expect([...info.subarray(lib.AMD_LNZ)]).toEqual([190, 190, (2470 + 190) / 2, 2470, 20, -1, -1, -1, -1, -1, -1]); // 2470 = 1² + … + 19²
  });

  test('has defaults, and heeds AMD_AGGRESSIVE', () => {
    const control = new Float64Array(5).fill(7);
    lib.amd_defaults(control);
    expect([...control]).toEqual([10, 1, 0, 0, 0]);
    expect(runAmd(tangle, control).order).toEqual(runAmd(tangle).order);
    control[lib.AMD_AGGRESSIVE] = 0;
    expect(runAmd(tangle, control).order).not.toEqual(runAmd(tangle).order);
  });

  test.each([
    [2, ints(0, 2, 3), ints(0, 1, 1), 0], [2, ints(0, 2, 3), ints(1, 1, 1), 1], [2, ints(0, 2, 3), ints(0, 2, 1), -2],
    [2, ints(0, 9, 3), ints(0, 1, 1), -2], [2, ints(1, 2, 3), ints(0, 1, 1), -2], [-1, ints(0), ints(), -2], [2, null, ints(), -2],
  ])('amd_valid and amd_order agree: %#', (n, Ap, Ai, status) => {
    const P = ints(7, 7);
    expect([amd_valid(n, n, Ap, Ai), amd_order(n, Ap, Ai, P, null, null)]).toEqual([status, status]);
    expect([...P].sort()).toEqual(status < 0 ? [7, 7] : [0, 1]);
  });

  test('throws at what C cannot see', () => {
    const { colptr, rowind } = arrow(3);
    expect(() => amd_order(3, colptr, rowind, ints(0, 0), null, null)).toThrow('amd_order: P must have a length of at least 3');
    expect(() => amd_order(3, colptr, rowind, colptr, null, null)).toThrow('Ap and P share memory');
    expect(() => amd_valid(3, 3, colptr, rowind.subarray(1))).toThrow('amd_valid: Ai must have a length of at least 7');
  });
});
