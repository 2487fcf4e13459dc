import fc from 'fast-check';
import { ref, xlaenv } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, difference, identity, inverse, map, norm, op, product, ratio, residualRatio, scaled, times, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const trans = fc.constantFrom('N', 'T', 'C'), size = fc.integer({ min: 1, max: 36 }), blockSize = fc.constantFrom(-1, 1, 3, 16);

inEachPrecision('general', (p) => {
  const tiny = p.isSingle ? 2 ** -134 : 2 ** -1030, huge = p.isSingle ? 2 ** 127 : 2 ** 1023;

  function expertSolve(fact, how, A, B, earlier) {
    const n = A.length, ld = n + 1, x = p.store(build(n, 1, () => 0)), rcond = ref(NaN), ferr = p.reals(1), berr = p.reals(1);
    const state = earlier ?? { a: p.store(A, ld), af: p.store(A, ld), ipiv: p.integers(n), equed: ref('?'), r: p.reals(n), c: p.reals(n) };
    const work = p.estimatorWork(n, 2 * n), { a, af, ipiv, equed, r, c } = state;
    const info = p.lib.gesvx(fact, how, n, 1, a, ld, af, ld, ipiv, equed, r, c, p.store(B), ld, x, ld, rcond, ferr, berr, ...work);
    return { info, X: p.load(x, n, 1), rcond: rcond.value, ferr: ferr[0], berr: berr[0], growth: work[Number(p.isComplex)][0], equed: equed.value, state };
  }

  function simpleSolve(A, B) {
    const n = A.length, b = p.store(B, n + 2), info = p.lib.gesv(n, B[0].length, p.store(A, n + 1), n + 1, p.integers(n), b, n + 2);
    return { info, X: p.load(b, n, B[0].length, n + 2) };
  }

  function conditionFromFactors(LU, anorm) {
    const n = LU.length, rcond = ref(-1), info = p.lib.gecon('1', n, p.store(LU), n, anorm, rcond, ...p.estimatorWork(n, 2 * n));
    return [info, rcond.value];
  }

  test('getrf, getrf2 and getf2 give A = P·L·U, and laswp applies P', () => {
    fc.assert(fc.property(fc.constantFrom('getrf', 'getrf2', 'getf2'), size, size, blockSize, fc.nat(), (name, m, n, nb, seed) => {
      const A = p.random(m, n, seed), k = Math.min(m, n), a = p.store(A, m + 1), ipiv = p.integers(k);
      xlaenv(1, nb);
      expect(p.lib[name](m, n, a, m + 1, ipiv)).toBe(0);
      const L = triangle('L', 'U', p.load(a, m, k, m + 1)), lu = p.store(product(L, triangle('U', 'N', p.load(a, k, n, m + 1))));
      p.lib.laswp(n, lu, m, 1, k, ipiv, -1);
      expect(ratio(p.load(lu, m, n), A, p.eps)).toBeLessThan(30);
      expect(norm('M', L)).toBeLessThan(p.isComplex ? 1.4143 : 1.0001);
    }));
  });

  test('gesv leaves a small residual', () => {
    fc.assert(fc.property(size, fc.integer({ min: 1, max: 11 }), fc.nat(), (n, nrhs, seed) => {
      const A = p.random(n, n, seed), B = p.random(n, nrhs, seed + 1);
      expect(residualRatio(A, simpleSolve(A, B).X, B, p.eps)).toBeLessThan(30);
    }));
  });

  test('getri inverts, with any workspace from the least up', () => {
    fc.assert(fc.property(size, fc.constantFrom(1, 2, 64), blockSize, fc.nat(), (n, columns, nb, seed) => {
      const A = p.random(n, n, seed), a = p.store(A, n + 1), ipiv = p.integers(n);
      xlaenv(1, nb);
      p.lib.getrf(n, n, a, n + 1, ipiv);
      expect(p.lib.getri(n, a, n + 1, ipiv, p.elements(n * columns), n * columns)).toBe(0);
      expect(residualRatio(p.load(a, n, n, n + 1), A, identity(n), p.eps)).toBeLessThan(30);
    }), { numRuns: 20 });
  });

  test('gesvx equilibrates, bounds its errors, and reuses its factors', () => {
    fc.assert(fc.property(trans, fc.integer({ min: 2, max: 14 }), fc.nat(), (how, n, seed) => {
      const plain = p.random(n, n, seed), A = map(plain, (x, i, j) => times(x, { re: 2 ** (12 * (i % 2) - 9 * (j % 2)), im: 0 }));
      const B = p.random(n, 1, seed + 1), result = expertSolve('E', how, A, B), S = op(how, p.load(result.state.a, n, n, n + 1));
      expect(result).toMatchObject({ info: 0, equed: 'B' });
      expect(result.berr).toBeLessThan(8 * p.eps);
      expect(norm('M', difference(result.X, product(inverse(op(how, A)), B))) / norm('M', result.X)).toBeLessThan(4 * result.ferr);
      expect(result.rcond * norm('1', S) * norm('1', inverse(S))).toSatisfy((x) => x > 0.99 && x < 10);
      expect(expertSolve('F', how, A, B, result.state)).toEqual(result);
    }), { numRuns: 15 });
  });

  test('lange, and geequ on a zero row or column', () => {
    const A = p.random(4, 7, 1), scaling = (M) => p.lib.geequ(2, 2, p.store(M), 2, p.reals(2), p.reals(2), ref(0), ref(0), ref(0));
    for (const kind of 'M1IF') {
      expect(p.lib.lange(kind, 4, 7, p.store(A, 6), 6, p.reals(kind === 'I' ? 4 : 0)) / norm(kind, A)).toBeCloseTo(1, 5);
      expect(p.lib.lange(kind, 2, 1, p.vector([NaN, 1]), 2, p.reals(2))).toBeNaN();
    }
    expect([scaling([[1, 1], [0, 0]]), scaling([[1, 0], [1, 0]])]).toEqual([2, 4]);
  });

  test('subnormal pivots are divided by, not inverted', () => {
    const A = scaled(tiny, [[2, 1], [1, 2]]), B = scaled(tiny, [[3], [3]]), solved = { info: 0, X: build(2, 1, () => 1) };
    expect(simpleSolve(A, B)).toEqual(solved);
    for (const fact of 'NE') expect(expertSolve(fact, 'N', A, B)).toMatchObject({ ...solved, rcond: expect.closeTo(1 / 3, 4) });
    const many = build(12, 9, () => 1);
    expect(simpleSolve(scaled(tiny, identity(12)), scaled(tiny, many)).X).toEqual(many);
  });

  test.runIf(p.isComplex)('complex division does not overflow needlessly', () => {
    const h = { re: huge, im: huge };
    for (const [b, x] of [[h, { re: 1, im: 0 }], [huge, { re: 0.5, im: -0.5 }]]) {
      expect(simpleSolve([[h]], [[b, b]]).X).toEqual([[x, x]]);
      for (const fact of 'NE') expect(expertSolve(fact, 'N', [[h]], [[b]])).toMatchObject({ info: 0, X: [[x]], rcond: expect.closeTo(1, 5) });
    }
  });

  test('gecon at the greatest number, and with NaN', () => {
    const greatest = p.isSingle ? 3.4028234663852886e38 : Number.MAX_VALUE;
    expect(conditionFromFactors([[greatest]], greatest)).toEqual([0, 1]);
    expect(conditionFromFactors([[1, 0], [0, NaN]], 1)).toEqual([1, NaN]);
    expect(conditionFromFactors([[1, 0], [0, NaN]], NaN)).toEqual([-5, NaN]);
    expect(conditionFromFactors([[1, 1], [0, 0]], 1)).toEqual([0, 0]);
  });

  test('NaN and infinity leave the pivots in range, and never pass unflagged', () => {
    fc.assert(fc.property(fc.constantFrom(NaN, Infinity), size, fc.nat(), fc.nat(), (bad, n, where, seed) => {
      const A = map(p.random(n, n, seed), (x, i, j) => (i + j * n === where % (n * n) ? bad : x));
      const { info, state } = expertSolve(seed % 2 ? 'E' : 'N', 'N', A, p.random(n, 1, seed));
      expect(info).toBeGreaterThan(0);
      expect(state.ipiv.every((row, i) => row > i && row <= n)).toBe(true);
    }));
  });

  test('singular matrices are reported, with the pivot growth of the leading columns', () => {
    expect([3, 4]).toContain(expertSolve('N', 'N', [[1, 2, 3], [4, 5, 6], [7, 8, 9]], [[1], [1], [1]]).info);
    expect(simpleSolve([[0, 1], [0, 1]], [[1], [1]]).info).toBe(1);
    const doubling = [[1, 1, 0, 64], [-1, 1, 0, 0], [0, 0, 0, 0], [0, 0, 0, 1]];
    expect(expertSolve('N', 'N', doubling, build(4, 1, () => 1))).toMatchObject({ info: 3, rcond: 0, growth: 0.5 });
  });

  test('order 0', () => {
    expect(expertSolve('E', 'N', [], [])).toMatchObject({ info: 0, rcond: 1, ferr: 0, berr: 0, equed: 'N' });
  });

  test.runIf(!p.isSingle)('refinement repairs the worst pivot growth', () => {
    const A = build(60, 60, (i, j) => (j === 59 || i === j ? 1 : i > j ? -1 : 0)), X = build(60, 1, (i) => 1 / (i + 1)), B = product(A, X);
    const result = expertSolve('N', 'N', A, B);
    expect(norm('M', difference(simpleSolve(A, B).X, X))).toBeGreaterThan(1e-3);
    expect(norm('M', difference(result.X, X))).toBeLessThan(1e-14);
    expect(result.growth).toBe(2 ** -59);
  });
});
