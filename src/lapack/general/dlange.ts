import { fullMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { letter, type Norm } from '../../core/flags.js';
import { bandNorm, NORMS } from '../shared/norms/d-norm.js';

/**
 * A norm of a general matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param a - (in) Extent `lda × n`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param work - (workspace) Extent `m`, real, for the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category General
 */
export function dlange(norm: Norm, m: number, n: number, a: Float64Array, lda: number, work: Float64Array): number {
  if (check('dlange').flag('norm', norm, NORMS).integer('m', m).integer('n', n).block('a', a, m, n, lda)
    .reals('work', work, m, usedIf(letter(norm) === 'I' && n > 0, 'out')).rejected()) return 0;

  return bandNorm(norm, fullMatrix(m, n, a, lda), work);
}
