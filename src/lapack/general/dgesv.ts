import { onResident, operand } from '../../blas/wasm/d-resident-copies.js';
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { factorByBlocks } from './dgetrf.js';
import { luPaysOnSimd } from './dgetrf2.js';
import { substitute } from './dgetrs.js';

/**
 * Solves A·X = B for a general A, by LU factorization with partial pivoting. {@link dgesvx} also says how far to trust X.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, the factors L and U of A = P·L·U, as from {@link dgetrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (out) Extent `n`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `nrhs` (2), `lda` (4) or `ldb` (7).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but there is no solution.
 * @category General
 */
export function dgesv(
  n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const illegal = check('dgesv').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, 'out').integers('ipiv', ipiv, n, 'out').matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  const solve = useSimd(luPaysOnSimd(n, n)) ? solveOnCopy : solveInPlace;
  return report(info, solve(n, nrhs, a, lda, ipiv, b, ldb));
}

/** What {@link dgetrf} and {@link dgetrs} do, without repeating the checks: this is the routine for tiny systems in loops. */
function solveInPlace(
  n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
): number {
  const zeroPivot = factorByBlocks(n, n, a, lda, ipiv); // A = P·L·U
  if (zeroPivot === 0) substitute('N', n, nrhs, a, lda, ipiv, b, ldb); // X = U⁻¹·L⁻¹·Pᵀ·B
  return zeroPivot;
}

/** Copies A to WebAssembly memory once, for both steps. */
const solveOnCopy: typeof solveInPlace = (n, nrhs, a, lda, ipiv, b, ldb) =>
  onResident(operand('inout', n, n, a, 0, lda), (copy, ld) => solveInPlace(n, nrhs, copy, ld, ipiv, b, ldb));
