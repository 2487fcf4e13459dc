// @twins s c:chegst z:zhegst
import { fullSymmetric, fullTriangle } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reducePencil } from './d-pencil.js';

/**
 * Reduces a symmetric-definite generalized eigenproblem to a standard one, C·y = λ·y.
 *
 * For type 1, C = U⁻ᵀ·A·U⁻¹ or L⁻¹·A·L⁻ᵀ. For the others, C = U·A·Uᵀ or Lᵀ·A·L.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and B = Uᵀ·U. `'L'`: the lower, and B = L·Lᵀ.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, that of C.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in) Extent `ldb × n`. The factor of B, as from {@link dpotrf}.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `uplo` (2), `n` (3), `lda` (5) or `ldb` (7).
 * @category Eigenvalues, generalized definite
 */
export function dsygst(
  itype: number, uplo: Uplo, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dsygst').size('itype', itype, 1).legalIf(!(itype > 3)).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).matrix('b', b, n, n, ldb, 'in', inTriangle(uplo)).info(info);
  if (illegal) return illegal;

  reducePencil(itype, fullSymmetric(uplo, HERMITIAN, n, a, lda), fullTriangle(uplo, 'N', n, b, ldb));
  return 0;
}
