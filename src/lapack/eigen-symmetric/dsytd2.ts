// @twins s c:chetd2 z:zhetd2
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reduceInPlace } from './d-reduction.js';

/**
 * Reduces a symmetric matrix to real tridiagonal form, T = Qᵀ·A·Q, one column at a time. The result is as from
 * {@link dsytrd}.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, T and the reflectors.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param d - (out) Extent `n`, real. The diagonal of T.
 * @param e - (out) Extent `n - 1`, real. The entries beside it.
 * @param tau - (out) Extent `n - 1`. The factor tau of each reflector.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * @category Eigenvalues, symmetric
 */
export function dsytd2(
  uplo: Uplo, n: number, a: Float64Array, lda: number, d: Float64Array, e: Float64Array, tau: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dsytd2').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).reals('d', d, n, 'out').reals('e', e, n - 1, 'out')
    .vector('tau', tau, n - 1, 'out').info(info);
  if (illegal) return illegal;

  reduceInPlace(fullSymmetric(uplo, HERMITIAN, n, a, lda), d, e, tau, 1);
  return 0;
}
