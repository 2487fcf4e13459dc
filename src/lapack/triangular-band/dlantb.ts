import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Norm, type Uplo } from '../../core/flags.js';
import { bandNorm, NORMS } from '../shared/norms/d-norm.js';
import { storedPart } from '../triangular/d-triangle.js';

/**
 * A norm of a triangular band matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A.
 * @param k - (in) The diagonals of A beside the main one, in the triangle that is stored; k ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row k + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ k + 1.
 * @param work - (workspace) Extent `n`, real, for the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Triangular band
 */
export function dlantb(
  norm: Norm, uplo: Uplo, diag: Diag, n: number, k: number, ab: Float64Array, ldab: number, work: Float64Array,
): number {
  if (check('dlantb').flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').integer('n', n)
    .size('k', k).block('ab', ab, k + 1, n, ldab, 'in', inHalfBand(uplo, n, k, diag))
    .reals('work', work, n, usedIf(letter(norm) === 'I', 'out')).rejected()) return 0;

  const T = bandTriangle(uplo, diag, n, k, ab, ldab);
  return bandNorm(norm, storedPart(T), work, T.unit);
}
