import { check } from '../../core/d-precision.js';
import { letter, type Trans } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { substitute } from './d-elimination.js';

/**
 * Solves op(A)·X = B for a tridiagonal A, from the factors of {@link dgttrf}.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B; nrhs ≥ 0.
 * @param dl - (in) Extent `n-1`. The multipliers that define L.
 * @param d - (in) Extent `n`. The diagonal of U.
 * @param du - (in) Extent `n-1`. The first superdiagonal of U.
 * @param du2 - (in) Extent `n-2`. The second superdiagonal of U.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `n` (2), `nrhs` (3) or `ldb` (10).
 * @category Tridiagonal
 */
export function dgttrs(
  trans: Trans, n: number, nrhs: number, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array,
  ipiv: Int32Array, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('dgttrs').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .vector('dl', dl, order - 1).vector('d', d, order).vector('du', du, order - 1).vector('du2', du2, order - 2)
    .pivots('ipiv', ipiv, order).matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  const LU = { n, dl, d, du, du2, ipiv };
  for (let j = 0; j < nrhs; j++) substitute(letter(trans), LU, b, j * ldb);
  return 0;
}
