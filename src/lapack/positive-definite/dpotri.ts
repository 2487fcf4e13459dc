import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { NON_UNIT, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';
import { invertTriangle } from '../triangular/dtrtri.js';
import { checkTriangle } from './d-arguments.js';
import { choleskyPaysOnSimd } from './d-cholesky.js';
import { squareTriangle } from './dlauum.js';

/**
 * Inverts a positive definite matrix, from the factor of {@link dpotrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the factor; on exit, the same triangle of A⁻¹. The other is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * - `i` in 1…n: entry (i,i) of the factor is exactly zero, so A has no inverse; `a` is unchanged.
 * @category Positive definite
 */
export function dpotri(uplo: Uplo, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  const illegal = checkTriangle('dpotri', uplo, n, a, lda, info);
  if (illegal) return illegal;

  const T = fullTriangle(uplo, 'N', n, a, lda), zeroPivot = firstZeroPivot(T);
  if (zeroPivot === 0) onResidentTriangle(choleskyPaysOnSimd(n), 'inout', T.upper, n, a, lda, (A, ld) => {
    invertTriangle(T.upper, NON_UNIT, n, A, ld);
    squareTriangle(T.upper, n, A, ld); // U⁻¹·U⁻ᴴ
  });
  return report(info, zeroPivot);
}
