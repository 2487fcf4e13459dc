import { HERMITIAN, type Norm, type Uplo } from '../../core/flags.js';
import { checkedPackedNorm } from './derived/z-packed-arguments.js';

/**
 * A norm of a Hermitian matrix in packed storage.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param ap - (in) Extent `n·(n+1)/2`, complex, interleaved. The columns of the triangle of A, one after another; the
 *   imaginary parts of the diagonal are ignored.
 * @param work - (workspace) Extent `n`, real, for the 1-norm and the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Symmetric packed
 */
export function zlanhp(norm: Norm, uplo: Uplo, n: number, ap: Float64Array, work: Float64Array): number {
  return checkedPackedNorm('zlanhp', HERMITIAN, norm, uplo, n, ap, work);
}
