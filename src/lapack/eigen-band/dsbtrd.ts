// @twins s c:chbtrd z:zhbtrd
import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, HERMITIAN, letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { explicit, identity } from '../shared/spectral/d-factor.js';
import { reduceBand } from './d-band-eigenpairs.js';

/**
 * Reduces a symmetric band matrix to real tridiagonal form, T = Qᵀ·A·Q, by plane rotations.
 *
 * @param vect - (in) `'N'`: Q is not wanted. `'V'`: `q` takes Q. `'U'`: `q` is multiplied by Q, from the right.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, T in the same places.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param d - (out) Extent `n`, real. The diagonal of T.
 * @param e - (out) Extent `n - 1`, real. The entries beside it.
 * @param q - (in, out) Extent `ldq × n`. As `vect` says.
 * @param ldq - (in) The leading dimension of `q`; ldq ≥ max(1, n), unless `vect` is `'N'`.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `uplo` (2), `n` (3), `kd` (4), `ldab` (6) or `ldq` (10).
 * @category Eigenvalues, symmetric band
 */
export function dsbtrd(
  vect: Flag<'N' | 'V' | 'U'>, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, d: Float64Array,
  e: Float64Array, q: Float64Array, ldq: number, work: Float64Array, info?: Ref<number>,
): number {
  const order = orderIf(vect, n);
  const illegal = check('dsbtrd').flag('vect', vect, 'NVU').flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).reals('d', d, n, 'out')
    .reals('e', e, n - 1, 'out').columns('q', q, order, n, ldq, 'out').integer('ldq', ldq)
    .legalIf(letter(vect) === 'N' || ldq >= Math.max(1, n)).vector('work', work, n, 'out').info(info);
  if (illegal) return illegal;

  const start = letter(vect) === 'U' ? explicit(n, q, ldq) : identity(n);
  reduceBand(bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab), d, e, start, columnsIf(vect, n, q, ldq));
  return 0;
}
