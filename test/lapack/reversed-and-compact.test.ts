// QL and RQ, and the factorizations that keep their blocks of reflectors.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, identity, map, op, product, ratio, scaled } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { HOLE, loadAroundHoles } from './storage.js';

const sizes = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(37, 70)), few = { numRuns: 6 };

inEachPrecision('orthogonal factorizations', (p) => {
  const or = p.isComplex ? 'un' : 'or', adjoint = p.isComplex ? 'C' : 'T';
  const expectClose = (A, B) => expect(ratio(A, B, p.eps * Math.max(A.length, A[0].length))).toBeLessThan(30);
  const work = (length) => [p.elements(length), length];

  /** Forms Q by `multiply(side, trans, C)`, and checks that it is unitary and that the other three products agree. */
  function formed(order, multiply) {
    const Q = multiply('L', 'N', identity(order)), C = p.random(order, 2, 9), D = op('T', C);
    expectClose(product(op('C', Q), Q), identity(order));
    expectClose(multiply('L', adjoint, C), product(op('C', Q), C));
    expectClose(multiply('R', 'N', D), product(D, Q));
    expectClose(multiply('R', adjoint, D), product(D, op('C', Q)));
    return Q;
  }

  /** Turns a routine that takes m, n, and C with its leading dimension, into such a `multiply`. */
  const onMatrix = (call) => (side, trans, C) => {
    const m = C.length, n = C[0].length, c = p.store(C, m + 1);
    expect(call([side, trans, m, n], [c, m + 1], side === 'L' ? n : m)).toBe(0);
    return p.load(c, m, n, m + 1);
  };

  test.each([
    ['geqlf', 'gql', 'mql'], ['geql2', 'g2l', 'm2l'], ['gerqf', 'grq', 'mrq'], ['gerq2', 'gr2', 'mr2'],
  ])('%s, with the routines that form and apply its Q', (factor, form, apply) => {
    const isQl = factor.includes('l'), space = (length) => work(length).slice(0, factor.endsWith('2') ? 1 : 2);
    fc.assert(fc.property(sizes, sizes, fc.nat(), (m, n, seed) => {
      const A = p.random(m, n, seed), k = Math.min(m, n), ld = m + 2, a = p.store(A, ld), tau = p.elements(k);
      expect(p.lib[factor](m, n, a, ld, tau, ...space(isQl ? n : m))).toBe(0);
      const T = map(p.load(a, m, n, ld), (x, i, j) => ((isQl ? i - j >= m - n : i - j <= m - n) ? x : 0));
      const v = a.subarray(p.width * (isQl ? (n - k) * ld : m - k));
      const Q = formed(isQl ? m : n, onMatrix((head, c, count) =>
        p.lib[or + apply](...head, k, v, ld, tau, ...c, ...space(count))));
      expectClose(isQl ? product(Q, T) : product(T, Q), A);

      const [rows, columns] = isQl ? [m, k] : [k, n];
      p.lib[or + form](rows, columns, k, v, ld, tau, ...space(k));
      expectClose(p.load(v, rows, columns, ld), isQl ? Q.map((row) => row.slice(m - k)) : Q.slice(n - k));
    }), few);
  });

  describe.each(['qr', 'lq'])('compact %s', (kind) => {
    /** A matrix of the QR factorization as this one has it, and back. */
    const turned = (M) => op(kind === 'qr' ? 'N' : 'C', M), pair = (x, y) => (kind === 'qr' ? [x, y] : [y, x]);
    const holed = (M, isUsed) => map(turned(M), (x, i, j) => (isUsed(...pair(i, j)) ? x : HOLE));
    const upper = (M) => map(turned(M), (x, i, j) => (i <= j ? x : 0));

    test('of a general matrix', () => {
      fc.assert(fc.property(sizes, sizes, fc.integer({ min: 1, max: 40 }), fc.nat(), (rows, columns, wanted, seed) => {
        const A = p.random(rows, columns, seed), [m, n] = pair(rows, columns), k = Math.min(m, n), nb = Math.min(wanted, k);
        const blocks = build(nb, k, (i, j) => (i <= j % nb ? 0 : HOLE)), a = p.store(turned(A), m + 1);
        const t = p.store(blocks, nb + 1);
        expect(p.lib[`ge${kind}t`](m, n, nb, a, m + 1, t, nb + 1, p.elements(nb * columns))).toBe(0);
        loadAroundHoles(p, t, blocks, nb + 1);
        const Q = formed(rows, onMatrix((head, c, count) => p.lib[`gem${kind}t`](...head, k, nb, a, m + 1, t, nb + 1, ...c, p.elements(nb * count))));
        expectClose(product(turned(Q), upper(p.load(a, m, n, m + 1))), A);
      }), few);
    });

    test('in a single block, where Q = I − V·T·Vᴴ', () => {
      for (const name of kind === 'qr' ? ['geqrt2', 'geqrt3'] : ['gelqt3']) {
        const A = p.random(7, 4, 1), [m, n] = pair(7, 4), a = p.store(turned(A)), t = p.store(scaled(0, identity(4)));
        expect(p.lib[name](m, n, a, m, t, 4)).toBe(0);
        const F = p.load(a, m, n), V = map(turned(F), (x, i, j) => (i > j ? x : Number(i === j)));
        const Q = map(product(product(V, p.load(t, 4, 4)), op('C', V)), (x, i, j) => ({ re: Number(i === j) - x.re, im: -x.im }));
        expectClose(product(Q, upper(F)), A);
      }
    });

    test('of a triangle and a pentagon', () => {
      fc.assert(fc.property(sizes, sizes, fc.nat(), fc.integer({ min: 1, max: 40 }), (length, k, seed, wanted) => {
        const l = seed % (Math.min(length, k) + 1), nb = Math.min(wanted, k), [m, n] = pair(length, k);
        const inTriangle = (i, j) => i <= j, inPentagon = (i, j) => i - j <= length - l;
        const [A, B] = [[k, inTriangle], [length, inPentagon]].map(([rows, has]) =>
          map(p.random(rows, k, seed + rows), (x, i, j) => (has(i, j) ? x : 0)));
        const storedA = holed(A, inTriangle), storedB = holed(B, inPentagon), a = p.store(storedA);
        const b = p.store(storedB, m + 1), t = p.elements(nb * k);
        const args = [a, k, b, m + 1, t, nb];
        expect(nb === k ? p.lib[`tp${kind}t2`](m, n, l, ...args) : p.lib[`tp${kind}t`](m, n, l, nb, ...args, p.elements(nb * k))).toBe(0);
        loadAroundHoles(p, b, storedB, m + 1);

        const Q = formed(k + length, onMatrix(([side, trans, rows, columns], [c, ld], count) => {
          const [sizeOfB, start] = side === 'L' ? [[length, columns], k] : [[rows, length], k * ld];
          return p.lib[`tpm${kind}t`](side, trans, ...sizeOfB, k, l, nb, b, m + 1, t, nb, c, ld, c.subarray(start * p.width), ld, p.elements(nb * count));
        }));
        expectClose(product(turned(Q), [...upper(loadAroundHoles(p, a, storedA)), ...scaled(0, B)]), [...A, ...B]);
      }), few);
    });
  });

  test.each([p.isSingle ? 2 ** -134 : 2 ** -1030, p.isSingle ? 2 ** 125 : 2 ** 1021])('the norm of %d·[3 4] is found', (s) => {
    const arrays = [0, 1, 2].map(() => p.vector([3 * s, 4 * s])), top = p.vector([3 * s]), t = p.elements(1);
    const space = p.elements(1);
    p.lib.geqlf(2, 1, arrays[0], 2, t, space, 1);
    p.lib.gerqf(1, 2, arrays[1], 1, t, space, 1);
    p.lib.geqrt(2, 1, 1, arrays[2], 2, t, 1, space);
    p.lib.tplqt(1, 1, 1, 1, top, 1, p.vector([4 * s]), 1, t, 1, space);
    expect([arrays[0][p.width], arrays[1][p.width], arrays[2][0], top[0]]).toEqual(Array(4).fill(-5 * s));
  });

  test('empty matrices need no arrays, and NaN spreads', () => {
    const none = p.elements(0), a = p.vector([NaN, 1]), tau = p.elements(1);
    expect([
      p.lib.geqlf(0, 3, none, 1, none, ...work(1)), p.lib.geqrt(0, 3, 1, none, 1, none, 1, none),
      p.lib.tpqrt(0, 3, 0, 2, none, 3, none, 1, none, 2, none), p.lib.gerqf(1, 2, a, 1, tau, ...work(1)), a[p.width],
    ]).toEqual([0, 0, 0, 0, NaN]);
  });
});
