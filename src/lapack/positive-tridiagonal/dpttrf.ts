import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { factor } from './d-ldl.js';

/**
 * Factors a positive definite tridiagonal matrix as A = L·D·Lᵀ, where L is unit lower bidiagonal and D is diagonal.
 * Given the superdiagonal instead, it finds the U of A = Uᵀ·D·U.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param d - (in, out) Extent `n`, real. On entry, the diagonal of A; on exit, that of D.
 * @param e - (in, out) Extent `n-1`. On entry, the subdiagonal of A; on exit, that of L.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there.
 * @category Positive definite tridiagonal
 */
export function dpttrf(n: number, d: Float64Array, e: Float64Array, info?: Ref<number>): number {
  return check('dpttrf').size('n', n).reals('d', d, n, 'out').vector('e', e, n - 1, 'out')
    .info(info) || report(info, factor(n, d, e));
}
