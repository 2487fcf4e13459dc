import type { Ref } from '../../core/ref.js';
import { check, WIDTH } from '../../core/z-precision.js';
import { singleCells, widen } from './derived/z-convert.js';

/**
 * Copies a general matrix from single to double precision.
 *
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param sa - (in) Extent `ldsa × n`, complex, interleaved. The matrix A.
 * @param ldsa - (in) The leading dimension of `sa`; ldsa ≥ m.
 * @param a - (out) Extent `lda × n`, complex, interleaved. A in double precision.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * @category Mixed precision
 */
export function clag2z(
  m: number, n: number, sa: Float32Array, ldsa: number, a: Float64Array, lda: number, info?: Ref<number>,
): number {
  check('clag2z').integer('m', m).integer('n', n)
    .array('sa', sa, Float32Array, singleCells(m, n, ldsa), m * WIDTH, 'in')
    .integer('ldsa', ldsa).validIf(!(ldsa < m && m > 0 && n > 1), `must be at least ${m}, but is ${ldsa}`)
    .block('a', a, m, n, lda, 'out').info(info);
  widen(m, n, sa, ldsa, a, lda);
  return 0;
}
