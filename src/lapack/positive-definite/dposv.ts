import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { onResident, triangleOperand } from '../../blas/wasm/d-resident-copies.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { checkSystem } from './d-arguments.js';
import { choleskyPaysOnSimd } from './d-cholesky.js';
import { factor } from './dpotrf.js';
import { substitute } from './dpotrs.js';

/**
 * Solves A·X = B by Cholesky factorization. A is symmetric and positive definite. {@link dposvx} also says how far to
 * trust X.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, the factor U or L. The other triangle is
 *   left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5) or `ldb` (7).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there, and there is no solution.
 * @category Positive definite
 */
export function dposv(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = checkSystem('dposv', 'out', uplo, n, nrhs, a, lda, b, ldb, info);
  if (illegal) return illegal;

  const solve = useSimd(choleskyPaysOnSimd(n)) ? solveOnCopy : solveInPlace;
  return report(info, solve(uplo, n, nrhs, a, lda, b, ldb));
}

/** Factors A, and unless that fails solves. Returns INFO. */
export function solveInPlace(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
): number {
  const T = fullTriangle(uplo, 'N', n, a, lda), failed = factor(T.upper, n, a, lda);
  if (failed === 0) substitute(T, nrhs, b, ldb);
  return failed;
}

/** Copies A to WebAssembly memory once, for both steps. */
const solveOnCopy: typeof solveInPlace = (uplo, n, nrhs, a, lda, b, ldb) =>
  onResident(triangleOperand('inout', letter(uplo) === 'U', n, a, 0, lda), (copy, ld) =>
    solveInPlace(uplo, n, nrhs, copy, ld, b, ldb));
