// @twins s c:chptrd z:zhptrd
import { packedSymmetric } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { panelWidth, reduceInPlace } from '../eigen-symmetric/d-reduction.js';

/**
 * Reduces a symmetric matrix in packed storage to real tridiagonal form, T = Qᵀ·A·Q. The result is as from
 * {@link dsytrd}, but packed. {@link dopgtr} forms Q, and {@link dopmtr} applies it.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n(n + 1)/2`. On entry, the triangle of A, packed by columns; on exit, T and the
 *   reflectors.
 * @param d - (out) Extent `n`, real. The diagonal of T.
 * @param e - (out) Extent `n - 1`, real. The entries beside it.
 * @param tau - (out) Extent `n - 1`. The factor tau of each reflector.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1) or `n` (2).
 * @category Eigenvalues, symmetric packed
 */
export function dsptrd(
  uplo: Uplo, n: number, ap: Float64Array, d: Float64Array, e: Float64Array, tau: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dsptrd').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, 'out')
    .reals('d', d, n, 'out').reals('e', e, n - 1, 'out').vector('tau', tau, n - 1, 'out').info(info);
  if (illegal) return illegal;

  reduceInPlace(packedSymmetric(uplo, HERMITIAN, n, ap), d, e, tau, panelWidth(n));
  return 0;
}
