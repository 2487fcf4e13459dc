import fc from 'fast-check';
import { ref } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, difference, inverse, map, norm, op, product, ratio, residualRatio, scaled, sum } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const trans = fc.constantFrom('N', 'T', 'C');

inEachPrecision('tridiagonal', (p) => {
  const randomTridiagonal = (n, seed) => map(p.random(n, n, seed), (x, i, j) => (Math.abs(i - j) <= 1 ? x : 0));
  const diagonalsOf = (A) => [A.slice(1).map((row, i) => row[i]), A.map((row, i) => row[i]), A.slice(0, -1).map((row, i) => row[i + 1])].map(p.vector);
  const roomForFactors = (n) => [p.elements(n - 1), p.elements(n), p.elements(n - 1), p.elements(n - 2), p.integers(n)];

  function expertSolve(how, A, B, fact = 'N', factors = roomForFactors(A.length)) {
    const n = A.length, nrhs = B[0]?.length ?? 1, ld = n + 2;
    const x = p.store(build(n, nrhs, () => 0), ld), rcond = ref(NaN), ferr = p.reals(nrhs), berr = p.reals(nrhs);
    const info = p.lib.gtsvx(fact, how, n, nrhs, ...diagonalsOf(A), ...factors, p.store(B, ld), ld, x, ld, rcond, ferr, berr, ...p.estimatorWork(n, n));
    return { info, X: p.load(x, n, nrhs, ld), rcond: rcond.value, ferr, berr, factors };
  }

  test('gtsv leaves a small residual', () => {
    fc.assert(fc.property(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 3 }), fc.nat(), (n, nrhs, seed) => {
      const A = randomTridiagonal(n, seed), B = p.random(n, nrhs, seed + 1), b = p.store(B, n + 1);
      expect(p.lib.gtsv(n, nrhs, ...diagonalsOf(A), b, n + 1)).toBe(0);
      expect(residualRatio(A, p.load(b, n, nrhs, n + 1), B, p.eps)).toBeLessThan(30);
    }));
  });

  test('gtsvx gives true bounds, and the same results from given factors', () => {
    fc.assert(fc.property(trans, fc.integer({ min: 1, max: 12 }), fc.nat(), (how, n, seed) => {
      const A = randomTridiagonal(n, seed), B = p.random(n, 1, seed + 1), result = expertSolve(how, A, B);
      const inverted = inverse(op(how, A)), condition = norm('1', op(how, A)) * norm('1', inverted);
      expect(result.info).toBe(0);
      expect(result.berr[0]).toBeLessThan(8 * p.eps);
      expect(norm('M', difference(result.X, product(inverted, B))) / norm('M', result.X)).toBeLessThan(4 * result.ferr[0]);
      expect(result.rcond * condition).toBeGreaterThan(0.99); // the estimate of ‖A⁻¹‖ is a lower bound
      expect(result.rcond * condition).toBeLessThan(10);
      expect(expertSolve(how, A, B, 'F', result.factors)).toEqual(result);
    }));
  });

  test('lagtm and langt agree with the full matrix', () => {
    const sign = fc.constantFrom(-1, 0, 1);
    fc.assert(fc.property(trans, sign, sign, fc.integer({ min: 1, max: 9 }), fc.nat(), (how, alpha, beta, n, seed) => {
      const A = randomTridiagonal(n, seed), X = p.random(n, 2, seed + 1), B = p.random(n, 2, seed + 2), b = p.store(B, n + 1);
      p.lib.lagtm(how, n, 2, alpha, ...diagonalsOf(A), p.store(X), n, beta, b, n + 1);
      expect(ratio(p.load(b, n, 2, n + 1), sum(scaled(alpha, product(op(how, A), X)), scaled(beta, B)), p.eps, n)).toBeLessThan(30);
      for (const kind of 'M1IF') expect(p.lib.langt(kind, n, ...diagonalsOf(A)) / norm(kind, A)).toBeCloseTo(1, 5);
    }));
  });

  test('orders 0 and 1 need no off-diagonals', () => {
    expect(expertSolve('N', [], [])).toMatchObject({ info: 0, rcond: 1 });
    expect(expertSolve('N', [[4]], [[2]])).toMatchObject({ info: 0, rcond: 1, X: [[{ re: 0.5, im: 0 }]] });
  });

  test('a zero pivot is reported', () => {
    expect(expertSolve('N', [[0, 1], [0, 1]], [[1], [1]])).toMatchObject({ info: 1, rcond: 0 });
    expect(p.lib.gtsv(2, 1, ...diagonalsOf([[1, 1], [1, 1]]), p.vector([1, 1]), 2)).toBe(2);
  });

  test('subnormal pivots are divided by, not inverted', () => {
    const s = p.isSingle ? 2 ** -134 : 2 ** -1030, { info, X, rcond } = expertSolve('N', scaled(s, [[2, 1], [1, 2]]), [[3 * s], [3 * s]]);
    expect({ info, X }).toEqual({ info: 0, X: build(2, 1, () => 1) });
    expect(rcond).toBeCloseTo(1 / 3, 4);
  });

  test('one array as both dl and du is refused', () => {
    const off = p.vector([1, 1]), d = p.vector([4, 4, 4]);
    expect(() => p.lib.gtsv(3, 1, off, d, off, p.vector([1, 2, 3]), 3)).toThrow(/dl and du share memory/);
    expect(() => p.lib.gttrf(3, off, d, off.subarray(0), p.elements(1), p.integers(3))).toThrow(/dl and du share memory/);
    expect(d).toEqual(p.vector([4, 4, 4]));
  });

  test('NaN and infinity leave the pivots in range', () => {
    fc.assert(fc.property(fc.constantFrom(NaN, Infinity), fc.nat(4), fc.nat(), (bad, k, seed) => {
      const A = map(randomTridiagonal(5, seed), (x, i, j) => (i === k && j === k ? bad : x)), { info, factors } = expertSolve('N', A, p.random(5, 1, seed));
      expect(info).toBeGreaterThan(0);
      factors[4].forEach((pivot, i) => expect([i + 1, Math.min(i + 2, 5)]).toContain(pivot));
    }));
  });
}, { backends: ['js'] }); // no tridiagonal routine has a WebAssembly kernel
