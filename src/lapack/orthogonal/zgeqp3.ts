import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { factorPivotedQr } from './derived/z-pivoted-qr.js';

/**
 * Factors a general matrix as A·P = Q·R with column pivoting. Each step takes the column whose remaining part is
 * longest, so the diagonal of R falls in modulus, and shows the numerical rank. Q and R are as in {@link zgeqrf}.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A. On exit, R, and below the diagonal the
 *   reflectors of Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param jpvt - (in, out) Extent `n`. On entry, a nonzero jpvt(j) moves column j to the front, where it takes no part
 *   in the pivoting; pass zeros to leave all columns free. On exit, column j of A·P is column jpvt(j) of A; both count
 *   from 1.
 * @param tau - (out) Extent `min(m, n)`, complex, interleaved. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least n + 1, or 1 if A is empty. More is no faster. With -1, the call
 *   only puts the best value in `work`.
 * @param rwork - (workspace) Extent `2n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `lwork` (8).
 * @category Orthogonal
 */
export function zgeqp3(
  m: number, n: number, a: Float64Array, lda: number, jpvt: Int32Array, tau: Float64Array, work: Float64Array,
  lwork: number, rwork: Float64Array, info?: Ref<number>,
): number {
  const steps = Math.min(m, n), least = steps > 0 ? n + 1 : 1;
  const illegal = check('zgeqp3').query(lwork === -1).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .integers('jpvt', jpvt, n, 'out').vector('tau', tau, steps, 'out').work(work, lwork, least)
    .reals('rwork', rwork, steps > 0 ? 2 * n : 0, 'out').info(info);
  if (illegal) return illegal;

  if (lwork !== -1) factorPivotedQr(m, n, a, lda, jpvt, tau);
  reportWorkSize(work, least);
  return 0;
}
