import { expect, test } from 'vitest';
import { call } from '../support/calls.js';
import { inEachPrecision } from '../support/precisions.js';
import {
  adjoint, at, diagonal, expectEqualProducts, expectOrthonormal, expectRelative, expectValues, fading, list, load, matrix, minus, mixed,
  random, scale, SPECTRA, store, storeReals, times, tridiagonal, withSingularValues,
} from '../support/spectra.js';

const descending = (values) => values.toSorted((x, y) => y - x);
const rowsOf = (rows) => matrix(rows.length, rows[0].length, (i, j) => rows[i][j]);

const JOBS = {
  gesvd: { jobu: 'S', jobvt: 'S' }, gesdd: { jobz: 'S' }, gesvdx: { jobu: 'V', jobvt: 'V', range: 'A' },
  gesvj: { joba: 'G', jobu: 'U', jobv: 'V' }, gejsv: { joba: 'F', jobu: 'U', jobv: 'V', jobr: 'N', jobt: 'N', jobp: 'N' },
  gesvdq: { joba: 'H', jobp: 'P', jobr: 'N', jobu: 'S', jobv: 'V' },
};
const DRIVERS = Object.keys(JOBS), FOR_TALL = ['gesvj', 'gejsv', 'gesvdq'];

/** Calls a driver, and returns the singular values and the leading vectors. */
function decompose(p, stem, A, more = {}) {
  const { m, n } = A, k = Math.min(m, n), [ldu, ldv] = [m + 1, n + 2];
  const input = { m, n, ns: k, a: store(p, A, ldu), lda: ldu, ldu, ldv, ldvt: ldv, u: p.elements(ldu * (more.complete ? m : k)) };
  const result = call(p, stem, { ...JOBS[stem], ...input, ...more }), count = result.ns ?? k;
  const V = stem.includes('j') ? load(p, result.v, n, count, ldv) : adjoint(load(p, result.vt ?? result.v, count, n, ldv));
  return { ...result, s: [...(result.s ?? result.sva).subarray(0, count)], U: load(p, result.u ?? result.a, m, count, ldu), V };
}

function expectTriplets(p, A, { info, s, U, V }, size = s[0] || 1) {
  expect([info, s]).toEqual([0, descending(s)]);
  const S = diagonal(s.map((x) => x / size));
  expectEqualProducts(p, [scale(1 / size, A), V], [U, S]);
  expectEqualProducts(p, [scale(1 / size, adjoint(A)), U], [V, S]);
  expectOrthonormal(p, U);
  expectOrthonormal(p, V);
}

let turn = 0;

inEachPrecision('singular values', (p) => {
  const kinds = Object.keys(SPECTRA), offset = turn++, large = offset % 2 ? 190 : 110;

  test.each(DRIVERS.map((stem, k) => [stem, kinds[(k + offset) % kinds.length]]))('%s of a large %s matrix', (stem, kind) => {
    const k = stem.includes('j') ? 70 : large, long = k + [9, 130][(offset >> 1) % 2];
    const [m, n] = FOR_TALL.includes(stem) || offset % 3 === 0 ? [long, k] : [k, long];
    const values = descending(SPECTRA[kind](k, p.eps)), A = withSingularValues(p, m, n, values);
    const choice = stem === 'gesvdx' ? { range: 'I', il: k - 29, iu: k } : {}, result = decompose(p, stem, A, choice);
    expectTriplets(p, A, result, values[0]);
    expectValues(p, result.s, values.slice((choice.il ?? 1) - 1), values);
  });

  test.each(DRIVERS)('%s of small matrices with known values', (stem) => {
    const extreme = p.isSingle ? 1e36 : 1e300, blunt = matrix(20, 20, (i, j) => (i === 0 && j === 1 ? 1.01 : 0.9));
    const cases = [
      [rowsOf([[1, -2, 2, 0], [-1, 2, -2, 0]]), [Math.sqrt(18), 0]], [rowsOf([[1, 0, 2], [0, 3, 0]]), [3, Math.sqrt(5)]],
      [matrix(3, 4), [0, 0, 0]], [rowsOf([[-2]]), [2]], [matrix(0, 0), []], [matrix(9, 9, () => 1), list(9, (i) => (i ? 0 : 9))],
      [matrix(4, 4, (i, j) => (i === 2 ? 0 : Number(i === j) + Number(j === 2 && i === 0))), [Math.SQRT2, 1, 1, 0]],
      ...[extreme, 1 / extreme].map((size) => [scale(size, withSingularValues(p, 3, 5, [3, 2, 1])), [3 * size, 2 * size, size]]),
    ];
    for (const [wide, values] of cases) {
      for (const A of FOR_TALL.includes(stem) ? [adjoint(wide)] : [wide, adjoint(wide)]) {
        const result = decompose(p, stem, A);
        expectTriplets(p, A, result);
        expectValues(p, result.s, values);
      }
    }
    const { s } = decompose(p, stem, blunt);
    expect(s.slice(0, 3)).toEqual([18.0055321, 0.104467893, 0].map((x) => expect.closeTo(x, p.isSingle ? 4 : 7)));
  });

  test.each(DRIVERS)('%s of matrices that fade through the subnormal numbers', (stem) => {
    for (let seed = offset; seed < offset + 2; seed++) {
      const A = tridiagonal(fading(p, 70, seed), [], fading(p, 69, seed + 600));
      expectTriplets(p, A, decompose(p, stem, A));
    }
  });

  test('gesdd divides at a subnormal row', () => {
    const entries = (n) => list(n, (i) => (i === 50 ? 1e-320 : 1)), A = tridiagonal(entries(100), [], entries(99));
    expectTriplets(p, A, decompose(p, 'gesdd', A));
  });

  test.each(DRIVERS)('%s tells of an entry that is not finite', (stem) => {
    for (const bad of [NaN, Infinity]) {
      expect(decompose(p, stem, tridiagonal([1, 2, bad, 4], [], [1, 1, 1])).info).not.toBe(0);
    }
  });

  // The columns of Q·D, and the rows and columns of D·Q·D with Q in blocks, are scaled by powers of two, which adds no error.
  test.each(['gesvj', 'gejsv', 'gesvdq'])('%s finds tiny singular values to high relative accuracy', (stem) => {
    const n = 12, step = p.isSingle ? 9 : 80, values = list(n, (i) => 2 ** (-step * ((5 * i) % n)));
    const A = times(mixed(p, diagonal(list(n, () => 1), n + 3, n), 4), diagonal(values));
    expectRelative(p, decompose(p, stem, A).s, descending(values), 40);
    const rows = adjoint(times(mixed(p, diagonal(list(n, () => 1)), 4), diagonal(values)));
    for (const more of [{}, { jobt: 'T', jobr: stem === 'gesvdq' ? 'T' : 'N', joba: { gesvj: 'G', gejsv: 'G', gesvdq: 'E' }[stem] }]) {
      const result = decompose(p, stem, rows, more);
      expectTriplets(p, rows, result);
      expectRelative(p, result.s, descending(values), 200);
    }
  });

  test('bdsqr does so too, with vectors and without', () => {
    // The product of the singular values is the determinant. Here the least is 10⁻ⁿ times the rest, which are near 10.
    const n = p.isSingle ? 30 : 120, d = list(n, () => 1), e = list(n - 1, () => 10);
    for (const count of [0, n]) {
      const I = () => store(p, diagonal(list(count, () => 1)));
      const result = call(p, 'bdsqr', { uplo: 'L', n, ncvt: count, nru: count, ncc: 0, d: storeReals(p, d), e: storeReals(p, e), vt: I(), ldvt: n, u: I(), ldu: n, ldc: 1 });
      expectRelative(p, [result.d.reduce((product, x) => product * x)], [1], 20 * n);
      if (count) expectTriplets(p, tridiagonal(d, e, []), { ...result, s: [...result.d], U: load(p, result.u, n, n), V: adjoint(load(p, result.vt, n, n)) });
    }
    const ones = call(p, 'bdsqr', { uplo: 'U', n: 300, ncvt: 0, nru: 0, ncc: 0, d: storeReals(p, list(300, () => 1)), e: storeReals(p, list(299, () => 1)), ldvt: 1, ldu: 1, ldc: 1 });
    expectRelative(p, ones.d, list(300, (k) => 2 * Math.sin((599 - 2 * k) * Math.PI / 1202)), 100);
  });

  test('complete vectors, and vectors in place of A', () => {
    const A = random(p, 9, 4, 1), input = (B) => ({ m: B.m, n: B.n, a: store(p, B), lda: B.m, u: p.elements(81), ldu: B.m, vt: p.elements(81), ldvt: B.n });
    const tall = call(p, 'gesvd', { ...input(A), jobu: 'A', jobvt: 'O' }), wide = call(p, 'gesdd', { ...input(adjoint(A)), jobz: 'O' });
    expectOrthonormal(p, load(p, tall.u, 9, 9));
    expectEqualProducts(p, [A], [load(p, tall.u, 9, 4), diagonal(tall.s), load(p, tall.a, 4, 4, 9)], 3);
    expectEqualProducts(p, [adjoint(A)], [load(p, wide.u, 4, 4), diagonal(wide.s), load(p, wide.a, 4, 9)], 3);
    for (const [stem, jobu] of [['gejsv', 'F'], ['gesvdq', 'A']]) expectOrthonormal(p, load(p, decompose(p, stem, A, { jobu, complete: true }).u, 9, 9, 10));
  });

  test('the accurate drivers report rank, condition and scale', () => {
    const A = times(rowsOf([[1, 0.6], [0, 0.8], [0, 0]]), diagonal([1, 2 ** -70])), notes = (result) => result.rwork ?? result.work;
    const kept = decompose(p, 'gejsv', A, { joba: 'E' }), dropped = decompose(p, 'gejsv', A, { joba: 'A' });
    expect([kept.iwork[0], dropped.iwork[0], dropped.s[1], decompose(p, 'gesvdq', A, { joba: 'A' }).numrank]).toEqual([2, 1, 0, 1]);
    expect(notes(kept)[2]).toBeCloseTo(Math.sqrt(2.5), 4); // ‖[1 0.6; 0.6 1]⁻¹‖₁ = 2.5
    expect(decompose(p, 'gesvdq', A, { joba: 'E' }).rwork[0]).toBeCloseTo(Math.sqrt(2.5), 4);
    const top = p.isSingle ? 2 ** 127 : 2 ** 1023, huge = matrix(4, 4, () => top);
    for (const stem of ['gesvj', 'gejsv']) {
      const result = decompose(p, stem, huge);
      expectRelative(p, [result.s[0] / top * notes(result)[0] / (stem === 'gejsv' ? notes(result)[1] : 1)], [4], 20);
    }
  });

  test.each([['gelsd', 130, 100], ['gelsd', 40, 110], ['gelss', 50, 60], ['gelss', 90, 30]])('%s of a %i×%i matrix of half rank', (stem, m, n) => {
    const k = Math.min(m, n), values = list(k, (i) => (i < k / 2 ? 2 - i / k : 0)), A = withSingularValues(p, m, n, values);
    const inverse = adjoint(withSingularValues(p, m, n, values.map((x) => x && 1 / x))), B = random(p, m, 3, 7), ldb = Math.max(m, n);
    const b = store(p, matrix(ldb, 3, (i, j) => (i < m ? at(B, i, j) : NaN)));
    const { info, rank, s, a } = call(p, stem, { m, n, nrhs: 3, a: store(p, A), lda: m, b, ldb, rcond: 1e-3 });
    expect([info, rank]).toEqual([0, k / 2]);
    expectValues(p, s, values);
    expectEqualProducts(p, [inverse, B], [load(p, b, n, 3, ldb)]);
    const VT = load(p, a, k, n, m);
    if (stem === 'gelss') expectEqualProducts(p, [VT, adjoint(A), A], [diagonal(values.map((x) => x * x)), VT], 4);
  });

  test.each(['gelst', 'getsls'])('%s solves a tall system', (stem) => {
    const A = random(p, 30, 4, 1), X = random(p, 4, 2, 2);
    const { b } = call(p, stem, { trans: 'N', m: 30, n: 4, nrhs: 2, a: store(p, A), lda: 30, b: store(p, times(A, X)), ldb: 30 });
    expectEqualProducts(p, [minus(load(p, b, 4, 2, 30), X)], [matrix(4, 2)]);
  });
});

inEachPrecision('bidiagonal singular values', (p) => {
  const BIDIAGONALS = {
    'zeros on the diagonal': [list(200, (i) => i % 7), list(199, (i) => 1 + i % 2)],
    'copies joined by tiny entries': [list(210, (i) => 1 + Math.abs(i % 21 - 10)), list(209, (i) => (i % 21 === 20 ? 1e-13 : 1))],
    'graded entries': [list(200, (i) => p.eps ** (i / 100)), list(199, (i) => -(p.eps ** (i / 100)))],
  };

  test.each(Object.keys(BIDIAGONALS))('bdsdc and bdsvdx, with %s', (kind) => {
    const [d, e] = BIDIAGONALS[kind], n = d.length, input = () => ({ n, d: storeReals(p, d), e: storeReals(p, e), ldu: n, ldvt: n, ldz: 2 * n });
    const all = call(p, 'bdsdc', { ...input(), uplo: 'L', compq: 'I' }), values = [...all.d];
    expectTriplets(p, tridiagonal(d, e, []), { ...all, s: values, U: load(p, all.u, n, n), V: adjoint(load(p, all.vt, n, n)) });
    for (const il of [1, n - 39]) {
      const { info, s, z } = call(p, 'bdsvdx', { ...input(), uplo: 'U', jobz: 'V', range: 'I', il, iu: il + 39, ns: 40 });
      expectTriplets(p, tridiagonal(d, [], e), { info, s: [...s.subarray(0, 40)], U: load(p, z, n, 40, 2 * n), V: load(p, z.subarray(n), n, 40, 2 * n) }, values[0]);
      expectValues(p, s, values.slice(il - 1, il + 39), values);
    }
    expect(() => call(p, 'bdsdc', { ...input(), uplo: 'L', compq: 'P' })).toThrow('the compact form is not offered');
  });
}, { prefixes: 'sd', backends: ['auto'] });
