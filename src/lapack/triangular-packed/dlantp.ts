import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Norm, type Uplo } from '../../core/flags.js';
import { bandNorm, NORMS } from '../shared/norms/d-norm.js';
import { storedPart } from '../triangular/d-triangle.js';

/**
 * A norm of a triangular matrix in packed storage.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param work - (workspace) Extent `n`, real, for the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Triangular packed
 */
export function dlantp(norm: Norm, uplo: Uplo, diag: Diag, n: number, ap: Float64Array, work: Float64Array): number {
  if (check('dlantp').flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').integer('n', n)
    .packed('ap', ap, n).reals('work', work, n, usedIf(letter(norm) === 'I', 'out')).rejected()) return 0;

  const T = packedTriangle(uplo, diag, n, ap);
  return bandNorm(norm, storedPart(T), work, T.unit);
}
