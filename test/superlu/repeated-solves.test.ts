import * as lib from 'lapack-ts';
import { expect, test } from 'vitest';
import { build } from '../support/matrix.js';
import { inEachPrecision, randomNumbers } from '../support/precisions.js';
import { compressed, dense, gssv, range, sparse, typeOf } from './support.js';

/** A grid with random couplings, and a strong diagonal. */
function grid(p, side, dimensions) {
  const n = side ** dimensions, next = randomNumbers(side), pointers = [0], rows = [], values = [];
  for (let j = 0; j < n; pointers[++j] = rows.length) {
    const neighbours = range(dimensions).flatMap((axis) => [j - side ** axis, j + side ** axis]).filter((i) => i >= 0 && i < n);
    rows.push(j, ...neighbours);
    values.push({ re: 6, im: 1 }, ...neighbours.map(() => ({ re: next(), im: next() })));
  }
  return compressed(p, n, n, pointers, rows, p.isComplex ? values : values.map(({ re }) => re));
}

inEachPrecision('repeated solves', (p) => {
  const gstrs = (trans, { L, U, perm_c, perm_r, stat }, B) => p.lib.gstrs(trans, L, U, perm_c, perm_r, B, stat);

  // The factors of the second are too large to be copied whole, and have supernodes of hundreds of rows.
  test.each([[9, 2], [12, 3]])('op(A)·X = B on a grid of side %i in %i dimensions', (side, dimensions) => {
    const A = grid(p, side, dimensions), n = A.ncol, factors = gssv(p, A, dense(p, build(n, 0, () => 0))), next = randomNumbers(1);
    for (const [trans, nrhs] of [[0, 1], [1, 1], [2, 1], [0, 3], [2, 5], [0, 35], [1, 33]]) {
      const x = p.elements(n * nrhs).map(next), b = p.elements(n * nrhs), B = new lib.SuperMatrix();
      p.lib.Create_Dense_Matrix(B, n, nrhs, b, n, lib.SLU_DN, typeOf(p), lib.SLU_GE);
      p.lib.FillRHS(trans, nrhs, x, n, A, B);
      expect(gstrs(trans, factors, B)).toBe(0);
      expect(b.reduce((error, y, k) => Math.max(error, Math.abs(y - x[k])), 0) / p.eps).toBeLessThan(300);
    }
  });

  test('a change to the factors counts in the next solve', () => {
    const factors = gssv(p, sparse(p, [[2]]), dense(p, [[1]])), B = dense(p, [[8]]);
    for (let solves = 0; solves < 4; solves++) gstrs(lib.NOTRANS, factors, B);
    factors.L.Store.nzval[0] = 0.125;
    gstrs(lib.NOTRANS, factors, B);
    expect(B.Store.nzval[0]).toBe(4);
  });
});

test('factors with an index out of range are refused, and B stays as it was', () => {
  const p = { prefix: 'd', vector: (values) => Float64Array.from(values), lib: { Create_CompCol_Matrix: lib.dCreate_CompCol_Matrix } };
  const [B, L, U] = range(3).map(() => new lib.SuperMatrix()), [perm_c, perm_r] = range(2).map(() => new Int32Array(400));
  const b = new Float64Array(400).fill(1), stat = new lib.SuperLUStat_t();
  lib.dgssv(new lib.superlu_options_t(), grid(p, 20, 2), perm_c, perm_r, L, U, B, stat);
  lib.dCreate_Dense_Matrix(B, 400, 1, b, 400, lib.SLU_DN, lib.SLU_D, lib.SLU_GE);
  U.Store.rowind[17] = 400;
  expect(() => lib.dgstrs(lib.NOTRANS, L, U, perm_c, perm_r, B, stat)).toThrow('the factors L and U have an index or a pointer that is out of range');
  expect(b.every((x) => x === 1)).toBe(true);
});
