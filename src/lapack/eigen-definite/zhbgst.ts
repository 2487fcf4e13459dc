import { bandSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { onBandCopy } from '../eigen-band/derived/z-hermitian-band.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { identity } from '../shared/spectral/derived/z-factor.js';
import { reduceBandPencil } from './derived/z-band-pencil.js';

/**
 * Reduces A·x = λ·B·x, for Hermitian band matrices with B positive definite, to C·y = λ·y. C = Xᴴ·A·X has the band of
 * A, and Xᴴ·B·X = I.
 *
 * @param vect - (in) `'N'`: X is not wanted. `'V'`: it is.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ka - (in) The diagonals of A beside the main one, in the triangle that is stored; ka ≥ 0.
 * @param kb - (in) Those of B; 0 ≤ kb ≤ ka.
 * @param ab - (in, out) Extent `ldab × n`, complex, interleaved. On entry, the band of A: counting from 1, A(i,j) is in
 *   column j, in row ka + 1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, that of C.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ ka + 1.
 * @param bb - (in) Extent `ldbb × n`, complex, interleaved. The split factor of B, as from {@link zpbstf}.
 * @param ldbb - (in) The leading dimension of `bb`; ldbb ≥ kb + 1.
 * @param x - (out) Extent `ldx × n`, complex, interleaved. If `vect` is `'V'`, X.
 * @param ldx - (in) The leading dimension of `x`; at least 1, and at least n if X is wanted.
 * @param work - (workspace) Extent `n`, complex, interleaved.
 * @param rwork - (workspace) Extent `n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `uplo` (2), `n` (3), `ka` (4), `kb` (5), `ldab` (7), `ldbb` (9) or
 *   `ldx` (11).
 * @category Eigenvalues, generalized definite
 */
export function zhbgst(
  vect: Job, uplo: Uplo, n: number, ka: number, kb: number, ab: Float64Array, ldab: number, bb: Float64Array,
  ldbb: number, x: Float64Array, ldx: number, work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('zhbgst').flag('vect', vect, 'NV').flag('uplo', uplo, 'UL').size('n', n).size('ka', ka)
    .size('kb', kb).legalIf(!(kb > ka)).matrix('ab', ab, ka + 1, n, ldab, 'out', inHalfBand(uplo, n, ka))
    .matrix('bb', bb, kb + 1, n, ldbb, 'in', inHalfBand(uplo, n, kb)).matrix('x', x, orderIf(vect, n), n, ldx, 'out')
    .vector('work', work, n, 'out').reals('rwork', rwork, n, 'out').info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, ka, ab, ldab), X = columnsIf(vect, n, x, ldx);
  onBandCopy(bandSymmetric(uplo, HERMITIAN, n, kb, bb, ldbb), (S) => onBandCopy(A, (C) => {
    C.accumulating(X !== undefined, identity(n), X, () => reduceBandPencil(C, S, kb));
    C.storeIn(A);
  }));
  return 0;
}
