import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { findDiagonalScaling } from '../shared/scaling/d-diagonal-scaling.js';

/**
 * Finds scale factors that give diag(s)·A·diag(s), for a positive definite A, a diagonal of ones. No other diagonal
 * scaling lowers the condition number in the 2-norm by more than a further factor of n.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`. The matrix A, of which only the diagonal is read.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param s - (out) Extent `n`, real. The scale factors, 1 / √A(i,i), if INFO is 0.
 * @param scond - (out) min s / max s, if INFO is 0. From 0.1 up, scaling is not worth while.
 * @param amax - (out) The largest diagonal entry. If it is close to overflow or underflow, A should be scaled.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1) or `lda` (3).
 * - `i` in 1…n: A(i,i) is zero or negative.
 * @category Positive definite
 */
export function dpoequ(
  n: number, a: Float64Array, lda: number, s: Float64Array, scond: Ref<number>, amax: Ref<number>, info?: Ref<number>,
): number {
  const illegal = check('dpoequ').size('n', n).matrix('a', a, n, n, lda, 'in', { below: 0, above: 0 })
    .reals('s', s, n, 'out').ref('scond', scond).ref('amax', amax).info(info);
  return illegal || report(info, findDiagonalScaling(n, a, (j) => j * (lda + 1), s, scond, amax));
}
