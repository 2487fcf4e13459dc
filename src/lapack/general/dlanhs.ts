import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { letter, type Norm } from '../../core/flags.js';
import { bandNorm, NORMS } from '../shared/norms/d-norm.js';

/**
 * A norm of an upper Hessenberg matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param n - (in) The order of A.
 * @param a - (in) Extent `lda × n`. The matrix A; what lies below its first subdiagonal is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ n.
 * @param work - (workspace) Extent `n`, real, for the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category General
 */
export function dlanhs(norm: Norm, n: number, a: Float64Array, lda: number, work: Float64Array): number {
  if (check('dlanhs').flag('norm', norm, NORMS).integer('n', n)
    .block('a', a, n, n, lda, 'in', { below: 1, above: Infinity })
    .reals('work', work, n, usedIf(letter(norm) === 'I', 'out')).rejected()) return 0;

  return bandNorm(norm, { m: n, n, below: 1, above: n, array: a, origin: 0, stride: lda, growth: 0 }, work);
}
