import fc from 'fast-check';
import { dgbsvx, dlatbs, ref, xlaenv } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, conjugate, difference, inverse, map, norm, op, plus, product, ratio, residualRatio, scaled, times, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { banded, bandResidualRatio, fromBand, HOLE, loadAroundHoles, toBand, toHalfBand } from './storage.js';

const trans = fc.constantFrom('N', 'T', 'C'), uplos = fc.constantFrom('U', 'L'), diags = fc.constantFrom('N', 'U');
const upTo = (max) => fc.integer({ min: 1, max }), few = { numRuns: 15 };

/** P₁·L₁·P₂·L₂ ⋯ U, from the matrix that holds U and the multipliers. */
function multiplyOut(LU, ipiv) {
  const A = triangle('U', 'N', LU);
  for (let k = ipiv.length - 1; k >= 0; k--) {
    for (let i = k + 1; i < A.length; i++) A[i] = A[i].map((x, j) => plus(x, times(LU[i][k], A[k][j])));
    [A[k], A[ipiv[k] - 1]] = [A[ipiv[k] - 1], A[k]];
  }
  return A;
}

inEachPrecision('general band', (p) => {
  function expertSolve(fact, how, A, kl, ku, B, given) {
    const n = A.length, nrhs = B[0]?.length ?? 1, ldab = kl + ku + 1, ldafb = ldab + kl, work = p.estimatorWork(n, n);
    const kept = given ?? {
      ab: p.store(toBand(A, kl, ku), ldab + 1), afb: p.elements(ldafb * n), ipiv: p.integers(n), equed: ref(''), r: p.reals(n), c: p.reals(n),
    };
    const x = p.store(build(n, nrhs, () => 0), n + 2), rcond = ref(NaN), ferr = p.reals(nrhs), berr = p.reals(nrhs);
    const info = p.lib.gbsvx(fact, how, n, kl, ku, nrhs, kept.ab, ldab + 1, kept.afb, ldafb, kept.ipiv, kept.equed, kept.r, kept.c,
      p.store(B, n + 1), n + 1, x, n + 2, rcond, ferr, berr, ...work);
    return { info, X: p.load(x, n, nrhs, n + 2), rcond: rcond.value, ferr, berr, growth: work[p.isComplex ? 1 : 0][0], kept };
  }

  function simpleSolve(A, kl, ku, B) {
    const n = A.length, b = p.store(B), ipiv = p.integers(n), ld = 2 * kl + ku + 1;
    return { info: p.lib.gbsv(n, kl, ku, 1, p.store(toBand(A, kl, ku, kl)), ld, ipiv, b, Math.max(1, n)), X: p.load(b, n, 1), ipiv };
  }

  test('gbtrf and gbtf2 give factors of A, for any shape and block size', () => {
    const how = fc.constantFrom(['gbtf2', 1], ['gbtrf', 1], ['gbtrf', 2], ['gbtrf', 3]);
    fc.assert(fc.property(how, upTo(24), upTo(24), fc.nat(14), fc.nat(9), fc.nat(30), fc.nat(), ([name, width], m, n, kl, ku, zeroColumn, seed) => {
      const A = map(banded(p.random(m, n, seed), kl, ku), (x, i, j) => (j === zeroColumn ? 0 : x)), steps = Math.min(m, n), ld = 2 * kl + ku + 2;
      const ab = p.store(toBand(A, kl, ku, kl), ld), ipiv = p.integers(steps);
      xlaenv(1, width);
      expect(p.lib[name](m, n, kl, ku, ab, ld, ipiv)).toBe(zeroColumn < steps ? zeroColumn + 1 : 0);
      const LU = fromBand(loadAroundHoles(p, ab, toBand(A, kl, kl + ku), ld), m, kl + ku);
      expect(ratio(multiplyOut(LU, ipiv), A, p.eps, n * norm('1', A))).toBeLessThan(30);
      expect(norm('M', map(LU, (x, i, j) => (i > j ? x : 0)))).toBeLessThan(1.42); // the pivots were the largest
    }), { numRuns: 30 });
  });

  test.each([[1100, 1, 1], [400, 6, 5]])('gbtrs crosses from window to window: n = %i, kl = %i, ku = %i', (n, kl, ku) => {
    const ld = 2 * kl + ku + 1, stored = p.random(ld, n, n), ab = p.store(stored), ipiv = p.integers(n), B = p.random(n, 1, 2);
    const entry = (i, j) => stored[kl + ku + i - j][j], adjoint = (i, j) => conjugate(entry(j, i));
    expect(p.lib.gbtrf(n, n, kl, ku, ab, ld, ipiv)).toBe(0);
    for (const [how, ...matrix] of [['N', entry, kl, ku], ['C', adjoint, ku, kl]]) {
      const b = p.store(B);
      p.lib.gbtrs(how, n, kl, ku, 1, ab, ld, ipiv, b, n);
      expect(bandResidualRatio(...matrix, p.load(b, n, 1), B, p.eps)).toBeLessThan(30);
    }
  });

  test('a subnormal pivot late in a long solve gives the right solution', () => {
    const n = 1100, tiny = p.isSingle ? 2 ** -140 : 2 ** -1030, last = (j) => j === n - 1;
    const ab = p.store(build(2, n, (row, j) => (last(j) ? tiny : 2 - 2 * row))), b = p.store(build(n, 1, (i) => (last(i) ? tiny : 2)));
    expect(p.lib.tbtrs('L', 'N', 'N', n, 1, 1, ab, 2, b, n)).toBe(0);
    expect(norm('M', difference(p.load(b, n, 1), build(n, 1, () => 1)))).toBe(0);
  });

  test.each([[700, 6, 3, -1, 0], [700, 7, 9, 2, 1], [300, 100, 30, -1, 0]])('gbsv solves a long band: n = %i, kl = %i, ku = %i', (n, kl, ku, width, padding) => {
    const stored = p.random(2 * kl + ku + 1, n, n), B = p.random(n, 1, 1), b = p.store(B), ld = stored.length + padding;
    stored[kl + ku].forEach((x) => { x.re = x.re < 0 ? -1 : 1; });
    xlaenv(1, width);
    expect(p.lib.gbsv(n, kl, ku, 1, p.store(stored, ld), ld, p.integers(n), b, n)).toBe(0);
    expect(bandResidualRatio((i, j) => stored[kl + ku + i - j][j], kl, ku, p.load(b, n, 1), B, p.eps)).toBeLessThan(30);
  });

  test('gbsvx gives true bounds, and the same results from given factors', () => {
    fc.assert(fc.property(trans, fc.boolean(), upTo(10), fc.nat(4), fc.nat(4), fc.nat(), (how, scales, n, kl, ku, seed) => {
      const size = (i, j) => (scales ? 2 ** (9 * (i % 2) - 7 * (j % 3)) : 1), B = p.random(n, 2, seed + 1);
      const A = map(banded(p.random(n, n, seed), kl, ku), (x, i, j) => times(i === j ? { re: 2, im: x.im } : x, { re: size(i, j), im: 0 }));
      const result = expertSolve(scales ? 'E' : 'N', how, A, kl, ku, B), inverted = inverse(op(how, A)), first = (M) => M.map(([x]) => [x]);
      expect(result.info).toBe(0);
      expect(Math.max(...result.berr)).toBeLessThan(8 * p.eps);
      expect(norm('M', first(difference(result.X, product(inverted, B)))) / norm('M', first(result.X))).toBeLessThan(4 * result.ferr[0]);
      const used = fromBand(loadAroundHoles(p, result.kept.ab, toBand(A, kl, ku), kl + ku + 2), n, ku);
      const condition = norm('1', op(how, used)) * norm('1', inverse(op(how, used)));
      expect(result.rcond * condition).toBeGreaterThan(0.99);
      expect(result.rcond * condition).toBeLessThan(10);
      expect(result.growth * norm('M', triangle('U', 'N', fromBand(p.load(result.kept.afb, 2 * kl + ku + 1, n), n, kl + ku))) / norm('M', used)).toBeCloseTo(1, 5);
      expect(expertSolve('F', how, A, kl, ku, B, result.kept)).toEqual(result);
    }), few);
  });

  test('langb, gbequ and laqgb agree with the full matrix', () => {
    fc.assert(fc.property(upTo(8), fc.nat(9), fc.nat(9), fc.nat(), (n, kl, ku, seed) => {
      const A = banded(p.random(n, n, seed), kl, ku), stored = toBand(A, kl, ku), ab = p.store(stored), ld = kl + ku + 1;
      for (const kind of 'M1IF') expect(p.lib.langb(kind, n, kl, ku, ab, ld, p.reals(kind === 'I' ? n : 0)) / norm(kind, A)).toBeCloseTo(1, 5);
      const r = p.reals(n), c = p.reals(n), equed = ref('');
      expect(p.lib.gbequ(n, n, kl, ku, ab, ld, r, c, ref(0), ref(0), ref(0))).toBe(0);
      p.lib.laqgb(n, n, kl, ku, ab, ld, r, c, 0, 0, 1, equed);
      const S = fromBand(loadAroundHoles(p, ab, stored), n, ku);
      expect(equed.value).toBe('B');
      expect(ratio(S, map(A, (x, i, j) => times(x, { re: r[i] * c[j], im: 0 })), p.eps)).toBeLessThan(30);
      for (const line of [...S, ...op('T', S)]) expect(Math.max(...line.map((x) => Math.abs(x.re) + Math.abs(x.im)))).toBeCloseTo(1, 5);
    }), few);
  });

  test('order 0, and a band that is one diagonal', () => {
    expect(expertSolve('E', 'N', [], 1, 1, [])).toMatchObject({ info: 0, rcond: 1 });
    expect(expertSolve('N', 'C', [[4, 0], [0, 2]], 0, 0, [[2], [2]])).toMatchObject({ info: 0, rcond: 0.5, X: build(2, 1, (i) => (i + 1) / 2) });
    expect(p.lib.gbtrf(0, 3, 1, 1, p.elements(0), 4, p.integers(0))).toBe(0);
  });

  test('singular matrices are reported', () => {
    expect(expertSolve('N', 'N', [[0, 1], [0, 1]], 1, 1, [[1], [1]])).toMatchObject({ info: 1, rcond: 0, growth: 1 });
    expect([3, 4]).toContain(expertSolve('N', 'N', [[1, 2, 3], [4, 5, 6], [7, 8, 9]], 2, 2, [[1], [1], [1]]).info);
    expect(simpleSolve([[1, 1], [1, 1]], 1, 1, [[5], [6]])).toMatchObject({ info: 2, X: build(2, 1, (i) => 5 + i) });
  });

  test('subnormal and huge pivots are divided by, not inverted', () => {
    const s = p.isSingle ? 2 ** -134 : 2 ** -1030, h = p.isSingle ? 2 ** 127 : 2 ** 1023, A = scaled(s, [[2, 1], [1, 2]]);
    expect(simpleSolve(A, 1, 1, [[3 * s], [3 * s]]).X).toEqual(build(2, 1, () => 1));
    expect(expertSolve('N', 'N', A, 1, 1, [[3 * s], [3 * s]]).rcond).toBeCloseTo(1 / 3, 4);
    expect(expertSolve('N', 'N', [[h]], 0, 0, [[h]])).toMatchObject({ info: 0, rcond: 1 });
    if (!p.isComplex) return;
    const huge = { re: h, im: h };
    expect(simpleSolve([[huge]], 0, 0, [[huge]]).X).toEqual([[{ re: 1, im: 0 }]]);
    expect(simpleSolve([[huge, 0], [h, h]], 1, 0, [[h], [0]]).X).toEqual([[{ re: 0.5, im: -0.5 }], [{ re: -0.5, im: 0.5 }]]);
  });

  test('NaN and infinity leave the pivots within the band', () => {
    fc.assert(fc.property(fc.constantFrom(NaN, Infinity), fc.constantFrom(1, 2), fc.nat(13), fc.nat(2), fc.nat(), (bad, width, k, down, seed) => {
      xlaenv(1, width);
      const A = map(banded(p.random(16, 16, seed), 6, 2), (x, i, j) => (i === k + down && j === k ? bad : x));
      const { info, kept } = expertSolve('N', 'N', A, 6, 2, p.random(16, 1, seed));
      expect(info).toBeGreaterThan(0);
      expect(kept.ipiv.every((pivot, i) => pivot > i && pivot <= Math.min(i + 7, 16))).toBe(true);
    }), few);
    expect(expertSolve('N', 'N', [[1, 0], [0, NaN]], 1, 1, [[1], [1]]).rcond).toBeNaN();
  });

  test('refinement overcomes pivot growth', () => {
    const n = p.isSingle ? 30 : 60, A = build(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0)), X = build(n, 1, (i) => 1 / (i + 1));
    const result = expertSolve('N', 'N', A, n - 1, n - 1, product(A, X));
    expect(norm('M', difference(result.X, X))).toBeLessThan(100 * p.eps);
    expect(result.growth).toBe(2 ** (1 - n));
  });

  test('shared memory, short arrays and bad pivots are refused', () => {
    const ab = p.store(toBand([[2, 1], [1, 2]], 1, 1, 1)), b = p.vector([1, 1]);
    expect(() => p.lib.gbsv(2, 1, 1, 1, ab, 4, p.integers(2), ab.subarray(p.width), 2)).toThrow(/ab and b share memory/);
    expect(() => p.lib.gbtrf(2, 2, 1, 1, ab.subarray(2 * p.width), 4, p.integers(2))).toThrow(/ab must have a length/);
    expect(() => p.lib.gbtrs('N', 2, 1, 1, 1, ab, 4, Int32Array.of(3, 2), b, 2)).toThrow(/ipiv must hold row numbers/);
    expect(() => p.lib.langb('M', 2, 1, 1, ab, 2, p.reals(0))).toThrow(/ldab must be at least 3/);
  });
});

inEachPrecision('triangular band', (p) => {
  const stored = (uplo, diag, A, kd) => p.store(toHalfBand(uplo, map(A, (x, i, j) => (i === j && diag === 'U' ? HOLE : x)), kd), kd + 2);

  test('solves, bounds, condition and norms agree with the full matrix', () => {
    fc.assert(fc.property(uplos, trans, diags, upTo(8), fc.nat(9), fc.nat(), (uplo, how, diag, n, kd, seed) => {
      const A = triangle(uplo, diag, banded(p.random(n, n, seed), kd, kd)), B = p.random(n, 2, seed + 1), b = p.store(B, n + 1);
      const matrix = [stored(uplo, diag, A, kd), kd + 2], ferr = p.reals(2), berr = p.reals(2), rcond = ref(0), scale = ref(0);
      expect(p.lib.tbtrs(uplo, how, diag, n, kd, 2, ...matrix, b, n + 1)).toBe(0);
      expect(residualRatio(op(how, A), p.load(b, n, 2, n + 1), B, p.eps)).toBeLessThan(30);
      p.lib.tbrfs(uplo, how, diag, n, kd, 2, ...matrix, p.store(B), n, b, n + 1, ferr, berr, ...p.estimatorWork(n, n));
      expect(Math.max(...berr)).toBeLessThan(30 * p.eps);
      expect(Math.min(...ferr)).toBeGreaterThan(p.eps);
      p.lib.tbcon('I', uplo, diag, n, kd, ...matrix, rcond, ...p.estimatorWork(n, n));
      expect(Math.log10(rcond.value * norm('I', A) * norm('I', inverse(A)))).toSatisfy((digits) => digits > -0.01 && digits < 1);
      const x = p.vector(B.map(([element]) => element));
      p.lib.latbs(uplo, how, diag, 'N', n, kd, ...matrix, x, scale, p.reals(n));
      expect([scale.value, p.load(x, n, 1)]).toEqual([1, p.load(b, n, 1)]);
      for (const kind of 'M1IF') expect(p.lib.lantb(kind, uplo, diag, n, kd, ...matrix, p.reals(kind === 'I' ? n : 0)) / norm(kind, A)).toBeCloseTo(1, 5);
    }), few);
  });

  test('latbs scales a solution that would overflow, and finds a null vector', () => {
    fc.assert(fc.property(uplos, trans, fc.boolean(), fc.nat(), (uplo, how, singular, seed) => {
      const small = p.isSingle ? 2 ** -26 : 2 ** -200, B = p.random(6, 1, seed + 1), x = p.store(B), scale = ref(NaN);
      const A = map(triangle(uplo, 'N', banded(p.random(6, 6, seed), 2, 2)), (entry, i, j) => (i !== j ? entry : singular && i === 3 ? 0 : small));
      p.lib.latbs(uplo, how, 'N', 'N', 6, 2, stored(uplo, 'N', A, 2), 4, x, scale, p.reals(6));
      const shrink = 1 / norm('M', p.load(x, 6, 1));
      expect(scale.value).toSatisfy((value) => (singular ? value === 0 : value > 0 && value < 1));
      expect(residualRatio(op(how, A), scaled(shrink, p.load(x, 6, 1)), scaled(shrink * scale.value, B), p.eps)).toBeLessThan(30);
    }), few);
  });

  test('a zero pivot leaves b alone; order 0 has condition 1', () => {
    const b = p.vector([1, 2]), rcond = ref(0), none = p.elements(0);
    expect(p.lib.tbtrs('L', 'N', 'N', 2, 0, 1, p.vector([1, 0]), 1, b, 2)).toBe(2);
    expect(b).toEqual(p.vector([1, 2]));
    p.lib.tbcon('1', 'U', 'N', 0, 0, none, 1, rcond, ...p.estimatorWork(0, 0));
    expect(rcond.value).toBe(1);
  });
}, { backends: ['js'] }); // no triangular band routine has a WebAssembly kernel

// Guarded solves that took quadratic time would not finish these.
test('a long band whose inverse overflows is found singular to working precision', () => {
  const n = 100_000, ab = new Float64Array(2 * n).map((_, k) => (k % 2 ? 1 : -1.01)), reals = (length) => new Float64Array(length), rcond = ref(1);
  expect(dgbsvx('N', 'N', n, 0, 1, 0, ab, 2, reals(2 * n), 2, new Int32Array(n), ref('N'), reals(0), reals(0), reals(0), n, reals(0), n,
    rcond, reals(0), reals(0), reals(3 * n), new Int32Array(n))).toBe(n + 1);
  expect(rcond.value).toBe(0);
});

test('a long band of zero pivots has a null vector', () => {
  const n = 100_000, ab = new Float64Array(2 * n).map((_, k) => 1 - k % 2), x = new Float64Array(n).fill(1), scale = ref(1);
  dlatbs('U', 'N', 'N', 'N', n, 1, ab, 2, x, scale, new Float64Array(n));
  expect([scale.value, x[0], x.lastIndexOf(1), x.filter((element) => element !== 0).length]).toEqual([0, 1, 0, 1]);
});
