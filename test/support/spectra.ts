// Matrices with known spectra, and checks of a decomposition that take quadratic time: each side of an identity is applied to
// a random vector. A matrix is { m, n, re, im }, by columns, and the arithmetic owes nothing to the library.
import { expect } from 'vitest';
import { randomNumbers } from './precisions.js';

export function matrix(m, n, entry = () => 0) {
  const A = { m, n, re: new Float64Array(m * n), im: new Float64Array(m * n) };
  for (let k = 0; k < m * n; k++) {
    const x = entry(k % m, Math.floor(k / m));
    A.re[k] = x.re ?? x;
    A.im[k] = x.im ?? 0;
  }
  return A;
}

export const at = (A, i, j = 0) => ({ re: A.re[i + j * A.m], im: A.im[i + j * A.m] });
export const adjoint = (A) => matrix(A.n, A.m, (i, j) => ({ re: at(A, j, i).re, im: -at(A, j, i).im }));
export const diagonal = (values, m = values.length, n = m) => matrix(m, n, (i, j) => (i === j ? values[i] ?? 0 : 0));
export const tridiagonal = (d, below, above = below) =>
  matrix(d.length, d.length, (i, j) => (i === j ? d[i] : i === j + 1 ? below[j] ?? 0 : j === i + 1 ? above[i] ?? 0 : 0));
export const list = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));
export const largestOf = ({ re, im }) => re.reduce((size, x, k) => Math.max(size, Math.abs(x), Math.abs(im[k])), 0);
export const scale = (factor, A) => ({ ...A, re: A.re.map((x) => x * factor), im: A.im.map((x) => x * factor) });
export const minus = (A, B) => ({ ...A, re: A.re.map((x, k) => x - B.re[k]), im: A.im.map((x, k) => x - B.im[k]) });

export function times(A, B) {
  const C = matrix(A.m, B.n);
  for (let j = 0; j < B.n; j++) {
    for (let k = 0; k < A.n; k++) {
      const { re, im } = at(B, k, j);
      for (let i = 0, p = k * A.m, q = j * A.m; i < A.m; i++, p++, q++) {
        C.re[q] += A.re[p] * re - A.im[p] * im;
        C.im[q] += A.re[p] * im + A.im[p] * re;
      }
    }
  }
  return C;
}

export function random(p, m, n, seed) {
  const next = randomNumbers(seed);
  return matrix(m, n, () => ({ re: next(), im: p.isComplex ? next() : 0 }));
}

/** Q·A, for a product Q of random reflectors that depends only on the seed. */
export function mixed(p, A, seed) {
  return [1, 2, 3].reduce((B, k) => {
    const v = random(p, A.m, 1, 100 * seed + k), w = adjoint(v);
    return minus(B, times(scale(2 / times(w, v).re[0], v), times(w, B)));
  }, A);
}

export const withEigenvalues = (p, values) => mixed(p, adjoint(mixed(p, diagonal(values), 1)), 1);
export const withSingularValues = (p, m, n, values) => mixed(p, adjoint(mixed(p, diagonal(values, n, m), 2)), 3);

/** Spectra that are hard in different ways. None is negative. */
export const SPECTRA = {
  even: (n) => list(n, (i) => (i + 1) / n),
  clustered: (n, eps) => list(n, (i) => 0.25 * (1 + i % 3) + Math.floor(i / 3) * eps * 4 ** (3 * (i % 3))),
  graded: (n, eps) => list(n, (i) => eps ** (1.5 * i / n)),
  'rank-deficient': (n) => list(n, (i) => (i < n / 4 ? 1 + i / n : 0)),
  equal: (n) => list(n, (i) => (i === 0 ? 0.5 : 1)),
};

/** n numbers that fade from 1 through the subnormal ones to 0, each at its own pace; for an odd seed, they rise instead. */
export function fading(p, n, seed) {
  const next = randomNumbers(seed), span = p.isSingle ? 160 : 1100, scatter = [0, 20, span][seed % 3];
  const values = list(n, (i) => next() * 2 ** -(span * Math.min(1, 1.5 * i / n) + (i > 0 ? scatter * Math.abs(next()) : 0)));
  return (seed % 2 ? values.toReversed() : values).map((x) => (p.isSingle ? Math.fround(x) : x));
}

/** The guarded array of a matrix, and back. */
export const store = (p, A, ld = A.m) => p.store(list(A.m, (i) => list(A.n, (j) => at(A, i, j))), ld);
export const load = (p, array, m, n, ld = m) =>
  matrix(m, n, (i, j) => ({ re: array[p.width * (i + j * ld)], im: p.isComplex ? array[2 * (i + j * ld) + 1] : 0 }));
export function storeReals(p, values) {
  const array = p.reals(values.length);
  array.set(values);
  return array;
}

/** The two products are equal, but for the roundoff of their order in entries of this size. LAPACK's threshold is 30 or more. */
export function expectEqualProducts(p, left, right, size = 1, label = 'residual') {
  const x = random(p, left.at(-1).n, 1, 5), order = Math.max(8, ...left.flatMap(({ m, n }) => [m, n]));
  const [y, z] = [left, right].map((factors) => factors.reduceRight((v, A) => times(A, v), x));
  expect(largestOf(minus(y, z)) / size / (order * p.eps), label).toBeLessThan(20);
}

export const expectOrthonormal = (p, Q) => expectEqualProducts(p, [adjoint(Q), Q], [], 1, 'orthogonality');

/** The values are the expected ones, in that order, but for roundoff in the largest of `all`. */
export function expectValues(p, found, expected, all = expected) {
  const size = Math.max(...all.map(Math.abs)) || 1;
  const error = Math.max(0, ...expected.map((x, i) => Math.abs(found[i] - x)));
  expect(error / size / (Math.max(8, all.length) * p.eps), 'values').toBeLessThan(5);
}

/** Each value is the expected one, but for this many roundoffs of its own. */
export function expectRelative(p, found, expected, roundoffs) {
  expect(Math.max(...expected.map((x, i) => Math.abs(found[i] / x - 1))) / p.eps, 'relative error').toBeLessThan(roundoffs);
}
