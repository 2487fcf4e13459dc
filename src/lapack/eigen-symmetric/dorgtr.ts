import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { formTridiagonalQ } from './d-tridiagonal-q.js';

/**
 * Forms the orthogonal matrix Q of {@link dsytrd}.
 *
 * @param uplo - (in) As it was in the reduction.
 * @param n - (in) The order of Q; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors; on exit, Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param tau - (in) Extent `n - 1`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n − 1). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `lwork` (7).
 * @category Eigenvalues, symmetric
 */
export function dorgtr(
  uplo: Uplo, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = Math.max(1, n - 1);
  const illegal = check('dorgtr').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out').vector('tau', tau, n - 1).work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) formTridiagonalQ(fullTriangle(uplo, 'N', n, a, lda), tau, a, lda);
  reportWorkSize(work, least);
  return 0;
}
