import { ref } from 'lapack-ts';
import { expect, it } from 'vitest';
import { build, identity, inverse, map, modulus, norm, op, product, ratio, scaled, sum } from '../support/matrix.js';
import { inEachPrecision, randomNumbers } from '../support/precisions.js';

/** A Schur form with known eigenvalues, well apart. If it is real, a pair starts at each row for which `startsPair` holds. */
function schurForm(p, n, seed, startsPair = (k) => k % 3 === 0) {
  const T = map(p.random(n, n, seed), (x, i, j) => (i > j ? 0 : i === j ? { re: i + 1, im: x.im } : x));
  for (let k = 0; k + 1 < n && !p.isComplex; k++) {
    if (!startsPair(k)) continue;
    T[k + 1][k + 1] = T[k][k];
    T[k][k + 1] = { re: 2, im: 0 };
    T[k + 1][k] = { re: -0.5, im: 0 };
  }
  return T;
}

const diagonalOf = (T) => T.map((row, k) => Math.round(row[k].re));
const part = (A, top, left, m, n) => build(m, n, (i, j) => A[top + i][left + j]);

function isSchurForm(p, T) {
  const isStandard = (k) => !p.isComplex && T[k][k].re === T[k + 1][k + 1].re
    && Math.sign(T[k][k + 1].re) === -Math.sign(T[k + 1][k].re) && !(k > 0 && T[k][k - 1].re !== 0);
  return T.every((row, i) => row.every((x, j) => j >= i || modulus(x) === 0 || (j === i - 1 && isStandard(j))));
}

/** Checks that Z is orthogonal and T·Z = Z·R, on two random vectors, and that R is a Schur form. */
function expectSimilar(p, T, Z, R) {
  const n = T.length, V = p.random(n, 2, 99), ZV = product(Z, V);
  expect(ratio(product(op('C', Z), ZV), V, n * p.eps)).toBeLessThan(10);
  expect(ratio(product(T, ZV), product(Z, product(R, V)), n * p.eps, norm('1', T) * norm('1', V))).toBeLessThan(10);
  expect(isSchurForm(p, R)).toBe(true);
}

function trexc(p, T, from, to, compq = 'V') {
  const n = T.length, t = p.store(T, n + 1), q = compq === 'V' ? p.store(identity(n), n + 2) : p.elements(0);
  const ifst = ref(from), ilst = ref(to);
  const info = p.lib.trexc(compq, n, t, n + 1, q, n + 2, ...(p.isComplex ? [from, to] : [ifst, ilst, p.reals(n)]));
  return { info, ifst: ifst.value, ilst: ilst.value, R: p.load(t, n, n, n + 1), Z: compq === 'V' && p.load(q, n, n, n + 2) };
}

/** With the least workspace for a cluster of `count` eigenvalues. */
function trsen(p, job, compq, T, select, count) {
  const n = T.length, t = p.store(T, n + 1), q = compq === 'V' ? p.store(identity(n), n + 2) : p.elements(0);
  const w = p.elements(n), wi = p.reals(n), m = ref(-1), s = ref(-1), sep = ref(-1), coupling = count * (n - count);
  const lwork = Math.max(1, job === 'N' ? (p.isComplex ? 1 : n) : job === 'E' ? coupling : 2 * coupling);
  const liwork = Math.max(1, 'VB'.includes(job) ? coupling : 1);
  const info = p.lib.trsen(job, compq, Int32Array.from(select), n, t, n + 1, q, n + 2, ...(p.isComplex ? [w] : [w, wi]), m, s, sep,
    p.elements(lwork), lwork, ...(p.isComplex ? [] : [p.integers(liwork), liwork]));
  const R = p.load(t, n, n, n + 1), Z = compq === 'V' && p.load(q, n, n, n + 2);
  return { info, m: m.value, s: s.value, sep: sep.value, R, Z, w: p.load(w, n, 1).flat(), wi: [...wi] };
}

function trsyl(p, name, [trana, tranb, sign], A, B, C) {
  const m = A.length, n = B.length, c = p.store(C, m + 2), scale = ref(-1);
  const workspace = name === 'trsyl' ? [] : [...(p.isComplex ? [] : [p.integers(1), 1]), p.reals(2), 2];
  const info = p.lib[name](trana, tranb, sign, m, n, p.store(A, m + 1), m + 1, p.store(B, n + 1), n + 1, c, m + 2, scale, ...workspace);
  return { info, scale: scale.value, X: p.load(c, m, n, m + 2) };
}

/** The test ratio of a solution. Its terms are scaled to about 1, so that none overflows. */
function sylvesterRatio(p, [trana, tranb, sign], A, B, C, { X, scale }) {
  const ofX = 1 / norm('M', X), ofA = 1 / Math.max(norm('M', A), norm('M', B)), Y = scaled(ofX, X);
  const left = sum(product(op(trana, scaled(ofA, A)), Y), product(Y, op(tranb, scaled(sign * ofA, B))));
  return ratio(left, scaled(ofA, scaled(ofX, scaled(scale, C))), p.eps, A.length + B.length);
}

inEachPrecision('2×2 blocks', (p) => {
  const huge = p.isSingle ? 2 ** 127 : 2 ** 1023, tiny = p.isSingle ? 2 ** -149 : 2 ** -1074;
  function lanv2(...entries) {
    const refs = [...entries, 0, 0, 0, 0, 0, 0].map((x) => ref(x));
    p.lib.lanv2(...refs);
    const [a, b, c, d, re1, im1, re2, im2, cs, sn] = refs.map((r) => r.value);
    return { T: build(2, 2, (i, j) => [[a, b], [c, d]][i][j]), Z: build(2, 2, (i, j) => [[cs, -sn], [sn, cs]][i][j]), re1, im1, re2, im2 };
  }

  it('lanv2 finds exact eigenvalues, also at the ends of the range', () => {
    expect(lanv2(1, 2, 2, 1)).toMatchObject({ re1: 3, im1: 0, re2: -1, im2: 0 });
    expect(lanv2(1, 0, 5, 2)).toMatchObject({ re1: 2, re2: 1 });
    expect(lanv2(3, -4, 1, 3)).toMatchObject({ re1: 3, im1: 2, re2: 3, im2: -2 });
    expect(lanv2(huge, 1, 1, -huge)).toMatchObject({ re1: huge, re2: -huge });
    expect(lanv2(tiny, 2 * tiny, 2 * tiny, tiny)).toMatchObject({ re1: 3 * tiny, re2: -tiny });
    expect(lanv2(1, NaN, 2, 3)).toMatchObject({ re1: NaN, re2: NaN });
  });

  it('lanv2 gives a standard form for entries of any sizes', () => {
    const next = randomNumbers(1), sizes = [tiny * 4, Math.sqrt(tiny), 1, 1, huge / 64];
    for (let trial = 0; trial < 625; trial++) {
      const entries = p.Real.from([1, 5, 25, 125], (place) => next() * sizes[Math.floor(trial / place) % 5]);
      const A = build(2, 2, (i, j) => entries[2 * i + j]), { T, Z } = lanv2(...entries);
      const error = ratio(product(A, Z), product(Z, T), 1, p.eps * norm('1', A) + tiny);
      expect(isSchurForm(p, T) && error < 10 && ratio(product(op('T', Z), Z), identity(2), p.eps) < 10, `${entries}`).toBe(true);
    }
  });

  it('lasy2 reports a singular equation, and refuses an order of 3', () => {
    const T = p.store([[1, 2], [-2, 1]]), x = p.reals(4), scale = ref(0), xnorm = ref(0);
    expect(p.lib.lasy2(false, false, -1, 2, 2, T, 2, T, 2, T, 2, scale, x, 2, xnorm)).toBe(1);
    expect(x.every(Number.isFinite)).toBe(true);
    expect(p.lib.lasy2(false, false, 1, 2, 2, T, 2, T, 2, T, 2, scale, x, 2, xnorm)).toBe(0);
    expect(ratio(p.load(x, 2, 2), scaled(0.5, identity(2)), p.eps)).toBeLessThan(4);
    expect(() => p.lib.lasy2(false, false, 1, 3, 1, T, 3, T, 1, T, 3, scale, x, 3, xnorm)).toThrow('n1 must be 0, 1 or 2');
  });

  it('laexc leaves T alone if it cannot exchange, and refuses blocks outside T', () => {
    const T = [[1, 2, NaN], [-2, 1, 1], [0, 0, 5]], t = p.store(T), none = p.reals(0), work = p.reals(3);
    expect(p.lib.laexc(false, 3, t, 3, none, 1, 1, 2, 1, work)).toBe(1);
    expect(t).toEqual(p.store(T));
    expect(() => p.lib.laexc(false, 3, t, 3, none, 1, 2, 1, 2, work)).toThrow('n2 must not take the second block beyond row n');
    expect(() => p.lib.laexc(false, 3, t, 3, none, 1, 0, 1, 1, work)).toThrow('j1 must be at least 1');
  });

  it('trexc takes along both halves of a pair that splits', () => {
    const T = schurForm(p, 7, 2, (k) => k === 3);
    let splits = 0;
    for (const [sign, to] of [[1, 1], [-1, 1], [1, 7], [-1, 7]]) {
      for (let size = 1; size < 6; size++) {
        T[3][4] = { re: sign * size, im: 0 };
        T[4][3] = { re: -sign * 2 ** -100, im: 0 };
        const { info, ilst, R, Z } = trexc(p, T, 5, to);
        expect([info, ilst, diagonalOf(R)]).toEqual(to === 1 ? [0, 1, [4, 4, 1, 2, 3, 6, 7]] : [0, 6, [1, 2, 3, 6, 7, 4, 4]]);
        expectSimilar(p, T, Z, R);
        splits += Number(R[ilst][ilst - 1].re === 0);
      }
    }
    expect(splits).toBeGreaterThan(0);
  });

  it('trexc and trsen say how far they came', () => {
    const T = schurForm(p, 5, 3);
    T[0][4] = { re: NaN, im: 0 };
    expect(trexc(p, T, 5, 1)).toMatchObject({ info: 1, ifst: 4, ilst: 3 });
    expect(trsen(p, 'B', 'N', T, [0, 0, 0, 1, 0], 2)).toMatchObject({ info: 1, m: 2, s: 0, sep: 0 });
  });
}, { prefixes: 'sd', backends: ['js'] });

inEachPrecision('Schur form', (p) => {
  const huge = p.isSingle ? 2 ** 124 : 2 ** 1020, small = p.isSingle ? 2 ** -120 : 2 ** -1010;

  it('trexc moves a block either way, at any scale, with or without Q', () => {
    for (const scale of [1, huge / 8, small]) {
      const T = scaled(scale, schurForm(p, 6, 4));
      for (const [from, to, order] of p.isComplex ? [[2, 5, [1, 3, 4, 5, 2, 6]], [6, 1, [6, 1, 2, 3, 4, 5]]]
        : [[2, 4, [3, 4, 4, 1, 1, 6]], [6, 2, [6, 1, 1, 3, 4, 4]]]) {
        const { info, R, Z } = trexc(p, T, from, to);
        expect([info, diagonalOf(scaled(1 / scale, R))]).toEqual([0, order]);
        expectSimilar(p, T, Z, R);
        expect(trexc(p, T, from, to, 'N').R).toEqual(R);
      }
    }
    expect([trexc(p, [], 7, -1).info, trexc(p, [[2]], 1, 1).info, trexc(p, [[2]], 1, 2).info]).toEqual([0, 0, -8]);
  });

  it('trsen keeps the order of the cluster and of the rest, over several windows', () => {
    const n = 70, T = schurForm(p, n, 5), select = T.map((_, k) => Number(k % 5 === 4 || k > 45));
    const before = diagonalOf(T), chosen = before.filter((_, k) => select[k]);
    const cluster = before.filter((x) => chosen.includes(x)), { info, m, R, Z, w, wi } = trsen(p, 'N', 'V', T, select, cluster.length);
    expect([info, m, diagonalOf(R)]).toEqual([0, cluster.length, [...cluster, ...before.filter((x) => !chosen.includes(x))]]);
    expectSimilar(p, T, Z, R);
    expect(w).toEqual(R.map((row, k) => row[k]));
    if (!p.isComplex) expect(wi.map((x) => Math.round(x) + 0)).toEqual(R.map((row, k) => (R[k + 1]?.[k].re ? 1 : row[k - 1]?.re ? -1 : 0)));
  });

  it('trsen finds the condition numbers that the Kronecker form gives', () => {
    const T = schurForm(p, 6, 6), select = [0, 0, 1, 1, 1, 0], { s, sep, R } = trsen(p, 'B', 'N', T, select, 3);
    const [left, right] = [[0, 0], [3, 3]].map(([i, j]) => part(R, i, j, 3, 3));
    const K = inverse(sum(build(9, 9, (i, j) => (Math.floor(i / 3) === Math.floor(j / 3) ? left[i % 3][j % 3] : 0)),
      scaled(-1, build(9, 9, (i, j) => (i % 3 === j % 3 ? right[Math.floor(j / 3)][Math.floor(i / 3)] : 0)))));
    const X = product(K, build(9, 1, (i) => R[i % 3][3 + Math.floor(i / 3)]));
    expect(s).toBeCloseTo(1 / Math.hypot(1, norm('F', X)), 5);
    expect(sep * norm('1', K)).toBeGreaterThan(0.999);
    expect(sep * norm('1', K)).toBeLessThan(3);
    expect(trsen(p, 'E', 'N', T, select, 3)).toMatchObject({ s, sep: -1 });
    expect(trsen(p, 'V', 'N', T, select, 3)).toMatchObject({ s: -1, sep });
    expect(trsen(p, 'B', 'V', [[-3]], [1], 1)).toMatchObject({ info: 0, m: 1, s: 1, sep: 3 });
    expect(trsen(p, 'B', 'V', [], [], 0)).toMatchObject({ info: 0, m: 0, s: 1, sep: 0 });
  });

  it('trsen stays within a T that is no Schur form', () => {
    const T = p.random(60, 60, 7), select = T.map((_, k) => k % 2);
    expect([0, 1]).toContain(trsen(p, 'B', 'V', T, select, 30).info);
  });

  it('answers a query without any matrix', () => {
    const work = p.elements(1), swork = p.reals(2), iwork = p.integers(1), [w, integers] = p.isComplex ? [[null], []] : [[null, null], [iwork, 1]];
    expect(p.lib.trsen('B', 'V', null, 7, null, 7, null, 7, ...w, ref(0), ref(0), ref(0), work, -1, ...integers)).toBe(0);
    expect(work[0]).toBe(2 * 3 * 4);
    expect(p.lib.trsyl3('N', 'N', 1, 7, 7, null, 7, null, 7, null, 7, ref(0), ...integers, swork, -1)).toBe(0);
    expect([...swork]).toEqual([2, 1]);
  });

  it.each([['N', 'N', 1], ['N', 'C', -1], ['C', 'N', -1], ['C', 'C', 1]])('trsyl solves %s, %s, %i', (...flags) => {
    for (const [name, m, n] of [['trsyl', 1, 1], ['trsyl', 2, 13], ['trsyl3', 23, 19]]) {
      const A = schurForm(p, m, 8), B = scaled(flags[2], schurForm(p, n, 9, (k) => k % 2 === 0)), C = p.random(m, n, 10);
      const solution = trsyl(p, name, flags, A, B, C);
      expect(solution).toMatchObject({ info: 0, scale: 1 });
      expect(sylvesterRatio(p, flags, A, B, C, solution)).toBeLessThan(10);
    }
  });

  it('trsyl scales where a quotient, an update or a sum of eigenvalues would overflow', () => {
    const flags = ['N', 'N', 1], T = schurForm(p, 12, 11), C = scaled(huge, p.random(12, 12, 12));
    const steep = map(T, (x, i, j) => (j > i + 1 ? 4096 : x));
    for (const A of [scaled(2 ** -20, T), steep, scaled(huge, T)]) {
      const solution = trsyl(p, 'trsyl', flags, A, A, C);
      expect(solution.scale > 0 && solution.scale < 1).toBe(true);
      expect(sylvesterRatio(p, flags, A, A, C, solution)).toBeLessThan(10);
    }
  });

  it('trsyl reports common eigenvalues, passes NaN on, and accepts empty matrices', () => {
    const T = schurForm(p, 3, 13), C = p.random(3, 3, 14), singular = trsyl(p, 'trsyl', ['N', 'N', -1], T, T, C);
    expect([singular.info, Number.isFinite(norm('M', singular.X))]).toEqual([1, true]);
    for (const bad of [NaN, Infinity]) {
      const { X } = trsyl(p, 'trsyl', ['N', 'N', 1], map(T, (x, i, j) => (j === i + 2 ? bad : x)), T, C);
      expect(Number.isFinite(modulus(X[0][2]))).toBe(false);
    }
    expect(trsyl(p, 'trsyl3', ['N', 'N', 1], [], T, [])).toMatchObject({ info: 0, scale: 1 });
  });
});
