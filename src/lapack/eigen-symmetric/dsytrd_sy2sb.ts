// @twins s c:chetrd_he2hb z:zhetrd_he2hb
import { halfBand } from '../../blas/kernels/d-band.js';
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand, inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { firstStage } from './d-two-stages.js';

/**
 * Reduces a symmetric matrix to band form, Qᵀ·A·Q, by blocks of reflectors.
 *
 * If `uplo` is `'L'`, Q is that of {@link dgeqrf} for the entries from subdiagonal kd down. If it is `'U'`, Qᵀ is that
 * of {@link dgelqf} for those from superdiagonal kd up.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals beside the main one that remain; kd ≥ 1, or kd = 0 if n ≤ 1.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, the band and the reflectors.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ab - (out) Extent `ldab × n`. On exit, the band B: counting from 1, B(i,j) is in column j, in row kd + 1 + i −
 *   j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param tau - (out) Extent `n - kd`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3), `lda` (5), `ldab` (7) or `lwork` (10).
 * @category Eigenvalues, symmetric
 */
export function dsytrd_sy2sb(
  uplo: Uplo, n: number, kd: number, a: Float64Array, lda: number, ab: Float64Array, ldab: number, tau: Float64Array,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const illegal = check('dsytrd_sy2sb').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .validIf(kd !== 0 || !(n > 1), 'must be at least 1').matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).vector('tau', tau, n - kd, 'out')
    .work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    const { matrix, upper } = firstStage(fullSymmetric(uplo, HERMITIAN, n, a, lda), kd, tau);
    copyBand(matrix, matrix, halfBand(upper, n, kd, ab, ldab));
  }
  reportWorkSize(work, 1);
  return 0;
}
