import fc from 'fast-check';
import { expect, test } from 'vitest';
import { banded, loadAroundHoles, mirrored, toBand, toHalf, toHalfBand, toPacked } from '../lapack/storage.js';
import { build, map, op, product, ratio, scaled, sum, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const uplos = fc.constantFrom('U', 'L'), trans = fc.constantFrom('N', 'T', 'C'), steps = fc.constantFrom(1, -1, 2, -3);
const column = (values) => values.map((x) => [x]);
const upTo = (max) => fc.integer({ min: 1, max }), few = { numRuns: 15 };

inEachPrecision('band and symmetric BLAS', (p) => {
  const [[alpha, beta]] = p.random(1, 2, 5), kinds = fc.constantFrom(...(p.isComplex ? ['sy', 'he'] : ['sy']));
  const strided = (x, inc) => p.store([(inc < 0 ? x.toReversed() : x).map(([element]) => element)], Math.abs(inc));
  const unstrided = (array, n, inc) => op('T', p.load(array, 1, n, Math.abs(inc)).map((row) => (inc < 0 ? row.toReversed() : row)));
  const expectClose = (A, B, size) => expect(ratio(A, B, p.eps, size)).toBeLessThan(30);
  /** A Hermitian routine must ignore the imaginary parts of the diagonal. */
  const smudged = (A, kind) => map(A, (x, i, j) => (i === j && kind === 'he' ? { re: x.re, im: 7 } : x));

  test('gbmv', () => {
    fc.assert(fc.property(trans, upTo(7), upTo(7), fc.nat(8), fc.nat(8), steps, steps, fc.nat(), (how, m, n, kl, ku, incx, incy, seed) => {
      const A = banded(p.random(m, n, seed), kl, ku), M = op(how, A), X = p.random(M[0].length, 1, seed + 1), Y = p.random(M.length, 1, seed + 2);
      const y = strided(Y, incy), ld = kl + ku + 2;
      p.lib.gbmv(how, m, n, kl, ku, p.scalar(alpha), p.store(toBand(A, kl, ku), ld), ld, strided(X, incx), incx, p.scalar(beta), y, incy);
      expectClose(unstrided(y, M.length, incy), sum(scaled(alpha, product(M, X)), scaled(beta, Y)), m * n);
    }), few);
  });

  test('tbmv multiplies, and tbsv undoes it', () => {
    fc.assert(fc.property(uplos, trans, fc.constantFrom('N', 'U'), upTo(7), fc.nat(3), steps, fc.nat(), (uplo, how, diag, n, k, incx, seed) => {
      const A = map(banded(p.random(n, n, seed), k, k), (x, i, j) => (i === j ? { re: 3, im: x.im } : x)), X = p.random(n, 1, seed + 1), x = strided(X, incx);
      const args = [uplo, how, diag, n, k, p.store(toHalfBand(uplo, A, k)), k + 1, x, incx];
      p.lib.tbmv(...args);
      expectClose(unstrided(x, n, incx), product(op(how, triangle(uplo, diag, A)), X), n * n);
      p.lib.tbsv(...args);
      expectClose(unstrided(x, n, incx), X, n * n);
    }), few);
  });

  test('symv, hemv, sbmv and hbmv', () => {
    fc.assert(fc.property(kinds, uplos, upTo(7), fc.nat(8), steps, steps, fc.nat(), (kind, uplo, n, k, incx, incy, seed) => {
      const A = mirrored(banded(p.random(n, n, seed), k, k), kind === 'he'), X = p.random(n, 1, seed + 1), Y = p.random(n, 1, seed + 2);
      const expected = sum(scaled(alpha, product(A, X)), scaled(beta, Y)), [y, z] = [strided(Y, incy), strided(Y, incy)];
      p.lib[`${kind}mv`](uplo, n, p.scalar(alpha), p.store(toHalf(uplo, smudged(A, kind)), n + 1), n + 1, strided(X, incx), incx, p.scalar(beta), y, incy);
      expectClose(unstrided(y, n, incy), expected, n * n);
      if (p.isComplex && kind === 'sy') return;
      p.lib[`${kind[0]}bmv`](uplo, n, k, p.scalar(alpha), p.store(toHalfBand(uplo, smudged(A, kind), k)), k + 1, strided(X, incx), incx, p.scalar(beta), z, incy);
      expectClose(unstrided(z, n, incy), expected, n * n);
    }), few);
  });

  test('syr and her', () => {
    fc.assert(fc.property(kinds, uplos, upTo(7), steps, fc.nat(), (kind, uplo, n, incx, seed) => {
      const A = mirrored(p.random(n, n, seed), kind === 'he'), X = p.random(n, 1, seed + 1), stored = toHalf(uplo, smudged(A, kind)), a = p.store(stored);
      const factor = kind === 'he' ? alpha.re : p.scalar(alpha);
      p.lib[`${kind}r`](uplo, n, factor, strided(X, incx), incx, a, n);
      expectClose(loadAroundHoles(p, a, stored), toHalf(uplo, sum(A, scaled(factor, product(X, op(kind === 'he' ? 'C' : 'T', X))))), n);
    }), few);
  });

  test('syr2 and her2, and the packed updates', () => {
    fc.assert(fc.property(kinds, uplos, upTo(40), steps, steps, fc.nat(), (kind, uplo, n, incx, incy, seed) => {
      const A = mirrored(p.random(n, n, seed), kind === 'he'), X = p.random(n, 1, seed + 1), Y = p.random(n, 1, seed + 2);
      const adjoint = kind === 'he' ? 'C' : 'T', factor = kind === 'he' ? alpha.re : p.scalar(alpha);
      const vectors = [strided(X, incx), incx, strided(Y, incy), incy], packed = toPacked(uplo, smudged(A, kind));
      const once = p.vector(packed), twice = p.vector(packed), loadPacked = (ap) => p.load(ap, packed.length, 1);
      p.lib[`${kind[0]}pr`](uplo, n, factor, vectors[0], incx, once);
      expectClose(loadPacked(once), column(toPacked(uplo, sum(A, scaled(factor, product(X, op(adjoint, X)))))), n * n);
      if (p.isComplex && kind === 'sy') return;

      const half = scaled(alpha, product(X, op(adjoint, Y))), expected = sum(A, sum(half, op(adjoint, half)));
      const stored = toHalf(uplo, smudged(A, kind)), a = p.store(stored, n + 2);
      p.lib[`${kind}r2`](uplo, n, p.scalar(alpha), ...vectors, a, n + 2);
      expectClose(loadAroundHoles(p, a, stored, n + 2), toHalf(uplo, expected), n);
      p.lib[`${kind[0]}pr2`](uplo, n, p.scalar(alpha), ...vectors, twice);
      expectClose(loadPacked(twice), column(toPacked(uplo, expected)), n * n);
    }), few);
  });

  test('spmv and hpmv', () => {
    fc.assert(fc.property(kinds, uplos, upTo(140), steps, steps, fc.nat(), (kind, uplo, n, incx, incy, seed) => {
      const A = mirrored(p.random(n, n, seed), kind === 'he'), X = p.random(n, 1, seed + 1), Y = p.random(n, 1, seed + 2);
      const ap = p.vector(toPacked(uplo, smudged(A, kind))), y = strided(Y, incy);
      p.lib[`${kind[0]}pmv`](uplo, n, p.scalar(alpha), ap, strided(X, incx), incx, p.scalar(beta), y, incy);
      expectClose(unstrided(y, n, incy), sum(scaled(alpha, product(A, X)), scaled(beta, Y)), n * n);
    }), few);
  });

  test('tpmv multiplies, and tpsv undoes it', () => {
    fc.assert(fc.property(uplos, trans, fc.constantFrom('N', 'U'), upTo(140), steps, fc.nat(), (uplo, how, diag, n, incx, seed) => {
      const A = map(scaled(1 / 64, p.random(n, n, seed)), (x, i, j) => (i === j ? { re: 3, im: x.im } : x));
      const X = p.random(n, 1, seed + 1), x = strided(X, incx), args = [uplo, how, diag, n, p.vector(toPacked(uplo, A)), x, incx];
      p.lib.tpmv(...args);
      expectClose(unstrided(x, n, incx), product(op(how, triangle(uplo, diag, A)), X), 3 * n);
      p.lib.tpsv(...args);
      expectClose(unstrided(x, n, incx), X, 3 * n);
    }), few);
  });

  test('syr2k and her2k', () => {
    fc.assert(fc.property(kinds, uplos, fc.boolean(), upTo(50), upTo(6), fc.nat(), (kind, uplo, plain, n, k, seed) => {
      const adjoint = kind === 'he' ? 'C' : 'T', keep = kind === 'he' ? beta.re : p.scalar(beta), ld = (plain ? n : k) + 1;
      const M = p.random(n, k, seed), N = p.random(n, k, seed + 1), C = mirrored(p.random(n, n, seed + 2), kind === 'he');
      const [a, b] = [M, N].map((X) => p.store(plain ? X : op(adjoint, X), ld));
      const stored = toHalf(uplo, smudged(C, kind)), c = p.store(stored, n + 1), half = scaled(alpha, product(M, op(adjoint, N)));
      p.lib[`${kind}r2k`](uplo, plain ? 'N' : adjoint, n, k, p.scalar(alpha), a, ld, b, ld, keep, c, n + 1);
      expectClose(loadAroundHoles(p, c, stored, n + 1), toHalf(uplo, sum(sum(half, op(adjoint, half)), scaled(keep, C))), n * k);
    }), few);
  });

  test('syrk and herk', () => {
    fc.assert(fc.property(kinds, uplos, fc.boolean(), upTo(50), upTo(5), fc.nat(), (kind, uplo, plain, n, k, seed) => {
      const adjoint = kind === 'he' ? 'C' : 'T', [a, b] = [alpha, beta].map((x) => (kind === 'he' ? x.re : p.scalar(x)));
      const M = p.random(n, k, seed), A = plain ? M : op(adjoint, M), C = mirrored(p.random(n, n, seed + 1), kind === 'he');
      const stored = toHalf(uplo, smudged(C, kind)), c = p.store(stored, n + 1);
      p.lib[`${kind}rk`](uplo, plain ? 'N' : adjoint, n, k, a, p.store(A, A.length + 2), A.length + 2, b, c, n + 1);
      expectClose(loadAroundHoles(p, c, stored, n + 1), toHalf(uplo, sum(scaled(a, product(M, op(adjoint, M))), scaled(b, C))), n * k);
    }), few);
  });

  test('symm and hemm', () => {
    fc.assert(fc.property(kinds, uplos, fc.boolean(), upTo(70), upTo(3), fc.nat(), (kind, uplo, left, order, vectors, seed) => {
      const [m, n] = left ? [order, vectors] : [vectors, order], A = mirrored(p.random(order, order, seed), kind === 'he');
      const B = p.random(m, n, seed + 1), C = p.random(m, n, seed + 2), c = p.store(C, m + 1);
      p.lib[`${kind}mm`](left ? 'L' : 'R', uplo, m, n, p.scalar(alpha), p.store(toHalf(uplo, smudged(A, kind))), order, p.store(B), m, p.scalar(beta), c, m + 1);
      expectClose(p.load(c, m, n, m + 1), sum(scaled(alpha, left ? product(A, B) : product(B, A)), scaled(beta, C)), m * order);
    }), few);
  });

  test('zero factors leave operands unread, and overwrite NaN', () => {
    const none = p.elements(0), zero = p.scalar(0), y = p.vector([NaN]), c = p.vector([NaN]);
    p.lib.symv('U', 1, zero, none, 1, none, 1, zero, y, 1);
    p.lib.syrk('L', 'N', 1, 3, zero, none, 1, zero, c, 1);
    p.lib.syr('U', 2, zero, none, 1, none, 2);
    expect([p.load(y, 1, 1), p.load(c, 1, 1)]).toEqual([build(1, 1, () => 0), build(1, 1, () => 0)]);
  });

  test('mistakes are named', () => {
    const one = p.scalar(1), a = p.vector([1, 2, 3, 4]);
    expect(() => p.lib.tbsv('U', 'N', 'N', 2, 1, a, 1, p.vector([1, 1]), 1)).toThrow(/argument 7, lda, must be at least 2/);
    expect(() => p.lib.gbmv('N', 2, 2, 1, 1, one, a, 3, p.vector([1, 1]), 1, one, p.vector([1, 1]), 1)).toThrow(/a must have a length/);
    expect(() => p.lib.syrk('U', 'N', 2, 2, one, a, 2, one, a, 2)).toThrow(/a and c share memory/);
    if (p.isComplex) expect(() => p.lib.her('U', 1, one, p.vector([1]), 1, a, 1)).toThrow(/alpha must be a number/);
  });
});
