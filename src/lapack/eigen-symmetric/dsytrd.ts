// @twins s c:chetrd z:zhetrd
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { panelWidth, reduceInPlace } from './d-reduction.js';

/**
 * Reduces a symmetric matrix to real tridiagonal form, T = Qᵀ·A·Q.
 *
 * Q is a product of n − 1 reflectors H(i) = I − tau(i)·v·vᵀ. If `uplo` is `'L'`, Q = H(1)···H(n−1), where v(1…i) = 0,
 * v(i+1) = 1, and the rest of v lies below T in column i. If it is `'U'`, Q = H(n−1)···H(1), where v(i+1…n) = 0, v(i) =
 * 1, and the rest lies above T in column i + 1. {@link dorgtr} forms Q, and {@link dormtr} applies it.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, T and the reflectors.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param d - (out) Extent `n`, real. The diagonal of T.
 * @param e - (out) Extent `n - 1`, real. The entries beside it.
 * @param tau - (out) Extent `n - 1`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `lwork` (9).
 * @category Eigenvalues, symmetric
 */
export function dsytrd(
  uplo: Uplo, n: number, a: Float64Array, lda: number, d: Float64Array, e: Float64Array, tau: Float64Array,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const illegal = check('dsytrd').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).reals('d', d, n, 'out').reals('e', e, n - 1, 'out')
    .vector('tau', tau, n - 1, 'out').work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) reduceInPlace(fullSymmetric(uplo, HERMITIAN, n, a, lda), d, e, tau, panelWidth(n));
  reportWorkSize(work, 1);
  return 0;
}
