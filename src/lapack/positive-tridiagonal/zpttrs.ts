import { letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { substitute } from './derived/z-ldl.js';

/**
 * Solves A·X = B for a Hermitian positive definite tridiagonal A, from the factors of {@link zpttrf}.
 *
 * @param uplo - (in) `'U'`: `e` is the superdiagonal of U, with A = Uᴴ·D·U. `'L'`: the subdiagonal of L, with A = L·D·Lᴴ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in) Extent `n`, real. The diagonal of D.
 * @param e - (in) Extent `n-1`, complex, interleaved. The diagonal of U or L that lies beside the main one.
 * @param b - (in, out) Extent `ldb × nrhs`, complex, interleaved. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3) or `ldb` (7).
 * @category Positive definite tridiagonal
 */
export function zpttrs(
  uplo: Uplo, n: number, nrhs: number, d: Float64Array, e: Float64Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('zpttrs').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs).reals('d', d, order)
    .vector('e', e, order - 1).matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  for (let j = 0; j < nrhs; j++) substitute(letter(uplo) === 'U', n, d, e, b, j * ldb);
  return 0;
}
