import { type Diag, letter, type Uplo } from '../../core/flags.js';
import { halfBand } from '../shared/d-band-storage.js';
import type { Triangle } from '../shared/d-triangle.js';

/** The triangular band matrix that LAPACK's usual arguments describe. */
export function bandTriangle(uplo: Uplo, diag: Diag, n: number, kd: number, ab: Float64Array, ldab: number): Triangle {
  const upper = letter(uplo) === 'U';
  return { matrix: halfBand(upper, n, kd, ab, ldab), upper, unit: letter(diag) === 'U' };
}
