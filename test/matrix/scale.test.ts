// Inputs on which a method that is right for small matrices would take quadratic time or memory.
import { compose, ctranspose, find, full, inv, mldivide, mrdivide, mtimes, norm, sparse, SparseLU, speye, transpose } from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { expectClose, farthest, FIELDS, grid, rowsOf, source } from './support.js';

const N = 50_000, ALL = Int32Array.from({ length: N }, (_, k) => k);
const twoPerRow = (other, diagonal, value) => sparse([...ALL, ...ALL], [...ALL, ...ALL.map(other)],
  new Float64Array(2 * N).fill(value).fill(diagonal, 0, N), N, N);

describe('sparse right-hand sides', () => {
  test('the inverse of 2×2 blocks', () => {
    const A = twoPerRow((k) => k ^ 1, 3, 1), wanted = twoPerRow((k) => k ^ 1, 3 / 8, -1 / 8);
    for (const X of [inv(A), new SparseLU(A).transpose().solve(speye(N))]) {
      expect(farthest({ values: X.rowind }, wanted.rowind) + farthest(X, wanted.values)).toBeLessThan(1e-15);
      expect(X.nnz).toBe(2 * N);
    }
  });

  test('the inverse of a triangle with one full column', () => {
    const X = inv(twoPerRow(() => 0, 1, 1));
    expect([X.nnz, X.get(0, 0), X.get(N - 1, 0), X.get(7, 7)]).toEqual([2 * N - 1, 0.5, -0.5, 1]);
  });

  test('empty columns', () => {
    const A = grid([N], 4), { x } = mldivide(A, mtimes(A, sparse([5], [N - 1], [1], N, N)));
    expect([x.colptr[N - 1], x.get(5, N - 1)]).toEqual([0, expect.closeTo(1, 14)]);
  });

  describe.each(FIELDS)('%s', (field) => {
    const shuffled = (rows) => rows.map((_, i) => rows[(i * 7) % rows.length]);
    test.each([
      ['blocks', 12, 12, (i, j) => i % 4 === j % 4],
      ['a permuted triangle', 12, 12, (i, j) => i === j || (i > j && (i + j) % 3 === 0)],
      ['tall blocks', 16, 12, (i, j) => i % 4 === j % 4],
      ['wide blocks, and empty rows and columns', 12, 20, (i, j) => i % 4 === j % 4 && i % 4 > 0],
    ])('%s: each column is as if solved alone, whatever the size of the others', (_name, m, n, keep) => {
      const random = source(field), A = sparse(shuffled(random.rows(m, n, keep)));
      const sizes = [1e-90, 1, 1e90, 0, 1, 1e50, 1], columns = sizes.map((_, j) => j);
      const B = mtimes(sparse(random.rows(m, 7, (i, j) => i === j || i === 3 * j)), sparse(columns, columns, sizes));
      const solutions = [mldivide(A, B).x, mldivide(A, B, { solver: 'qr' }).x, transpose(mrdivide(transpose(B), transpose(A)).x)];
      if (m === n) solutions.push(new SparseLU(A).solve(B), new SparseLU(ctranspose(A)).adjoint().solve(B));
      for (const j of columns) {
        const pick = full(sparse([j], [0], [1], 7, 1)), b = mtimes(B, pick), alone = mldivide(full(A), b).x;
        for (const X of solutions) {
          if (norm(b) === 0) expect(norm(mtimes(X, pick))).toBe(0);
          else expectClose(rowsOf(mtimes(X, pick)), rowsOf(alone), 1e3, norm(alone, 1) + norm(b, 1));
        }
      }
    });
  });
});

test('least squares with many rows that are long but far from full', () => {
  const n = 40_000, { real } = source('real'), i = [...ALL.subarray(0, n)], j = [...i];
  for (let k = 0; k < 30 * 1900; k++) {
    i.push(n + k % 30);
    j.push(Math.floor(Math.abs(real()) * n));
  }
  const A = sparse(i, j, 1, n + 30, n), wanted = Float64Array.from({ length: n }, real), { x, rank } = mldivide(A, mtimes(A, wanted));
  expect(rank).toBe(n);
  expect(farthest(x, wanted)).toBeLessThan(1e-12);
});

test('SparseLU does not pivot early on a full row', () => {
  const n = 2000, all = ALL.subarray(0, n), { rows, columns, values } = find(grid([n], 4));
  const A = sparse([...rows, ...all.map(() => n - 1)], [...columns, ...all], [...values, ...all.map(() => 1)]);
  expect(new SparseLU(A).matrixU().nnz).toBeLessThan(4 * n);
});

test('max-min of a sparse matrix with negative entries', () => {
  const C = compose(grid([N], 2), grid([N], 3));
  expect([C.nnz, C.get(0, 0), C.get(N - 1, N - 1)]).toEqual([N, 2, 2]);
});
