import { build, columnsOf, mapMatrix } from './arguments.mjs';

/** The band of A in LAPACK's storage, below `spare` rows that are not set. */
export function toBand(A, kl, ku, spare = 0) {
  return build(spare + kl + ku + 1, columnsOf(A), (row, j) => {
    const i = row - spare - ku + j;
    return i < 0 || i >= A.length ? '*' : row < spare ? '?' : A[i][j];
  });
}

export const toHalfBand = (A, uplo, kd) => (uplo === 'U' ? toBand(A, 0, kd) : toBand(A, kd, 0));

/** The columns of a triangle, one after another. */
export const toPacked = (A, uplo) => A.flatMap((_, j) => (uplo === 'U' ? A.slice(0, j + 1) : A.slice(j)).map((row) => row[j]));

/** Storage of the same shape, with nothing set. */
export function unset(stored) {
  const isMatrix = 'columns' in stored || Array.isArray(stored[0]);
  return isMatrix ? mapMatrix(stored, (x) => (x === '*' ? x : '?')) : stored.map(() => '?');
}
