// @twins z:zlag2c
// @complex doc "an entry is too" as "the real or imaginary part of an entry is too"
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { check, WIDTH } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { narrow, singleCells } from './d-convert.js';

/**
 * Rounds a general matrix to single precision.
 *
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param a - (in) Extent `lda × n`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param sa - (out) Extent `ldsa × n`. A in single precision.
 * @param ldsa - (in) The leading dimension of `sa`; ldsa ≥ m.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `1`: an entry is too large for single precision; `sa` is incomplete.
 * @category Mixed precision
 */
export function dlag2s(
  m: number, n: number, a: Float64Array, lda: number, sa: Float32Array, ldsa: number, info?: Ref<number>,
): number {
  check('dlag2s').integer('m', m).integer('n', n).block('a', a, m, n, lda)
    .array('sa', sa, Float32Array, singleCells(m, n, ldsa), m * WIDTH, 'out')
    .integer('ldsa', ldsa).validIf(!(ldsa < m && m > 0 && n > 1), `must be at least ${m}, but is ${ldsa}`)
    .info(info);
  return report(info, narrow(fullMatrix(m, n, a, lda), sa, ldsa) ? 0 : 1);
}
