import { abs, compose, find, full, log, map, mtimes, sparse, speye, sqrt } from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { expectClose, rowsOf, source, STORAGES } from './support.js';

describe.each(STORAGES)('%s', (storage, make) => {
  test('find', () => {
    const A = make([[0, 2, 0], [1, 0, NaN]]), lists = (found) => Object.values(found).map((list) => [...list]);
    expect(lists(find(A))).toEqual([[1, 0, 1], [0, 1, 2], [1, 2, NaN]]);
    expect(lists(find(A, 1))).toEqual([[1], [0], [1]]);
    expect(lists(find(A, 2, 'last'))).toEqual([[0, 1], [1, 2], [2, NaN]]);
    expect(lists(find(A, 0, 'last'))).toEqual([[], [], []]);
    expect(() => find(A, 1, 'middle')).toThrow(/direction must be one of/);
  });

  test('a real matrix turns complex only when an entry needs it', () => {
    expect(sqrt(make([[4, 0]]))).toMatchObject({ field: 'real', isSparse: storage === 'sparse' });
    expect(sqrt(make([[4, -9]])).toRows()).toEqual([[{ re: 2, im: 0 }, { re: 0, im: 3 }]]);
    expect(log(make([[0, -1]])).toRows()).toEqual([[{ re: -Infinity, im: 0 }, { re: 0, im: Math.PI }]]);
    expect(abs(make([[{ re: 3, im: -4 }, 0]])).toRows()).toEqual([[5, 0]]);
  });

  test('map keeps a matrix sparse when f(0) = 0', () => {
    const A = make([[1, 0], [0, 2]]);
    expect(map(A, (x) => x + 1)).toEqual(full([[2, 1], [1, 3]]));
    expect(map(A, (x) => x * x - x)).toEqual(make([[0, 0], [0, 2]]));
    expect(() => map(A, () => 'x')).toThrow(/f must return a number/);
  });

  const OPERATIONS = { min: Math.min, max: Math.max, product: (x, y) => x * y, sum: (x, y) => x + y, own: (x, y) => x - 2 * y + 1 };
  test.each([[4, 5, 4, true], [4, 5, 3, false], [1, 3, 4, true], [4, 1, 1, false]])('compose, %i×%i×%i', (m, k, n, positive) => {
    const random = source('real', m + n), draw = (rows, columns) => random.scattered(rows, columns, 0.4).map((row) => (positive ? row.map(Math.abs) : row));
    const A = draw(m, k), B = draw(k, n), choice = (name) => (name === 'own' ? OPERATIONS.own : name);
    for (const [t, tnorm] of Object.entries(OPERATIONS)) {
      for (const [s, snorm] of Object.entries(OPERATIONS)) {
        const C = A.map((row) => B[0].map((_, j) => row.map((x, l) => tnorm(x, B[l][j])).reduce((x, y) => snorm(x, y))));
        const options = { tnorm: choice(t), snorm: choice(s) };
        for (const [, makeOther] of STORAGES) expectClose(rowsOf(compose(make(A), makeOther(B), options)), C);
        expectClose(rowsOf(compose(make(A), make(B), { ...options, diagonalOnly: true })), C.slice(0, n).map((row, i) => [row[i]]));
      }
    }
  });

  test('compose is max-min by default, and takes complex entries', () => {
    expect(compose(make([[0.2, 0.9]]), make([0.7, 0.4])).toRows()).toEqual([[0.4]]);
    const Z = make(source('complex').scattered(3, 3, 0.5));
    expectClose(rowsOf(compose(Z, Z, { tnorm: 'product', snorm: 'sum' })), rowsOf(mtimes(Z, Z)));
    expect(() => compose(Z, Z, { tnorm: 'mean' })).toThrow(/tnorm must be one of/);
    expect(() => compose(Z, Z, { lock: true })).toThrow(/an option must be one of/);
  });
});

test('the tools never visit the zeros of a large sparse matrix', () => {
  const n = 200_000, I = speye(n);
  expect(find(I, 1, 'last').columns[0]).toBe(n - 1);
  for (const result of [sqrt(I), compose(I, I), compose(I, I, { diagonalOnly: true }), mtimes(I, I)]) expect(result.nnz).toBe(n);
});

test('find and sparse undo each other', () => {
  const A = sparse(source('complex').scattered(5, 4, 0.3)), { rows, columns, values } = find(A);
  expect(sparse(rows, columns, values, 5, 4)).toEqual(A);
});
