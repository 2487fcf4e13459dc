import { ref } from 'lapack-ts';
import { expect, it } from 'vitest';
import {
  build, complex, difference, identity, inverse, map, norm, op, product, ratio, scaled, sum, triangle,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const adjoint = (A) => op('C', A);
const beside = (A, B) => A.map((row, i) => [...row, ...B[i]]);
const zeros = (m, n) => build(m, n, () => 0);

inEachPrecision('generalized least squares', (p) => {
  const work = (least) => [p.elements(Math.max(1, least)), Math.max(1, least)];

  function gglse(m, n, k, A, B, C, D) {
    const c = p.store(C), x = p.elements(n);
    const info = p.lib.gglse(m, n, k, p.store(A, m + 1), m + 1, p.store(B, k + 2), k + 2, c, p.store(D), x, ...work(m + n + k));
    return { info, X: p.load(x, n, 1), rest: p.load(c, m, 1).slice(n - k) };
  }

  function ggglm(n, m, k, A, B, D) {
    const x = p.elements(m), y = p.elements(k);
    const info = p.lib.ggglm(n, m, k, p.store(A, n + 1), n + 1, p.store(B, n + 2), n + 2, p.store(D), x, y, ...work(n + m + k));
    return { info, X: p.load(x, m, 1), Y: p.load(y, k, 1) };
  }

  it.each([[1, 1, 1], [6, 4, 2], [3, 5, 3], [2, 5, 3], [5, 3, 0], [0, 3, 3]])('gglse meets Lagrange at %d, %d, %d', (m, n, k) => {
    const A = p.random(m, n, 1), B = p.random(k, n, 2), C = p.random(m, 1, 3), D = p.random(k, 1, 4);
    const { info, X, rest } = gglse(m, n, k, A, B, C, D), normal = m ? product(adjoint(A), beside(A, C)) : zeros(n, n + 1);
    const top = normal.map((row, i) => [...row.slice(0, n), ...adjoint(B)[i] ?? []]);
    const expected = product(inverse([...top, ...beside(B, zeros(k, k))]), [...normal.map((row) => [row[n]]), ...D]);
    expect(info).toBe(0);
    expect(ratio(X, expected.slice(0, n), p.eps)).toBeLessThan(500);
    expect(norm('F', rest)).toBeCloseTo(norm('F', difference(C, product(A, X))), 4);
  });

  it.each([[1, 1, 1], [6, 2, 5], [4, 2, 7], [5, 2, 3], [3, 3, 0], [3, 0, 4]])('ggglm meets Lagrange at %d, %d, %d', (n, m, k) => {
    const A = p.random(n, m, 1), B = p.random(n, k, 2), D = p.random(n, 1, 3), { info, X, Y } = ggglm(n, m, k, A, B, D);
    const top = beside(k ? product(B, adjoint(B)) : zeros(n, n), A);
    const both = product(inverse([...top, ...beside(adjoint(A), zeros(m, m))]), [...D, ...zeros(m, 1)]);
    expect(info).toBe(0);
    expect(ratio([...X, ...Y], [...both.slice(n), ...product(adjoint(B), both.slice(0, n))], p.eps)).toBeLessThan(500);
  });

  it('solves empty problems', () => {
    expect(ggglm(0, 0, 2, [], [], [])).toEqual({ info: 0, X: [], Y: zeros(2, 1) });
    expect(gglse(2, 0, 0, [[], []], [], [[3], [4]], [])).toEqual({ info: 0, X: [], rest: [[complex(3)], [complex(4)]] });
  });

  it('reports which rank is lacking, and does not hide a NaN', () => {
    const D = [[1], [1]];
    expect(ggglm(2, 1, 2, [[1], [0]], [[1, 1], [0, 0]], D).info).toBe(1);
    expect(ggglm(2, 1, 2, [[0], [0]], identity(2), D).info).toBe(2);
    expect(gglse(2, 2, 1, identity(2), [[0, 0]], D, [[1]]).info).toBe(1);
    expect(gglse(2, 2, 1, [[0, 1], [0, 1]], [[0, 1]], D, [[1]]).info).toBe(2);
    expect(norm('M', ggglm(2, 1, 2, [[1], [NaN]], identity(2), D).X)).toBeNaN();
    expect(norm('M', gglse(2, 2, 1, identity(2), [[1, NaN]], D, [[1]]).X)).toBeNaN();
  });

  it.each([[1, 1, 1], [5, 3, 7], [4, 6, 2]])('ggqrf and ggrqf keep the inner products at %d, %d, %d', (n, m, k) => {
    const A = p.random(n, m, 1), B = p.random(n, k, 2), gram = (X) => product(adjoint(X), X);
    const above = (X, shift) => map(X, (x, i, j) => (j - i >= shift ? x : 0));
    const [a, b, c, d] = [p.store(A, n + 1), p.store(B, n + 1), p.store(adjoint(A)), p.store(adjoint(B))];
    const [taua, taub] = [m, k].map((size) => p.elements(Math.min(n, size))), rest = work(Math.max(n, m, k));
    expect(p.lib.ggqrf(n, m, k, a, n + 1, taua, b, n + 1, taub, ...rest)).toBe(0);
    const R = above(p.load(a, n, m, n + 1), 0), T = above(p.load(b, n, k, n + 1), k - n);
    expect(ratio(gram(product(adjoint(T), R)), gram(product(adjoint(B), A)), p.eps)).toBeLessThan(50);

    expect(p.lib.ggrqf(m, k, n, c, m, taua, d, k, taub, ...rest)).toBe(0);
    const R2 = above(p.load(c, m, n), n - m), T2 = above(p.load(d, k, n), 0);
    expect(ratio(gram(product(T2, adjoint(R2))), gram(product(adjoint(B), A)), p.eps)).toBeLessThan(50);
  });
});

inEachPrecision('generalized SVD', (p) => {
  /** Calls `routine` with the arguments that the three have in common, and reads the results. */
  function run(jobs, A, B, n, routine) {
    const m = A.length, rows = B.length, a = p.store(A, m + 1), b = p.store(B, rows + 1), orders = [m, rows, n];
    const factors = orders.map((order, i) => (jobs[i] === 'N' ? [p.elements(0), 1]
      : [p.store(zeros(order, order), order + 1), order + 1]));
    const k = ref(-1), l = ref(-1), alpha = p.reals(n), beta = p.reals(n), iwork = p.integers(n);
    const info = routine({ m, rows, ab: [a, m + 1, b, rows + 1], uvq: factors.flat(), k, l, alpha, beta, iwork });
    const [U, V, Q] = factors.map(([array, ld], i) => (jobs[i] === 'N' ? null : p.load(array, orders[i], orders[i], ld)));
    return { info, k: k.value, l: l.value, alpha: [...alpha], beta: [...beta], iwork, U, V, Q,
      A: p.load(a, m, n, m + 1), B: p.load(b, rows, n, rows + 1) };
  }

  const rwork = (n) => (p.isComplex ? [p.reals(2 * n)] : []);
  const ggsvd3 = (A, B, n, jobs = 'UVQ') => run(jobs, A, B, n, ({ m, rows, ab, uvq, k, l, alpha, beta, iwork }) =>
    p.lib.ggsvd3(...jobs, m, n, rows, k, l, ...ab, alpha, beta, ...uvq, p.elements(1), 1, ...rwork(n), iwork));
  const tgsja = (A, B, k, l, tolerance, ncycle = ref(0)) => run('III', A, B, A[0].length, (given) => {
    [given.k.value, given.l.value] = [k, l];
    return p.lib.tgsja('I', 'I', 'I', given.m, given.rows, A[0].length, k, l, ...given.ab, tolerance, tolerance,
      given.alpha, given.beta, ...given.uvq, p.elements(2 * A[0].length), ncycle);
  });

  function expectDecomposition(A, B, n, result) {
    const { info, k, l, alpha, beta, U, V, Q } = result, m = A.length, limit = 10 * Math.max(m, B.length, n, 1);
    const R = build(k + l, n, (i, j) => (j - i < n - k - l ? 0 : i < m ? result.A[i][j] : result.B[i - k][j]));
    const left = build(m, n, (i, j) => (i < k + l ? scaled(alpha[i], [[R[i][j]]])[0][0] : 0));
    const right = build(B.length, n, (i, j) => (i < l ? scaled(beta[k + i], [[R[k + i][j]]])[0][0] : 0));
    expect(info).toBe(0);
    expect(ratio(product(A, Q), product(U, left), p.eps, norm('1', A))).toBeLessThan(limit);
    expect(ratio(product(B, Q), product(V, right), p.eps, norm('1', B))).toBeLessThan(limit);
    for (const F of [U, V, Q]) expect(ratio(product(adjoint(F), F), identity(F.length), p.eps)).toBeLessThan(limit);
    alpha.forEach((x, i) => expect(Math.hypot(x, beta[i])).toBeCloseTo(Number(i < k + l), 6));
    expect(Math.min(0, ...alpha, ...beta)).toBe(0);
  }

  it.each([[0, 0, 0], [2, 3, 0], [0, 2, 3], [3, 0, 2], [1, 1, 1], [2, 6, 5], [3, 4, 9], [6, 3, 5], [15, 14, 13]])(
    'decomposes at %d, %d, %d, and sorts', (m, rows, n) => {
      const A = p.random(m, n, 1), B = p.random(rows, n, 2), result = ggsvd3(A, B, n), { k, l, alpha, iwork } = result;
      expect([k + l, l]).toEqual([Math.min(m + rows, n), Math.min(rows, n)]);
      expectDecomposition(A, B, n, result);
      const sorted = [...alpha];
      for (let i = k; i < Math.min(m, k + l); i++) [sorted[i], sorted[iwork[i] - 1]] = [sorted[iwork[i] - 1], sorted[i]];
      expect(sorted).toEqual([...alpha].sort((x, y) => y - x));
    });

  it('gives each factor whether or not the others are wanted', () => {
    const A = p.random(5, 6, 1), B = p.random(4, 6, 2), all = ggsvd3(A, B, 6);
    expect(ggsvd3(A, B, 6, 'UNN')).toEqual({ ...all, V: null, Q: null });
    expect(ggsvd3(A, B, 6, 'NVN')).toEqual({ ...all, U: null, Q: null });
    expect(ggsvd3(A, B, 6, 'NNQ')).toEqual({ ...all, U: null, V: null });
  });

  it('finds ranks, with equal and zero values', () => {
    const B = build(4, 5, (i, j) => (i + 1) * (j + 1) + (i % 2) * j * j), other = build(4, 5, (i, j) => (i + 1) * j ** 3);
    for (const [A, k] of [[B, 0], [zeros(3, 5), 0], [sum(B, other), 1]]) {
      const result = ggsvd3(A, B, 5);
      expect([result.k, result.l]).toEqual([k, 2]);
      expectDecomposition(A, B, 5, result);
    }
  });

  it('takes entries at both ends of the range, and matrices of unlike sizes', () => {
    const big = 2 ** (p.isSingle ? 123 : 1019), apart = 2 ** (p.isSingle ? 50 : 450);
    for (const [s, t] of [[big, big], [1 / big, 1 / big], [apart, 1 / apart], [1 / apart, apart]]) {
      const A = scaled(s, p.random(5, 4, 1)), B = scaled(t, p.random(4, 4, 2));
      expectDecomposition(A, B, 4, ggsvd3(A, B, 4));
    }
  });

  it('keeps the digits of the small values of a graded matrix', () => {
    const step = p.isSingle ? 2 ** -5 : 2 ** -12, A = map(p.random(5, 5, 1), (x, i, j) => (i > j ? 0 : i === j ? 1 : x));
    const graded = map(A, (x, i) => scaled(step ** i, [[x]])[0][0]), result = ggsvd3(graded, identity(5), 5);
    expectDecomposition(graded, identity(5), 5, result);
    expect(result.alpha.reduce((total, x, i) => total * x / result.beta[i], 1) / step ** 10).toBeCloseTo(1, 4); // |det A|
  });

  it('ggsvp3 drops what its tolerances allow', () => {
    const A = [[1, 0, 0], [0, 2 ** -9, 0]], B = [[0, 0, 1], [2 ** -9, 0, 0]];
    const ranks = (tola, tolb) => run('NNN', A, B, 3, ({ ab, uvq, k, l, iwork }) =>
      p.lib.ggsvp3('N', 'N', 'N', 2, 2, 3, ...ab, tola, tolb, k, l, ...uvq, iwork, ...rwork(3), p.elements(3), p.elements(1), 1));
    expect(ranks(0, 0)).toMatchObject({ info: 0, k: 1, l: 2 });
    expect(ranks(0, 0.01)).toMatchObject({ info: 0, k: 2, l: 1 });
    expect(ranks(0.01, 0.01)).toMatchObject({ info: 0, k: 1, l: 1 });
  });

  it('tgsja starts from the identity, bounds its sweeps, and refuses impossible ranks', () => {
    const A = triangle('U', 'N', p.random(4, 5, 1)), ncycle = ref(0);
    const B = map(p.random(4, 5, 2), (x, i, j) => (j > i ? x : 0));
    expectDecomposition(A, B, 5, tgsja(A, B, 1, 4, 20 * p.eps));
    expect([tgsja(A, B, 1, 4, -1, ncycle).info, ncycle.value]).toEqual([1, 41]);
    expect(() => tgsja(A, B, 2, 4, 0)).toThrow(/tgsja: l must be from 0/);
    expect(() => tgsja(A, B, -1, 4, 0)).toThrow(/tgsja: k must be from 0/);
  });

  it.each([NaN, Infinity])('fails on an entry of %d', (bad) => {
    const good = [[1, 2], [0, 3]], spoilt = [[1, bad], [0, 3]], failure = { info: 1, alpha: [NaN, NaN], beta: [NaN, NaN] };
    for (const [A, B] of [[good, spoilt], [spoilt, good]]) {
      expect(ggsvd3(A, B, 2)).toMatchObject(failure);
      expect(tgsja(A, B, 0, 2, p.eps)).toMatchObject(failure);
    }
  });
});
