import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, identity, op, product, ratio, scaled, sum, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const trans = fc.constantFrom('N', 'T', 'C'), uplo = fc.constantFrom('U', 'L'), diag = fc.constantFrom('N', 'U');
const size = fc.integer({ min: 1, max: 21 }), increment = fc.constantFrom(-2, -1, 1, 3);

inEachPrecision('BLAS levels 2 and 3', (p) => {
  /** A well-conditioned triangle, and its storage, with NaN wherever a routine must not read. */
  function randomTriangle(half, unit, n, seed) {
    const A = triangle(half, unit, sum(scaled(1 / 8, p.random(n, n, seed)), identity(n)));
    const stored = p.store(build(n, n, (i, j) => ((i === j ? unit === 'N' : (i < j) === (half === 'U')) ? A[i][j] : NaN)), n + 1);
    return [triangle(half, unit, p.load(stored, n, n, n + 1)), stored];
  }

  function checkGemm(ta, tb, m, n, k, seed) {
    const A = ta === 'N' ? p.random(m, k, seed) : p.random(k, m, seed), B = tb === 'N' ? p.random(k, n, seed + 1) : p.random(n, k, seed + 1);
    const C = p.random(m, n, seed + 2), [[alpha, beta]] = p.random(1, 2, seed + 3), c = p.store(C, m + 3);
    p.lib.gemm(ta, tb, m, n, k, p.scalar(alpha), p.store(A, A.length + 1), A.length + 1, p.store(B), B.length, p.scalar(beta), c, m + 3);
    expect(ratio(p.load(c, m, n, m + 3), sum(scaled(alpha, product(op(ta, A), op(tb, B))), scaled(beta, C)), p.eps, m * k)).toBeLessThan(30);
  }

  test('gemm, with every flag', () => {
    fc.assert(fc.property(trans, trans, size, size, size, fc.nat(), checkGemm));
  });

  test.each([['N', 'N', 270, 5, 3], ['C', 'T', 35, 6, 530], ['T', 'N', 37, 1030, 2], ['N', 'C', 2050, 2, 2], ['N', 'T', 2, 2, 2050]])(
    'gemm across the edges of its blocks: %s%s, %i×%i×%i', (ta, tb, m, n, k) => checkGemm(ta, tb, m, n, k, 1));

  test('beta = 0 overwrites NaN, and alpha = 0 needs no operands', () => {
    const A = p.random(5, 5, 1), [one, zero, none] = [p.scalar(1), p.scalar(0), p.elements(0)];
    const c = p.store(build(5, 5, () => NaN)), y = p.store(build(5, 1, () => NaN));
    p.lib.gemm('N', 'N', 5, 5, 5, one, p.store(A), 5, p.store(identity(5)), 5, zero, c, 5);
    expect(p.load(c, 5, 5)).toEqual(A);
    p.lib.gemv('N', 5, 5, zero, none, 5, none, 1, zero, y, 1);
    p.lib.trsm('L', 'U', 'N', 'N', 5, 5, zero, none, 5, c.fill(NaN), 5);
    expect([...y, ...c].every((x) => x === 0)).toBe(true);
  });

  test('trmm multiplies, and trsm undoes it', () => {
    const order = fc.integer({ min: 1, max: 45 });
    fc.assert(fc.property(fc.constantFrom('L', 'R'), uplo, trans, diag, order, size, fc.nat(), (side, half, how, unit, k, other, seed) => {
      const [m, n] = side === 'L' ? [k, other] : [other, k], [T, a] = randomTriangle(half, unit, k, seed);
      const B = p.random(m, n, seed + 1), b = p.store(B, m + 2), expected = side === 'L' ? product(op(how, T), B) : product(B, op(how, T));
      p.lib.trmm(side, half, how, unit, m, n, p.scalar(2), a, k + 1, b, m + 2);
      expect(ratio(p.load(b, m, n, m + 2), scaled(2, expected), p.eps)).toBeLessThan(30);
      p.lib.trsm(side, half, how, unit, m, n, p.scalar(0.5), a, k + 1, b, m + 2);
      expect(ratio(p.load(b, m, n, m + 2), B, p.eps)).toBeLessThan(30);
    }));
  });

  test('trmv multiplies, and trsv undoes it', () => {
    fc.assert(fc.property(uplo, trans, diag, size, increment, fc.nat(), (half, how, unit, n, inc, seed) => {
      const [T, a] = randomTriangle(half, unit, n, seed), X = p.random(n, 1, seed + 1), x = p.strided(X, inc);
      p.lib.trmv(half, how, unit, n, a, n + 1, x, inc);
      expect(ratio(p.loadStrided(x, n, inc), product(op(how, T), X), p.eps)).toBeLessThan(30);
      p.lib.trsv(half, how, unit, n, a, n + 1, x, inc);
      expect(ratio(p.loadStrided(x, n, inc), X, p.eps)).toBeLessThan(30);
    }));
  });

  test('gemv and ger, with any increments', () => {
    fc.assert(fc.property(trans, size, size, increment, increment, fc.nat(), (how, m, n, incx, incy, seed) => {
      const A = p.random(m, n, seed), a = p.store(A, m + 1), [[alpha, beta]] = p.random(1, 2, seed + 3), [rows, columns] = how === 'N' ? [m, n] : [n, m];
      const X = p.random(columns, 1, seed + 1), Y = p.random(rows, 1, seed + 2), y = p.strided(Y, incy);
      p.lib.gemv(how, m, n, p.scalar(alpha), a, m + 1, p.strided(X, incx), incx, p.scalar(beta), y, incy);
      expect(ratio(p.loadStrided(y, rows, incy), sum(scaled(alpha, product(op(how, A), X)), scaled(beta, Y)), p.eps, m * n)).toBeLessThan(30);
      if (how === 'N') return;
      p.lib[!p.isComplex ? 'ger' : how === 'C' ? 'gerc' : 'geru'](m, n, p.scalar(alpha), p.strided(X, incx), incx, p.strided(Y, incy), incy, a, m + 1);
      expect(ratio(p.load(a, m, n, m + 1), sum(A, scaled(alpha, product(X, op(how, Y)))), p.eps, m)).toBeLessThan(30);
    }));
  });
});

inEachPrecision('gemm', (p) => {
  // Hosts with relaxed SIMD fuse the multiplications of large products.
  test.skipIf(parseInt(process.versions.node) > 20).each(['NN', 'TC', 'CT'])('%s gives an entry the same bits whatever m and n', ([opA, opB]) => {
    for (const k of [1, 5, 300]) {
      const A = p.random(30, k, 1), B = p.random(k, 30, 2), C = p.random(30, 30, 3), [[alpha]] = p.random(1, 1, 4);
      const [a, b] = [op(opA, A), op(opB, B)].map((M) => [p.store(M), M.length]);
      const corners = [1, 3, 30].map((order) => {
        const c = p.store(C);
        p.lib.gemm(opA, opB, order, order, k, p.scalar(alpha), ...a, ...b, p.scalar(1), c, 30);
        return p.load(c, 1, 1);
      });
      expect(corners).toEqual([corners[2], corners[2], corners[2]]);
    }
  });
}, { backends: ['auto', 'js', 'wasm'] });
