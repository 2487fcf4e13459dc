import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { onBandCopy } from '../eigen-band/d-hermitian-band.js';
import { factorSplit } from './d-band-pencil.js';

/**
 * Finds the split Cholesky factorization A = Sᵀ·S of a symmetric positive definite band matrix, for {@link dsbgst}. S
 * has the band of A. Its first ⌊(n + kd)/2⌋ rows are upper triangular, and the others lower.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, each entry of S stands in its own
 *   place, or that of Sᵀ does.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3) or `ldab` (5).
 * - `i` in 1…n: the pivot of row i is not positive, or is NaN, so A is not positive definite.
 * @category Eigenvalues, generalized definite
 */
export function dpbstf(uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, info?: Ref<number>): number {
  const illegal = check('dpbstf').flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab);
  return report(info, onBandCopy(A, (S) => {
    const failed = factorSplit(S, kd);
    S.storeIn(A);
    return failed;
  }));
}
