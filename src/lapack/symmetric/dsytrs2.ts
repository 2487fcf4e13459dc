// @hermitian
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkSolving } from './d-arguments.js';
import { stored } from './d-lower-form.js';
import { solveIndefinite } from './d-solve.js';
import { SYMMETRIC } from './symmetry.js';

/**
 * Solves A·X = B for a symmetric A, from the factors of {@link dsytrf}. It gives the same results as {@link dsytrs}, as
 * fast.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The factors, from {@link dsytrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsytrf}.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5) or `ldb` (8).
 * @category Symmetric
 */
export function dsytrs2(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = checkSolving('dsytrs2', uplo, n, nrhs, a, lda, ipiv, b, ldb).vector('work', work, nrhs > 0 ? n : 0, 'out').info(info);
  if (!illegal) solveIndefinite(stored(SYMMETRIC, uplo, n, a, lda), ipiv, nrhs, b, ldb);
  return illegal;
}
