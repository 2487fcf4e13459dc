import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Trans, type Uplo } from '../../core/flags.js';
import type { trsv } from '../kernels/d-trsv.js';
import { startOf } from '../kernels/d-vector.js';

/** The body of tbsv and tbmv. */
export function applyBandTriangle(
  routine: string, kernel: typeof trsv, uplo: Uplo, trans: Trans, diag: Diag, n: number, k: number,
  a: Float64Array, lda: number, x: Float64Array, incx: number,
): void {
  if (check(routine).flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU').size('n', n).size('k', k)
    .matrix('a', a, k + 1, n, lda).strided('x', x, n, incx, 'out').rejected() || n === 0) return;

  const upper = letter(uplo) === 'U';
  kernel(upper, letter(trans), letter(diag) === 'U', n, a, upper ? k : 0, lda - 1, x, startOf(n, incx), incx, k);
}
