import fc from 'fast-check';
import { ref, xlaenv } from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { build, conjugate, difference, identity, inverse, map, norm, op, product, ratio, residualRatio, scaled } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const uplos = fc.constantFrom('U', 'L'), order = fc.integer({ min: 1, max: 10 }), blocking = fc.integer({ min: 1, max: 5 }), FEW = { numRuns: 12 };
const isStored = (uplo, i, j) => (uplo === 'U' ? i <= j : i >= j);

inEachPrecision('indefinite', (p) => describe.each(p.isComplex ? ['sy', 'he'] : ['sy'])('%s', (kind) => {
  const hermitian = kind === 'he', call = (name, ...args) => p.lib[kind + name](...args);
  const mirrored = (uplo, A) => map(A, (x, i, j) => (isStored(uplo, i, j) ? x : hermitian ? conjugate(A[j][i]) : A[j][i]));
  /** Its small diagonal calls for pivots of both orders. */
  const random = (n, seed) => mirrored('L', map(p.random(n, n, seed), (x, i, j) => (i === j ? { re: x.re / 2, im: hermitian ? 0 : x.im / 2 } : x)));
  /** Stores one triangle, with NaN wherever nothing may be read. */
  const store = (uplo, A) => p.store(map(A, (x, i, j) => (!isStored(uplo, i, j) ? NaN : i === j && hermitian ? { re: x.re, im: NaN } : x)), A.length + 1);
  const load = (a, n) => p.load(a, n, n, n + 1);

  function factor(uplo, A, name = 'trf') {
    const n = A.length, a = store(uplo, A), ipiv = p.integers(n);
    return { a, ipiv, info: call(name, uplo, n, a, n + 1, ipiv, ...(name === 'trf' ? [p.elements(1), 1] : [])) };
  }

  function expertSolve(uplo, A, B, fact = 'N', af = store(uplo, map(A, () => 0)), ipiv = p.integers(A.length)) {
    const n = A.length, nrhs = B[0]?.length ?? 1, ld = n + 1, lwork = Math.max(1, (p.isComplex ? 2 : 3) * n);
    const x = p.store(map(B, () => 0), ld), rcond = ref(NaN), ferr = p.reals(nrhs), berr = p.reals(nrhs);
    const info = call('svx', fact, uplo, n, nrhs, store(uplo, A), ld, af, ld, ipiv, p.store(B, ld), ld, x, ld, rcond, ferr, berr,
      p.elements(lwork), lwork, p.isComplex ? p.reals(n) : p.integers(n));
    return { info, X: p.load(x, n, nrhs, ld), rcond: rcond.value, ferr, berr, af, ipiv };
  }

  /** Multiplies out the factors, as the documentation of sytrf defines them. */
  function rebuild(uplo, F, ipiv) {
    const n = F.length, step = uplo === 'U' ? -1 : 1, D = build(n, n, () => 0), whole = mirrored(uplo, F);
    let T = identity(n);
    for (let k = step > 0 ? 0 : n - 1; k >= 0 && k < n; k += step) {
      const block = ipiv[k] > 0 ? [k] : [k, k += step], partner = Math.abs(ipiv[k]) - 1;
      for (const i of block) for (const j of block) D[i][j] = whole[i][j];
      for (const row of T) [row[k], row[partner]] = [row[partner], row[k]];
      T = product(T, map(identity(n), (x, i, j) => (block.includes(j) && (i - k) * step > 0 ? F[i][j] : x)));
    }
    return product(product(T, D), op(hermitian ? 'C' : 'T', T));
  }

  test.each(['trf', 'tf2'])('%s gives the documented factors, within its triangle', (name) => {
    fc.assert(fc.property(uplos, order, blocking, fc.nat(), (uplo, n, width, seed) => {
      xlaenv(1, width);
      const A = random(n, seed), { a, ipiv, info } = factor(uplo, A, name), F = load(a, n);
      expect(info).toBe(0);
      expect(ratio(rebuild(uplo, F, ipiv), A, n * p.eps)).toBeLessThan(30);
      expect(F.every((row, i) => row.every(({ re }, j) => Number.isNaN(re) !== isStored(uplo, i, j)))).toBe(true);
    }), FEW);
  });

  test.each(['U', 'L'])('trf gives the same pivots and solution at every block size, in %s', (uplo) => {
    const n = 21, A = random(n, 5), B = p.random(n, 1, 6), { ipiv: expected } = factor(uplo, A, 'tf2');
    for (const width of [2, 3, 8]) {
      xlaenv(1, width);
      const { a, ipiv } = factor(uplo, A), x = p.store(B);
      call('trs', uplo, n, 1, a, n + 1, ipiv, x, n);
      expect([...ipiv]).toEqual([...expected]);
      expect(residualRatio(A, p.load(x, n, 1), B, p.eps)).toBeLessThan(30);
    }
  });

  test('a tie for the pivot goes to the first row', () => {
    const A = [[0, 1, 1], [1, 0, 1], [1, 1, 0]];
    expect([[...factor('L', A).ipiv], [...factor('U', A).ipiv]]).toEqual([[-2, -2, 3], [1, -1, -1]]);
  });

  test.each([['U', 70, 3], ['L', 70, 3], ['U', 3, 600]])('sv, trs and trs2 solve with %s, order %i and %i right-hand sides', (uplo, n, nrhs) => {
    const A = random(n, 1), B = p.random(n, nrhs, 2), a = store(uplo, A), ipiv = p.integers(n), [x, y, z] = [0, 1, 2].map(() => p.store(B, n + 2));
    expect(call('sv', uplo, n, nrhs, a, n + 1, ipiv, x, n + 2, p.elements(1), 1)).toBe(0);
    expect([call('trs', uplo, n, nrhs, a, n + 1, ipiv, y, n + 2), call('trs2', uplo, n, nrhs, a, n + 1, ipiv, z, n + 2, p.elements(n))]).toEqual([0, 0]);
    for (const b of [x, y, z]) expect(residualRatio(A, p.load(b, n, nrhs, n + 2), B, p.eps)).toBeLessThan(30);
  });

  test('tri, tri2 and tri2x invert', () => {
    fc.assert(fc.property(uplos, order, blocking, fc.nat(), (uplo, n, nb, seed) => {
      const A = random(n, seed), expected = inverse(A), condition = norm('1', A) * norm('1', expected);
      for (const [name, ...work] of [['tri', p.elements(n)], ['tri2', p.elements(n), n], ['tri2x', p.elements((n + nb + 1) * (nb + 3)), nb]]) {
        const { a, ipiv } = factor(uplo, A);
        expect(call(name, uplo, n, a, n + 1, ipiv, ...work)).toBe(0);
        expect(ratio(mirrored(uplo, load(a, n)), expected, condition * p.eps)).toBeLessThan(30);
      }
    }), FEW);
  });

  test('svx gives true bounds, and the same results from given factors', () => {
    fc.assert(fc.property(uplos, order, fc.nat(), (uplo, n, seed) => {
      const A = random(n, seed), B = p.random(n, 1, seed + 1), result = expertSolve(uplo, A, B), inverted = inverse(A);
      expect(result.info).toBe(0);
      expect(result.berr[0]).toBeLessThan(8 * p.eps);
      expect(norm('M', difference(result.X, product(inverted, B))) / norm('M', result.X)).toBeLessThan(4 * result.ferr[0]);
      expect(result.rcond * norm('1', A) * norm('1', inverted)).toSatisfy((excess) => excess > 0.99 && excess < 10);
      expect(expertSolve(uplo, A, B, 'F', result.af, result.ipiv)).toEqual(result);
    }), FEW);
  });

  describe.each(['U', 'L'])('special cases in %s', (uplo) => {
    const [tiny, huge, greatest] = p.isSingle ? [2 ** -134, 2 ** 127, 3.4028234663852886e38] : [2 ** -1030, 2 ** 1023, Number.MAX_VALUE];
    const conditionOf = (A, anorm, rcond = ref(-1), { a, ipiv } = factor(uplo, A)) => {
      expect(call('con', uplo, A.length, a, A.length + 1, ipiv, anorm, rcond, p.elements(2 * A.length), ...(p.isComplex ? [] : [p.integers(A.length)]))).toBe(0);
      return rcond.value;
    };

    test('subnormal and huge pivots of both orders', () => {
      for (const scale of [tiny, huge / 4]) {
        for (const A of [[[2, 1], [1, 2]], [[0, 3], [3, 0]], [[1, 2], [2, 1]]]) {
          const { info, X } = expertSolve(uplo, scaled(scale, A), scaled(scale, [[3], [3]]));
          expect([info, ratio(X, [[1], [1]], p.eps) < 4]).toEqual([0, true]);
        }
      }
      const h = { re: huge, im: kind === 'sy' && p.isComplex ? huge : 0 }, b = p.store([[h, huge]]);
      call('sv', uplo, 1, 2, store(uplo, [[h]]), 1, p.integers(1), b, 1, p.elements(1), 1);
      expect(ratio(p.load(b, 1, 2), [[1, h.im ? { re: 0.5, im: -0.5 } : 1]], p.eps)).toBe(0);
      expect(conditionOf([[greatest]], greatest)).toBeCloseTo(1, 5);
    });

    test('singular matrices', () => {
      expect(expertSolve(uplo, [[0, 0], [0, 1]], [[1], [1]])).toMatchObject({ info: 1, rcond: 0 });
      expect(expertSolve(uplo, [[1, 2, 3], [2, 3, 4], [3, 4, 5]], [[1], [1], [1]]).info).toBeGreaterThan(0);
      expect(expertSolve(uplo, [[1, 0], [0, p.eps / 2]], [[1], [1]]).info).toBe(3);
      const zeros = build(2, 2, () => 0), { a, ipiv, info } = factor(uplo, zeros), first = uplo === 'U' ? 2 : 1;
      expect([info, call('tri', uplo, 2, a, 3, ipiv, p.elements(2)), conditionOf(zeros, 1)]).toEqual([first, first, 0]);
    });

    test('NaN and infinity are reported, and leave pivots that a solve accepts', () => {
      expect(conditionOf([[1, 0], [0, NaN]], NaN)).toBeNaN();
      expect(factor(uplo, [[4, 0], [0, NaN]]).info).toBe(2);
      fc.assert(fc.property(fc.constantFrom(NaN, Infinity), fc.nat(4), fc.nat(4), blocking, fc.nat(), (bad, row, column, width, seed) => {
        xlaenv(1, width);
        const A = map(random(5, seed), (x, i, j) => ((i === row && j === column) || (j === row && i === column) ? bad : x));
        const B = p.random(5, 1, seed), { info, af, ipiv } = expertSolve(uplo, A, B);
        expect(info).toBeGreaterThan(0);
        expect(ipiv.every((pivot) => Math.abs(pivot) >= 1 && Math.abs(pivot) <= 5)).toBe(true);
        expect(call('trs', uplo, 5, 1, af, 6, ipiv, p.store(B), 5)).toBe(0);
      }), FEW);
    });

    test('order 0, queries and impossible pivots', () => {
      const none = p.elements(0), best = p.elements(1);
      expect(expertSolve(uplo, [], [])).toMatchObject({ info: 0, rcond: 1 });
      expect([call('trs', uplo, 0, 1, none, 1, none, none, 1), call('tri', uplo, 0, none, 1, none, none)]).toEqual([0, 0]);
      expect([call('tri2', uplo, 7, none, 7, none, best, -1), best[0], call('trf', uplo, 7, none, 7, none, best, -1), best[0]]).toEqual([0, 7, 0, 1]);
      for (const ipiv of [[0, 2], [1, 3], [1, -2], [-1, -2], [2, 1]]) {
        expect(() => call('trs', uplo, 2, 1, p.elements(4), 2, Int32Array.from(ipiv), p.elements(2), 2)).toThrow(/ipiv must hold the pivots/);
      }
    });
  });
}));
