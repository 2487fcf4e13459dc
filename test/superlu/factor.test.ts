import fc from 'fast-check';
import * as lib from 'lapack-ts';
import { expect, test, vi } from 'vitest';
import { map, modulus, op, residualRatio } from '../support/matrix.js';
import { inEachPrecision, PRECISIONS, randomNumbers } from '../support/precisions.js';
import { dense, expertCall, factorRatio, gssv, gssvx, optionsWith, randomSparse, range, rowsOf, sparse, typeOf, walkFactors } from './support.js';

function factor(p, rows, { ColPerm = lib.COLAMD, relax = lib.sp_ienv(2), panel = lib.sp_ienv(1), tree, ...fields } = {}) {
  const A = sparse(p, rows), AC = new lib.SuperMatrix(), L = new lib.SuperMatrix(), U = new lib.SuperMatrix(), options = optionsWith(fields);
  const perm_c = p.integers(A.ncol), perm_r = p.integers(A.nrow), etree = p.integers(A.ncol), stat = new lib.SuperLUStat_t();
  lib.get_perm_c(ColPerm, A, perm_c);
  lib.sp_preorder(options, A, perm_c, etree, AC);
  const info = p.lib.gstrf(options, AC, relax, panel, tree ?? etree, null, 0, perm_c, perm_r, L, U, new lib.GlobalLU_t(), stat);
  return { info, L, U, perm_c, perm_r, stat };
}

/** Solves a system too large for lists of rows, whose columns `rowsOfColumn` gives, and returns its normwise backward error. */
function solveLarge(p, n, rowsOfColumn, options = {}, diagonal = 0) {
  const next = randomNumbers(n), colptr = new Int32Array(n + 1), indices = [];
  for (let j = 0; j < n; colptr[++j] = indices.length) for (const i of rowsOfColumn(j)) if (i >= 0 && i < n) indices.push(i);
  const values = new p.Real(p.width * indices.length).map(next), b = new p.Real(p.width * n).map(next), x = b.slice();
  for (let j = 0; j < n; j++) for (let q = colptr[j]; q < colptr[j + 1]; q++) if (indices[q] === j) values[p.width * q] += diagonal;
  const [A, B, L, U] = range(4).map(() => new lib.SuperMatrix()), stat = new lib.SuperLUStat_t();
  p.lib.Create_CompCol_Matrix(A, n, n, indices.length, values, Int32Array.from(indices), colptr, lib.SLU_NC, typeOf(p), lib.SLU_GE);
  p.lib.Create_Dense_Matrix(B, n, 1, x, n, lib.SLU_DN, typeOf(p), lib.SLU_GE);
  expect(p.lib.gssv(optionsWith(options), A, new Int32Array(n), new Int32Array(n), L, U, B, stat)).toBe(0);

  const r = Float64Array.from(b), sums = new Float64Array(n), largest = (v) => v.reduce((y, z) => Math.max(y, Math.abs(z)), 0);
  for (let j = 0; j < n; j++) {
    for (let q = colptr[j]; q < colptr[j + 1]; q++) {
      const i = indices[q], re = values[p.width * q], im = p.isComplex ? values[2 * q + 1] : 0;
      sums[i] += Math.abs(re) + Math.abs(im);
      r[p.width * i] -= re * x[p.width * j] - (p.isComplex ? im * x[2 * j + 1] : 0);
      if (p.isComplex) r[2 * i + 1] -= re * x[2 * j + 1] + im * x[2 * j];
    }
  }
  return { ratio: largest(r) / (largest(sums) * largest(x)) / p.eps, L, U, stat };
}

inEachPrecision('gstrf', (p) => {
  test('factors any pattern, tall or singular, with any tuning and any tree', () => {
    const shape = fc.record({
      n: fc.integer({ min: 1, max: 36 }), extra: fc.constantFrom(0, 0, 5), density: fc.constantFrom(0.02, 0.08, 0.3, 0.9), seed: fc.nat(),
      holes: fc.boolean(), wrongTree: fc.boolean(), relax: fc.nat(12), panel: fc.constantFrom(1, 3, 8, 20, 99),
      DiagPivotThresh: fc.constantFrom(1, 0.5), ColPerm: fc.constantFrom(lib.NATURAL, lib.MMD_ATA, lib.COLAMD),
    });
    fc.assert(fc.property(shape, ({ n, extra, density, seed, holes, wrongTree, ...options }) => {
      const next = randomNumbers(seed), rows = map(randomSparse(p, n + extra, n, density, seed), (x) => (holes && next() > 0 ? 0 : x));
      const tree = wrongTree ? Int32Array.from(range(n), (j) => Math.min(n, j + 1 + Math.floor(3 * Math.abs(next())))) : undefined;
      const result = factor(p, rows, { ...options, tree }), { lower, upper } = walkFactors(p, result.L, result.U);
      expect(factorRatio(p, rows, result)).toBeLessThan(30);
      expect(result.info).toBe(upper.findIndex((row, i) => modulus(row[i]) === 0) + 1);
      expect(Math.max(...lower.flat().map(modulus))).toBeLessThan(1.0001 * (p.isComplex ? Math.SQRT2 : 1) / options.DiagPivotThresh);
      expect(result.stat.panel_histo.reduce((sum, count, width) => sum + count * width, 0)).toBe(n);
      expect(result.stat.panel_histo.findLastIndex(Boolean)).toBeLessThanOrEqual(options.panel);
    }), { numRuns: 25 });
  });

  test('wide panels and full supernodes, with pivoting', () => {
    const { ratio, L, stat } = solveLarge(p, 200, (j) => range(9).map((k) => (j + k * k * 13) % 200), { ColPerm: lib.NATURAL });
    expect(ratio).toBeLessThan(60);
    expect(stat.panel_histo[32]).toBeGreaterThan(0);
    expect(Math.max(...L.Store.sup_to_col.map((first, s, all) => all[s + 1] - first))).toBeGreaterThan(32);
    expect(solveLarge(p, 140, () => range(140)).L.Store.sup_to_col.slice(0, 3)).toEqual(Int32Array.of(0, lib.sp_ienv(3), 140));
  });

  test('gstrs solves for one right-hand side and for many', () => {
    const rows = randomSparse(p, 24, 24, 0.3, 1), { L, U, perm_c, perm_r, stat } = factor(p, rows);
    for (const [trans, nrhs] of [0, 1, 2].flatMap((t) => [[t, 1], [t, 35]])) {
      const rhs = p.random(24, nrhs, 2), B = dense(p, rhs);
      expect(p.lib.gstrs(trans, L, U, perm_c, perm_r, B, stat)).toBe(0);
      expect(residualRatio(op('NTC'[trans], rows), rowsOf(p, B), rhs, p.eps)).toBeLessThan(30);
    }
  });
});

inEachPrecision('storage', (p) => {
  test('grows when the fill passes the guess, and none of it is resident', () => {
    // Only the first row and column are full, so that everything fills in.
    const { ratio, L, U, stat } = solveLarge(p, 450, (j) => (j === 0 ? range(450) : [0, j]), { ColPerm: lib.NATURAL, DiagPivotThresh: 0 }, 500);
    expect(ratio).toBeLessThan(30);
    expect([stat.expansions > 0, L.Store.nnz + U.Store.nnz]).toEqual([true, 450 * 451]);
    for (const array of [L, U].flatMap(({ Store }) => Object.values(Store)).filter(ArrayBuffer.isView)) expect(array.buffer.byteLength)
      .toBe(array.byteLength);
  });
}, { prefixes: 'dc' });

test('the operations of a full matrix are those of Gaussian elimination', () => {
  const p = PRECISIONS.d, n = 50, { stat } = gssv(p, sparse(p, p.random(n, n, 1)), dense(p, p.random(n, 3, 2)));
  expect(stat.ops[lib.FACT]).toBe(range(n).reduce((sum, k) => sum + k + 2 * k * k, 0));
  expect(stat.ops[lib.SOLVE]).toBe(3 * 2 * n * n);
  expect(stat.utime[lib.FACT]).not.toBe(0);
});

test('a chain of a million columns needs no deep stack', () => {
  const { ratio, L, U } = solveLarge(PRECISIONS.d, 1e6, (j) => [j - 1, j, j + 1], {}, 4);
  expect(ratio).toBeLessThan(30);
  expect(L.Store.nnz + U.Store.nnz).toBeLessThan(5e6);
}, 60000);

test('a panel with more rows than the first guess moves, and an arrow has no fill', () => {
  const n = 140000, { ratio, L, U, stat } = solveLarge(PRECISIONS.d, n, (j) => (j === 0 ? range(n) : [0, j]), {}, 4);
  expect(ratio).toBeLessThan(300);
  expect([stat.expansions, L.Store.nnz + U.Store.nnz < 5 * n]).toEqual([1, true]);
}, 60000);

test('column_dfs finds the pattern, the segments and the supernodes', () => {
  // Columns 0 to 2 have the rows j…2 and 5; column 3 starts from rows 1 and 3; column 4 from rows 0 and 4. Pivots are on the diagonal.
  const m = 6, ints = (length, value = 0) => new Int32Array(length).fill(value), perm_r = ints(m, -1), marker = ints(3 * m, -1), xprune = ints(m);
  const Glu = Object.assign(new lib.GlobalLU_t(), { xsup: ints(m + 1), supno: ints(m + 1, -1), xlsub: ints(m + 1), lsub: ints(2), nzlmax: 2 });
  const found = [[0, 1, 2, 5], [0], [1], [1, 3], [0, 4]].map((start, j) => {
    const nseg = lib.ref(0), segrep = ints(m), repfnz = ints(m, -1), rows = Int32Array.of(...start, -1);
    expect(lib[`${'sdcz'[j % 4]}column_dfs`](m, j, perm_r, nseg, rows, segrep, repfnz, xprune, marker, ints(m), ints(m), Glu)).toBe(0);
    expect(rows.every((row) => row === lib.EMPTY)).toBe(true);
    perm_r[j] = j;
    return { rows: [...Glu.lsub.subarray(Glu.xlsub[j], Glu.xlsub[j + 1])].sort(),
      segments: [...segrep.subarray(0, nseg.value)].map((last) => [repfnz[last], last]) };
  });
  expect(found).toEqual([
    { rows: [0, 1, 2, 5], segments: [] }, { rows: [1, 2, 5], segments: [[0, 0]] }, { rows: [2, 5], segments: [[1, 1]] },
    { rows: [3, 5], segments: [[1, 2]] }, { rows: [4, 5], segments: [[0, 2]] },
  ]);
  expect([[...Glu.supno.subarray(0, 5)], [...Glu.xsup.subarray(0, 4)]]).toEqual([[0, 0, 0, 1, 2], [0, 3, 4, 5]]);
  expect([...Glu.xlsub.subarray(2, 6)]).toEqual([4, 6, 8, 10]); // the rows of column 1 are gone
  expect(Glu.nzlmax).toBe(Glu.lsub.length);
});

test('a guess at the memory does not wrap around at 2³¹', () => {
  const p = PRECISIONS.d, n = 1e7, call = expertCall(p, sparse(p, [[1]]), new lib.SuperMatrix());
  lib.dCreate_CompCol_Matrix(call.A, n, n, 0, new Float64Array(0), new Int32Array(0), new Int32Array(n + 1), lib.SLU_NC, lib.SLU_D, lib.SLU_GE);
  expect(gssvx(p, { ...call, lwork: -1 }) - n).toBeGreaterThan(lib.sp_ienv(6) * n * 8);
});

test.each([['factors', Float64Array, 1000], ['ordering', Int32Array, 200]])('no memory for the %s gives its INFO, and no factors', (_, Type, most) => {
  const p = PRECISIONS.d, call = expertCall(p, sparse(p, randomSparse(p, 40, 40, 0.1, 1)), new lib.SuperMatrix(), { Equil: lib.NO });
  const before = [...call.perm_r];
  lib.setBackend('js');
  vi.stubGlobal(Type.name, new Proxy(Type, { construct: (_, args) => new Type(...(args[0] > most ? [-1] : args)) }));
  try {
    expect(gssvx(p, call)).toBeGreaterThan(41);
  } finally {
    vi.unstubAllGlobals();
  }
  expect([call.L.Store, call.U.Store, [...call.perm_r]]).toEqual([null, null, before]);
});

test('the constants of an enumeration count from 0, in the order of the C header', () => {
  for (const names of [
    'NOEQUIL ROW COL BOTH', 'NATURAL MMD_ATA MMD_AT_PLUS_A COLAMD METIS_AT_PLUS_A PARMETIS ZOLTAN MY_PERMC',
    `COLPERM ROWPERM RELAX ETREE EQUIL SYMBFAC DIST FACT COMM COMM_DIAG COMM_RIGHT COMM_DOWN SOL_COMM SOL_GEMM SOL_TRSM SOL_TOT RCOND SOLVE
     REFINE TRSV GEMV FERR NPHASES`,
  ].map((list) => list.split(/\s+/))) expect(names.map((name) => lib[name])).toEqual(range(names.length));
  expect(lib.NO_MARKER).toBe(3);
});
