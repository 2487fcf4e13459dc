import fc from 'fast-check';
import { ref, xlaenv } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, complex, difference, identity, map, modulus, norm, op, product, ratio, scaled, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const size = fc.integer({ min: 1, max: 11 }), side = fc.constantFrom('L', 'R'), FEW = { numRuns: 12 };
/** Any block size, at any order. */
const blocking = fc.integer({ min: 1, max: 5 });
const useBlocks = (width) => [xlaenv(1, width), xlaenv(3, 0)];

const reflector = (tau, v) => difference(identity(v.length), scaled(tau, product(v, op('C', v))));
const productOf = (order, factors) => factors.reduce(product, identity(order));
const leading = (m, n, A) => build(m, n, (i, j) => A[i][j]);
const applied = (where, H, C) => (where === 'L' ? product(H, C) : product(C, H));

inEachPrecision('orthogonal', (p) => {
  const or = (name) => p.lib[(p.isComplex ? 'un' : 'or') + name], adjoint = p.isComplex ? 'C' : 'T';
  const work = (length, blocked = true) => (blocked ? [p.elements(length), length] : [p.elements(length)]);
  const expectClose = (A, B, scale = 1) => expect(ratio(A, B, p.eps, scale * (A.length + A[0].length))).toBeLessThan(10);
  const tausOf = (tau, k) => p.load(tau, k, 1).flat();
  /** Q as the documentation defines it, from vectors in the columns of F. */
  const qOf = (F, taus) => productOf(F.length, taus.map((tau, j) => reflector(tau, build(F.length, 1, (i) => (i > j ? F[i][j] : Number(i === j))))));

  function factor(name, A) {
    const m = A.length, n = A[0].length, k = Math.min(m, n), a = p.store(A, m + 1), tau = p.elements(k);
    expect(p.lib[name](m, n, a, m + 1, tau, ...work(name.includes('lq') ? m : n, !name.includes('2')))).toBe(0);
    const F = p.load(a, m, n, m + 1), taus = tausOf(tau, k);
    return { a, tau, F, Q: name.includes('lq') ? op('C', qOf(op('C', F), taus)) : qOf(F, taus) };
  }

  function factorPivoted(A, fixed = []) {
    const m = A.length, n = A[0].length, k = Math.min(m, n), a = p.store(A, m + 1), tau = p.elements(k), jpvt = p.integers(n).fill(0);
    for (const j of fixed) jpvt[j] = 1;
    expect(p.lib.geqp3(m, n, a, m + 1, jpvt, tau, ...(p.isComplex ? [...work(n + 1), p.reals(2 * n)] : work(3 * n + 1)))).toBe(0);
    expect([...jpvt].sort((x, y) => x - y)).toEqual(Array.from({ length: n }, (_, j) => j + 1));
    return { F: p.load(a, m, n, m + 1), taus: tausOf(tau, k), jpvt };
  }

  test.each(['geqrf', 'geqr2', 'geqrfp', 'geqr2p', 'gelqf', 'gelq2'])('%s gives a unitary Q and a triangle with a real diagonal', (name) => {
    fc.assert(fc.property(size, size, blocking, fc.nat(), (m, n, width, seed) => {
      useBlocks(width);
      const A = p.random(m, n, seed), { F, Q } = factor(name, A);
      expectClose(name.includes('lq') ? product(triangle('L', 'N', F), Q) : product(Q, triangle('U', 'N', F)), A, norm('1', A));
      expectClose(product(Q, op('C', Q)), identity(Q.length));
      for (let i = 0; i < Math.min(m, n); i++) expect(F[i][i].im === 0 && (F[i][i].re >= 0 || !name.endsWith('p'))).toBe(true);
    }), FEW);
  });

  test.each([[80, 45, -1], [131, 12, 3]])('at %i×%i, blocks of size %i agree with the unblocked algorithm', (m, n, width) => {
    useBlocks(width);
    const A = p.random(m, n, 1), [a, plain, c] = [A, A, A].map((M) => p.store(M)), tau = p.elements(n);
    p.lib.geqr2(m, n, plain, m, tau, p.elements(n));
    p.lib.geqrf(m, n, a, m, tau, ...work(n));
    or('mqr')('L', adjoint, m, n, n, a, m, tau, c, m, ...work(n));
    expectClose(p.load(a, m, n), p.load(plain, m, n), 10);
    expectClose(p.load(c, m, n), triangle('U', 'N', p.load(plain, m, n)), 10);
  });

  test.each([['geqrf', 'gqr', 'mqr'], ['geqr2', 'g2r', 'm2r'], ['gelqf', 'glq', 'mlq'], ['gelq2', 'gl2', 'ml2']])('the Q of %s is formed and applied', (name, form, apply) => {
    fc.assert(fc.property(size, size, size, side, fc.boolean(), blocking, fc.nat(), (x, y, vectors, where, plain, width, seed) => {
      useBlocks(width);
      const order = Math.max(x, y), k = Math.min(x, y), inRows = name.includes('lq'), blocked = name.endsWith('f');
      const { a, tau, F, Q } = factor(name, inRows ? p.random(k, order, seed) : p.random(order, k, seed)), before = a.slice();

      const [m, n] = where === 'L' ? [order, vectors] : [vectors, order], C = p.random(m, n, seed + 1), c = p.store(C, m + 2);
      expect(or(apply)(where, plain ? 'N' : adjoint, m, n, k, a, F.length + 1, tau, c, m + 2, ...work(vectors, blocked))).toBe(0);
      expectClose(p.load(c, m, n, m + 2), applied(where, op(plain ? 'N' : 'C', Q), C), norm('1', C));
      expect(a).toEqual(before);

      const wanted = k + (seed % (order - k + 1)), [rows, columns] = inRows ? [wanted, order] : [order, wanted];
      const q = p.store(build(rows, columns, (i, j) => F[i]?.[j] ?? NaN), rows + 1);
      expect(or(form)(rows, columns, k, q, rows + 1, tau, ...work(wanted, blocked))).toBe(0);
      expectClose(p.load(q, rows, columns, rows + 1), leading(rows, columns, Q));
    }), FEW);
  });

  test('geqp3 keeps fixed columns in front, and then takes the longest', () => {
    fc.assert(fc.property(size, size, size, fc.uniqueArray(fc.nat(10), { maxLength: 3 }), blocking, fc.nat(), (m, n, rank, marks, width, seed) => {
      useBlocks(width);
      const A = p.load(p.store(product(p.random(m, rank, seed), p.random(rank, n, seed + 1))), m, n);
      const fixed = marks.filter((j) => j < n).sort((x, y) => x - y), { F, taus, jpvt } = factorPivoted(A, fixed), R = triangle('U', 'N', F);
      expect([...jpvt.subarray(0, fixed.length)]).toEqual(fixed.map((j) => j + 1));
      expectClose(product(qOf(F, taus), R), build(m, n, (i, j) => A[i][jpvt[j] - 1]), norm('1', A));
      for (let k = fixed.length; k < Math.min(m, n); k++) {
        const longest = Math.max(...Array.from({ length: n - k }, (_, j) => norm('F', R.slice(k).map((row) => [row[k + j]]))));
        expect(modulus(R[k][k])).toBeGreaterThanOrEqual(0.99 * longest);
      }
    }), { numRuns: 25 });
  });

  test('tzrzf reduces a trapezoid, and ormrz applies its Z', () => {
    fc.assert(fc.property(size, fc.nat(4), size, side, fc.boolean(), blocking, fc.nat(), (k, l, vectors, where, plain, width, seed) => {
      useBlocks(width);
      const order = k + l, A = p.random(k, order, seed), a = p.store(A, k + 1), tau = p.elements(k);
      expect(p.lib.tzrzf(k, order, a, k + 1, tau, ...work(l === 0 ? 1 : k))).toBe(0);
      const F = p.load(a, k, order, k + 1);
      const Z = productOf(order, tausOf(tau, k).map((t, i) => reflector(t, build(order, 1, (j) => (j >= k ? F[i][j] : Number(i === j))))));
      expectClose(product(map(F, (x, i, j) => (i <= j && j < k ? x : 0)), Z), triangle('U', 'N', A), norm('1', A));
      expectClose(product(Z, op('C', Z)), identity(order));

      const [m, n] = where === 'L' ? [order, vectors] : [vectors, order], C = p.random(m, n, seed + 1), c = p.store(C, m + 2);
      expect(or('mrz')(where, plain ? 'N' : adjoint, m, n, k, l, a, k + 1, tau, c, m + 2, ...work(vectors))).toBe(0);
      expectClose(p.load(c, m, n, m + 2), applied(where, op(plain ? 'N' : 'C', Z), C), norm('1', C));
    }), FEW);
  });

  test.each(['larfg', 'larfgp'])('%s finds a reflector at every scale', (name) => {
    const [tiny, huge] = p.isSingle ? [2 ** -140, 2 ** 125] : [2 ** -1060, 2 ** 1021];
    const vectors = [[3, 2, -2, 1], [-3, 1], [5, 0], [-5, 0], [0, 4], [0, 0], [-2], [7, 2 ** -10], [{ re: 1, im: 2 }], [{ re: 2, im: -1 }, { re: 0, im: 3 }]];
    for (const scale of [1, tiny, huge]) {
      for (const values of vectors) {
        const n = values.length, Y = p.load(p.store(scaled(scale, values.map((x) => [x]))), n, 1), x = p.store(op('T', Y.slice(1)), 2);
        const alpha = ref(p.scalar(Y[0][0])), tau = ref(p.scalar(NaN)), unscale = (A) => map(A, ({ re, im }) => ({ re: re / scale, im: im / scale }));
        p.lib[name](n, alpha, x, 2, tau);
        const H = reflector(tau.value, [[1], ...op('T', p.load(x, 1, n - 1, 2))]), [[beta]] = unscale([[alpha.value]]), [[head], ...rest] = product(op('C', H), unscale(Y));
        expectClose(product(H, op('C', H)), identity(n));
        expectClose([[head.im], ...rest], build(n, 1, () => 0), 8);
        expect(beta.re).toBeCloseTo(head.re, scale === tiny ? 2 : 5); // a subnormal beta has few digits
        expect(beta.im === 0 && (beta.re >= 0 || name === 'larfg')).toBe(true);
      }
    }
  });

  test('larf applies a reflector whose vector runs either way', () => {
    fc.assert(fc.property(size, size, side, fc.constantFrom(1, 2, -1, -3), fc.nat(), (m, n, where, incv, seed) => {
      const V = p.random(where === 'L' ? m : n, 1, seed), [[tau]] = p.random(1, 1, seed + 1), C = p.random(m, n, seed + 2), c = p.store(C, m + 1);
      const v = p.store(op('T', incv > 0 ? V : V.toReversed()), Math.abs(incv));
      p.lib.larf(where, m, n, v, incv, p.scalar(tau), c, m + 1, p.elements(where === 'L' ? n : m));
      expectClose(p.load(c, m, n, m + 1), applied(where, reflector(tau, V), C), V.length * norm('1', C));
    }), FEW);
  });

  test.each(['FC', 'FR', 'BC', 'BR'])('larft and larfb multiply reflectors in the layout %s', ([direct, storev]) => {
    fc.assert(fc.property(fc.integer({ min: 1, max: 4 }), fc.nat(5), size, side, fc.boolean(), fc.nat(), (k, extra, vectors, where, plain, seed) => {
      const order = k + extra, forward = direct === 'F', pastHead = (i, j) => (forward ? i - j : j + extra - i), random = p.random(order, k, seed);
      const V = map(random, (x, i, j) => (pastHead(i, j) > 0 ? x : Number(pastHead(i, j) === 0))), taus = p.random(k, 1, seed + 1).flat();
      const factors = taus.map((tau, j) => reflector(tau, V.map((row) => [row[j]]))), H = productOf(order, forward ? factors : factors.toReversed());
      const given = op(storev === 'C' ? 'N' : 'C', map(random, (x, i, j) => (pastHead(i, j) > 0 ? x : NaN))), ldv = given.length + 1, v = p.store(given, ldv);
      const t = p.store(build(k, k, () => NaN), k + 1), growth = factors.reduce((bound, factor) => bound * Math.max(1, norm('1', factor)), 1);
      p.lib.larft(direct, storev, order, k, v, ldv, p.vector(taus), t, k + 1);
      const stored = p.load(t, k, k, k + 1), T = triangle(forward ? 'U' : 'L', 'N', stored);
      expect(stored.flat().filter(({ re }) => Number.isNaN(re))).toHaveLength((k * (k - 1)) / 2);
      expectClose(difference(identity(order), product(product(V, T), op('C', V))), H, growth);

      const [m, n] = where === 'L' ? [order, vectors] : [vectors, order], C = p.random(m, n, seed + 2), c = p.store(C, m + 1);
      p.lib.larfb(where, plain ? 'N' : adjoint, direct, storev, m, n, k, v, ldv, t, k + 1, c, m + 1, p.elements(vectors * k), vectors);
      expectClose(p.load(c, m, n, m + 1), applied(where, op(plain ? 'N' : 'C', H), C), growth * norm('1', C));
    }), FEW);
  });

  test('NaN and infinity spread, and leave the pivots a permutation', () => {
    fc.assert(fc.property(fc.constantFrom(NaN, Infinity), fc.nat(5), fc.nat(5), blocking, (bad, row, column, width) => {
      useBlocks(width);
      const A = map(p.random(6, 6, 1), (x, i, j) => (i === row && j === column ? bad : x));
      for (const { F } of [factorPivoted(A), factor('geqrf', A), factor('geqrfp', A), factor('gelqf', A)]) expect(Number.isFinite(norm('F', F))).toBe(false);
    }), FEW);
  });

  test('empty matrices and queries need no arrays', () => {
    const none = p.elements(0), [best] = work(1), jpvt = p.integers(2).fill(0);
    expect([p.lib.geqrf(0, 2, none, 1, none, best, 1), p.lib.gelqf(2, 0, none, 2, none, best, 1), p.lib.gelq2(0, 0, none, 1, none, none)]).toEqual([0, 0, 0]);
    expect([or('glq')(0, 3, 0, none, 1, none, best, 1), or('mlq')('L', 'N', 3, 0, 2, none, 2, none, none, 3, best, 1)]).toEqual([0, 0]);
    expect([p.lib.tzrzf(0, 2, none, 1, none, best, 1), p.lib.geqp3(0, 2, none, 1, jpvt, none, best, 1), ...jpvt]).toEqual([0, 0, 1, 2]);
    expect([p.lib.geqrf(9, 7, none, 9, none, best, -1), p.load(best, 1, 1)]).toEqual([0, [[complex(7)]]]);
    expect([or('mrz')('R', 'N', 5, 9, 2, 3, none, 2, none, none, 5, best, -1), p.load(best, 1, 1)]).toEqual([0, [[complex(5)]]]);
  });

  test('mistakes are named', () => {
    const [a, c, tau] = [p.elements(9), p.elements(9), p.elements(3)], ormrz = (k, l) => or('mrz')('L', 'N', 3, 3, k, l, a, 3, tau, c, 3, ...work(3));
    expect(p.lib.geqrf(3, 3, a, 3, tau, ...work(2))).toBe(-7);
    expect(or('mqr')('L', p.isComplex ? 'T' : 'C', 3, 3, 3, a, 3, tau, c, 3, ...work(3))).toBe(-2);
    expect([ormrz(4, 0), ormrz(1, 4)]).toEqual([-5, -6]);
    expect(() => ormrz(2, 2)).toThrow(/l must be at most 1/);
    expect(() => p.lib.geqrf(3, 3, a, 3, p.elements(2), ...work(3))).toThrow(/tau must have a length/);
    expect(() => p.lib.larft('F', 'C', 2, 3, a, 3, tau, c, 3)).toThrow(/k must be at most 2/);
    expect(() => p.lib.larfg(3, ref(p.scalar(1)), a, 0, ref(0))).toThrow(/incx must be positive/);
    expect(() => p.lib.larfg(3, 1, a, 1, ref(0))).toThrow(/alpha must be a Ref/);
  });
});
