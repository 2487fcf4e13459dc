// @twins s c:chetrd_hb2st z:zhetrd_hb2st
import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { identity } from '../shared/spectral/d-factor.js';
import { reduceBand } from './d-band-eigenpairs.js';

/**
 * Reduces a symmetric band matrix to real tridiagonal form, T = Qᵀ·A·Q, as {@link dsbtrd} does without Q.
 *
 * @param stage1 - (in) `'Y'`: the band comes from {@link dsytrd_sy2sb}. `'N'`: it does not. Both are stored alike.
 * @param vect - (in) `'N'`. As in LAPACK, the second stage keeps no reflectors.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, T in the same places.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param d - (out) Extent `n`, real. The diagonal of T.
 * @param e - (out) Extent `n - 1`, real. The entries beside it.
 * @param hous - (workspace) Extent `max(1, lhous)`. On exit, its first element is the best `lhous`.
 * @param lhous - (in) The extent of `hous`; at least 1. With -1, the call is a query too.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `stage1` (1), `vect` (2), `uplo` (3), `n` (4), `kd` (5), `ldab` (7), `lhous` (11) or
 *   `lwork` (13).
 * @category Eigenvalues, symmetric band
 */
export function dsytrd_sb2st(
  stage1: Flag<'N' | 'Y'>, vect: Flag<'N'>, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number,
  d: Float64Array, e: Float64Array, hous: Float64Array, lhous: number, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const isQuery = lhous === -1 || lwork === -1;
  const illegal = check('dsytrd_sb2st').query(isQuery).flag('stage1', stage1, 'NY').flag('vect', vect, 'N')
    .flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).reals('d', d, n, 'out')
    .reals('e', e, n - 1, 'out').secondSizedWork('hous', hous, lhous, 1).work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  if (!isQuery) reduceBand(bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab), d, e, identity(n));
  reportWorkSize(hous, 1);
  reportWorkSize(work, 1);
  return 0;
}
