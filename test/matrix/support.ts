import { sparse, full } from 'lapack-ts/matrix';
import { expect } from 'vitest';
import { build, complex, product, ratio, norm } from '../support/matrix.js';

export const EPS = 2 ** -53;
export const FIELDS = ['real', 'complex'];
export const STORAGES = [['dense', full], ['sparse', sparse]];

/** Seeded numbers from −1 to 1, and matrices of them as lists of rows. */
export function source(field, seed = 1) {
  let state = seed * 7919;
  const real = () => ((state = (state * 48271) % 2147483647) / 2 ** 30 - 1);
  const entry = () => (field === 'real' ? real() : { re: real(), im: real() });
  const rows = (m, n, keep = () => true) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => (keep(i, j) ? entry() : 0)));
  return { real, entry, rows, scattered: (m, n, density) => rows(m, n, (i, j) => i === j || Math.abs(real()) < density) };
}

/** A matrix as the tests' own arithmetic takes it. */
export const rowsOf = (A) => build(A.rows, A.columns, (i, j) => A.get(i, j));

/** The tests' complex rows as the library takes them in this field. */
export const inField = (field, A) => A.map((row) => row.map((x) => (field === 'real' ? complex(x).re : complex(x))));

/** The Hermitian matrix with the lower triangle of A and a constant diagonal. */
export const hermitian = (field, A, diagonal) => inField(field, A.map((row, i) => row.map((x, j) => (
  i === j ? diagonal : i > j ? x : { re: complex(A[j][i]).re, im: -complex(A[j][i]).im }))));

export function expectClose(A, B, tolerance = 30, size = norm('1', B)) {
  expect([A.length, A[0]?.length]).toEqual([B.length, B[0]?.length]);
  expect(ratio(A, B, EPS, size)).toBeLessThan(tolerance);
}

export const expectProduct = (A, B, C, tolerance = 30) => expectClose(product(A, B), C, tolerance, norm('1', A) * norm('1', B));

/** The matrix of a stencil on a grid with sides `sides`: `centre` on the diagonal, `before` and `after` for the neighbours. */
export function grid(sides, centre, before = -1, after = before) {
  const n = sides.reduce((x, y) => x * y), i = [], j = [], v = [];
  const put = (row, column, value) => [i.push(row), j.push(column), v.push(value)];
  for (let k = 0; k < n; k++) {
    put(k, k, centre);
    for (let axis = 0, stride = 1; axis < sides.length; stride *= sides[axis++]) {
      if (Math.floor(k / stride) % sides[axis] === 0) continue;
      put(k, k - stride, before);
      put(k - stride, k, after);
    }
  }
  return sparse(i, j, v, n, n);
}

/** The greatest distance of the cells of x from those of `wanted`. */
export const farthest = (x, wanted) => x.values.reduce((most, value, k) => Math.max(most, Math.abs(value - wanted[k])), 0);
