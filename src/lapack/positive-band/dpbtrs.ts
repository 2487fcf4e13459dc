import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { solveWithFactor } from '../positive-definite/d-definite.js';
import { checkBandSystem } from './d-symmetric-band.js';

/**
 * Solves A·X = B for a positive definite band matrix A, from the factor of {@link dpbtrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The factor, in band storage.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3), `nrhs` (4), `ldab` (6) or `ldb` (8).
 * @category Positive definite band
 */
export function dpbtrs(
  uplo: Uplo, n: number, kd: number, nrhs: number, ab: Float64Array, ldab: number, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const illegal = checkBandSystem('dpbtrs', usedIf(nrhs > 0), uplo, n, kd, nrhs, ab, ldab, b, ldb, info);
  if (illegal || n === 0) return illegal;

  const factor = bandTriangle(uplo, 'N', n, kd, ab, ldab);
  for (let j = 0; j < nrhs; j++) solveWithFactor(factor, b, j * ldb);
  return 0;
}
