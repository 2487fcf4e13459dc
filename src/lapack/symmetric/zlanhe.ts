import { HERMITIAN, type Norm, type Uplo } from '../../core/flags.js';
import { checkedNorm } from '../shared/norms/derived/z-symmetric-norm.js';

/**
 * A norm of a Hermitian matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param a - (in) Extent `lda × n`, complex, interleaved. The triangle of A; the other triangle, and the imaginary
 *   parts of the diagonal, are ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ n.
 * @param work - (workspace) Extent `n`, real, for the 1-norm and the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Symmetric
 */
export function zlanhe(norm: Norm, uplo: Uplo, n: number, a: Float64Array, lda: number, work: Float64Array): number {
  return checkedNorm('zlanhe', HERMITIAN, norm, uplo, n, a, lda, work);
}
