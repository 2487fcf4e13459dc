// @twins s c:chpgst z:zhpgst
import { packedSymmetric, packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reducePencil } from './d-pencil.js';

/**
 * Reduces a symmetric-definite generalized eigenproblem in packed storage to a standard one, C·y = λ·y.
 *
 * For type 1, C = U⁻ᵀ·A·U⁻¹ or L⁻¹·A·L⁻ᵀ. For the others, C = U·A·Uᵀ or Lᵀ·A·L.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and B = Uᵀ·U. `'L'`: the lower, and B = L·Lᵀ.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ap - (in, out) Extent `n(n + 1)/2`. On entry, the triangle of A, packed by columns; on exit, that of C.
 * @param bp - (in) Extent `n(n + 1)/2`. The factor of B, as from {@link dpptrf}.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `uplo` (2) or `n` (3).
 * @category Eigenvalues, generalized definite
 */
export function dspgst(
  itype: number, uplo: Uplo, n: number, ap: Float64Array, bp: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dspgst').size('itype', itype, 1).legalIf(!(itype > 3)).flag('uplo', uplo, 'UL').size('n', n)
    .packed('ap', ap, n, 'out').packed('bp', bp, n).info(info);
  if (illegal) return illegal;

  reducePencil(itype, packedSymmetric(uplo, HERMITIAN, n, ap), packedTriangle(uplo, 'N', n, bp));
  return 0;
}
