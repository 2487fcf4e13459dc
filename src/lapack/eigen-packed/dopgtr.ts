// @twins s c:cupgtr z:zupgtr
import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { formTridiagonalQ } from '../eigen-symmetric/d-tridiagonal-q.js';

/**
 * Forms the orthogonal matrix Q of {@link dsptrd}.
 *
 * @param uplo - (in) As it was in the reduction.
 * @param n - (in) The order of Q; n ≥ 0.
 * @param ap - (in) Extent `n(n + 1)/2`. The reflectors.
 * @param tau - (in) Extent `n - 1`. The factor tau of each reflector.
 * @param q - (out) Extent `ldq × n`. Q.
 * @param ldq - (in) The leading dimension of `q`; ldq ≥ max(1, n).
 * @param work - (workspace) Extent `n - 1`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `ldq` (6).
 * @category Eigenvalues, symmetric packed
 */
export function dopgtr(
  uplo: Uplo, n: number, ap: Float64Array, tau: Float64Array, q: Float64Array, ldq: number, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dopgtr').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n).vector('tau', tau, n - 1)
    .matrix('q', q, n, n, ldq, 'out').vector('work', work, n - 1, 'out').info(info);
  if (illegal) return illegal;

  formTridiagonalQ(packedTriangle(uplo, 'N', n, ap), tau, q, ldq);
  return 0;
}
