import { ctranspose, DenseMatrix, eye, full, mtimes, norm, sparse, SparseMatrix, speye, transpose } from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import * as own from '../support/matrix.js';
import { expectClose, FIELDS, rowsOf, source, STORAGES } from './support.js';

describe('making matrices', () => {
  test('rows are stored by columns, and a typed array is used in place', () => {
    expect([...full([[1, 2, 3], [4, 5, 6]]).values]).toEqual([1, 4, 2, 5, 3, 6]);
    expect([...full([1, { re: 2, im: 3 }]).values]).toEqual([1, 0, 2, 3]);
    const values = new Float64Array(4), A = new DenseMatrix(2, 2, values);
    A.set(0, 1, 7);
    expect([...values]).toEqual([0, 0, 7, 0]);
    expect(eye(2, 3).toRows()).toEqual([[1, 0, 0], [0, 1, 0]]);
  });

  test('conversions copy', () => {
    const S = speye(2), D = eye(2), column = Float64Array.of(1);
    for (const copy of [sparse(S), full(D), full(column)]) copy.values.fill(9);
    expect([S.get(0, 0), D.get(0, 0), column[0]]).toEqual([1, 1, 1]);
  });

  test('triplets: duplicates, scalars, sizes, zeros', () => {
    expect(sparse([0, 0, 1], [0, 0, 1], [3, 4, 5], 2, 3).toRows()).toEqual([[7, 0, 0], [0, 5, 0]]);
    expect(sparse([0, 0, 1], [0, 0, 1], [3, 4, 5], 2, 2, 'unique').toRows()).toEqual([[4, 0], [0, 5]]);
    expect(sparse(1, [0, 2], { re: 0, im: 1 }).get(1, 2)).toEqual({ re: 0, im: 1 });
    expect(sparse([0, 0], [0, 0], [1, -1]).nnz).toBe(0);
    expect(sparse([], [], 1, 2, 2).nnz).toBe(0);
    expect(sparse(3, 2)).toMatchObject({ rows: 3, columns: 2, nnz: 0 });
    expect([...sparse([2e9, 5], 0, [1, 2]).rowind]).toEqual([5, 2e9]);
  });

  test('compressed columns are sorted and summed in copies', () => {
    const rowind = Int32Array.of(1, 0, 1), A = new SparseMatrix(2, 1, [0, 3], rowind, [1, 2, 3]);
    expect([[...A.rowind], [...A.values], [...rowind]]).toEqual([[0, 1], [2, 4], [1, 0, 1]]);
  });

  test.each([
    [() => full([[1, 2], [3]]), /row 1 of A must have 2 entries, but has 1/],
    [() => full([[1, '2']]), /A\(0, 1\) must be a number/],
    [() => full(null), /must be a matrix or an array/],
    [() => new DenseMatrix(2, 2, [1]), /needs 4 values, but has 1/],
    [() => eye(2).get(2, 0), /the row must be/],
    [() => eye(2).set(0, 0, { re: 1, im: 1 }), /a real matrix cannot hold/],
    [() => full(sparse(1e6, 1e6)), /out of memory: a dense 1000000×1000000/],
    [() => sparse([2], [0], [1], 2, 2), /i\[0\] must be an integer with 0 ≤ index < 2/],
    [() => sparse([0.5], [0], [1]), /i\[0\] must be a 32-bit integer/],
    [() => sparse([0, 1], [0, 1, 2], 1), /must have one length/],
    [() => new SparseMatrix(2, 2, [0, 2, 1], [0, 1], [1, 1]), /colptr decreases/],
    [() => new SparseMatrix(2, 1, [0, 1], [2], [1]), /rowind\[0\]/],
    [() => mtimes(eye(2), eye(3)), /A is 2×2 and B is 3×3/],
    [() => norm(sparse(eye(2))), /A must be dense/],
  ])('bad input %# names its cause', (call, message) => expect(call).toThrow(message));

  test('arrays that the user has damaged are noticed', () => {
    const A = speye(2);
    A.rowind[1] = 5;
    expect(() => transpose(A)).toThrow(/rowind\[1\]/);
  });
});

describe.each(FIELDS)('%s algebra', (field) => describe.each(STORAGES)('%s', (storage, make) => {
  const random = source(field), A = random.scattered(37, 5, 0.4);

  test('transposes', () => {
    expectClose(rowsOf(transpose(make(A))), own.op('T', A), 1e-9);
    expectClose(rowsOf(ctranspose(make(A))), own.op('C', A), 1e-9);
  });

  test('products with either storage and field', () => {
    for (const [other, makeOther] of STORAGES) {
      for (const B of FIELDS.map((kind) => source(kind, 2).scattered(5, 6, 0.4))) {
        const C = mtimes(make(A), makeOther(B));
        expectClose(rowsOf(C), own.product(A, B));
        expect(C.isSparse).toBe(storage === 'sparse' && other === 'sparse');
      }
    }
  });

  test('norms', () => {
    for (const [p, kind] of [[1, '1'], [Infinity, 'I'], ['inf', 'I'], ['fro', 'F']]) expect(norm(make(A), p)).toBeCloseTo(own.norm(kind, A), 12);
    expect([1, 2, Infinity].map((p) => norm(make([[3, -4]]), p))).toEqual([7, 5, 4]);
    expect(norm(make([[NaN, 1], [1, 5]]), 1)).toBeNaN();
  });
}));
