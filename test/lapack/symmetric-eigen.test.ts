import * as library from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { call } from '../support/calls.js';
import { inEachPrecision, PRECISIONS } from '../support/precisions.js';
import {
  adjoint, at, diagonal, expectEqualProducts, expectOrthonormal, expectRelative, expectValues, fading, largestOf, list, load, matrix,
  minus, random, scale, SPECTRA, store, storeReals, tridiagonal, withEigenvalues,
} from '../support/spectra.js';

const ascending = (values) => values.toSorted((x, y) => x - y);
const inTriangle = (uplo, i, j) => (uplo === 'U' ? i <= j : i >= j);

/** A in the storage that a routine's name asks for, under the names a, ap and ab, or with b in their place. */
function stored(p, stem, uplo, A, kd, name = 'a') {
  const { n } = A;
  if (stem.startsWith('sy')) return { [name]: store(p, A, n + 1), [`ld${name}`]: n + 1 };
  if (stem.startsWith('sp')) {
    return { [`${name}p`]: p.vector(list(n, (j) => list(n, (i) => at(A, i, j)).filter((_, i) => inTriangle(uplo, i, j))).flat()) };
  }
  const band = matrix(kd + 1, n, (row, j) => ((i) => (i >= 0 && i < n ? at(A, i, j) : NaN))(j + row - (uplo === 'U' ? kd : 0)));
  return { [`${name}b`]: store(p, band, kd + 2), [`ld${name}b`]: kd + 2 };
}

/** A Hermitian band matrix, with `shift` added to its diagonal. */
function randomBand(p, n, kd, seed, shift = 0) {
  const R = random(p, n, n, seed), H = minus(R, scale(-1, adjoint(R)));
  return matrix(n, n, (i, j) => (i === j ? at(H, i, i).re + shift : Math.abs(i - j) <= kd ? at(H, i, j) : 0));
}

/** Calls a driver, and returns its values and vectors. */
function solve(p, stem, A, { uplo = 'L', kd = Math.max(0, A.n - 1), ...more } = {}) {
  const { n } = A, ld = n + 1, input = /^[sp]t/.test(stem)
    ? { d: storeReals(p, list(n, (i) => at(A, i, i).re)), e: storeReals(p, list(n, (i) => (i < n - 1 ? at(A, i + 1, i).re : 0))) }
    : stored(p, stem, uplo, A, kd);
  const m = more.range === 'I' ? more.iu - more.il + 1 : n;
  const result = call(p, stem, { jobz: 'V', compz: 'I', range: 'A', uplo, n, m, nzc: m, kd, ka: kd, ldz: ld, ldq: ld, tryrac: true, ...input, ...more });
  const count = result.m ?? n, w = [...(result.w ?? result.d).subarray(0, count)];
  return { ...result, w, Z: more.jobz === 'N' ? undefined : load(p, result.z ?? result.a, n, count, ld) };
}

function expectEigenpairs(p, A, { info, w, Z }) {
  expect([info, w]).toEqual([0, ascending(w)]);
  const factor = 1 / (largestOf(A) || 1), size = Math.max(1, ...w.map((x) => Math.abs(x * factor)));
  expectEqualProducts(p, [scale(factor, A), Z], [Z, diagonal(w.map((x) => x * factor))], size);
  expectOrthonormal(p, Z);
}

const DRIVERS = ['syev', 'syevd', 'syevx', 'syevr', 'spev', 'spevd', 'spevx', 'sbev', 'sbevd', 'sbevx'];
const TWO_STAGES = ['syev', 'syevd', 'syevx', 'syevr', 'sbev', 'sbevd', 'sbevx'].map((stem) => `${stem}_2stage`);
let turn = 0;

inEachPrecision('symmetric eigenvalues', (p) => {
  const kinds = Object.keys(SPECTRA), offset = turn++;

  test.each(DRIVERS.slice(0, 4))('%s of matrices that fade through the subnormal numbers', (stem) => {
    for (let seed = offset; seed < offset + 2; seed++) {
      const A = tridiagonal(fading(p, 70, seed), fading(p, 69, seed + 600));
      expectEigenpairs(p, A, solve(p, stem, A));
    }
  });

  test.each(DRIVERS.slice(0, 5).map((stem, k) => [stem, kinds[(k + offset) % kinds.length]]))('%s of a large %s matrix', (stem, kind) => {
    const values = SPECTRA[kind](offset % 2 ? 201 : 131, p.eps), A = withEigenvalues(p, values);
    const result = solve(p, stem, A, { uplo: offset % 4 < 2 ? 'U' : 'L', abstol: 1e-300 });
    expectEigenpairs(p, A, result);
    expectValues(p, result.w, ascending(values));
  });

  test.each(DRIVERS)('%s at small orders, and near overflow and underflow', (stem) => {
    const extreme = p.isSingle ? 1e36 : 1e300;
    for (const [n, size, uplo] of [[0, 1, 'U'], [1, 1, 'L'], [2, 0, 'U'], [7, extreme, 'U'], [9, 1 / extreme, 'L']]) {
      const values = list(n, (i) => size * (i - 2.5)), A = scale(size, withEigenvalues(p, list(n, (i) => i - 2.5)));
      const result = solve(p, stem, A, { uplo });
      expectEigenpairs(p, A, result);
      expectValues(p, result.w, values);
      expectValues(p, solve(p, stem, A, { uplo, jobz: 'N' }).w, values);
    }
  });

  test.each(['syevx', 'syevr', 'spevx', 'sbevx'])('%s chooses by index and by interval', (stem) => {
    const A = withEigenvalues(p, [5, 1, 2, 2, 2, 3, 4, 0]);
    for (const [choice, values] of [[{ range: 'I', il: 4, iu: 6 }, [2, 2, 3]], [{ range: 'V', vl: 1.5, vu: 4.5 }, [2, 2, 2, 3, 4]]]) {
      const result = solve(p, stem, A, choice);
      expect(result.m).toBe(values.length);
      expectEigenpairs(p, A, result);
      expectValues(p, result.w, values);
    }
    expect(solve(p, stem, A, { range: 'V', vl: 6, vu: 7 }).m).toBe(0);
    expect(() => solve(p, stem, A, { range: 'V', vl: 0.5, vu: 9, z: p.elements(20) })).toThrow('z must have a length of at least');
    expect(() => solve(p, stem, A, { range: 'V', vl: NaN, vu: 9 })).toThrow('vl must not be NaN');
  });

  test('two stages give the same values', () => {
    const values = SPECTRA.even(101), A = withEigenvalues(p, values), stem = TWO_STAGES[offset % 4];
    for (const uplo of 'UL') expectValues(p, solve(p, stem, A, { uplo, jobz: 'N' }).w, values);
    for (const each of TWO_STAGES) expectValues(p, solve(p, each, withEigenvalues(p, [1, 2, 3]), { jobz: 'N' }).w, [1, 2, 3]);
  });

  test.each([...'UL'])('the first stage leaves a band that its reflectors make similar to A, %s', (uplo) => {
    const n = 11, kd = 3, A = randomBand(p, n, n, 4), m = n - kd, upper = uplo === 'U';
    const { a, ab, tau } = call(p, 'sytrd_sy2sb', { uplo, n, kd, a: store(p, A), lda: n, ldab: kd + 1 });
    const F = load(p, a, n, n), V = upper ? adjoint(F) : F, band = load(p, ab, kd + 1, n);
    const Q1 = load(p, call(p, 'orgqr', { m, n: m, k: m, a: store(p, matrix(m, m, (i, j) => at(V, i + kd, j))), lda: m, tau }).a, m, m);
    const Q = matrix(n, n, (i, j) => (i < kd || j < kd ? Number(i === j) : at(Q1, i - kd, j - kd)));
    const half = matrix(n, n, (i, j) => (inTriangle(uplo, i, j) && Math.abs(i - j) <= kd ? at(band, i - j + (upper ? kd : 0), j) : 0));
    const other = adjoint(half), B = matrix(n, n, (i, j) => at(inTriangle(uplo, i, j) ? half : other, i, j));
    expectEqualProducts(p, [A, Q], [Q, B], n);
  });

  test.each([['sbgv', 5, 5], ['sbgvd', 7, 2], ['sbgvx', 3, 0], ['sygv', 4, 4], ['sygvd', 4, 4], ['spgvx', 4, 4]])('%s, with %i and %i diagonals', (stem, kd, kb) => {
    const n = 45, A = randomBand(p, n, kd, 1), B = randomBand(p, n, kb, 2, 6 * kb + 3), uplo = offset % 4 < 2 ? 'L' : 'U';
    const itype = stem.startsWith('sb') ? 1 : 1 + offset % 3;
    const { info, w, Z } = solve(p, stem, A, { uplo, kd, kb, itype, ...stored(p, stem, uplo, B, kb, 'b') }), L = diagonal(w);
    expect(info).toBe(0);
    expectEqualProducts(p, ...[[[A, Z], [B, Z, L], 5], [[A, B, Z], [Z, L], 100], [[B, A, Z], [Z, L], 1000]][itype - 1]);
    expectEqualProducts(p, ...itype === 3 ? [[Z, adjoint(Z)], [B], 40] : [[adjoint(Z), B, Z], []]);
    const indefinite = stored(p, stem, uplo, diagonal([1, -1, 1]), 0, 'b');
    expect(solve(p, stem, diagonal([1, 2, 3]), { uplo, kd: 0, kb: 0, itype, ...indefinite }).info).toBe(3 + 2);
  });

  test.each([...DRIVERS, ...TWO_STAGES])('%s tells of an entry that is not finite', (stem) => {
    for (const [bad, i, j] of [[NaN, 0, 0], [Infinity, 3, 0], [NaN, 2, 1], [-Infinity, 3, 3]]) {
      const A = matrix(4, 4, (r, c) => (r === i && c === j ? bad : 1 + r * c));
      for (const jobz of stem.includes('_') ? 'N' : 'NV') expect(solve(p, stem, A, { jobz }).info).toBeGreaterThan(0);
    }
  });
});

const wilkinson = (copies, glue) =>
  tridiagonal(list(21 * copies, (i) => Math.abs(i % 21 - 10)), list(21 * copies - 1, (i) => (i % 21 === 20 ? glue : 1)));
const TRIDIAGONALS = {
  'Wilkinson matrices joined by 1e-14': () => wilkinson(12, 1e-14),
  'Wilkinson matrices joined by 1e-8': () => wilkinson(12, 1e-8),
  'Wilkinson matrices joined by 1e-3': () => wilkinson(12, 1e-3),
  'many equal eigenvalues': () => tridiagonal(list(200, () => 1), list(199, (i) => 1e-15 * (1 + i % 3))),
  'graded entries': (p) => tridiagonal(list(200, (i) => p.eps ** (i / 50)), list(199, (i) => p.eps ** ((i + 0.5) / 50))),
  'a zero diagonal': () => tridiagonal(list(301, () => 0), list(300, (i) => Math.sqrt((i + 1) * (300 - i)))),
  'entries near overflow': (p) => scale(p.isSingle ? 1e36 : 1e300, wilkinson(3, 1e-5)),
  'entries near underflow': (p) => scale(p.isSingle ? 1e-30 : 1e-300, wilkinson(3, 1e-5)),
};

describe.each([...'sd'])('tridiagonal eigenvalues, %s', (prefix) => {
  const p = PRECISIONS[prefix];

  test.each(Object.keys(TRIDIAGONALS))('every driver, on %s', (kind) => {
    library.setBackend('auto');
    const T = TRIDIAGONALS[kind](p), all = solve(p, 'stev', T), [il, iu] = [T.n - 39, T.n - 5];
    expectEigenpairs(p, T, all);
    for (const [stem, choice] of [['stevd'], ['stevx', { abstol: 1e-300 }], ['stevr'], ['stevx', { range: 'I', il, iu }], ['stemr', { range: 'I', il, iu }]]) {
      const result = solve(p, stem, T, choice);
      expectEigenpairs(p, T, result);
      expectValues(p, result.w, choice?.il ? all.w.slice(il - 1, iu) : all.w, all.w);
    }
  });

  test('the values of the second difference are known', () => {
    const n = 300, T = tridiagonal(list(n, () => 2), list(n - 1, () => -1)), values = list(n, (k) => 4 * Math.sin((k + 1) * Math.PI / (2 * n + 2)) ** 2);
    for (const stem of ['sterf', 'stegr']) expectValues(p, solve(p, stem, T, { jobz: 'N' }).w, values);
    expectRelative(p, solve(p, 'pteqr', T).w.toReversed(), values, p.isSingle ? 50 : 1e4);
  });

  test('stemr counts its columns, finds one eigenvalue of two, and tells whether it is accurate', () => {
    const T = tridiagonal([-3, 1], [1]);
    expectValues(p, solve(p, 'stemr', T, { range: 'I', il: 1, iu: 1 }).w, [-1 - Math.sqrt(5)]);
    expect(solve(p, 'stemr', T, { range: 'V', vl: 0, vu: 9, nzc: -1, z: p.reals(6) }).z[0]).toBe(1);
    expect(solve(p, 'stemr', T, { range: 'V', vl: -9, vu: 9, nzc: 1, z: p.reals(6) }).info).toBe(-14);
    expect(solve(p, 'stemr', tridiagonal([1, 1], [1])).tryrac).toBe(false);
    const graded = solve(p, 'stemr', tridiagonal([1, 2 ** -40], [2 ** -21])); // the determinant is ¾·2⁻⁴⁰
    expect(graded.tryrac).toBe(true);
    expectRelative(p, [graded.w[0] * graded.w[1]], [0.75 * 2 ** -40], 20);
    expect([...solve(p, 'stemr', tridiagonal([5, 1, 1], [0, 1])).isuppz]).toEqual([2, 3, 2, 3, 1, 1]);
  });

  test.each(['steqr', 'stedc', 'stemr', 'stevx', 'pteqr'])('%s tells of NaN', (stem) => {
    expect(solve(p, stem, tridiagonal([NaN, 2, 3, 4], [1, 1, 1])).info).toBeGreaterThan(0);
  });

  test('stebz and stein go block by block', () => {
    const input = { n: 3, d: storeReals(p, [5, 2, 2]), e: storeReals(p, [0, 1]), range: 'V', vl: 1.5, vu: 5, order: 'B' };
    const { m, nsplit, w, iblock, isplit } = call(p, 'stebz', input);
    expect([m, nsplit, ...iblock.subarray(0, 2), ...isplit.subarray(0, 2)]).toEqual([2, 2, 1, 2, 1, 3]);
    expectValues(p, w, [5, 3]);
    expectValues(p, call(p, 'stein', { ...input, m, w, iblock, isplit, ldz: 3 }).z, [1, 0, 0, 0, Math.SQRT1_2, Math.SQRT1_2]);
    expect(() => call(p, 'stein', { ...input, m, w, iblock, isplit: Int32Array.of(1, 4), ldz: 3 })).toThrow('isplit[1] is 4');
  });

  test('disna gives the gaps', () => {
    const gaps = (job, m, n, d) => call(p, 'disna', { job, m, n, d: storeReals(p, d), sep: p.reals(3) });
    expect([...gaps('E', 3, 0, [-1, 1, 5]).sep]).toEqual([2, 2, 4]);
    expect([[...gaps('L', 4, 3, [8, 5, 1]).sep], [...gaps('R', 4, 3, [8, 5, 1]).sep]]).toEqual([[3, 3, 1], [3, 3, 4]]);
    expect([gaps('E', 3, 0, [1, 3, 2]).info, gaps('L', 3, 3, [2, 1, -1]).info]).toEqual([-4, -4]);
  });
});
