import { ref } from 'lapack-ts';
import { expect, it } from 'vitest';
import {
  build, complex, difference, identity, map, modulus, norm, op, product, ratio, scaled, times, triangle,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { fading } from '../support/spectra.js';

const PASS = 30;
const column = (V, j) => V.map((row) => [row[j]]);

/** The arrays of one call, of exact length, and the arguments that real and complex routines spell differently. */
function setUp(p, A, B) {
  const n = A.length, ld = n + 1, square = () => p.store(build(n, n, () => 7), ld);
  const a = p.store(A, ld), b = p.store(B, ld), left = square(), right = square();
  const alpha = p.isComplex ? [p.elements(n)] : [p.reals(n), p.reals(n)], beta = p.elements(n);
  const load = (array) => p.load(array, n, n, ld);
  return {
    n, ld, a, b, left, right, load,
    pair: [a, ld, b, ld], values: [...alpha, beta], vectors: [left, ld, right, ld],
    work: (real, ofComplex) => [p.elements(Math.max(1, p.isComplex ? ofComplex : real)), Math.max(1, p.isComplex ? ofComplex : real)],
    rwork: (length) => (p.isComplex ? [p.reals(length)] : []),
    quotients: () => p.load(beta, n, 1).map(([{ re }], j) => (
      { alpha: p.isComplex ? p.load(alpha[0], n, 1)[j][0] : { re: alpha[0][j], im: alpha[1][j] }, beta: re })),
  };
}

function ggev(p, A, B, jobs = 'VV', name = 'ggev') {
  const c = setUp(p, A, B), { n } = c;
  return { ...c, info: p.lib[name](...jobs, n, ...c.pair, ...c.values, ...c.vectors, ...c.work(8 * n, 2 * n), ...c.rwork(8 * n)) };
}

function gges(p, A, B, selctg = null, name = 'gges') {
  const c = setUp(p, A, B), { n } = c, sdim = ref(-1);
  const info = p.lib[name]('V', 'V', selctg ? 'S' : 'N', selctg, n, ...c.pair, sdim, ...c.values, ...c.vectors,
    ...c.work(n && Math.max(8 * n, 6 * n + 16), 2 * n), ...c.rwork(8 * n), p.integers(selctg ? n : 0));
  return { ...c, info, sdim: sdim.value };
}

function ggevx(p, A, B, balanc, sense) {
  const c = setUp(p, A, B), { n } = c, abnrm = ref(0), rconde = p.reals(n), rcondv = p.reals(n);
  const info = p.lib.ggevx(balanc, 'V', 'V', sense, n, ...c.pair, ...c.values, ...c.vectors, ref(0), ref(0), p.reals(n),
    p.reals(n), abnrm, ref(0), rconde, rcondv, ...c.work(2 * n * (n + 4) + 16, 2 * n * (n + 1)), ...c.rwork(6 * n),
    p.integers(n + 6), p.integers(n));
  return { ...c, info, abnrm: abnrm.value, rconde, rcondv };
}

/** Q and Z are unitary and take the stored pair back to (A, B), of which the first has so many subdiagonals. */
function expectEquivalence(p, A, B, c, subdiagonals) {
  const [S, T, Q, Z] = [c.a, c.b, c.left, c.right].map(c.load), unit = Math.max(1, c.n) * p.eps;
  for (const U of [Q, Z]) expect(ratio(product(op('C', U), U), identity(c.n), unit)).toBeLessThan(PASS);
  for (const [X, Y] of [[S, A], [T, B]]) expect(ratio(product(product(Q, X), op('C', Z)), Y, unit)).toBeLessThan(PASS);
  expect(norm('M', map(S, (x, i, j) => (i > j + subdiagonals ? x : 0)))).toBe(0);
  expect(norm('M', difference(T, triangle('U', 'N', T)))).toBe(0);
}

function expectSchurForm(p, A, B, c) {
  expectEquivalence(p, A, B, c, p.isComplex ? 0 : 1);
  const S = c.load(c.a), T = c.load(c.b), values = c.quotients();
  values.forEach(({ alpha, beta }, j) => {
    const startsPair = !p.isComplex && alpha.im > 0;
    expect(T[j][j].re >= 0 && T[j][j].im === 0).toBe(true);
    if (j + 1 < c.n) expect(modulus(S[j + 1][j]) > 0).toBe(startsPair);
    if (startsPair) expect([modulus(T[j][j + 1]), Math.sign(values[j + 1].alpha.im)]).toEqual([0, -1]);
    else if (p.isComplex || alpha.im === 0) expect([alpha, beta]).toEqual([S[j][j], T[j][j].re]);
  });
}

/** beta·A·v = alpha·B·v and its left counterpart hold, for vectors whose greatest entry is 1. */
function expectEigenvectors(p, A, B, c) {
  const sizeA = norm('1', A) || 1, sizeB = norm('1', B) || 1, unitA = scaled(1 / sizeA, A), unitB = scaled(1 / sizeB, B);
  for (const [trans, V] of [['C', c.load(c.left)], ['N', c.load(c.right)]]) {
    c.quotients().forEach(({ alpha, beta }, j) => {
      const sign = p.isComplex ? 0 : Math.sign(alpha.im), k = sign < 0 ? j - 1 : j;
      const v = sign === 0 ? column(V, j) : V.map((row) => [{ re: row[k].re, im: sign * row[k + 1].re }]);
      const x = { re: alpha.re / sizeA, im: alpha.im / sizeA }, y = beta / sizeB;
      const pencil = op(trans, difference(scaled(y, unitA), scaled(x, unitB)));
      expect(norm('M', product(pencil, v))).toBeLessThanOrEqual(PASS * c.n * p.eps * (modulus(x) + y));
      expect(Math.max(...v.map(([{ re, im }]) => Math.abs(re) + Math.abs(im)))).toBeCloseTo(1, 5);
    });
  }
}

inEachPrecision('the steps of QZ', (p) => {
  it('a pencil that fades through the subnormal numbers has a Schur form', () => {
    for (let seed = 0; seed < 6; seed++) {
      const n = 16, banded = (first) => {
        const diagonals = [0, 600, 1200].map((more) => fading(p, n, first + more));
        return build(n, n, (i, j) => diagonals[i - j + 1]?.[Math.min(i, j)] ?? 0);
      };
      const A = banded(seed), B = seed % 4 === 0 ? identity(n) : banded(7 * seed + (seed >> 2)), c = gges(p, A, B);
      expect(c.info).toBe(0);
      expectSchurForm(p, A, B, c);
    }
  });

  it.each(['gghrd', 'gghd3'])('%s and hgeqz reduce the rows from ilo to ihi, and accumulate', (name) => {
    const n = 13, ilo = 3, ihi = 12, B = triangle('U', 'N', p.random(n, n, 2));
    const A = map(p.random(n, n, 1), (x, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? 0 : x));
    const c = setUp(p, A, map(B, (x, i, j) => (i > j ? NaN : x)));
    expect(p.lib[name]('I', 'I', n, ilo, ihi, ...c.pair, ...c.vectors, ...(name === 'gghd3' ? c.work(1, 1) : []))).toBe(0);
    expectEquivalence(p, A, B, c, 1);
    expect(p.lib.hgeqz('S', 'V', 'V', n, ilo, ihi, ...c.pair, ...c.values, ...c.vectors, ...c.work(n, n), ...c.rwork(n))).toBe(0);
    expectSchurForm(p, A, B, c);
  });

  it.each([...'NPSB'])('ggbak repeats on the identity what ggbal has done with job %s', (job) => {
    const n = 6, graded = (seed) => map(p.random(n, n, seed), (x, i, j) => (
      (i === 1 && j !== 3) || (j === 4 && i !== 2) ? 0 : times(x, complex(16 ** (i - j)))));
    const A = graded(3), B = graded(4), c = setUp(p, A, B), ilo = ref(0), ihi = ref(0), scales = [p.reals(n), p.reals(n)];
    expect(p.lib.ggbal(job, n, ...c.pair, ilo, ihi, ...scales, p.reals('SB'.includes(job) ? 6 * n : 0))).toBe(0);
    expect([ilo.value, ihi.value]).toEqual('PB'.includes(job) ? [2, 5] : [1, 6]);
    const [L, R] = [...'LR'].map((side) => {
      const v = p.store(identity(n));
      expect(p.lib.ggbak(job, side, n, ilo.value, ihi.value, ...scales, n, v, n)).toBe(0);
      return p.load(v, n, n);
    });
    for (const [X, x] of [[A, c.a], [B, c.b]]) expect(ratio(product(product(op('T', L), X), R), c.load(x), p.eps)).toBeLessThan(4);
    if (job === 'S') expect(norm('M', c.load(c.a))).toBeLessThan(50);
  });

  it('ggbak refuses an exchange with a row that does not exist', () => {
    const record = p.Real.of(1, 1, 9);
    expect(() => p.lib.ggbak('P', 'R', 3, 1, 2, record, record, 1, p.elements(3), 3)).toThrow(/rscale\[2\] is 9/);
  });
});

inEachPrecision('the generalized eigenvalue drivers', (p) => {
  const random = (n) => [p.random(n, n, 5), p.random(n, n, 6)];
  const huge = 2 ** (p.isSingle ? 120 : 1000), tiny = 2 ** (p.isSingle ? -120 : -1000);
  const pencils = {
    'an empty pencil': random(0),
    'a pencil of order 1': random(1),
    'a random pencil': random(19),
    'a cyclic shift, which needs exceptional shifts': [build(8, 8, (i, j) => Number(i === (j + 1) % 8)), identity(8)],
    'a conjugate pair beside a subnormal entry of B': [[[1, 2], [-3, 1]], [[1, 1e-320], [0, 1]]],
    'a B of low rank': [p.random(10, 10, 7), map(p.random(10, 10, 8), (x, i) => (i % 2 ? x : 0))],
    'a huge A and a tiny B': [scaled(huge, p.random(5, 5, 9)), scaled(tiny, p.random(5, 5, 10))],
  };

  it.each(Object.keys(pencils))('solve %s', (name) => {
    const [A, B] = pencils[name], form = gges(p, A, B), pairs = ggev(p, A, B);
    expect([form.info, form.sdim, pairs.info]).toEqual([0, 0, 0]);
    expectSchurForm(p, A, B, form);
    expectEigenvectors(p, A, B, pairs);
  });

  it('give the same bits whichever vectors are wanted', () => {
    const [A, B] = random(37), both = ggev(p, A, B);
    for (const jobs of ['NN', 'NV', 'VN']) expect(ggev(p, A, B, jobs, 'ggev3').values).toEqual(both.values);
  });

  it('keep a quotient whose alpha would overflow', () => {
    const size = p.isSingle ? 3e38 : 1.5e308, c = ggev(p, build(2, 2, () => size), scaled(size, identity(2)), 'NN');
    expect(Math.max(...c.quotients().map(({ alpha, beta }) => alpha.re / beta))).toBeCloseTo(2, 5);
  });

  it.each([NaN, Infinity])('fail on an entry of %s', (bad) => {
    const [A, B] = random(4), spoilt = map(A, (x, i, j) => (i === 1 && j === 2 ? bad : x));
    for (const c of [ggev(p, spoilt, B), gges(p, B, spoilt), ggevx(p, spoilt, B, 'B', 'B')]) {
      expect(c.info).toBe(4);
      expect(c.quotients().every(({ alpha }) => Number.isNaN(alpha.re))).toBe(true);
    }
  });

  it.each(['gges', 'gges3'])('%s puts the selected eigenvalues first, also after a callback has thrown', (name) => {
    const [A, B] = random(8), isStable = (alpha) => complex(alpha).re < 0;
    expect(() => gges(p, A, B, () => { throw new Error('mine'); }, name)).toThrow('mine');
    expect(() => gges(p, A, B, 'no function', name)).toThrow(/selctg must be a function/);
    const c = gges(p, A, B, isStable, name), count = ggev(p, A, B).quotients().filter(({ alpha }) => isStable(alpha)).length;
    expect([c.info, c.sdim]).toEqual([0, count]);
    expect(c.quotients().map(({ alpha }) => isStable(alpha))).toEqual(A.map((_, j) => j < count));
    expectSchurForm(p, A, B, c);
  });

  it('gges reports a selection that does not hold after the sorting', () => {
    let calls = 0;
    expect(gges(p, [[1, 1], [0, 2]], identity(2), () => ++calls === 4).info).toBe(4);
  });

  it('ggesx finds the projections of a triangular pencil', () => {
    const c = setUp(p, [[2, 3], [0, -2]], identity(2)), sdim = ref(0), rconde = p.reals(2), liwork = p.isComplex ? 4 : 8;
    const info = p.lib.ggesx('N', 'N', 'S', (alpha) => complex(alpha).re < 0, 'E', 2, ...c.pair, sdim, ...c.values,
      p.elements(0), 1, p.elements(0), 1, rconde, p.reals(0), ...c.work(28, 4), ...c.rwork(16), p.integers(liwork), liwork,
      p.integers(2));
    expect([info, sdim.value]).toEqual([0, 1]);
    for (const rcond of rconde) expect(rcond).toBeCloseTo(1 / Math.hypot(1, 3 / 4), 5);
  });

  it('gegs gives the Schur form', () => {
    const [A, B] = random(5), c = setUp(p, A, B);
    expect(p.lib.gegs('V', 'V', 5, ...c.pair, ...c.values, ...c.vectors, ...c.work(20, 10), ...c.rwork(15))).toBe(0);
    expectSchurForm(p, A, B, c);
    expect(p.lib.gegs('V', 'V', 5, ...c.pair, ...c.values, ...c.vectors, ...c.work(19, 9), ...c.rwork(15))).toBe(p.isComplex ? -15 : -16);
  });

  it.each([...'NPSB'])('ggevx gives the vectors of the original pencil with balanc %s', (balanc) => {
    const [A, B] = random(5).map((X) => map(X, (x, i) => times(x, complex(256 * 4 ** i)))), c = ggevx(p, A, B, balanc, 'N');
    expect(c.info).toBe(0);
    expect(c.abnrm < norm('1', A) / 10).toBe('SB'.includes(balanc));
    expectEigenvectors(p, A, B, c);
  });

  it('ggevx finds the conditions of a diagonal pencil', () => {
    const { info, rconde, rcondv } = ggevx(p, [[3, 0], [0, -4]], [[4, 0], [0, 3]], 'N', 'B');
    expect(info).toBe(0);
    for (const rcond of rconde) expect(rcond).toBeCloseTo(5, 5);
    for (const rcond of rcondv) expect(Math.abs(Math.log2(rcond / 5))).toBeLessThan(1);
  });
});
