// Level 2 on matrices that pass through WebAssembly memory in several pieces, with short and with long gaps between columns.
import { describe, expect, test } from 'vitest';
import { loadAroundHoles, mirrored, toHalf } from '../lapack/storage.js';
import { map, op, product, ratio, scaled, sum, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const n = 151;

inEachPrecision('large Level 2', (p) => describe.each([n, n + 3, n + 450])('with a leading dimension of %i', (ld) => {
  const A = p.random(n, n, 1), X = p.random(n, 1, 2), Y = p.random(n, 1, 3), one = p.scalar(1);
  const kind = p.isComplex ? 'he' : 'sy';
  const expectClose = (M, N) => expect(ratio(M, N, p.eps)).toBeLessThan(30);

  test('gemv and ger', () => {
    const a = p.store(A, ld);
    for (const how of 'NC') {
      const y = p.strided(Y, -2);
      p.lib.gemv(how, n, n, one, a, ld, p.store(X), 1, one, y, -2);
      expectClose(p.loadStrided(y, n, -2), sum(Y, product(op(how, A), X)));
    }
    p.lib[p.isComplex ? 'gerc' : 'ger'](n, n, one, p.strided(X, 2), 2, p.store(Y), 1, a, ld);
    expectClose(p.load(a, n, n, ld), sum(A, product(X, op('C', Y))));
  });

  test.each(['U', 'L'])('symv and syr, %s', (uplo) => {
    const H = mirrored(A), stored = toHalf(uplo, H), a = p.store(stored, ld), y = p.store(Y);
    p.lib[`${kind}mv`](uplo, n, one, a, ld, p.store(X), 1, one, y, 1);
    expectClose(p.load(y, n, 1), sum(Y, product(H, X)));
    p.lib[`${kind}r`](uplo, n, 1, p.store(X), 1, a, ld);
    expectClose(triangle(uplo, 'N', loadAroundHoles(p, a, stored, ld)), triangle(uplo, 'N', sum(H, product(X, op('C', X)))));
  });

  test.each(['UN', 'UC', 'LN', 'LT'])('trmv and trsv, %s', ([uplo, how]) => {
    const T = map(scaled(1 / 64, A), (entry, i, j) => (i === j ? { re: 2, im: entry.im } : entry)), x = p.store(X);
    const args = [uplo, how, 'N', n, p.store(toHalf(uplo, T), ld), ld, x, 1];
    p.lib.trmv(...args);
    expectClose(p.load(x, n, 1), product(op(how, triangle(uplo, 'N', T)), X));
    p.lib.trsv(...args);
    expectClose(p.load(x, n, 1), X);
  });
}), { backends: ['wasm'] });
