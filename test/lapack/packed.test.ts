import fc from 'fast-check';
import { ref } from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { identity, inverse, map, norm, op, product, ratio, residualRatio, scaled, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { fromPacked, mirrored, toHalf, toPacked } from './storage.js';

const uplos = fc.constantFrom('U', 'L'), orders = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(30, 90));
const counts = fc.constantFrom(1, 2, 9), few = { numRuns: 6 };

inEachPrecision('packed storage', (p) => {
  const pack = (uplo, A) => p.vector(toPacked(uplo, A)), expectSmall = (x) => expect(x).toBeLessThan(30);
  const dominant = (n, seed) => map(p.random(n, n, seed), (x, i, j) => (i === j ? { re: 2 * n, im: x.im } : x));

  /** Calls ppsvx, spsvx or hpsvx. */
  function solveExpertly(type, fact, uplo, A, B) {
    const n = A.length, nrhs = B[0]?.length ?? 1, x = p.elements(n * nrhs), [rcond, equed] = [ref(-1), ref('N')];
    const afp = p.elements((n * (n + 1)) / 2), berr = p.reals(nrhs);
    const middle = type === 'pp' ? [equed, p.reals(n)] : [p.integers(n)];
    const info = p.lib[`${type}svx`](fact, uplo, n, nrhs, pack(uplo, A), afp, ...middle, p.store(B), n || 1, x, n || 1, rcond,
      p.reals(nrhs), berr, ...p.estimatorWork(n, n));
    return { info, X: p.load(x, n, nrhs), rcond: rcond.value, equed: equed.value, berr };
  }

  test('trttp and tpttr', () => {
    for (const uplo of 'UL') {
      const A = p.random(5, 5, 1), ap = p.elements(15), a = p.store(toHalf(uplo, identity(5)), 7);
      p.lib.trttp(uplo, 5, p.store(A), 5, ap);
      p.lib.tpttr(uplo, 5, ap, a, 7);
      expect([ap, p.load(a, 5, 5, 7)]).toEqual([pack(uplo, A), toHalf(uplo, A)]);
    }
  });

  test('a positive definite matrix is factored, solved with and inverted', () => {
    fc.assert(fc.property(uplos, orders, counts, fc.nat(), (uplo, n, nrhs, seed) => {
      const A = mirrored(dominant(n, seed)), B = p.random(n, nrhs, seed + 1), ap = pack(uplo, A);
      const [b, c] = [0, 1].map(() => p.store(B, n + 1));
      expect([p.lib.ppsv(uplo, n, nrhs, ap, b, n + 1), p.lib.pptrs(uplo, n, nrhs, ap, c, n + 1)]).toEqual([0, 0]);
      const L = op(uplo === 'U' ? 'C' : 'N', fromPacked(p, uplo, n, ap));
      expectSmall(ratio(product(L, op('C', L)), A, p.eps));
      for (const x of [b, c]) expectSmall(residualRatio(A, p.load(x, n, nrhs, n + 1), B, p.eps));
      expect(p.lib.pptri(uplo, n, ap)).toBe(0);
      expectSmall(ratio(fromPacked(p, uplo, n, ap), triangle(uplo, 'N', inverse(A)), n * p.eps));
    }), few);
  });

  test('ppsvx equilibrates', () => {
    const { info, X, equed } = solveExpertly('pp', 'E', 'L', [[2 ** 40, 2 ** 19], [2 ** 19, 1]], [[2 ** 40], [2 ** 19]]);
    expect([info, equed, X.flat().map(({ re }) => re)]).toEqual([0, 'Y', [expect.closeTo(1, 5), expect.closeTo(0, 0)]]);
  });

  test('a triangular matrix is solved with, inverted and measured', () => {
    fc.assert(fc.property(uplos, fc.constantFrom(...'NTC'), fc.constantFrom(...'NU'), orders, counts,
      (uplo, trans, diag, n, nrhs) => {
      const stored = scaled(2 ** -Math.ceil(Math.log2(n)), dominant(n, n)), T = triangle(uplo, diag, stored);
      const B = p.random(n, nrhs, 2);
      const ap = pack(uplo, stored), b = p.store(B), x = p.store(B), [rcond, scale] = [ref(0), ref(0)], berr = p.reals(nrhs);
      expect(p.lib.tptrs(uplo, trans, diag, n, nrhs, ap, x, n)).toBe(0);
      expectSmall(residualRatio(op(trans, T), p.load(x, n, nrhs), B, p.eps));
      p.lib.tprfs(uplo, trans, diag, n, nrhs, ap, b, n, x, n, p.reals(nrhs), berr, ...p.estimatorWork(n, n));
      expectSmall(Math.max(...berr) / p.eps);
      p.lib.latps(uplo, trans, diag, 'N', n, ap, b, scale, p.reals(n));
      expectSmall(ratio(p.load(b, n, 1), scaled(scale.value, p.load(x, n, 1)), p.eps));
      for (const kind of 'M1IF') expect(p.lib.lantp(kind, uplo, diag, n, ap, p.reals(n)) / norm(kind, T)).toBeCloseTo(1, 5);
      p.lib.tpcon('1', uplo, diag, n, ap, rcond, ...p.estimatorWork(n, n));
      expect(Math.abs(Math.log(rcond.value * norm('1', T) * norm('1', inverse(T))))).toBeLessThan(1);
      expect(p.lib.tptri(uplo, diag, n, ap)).toBe(0);
      expectSmall(ratio(triangle(uplo, diag, fromPacked(p, uplo, n, ap)), inverse(T), n * p.eps));
    }), few);
  });

  describe.each(p.isComplex ? [['sp', 'sy'], ['hp', 'he']] : [['sp', 'sy']])('%s', (type, full) => {
    test('has the factors, solution, condition, inverse and norms of full storage', () => {
      fc.assert(fc.property(uplos, orders, counts, fc.nat(), (uplo, n, nrhs, seed) => {
        const A = mirrored(p.random(n, n, seed), type === 'hp'), B = p.random(n, nrhs, seed + 1), size = norm('1', A);
        const ap = pack(uplo, A), a = p.store(A), [b, c] = [p.store(B), p.store(B)];
        const [ipiv, fullPivots] = [p.integers(n), p.integers(n)];
        const expectSame = (eps) => expectSmall(ratio(fromPacked(p, uplo, n, ap), triangle(uplo, 'N', p.load(a, n, n)), eps));
        for (const kind of 'M1F') {
          expect(p.lib[`lan${type}`](kind, uplo, n, ap, p.reals(n)) / norm(kind, A)).toBeCloseTo(1, 5);
        }
        expect(p.lib[`${type}sv`](uplo, n, nrhs, ap, ipiv, b, n)).toBe(0);
        p.lib[`${full}trf`](uplo, n, a, n, fullPivots, p.elements(1), 1);
        expect(ipiv).toEqual(fullPivots);
        expectSame(n * p.eps);

        p.lib[`${type}trs`](uplo, n, nrhs, ap, ipiv, c, n);
        const expert = solveExpertly(type, 'N', uplo, A, B), rcond = ref(0);
        for (const X of [p.load(b, n, nrhs), p.load(c, n, nrhs), expert.X]) expectSmall(residualRatio(A, X, B, p.eps));
        p.lib[`${full}con`](uplo, n, a, n, ipiv, size, rcond, ...p.estimatorWork(n, 0).slice(0, p.isComplex ? 1 : 2));
        expect(expert.rcond / rcond.value).toBeCloseTo(1, 2);

        p.lib[`${type}tri`](uplo, n, ap, ipiv, p.elements(n));
        p.lib[`${full}tri`](uplo, n, a, n, ipiv, p.elements(2 * n));
        expectSame(p.eps / rcond.value);
      }), few);
    });

    test('is scaled from both sides', () => {
      const ap = p.vector([4, 2, 64]), equed = ref('?');
      p.lib[`laq${type}`]('U', 2, ap, p.Real.of(0.5, 0.125), 0.01, 64, equed);
      expect([equed.value, ap]).toEqual(['Y', p.vector([1, 0.125, 1])]);
    });
  });

  describe.each(p.isComplex ? ['pp', 'sp', 'hp'] : ['pp', 'sp'])('%ssvx on hard input', (type) => {
    const tiny = p.isSingle ? 2 ** -134 : 2 ** -1030, huge = p.isSingle ? 3.4028234663852886e38 : Number.MAX_VALUE;

    test('subnormal pivots, and an entry next to overflow', () => {
      const { X, rcond } = solveExpertly(type, 'N', 'U', scaled(tiny, [[2, 1], [1, 2]]), scaled(tiny, [[3], [3]]));
      expect([...X.flat().map(({ re }) => re), rcond]).toEqual([1, 1, 1 / 3].map((x) => expect.closeTo(x, 3)));
      expect(solveExpertly(type, 'N', 'L', [[huge]], [[huge]]).rcond).toBeCloseTo(1, 5);
    });

    test('NaN, a singular matrix, and order 0', () => {
      expect(solveExpertly(type, 'N', 'L', [[4, 1], [1, NaN]], [[1], [1]]).info).toBe(2);
      expect(solveExpertly(type, 'N', 'L', [[0, 0], [0, 1]], [[1], [1]])).toMatchObject({ info: 1, rcond: 0 });
      expect(solveExpertly(type, 'N', 'U', [], [])).toMatchObject({ info: 0, rcond: 1 });
    });
  });

  test('mistakes are named', () => {
    const ap = p.vector([1, 0, 1]);
    expect(() => p.lib.pptrf('U', 3, ap)).toThrow(`ap must have a length of at least ${6 * p.width}`);
    expect(() => p.lib.pptrf('U', 70_000, ap)).toThrow(`at least ${2_450_035_000 * p.width}`);
    expect(() => p.lib.ppsv('U', 2, 1, ap, ap, 2)).toThrow('ap and b share memory');
    expect(() => p.lib.sptrs('L', 2, 1, ap, Int32Array.of(-2, 2), p.vector([1, 1]), 2)).toThrow('must hold the pivots');
  });
});
