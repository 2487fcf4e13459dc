// What C programs rely on, beyond the solvers' contracts.
import * as lib from 'lapack-ts';
import * as io from 'lapack-ts/io';
import { afterEach, expect, test, vi } from 'vitest';
import { build, op, product, ratio } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { dense, expertCall, factorRatio, gssv, randomSparse, range, rowsOf, sparse, typeOf } from './support.js';

afterEach(() => vi.restoreAllMocks());

const HARWELL_BOEING = `${'A title'.padEnd(72)}KEY
${[3, 1, 1, 1, 0].map((k) => String(k).padStart(14)).join('')}
RSA${[2, 2, 3, 0].map((k, i) => String(k).padStart(i ? 14 : 25)).join('')}
(3I2)           (3I2)           (3F4.1)
 1 3 4
 1 2 2
 4.0 1.0 2.0
`;

inEachPrecision('ported programs', (p) => {
  const reals = (rows) => rows.flat().map(({ re }) => re);

  test('Stype alone says whether arrays are columns or rows', () => {
    for (const [create, Stype, b] of [['CompCol', lib.SLU_NR, [5, 2]], ['CompRow', lib.SLU_NC, [4, 3]]]) {
      const A = new lib.SuperMatrix(), B = dense(p, b.map((x) => [x]));
      p.lib[`Create_${create}_Matrix`](A, 2, 2, 3, p.vector([4, 1, 2]), Int32Array.of(0, 1, 1), Int32Array.of(0, 2, 3), Stype, typeOf(p), lib.SLU_GE);
      expect([gssv(p, A, B).info, reals(rowsOf(p, B)), A.Store.rowptr, A.Store.colind]).toEqual([0, [1, 1], A.Store.colptr, A.Store.rowind]);
    }
    const flipped = Object.assign(sparse(p, [[4, 0], [1, 2]]), { Stype: lib.SLU_NR }), B = dense(p, [[5], [2]]);
    expect([gssv(p, flipped, B).info, reals(rowsOf(p, B))]).toEqual([0, [1, 1]]);
  });

  test.each([12, 30, 60, 150])('an arrow of order %i does not fill', (n) => {
    const A = sparse(p, build(n, n, (i, j) => (i === j ? 4 : i === 0 || j === 0 ? 1 : 0)));
    for (const ColPerm of [lib.COLAMD, lib.MMD_ATA, lib.MMD_AT_PLUS_A]) {
      const { L, U } = gssv(p, A, dense(p, build(n, 1, () => 1)), { ColPerm });
      expect(L.Store.nnz + U.Store.nnz).toBeLessThan(4 * n + 20);
    }
  });

  test('gstrf factors the leading columns of a wide matrix', () => {
    const rows = randomSparse(p, 7, 11, 0.6, 2), call = expertCall(p, sparse(p, rows), dense(p, rows)), AC = new lib.SuperMatrix();
    const { options, perm_c, etree, L, U, stat } = call, perm_r = p.integers(7);
    perm_c.set(range(11).reverse());
    lib.sp_preorder(options, call.A, perm_c, etree, AC);
    expect([p.lib.gstrf(options, AC, 4, 8, etree, null, 0, perm_c, perm_r, L, U, null, stat), L.ncol, U.ncol]).toEqual([0, 7, 7]);
    expect(factorRatio(p, rows.map((row) => range(7).map((k) => row[perm_c.indexOf(k)])), { L, U, perm_r, perm_c: range(7) })).toBeLessThan(30);
  });

  test('GenXtrue, FillRHS and inf_norm_error', () => {
    const rows = p.random(3, 3, 1), x = p.elements(8), B = dense(p, build(3, 2, () => NaN)), log = vi.spyOn(console, 'log').mockReturnValue();
    p.lib.GenXtrue(3, 2, x, 4);
    for (const [trans, letter] of [...'NTC'].entries()) {
      p.lib.FillRHS(trans, 2, x, 4, sparse(p, rows), B);
      expect(ratio(rowsOf(p, B), product(op(letter, rows), build(3, 2, () => 1)), p.eps, 3)).toBeLessThan(5);
    }
    p.lib.inf_norm_error(1, dense(p, [[1], [2.5]]), p.vector([1, 2]));
    expect(log.mock.calls).toEqual([['||X - Xtrue||/||X|| = 2.000000e-01']]);
  });

  const read = (name, input) => {
    const outputs = range(6).map(() => lib.ref(null));
    io[p.prefix + name](input, ...outputs);
    const [m, n, nonz, nzval, rowind, colptr] = outputs.map(({ value }) => value);
    expect(nzval).toBeInstanceOf(p.isSingle ? Float32Array : Float64Array);
    return [m, n, reals(p.load(nzval, nonz, 1)), [...rowind], [...colptr]];
  };

  test.each([
    ['readhb', HARWELL_BOEING], ['readrb', new TextEncoder().encode(HARWELL_BOEING)],
    ['readMM', '%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 4\n2 1 1\n2 2 2\n'],
    ['readMM', '%%MatrixMarket matrix array real general\n2 2\n4\n1\n1\n2\n'],
    ['readtriple', '2 4\n1 1 4\n2 2 2\n1 2 1\n2 1 1\n'], ['readtriple', '2 2 4\n1 1 2\n0 0 4\n0 1 1\n1 0 1'],
  ])('%s reads [4 1; 1 2]', (name, input) => expect(read(name, input)).toEqual([2, 2, [4, 1, 1, 2], [0, 1, 0, 1], [0, 2, 4]]));

  test('a reader names what is wrong', () => {
    expect(() => read('readtriple', '2 3\n1 1 4\n')).toThrow('line 1: 3 entries declared, 1 found');
    expect(() => read('readtriple', '2 2\n0 0 4\n2 1 1\n')).toThrow('line 3: entry (2, 1) lies outside 2 × 2, counting from 0');
    expect(() => read('readtriple', '2 2\n1 1 4\n2 1\n')).toThrow('must be a row, a column and a value');
    expect(() => read('readMM', HARWELL_BOEING)).toThrow('the banner is missing');
    if (!p.isComplex) expect(() => read('readtriple', '1 1\n1 1 4 5\n')).toThrow('the matrix is complex');
    if (p.isSingle) expect(() => read('readtriple', '1 1\n1 1 1e300\n')).toThrow('too large for this precision');
  });
});

test('memory, time and truth', () => {
  expect([lib.intMalloc(1), lib.floatCalloc(1), lib.doubleMalloc(2), lib.complexMalloc(1), lib.doublecomplexCalloc(1)])
    .toEqual([new Int32Array(1), new Float32Array(1), new Float64Array(2), new Float32Array(2), new Float64Array(2)]);
  expect(() => lib.doubleMalloc(-1)).toThrow('doubleMalloc: n must not be negative');
  expect(() => lib.ABORT('no room')).toThrow('no room');
  expect([lib.SuperLU_timer_() <= lib.SuperLU_timer_(), lib.TRUE, lib.FALSE]).toEqual([true, lib.YES, lib.NO]);
});

test('the long forms of AMD and COLAMD, and the reports of AMD', () => {
  const Ap = BigInt64Array.of(0n, 4n, 5n, 6n, 7n), Ai = BigInt64Array.of(0n, 1n, 2n, 3n, 1n, 2n, 3n), P = new BigInt64Array(4);
  const Info = new Float64Array(lib.AMD_INFO), stats = new BigInt64Array(lib.COLAMD_STATS), log = vi.spyOn(console, 'log').mockReturnValue();
  expect([lib.amd_l_valid(4, 4, Ap, Ai), lib.amd_l_order(4, Ap, Ai, P, null, Info), P[3]]).toEqual([lib.AMD_OK, lib.AMD_OK, 0n]);
  expect([lib.symamd_l(4, Ai, Ap, P.fill(9n), null, stats), P.toSorted()]).toEqual([1, BigInt64Array.of(0n, 1n, 2n, 3n)]);
  const A = new BigInt64Array(lib.colamd_l_recommended(7, 4, 4)).fill(2n ** 32n);
  expect([lib.colamd_l(4, 4, A.length, A, Ap, null, stats), Number(stats[lib.COLAMD_STATUS])])
    .toEqual([0, lib.COLAMD_ERROR_row_index_out_of_bounds]);
  lib.amd_l_control(null);
  lib.amd_info(Info);
  expect(log.mock.calls.join()).toMatch(/max\(16, 10·√n\)[^]*AMD: OK\n {2}order: 4\n[^]*entries of L off the diagonal: 3\n/);
  expect([lib.AMD_VERSION, lib.COLAMD_VERSION, lib.UMFPACK_VER])
    .toEqual([lib.AMD_VERSION_CODE(2, 4), lib.COLAMD_VERSION_CODE(2, 9), lib.UMFPACK_VER_CODE(5, 7)]);
});
