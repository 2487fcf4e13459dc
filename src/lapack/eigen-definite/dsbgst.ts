// @twins s c:chbgst z:zhbgst
import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { onBandCopy } from '../eigen-band/d-hermitian-band.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { reduceBandPencil } from './d-band-pencil.js';

/**
 * Reduces A·x = λ·B·x, for symmetric band matrices with B positive definite, to C·y = λ·y. C = Xᵀ·A·X has the band of
 * A, and Xᵀ·B·X = I.
 *
 * @param vect - (in) `'N'`: X is not wanted. `'V'`: it is.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ka - (in) The diagonals of A beside the main one, in the triangle that is stored; ka ≥ 0.
 * @param kb - (in) Those of B; 0 ≤ kb ≤ ka.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row ka +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, that of C.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ ka + 1.
 * @param bb - (in) Extent `ldbb × n`. The split factor of B, as from {@link dpbstf}.
 * @param ldbb - (in) The leading dimension of `bb`; ldbb ≥ kb + 1.
 * @param x - (out) Extent `ldx × n`. If `vect` is `'V'`, X.
 * @param ldx - (in) The leading dimension of `x`; at least 1, and at least n if X is wanted.
 * @param work - (workspace) Extent `2n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `uplo` (2), `n` (3), `ka` (4), `kb` (5), `ldab` (7), `ldbb` (9) or
 *   `ldx` (11).
 * @category Eigenvalues, generalized definite
 */
export function dsbgst(
  vect: Job, uplo: Uplo, n: number, ka: number, kb: number, ab: Float64Array, ldab: number, bb: Float64Array,
  ldbb: number, x: Float64Array, ldx: number, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dsbgst').flag('vect', vect, 'NV').flag('uplo', uplo, 'UL').size('n', n).size('ka', ka)
    .size('kb', kb).legalIf(!(kb > ka)).matrix('ab', ab, ka + 1, n, ldab, 'out', inHalfBand(uplo, n, ka))
    .matrix('bb', bb, kb + 1, n, ldbb, 'in', inHalfBand(uplo, n, kb)).matrix('x', x, orderIf(vect, n), n, ldx, 'out')
    .vector('work', work, 2 * n, 'out').info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, ka, ab, ldab), X = columnsIf(vect, n, x, ldx);
  onBandCopy(bandSymmetric(uplo, HERMITIAN, n, kb, bb, ldbb), (S) => onBandCopy(A, (C) => {
    C.accumulating(X !== undefined, identity(n), X, () => reduceBandPencil(C, S, kb));
    C.storeIn(A);
  }));
  return 0;
}
