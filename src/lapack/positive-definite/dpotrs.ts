import { fullTriangle, type Triangle } from '../../blas/kernels/d-storage.js';
import { solveColumnsTwice } from '../../blas/kernels/d-two-solves.js';
import { usedIf } from '../../core/check/argument-check.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkSystem } from './d-arguments.js';

/**
 * Solves A·X = B for a positive definite A, from the factor of {@link dpotrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The factor; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5) or `ldb` (7).
 * @category Positive definite
 */
export function dpotrs(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = checkSystem('dpotrs', usedIf(nrhs > 0), uplo, n, nrhs, a, lda, b, ldb, info);
  if (!illegal) substitute(fullTriangle(uplo, 'N', n, a, lda), nrhs, b, ldb);
  return illegal;
}

/** B := (Uᴴ·U)⁻¹·B, or (L·Lᴴ)⁻¹·B */
export function substitute(factor: Triangle, nrhs: number, b: Float64Array, ldb: number): void {
  solveColumnsTwice(factor, factor.upper ? 'C' : 'N', factor, factor.upper ? 'N' : 'C', nrhs, b, ldb);
}
