// Triangular and symmetric matrices, as the usual arguments describe them in full, band and packed storage.
import { type Diag, letter, type Uplo } from '../../core/flags.js';
import { type Band, halfBand, halfMatrix, packedMatrix } from './d-band.js';

export interface Triangle {
  /** The entries of the triangle, with the places of its diagonal. */
  readonly matrix: Band;
  readonly upper: boolean;
  /** Whether the diagonal is all ones, and not stored. */
  readonly unit: boolean;
}

export interface Symmetric {
  /** The triangle that is stored. */
  readonly matrix: Band;
  readonly upper: boolean;
  /** Whether the other triangle is the conjugate of that one, and the diagonal is real. No matter for real data. */
  readonly hermitian: boolean;
}

export function fullTriangle(uplo: Uplo, diag: Diag, n: number, a: Float64Array, lda: number): Triangle {
  const upper = letter(uplo) === 'U';
  return { matrix: halfMatrix(upper, n, a, 0, lda), upper, unit: letter(diag) === 'U' };
}

export function bandTriangle(uplo: Uplo, diag: Diag, n: number, kd: number, ab: Float64Array, ldab: number): Triangle {
  const upper = letter(uplo) === 'U';
  return { matrix: halfBand(upper, n, kd, ab, ldab), upper, unit: letter(diag) === 'U' };
}

export function packedTriangle(uplo: Uplo, diag: Diag, n: number, ap: Float64Array): Triangle {
  const upper = letter(uplo) === 'U';
  return { matrix: packedMatrix(upper, n, ap), upper, unit: letter(diag) === 'U' };
}

export function fullSymmetric(uplo: Uplo, hermitian: boolean, n: number, a: Float64Array, lda: number): Symmetric {
  const upper = letter(uplo) === 'U';
  return { matrix: halfMatrix(upper, n, a, 0, lda), upper, hermitian };
}

export function bandSymmetric(
  uplo: Uplo, hermitian: boolean, n: number, kd: number, ab: Float64Array, ldab: number,
): Symmetric {
  const upper = letter(uplo) === 'U';
  return { matrix: halfBand(upper, n, kd, ab, ldab), upper, hermitian };
}

export function packedSymmetric(uplo: Uplo, hermitian: boolean, n: number, ap: Float64Array): Symmetric {
  const upper = letter(uplo) === 'U';
  return { matrix: packedMatrix(upper, n, ap), upper, hermitian };
}
