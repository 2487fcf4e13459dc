// The part of a matrix argument that a routine references. The rest of its array may hold another argument.
import { letter } from '../flags.js';

/** The diagonals from `below` under the main one to `above` over it. With −1, the main one is left out too. */
export interface Part {
  readonly below: number;
  readonly above: number;
  /** In band storage, the rows of the matrix, and the row of the array, from 0, that holds its diagonal. */
  readonly band?: { readonly rows: number; readonly diagonal: number };
}

function half(uplo: string, diagonals: number, diag: string): Part {
  const edge = letter(diag) === 'U' ? -1 : 0;
  return letter(uplo) === 'U' ? { below: edge, above: diagonals } : { below: diagonals, above: edge };
}

/** The upper or lower triangle or trapezoid; without the diagonal, if `diag` says that it is all ones. */
export function inTriangle(uplo: string, diag = 'N'): Part {
  return half(uplo, Infinity, diag);
}

/** What lies off the diagonal in k reflectors of this order, stored as larft's `direct` and `storev` say. */
export function inReflectors(direct: string, storev: string, order: number, k: number): Part {
  const inColumns = letter(storev) === 'C';
  if (letter(direct) === 'F') return inTriangle(inColumns ? 'L' : 'U', 'U');
  return inColumns ? { below: order - k - 1, above: Infinity } : { below: Infinity, above: order - k - 1 };
}

/** A band matrix with m rows, in band storage. */
export function inBand(m: number, kl: number, ku: number): Part {
  return { below: kl, above: ku, band: { rows: m, diagonal: ku } };
}

/** One triangle of a band matrix of order n, in band storage. */
export function inHalfBand(uplo: string, n: number, k: number, diag = 'N'): Part {
  return { ...half(uplo, k, diag), band: { rows: n, diagonal: letter(uplo) === 'U' ? k : 0 } };
}

/** Which of the `rows` rows of an array's column j are referenced: from the first, up to the second. */
export function rowsOf(part: Part | undefined, rows: number, j: number): [first: number, end: number] {
  if (!part) return [0, rows];
  const { below, above, band } = part, shift = band ? band.diagonal - j : 0;
  return [Math.max(0, j - above) + shift, Math.min(band ? band.rows : rows, j + below + 1) + shift];
}

/** The elements that an array of `rows` × `columns` must have. A band ends at its last entry. */
export function extentOf(part: Part | undefined, rows: number, columns: number, ld: number): number {
  if (!(rows > 0 && columns > 0)) return 0;
  if (!part?.band) return ld * (columns - 1) + rows;
  const { rows: m, diagonal } = part.band, last = Math.min(columns, m + diagonal) - 1;
  return m > 0 ? ld * last + Math.min(rows, m + diagonal - last) : 0;
}
