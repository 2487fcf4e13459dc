import { expect, test } from 'vitest';
import { call } from '../support/calls.js';
import { inEachPrecision } from '../support/precisions.js';
import {
  adjoint, at, diagonal, expectEqualProducts, expectOrthonormal, fading, largestOf, list, load, matrix, mixed, random, scale, store,
  times, tridiagonal,
} from '../support/spectra.js';

const rowsOf = (rows) => matrix(rows.length, rows[0].length, (i, j) => rows[i][j]);
const shift = (n) => matrix(n, n, (i, j) => Number(i === (j + 1) % n));
const rootsOfUnity = (n) => list(n, (k) => ({ re: Math.cos(2 * Math.PI * k / n), im: Math.sin(2 * Math.PI * k / n) }));
const valuesOf = (p, { n, w, wr, wi }) => list(n, (k) => (p.isComplex ? { re: w[2 * k], im: w[2 * k + 1] } : { re: wr[k], im: wi[k] }));
const input = (p, A) => ({ n: A.n, a: store(p, A, A.n + 1), lda: A.n + 1, ldvl: A.n + 2, ldvr: A.n + 2, ldvs: A.n + 2 });

/** Each expected value has a found one of its own within the tolerance. */
function expectSameSet(found, expected, tolerance) {
  const left = [...found];
  for (const x of expected) {
    const distances = left.map(({ re, im }) => Math.hypot(re - (x.re ?? x), im - (x.im ?? 0))), nearest = Math.min(...distances);
    expect(nearest).toBeLessThan(tolerance);
    left.splice(distances.indexOf(nearest), 1);
  }
}

/** The vectors as complex columns; a real routine keeps those of a pair in two. */
function vectorsOf(p, array, values) {
  const n = values.length, V = load(p, array, n, n, n + 2);
  return p.isComplex ? V : matrix(n, n, (i, j) => (values[j].im === 0 ? at(V, i, j)
    : values[j].im > 0 ? { re: at(V, i, j).re, im: at(V, i, j + 1).re } : { re: at(V, i, j - 1).re, im: -at(V, i, j).re }));
}

/** Runs geev, checks both sides' vectors, and returns the eigenvalues. */
function eigenvalues(p, A) {
  const result = call(p, 'geev', { ...input(p, A), jobvl: 'V', jobvr: 'V' }), values = valuesOf(p, result), { n } = A;
  const [U, V] = [result.vl, result.vr].map((array) => vectorsOf(p, array, values)), size = largestOf(A) || 1;
  const B = scale(1 / size, A), L = scale(1 / size, diagonal(values));
  expect(result.info).toBe(0);
  expectEqualProducts(p, [B, V], [V, L], Math.sqrt(n + 1));
  expectEqualProducts(p, [adjoint(U), B], [L, adjoint(U)], Math.sqrt(n + 1));
  for (const vector of [U, V].flatMap((X) => list(n, (j) => list(n, (i) => at(X, i, j))))) {
    const sizes = vector.map(({ re, im }) => Math.hypot(re, im)), greatest = Math.max(...sizes);
    expect(Math.abs(Math.hypot(...sizes) - 1)).toBeLessThan(10 * p.eps);
    expect(vector.some(({ im }, i) => im === 0 && sizes[i] >= greatest * (1 - 8 * p.eps))).toBe(true);
  }
  return values;
}

/** Runs a Schur driver, and checks the form. */
function schur(p, stem, A, more = {}) {
  const result = call(p, stem, { ...input(p, A), jobvs: 'V', sort: more.select ? 'S' : 'N', ...more }), { n } = A;
  const T = load(p, result.a, n, n, n + 1), Z = load(p, result.vs, n, n, n + 2), values = valuesOf(p, result), size = largestOf(A) || 1;
  expect(result.info).toBe(0);
  expectEqualProducts(p, [scale(1 / size, A), Z], [Z, scale(1 / size, T)], Math.sqrt(n + 1));
  expectOrthonormal(p, Z);
  const opensPair = (j) => !p.isComplex && values[j].im > 0;
  expect(largestOf(matrix(n, n, (i, j) => (i > j + Number(opensPair(j)) ? at(T, i, j) : 0)))).toBe(0);
  expect(values.map(({ re }) => re)).toEqual(list(n, (j) => at(T, j, j).re));
  for (const j of list(n, (k) => k).filter(opensPair)) {
    expect([values[j + 1].re - values[j].re + 0, values[j + 1].im]).toEqual([0, -values[j].im]);
    expect(Math.sign(at(T, j, j + 1).re)).toBe(-Math.sign(at(T, j + 1, j).re));
  }
  return { ...result, values };
}

let turn = 0;

inEachPrecision('general eigenvalues', (p) => {
  const loose = Math.sqrt(p.eps), offset = turn++;

  test('a matrix that fades through the subnormal numbers has a Schur form', () => {
    for (let seed = offset; seed < offset + 2; seed++) {
      const A = tridiagonal(...[0, 600, 1200].map((more) => fading(p, 70, seed + more)));
      schur(p, 'gees', A);
      const { info, vr } = call(p, 'geev', { ...input(p, A), jobvl: 'N', jobvr: 'V' });
      expect([info, load(p, vr, 70, 70, 72).re.every(Number.isFinite)]).toEqual([0, true]);
    }
  });

  test('a lower triangle with tiny eigenvalues has them', () => {
    const tiny = p.isSingle ? 2 ** -100 : 2 ** -700, h = store(p, rowsOf([[tiny, 0], [1, 0]]));
    const result = call(p, 'hseqr', { job: 'S', compz: 'N', n: 2, ilo: 1, ihi: 2, h, ldh: 2, ldz: 1 });
    expectSameSet(valuesOf(p, result), [tiny, 0], tiny / 8);
  });

  test('a large matrix has the same eigenvalues whatever else is wanted', () => {
    const A = random(p, offset % 2 ? 230 : 160, offset % 2 ? 230 : 160, 3), values = eigenvalues(p, A);
    expect(valuesOf(p, call(p, 'geev', { ...input(p, A), jobvl: 'N', jobvr: 'N' }))).toEqual(values);
  });

  test('large hard matrices', () => {
    const n = offset % 2 ? 200 : 155, similar = (T) => adjoint(mixed(p, adjoint(mixed(p, T, 1)), 1));
    if (offset % 4 < 2) expectSameSet(schur(p, 'gees', shift(n)).values, rootsOfUnity(n), 100 * n * p.eps);
    else schur(p, 'gees', similar(tridiagonal(list(n, (i) => i % 3), [], list(n, () => 1)))); // defective
    if (offset % 2) schur(p, 'gees', times(random(p, n, n, 4), diagonal(list(n, (i) => p.eps ** (2 * i / n)))));
  });

  test('matrices on which shifts go astray', () => {
    expectSameSet(eigenvalues(p, rowsOf([[3, 0, 0], [1, 1, 4], [0, -1, 5]])), [3, 3, 3], 10 * loose);
    const leslie = rowsOf([[0.2, 0, 0, 120], [0.1, 0.5, 0, 0], [0, 0.05, 0.6, 0], [0, 0, 0.1, 0.7]]);
    const pair = (re, im) => [{ re, im }, { re, im: -im }], close = p.isSingle ? 2e-6 : 1e-7;
    expectSameSet(eigenvalues(p, leslie), [1.02534113, -0.03746595, ...pair(0.50606241, 0.46093733)], close);
    const hadamard = matrix(8, 8, (i, j) => (-1) ** [1, 2, 4].filter((bit) => i & j & bit).length);
    expectSameSet(eigenvalues(p, hadamard), list(8, (k) => (-1) ** k * Math.sqrt(8)), 100 * p.eps);
    for (const n of [1, 2, 3, 4, 5, 8, 17, 40]) expectSameSet(eigenvalues(p, shift(n)), rootsOfUnity(n), 100 * p.eps);
    const e = [0.49325113265897064, 0.005897549479702857, 0.008226972345201984];
    for (const middle of [e[1], e[1] + 2 ** -60]) {
      const values = eigenvalues(p, tridiagonal([0, 0, 0, 0], e.map((x) => -x), [e[0], middle, e[2]]));
      expectSameSet(values, [...pair(0, 0.4932864), ...pair(0, 0.00822638)], close);
    }
  });

  test('empty, zero and extreme matrices', () => {
    const extreme = p.isSingle ? 1e37 : 1e307, A = random(p, 7, 7, 2), values = eigenvalues(p, A);
    expect([eigenvalues(p, matrix(0, 0)), schur(p, 'gees', matrix(0, 0)).sdim]).toEqual([[], 0]);
    expectSameSet(eigenvalues(p, matrix(3, 3)), [0, 0, 0], p.eps);
    for (const size of [extreme, 100 / extreme]) {
      const unscaled = (found) => found.map(({ re, im }) => ({ re: re / size, im: im / size }));
      expectSameSet(unscaled(eigenvalues(p, scale(size, A))), values, 1000 * p.eps);
      expectSameSet(unscaled(schur(p, 'gees', scale(size, A)).values), values, 1000 * p.eps);
    }
  });

  test('an entry that is not finite is told of, even where it does not touch the diagonal', () => {
    for (const bad of [NaN, Infinity]) {
      const A = () => input(p, rowsOf([[1, 2, bad], [0, 3, 4], [0, 0, 5]]));
      const results = [
        call(p, 'geev', { ...A(), jobvl: 'V', jobvr: 'V' }), call(p, 'gees', { ...A(), jobvs: 'V', sort: 'S', select: () => true }),
        call(p, 'hseqr', { ...A(), h: A().a, ldh: 4, job: 'S', compz: 'I', ilo: 1, ihi: 3, ldz: 3 }),
      ];
      expect(results.map((result) => [result.info, valuesOf(p, result)[2].re])).toEqual(list(3, () => [3, NaN]));
    }
    expect(call(p, 'gebal', { ...input(p, rowsOf([[1, NaN], [1, 1]])), job: 'B' }).info).toBe(-3);
  });

  test('chosen eigenvalues come first, with their conditions', () => {
    const isStable = (x) => (x.re ?? x) < 0, { sdim, values } = schur(p, 'gees', random(p, 30, 30, 5), { select: isStable });
    expect([sdim > 5, values.map(isStable)]).toEqual([true, list(30, (k) => k < sdim)]);
    const { rconde, rcondv } = schur(p, 'geesx', rowsOf([[2, 3], [0, -2]]), { select: isStable, sense: 'B' });
    expect([rconde, rcondv]).toEqual([expect.closeTo(0.8, 5), expect.closeTo(4, 5)]);
    const expert = call(p, 'geevx', { ...input(p, rowsOf([[2, 3], [0, -2]])), balanc: 'N', jobvl: 'V', jobvr: 'V', sense: 'B' });
    expect([expert.abnrm, ...expert.rconde, ...expert.rcondv]).toEqual([5, 0.8, 0.8, 4, 4].map((x) => expect.closeTo(x, 5)));
  });

  test('lopsided blocks of a nearly nilpotent matrix are exchanged', () => {
    const [x, y] = p.isComplex ? [0, 0] : [-4.6e-10, 2.9e-17];
    const T = rowsOf([[4.9e-9, 1.4e-7, -2e-7, 1.2], [x, 4.9e-9, -1.1e-8, -0.44], [0, 0, -5e-9, -0.57], [0, 0, y, -5e-9]]);
    const { info, t, q } = call(p, 'trexc', { compq: 'V', n: 4, t: store(p, T), ldt: 4, q: store(p, diagonal([1, 1, 1, 1])), ldq: 4, ifst: 3, ilst: 1 });
    const Q = load(p, q, 4, 4);
    expect(info).toBe(0);
    expectEqualProducts(p, [T, Q], [Q, load(p, t, 4, 4)]);
  });

  test('a callback may throw, or call the library', () => {
    const A = random(p, 12, 12, 6), given = input(p, A), before = [...given.a];
    const select = () => { throw new Error('from the user'); };
    expect(() => call(p, 'gees', { ...given, jobvs: 'V', sort: 'S', select })).toThrow('from the user');
    expect([...given.a]).toEqual(before);
    expect(() => call(p, 'gees', { ...given, jobvs: 'V', sort: 'S' })).toThrow('select must be a function');
    schur(p, 'gees', A, { select: (x) => (x.re ?? x) < valuesOf(p, schur(p, 'gees', matrix(9, 9)))[0].re });
  });

  test('lahqr updates only the rows of Z that it is told, as ARPACK has it', () => {
    const n = 6, H = () => store(p, matrix(n, n, (i, j) => (i <= j + 1 ? at(random(p, n, n, 7), i, j) : 0)));
    const run = (z, ldz) => call(p, 'lahqr', { wantt: true, wantz: true, n, ilo: 1, ihi: n, h: H(), ldh: n, iloz: 1, ihiz: ldz, z, ldz });
    const whole = run(store(p, diagonal(list(n, () => 1))), n), lastRow = run(p.vector(list(n, (j) => Number(j === n - 1))), 1);
    const Z = load(p, whole.z, n, n);
    expectEqualProducts(p, [load(p, H(), n, n), Z], [Z, load(p, whole.h, n, n)]);
    expectEqualProducts(p, [load(p, lastRow.z, 1, n)], [matrix(1, n, (_, j) => at(Z, n - 1, j))]);
  });

  test('gebak refuses a permutation that is none', () => {
    const given = { job: 'P', side: 'R', n: 2, ilo: 1, ihi: 1, m: 1, v: p.vector([1, 2]), ldv: 2, scale: p.Real.of(1, 3) };
    expect(() => call(p, 'gebak', given)).toThrow('scale must hold row numbers from 1 to 2 outside ilo to ihi, but scale[1] is 3');
  });
});
