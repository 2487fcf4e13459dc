import * as lib from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, complex, difference, map, modulus, norm, op, product, scaled, times } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { dense, expertCall, factorRatio, randomSparse, range, rowsOf, sorted, sparse, walkFactors } from './support.js';

const PLAIN = { RowPerm: lib.NOROWPERM, Equil: lib.NO }, IN_ORDER = { ...PLAIN, ColPerm: lib.NATURAL, SymmetricMode: lib.YES };

function gsisx(p, A, fields = {}, { B = build(A.nrow, 0, () => 0), perm_r } = {}) {
  const call = expertCall(p, A, dense(p, B));
  lib.ilu_set_default_options(call.options);
  Object.assign(call.options, fields);
  if (perm_r) call.perm_r.set(perm_r);
  const args = Object.entries(call).filter(([name]) => !/^[fb]err$/.test(name)).map(([, value]) => value);
  return { ...call, args, info: p.lib.gsisx(...args) };
}

/** gsitrf on the columns as they stand, one at a time. */
function byColumns(p, rows, fields) {
  const call = expertCall(p, sparse(p, rows), dense(p, rows), { ...IN_ORDER, DiagPivotThresh: 0, ...fields }), AC = new lib.SuperMatrix();
  call.perm_c.set(range(rows.length));
  lib.sp_preorder(call.options, call.A, call.perm_c, call.etree, AC);
  const info = p.lib.gsitrf(call.options, AC, 0, 1, call.etree, null, 0, call.perm_c, call.perm_r, call.L, call.U, null, call.stat);
  return { info, ...walkFactors(p, call.L, call.U) };
}

const grid = (side) => build(side * side, side * side, (i, j) => (i === j ? 4
  : Math.abs(i - j) === side || (Math.abs(i - j) === 1 && Math.max(i, j) % side > 0) ? -1 + 0.3 * Math.sign(i - j) : 0));
const entriesOf = ({ L, U }) => L.Store.nnz + U.Store.nnz - L.ncol;
const permutations = (n) => (n === 0 ? [[]] : permutations(n - 1).flatMap((rest) => range(n).map((at) => rest.toSpliced(at, 0, n - 1))));

inEachPrecision('incomplete LU', (p) => {
  const close = (x) => expect.closeTo(x, p.isSingle ? 5 : 12);

  test('with nothing dropped, it solves the system, stored either way', () => {
    const rows = randomSparse(p, 40, 40, 0.08, 3), X = p.random(40, 2, 5);
    for (const [Stype, Trans, trans] of [[lib.SLU_NC, lib.NOTRANS, 'N'], [lib.SLU_NR, lib.NOTRANS, 'N'], [lib.SLU_NC, lib.CONJ, 'C']]) {
      const B = product(op(trans, rows), X), result = gsisx(p, sparse(p, rows, Stype), { ILU_DropRule: lib.NODROP, Trans }, { B });
      const found = rowsOf(p, result.X), residual = norm('1', difference(product(op(trans, rows), found), B));
      expect([result.info, result.equed.value]).toEqual([0, 'B']);
      expect(residual / (norm('1', rows) * norm('1', found) * p.eps)).toBeLessThan(300);
    }
    expect(factorRatio(p, rows, gsisx(p, sparse(p, rows), { ...PLAIN, ILU_DropRule: lib.NODROP }))).toBeLessThan(30);
  });

  test('a greater tolerance gives fewer entries, and an error in proportion', () => {
    const rows = grid(9), counts = [1e-3, 1e-2, 1e-1].map((ILU_DropTol) => {
      const result = gsisx(p, sparse(p, rows), { ...PLAIN, ILU_DropRule: lib.DROP_BASIC, ILU_DropTol });
      const { lower, upper } = walkFactors(p, result.L, result.U), LU = product(lower, upper), { colptr, nzval } = result.U.Store;
      expect(norm('M', map(rows, (x, i, j) => modulus(difference([[x]], [[LU[result.perm_r[i]][result.perm_c[j]]]])[0][0]))))
        .toBeLessThan(12 * ILU_DropTol);
      expect(Math.min(...p.load(nzval, colptr[81], 1).map(([x]) => modulus(x)))).toBeGreaterThanOrEqual(4 * ILU_DropTol * (1 - 1e-6));
      return entriesOf(result);
    });
    expect([counts[0] > counts[1], counts[1] > counts[2]]).toEqual([true, true]);
  });

  test.each(['PROWS', 'COLUMN', 'AREA'])('DROP_%s bounds the fill', (name) => {
    const A = sparse(p, grid(18)), rule = lib[`DROP_${name}`];
    const fill = (ILU_DropRule) => {
      const result = gsisx(p, A, { ...PLAIN, ILU_DropRule, ILU_FillFactor: 3, ILU_DropTol: 1e-3 });
      walkFactors(p, result.L, result.U);
      return entriesOf(result) / A.Store.nnz;
    };
    expect(fill(rule)).toBeLessThan(3.3); // the squares of supernodes are never thinned
    expect(fill(rule | lib.DROP_INTERP)).toBeLessThan(fill(lib.NODROP));
    expect(fill(lib.NODROP)).toBeGreaterThan(4.5);
    expect(fill(lib.DROP_BASIC | lib.DROP_DYNAMIC)).toBeLessThan(fill(lib.DROP_BASIC));
  });

  test('ILU_Norm measures a row of a supernode', () => {
    const rows = [[1, 1e-9, 0], [1e-9, 1, 0], [0.1, 1e-9, 1]]; // the last row has the sizes 0.05, 0.071 and 0.1
    const keeps = (ILU_Norm, ILU_DropTol) => {
      const call = expertCall(p, sparse(p, rows), dense(p, rows), { ...IN_ORDER, ILU_Norm, ILU_DropTol }), AC = new lib.SuperMatrix();
      call.perm_c.set([0, 1, 2]);
      lib.sp_preorder(call.options, call.A, call.perm_c, call.etree, AC);
      p.lib.gsitrf(call.options, AC, 0, 2, call.etree, null, 0, call.perm_c, call.perm_r, call.L, call.U, null, call.stat);
      return modulus(complex(walkFactors(p, call.L, call.U).lower[2][0])) > 0;
    };
    expect([lib.ONE_NORM, lib.TWO_NORM, lib.INF_NORM].map((kind) => [0.06, 0.08].map((tolerance) => keeps(kind, tolerance))))
      .toEqual([[false, false], [true, false], [true, true]]);
  });

  test.each([['SILU', -4], ['SMILU_1', -3.9], ['SMILU_2', -4.1], ['SMILU_3', -4.5]])('%s gives the pivot what its column lost', (name, pivot) => {
    const fields = { ILU_MILU: lib[name], ILU_DropTol: 0.1, ILU_MILU_Dim: 0.01 }, turn = p.isComplex ? { re: 0, im: 1 } : 1;
    const inL = byColumns(p, scaled(turn, [[-4, 0, 0, 0], [0.3, 1, 0, 0], [-0.2, 0, 1, 0], [2, 0, 0, 1]]), fields);
    const inU = byColumns(p, scaled(turn, [[1, 0, 0.3], [0, 1, -0.2], [0, 0, -4]]), fields), { re, im } = times(complex(pivot), complex(turn));
    for (const found of [inL.upper[0][0], inU.upper[2][2]]) expect(found).toEqual({ re: close(re), im: close(im) });
    expect(inL.lower.map(([x]) => complex(x).re)).toEqual([1, 0, 0, close(2 / pivot)]);
    const relaxed = byColumns(p, [[1, 0, 0.3], [0, 1, -0.2], [0, 0, -4]], { ...fields, ILU_MILU_Dim: 2 });
    expect(relaxed.upper[2][2].re).toEqual(close(-4 + (pivot + 4) * 2 / 3));
  });

  test('zero pivots are replaced, and counted', () => {
    const { info, upper } = byColumns(p, [[1, 2, 0, 0], [1, 2, 0, 0], [0, 0, 0, 0], [0, 0, 0, 5]], { ILU_FillTol: 1e-4 });
    expect([info, range(4).map((j) => upper[j][j].re)]).toEqual([2, [1, close(2e-3), close(1e-2), 5]]);
  });

  test.each([1, 2, 3, 4, 5, 6])('LargeDiag_MC64 finds the greatest diagonal, and scales it to 1 (%i)', (seed) => {
    const n = 6, rows = map(randomSparse(p, n, n, 0.5, seed), (x, i, j) => times(complex(x), complex(8 ** ((i * j + seed) % 5))));
    const result = gsisx(p, sparse(p, rows), { DiagPivotThresh: 0, ILU_DropRule: lib.NODROP });
    const productOf = (rowOf) => rowOf.reduce((all, i, j) => all * modulus(rows[i][j]), 1);
    const rowOf = range(n).map((j) => result.perm_r.indexOf(result.perm_c[j]));
    expect(productOf(rowOf) / Math.max(...permutations(n).map(productOf))).toEqual(close(1));
    const sizes = map(rows, (x, i, j) => modulus(x) * result.R[i] * result.C[j]);
    expect([norm('M', sizes), ...rowOf.map((i, j) => complex(sizes[i][j]).re)]).toEqual(Array(n + 1).fill(close(1)));
  });

  test('without Equil it only orders; without a full diagonal it only equilibrates; MY_PERMR gives the diagonal', () => {
    const rows = [[1, 9], [8, 2]], kept = gsisx(p, sparse(p, rows), { ...IN_ORDER, RowPerm: lib.LargeDiag_MC64, DiagPivotThresh: 0 });
    expect([kept.equed.value, [...kept.perm_r], kept.A.Store.nzval[0]]).toEqual(['N', [1, 0], 1]);
    expect(gsisx(p, sparse(p, [[1, 1, 1], [1e-6, 0, 0], [1, 0, 0]]))).toMatchObject({ info: 1, equed: { value: 'R' } });
    const given = gsisx(p, sparse(p, [[9, 1], [2, 8]]), { ...IN_ORDER, RowPerm: lib.MY_PERMR }, { perm_r: [1, 0] });
    expect([...given.perm_r]).toEqual([1, 0]);
  });

  test('the factors serve again, and so do the pivots', () => {
    const first = gsisx(p, sparse(p, grid(6)), { ILU_DropTol: 0.05, ConditionNumber: lib.YES }, { B: p.random(36, 1, 1) });
    const expected = rowsOf(p, first.X);
    expect(first.rcond.value).toBeGreaterThan(0.01);
    first.options.Fact = lib.FACTORED;
    first.B.Store = dense(p, p.random(36, 1, 1)).Store;
    expect([p.lib.gsisx(...first.args), rowsOf(p, first.X)]).toEqual([0, expected]);
    const pivots = [...first.perm_r];
    first.options.Fact = lib.SamePattern_SameRowPerm;
    expect([p.lib.gsisx(...first.args), [...first.perm_r]]).toEqual([0, pivots]);
  });

  test('any matrix, under any rule, gives well-formed factors', () => {
    for (let seed = 0; seed < 24; seed++) {
      const n = 5 + 2 * seed, rows = map(randomSparse(p, n, n, 3 / n, seed), (x, i, j) => (
        seed % 4 === 1 && (i + j) % 7 === 0 ? 0 : seed % 8 === 6 && i === j && i % 9 === 0 ? NaN : x));
      const ILU_DropRule = [1, 2, 5, 9, 25, 0x108][seed % 6], fields = { ILU_DropRule, ILU_DropTol: 0.3, ILU_FillFactor: seed % 3, ILU_MILU: seed % 4 };
      const { info, L, U, perm_r } = gsisx(p, sparse(p, rows), { ...fields, RowPerm: seed % 2 }), { upper } = walkFactors(p, L, U);
      expect([info >= 0 && info <= n, sorted(perm_r), range(n).some((j) => modulus(upper[j][j]) === 0)]).toEqual([true, range(n), false]);
    }
  });

  test.each([
    { RowPerm: lib.LargeDiag_HWPM }, { ILU_DropRule: lib.DROP_PROWS | lib.DROP_AREA }, { ILU_DropRule: 0x20 }, { ILU_DropTol: NaN },
    { ILU_FillFactor: -1 }, { ILU_Norm: 3 }, { ILU_FillTol: 0 }, { ILU_MILU: 4 }, { ILU_MILU: 1, ILU_MILU_Dim: 0 },
  ])('%j is illegal', (fields) => expect(gsisx(p, sparse(p, [[1]]), fields).info).toBe(-1));
});
