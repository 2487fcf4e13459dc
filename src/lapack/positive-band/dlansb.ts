import { type Norm, SYMMETRIC, type Uplo } from '../../core/flags.js';
import { checkedBandNorm } from './d-symmetric-band.js';

/**
 * A norm of a symmetric band matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param k - (in) The diagonals of A beside the main one, in the triangle that is stored; k ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row k + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ k + 1.
 * @param work - (workspace) Extent `n`, real, for the 1-norm and the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Positive definite band
 */
export function dlansb(
  norm: Norm, uplo: Uplo, n: number, k: number, ab: Float64Array, ldab: number, work: Float64Array,
): number {
  return checkedBandNorm('dlansb', SYMMETRIC, norm, uplo, n, k, ab, ldab, work);
}
