// Band and triangle storage for the tests. Cells that a routine must neither read nor write hold HOLE.
import { expect } from 'vitest';
import { build, columnsOf, complex, conjugate, map, plus, times } from '../support/matrix.js';

export const HOLE = 555555;

/** A, with zeros outside its band. */
export const banded = (A, kl, ku) => map(A, (x, i, j) => (i - j <= kl && j - i <= ku ? x : 0));

/** LAPACK's band storage, below `spare` rows that are not set. */
export function toBand(A, kl, ku, spare = 0) {
  return build(spare + kl + ku + 1, columnsOf(A), (row, j) => (row >= spare ? A[row - spare - ku + j]?.[j] : undefined) ?? HOLE);
}

export const toHalfBand = (uplo, A, kd) => (uplo === 'U' ? toBand(A, 0, kd) : toBand(A, kd, 0));
export const toHalf = (uplo, A) => map(A, (x, i, j) => (i === j || (i < j) === (uplo === 'U') ? x : HOLE));

/** The entries of a triangle, column after column. */
export const toPacked = (uplo, A) => A.flatMap((_, j) => (uplo === 'U' ? A.slice(0, j + 1) : A.slice(j)).map((row) => complex(row[j])));

/** The triangle that packed storage holds. */
export function fromPacked(p, uplo, n, ap) {
  const entries = p.load(ap, (n * (n + 1)) / 2, 1).flat(), start = (j) => (uplo === 'U' ? j * (j + 1) : j * (2 * n - j - 1)) / 2;
  return build(n, n, (i, j) => (i === j || (i < j) === (uplo === 'U') ? entries[start(j) + i] : 0));
}

/** The m×n matrix that band storage holds. */
export const fromBand = (stored, m, ku) => build(m, columnsOf(stored), (i, j) => stored[ku + i - j]?.[j] ?? 0);

/** The Hermitian matrix, or with `hermitian` false the symmetric one, that has the upper triangle of A. */
export function mirrored(A, hermitian = true) {
  return map(A, (x, i, j) => (i < j ? x : i > j ? (hermitian ? conjugate(complex(A[j][i])) : A[j][i]) : hermitian ? x.re : x));
}

/** Loads an array that was stored from `stored`, after checking that its holes are still there. */
export function loadAroundHoles(p, array, stored, ld = stored.length) {
  const after = p.load(array, stored.length, columnsOf(stored), ld);
  expect(after.every((row, i) => row.every((x, j) => stored[i][j].re !== HOLE || x.re === HOLE)), 'cells outside the matrix are untouched').toBe(true);
  return after;
}

/** The test ratio of a solution x of a long band system, whose entries `entry(i, j)` gives. */
export function bandResidualRatio(entry, kl, ku, x, b, eps) {
  let residual = 0, normA = 0, normX = 0;
  x.forEach(([element], i) => {
    let sum = complex(0), row = 0;
    for (let j = Math.max(0, i - kl); j <= Math.min(x.length - 1, i + ku); j++) {
      const a = entry(i, j);
      sum = plus(sum, times(a, x[j][0]));
      row += Math.abs(a.re) + Math.abs(a.im);
    }
    residual = Math.max(residual, Math.hypot(sum.re - b[i][0].re, sum.im - b[i][0].im));
    normA = Math.max(normA, row);
    normX = Math.max(normX, Math.hypot(element.re, element.im));
  });
  return residual / (normA * normX * eps);
}
