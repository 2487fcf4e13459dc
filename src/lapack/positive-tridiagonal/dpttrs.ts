import { check } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { substitute } from './d-ldl.js';

/**
 * Solves A·X = B for a positive definite tridiagonal A, from the factors of {@link dpttrf}.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in) Extent `n`. The diagonal of D.
 * @param e - (in) Extent `n-1`. The subdiagonal of L.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `nrhs` (2) or `ldb` (6).
 * @category Positive definite tridiagonal
 */
export function dpttrs(
  n: number, nrhs: number, d: Float64Array, e: Float64Array, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('dpttrs').size('n', n).size('nrhs', nrhs).reals('d', d, order).vector('e', e, order - 1)
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  for (let j = 0; j < nrhs; j++) substitute(LOWER, n, d, e, b, j * ldb);
  return 0;
}
