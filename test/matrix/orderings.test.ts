import { colamd, colmmd, etree, find, lu, matrixType, mldivide, sparse, spparms, symamd, symmmd } from 'lapack-ts/matrix';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { grid, source } from './support.js';

afterEach(() => {
  spparms('default');
  vi.restoreAllMocks();
});

const GRID = grid([20, 20], 4), ONES = Array(400).fill(1);

/** The entries of the Cholesky factor of the symmetric A(p, p), by eliminating on sets. */
function fill(A, p) {
  expect([...p].sort((x, y) => x - y)).toEqual([...p.keys()]);
  const place = [], later = Array.from(p, () => new Set()), { rows, columns } = find(A);
  p.forEach((old, k) => { place[old] = k; });
  rows.forEach((i, k) => place[i] > place[columns[k]] && later[place[columns[k]]].add(place[i]));
  for (const set of later) for (const i of set) if (i > Math.min(...set)) later[Math.min(...set)].add(i);
  return later.reduce((total, set) => total + set.size, 0);
}

function logOf(action) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  log.mockClear();
  action();
  return log.mock.calls.join('\n');
}

describe('orderings', () => {
  test('each reduces the fill of a grid', () => {
    const natural = fill(GRID, Int32Array.from(ONES.keys()));
    for (const p of [symamd(GRID).p, symmmd(GRID)]) expect(fill(GRID, p)).toBeLessThan(0.55 * natural);
    for (const p of [colamd(GRID).p, colmmd(GRID)]) expect(fill(GRID, p)).toBeLessThan(0.85 * natural);
  });

  test('the result is postordered', () => {
    const { rows, columns } = find(GRID), placed = (p, indices) => indices.map((k) => p.indexOf(k)), c = colamd(GRID).p, s = symamd(GRID).p;
    expect([...etree(sparse(rows, placed(c, columns), 1), 'col').postorder]).toEqual([...ONES.keys()]);
    expect([...etree(sparse(placed(s, rows), placed(s, columns), 1)).postorder]).toEqual([...ONES.keys()]);
  });

  test('knobs decide what is dense', () => {
    const all = [...Array(100).keys()], some = all.slice(0, 50), zeros = some.map(() => 0);
    const arrow = sparse([...all, ...some, ...zeros], [...all, ...zeros, ...some], 1);
    expect([...colamd(arrow).stats]).toEqual(Array(20).fill(0));
    expect([...colamd(arrow, [2, 2]).stats.slice(0, 2)]).toEqual([1, 1]);
    expect([...colamd(arrow, [-1, -1]).stats.slice(0, 2)]).toEqual([0, 0]);
    expect(symamd(arrow, [2]).stats[0] - symamd(arrow, [-1]).stats[0]).toBe(1);
    expect(logOf(() => colamd(arrow))).toBe('');
    expect(logOf(() => colamd(arrow, [2, 2, 1]))).toMatch(/1 rows and 1 columns ignored/);
    expect(() => symamd(arrow, [1, 2, 3])).toThrow(/at most 2 numbers/);
  });

  test('empty and rectangular matrices', () => {
    for (const order of [(A) => colamd(A).p, (A) => symamd(A).p, colmmd, symmmd]) {
      for (const n of [0, 3]) expect([...order(sparse(n, n))].sort()).toEqual([0, 1, 2].slice(0, n));
    }
    expect(() => etree(sparse(2, 3))).toThrow(/must be square/);
  });
});

describe('spparms', () => {
  test('get, set, tight and default', () => {
    const defaults = spparms();
    expect(Object.values(defaults)).toEqual([0, 1.1, 1, 0, 3, 3, 0.5, 1, 1, 0.1, 0.5, 1, 0.001]);
    spparms('piv_tol', 0.5);
    spparms('tight');
    expect(spparms()).toEqual({ ...defaults, thr_rel: 1, thr_abs: 0, exact_d: 1, supernd: 1, rreduce: 1, piv_tol: 0.5 });
    spparms([0, 2]);
    expect(spparms('ths_rel')).toBe(2);
    expect(() => spparms({ thr_abs: 7, bandden: 2 })).toThrow(/bandden must be a number from 0 to 1/);
    expect(() => spparms('pivtol')).toThrow(/the key must be one of/);
    expect(spparms('thr_abs')).toBe(0);
    spparms('default');
    expect(spparms()).toEqual(defaults);
  });

  test.each([['thr_rel', 2], ['thr_abs', 5], ['exact_d', 1], ['supernd', 0], ['rreduce', 0], ['wh_frac', 0.01]])('%s steers minimum degree', (key, value) => {
    const A = sparse(source('real').scattered(300, 300, 0.012)), before = colmmd(A), symmetric = symmmd(A);
    spparms(key, value);
    expect(colmmd(A)).not.toEqual(before);
    if (key !== 'wh_frac') expect(symmmd(A)).not.toEqual(symmetric);
  });

  test('bandden and umfpack steer the choice of solver', () => {
    spparms('bandden', 0);
    expect(matrixType(GRID).solver).toBe('band-cholesky');
    spparms({ bandden: 1, umfpack: 0 });
    expect(mldivide(grid([400], 4, -1, -2), ONES).solver).toBe('superlu');
  });

  test('spumoni logs, and autommd and autoamd turn the orderings off', () => {
    const stored = (solver) => Number(/(\d+) entries/.exec(logOf(() => mldivide(GRID, ONES, { solver })))[1]);
    expect(logOf(() => mldivide(GRID, ONES))).toBe('');
    spparms('spumoni', 1);
    expect(logOf(() => mldivide(GRID, ONES))).toMatch(/^mldivide: sparse-cholesky.*$/);
    spparms('spumoni', 2);
    for (const [key, solver] of [['autommd', 'sparse-cholesky'], ['autommd', 'sparse-qr'], ['autoamd', 'umfpack']]) {
      spparms(key, 1);
      const ordered = stored(solver);
      spparms(key, 0);
      expect(stored(solver)).toBeGreaterThan(ordered);
    }
  });

  test('piv_tol and sym_tol are the default thresholds', () => {
    const A = grid([6, 6], 0.01, -1, 0.7), before = lu(A, { form: 'LUPQ' });
    spparms({ piv_tol: 1, sym_tol: 1 });
    expect(lu(A, { form: 'LUPQ' })).toEqual(lu(A, { form: 'LUPQ', thresh: 1 }));
    expect(lu(A, { form: 'LUPQ' })).not.toEqual(before);
  });
});
