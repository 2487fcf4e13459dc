import { fill } from '../../blas/kernels/d-vector.js';
import { check, ZERO } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { reduceToHessenberg } from './d-reduction.js';

/**
 * Reduces a general matrix to upper Hessenberg form, H = Qᵀ·A·Q.
 *
 * Q = H(ilo)···H(ihi−1). Each reflector is H(i) = I − tau(i)·v·vᵀ, where v(i+1) = 1, v(i+2…ihi) lies below H in column
 * i, and the rest is zero. {@link dorghr} forms Q, and {@link dormhr} applies it.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link dgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ n, or if n = 0, ilo = 1 and ihi = 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, H, and the reflectors below it.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param tau - (out) Extent `n - 1`. The factor tau of each reflector; zero outside ilo…ihi − 1.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `ilo` (2), `ihi` (3), `lda` (5) or `lwork` (8).
 * @category Hessenberg
 */
export function dgehrd(
  n: number, ilo: number, ihi: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array,
  lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, n);
  const illegal = check('dgehrd').query(lwork === -1).size('n', n).size('ilo', ilo, 1).legalIf(!(ilo > Math.max(1, n)))
    .size('ihi', ihi, Math.min(ilo, n)).legalIf(!(ihi > n)).matrix('a', a, n, n, lda, 'out')
    .vector('tau', tau, n - 1, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    fill(n - 1, ZERO, tau, 0, 1);
    reduceToHessenberg(n, { first: ilo - 1, end: ihi }, a, 0, lda, tau, 0);
  }
  reportWorkSize(work, least);
  return 0;
}
