import { fullMatrix } from '../../blas/kernels/d-band.js';
import { type Diag, letter, type Uplo } from '../../core/flags.js';
import type { Triangle } from '../shared/d-triangle.js';

/** The triangle that LAPACK's usual arguments describe. */
export function fullTriangle(uplo: Uplo, diag: Diag, n: number, a: Float64Array, lda: number): Triangle {
  return { matrix: fullMatrix(n, n, a, lda), upper: letter(uplo) === 'U', unit: letter(diag) === 'U' };
}
