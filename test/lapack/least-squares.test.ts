import fc from 'fast-check';
import { ref, xlaenv } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, difference, identity, inverse, map, norm, op, product, ratio, scaled, sum, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const size = fc.integer({ min: 1, max: 10 }), few = fc.integer({ min: 1, max: 5 });

/** The pseudoinverse of a matrix of full rank, by the normal equations. */
function pseudoinverse(A) {
  const adjoint = op('C', A);
  return A.length >= A[0].length ? product(inverse(product(adjoint, A)), adjoint) : op('C', pseudoinverse(adjoint));
}

inEachPrecision('least squares', (p) => {
  const [tiny, huge] = p.isSingle ? [2 ** -134, 2 ** 127] : [2 ** -1030, 2 ** 1023];
  /** A well-conditioned matrix of small binary fractions, so that products of two are exact. */
  const fullRank = (m, n, seed) => sum(map(p.random(m, n, seed), ({ re, im }) => ({ re: Math.round(8 * re) / 8, im: Math.round(8 * im) / 8 })),
    build(m, n, (i, j) => (i === j ? 8 : 0)));
  const expectClose = (X, expected, scale = norm('1', expected)) => expect(ratio(X, expected, p.eps, scale)).toBeLessThan(100);

  /** Calls a driver with the least workspace, and NaN in the rows of `b` that hold no input. */
  function run(A, B, call) {
    const m = A.length, n = A[0].length, nrhs = B[0].length, rows = Math.max(m, n);
    const a = p.store(A, m + 1), b = p.store(build(rows, nrhs, (i, j) => B[i]?.[j] ?? NaN), rows + 2);
    const info = call(Math.min(m, n), m, n, nrhs, a, m + 1, b, rows + 2), all = p.load(b, rows, nrhs, rows + 2), unknowns = m + n - B.length;
    return { info, X: all.slice(0, unknowns), below: all.slice(unknowns), F: p.load(a, m, n, m + 1) };
  }

  function gels(A, B, plain = true) {
    return run(A, B, (k, ...system) => {
      const lwork = k + Math.max(k, B[0].length);
      return p.lib.gels(plain ? 'N' : p.isComplex ? 'C' : 'T', ...system, p.elements(lwork), lwork);
    });
  }

  function gelsy(A, B, rcond = 100 * p.eps, jpvt = p.integers(A[0].length).fill(0)) {
    const rank = ref(-1), n = A[0].length, result = run(A, B, (k, ...system) => {
      const lwork = k + Math.max(2 * k, n + 1, k + B[0].length);
      return p.lib.gelsy(...system, jpvt, rcond, rank, p.elements(lwork), lwork, ...(p.isComplex ? [p.reals(2 * n)] : []));
    });
    return { ...result, rank: rank.value, jpvt: [...jpvt] };
  }

  test('gels gives the pseudoinverse solution, and the norm of the residual', () => {
    fc.assert(fc.property(size, size, few, fc.boolean(), few, fc.nat(), (m, n, nrhs, plain, width, seed) => {
      xlaenv(1, width);
      xlaenv(3, 0);
      const A = fullRank(m, n, seed), M = op(plain ? 'N' : 'C', A), B = p.random(M.length, nrhs, seed + 1), { info, X, below } = gels(A, B, plain);
      expect(info).toBe(0);
      expectClose(X, product(pseudoinverse(M), B), norm('1', B) / 8);
      expect(norm('F', below)).toBeCloseTo(norm('F', difference(B, product(M, X))), 4);
    }));
  });

  test('gelsy finds the rank, and the solution of least norm', () => {
    fc.assert(fc.property(size, size, size, few, few, fc.nat(), (m, n, limit, nrhs, width, seed) => {
      xlaenv(1, width);
      xlaenv(3, 0);
      const rank = Math.min(m, n, limit), G = fullRank(m, rank, seed), H = fullRank(rank, n, seed + 1), B = p.random(m, nrhs, seed + 2);
      const result = gelsy(product(G, H), B);
      expect(result).toMatchObject({ info: 0, rank });
      expectClose(result.X, product(product(pseudoinverse(H), pseudoinverse(G)), B), norm('1', B) / 64);
    }));
  });

  test('rcond sets the rank, and jpvt can fix a column', () => {
    const A = [[2 ** -8, 0, 0], [0, 1, 0], [0, 0, 0]], B = [[1], [1], [1]];
    expect(gelsy(A, B, 2 ** -7)).toMatchObject({ rank: 1, jpvt: [2, 1, 3] });
    expectClose(gelsy(A, B, 2 ** -7).X, [[0], [1], [0]]);
    for (const rcond of [2 ** -9, 0, -1]) expect(gelsy(A, B, rcond).rank).toBe(2);
    expect(gelsy(A, B, 2 ** -7, Int32Array.of(1, 0, 0))).toMatchObject({ rank: 1, jpvt: [1, 2, 3] });
    expect(() => gelsy(A, B, NaN)).toThrow(/rcond must not be NaN/);
  });

  test('the rank comes from the condition, which the diagonal of R need not show', () => {
    const n = 14, A = build(n, n, (i, j) => (i === j ? 1 : -Number(i < j))), allFixed = new Int32Array(n).fill(1);
    const { rank } = gelsy(A, p.random(n, 1, 1), 1e-3, allFixed); // the leading blocks of orders 9 and 10 have conditions 839 and 1918
    expect([9, 10]).toContain(rank);
  });

  test('an exact loss of rank is reported by gels, and a zero matrix gives zero', () => {
    const B = p.random(2, 1, 1), zeros = build(2, 2, () => 0);
    expect(gels([[0, 1], [0, 1]], B)).toMatchObject({ info: 1, X: B });
    expect(gels([[1, 0, 0], [1, 0, 0]], B).info).toBe(2);
    expect([gels(zeros, B).info, norm('M', gels(zeros, B).X), gelsy(zeros, B).rank, norm('M', gelsy(zeros, B).X)]).toEqual([0, 0, 0, 0]);
  });

  test.each([['gels', gels], ['gelsy', gelsy]])('%s takes subnormal and huge entries', (_, solve) => {
    expectClose(solve(scaled(tiny, [[2, 1], [1, 2]]), scaled(tiny, [[3], [3]])).X, [[1], [1]]);
    const h = { re: huge, im: huge };
    expectClose(solve([[h]], [[h, huge]]).X, [[1, p.isComplex ? { re: 0.5, im: -0.5 } : 1]]);
    for (const scale of [tiny, huge / 8]) { // the factors and the residual come back unscaled
      const { X, F, below } = solve(scaled(scale, [[3], [4]]), scaled(scale, [[7], [1]]));
      expectClose(X, [[1]]);
      expect([norm('F', triangle('U', 'N', F)) / scale, norm('F', below) / scale]).toEqual([expect.closeTo(5, 3), expect.closeTo(5, 3)]);
    }
  });

  test('a matrix on which elimination grows is solved accurately', () => {
    const n = 60, A = map(identity(n), (x, i, j) => (j === n - 1 ? 1 : i > j ? -1 : x)), X = build(n, 1, (i) => 1 / (i + 1));
    for (const solve of [gels, gelsy]) expectClose(solve(A, product(A, X)).X, X, 10);
  });

  test('NaN and infinity end in a result, with the pivots in range', () => {
    fc.assert(fc.property(fc.constantFrom(NaN, Infinity), size, size, fc.nat(), (bad, m, n, seed) => {
      const A = map(p.random(m, n, seed), (x, i, j) => (i === seed % m && j === seed % n ? bad : x)), B = p.random(m, 1, seed);
      expect(gels(A, B).info).toBeGreaterThanOrEqual(0);
      const { X, jpvt } = gelsy(A, B);
      expect(jpvt.sort((x, y) => x - y)).toEqual(Array.from({ length: n }, (_, j) => j + 1));
      if (Number.isNaN(bad)) expect(norm('F', X)).toBeNaN();
    }));
  });

  test('with no equations the solution is zero, and a query needs no arrays', () => {
    const none = p.elements(0), work = p.elements(3), [b, c] = [p.vector([5, 5]), p.vector([5, 5])], rank = ref(-1);
    expect([p.lib.gels('N', 0, 2, 1, none, 1, b, 2, work, 1), p.lib.gelsy(0, 2, 1, none, 1, c, 2, none, 0, rank, work, 3), rank.value]).toEqual([0, 0, 0]);
    expect([b, c]).toEqual([p.vector([0, 0]), p.vector([0, 0])]);
    expect([p.lib.gels('N', 0, 0, 1, none, 1, none, 1, work, 1), p.lib.gels('N', 9, 4, 6, none, 9, none, 9, work, -1), work[0]]).toEqual([0, 0, 10]);
    expect([p.lib.gelsy(9, 4, 6, none, 9, none, 9, none, 0, rank, work, -1), work[0]]).toEqual([0, 14]);
  });
});
