import { partOf, triangleOf } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Norm, type Uplo } from '../../core/flags.js';
import { bandNorm, NORMS } from '../shared/norms/d-norm.js';

/**
 * A norm of a triangular or trapezoidal matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param uplo - (in) `'U'`: A is upper trapezoidal. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param a - (in) Extent `lda × n`. The trapezoid of A; the rest is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param work - (workspace) Extent `m`, real, for the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Triangular
 */
export function dlantr(
  norm: Norm, uplo: Uplo, diag: Diag, m: number, n: number, a: Float64Array, lda: number, work: Float64Array,
): number {
  const A = partOf(letter(uplo), m, n, a, lda);
  if (check('dlantr').flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').integer('m', m)
    .integer('n', n).block('a', a, A.m, A.n, lda, 'in', inTriangle(uplo, diag))
    .reals('work', work, A.m, usedIf(letter(norm) === 'I' && n > 0, 'out')).rejected()) return 0;

  const unit = letter(diag) === 'U';
  return bandNorm(norm, triangleOf(A, letter(uplo) === 'U', unit), work, unit);
}
