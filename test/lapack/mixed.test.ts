import fc from 'fast-check';
import { clag2z, dlag2s, dlat2s, dsgesv, ref, slag2d, zcgesv, zlag2c, zlat2c } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, map, ratio, residualRatio, scaled, triangle } from '../support/matrix.js';
import { inEachPrecision, PRECISIONS } from '../support/precisions.js';

inEachPrecision('mixed precision', (p) => {
  const single = PRECISIONS[p.isComplex ? 'c' : 's'];
  const [gesv, lag2s, lat2s, lag2d] = p.isComplex ? [zcgesv, zlag2c, zlat2c, clag2z] : [dsgesv, dlag2s, dlat2s, slag2d];

  function solve(A, B) {
    const n = A.length, nrhs = B[0]?.length ?? 1, a = p.store(A, n + 1), x = p.store(map(B, () => NaN), n + 2), ipiv = p.integers(n), iter = ref(NaN);
    const work = [p.elements(n * nrhs), single.elements(n * (n + nrhs)), ...(p.isComplex ? [p.reals(n)] : [])];
    const info = gesv(n, nrhs, a, n + 1, ipiv, p.store(B, n + 3), n + 3, x, n + 2, ...work, iter);
    return { info, iter: iter.value, X: p.load(x, n, nrhs, n + 2), A: p.load(a, n, n, n + 1), ipiv };
  }

  test('a few corrections give double precision, and A is kept', () => {
    fc.assert(fc.property(fc.integer({ min: 2, max: 30 }), fc.integer({ min: 1, max: 4 }), fc.nat(), (n, nrhs, seed) => {
      const A = p.random(n, n, seed), B = p.random(n, nrhs, seed + 1), result = solve(A, B);
      expect(result).toMatchObject({ info: 0, A });
      expect(result.iter).toSatisfy((iter) => iter >= 1 && iter <= 8);
      expect(residualRatio(A, result.X, B, p.eps)).toBeLessThan(30);
    }), { numRuns: 15 });
  });

  test.each([
    [0, 'an exact first solution', [[2, 1], [1, 2]], [[3], [3]], [[1], [1]]],
    [-2, 'a huge A', scaled(2 ** 1021, [[2, 1], [1, 2]]), scaled(2 ** 1021, [[3], [3]]), [[1], [1]]],
    [-2, 'a huge B', [[2, 1], [1, 2]], [[3e40], [3e40]], [[1e40], [1e40]]],
    [-2, 'a solution that overflows in single precision', [[2 ** -100]], [[2 ** 100]], [[2 ** 200]]],
    [-3, 'a matrix that is singular in single precision', [[1, 1], [1, 1 + 2 ** -30]], [[2], [2 + 2 ** -30]], [[1], [1]]],
    [-3, 'subnormal entries', scaled(2 ** -1030, [[2, 1], [1, 2]]), scaled(2 ** -1030, [[3], [3]]), [[1], [1]]],
    [-31, 'a B that vanishes in single precision', [[2, 1], [1, 2]], [[3e-60], [3e-60]], [[1e-60], [1e-60]]],
  ])('iter is %i for %s', (iter, title, A, B, X) => {
    const result = solve(A, B);
    expect(result.info).toBe(0);
    // In complex arithmetic an overflow gives NaN, not infinity, so it shows as a failure to converge.
    expect(p.isComplex && title.includes('overflows') ? [-2, -31] : [iter]).toContain(result.iter);
    expect(ratio(result.X, X, p.eps)).toBeLessThan(4);
  });

  test('an ill-conditioned matrix is factored in double precision', () => {
    const hilbert = build(10, 10, (i, j) => 1 / (i + j + 1)), B = p.random(10, 1, 1), { info, iter, X, A } = solve(hilbert, B), factors = p.store(hilbert);
    p.lib.getrf(10, 10, factors, 10, p.integers(10));
    expect([info, iter < 0, A]).toEqual([0, true, p.load(factors, 10, 10)]);
    expect(residualRatio(hilbert, X, B, p.eps)).toBeLessThan(30);
  });

  test('singular, empty and non-finite systems', () => {
    expect(solve([[0, 1], [0, 1]], [[1], [1]])).toMatchObject({ info: 1, iter: -3 });
    expect(solve([], [])).toMatchObject({ info: 0, iter: 0 });
    expect(solve([[2]], [[]])).toMatchObject({ info: 0, iter: 0 });
    expect(solve([[1, 2], [NaN, 1]], [[1], [1]])).toMatchObject({ iter: -31, ipiv: Int32Array.of(1, 2) });
    expect(solve([[1, 2], [Infinity, 1]], [[1], [1]])).toMatchObject({ iter: -2, ipiv: Int32Array.of(2, 2) });
  });

  test('mistakes are named', () => {
    const call = (ldx, swork) => gesv(2, 1, p.elements(4), 2, p.integers(2), p.elements(2), 2, p.elements(2), ldx, p.elements(2), swork,
      ...(p.isComplex ? [p.reals(2)] : []), ref(0));
    expect(call(1, single.elements(6))).toBe(-9);
    expect(() => call(2, p.elements(6))).toThrow(/swork must be a Float32Array/);
    expect(() => call(2, single.elements(5))).toThrow(/swork must have a length/);
    expect(() => lag2s(2, 2, p.elements(4), 2, single.elements(4), 1)).toThrow(/ldsa must be at least 2/);
  });

  test('the conversions round, widen and report overflow', () => {
    const A = p.random(3, 3, 1), rounded = map(A, ({ re, im }) => ({ re: Math.fround(re), im: Math.fround(im) })), zeros = map(A, () => 0);
    const sa = single.store(zeros, 5), a = p.store(zeros, 4);
    expect([lag2s(3, 3, p.store(A, 4), 4, sa, 5), lag2d(3, 3, sa, 5, a, 4), p.load(a, 3, 3, 4)]).toEqual([0, 0, rounded]);
    for (const uplo of 'UL') {
      const half = single.store(zeros, 5);
      expect([lat2s(uplo, 3, p.store(A), 3, half, 5), single.load(half, 3, 3, 5)]).toEqual([0, triangle(uplo, 'N', rounded)]);
    }
    const large = p.store([[1, p.isComplex ? { re: 1, im: -1e39 } : -1e39], [1, 1]]);
    expect([lag2s(2, 2, large, 2, sa, 5), lat2s('U', 2, large, 2, sa, 5), lat2s('L', 2, large, 2, sa, 5), lat2s('X', 2, large, 2, sa, 5)]).toEqual([1, 1, 0, -1]);
  });
}, { prefixes: 'dz' });
