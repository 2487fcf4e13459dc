import * as lib from 'lapack-ts';
import { expect, test, vi } from 'vitest';
import { build, difference, inverse, map, modulus, norm, op, product, ratio, residualRatio, scaled } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { compressed, dense, expertCall, factorRatio, gssv, gssvx, randomSparse, range, rowsOf, sorted, sparse, walkFactors } from './support.js';

const { DOFACT, SamePattern, SamePattern_SameRowPerm, FACTORED, SLU_NC, SLU_NR, YES, NO } = lib;
const EVERYTHING = { PivotGrowth: YES, ConditionNumber: YES, IterRefine: lib.SLU_DOUBLE };
const times = (x, factor) => ({ re: x.re * factor, im: x.im * factor });
const columnNorms = (A) => op('T', A).map((column) => Math.max(...column.map((x) => Math.abs(x.re) + Math.abs(x.im))));

inEachPrecision('gssvx', (p) => {
  const n = 9, plain = map(randomSparse(p, n, n, 0.3, 3), (x, i, j) => (i === (j + 3) % n ? { ...x, re: 3 } : x));
  const KINDS = {
    plain,
    'badly scaled rows': map(plain, (x, i) => times(x, 4 ** -i)),
    'badly scaled columns': map(plain, (x, _, j) => times(x, 4 ** j)),
    'badly scaled both ways': map(plain, (x, i, j) => times(x, 4 ** (j - i))),
    'near underflow': scaled(p.isSingle ? 2 ** -105 : 2 ** -975, plain),
    'near overflow': scaled(p.isSingle ? 2 ** 105 : 2 ** 975, plain),
    'a zero column': map(plain, (x, _, j) => (j === 4 ? 0 : x)),
    'zero rows': map(plain, (x, i) => (i > 4 ? 0 : x)),
  };

  function judge(rows, call, info, B, truth) {
    const trans = 'NTC'[call.options.Trans], byRows = call.A.Stype === SLU_NR, equed = call.equed.value;
    const r = (i) => ('RB'.includes(equed) ? call.R[i] : 1), c = (j) => ('CB'.includes(equed) ? call.C[j] : 1);
    const factored = map(byRows ? op('T', rows) : rows, (x, i, j) => times(times(x, r(i)), c(j)));
    expect(factorRatio(p, factored, call)).toBeLessThan(30);
    const { upper } = walkFactors(p, call.L, call.U), zeroPivot = upper.findIndex((row, i) => modulus(row[i]) === 0) + 1;
    const ofA = columnNorms(factored), ofU = columnNorms(upper);
    const growths = range(n).filter((j) => call.perm_c[j] < (zeroPivot || n)).map((j) => (ofU[call.perm_c[j]] ? ofA[j] / ofU[call.perm_c[j]] : 1));
    expect(Math.abs(call.growth.value / Math.min(...growths) - 1)).toBeLessThan(30 * p.eps);
    if (!truth) return expect([info > 0, info, call.rcond.value]).toEqual([true, zeroPivot, 0]);

    const system = op(trans, byRows ? op('T', factored) : factored), unit = scaled(1 / norm('M', system), system), X = rowsOf(p, call.X);
    const estimateOverTruth = call.rcond.value * norm('1', unit) * norm('1', inverse(unit));
    expect(info).toBe(call.rcond.value < p.eps ? n + 1 : 0);
    expect(estimateOverTruth > 0.99 && estimateOverTruth < 10).toBe(true);
    expect(residualRatio(op(trans, rows), X, B, p.eps)).toBeLessThan(30);
    const ofB = (trans === 'N') !== byRows ? r : c;
    expect(ratio(rowsOf(p, call.B), map(B, (x, i) => times(x, ofB(i))), p.eps)).toBeLessThan(3);
    for (const k of [0, 1]) {
      const column = (M) => M.map((row) => [row[k]]);
      expect(norm('M', difference(column(X), column(truth))) / norm('M', column(X))).toBeLessThan(2 * call.ferr[k]);
      // LAPACK's ratio, which allows for the guard against underflow in the least row of |op(A)|·|x| + |b|.
      const least = Math.min(...product(map(op(trans, rows), modulus), map(column(X), modulus)).map(([x], i) => (x.re + modulus(B[i][k])) * ofB(i)));
      expect(call.berr[k] / ((n + 1) * (p.eps + (p.isSingle ? 2 ** -126 : 2 ** -1022) / least))).toBeLessThan(3);
    }
  }

  test.each(Object.keys(KINDS))('every Fact × Trans × Equil × storage, on %s', (kind) => {
    const rows = KINDS[kind], truth = p.random(n, 2, 5);
    for (const [Stype, Trans, Equil] of [SLU_NC, SLU_NR].flatMap((s) => [0, 1, 2].flatMap((t) => [[s, t, NO], [s, t, YES]]))) {
      const B = rowsOf(p, dense(p, product(op('NTC'[Trans], rows), truth)));
      const call = expertCall(p, sparse(p, rows, Stype), dense(p, B), { ...EVERYTHING, Trans, Equil });
      for (const Fact of [DOFACT, SamePattern, SamePattern_SameRowPerm, FACTORED]) {
        Object.assign(call, { B: dense(p, B) }, Fact !== FACTORED && { A: sparse(p, rows, Stype) });
        call.options.Fact = Fact;
        judge(rows, call, gssvx(p, call), B, kind.includes('zero') ? undefined : truth);
        expect(call.equed.value !== 'N').toBe(Equil === YES && /scaled|near/.test(kind));
      }
    }
  });

  test.each([lib.NATURAL, lib.MMD_ATA, lib.MMD_AT_PLUS_A, lib.COLAMD, lib.METIS_AT_PLUS_A, lib.MY_PERMC])('ColPerm %i', (ColPerm) => {
    const rows = randomSparse(p, 24, 24, 0.08, 2), B = p.random(24, 1, 1);
    for (const SymmetricMode of [NO, YES]) {
      const call = expertCall(p, sparse(p, rows), dense(p, B), { ColPerm, SymmetricMode, Equil: NO });
      call.perm_c.set(range(24).reverse());
      expect(gssvx(p, call)).toBe(0);
      expect(factorRatio(p, rows, call)).toBeLessThan(30);
      expect(residualRatio(rows, rowsOf(p, call.X), B, p.eps)).toBeLessThan(30);
      expect([call.ferr[0], call.berr[0], call.rcond.value, call.growth.value]).toEqual([1, 1, -1, -1]);
      if (SymmetricMode && ColPerm === lib.MY_PERMC) expect([...call.perm_c]).toEqual(range(24).reverse());
    }
  });

  test('DiagPivotThresh decides whether a small diagonal entry is the pivot', () => {
    const rowOrder = (DiagPivotThresh, corner = 0.25) => [...gssv(p, sparse(p, [[corner, 1], [1, 1]]), dense(p, [[1], [1]]),
      { ColPerm: 0, DiagPivotThresh }).perm_r];
    expect([rowOrder(1), rowOrder(0.3), rowOrder(0.25), rowOrder(0), rowOrder(0, 0)]).toEqual([[1, 0], [1, 0], [0, 1], [0, 1], [1, 0]]);
  });

  test('SamePattern_SameRowPerm keeps good pivots and its Store objects, and replaces bad pivots', () => {
    const refactor = (first, second, DiagPivotThresh) => {
      const call = expertCall(p, sparse(p, first), dense(p, [[1], [2]]), { ColPerm: lib.NATURAL, DiagPivotThresh });
      gssvx(p, call);
      const { Store } = call.L;
      call.options.Fact = SamePattern_SameRowPerm;
      expect(gssvx(p, Object.assign(call, { A: sparse(p, second) }))).toBe(0);
      expect(call.L.Store).toBe(Store);
      return [[...call.perm_r], rowsOf(p, call.X).map(([x]) => x.re)];
    };
    expect(refactor([[2, 1], [1, 1]], [[1e-17, 1], [1, 1]], 1)).toEqual([[1, 0], [1, 1]]);
    expect(refactor([[0.125, 1], [1, 1]], [[2, 1], [1, 1]], 0.5)).toEqual([[1, 0], [-1, 3]]);
  });

  test('a matrix that is singular to working precision gives n + 1, and a solution', () => {
    const call = expertCall(p, sparse(p, [[1, 1], [1, 1 + 2 * p.eps]]), dense(p, [[1], [1]]), EVERYTHING);
    expect(gssvx(p, call)).toBe(3);
    expect(rowsOf(p, call.X).map(([x]) => Math.abs(x.re))).toEqual([1, 0]);
  });

  test('entries of one position add up in the scaling, the norm and the bounds', () => {
    const split = compressed(p, 2, 2, [0, 3, 5], [0, 1, 0, 1, 0], [1024, 1, -1022, 64, 1]);
    const [first, second] = [split, sparse(p, [[2, 1], [1, 64]])].map((A) => expertCall(p, A, dense(p, [[3], [65]]), EVERYTHING));
    expect([gssvx(p, first), gssvx(p, second), first.equed.value]).toEqual([0, 0, 'R']);
    for (const name of ['R', 'C', 'X', 'growth', 'rcond', 'ferr', 'berr']) expect(first[name]).toEqual(second[name]);
  });

  test('an exact solution with zeros has no backward error', () => {
    const call = expertCall(p, sparse(p, [[2, 0], [0, 4]]), dense(p, [[2], [0]]), EVERYTHING);
    expect([gssvx(p, call), call.berr[0], call.stat.RefineSteps]).toEqual([0, 0, 0]);
    expect(call.ferr[0]).toBeLessThan(8 * p.eps);
  });

  test('B without columns asks only for the factors, and n = 0 works', () => {
    const call = { ...expertCall(p, sparse(p, plain), new lib.SuperMatrix(), { Equil: NO }), R: null, C: null, ferr: null, berr: null };
    expect(gssvx(p, call)).toBe(0);
    expect(factorRatio(p, plain, call)).toBeLessThan(30);
    const empty = expertCall(p, sparse(p, []), dense(p, []), EVERYTHING);
    Object.assign(empty, { ferr: p.reals(1), berr: p.reals(1) }).B.ncol = empty.X.ncol = 1;
    expect([gssvx(p, empty), empty.rcond.value, empty.ferr[0]]).toEqual([0, 1, 0]);
  });

  test('lwork is a query, or a budget that total_needed meets exactly', () => {
    const call = expertCall(p, sparse(p, KINDS['badly scaled rows']), dense(p, p.random(n, 1, 1))), before = structuredClone(call);
    const guess = gssvx(p, { ...call, lwork: -1 }) - n;
    expect(structuredClone(call)).toEqual({ ...before, mem_usage: { ...before.mem_usage, total_needed: guess }, stat: structuredClone(call.stat) });
    expect(gssvx(p, { ...call, lwork: guess })).toBe(0);

    const { for_lu, total_needed } = call.mem_usage, arrays = [...Object.values(call.L.Store),
      ...Object.values(call.U.Store)].filter(ArrayBuffer.isView);
    expect(for_lu).toBe(arrays.reduce((sum, array) => sum + array.buffer.byteLength, 0));
    expect(gssvx(p, { ...call, lwork: total_needed })).toBe(0);
    const short = { ...call, lwork: total_needed - 1, L: new lib.SuperMatrix() };
    expect([gssvx(p, short), short.L.Store]).toEqual([n + total_needed, null]);
    expect(gssvx(p, { ...short, lwork: 1 })).toBeGreaterThan(n + 1);
  });

  test('both argument lists, with and without info, and the _64 names', () => {
    const B = p.random(n, 1, 1), fresh = () => expertCall(p, sparse(p, KINDS['badly scaled rows']), dense(p, B)), expected = fresh();
    const log = vi.spyOn(console, 'log');
    gssvx(p, expected);
    expect(log).not.toHaveBeenCalled();
    expect(expected.Glu.lusup).toBe(expected.L.Store.nzval);
    for (const [hasGlu, info] of [[true, lib.ref(9)], [false, lib.ref(9)], [false, undefined]]) {
      const call = Object.assign(fresh(), info && { info });
      if (!hasGlu) delete call.Glu;
      expect([gssvx(p, call), info?.value ?? 0, call.X, call.mem_usage]).toEqual([0, 0, expected.X, expected.mem_usage]);
    }

    const long = (array) => BigInt64Array.from(array, BigInt), call = fresh(), store = call.A.Store;
    Object.assign(store, { colptr: long(store.colptr), rowind: long(store.rowind) });
    for (const name of ['perm_c', 'perm_r', 'etree']) call[name] = new BigInt64Array(n);
    expect(p.lib.gssvx_64(...Object.values(call))).toBe(0);
    expect([call.X, call.perm_c, call.perm_r, call.etree]).toEqual([expected.X, ...[expected.perm_c, expected.perm_r, expected.etree].map(long)]);
    const simple = () => p.lib.gssv_64(call.options, call.A, call.perm_c, call.perm_r.fill(0n), call.L, call.U, call.B, call.stat);
    expect([simple(), call.perm_r]).toEqual([0, long(expected.perm_r)]);
    store.rowind[0] += 2n ** 32n;
    expect(simple()).toBe(-2);
  });

  test('a mistake in either list is told under the right names', () => {
    const call = expertCall(p, sparse(p, plain), dense(p, p.random(n, 1, 1))), { options, A, perm_r, L, U, B, stat } = call, short = { ...call };
    delete short.Glu;
    expect(() => gssvx(p, { ...short, info: 0 })).toThrow(`${p.prefix}gssvx: info must be a Ref`);
    expect(() => gssvx(p, { ...call, stat: null, info: lib.ref(0) })).toThrow('stat must be');
    expect(() => p.lib.gssvx_64(...Object.values({ ...call, etree: new BigInt64Array(1) }))).toThrow(`${p.prefix}gssvx_64: etree`);
    expect(() => p.lib.gssv_64(options, A, new BigInt64Array(1), perm_r, L, U, B, stat)).toThrow(`${p.prefix}gssv_64: perm_c`);
    for (const other of [L, A, B]) {
      expect(() => gssvx(p, { ...call, U: other })).toThrow('of its own');
      expect(() => p.lib.gssv(options, A, call.perm_c, perm_r, L, other, B, stat)).toThrow('of its own');
    }
    expect([L.Store, gssv(p, A, B, { PrintStat: 2 }).info]).toEqual([null, -1]);
  });

  test('illegal arguments get their positions, and other mistakes are thrown', () => {
    const after = (change) => {
      const call = expertCall(p, sparse(p, [[2, 1], [1, 1]]), dense(p, [[1], [2]]));
      gssvx(p, call);
      change(call, () => { call.options.Fact = FACTORED; });
      return gssvx(p, call);
    };
    const illegal = [
      [1, (c) => { c.options.Fact = 9; }], [1, (c) => { c.options.ColPerm = lib.PARMETIS; }], [1, (c) => { c.options.DiagPivotThresh = NaN; }],
      [2, (c) => { c.A.nrow = 3; }], [2, (c) => { c.A.Dtype ^= 1; }], [2, (c) => { c.A.Mtype = lib.SLU_SYL; }],
      [2, (c) => lib.Destroy_CompCol_Matrix(c.A)],
      [2, (c) => { c.A.Store.rowind[1] = 2; }], [2, (c) => { c.A.Store.rowind[1] = -1; }], [2, (c) => { c.A.Store.colptr[1] = 5; }],
      [6, (c, given) => { given(); c.equed.value = 'Q'; }], [7, (c, given) => { given(); c.equed.value = 'B'; c.R[1] = 0; }],
      [8, (c, given) => { given(); c.equed.value = 'C'; c.C[0] = -1; }], [9, (c, given) => { given(); c.L = c.U; }],
      [10, (c, given) => { given(); c.U = c.L; }], [12, (c) => { c.lwork = -2; }], [13, (c) => { c.B.Store.lda = 1; }],
      [14, (c) => { c.X.ncol = 2; }],
    ];
    expect(illegal.map(([, change]) => after(change))).toEqual(illegal.map(([position]) => -position));
    expect(() => after((c) => { c.options.ColPerm = lib.MY_PERMC; c.perm_c.fill(0); })).toThrow(/perm_c must be a permutation/);
    expect(() => after((c) => { c.options.Fact = SamePattern; c.etree.fill(0); })).toThrow(/etree\[0\] is 0/);
    expect(() => after((c) => { c.A.Store.nzval = c.A.Store.nzval.subarray(1); })).toThrow(/A.Store.nzval must have a length/);
    expect(() => after((c) => { c.equed = 'N'; })).toThrow(/equed must be a Ref/);
    expect(() => after((c) => { c.L = null; })).toThrow(/L must be a SuperMatrix/);
    expect(() => after((c) => { c.X = c.B; })).toThrow(/share memory/);
  });
}, { backends: ['auto'] });

inEachPrecision('awkward systems', (p) => {
  const solution = (A, b) => {
    const { info, B } = gssv(p, A, dense(p, b.map((x) => [x])));
    return [info, ...rowsOf(p, B).map(([x]) => Math.round(x.re * 1e5) / 1e5)];
  };

  test.each([[[[1, 0, 0], [1, 0, 0], [0, 1, 1]]], [[[1, 1, 1], [0, 0, 0], [0, 0, 0]]], [build(3, 3, () => 0)]])('%j is singular', (rows) => {
    const result = gssv(p, sparse(p, rows), dense(p, [[1], [2], [3]]));
    expect(result.info >= 1 && result.info <= 3).toBe(true);
    expect(factorRatio(p, rows, result)).toBe(0);
    expect(rowsOf(p, result.B).map(([x]) => x.re)).toEqual([1, 2, 3]);
  });

  test('duplicates add up, and rows may be unsorted', () => {
    expect(solution(compressed(p, 2, 2, [0, 2, 3], [0, 0, 1], [1, 1, 1]), [2, 1])).toEqual([0, 1, 1]);
    expect(solution(compressed(p, 2, 2, [0, 2, 4], [1, 0, 1, 0], [1, 2, 3, 1]), [3, 4])).toEqual([0, 1, 1]);
  });

  test('a subnormal pivot is divided by, not inverted', () => {
    const s = p.isSingle ? 2 ** -134 : 2 ** -1030;
    expect(solution(sparse(p, scaled(s, [[2, 1], [1, 2]])), [3 * s, 3 * s])).toEqual([0, 1, 1]);
  });

  test('a NaN under a zero does not pass for a zero pivot', () => {
    const B = dense(p, [[1], [1]]);
    expect(gssv(p, compressed(p, 2, 2, [0, 2, 4], [0, 1, 0, 1], [0, NaN, 1, 1]), B, { ColPerm: lib.NATURAL }).info).toBe(0);
    expect(B.Store.nzval[0]).toBeNaN();
  });

  test.each([NaN, Infinity])('with %f it returns, with valid orders, and never claims success', (x) => {
    const rows = map(randomSparse(p, 30, 30, 0.15, 2), (y, i, j) => (i === j && i % 7 === 3 ? x : y));
    const call = expertCall(p, sparse(p, rows), dense(p, p.random(30, 1, 1)), EVERYTHING);
    expect(gssvx(p, call)).toBeGreaterThan(0);
    expect([sorted(call.perm_r), sorted(call.perm_c)]).toEqual([range(30), range(30)]);
  });
});
