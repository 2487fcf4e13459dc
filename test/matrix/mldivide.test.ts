import { setBackend } from 'lapack-ts';
import { ctranspose, eye, full, inv, matrixType, mldivide, mrdivide, mtimes, SOLVERS, sparse, SparseMatrix, speye, spparms } from 'lapack-ts/matrix';
import { afterEach, describe, expect, test } from 'vitest';
import { build, identity, inverse, norm, op, product } from '../support/matrix.js';
import { expectClose, expectProduct, farthest, FIELDS, grid, hermitian, inField, rowsOf, source, STORAGES } from './support.js';

afterEach(() => spparms('default'));

/** Matrices of order 20, with the solver for dense and for sparse storage. */
function structures(field) {
  const { rows } = source(field), n = 20, band = (width) => rows(n, n, (i, j) => Math.abs(i - j) <= width);
  const cycle = () => rows(n, n, (i, j) => [0, 1, n - 1].includes(Math.abs(i - j)));
  const upper = rows(n, n, (i, j) => i <= j).map((row, i) => row.with(i, 2));
  return [
    ['diagonal', 'diagonal', band(0)],
    ['triangular', 'triangular', upper],
    ['triangular', 'triangular', inField(field, op('T', upper))],
    ['permuted-triangular', 'permuted-triangular', upper.map((row, i) => row.map((_, j) => upper[(7 * i + 3) % n][(3 * j) % n]))],
    ['tridiagonal', 'tridiagonal', band(1)],
    ['tridiagonal-cholesky', 'tridiagonal-cholesky', hermitian(field, band(1), 4)],
    ['tridiagonal', 'tridiagonal', hermitian(field, band(1), 0.1)],
    ['band', 'band', band(2)],
    ['band-cholesky', 'band-cholesky', hermitian(field, band(2), 6)],
    ['band', 'band', hermitian(field, band(2), 0.1)],
    ['lu', 'umfpack', cycle()],
    ['cholesky', 'sparse-cholesky', hermitian(field, cycle(), 4)],
    ['lu', 'umfpack', hermitian(field, cycle(), 0.1)],
  ];
}

describe.each(FIELDS)('%s', (field) => describe.each(STORAGES)('%s', (storage, make) => {
  test.each(structures(field))('%s or %s: solution, condition and bounds', (dense, compressed, rows) => {
    const A = make(rows), before = structuredClone(A.values), exact = inverse(rows), rcond = 1 / (norm('1', rows) * norm('1', exact));
    for (const B of [source('real', 2).rows(20, 6), source('complex', 3).rows(20, 1)]) {
      const result = mldivide(A, B), bounded = mldivide(A, sparse(B), { errorBounds: true });
      expect(result).toMatchObject({ solver: storage === 'dense' ? dense : compressed, singular: false, rank: 20 });
      expect(result.rcond / rcond).toBeGreaterThan(0.999);
      expect(result.rcond / rcond).toBeLessThan(4);
      for (const { x } of [result, bounded]) expectProduct(rows, rowsOf(x), B);
      expect(bounded.x.isSparse).toBe(storage === 'sparse');
      expect(Math.max(...bounded.berr)).toBeLessThan(1e-15);
      expect(Math.min(...bounded.ferr)).toBeGreaterThan(1e-16);
      expect(Math.max(...bounded.ferr)).toBeLessThan(1e-13 / rcond);
    }
    expect(A.values).toEqual(before);
    expectProduct(rowsOf(inv(A)), rows, identity(20), 300);
  });

  test('every solver can be forced', () => {
    const D = inField(field, build(4, 4, (i, j) => (i === j ? i + 1 : 0)));
    for (const solver of SOLVERS) {
      const result = mldivide(make(D), [1, 2, 3, 4], { solver });
      expect(result.solver).toBe(solver);
      expectClose(rowsOf(result.x), build(4, 1, () => 1));
    }
  });

  test.each([[9, 5, 5], [5, 9, 5], [9, 6, 3], [6, 9, 3], [1, 4, 1], [4, 1, 1]])('least squares, %i×%i of rank %i', (m, n, rank) => {
    const { rows } = source(field, m), F = rows(m, rank), G = rows(rank, n), A = inField(field, product(F, G)), B = source('complex').rows(m, 2);
    const [Fh, Gh] = [op('C', F), op('C', G)], shortest = [Gh, inverse(product(G, Gh)), inverse(product(Fh, F)), Fh, B].reduce(product);
    const result = mldivide(make(A), B), X = rowsOf(result.x);
    expect(result).toMatchObject({ solver: storage === 'dense' ? 'qr' : 'sparse-qr', rank, singular: rank < Math.min(m, n) });
    expectClose(product(A, X), product(A, shortest), 1e4);
    if (storage === 'sparse' && !result.singular) {
      const estimate = result.rcond * norm('1', A) * norm('1', rowsOf(mldivide(A, eye(m)).x));
      expect(estimate > 0.999 && estimate < 4).toBe(true);
    }
    if (storage === 'dense' || m < n || rank === n) expectClose(X, shortest, 1e4);
  });

  test('mrdivide', () => {
    const random = source(field), A = random.scattered(7, 7, 0.3), B = random.rows(2, 7);
    expectProduct(rowsOf(mrdivide(B, make(A)).x), A, B);
  });
}));

describe.each(STORAGES)('hard cases, %s', (storage, make) => {
  test.each([
    [[[1, 2, 3], [4, 5, 6], [7, 8, 9]]], [[[0, 1], [0, 1]]], [[[1, 0, 0], [1, 0, 0], [0, 1, 1]]], [[[1, 1, 1], [0, 0, 0], [0, 0, 0]]],
    [[[0, 0], [0, 0]]], [[[1, 1], [1, 1]]], [[[1, 0], [0, 0]]], [[[1, 1], [1, 1 + 2 ** -52]]],
  ])('%j is flagged, and a consistent system still solved', (A) => {
    const b = A.map((row) => row.reduce((x, y) => x + y));
    for (const bandden of [0, 1]) {
      spparms({ bandden });
      const { x, singular, rcond } = mldivide(make(A), b);
      expect([singular, rcond < Number.EPSILON]).toEqual([true, true]);
      expect(farthest(mtimes(A, x), b)).toBeLessThan(1e-13);
      expect(() => inv(make(A))).toThrow(/singular to working precision/);
    }
  });

  test('a triangle with unit pivots can be nearly singular', () => {
    expect(mldivide(make(inField('real', build(60, 60, (i, j) => (i === j ? 1 : -Number(i < j))))), Array(60).fill(1)).singular).toBe(true);
  });

  test('bad scaling is no singularity', () => {
    const { x, singular } = mldivide(make([[2e-30, 1e-30], [1, 3]]), [3e-30, 4]);
    expect([singular, farthest(x, [1, 1]) < 1e-15]).toEqual([false, true]);
  });

  test.each([60, 200])('the growth matrix of order %i', (n) => {
    const A = inField('real', build(n, n, (i, j) => (i === j || j === n - 1 ? 1 : -Number(i > j)))), wanted = A.map((_, i) => 1 / (i + 1));
    for (const count of [1, 6]) {
      const X = wanted.map((value) => Array(count).fill(value)), { x, singular } = mldivide(make(A), mtimes(A, X));
      expect(singular).toBe(false);
      expect(farthest(x, full(X).values)).toBeLessThan(n === 60 ? 4e-15 : 1e-13);
    }
  });

  test('the ends of the exponent range', () => {
    for (const s of [2 ** -1030, 2 ** 1022]) {
      const { x, rcond } = mldivide(make([[2 * s, s], [s, 2 * s]]), [3 * s, 3 * s]);
      expect(farthest(x, [1, 1])).toBeLessThan(3 * Number.EPSILON); // the condition number is 3
      expect(rcond).toBeCloseTo(1 / 3, 12);
    }
    const h = 2 ** 1023;
    expect(mldivide(make([[{ re: h, im: h }]]), [[{ re: h, im: h }, h]]).x.toRows()).toEqual([[{ re: 1, im: 0 }, { re: 0.5, im: -0.5 }]]);
    expect(mldivide(make([[Number.MAX_VALUE]]), [1]).rcond).toBeCloseTo(1, 14);
  });

  test('empty matrices', () => {
    expect(mldivide(make(sparse(0, 0)), sparse(0, 2))).toMatchObject({ x: { rows: 0, columns: 2 }, rcond: 1, singular: false });
    expect(mldivide(make(sparse(0, 2)), full(sparse(0, 1))).x.toRows()).toEqual([[0], [0]]);
    expect(mldivide(make([[1, 2], [3, 4], [5, 7]]), sparse(3, 0))).toMatchObject({ x: { rows: 2, columns: 0 }, rank: 2 });
    expect(mldivide(make([[1, 2], [3, 4]]), sparse(2, 0)).x.columns).toBe(0);
  });

  test('NaN in B stays in its column', () => {
    const { x, singular } = mldivide(make([[2, 1], [1, 3]]), [[NaN, 3], [0, 4]]);
    expect([x.get(0, 0), singular]).toEqual([NaN, false]);
    expect(x.get(1, 1)).toBeCloseTo(1, 14);
  });

  test.each([
    [[[1, 0], [0, NaN]], {}, /A\(1, 1\) holds NaN/],
    [[[1, 2, 3]], {}, /are 1×3 and 2×1/],
    [[[1, 2], [3, 4]], { solver: 'triangular' }, /needs a triangular matrix/],
    [[[1, 2], [3, 4]], { solver: 'cholesky' }, /needs a symmetric matrix/],
    [[[1, 2], [2, 1]], { solver: 'sparse-cholesky' }, /needs a positive definite matrix/],
    [[[1], [2]], { solver: 'lu' }, /needs a square matrix/],
    [[[1], [2]], { method: 'lu' }, /an option must be one of/],
  ])('%j with %j is refused', (A, options, message) => expect(() => mldivide(make(A), [1, 2], options)).toThrow(message));
});

describe('sparse matrices', () => {
  test('duplicates are summed, and rows may be unsorted', () => {
    expect(farthest(mldivide(new SparseMatrix(2, 2, [0, 2, 3], [0, 0, 1], [1, 1, 1]), [2, 1]).x, [1, 1])).toBe(0);
    expect(farthest(mldivide(new SparseMatrix(2, 2, [0, 2, 4], [1, 0, 1, 0], [1, 2, 3, 1]), [3, 4]).x, [1, 1])).toBeLessThan(3e-16);
  });

  test('matrixType', () => {
    expect(matrixType(grid([4, 4], 4, -1, -2))).toEqual({
      solver: 'band', nnz: 64, lowerBandwidth: 4, upperBandwidth: 4, bandDensity: 64 / 124,
      symmetric: false, hermitian: false, patternSymmetric: true, positiveDiagonal: true,
    });
    const i = { re: 0, im: 1 };
    expect(matrixType([[1, i], [i, 1]])).toMatchObject({ symmetric: true, hermitian: false });
    expect(matrixType(new SparseMatrix(2, 2, [0, 2, 3], [0, 1, 1], [1, 0, 1])).solver).toBe('diagonal');
  });

  test('a sparse right-hand side stays sparse', () => {
    const n = 100_000, rows = Array.from({ length: n }, (_, k) => (k + 1) % n), { x } = mldivide(sparse(rows, rows.toSorted((p, q) => p - q), 4), speye(n));
    expect([x.nnz, x.get(0, 1)]).toEqual([n, 0.25]);
    const T = grid([1100], 1, -1, 0);
    expect(mldivide(T, T).x).toEqual(speye(1100));
  });

  const solvesForOnes = (A, solver, tolerance, options) => {
    const ones = new Float64Array(A.columns).fill(1), result = mldivide(A, mtimes(A, ones), options);
    expect(result).toMatchObject({ solver, singular: false });
    expect(farthest(result.x, A.field === 'real' ? ones : result.x.values.map((_, k) => 1 - (k % 2)))).toBeLessThan(tolerance);
  };

  test.each(['js', 'wasm'])('grids with wide supernodes, %s', (backend) => {
    setBackend(backend);
    for (const A of [grid([11, 11, 11], 6), grid([9, 9, 9], 7, { re: -1, im: 0.5 }, { re: -1, im: -0.5 })]) {
      solvesForOnes(A, 'sparse-cholesky', 1e-13);
      solvesForOnes(A, 'sparse-qr', 1e-12, { solver: 'sparse-qr' });
    }
    const A = grid([12, 12], 4);
    expect(farthest(mldivide(A, full(A)).x, eye(144).values)).toBeLessThan(1e-13);
  });

  test('a chain of a million', () => {
    const n = 1e6, i = new Int32Array(3 * n - 2).map((_, k) => Math.floor((k + 1) / 3)), j = i.map((row, k) => row + ((k + 1) % 3) - 1);
    const A = sparse(i, j, new Float64Array(i.length).map((_, k) => (i[k] === j[k] ? 4 : -1)));
    solvesForOnes(A, 'tridiagonal-cholesky', 1e-14);
    solvesForOnes(A, 'sparse-cholesky', 1e-14, { solver: 'sparse-cholesky' });
  });

  test('a full last row, and an arrow, are not made dense', () => {
    const n = 30_000, all = Array.from({ length: n }, (_, k) => k), most = all.slice(0, -1), last = most.map(() => n - 1);
    const join = (...parts) => sparse(...[0, 1].map((k) => parts.flatMap((part) => part[k])), parts.flatMap(([i, , v]) => i.map(() => v)));
    solvesForOnes(join([most, most, 4], [most, all.slice(1), -1], [most.slice(1), most.slice(0, -1), -1], [all.map(() => n - 1), all, 1]), 'umfpack', 1e-9);
    solvesForOnes(join([most, most, 2], [most, last, 1], [last, most, 1], [[n - 1], [n - 1], n]), 'sparse-cholesky', 1e-9);
    solvesForOnes(join([most, most, 1], [most, all.slice(1), -1], [all.map(() => n), all, 1]), 'sparse-qr', 1e-9);
    const singular = join([most.slice(2), most.slice(2), 2], [most, last, 1], [last, most, 1]), b = mtimes(singular, all.map(() => 1));
    const { x, rank } = mldivide(singular, b);
    expect([rank, farthest(mtimes(singular, x), b.values) < 1e-9]).toEqual([n - 1, true]);
  });

  test.each(FIELDS)('sparse QR finds the rank of scattered %s matrices', (field) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = source(field, seed), m = 30 + 7 * seed, n = 115 - 6 * seed, base = random.scattered(m, n, 0.03);
      const A = base.map((row, i) => row.map((x, j) => (j % 5 === 3 ? row[j - 2] : i % 11 === 5 && x ? row[0] : x))), b = random.rows(m, 1);
      const dense = mldivide(A, b, { solver: 'qr' }), result = mldivide(sparse(A), b);
      expect(result.rank).toBe(dense.rank);
      expect(farthest(mtimes(A, result.x), mtimes(A, dense.x).values)).toBeLessThan(1e-8);
    }
  });

  test.each(FIELDS)('%s least squares with full rows agrees with dense QR', (field) => {
    const n = 280, random = source(field), fullRows = random.rows(2, n), b = random.rows(n + 2, 1);
    for (const missing of [0, 2, 5]) { // the sparse rows lack this much rank, and the full ones make up two of it
      const chain = random.rows(n, n, (i, j) => i >= missing && j === i - 1).map((row, i) => row.with(i, i < missing ? 0 : 2));
      const tall = sparse([...chain, ...fullRows]);
      for (const [A, B] of [[tall, b], [ctranspose(tall), b.slice(2)]]) {
        const dense = mldivide(full(A), B), result = mldivide(A, B);
        expect([result.rank, result.singular]).toEqual([Math.min(n, n + 2 - missing), missing > 2]);
        expect(farthest(mtimes(A, result.x), mtimes(A, dense.x).values)).toBeLessThan(1e-10);
        if (A !== tall || missing <= 2) expect(farthest(result.x, dense.x.values)).toBeLessThan(1e-9);
      }
    }
  });

  test.each([[0.75, 0.25], [0.25, 0.75]])('the steady state of a queue, whose tail underflows, from a row of ones (%f)', (up, down) => {
    const n = 3000, all = Array.from({ length: n }, (_, k) => k), [most, next] = [all.slice(0, -1), all.slice(1)];
    const rates = [-up, up, -down, down].flatMap((rate) => most.map(() => rate));
    const A = sparse([...most, ...next, ...next, ...most, ...all.map(() => n)], [...most, ...most, ...next, ...next, ...all], [...rates, ...all.map(() => 1)]);
    const { x, singular } = mldivide(A, sparse(n, 0, 1)), geometric = all.map((k) => 2 / 3 ** (k + 1));
    expect(singular).toBe(false);
    expect(farthest(full(x), up < down ? geometric : geometric.reverse())).toBeLessThan(1e-11);
  });

  test.each(FIELDS)('a %s tridiagonal with a full last row is solved, and its condition is that of the dense matrix', (field) => {
    const n = 150, random = source(field), rows = random.rows(n, n, (i, j) => i === n - 1 || Math.abs(i - j) <= 1), b = random.rows(n, 1);
    const result = mldivide(sparse(rows), b), dense = mldivide(rows, b);
    expect(result.solver).toBe('umfpack');
    expect(farthest(mtimes(rows, result.x), full(b).values)).toBeLessThan(1e-9);
    expect(result.rcond / dense.rcond).toBeCloseTo(1, 3);
  });

  test('a full row that stability would pivot on first does not fill the factors', () => {
    const n = 70_000, most = Array.from({ length: n - 1 }, (_, k) => k), all = [...most, n - 1], later = most.slice(1); // filled, U has over 2³¹ entries
    const rows = [later, most, most, all.map(() => n - 1)], columns = [later.map((k) => k - 1), most, most.map((k) => k + 1), all];
    const A = sparse(rows.flat(), columns.flat(), rows.flatMap((list, part) => list.map(() => [3, 2, 1, 1][part])), n, n);
    expect(mldivide(A, all).singular).toBe(true); // its inverse grows like 3^(n/2)
  });

  test('sparse QR sees a dependence that no pivot shows', () => {
    expect(mldivide(grid([100], 1, 0, -2), Array(100).fill(1), { solver: 'sparse-qr' }).rank).toBe(99);
  });

  test('progress comes in phases', () => {
    const heard = [];
    mldivide(grid([15, 15], 4), Array(225).fill(1), { onProgress: (phase, fraction) => heard.push([phase, fraction]) });
    expect([...new Set(heard.map(([phase]) => phase))]).toEqual(['analyze', 'order', 'factor', 'estimate', 'solve']);
    const shares = heard.filter(([phase]) => phase === 'factor').map(([, fraction]) => fraction);
    expect(shares.length).toBeGreaterThan(5);
    expect([...shares, 1]).toEqual([...shares, 1].sort((x, y) => x - y));
    expect(heard.at(-1)).toEqual(['solve', 1]);
  });
});
