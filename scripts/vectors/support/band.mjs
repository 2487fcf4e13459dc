import { build, columnsOf, mapMatrix } from './arguments.mjs';

/** The band of A in LAPACK's storage, below `spare` rows that are not set. */
export function toBand(A, kl, ku, spare = 0) {
  return build(spare + kl + ku + 1, columnsOf(A), (row, j) => {
    const i = row - spare - ku + j;
    return i < 0 || i >= A.length ? '*' : row < spare ? '?' : A[i][j];
  });
}

export const toHalfBand = (A, uplo, kd) => (uplo === 'U' ? toBand(A, 0, kd) : toBand(A, kd, 0));

/** Storage of the same shape, with nothing set. */
export const unset = (stored) => mapMatrix(stored, (x) => (x === '*' ? x : '?'));
