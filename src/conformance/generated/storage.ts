// A matrix as LAPACK stores it. The two letters of its type, such as `gb` or `hp`, say how.
import { Dense, range } from '../dense.js';
import { type Draft, type Grid, gridOf } from './draft.js';

/** The cells of M for which `isStored` holds; the others must not be referenced. */
export const masked = (M: Dense, isStored: (i: number, j: number) => boolean): Grid =>
  gridOf(M.rows, M.columns, (i, j) => (isStored(i, j) ? M.at(i, j) : '*'));

/** Band storage, below `spare` rows that are not set. */
export function banded(M: Dense, kl: number, ku: number, spare = 0, hasDiagonal = true): Grid {
  return gridOf(spare + ku + kl + 1, M.columns, (row, j) => {
    const i = j + row - spare - ku;
    return row < spare ? '?' : i < 0 || i >= M.rows || (i === j && !hasDiagonal) ? '*' : M.at(i, j);
  });
}

/** The triangle UPLO of M in full, packed (`p`) or band (`b`) storage, with k diagonals beside the main one. */
export function stored(d: Draft, storage: string, M: Dense, k = d.kl): Grid {
  const upper = d.flag('uplo', 'U') === 'U', hasDiagonal = d.flag('diag') !== 'U';
  if (storage === 'b') return banded(M, upper ? 0 : k, upper ? k : 0, 0, hasDiagonal);
  const isInside = (i: number, j: number): boolean => (upper ? i <= j : i >= j);
  const full = masked(M, (i, j) => isInside(i, j) && (i !== j || hasDiagonal));
  if (storage !== 'p') return full;
  const cells = full.cells.filter((_, at) => isInside(at % M.rows, Math.floor(at / M.rows)));
  return { rows: cells.length, columns: 1, cells };
}

/** The diagonal that lies so many places above the main one. */
export const diagonalOf = (M: Dense, above = 0): Dense =>
  Dense.vector(range(M.rows - Math.abs(above)).map((k) => M.at(k - Math.min(0, above), k + Math.max(0, above))));

/** The argument that holds the matrix A or B of this type. */
export const nameOf = (type: string, letter = 'a'): string => letter + ('pb'.includes(type[1]) ? type[1] : '');

/** The arguments that hold A, under their names. `spare` rows leave room for the factors of a band. */
export function argumentsOf(d: Draft, type: string, A: Dense, spare = 0): Record<string, Grid> {
  if (type === 'gt') return { dl: diagonalOf(A, -1), d: diagonalOf(A), du: diagonalOf(A, 1) };
  if (type[1] === 't') return { d: diagonalOf(A), e: diagonalOf(A, d.flag('uplo', 'L') === 'U' ? 1 : -1) };
  if (type === 'gb') return { ab: banded(A, d.kl, d.ku, spare) };
  return { [nameOf(type)]: type === 'ge' ? A : stored(d, type[1], A) };
}

/** The diagonals that a matrix of this type has below and above the main one. */
export function bandOf(d: Draft, type: string): [below: number, above: number] {
  if (type === 'gb') return [d.kl, d.ku];
  const width = type[1] === 't' ? 1 : type[1] === 'b' ? d.kl : Infinity;
  return type[0] !== 't' ? [width, width] : d.flag('uplo') === 'U' ? [0, width] : [width, 0];
}

/** Whether a matrix of this type is its own transpose or its own adjoint. */
export const mirrorOf = (type: string): 'T' | 'C' => (type[0] === 's' ? 'T' : 'C');
