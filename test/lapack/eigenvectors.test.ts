import { ref } from 'lapack-ts';
import { expect, test } from 'vitest';
import {
  build, conjugate, difference, identity, inverse, map, modulus, norm, op, product, ratio, scaled, sum,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

/** A standard Schur form. A real one has a pair in the rows 1 and 2 of every five. */
function schurForm(p, n, seed) {
  const R = p.random(n, n, seed), startsPair = (k) => !p.isComplex && k % 5 === 1 && k + 1 < n;
  return map(R, (x, i, j) => {
    if (i === j && startsPair(i - 1)) return R[i - 1][i - 1];
    if (i === j + 1 && startsPair(j)) return -Math.sign(R[j][i].re) * Math.abs(x.re);
    return i > j ? 0 : x;
  });
}

/** The diagonal blocks of a Schur form, each with its first eigenvalue. */
function blocksOf(T) {
  const blocks = [];
  for (let k = 0; k < T.length; k += blocks.at(-1).order) {
    const below = T[k + 1]?.[k].re ?? 0, im = below ? Math.sqrt(Math.abs(below)) * Math.sqrt(Math.abs(T[k][k + 1].re)) : T[k][k].im;
    blocks.push({ k, order: below ? 2 : 1, value: { re: T[k][k].re, im } });
  }
  return blocks;
}

function vectorsOf(V, blocks) {
  let end = 0;
  return blocks.map(({ order }) => {
    const j = (end += order) - order;
    return V.map((row) => [order === 2 ? { re: row[j].re, im: row[j + 1].re } : row[j]]);
  });
}

function expectEigenvectors(p, side, A, V, blocks) {
  const B = side === 'L' ? op('C', A) : A, size = A.length * norm('M', A);
  vectorsOf(V, blocks).forEach((x, i) => {
    const value = side === 'L' ? conjugate(blocks[i].value) : blocks[i].value;
    expect(ratio(product(B, x), scaled(value, x), p.eps, size)).toBeLessThan(30);
    expect(Math.max(...x.map(([{ re, im }]) => Math.abs(re) + Math.abs(im)))).toBeCloseTo(1, 5);
  });
}

function flags(p, n, chosen) {
  const select = p.integers(n).fill(0);
  for (const k of chosen) select[k] = 1;
  return select;
}

/** T, with NaN wherever it must not be read. */
const poisoned = (p, T, below = p.isComplex ? 0 : 1) => p.store(map(T, (x, i, j) => (i > j + below ? NaN : x)), T.length + 1);

function trevc(p, side, howmny, T, { chosen = [], columns = T.length, Q = build(T.length, columns, () => NaN) } = {}) {
  const n = T.length, t = poisoned(p, T), before = t.slice(), select = flags(p, n, chosen), m = ref(-1);
  const vl = p.store(Q, n + 2), vr = p.store(Q, n + 1), lwork = Math.max(1, (p.isComplex ? 2 : 3) * n);
  const work = [p.elements(lwork), lwork, ...(p.isComplex ? [p.reals(Math.max(1, n)), Math.max(1, n)] : [])];
  expect(p.lib.trevc3(side, howmny, select, n, t, n + 1, vl, n + 2, vr, n + 1, columns, m, ...work)).toBe(0);
  expect(m.value).toBe(columns);
  expect(t.every((x, i) => Object.is(x, before[i]))).toBe(true);
  return { L: p.load(vl, n, columns, n + 2), R: p.load(vr, n, columns, n + 1), select: [...select] };
}

function trsna(p, T, { L, R }) {
  const n = T.length, s = p.reals(n), sep = p.reals(n), m = ref(0), ld = Math.max(1, n);
  const second = p.isComplex ? p.reals(n) : p.integers(2 * (n - 1));
  expect(p.lib.trsna('B', 'A', p.integers(0), n, poisoned(p, T), n + 1, p.store(L), ld, p.store(R), ld, s, sep, n, m,
    p.elements(n * (n + 6)), ld, second)).toBe(0);
  expect(m.value).toBe(n);
  return { s: [...s], sep: [...sep] };
}

function hsein(p, H, values, { eigsrc = 'N', start, chosen = values.keys(), columns = H.length } = {}) {
  const n = H.length, ld = Math.max(1, n), V = start ?? build(n, columns, () => NaN), vl = p.store(V), vr = p.store(V);
  const w = p.isComplex ? [p.vector(values)] : [p.vector(values), p.vector(values.map(({ im }) => im))];
  const work = p.isComplex ? [p.elements(n * n), p.reals(n)] : [p.elements(n * (n + 2))];
  const ifaill = p.integers(columns), ifailr = p.integers(columns);
  const info = p.lib.hsein('B', eigsrc, start ? 'U' : 'N', flags(p, n, chosen), n, poisoned(p, H, 1), n + 1, ...w,
    vl, ld, vr, ld, columns, ref(0), ...work, ifaill, ifailr);
  return { info, L: p.load(vl, n, columns), R: p.load(vr, n, columns), w: p.load(w[0], n, 1).flat(), failed: [...ifaill, ...ifailr] };
}

const valuesOf = (T) => blocksOf(T).flatMap(({ order, value }) => (order === 2 ? [value, conjugate(value)] : [value]));
const extremes = (p) => (p.isSingle ? [2 ** 126, 2 ** -110] : [2 ** 1022, 2 ** -1000]);

inEachPrecision('trevc', (p) => {
  test.each([0, 1, 3, 35])('finds both sides of T, and of Q·T·Qᴴ, at order %i', (n) => {
    const T = schurForm(p, n, n), Q = build(n, n, (i, j) => (i === (j + 1) % n ? (-1) ** j : 0));
    const A = product(Q, product(T, op('C', Q))), ofT = trevc(p, 'B', 'A', T), ofA = trevc(p, 'B', 'B', T, { Q });
    for (const side of 'LR') {
      expectEigenvectors(p, side, T, ofT[side], blocksOf(T));
      expectEigenvectors(p, side, A, ofA[side], blocksOf(T));
    }
  });

  test('gives a vector the same bits, whichever others are wanted', () => {
    const T = schurForm(p, 40, 2), all = trevc(p, 'B', 'A', T), kept = p.isComplex ? [0, 22, 39] : [0, 21, 22, 39];
    for (const side of 'LR') {
      const some = trevc(p, side, 'S', T, { chosen: [0, 22, 39], columns: kept.length });
      expect(norm('M', difference(some[side], all[side].map((row) => kept.map((j) => row[j]))))).toBe(0);
      expect(some.select.slice(21, 23)).toEqual(p.isComplex ? [0, 1] : [1, 0]);
    }
  });

  test('does not overflow on a defective matrix, or at the ends of the range', () => {
    const defective = map(schurForm(p, 24, 3), (x, i, j) => (i === j || i > j ? 0 : x)), T = schurForm(p, 9, 4);
    const pairs = map(defective, (x, i, j) => (i >> 1 === j >> 1 && !p.isComplex ? j - i : x)), [huge, tiny] = extremes(p);
    for (const [A, factor] of [[defective, 1], [defective, huge], [pairs, 1], [pairs, huge], [T, huge], [T, tiny]]) {
      const found = trevc(p, 'B', 'A', scaled(factor, A));
      for (const side of 'LR') expectEigenvectors(p, side, A, found[side], blocksOf(A));
    }
  });

  test('shows a NaN, and stays within its arrays if T is no Schur form', () => {
    const T = map(schurForm(p, 20, 5), (x, i, j) => (i === 0 && j === 19 ? NaN : x));
    expect(trevc(p, 'R', 'A', T).R[0][19].re).toBeNaN();
    const malformed = map(p.random(21, 21, 6), (x, i, j) => (i === 3 && j === 9 ? Infinity : x));
    expect(trsna(p, malformed, trevc(p, 'B', 'A', malformed)).sep).toHaveLength(21);
  });
});

inEachPrecision('trsna', (p) => {
  test('gives the conditions of a matrix of order 2, 1 and 0', () => {
    const T = map([[1, 4], [0, -2]], (x) => x), { s, sep } = trsna(p, T, trevc(p, 'B', 'A', T));
    [...s, ...sep].forEach((x, i) => expect(x).toBeCloseTo(i < 2 ? 0.6 : 3, 5));
    expect(trsna(p, [[-2]], { L: [[1]], R: [[1]] })).toEqual({ s: [1], sep: [2] });
    expect(trsna(p, [], { L: [], R: [] })).toEqual({ s: [], sep: [] });
  });

  test('estimates sep as the norm of the inverse of T − λ·I beside the vector, at any scale', () => {
    const n = 19, T = sum(schurForm(p, n, 7), build(n, n, (i, j) => (i === j ? Math.floor((i + 4) / 5) : 0)));
    const vectors = trevc(p, 'B', 'A', T), { sep } = trsna(p, T, vectors), blocks = blocksOf(T);
    vectorsOf(vectors.R, blocks).slice(0, 6).forEach((x, i) => {
      const along = scaled(norm('F', x) ** -2, product(x, op('C', x))), across = difference(identity(n), along);
      const shifted = product(across, difference(T, scaled(blocks[i].value, identity(n))));
      const quotient = sep[blocks[i].k] * norm('F', difference(inverse(sum(shifted, along)), along));
      expect(Math.abs(Math.log(quotient))).toBeLessThan(Math.log(Math.sqrt(2 * n)));
    });
    for (const factor of [extremes(p)[0] / 4, extremes(p)[1]]) {
      trsna(p, scaled(factor, T), vectors).sep.forEach((x, k) => expect(x / factor / sep[k]).toBeCloseTo(1, 2));
    }
  });

  test('finds no separation between equal eigenvalues', () => {
    const T = map([[1, 1], [0, 1]], (x) => x);
    expect(trsna(p, T, trevc(p, 'B', 'A', T)).sep).toEqual([0, 0]);
  });
});

inEachPrecision('hsein', (p) => {
  /** With 2 on its diagonal, 1 above and −1 below, the eigenvalues are 2 + 2i·cos(kπ / 6). */
  const H = build(5, 5, (i, j) => [-1, 2, 1][j - i + 1] ?? 0);
  const values = [3 ** 0.5, -(3 ** 0.5), 0, 1, -1].map((im) => ({ re: 2, im }));
  const blocks = p.isComplex ? values.map((value) => ({ order: 1, value }))
    : [0, 2, 3].map((k) => ({ order: k === 2 ? 1 : 2, value: values[k] }));

  test('finds both sides, from its own start, a given one or zeros, at any scale', () => {
    const cases = [[1], [1, p.random(5, 5, 1)], [1, build(5, 5, () => 0)], ...extremes(p).map((factor) => [factor])];
    for (const [factor, start] of cases) {
      const found = hsein(p, scaled(factor, H), scaled(factor, [values])[0], { start });
      expect([found.info, ...found.failed]).toEqual(Array(11).fill(0));
      for (const side of 'LR') expectEigenvectors(p, side, H, found[side], blocks);
    }
  });

  test.each([0, 1, 8])('uses the blocks of a matrix of order %i', (n) => {
    const T = schurForm(p, n, 8), found = hsein(p, T, valuesOf(T), { eigsrc: 'Q' });
    expect(found.info).toBe(0);
    for (const side of 'LR') expectEigenvectors(p, side, T, found[side], blocksOf(T));
  });

  test('moves equal eigenvalues apart, and gives up on those that it cannot move', () => {
    const { w } = hsein(p, identity(3), build(1, 3, () => 1)[0]);
    expect(w.map(({ re }) => (re - 1) / p.eps)).toEqual([0, 2, 4]);
    expect(hsein(p, identity(3), build(1, 3, () => 1e9)[0])).toMatchObject({ info: 6, failed: [1, 2, 3, 1, 2, 3] });
  });

  test('reports NaN and Inf', () => {
    const spoilt = (bad) => map(H, (x, i, j) => (i === 1 && j === 3 ? bad : x));
    expect(hsein(p, spoilt(NaN), values).info).toBe(-6);
    expect(hsein(p, spoilt(Infinity), values, { chosen: [2], columns: 1 })).toMatchObject({ info: 2, failed: [3, 3] });
    if (!p.isComplex) expect(() => hsein(p, [[1]], [{ re: 1, im: 1 }])).toThrow(/wi must hold complex eigenvalues in pairs/);
  });
});

inEachPrecision('laqtr and laln2', (p) => {
  test.each([[false, true], [true, true], [false, false], [true, false]])('laqtr solves, with ltran %s and lreal %s', (ltran, lreal) => {
    for (const [n, diagonal] of [[1, 1], [37, 1], [60, 16 * p.eps]]) {
      const T = map(schurForm(p, n, 9), (x, i, j) => (i === j ? diagonal * (2 + x.re) : i > j && diagonal < 1 ? 0 : x));
      const b = p.random(n, 1, 10), w = diagonal / 2, c = p.random(n, lreal ? 1 : 2, 11), x = p.store(c), scale = ref(0);
      const C = map(T, ({ re }, i, j) => ({ re, im: lreal ? 0 : i === 0 ? b[j][0].re : i === j ? w : 0 }));
      expect(p.lib.laqtr(ltran, lreal, n, poisoned(p, T), n + 1, p.store(b), w, scale, x, p.reals(n))).toBe(0);
      const [X, B] = [p.load(x, n, c[0].length), c].map((V) => vectorsOf(V, [{ order: c[0].length }])[0]);
      const size = modulus(X.flat().reduce((y, z) => (modulus(z) > modulus(y) ? z : y)));
      expect(scale.value < 1).toBe(diagonal < 1);
      expect(ratio(product(op(ltran ? 'C' : 'N', C), scaled(1 / size, X)), scaled(scale.value / size, B), p.eps, n)).toBeLessThan(30);
    }
  });

  test('both say what they perturbed', () => {
    const laqtr = (T) => p.lib.laqtr(false, true, 2, p.store(T), 2, p.reals(0), 0, ref(0), p.vector([1, 1]), p.reals(2));
    expect([laqtr([[1, 1], [0, 0]]), laqtr([[0, 1], [-1e-30, 0]])]).toEqual([1, 2]);
    const x = p.reals(2), xnorm = ref(0);
    const laln2 = (na) => p.lib.laln2(false, na, 1, 0.5, 1, p.store(identity(2)), 2, 1, 1, p.vector([1, -3]), 2, 1, NaN, x, 2, ref(0), xnorm);
    expect([laln2(2), ...x, xnorm.value]).toEqual([1, 2, -6, 6]);
    expect(() => laln2(3)).toThrow(/na must be 1 or 2/);
  });
}, { prefixes: 'sd' });
