import * as lib from 'lapack-ts';
import { afterEach, expect, test, vi } from 'vitest';
import { build, identity, inverse, map, modulus, norm, op, product, ratio, residualRatio, scaled, sum, triangle } from '../support/matrix.js';
import { inEachPrecision, PRECISIONS } from '../support/precisions.js';
import { compressed, dense, gssv, optionsWith, randomSparse, range, rowsOf, sparse, typeOf, walkFactors } from './support.js';

afterEach(() => vi.restoreAllMocks());

inEachPrecision('sparse routines', (p) => {
  const wide = randomSparse(p, 5, 7, 0.4, 1), square = randomSparse(p, 14, 14, 0.15, 4);
  const alpha = p.scalar({ re: 0.5, im: -2 }), beta = p.scalar({ re: -3, im: 1 }), named = (name) => lib[`sp_${p.prefix}${name}`];
  const factored = () => gssv(p, sparse(p, square), new lib.SuperMatrix());

  test('sp_gemv and sp_gemm, for every storage and transposition', () => {
    for (const [Stype, opA, opB] of [lib.SLU_NC, lib.SLU_NR].flatMap((s) => [...'NTC'].flatMap((a) => [...'NTC'].map((b) => [s, a, b])))) {
      const A = sparse(p, wide, Stype), left = op(opA, wide), m = left.length, k = left[0].length, B = p.random(k, 3, 2), C = p.random(m, 3, 3);
      const expected = sum(scaled(alpha, product(left, B)), scaled(beta, C)), c = p.store(C, m + 1);
      named('gemm')(opA, opB, m, 3, k, alpha, A, p.store(op(opB, B), 9), 9, beta, c, m + 1);
      expect(ratio(p.load(c, m, 3, m + 1), expected, p.eps)).toBeLessThan(30);
      const first = (M) => [M.map((row) => row[0])], y = p.store(first(C), 3);
      named('gemv')(opA, alpha, A, p.store([first(B)[0].reverse()], 2), -2, beta, y, 3);
      expect(ratio(p.load(y, 1, m, 3), first(expected), p.eps)).toBeLessThan(30);
    }
    expect(() => named('gemv')('N', alpha, sparse(p, wide), p.elements(7), 0, beta, p.elements(5), 1)).toThrow(/argument 5, incx/);
  });

  test('sp_trsv solves with either factor', () => {
    const { L, U, stat } = factored(), { lower, upper } = walkFactors(p, L, U), b = p.random(14, 1, 2);
    for (const [uplo, diag, trans] of ['LU', 'LN', 'UU', 'UN'].flatMap((flags) => [...'NTC'].map((t) => flags + t))) {
      const x = p.store(b);
      expect(named('trsv')(uplo, trans, diag, L, U, x, stat)).toBe(0);
      expect(residualRatio(op(trans, triangle(uplo, diag, uplo === 'L' ? lower : upper)), p.load(x, 14, 1), b, p.eps)).toBeLessThan(30);
    }
  });

  test('langs and gscon', () => {
    for (const kind of 'M1IF') {
      for (const Stype of [lib.SLU_NC, lib.SLU_NR]) expect(p.lib.langs(kind, sparse(p, wide, Stype)) / norm(kind, wide)).toBeCloseTo(1, 5);
    }
    expect(p.lib.langs('M', compressed(p, 1, 1, [0, 2], [0, 0], [5, -3]))).toBe(2);
    const { L, U, stat, rcond } = factored();
    for (const kind of '1I') {
      expect(p.lib.gscon(kind, L, U, norm(kind, square), rcond, stat)).toBe(0);
      const estimateOverTruth = rcond.value * norm(kind, square) * norm(kind, inverse(square));
      expect(estimateOverTruth > 0.99 && estimateOverTruth < 3).toBe(true);
    }
    expect([['X', L, U, 1], ['1', U, U, 1], ['1', L, L, 1], ['1', L, U, -1]].map((args) => p.lib.gscon(...args, rcond, stat)))
      .toEqual([-1, -2, -3, -4]);
  });

  test('gsequ and laqgs', () => {
    const r = p.reals(2), c = p.reals(3), [rowcnd, colcnd, amax, equed] = [0, 0, 0, ''].map(lib.ref);
    const equilibrate = (A) => p.lib.gsequ(A, r, c, rowcnd, colcnd, amax), A = sparse(p, [[64, 0, 2], [1, 2, 0]]);
    expect([equilibrate(A), ...r, ...c, rowcnd.value, colcnd.value, amax.value]).toEqual([0, 1 / 64, 0.5, 1, 1, 32, 1 / 32, 1 / 32, 64]);
    p.lib.laqgs(A, r, c, rowcnd.value, colcnd.value, amax.value, equed);
    expect([equed.value, A.Store.nzval]).toEqual(['B', p.vector([1, 0.5, 1, 1])]);
    expect([[[1, 1, 1], [0, 0, 0]], [[1, 0, 1], [1, 0, 0]]].map((rows) => equilibrate(sparse(p, rows)))).toEqual([2, 4]);
  });

  test('gsrfs mends a poor solution, and PivotGrowth sees growth', () => {
    const { A, L, U, perm_c, perm_r, stat } = factored(), b = p.random(14, 1, 3), ferr = p.reals(1), berr = p.reals(1);
    const X = dense(p, scaled(1.01, product(inverse(op('C', square)), b)));
    expect(p.lib.gsrfs(lib.CONJ, A, L, U, perm_c, perm_r, 'N', null, null, dense(p, b), X, ferr, berr, stat)).toBe(0);
    expect(residualRatio(op('C', square), rowsOf(p, X), b, p.eps)).toBeLessThan(3);
    expect([berr[0] < 4 * p.eps, ferr[0] < 1e4 * p.eps, stat.RefineSteps > 0]).toEqual([true, true, true]);

    const doubling = gssv(p, sparse(p, build(6, 6, (i, j) => (i === j || j === 5 ? 1 : -(i > j)))), new lib.SuperMatrix(), { ColPerm: lib.NATURAL });
    expect([5, 6].map((columns) => p.lib.PivotGrowth(columns, doubling.A, doubling.perm_c, doubling.L, doubling.U))).toEqual([1, 1 / 32]);
  });

  test('conversion and copies', () => {
    const byRows = sparse(p, wide, lib.SLU_NR).Store, A = sparse(p, wide), results = [null, null, null].map(lib.ref);
    p.lib.CompRow_to_CompCol(5, 7, byRows.nnz, byRows.nzval, byRows.colind, byRows.rowptr, ...results);
    expect(results.map(({ value }) => value)).toEqual([A.Store.nzval, A.Store.rowind, A.Store.colptr]);

    const copy = compressed(p, 0, 0, range(8), range(byRows.nnz), range(byRows.nnz)), y = p.store(scaled(0, wide), 6);
    p.lib.Copy_CompCol_Matrix(A, copy);
    expect(copy).toEqual(A);
    expect(() => p.lib.Copy_CompCol_Matrix(A, sparse(p, [[1]]))).toThrow(/B.Store.nzval must have a length/);
    p.lib.Copy_Dense_Matrix(5, 7, p.store(wide), 5, y, 6);
    expect(p.load(y, 5, 7, 6)).toEqual(wide);

    const { L } = factored(), l = L.Store, rebuilt = new lib.SuperMatrix();
    p.lib.Create_SuperNode_Matrix(rebuilt, 14, 14, l.nnz, l.nzval, l.nzval_colptr, l.rowind, l.rowind_colptr, l.col_to_sup, l.sup_to_col,
      lib.SLU_SC, typeOf(p), lib.SLU_TRLU);
    expect(rebuilt).toEqual(L);
  });
}, { backends: ['auto'] });

test('sp_coletree and sp_preorder give the elimination tree of AᵀA', () => {
  const p = PRECISIONS.d, n = 16, rows = map(randomSparse(p, n, n, 0.05, 3), (x) => Number(modulus(x) > 0)), A = sparse(p, rows);
  function treeOf(matrix) {
    const filled = product(op('T', matrix), matrix).map((row) => row.map((x) => x.re > 0));
    return range(n).map((k) => {
      const later = range(n).filter((i) => i > k && filled[k][i]);
      for (const i of later) for (const j of later) filled[i][j] = true;
      return later[0] ?? n;
    });
  }
  const { colptr, rowind } = A.Store, etree = new Int32Array(n), perm_c = Int32Array.from(range(n).reverse()), AC = new lib.SuperMatrix();
  lib.sp_coletree(colptr, colptr.subarray(1), rowind, n, n, etree);
  expect([...etree]).toEqual(treeOf(rows));

  lib.sp_preorder(optionsWith(), A, perm_c, etree, AC);
  expect([...etree]).toEqual(treeOf(product(rows, map(identity(n), (_, i, j) => Number(perm_c[i] === j)))));
  expect(range(n).every((j) => !etree.includes(j) || etree[j - 1] === j)).toBe(true); // in a postorder, the last child comes just before
  expect(range(n).map((j) => [AC.Store.colbeg[perm_c[j]], AC.Store.colend[perm_c[j]]])).toEqual(range(n).map((j) => [colptr[j], colptr[j + 1]]));
});

test('every ordering but the natural one turns an arrow round', () => {
  const p = PRECISIONS.d, n = 300, arrow = sparse(p, build(n, n, (i, j) => (i === j ? n : Number(i === 0 || j === 0))));
  const entriesOfL = (ColPerm) => gssv(p, arrow, new lib.SuperMatrix(), { ColPerm }).L.Store.nnz;
  expect(range(5).map((ColPerm) => entriesOfL(ColPerm) < 3 * n)).toEqual([false, true, true, true, true]);
  expect(() => lib.get_perm_c(lib.MMD_AT_PLUS_A, sparse(p, [[1, 1]]), new Int32Array(2))).toThrow(/needs a square matrix/);
  expect(() => lib.get_perm_c(lib.MY_PERMC, arrow, new Int32Array(n))).toThrow(/ispec/);
});

test('options, statistics, printing and Destroy', () => {
  const p = PRECISIONS.d, options = optionsWith({ Fact: lib.FACTORED, DiagPivotThresh: 0 }), log = vi.spyOn(console, 'log')
    .mockImplementation(() => {});
  lib.set_default_options(options);
  expect(options).toMatchObject({ Fact: 0, Equil: 1, ColPerm: 3, Trans: 0, IterRefine: 0, DiagPivotThresh: 1, SymmetricMode: 0, PrintStat: 1 });
  expect(() => lib.sp_ienv(8)).toThrow(/ispec/);

  const { A, B, L, U, stat } = gssv(p, sparse(p, [[2, 1], [1, 1]]), dense(p, [[3], [2]]), { ColPerm: lib.NATURAL });
  lib.dPrint_CompCol_Matrix('A', A);
  lib.dPrint_SuperNode_Matrix('L', L);
  lib.dPrint_Dense_Matrix('X', B);
  lib.StatPrint(stat);
  const texts = ['nzval: 2  1  1  1\nrowind: 0  1  0  1\ncolptr: 0  2  4', '0\t0\t2\n1\t0\t0.5\n0\t1\t1\n1\t1\t0.5', 'nzval:\n1  1',
    'Factor flops = 3.000000e+0'];
  expect(log.mock.calls.flat()).toEqual(texts.map((text) => expect.stringContaining(text)));

  lib.StatFree(stat);
  lib.Destroy_SuperNode_Matrix(L);
  expect(lib.dgstrs(lib.NOTRANS, L, U, Int32Array.of(0, 1), Int32Array.of(0, 1), B, stat)).toBe(-2);
});
