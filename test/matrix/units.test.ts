// The units of rows and columns decide neither rank nor singularity, and the ends of the exponent range spoil nothing.
import {
  abs, decomposition, det, inv, mldivide, mrdivide, mtimes, rdivide, SOLVERS, sparse, SparseLU, times, transpose, umfpack,
} from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { farthest, FIELDS, hermitian, source, STORAGES } from './support.js';

const list = (n, entry) => Array.from({ length: n }, (_, k) => entry(k));
const relative = (x, wanted) => Math.max(...wanted.map((value, k) => Math.abs(x.values[k] / value - 1)));

describe.each(STORAGES)('%s', (_, make) => {
  test.each([[1.6e9, 600], [1.6e12, 600_000]])('a line over times from %d', (start, step) => {
    const { x, rank, singular } = mldivide(make(list(200, (k) => [1, start + step * k])), list(200, (k) => 5 + k / 4));
    expect([rank, singular]).toEqual([2, false]);
    expect(relative(x, [5 - start / step / 4, 1 / step / 4])).toBeLessThan(1e-10);
  });

  test('dependent columns beside a long one', () => {
    const A = make(list(40, (k) => [1, k % 2, 1 - k % 2, 1e12 * k * k])), b = list(40, (k) => 3 + k % 2 + k * k);
    const { x, rank, singular } = mldivide(A, b);
    expect([rank, singular, farthest(mtimes(A, x), b) < 1e-10]).toEqual([3, true, true]);
  });

  test.each([
    [[[1, 1], [0, 1e-20], [0, 0]], [3, 2e-20, 0], [1, 2]], [[[1e-20, 0], [1, 1], [0, 0]], [1e-20, 3, 0], [1, 2]],
    [[[1, 1, 0], [0, 1e-20, 0]], [3, 2e-20], [1, 2, 0]], [[[1e20, 1e20], [1, 2], [3, 1]], [3e20, 5, 5], [1, 2]],
  ])('%j has full rank', (A, b, wanted) => {
    const { x, rank, singular } = mldivide(make(A), b);
    expect([rank, singular, farthest(x, wanted) < 1e-12]).toEqual([2, false, true]);
  });

  test.each(FIELDS)("the units of a %s matrix's columns change neither its rank nor its fit", (field) => {
    for (let seed = 1; seed <= 200; seed++) {
      const { rows, real } = source(field, seed), m = 1 + seed % 11, n = 1 + seed % 9, k = Math.max(1, Math.min(m, n) - seed % 2);
      const A = times(mtimes(rows(m, k), rows(k, n)), [list(n, () => 10 ** Math.round(9 * real()))]);
      const b = mtimes(A, transpose(rdivide(1, mtimes([list(m, () => 1)], abs(A)))));
      const { x, rank = k, singular } = mldivide(make(A), b);
      expect([rank, singular], `seed ${seed}`).toEqual([k, k < Math.min(m, n)]);
      if (!singular || m !== n) expect(farthest(mtimes(A, x), b.values), `seed ${seed}`).toBeLessThan(1e-6);
    }
  });

  test('a tolerance decides what counts as dependent', () => {
    const A = make([[1, 1], [1, 1 + 1e-7]]), fit = (options) => mldivide(A, [2, 2], options);
    expect([fit({}).rank, fit({ tolerance: 1e-10 }).rank, fit({ tolerance: 1e-5 }).rank]).toEqual([2, 2, 1]);
    expect(() => fit({ tolerance: -1 })).toThrow('tolerance must be a number from 0 to 1');
    expect(() => fit({ tolerance: 0.1, solver: 'lu' })).toThrow('is for least squares');
  });

  test('inv is exact where only the scaling is bad', () => {
    expect(inv(make([[1, 3e9], [0, 1]])).toRows()).toEqual([[1, -3e9], [0, 1]]);
    expect(inv(make([[1e12, 0], [0, 1e-12]])).toRows()).toEqual([[1e-12, 0], [0, 1e12]]);
    expect(inv(make(list(6, (i) => list(6, (j) => [1, 2 ** 12][j - i] ?? 0)))).get(0, 5)).toBe(-(2 ** 60));
    expect(() => inv(make([[1e20, 2, 3], [4e20, 5, 6], [7e20, 8, 9]]))).toThrow('singular');
  });

  test('a boundary condition by penalty', () => {
    const A = make([[1e25, -1, 0], [-1, 2, -1], [0, -1, 1e25]]), { x, singular, rank, rcond } = mldivide(A, [1e25, 0, 3e25]);
    expect([singular, rank, farthest(x, [1, 2, 3]) < 1e-15]).toEqual([false, 3, true]);
    expect(rcond * 1e25).toBeCloseTo(2);
    expect(umfpack(A, '\\', [1, 1, 1]).singular).toBe(false);
  });

  test.each(FIELDS)('random units leave a %s matrix as singular as it was', (field) => {
    for (let seed = 1; seed <= 30; seed++) {
      const { rows, real } = source(field, seed), n = 3 + seed, units = () => list(n, () => 2 ** Math.round(120 * real()));
      const [r, c] = [units(), units()], inUnits = (M) => make(times(times(M, r), [c]));
      const B = hermitian(field, rows(n, n, (i, j) => seed % 2 || Math.abs(i - j) < 3), n), y = rows(n, 1);
      const { x, singular } = mldivide(inUnits(B), times(mtimes(B, y), r));
      expect([singular, farthest(times(x, c), mtimes(y, 1).values) < 1e-12], `seed ${seed}`).toEqual([false, true]);
      expect(mldivide(inUnits(mtimes(rows(n, n - 1), rows(n - 1, n))), r).singular, `seed ${seed}`).toBe(true);
    }
  });

  test.each([undefined, 'lu', 'umfpack', 'superlu', 'band', 'cholesky', 'tridiagonal', 'triangular', 'qr', 'sparse-qr'])(
    'an overflow spoils nothing else, with the solver %s', (solver) => {
      const { x, singular } = mldivide(make([[0.25, 0], [0, 1]]), make([[1e308, 1], [7, 3e-304]]), { solver });
      expect([x.toRows(), singular]).toEqual([[[Infinity, 4], [7, 3e-304]], false]);
    });

  test('the greatest and the least numbers side by side', () => {
    expect([...mldivide(make([[1e300, 0], [0, 1]]), [2e300, 3e-304]).x.values]).toEqual([2, 3e-304]);
    expect([...mrdivide([[2e300, 3e-304]], make([[1e300, 0], [0, 1e-304]])).x.values]).toEqual([2, 3e-304 / 1e-304]);
    expect([...new SparseLU([[0.25, 0], [0, 1]]).solve([1e308, 7]).values]).toEqual([Infinity, 7]);
  });

  test('det of entries whose quotients underflow', () => {
    const A = make([[1e180, 1e-180], [1e180, 3e-180]]);
    for (const M of [A, transpose(A)]) {
      const { mantissa, exponent } = umfpack(M, 'det');
      for (const value of [det(M), new SparseLU(M).determinant(), mantissa * 10 ** exponent]) expect(value).toBeCloseTo(2, 14);
    }
    expect(det(make([[1e180, 1e-180], [1e180, 1e-180]]))).toBe(0);
  });
});

test('a tall sparse diagonal with one small entry', () => {
  const k = list(5000, (i) => i), d = k.map((i) => (i === 77 ? 1e-12 : 1)), A = sparse(k, k, d, 5001, 5000);
  const { x, rank } = mldivide(A, [...d, 0]);
  expect([rank, farthest(x, k.map(() => 1)) < 1e-15]).toEqual([5000, true]);
  expect(mldivide(transpose(A), d).rank).toBe(5000);
});

describe('decomposition', () => {
  test.each(SOLVERS)('%s factors once, and solves for real, complex and sparse sides', (solver) => {
    const A = sparse(solver.includes('triang') || solver === 'diagonal' ? [[2, 0], [0, 4]] : [[2, 1], [1, 3]]), phases = [];
    const factored = decomposition(A, { solver, onProgress: (phase) => phases.push(phase) }), X = [[1, { re: 0, im: 2 }], [-1, 3]];
    const sides = [[1, 2], X, sparse(X)].map((x) => [x, mtimes(A, x)]);
    A.values.fill(0);
    phases.length = 0;
    for (const [x, b] of sides) expect(farthest(times(factored.solve(b).x, 1), times(x, 1).values)).toBeLessThan(1e-14);
    expect([new Set(phases), factored.solver, factored.singular, factored.rank]).toEqual([new Set(['solve']), solver, false, 2]);
  });

  test('it goes on to QR when the factors prove useless', () => {
    const n = 100, A = list(n, (i) => list(n, (j) => (i === j || j === n - 1 ? 1 : -Number(j < i)))), x = list(n, Math.sin);
    const factored = decomposition(A);
    expect(farthest(factored.solve(mtimes(A, x)).x, x)).toBeLessThan(1e-12);
    expect([factored.solver, factored.singular]).toEqual(['qr', false]);
    expect(() => factored.solve([1])).toThrow('B needs 100 rows');
  });
});
