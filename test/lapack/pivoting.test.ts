// Rook pivoting, and complete pivoting in Cholesky's and in Gauss's elimination.
import fc from 'fast-check';
import { ref } from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import {
  build, inverse, map, modulus, norm, op, product, ratio, residualRatio, scaled, triangle,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { loadAroundHoles, mirrored, toHalf } from './storage.js';

const uplos = fc.constantFrom('U', 'L'), orders = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(30, 100));
const few = { numRuns: 6 };

inEachPrecision('pivoting', (p) => {
  const tiny = p.isSingle ? 2 ** -134 : 2 ** -1030, realsOf = (x) => p.load(x, x.length / p.width, 1).map(([{ re }]) => re);
  const spoilt = (n, bad, seed) => map(p.random(n, n, seed), (x, i, j) => ((i + 2 * j + seed) % 7 === 0 ? bad : x));

  describe.each(p.isComplex ? ['sy', 'he'] : ['sy'])('%s with rook pivoting', (type) => {
    const rook = (task, ...args) => p.lib[`${type}${task}_rook`](...args);

    test('solves, bounds its multipliers, estimates and inverts', () => {
      fc.assert(fc.property(uplos, orders, fc.constantFrom(1, 9), fc.nat(), (uplo, n, nrhs, seed) => {
        const A = mirrored(map(p.random(n, n, seed), (x, i, j) => (i === j && i % 3 > 0 ? 0 : x)), type === 'he');
        const B = p.random(n, nrhs, seed + 1), stored = toHalf(uplo, A), a = p.store(stored, n + 1), ipiv = p.integers(n);
        const b = p.store(B), c = p.store(B), rcond = ref(0), Z = inverse(A), condition = norm('1', A) * norm('1', Z);
        expect(rook('sv', uplo, n, nrhs, a, n + 1, ipiv, b, n, p.elements(1), 1)).toBe(0);
        rook('trs', uplo, n, nrhs, a, n + 1, ipiv, c, n);
        for (const x of [b, c]) expect(residualRatio(A, p.load(x, n, nrhs), B, p.eps)).toBeLessThan(30);

        const F = triangle(uplo, 'N', loadAroundHoles(p, a, stored, n + 1));
        expect(norm('M', map(F, (x, i, j) => (Math.abs(i - j) > 1 ? x : 0)))).toBeLessThan(p.isComplex ? 6 : 2.79);
        rook('con', uplo, n, a, n + 1, ipiv, norm('1', A), rcond, ...p.estimatorWork(n, 0).slice(0, p.isComplex ? 1 : 2));
        expect(Math.abs(Math.log10(rcond.value * condition))).toBeLessThan(1);
        expect(rook('tri', uplo, n, a, n + 1, ipiv, p.elements(n))).toBe(0);
        expect(ratio(triangle(uplo, 'N', p.load(a, n, n, n + 1)), triangle(uplo, 'N', Z), p.eps * condition)).toBeLessThan(30);
      }), few);
    });

    test('walks on where Bunch and Kaufman would take a large multiplier', () => {
      const a = p.store([[0, 0, 0], [2 ** -10, 0, 0], [0, 1, 0]]), ipiv = p.integers(3);
      expect([rook('tf2', 'L', 3, a, 3, ipiv), ...ipiv]).toEqual([3, -2, -3, 3]);
    });

    test('takes subnormal pivots, and returns on NaN and infinity with valid pivots', () => {
      const b = p.vector([3 * tiny, 3 * tiny]);
      rook('sv', 'U', 2, 1, p.store(scaled(tiny, [[1, 2], [2, 1]])), 2, p.integers(2), b, 2, p.elements(1), 1);
      expect(realsOf(b)).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
      fc.assert(fc.property(uplos, orders, fc.constantFrom(NaN, Infinity), fc.nat(), (uplo, n, bad, seed) => {
        const a = p.store(spoilt(n, bad, seed)), ipiv = p.integers(n);
        expect(rook('trf', uplo, n, a, n, ipiv, p.elements(1), 1)).toBeGreaterThanOrEqual(0);
        expect(rook('trs', uplo, n, 1, a, n, ipiv, p.elements(n), n)).toBe(0); // it checks the pivots
      }), { numRuns: 15 });
    });
  });

  test.each(['pstrf', 'pstf2'])('%s finds the rank and the factor', (name) => {
    fc.assert(fc.property(uplos, orders, fc.nat(3), fc.nat(), (uplo, n, lacking, seed) => {
      const r = Math.max(1, n - lacking), G = map(p.random(n, r, seed), (x, i, j) => (i === j ? n : x));
      const A = mirrored(product(G, op('C', G))), stored = toHalf(uplo, A), a = p.store(stored, n + 2);
      const piv = p.integers(n), rank = ref(-1);
      const info = p.lib[name](uplo, n, a, n + 2, piv, rank, 100 * p.eps * norm('1', A), p.reals(2 * n));
      expect([info, rank.value]).toEqual([Number(r < n), r]);
      const L = op(uplo === 'U' ? 'C' : 'N', triangle(uplo, 'N', loadAroundHoles(p, a, stored, n + 2))).map((row) =>
        row.slice(0, r));
      expect(ratio(product(L, op('C', L)), build(n, n, (i, j) => A[piv[i] - 1][piv[j] - 1]), n * p.eps)).toBeLessThan(30);
      expect(L[0].every((_, j) => j === 0 || L[j][j].re <= L[j - 1][j - 1].re * (1 + 8 * p.eps))).toBe(true);
    }), few);
  });

  test('pstrf on hard input', () => {
    const factor = (A, tol = -1) => {
      const n = A.length, rank = ref(-1), piv = p.integers(n);
      return [p.lib.pstrf('L', n, p.store(A), n || 1, piv, rank, tol, p.reals(2 * n)), rank.value, ...piv];
    };
    expect(factor([])).toEqual([0, 0]);
    expect(factor([[0, 0], [0, -1]])).toEqual([1, 0, 1, 2]);
    expect(factor([[4, 1], [1, NaN]])).toEqual([1, 0, 1, 2]);
    expect(factor([[1, 0], [NaN, 4]])).toEqual([1, 1, 2, 1]);
    expect(factor(scaled(tiny, [[2, 1], [1, 3]]))).toEqual([0, 2, 2, 1]);
    expect(() => factor([[1]], NaN)).toThrow('tol must not be NaN');
  });

  test('getc2 and gesc2 solve, with multipliers of at most 1', () => {
    fc.assert(fc.property(fc.integer({ min: 1, max: 20 }), fc.nat(), (n, seed) => {
      const A = p.random(n, n, seed), B = p.random(n, 1, seed + 1), a = p.store(A, n + 1), x = p.store(B), scale = ref(0);
      const pivots = [p.integers(n), p.integers(n)];
      expect(p.lib.getc2(n, a, n + 1, ...pivots)).toBe(0);
      const F = p.load(a, n, n, n + 1);
      expect([modulus(F[0][0]), norm('M', triangle('L', 'U', F))]).toEqual([norm('M', A), 1]);
      p.lib.gesc2(n, a, n + 1, x, ...pivots, scale);
      expect(residualRatio(A, p.load(x, n, 1), scaled(scale.value, B), p.eps)).toBeLessThan(30);
    }), few);
  });

  test('getc2 replaces a zero pivot, and gesc2 then scales', () => {
    const a = p.store([[1, 1], [1, 1]]), pivots = [p.integers(2), p.integers(2)], scale = ref(0);
    expect([p.lib.getc2(2, a, 2, ...pivots), realsOf(a)[3]]).toEqual([2, 2 * p.eps]);
    const x = p.vector([p.isSingle ? 2 ** 120 : 2 ** 1000, 0]);
    p.lib.gesc2(2, a, 2, x, ...pivots, scale);
    expect([scale.value < 1e-30, x.every(Number.isFinite)]).toEqual([true, true]);
    p.lib.getc2(2, p.store([[NaN, NaN], [NaN, NaN]]), 2, ...pivots);
    expect(pivots.map((list) => [...list])).toEqual([[1, 2], [1, 2]]);
  });
});
