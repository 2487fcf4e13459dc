import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, type Flag, letter, type Trans, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { findColumnNorms, solveScaled } from '../triangular/d-scaled-solve.js';

/**
 * Solves op(A)·x = scale·b for a triangular band matrix A, choosing the scale so that nothing overflows. If A is
 * singular, the scale is 0 and x is a null vector of op(A).
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param normin - (in) `'Y'`: `cnorm` is given. `'N'`: it is to be computed.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row kd + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param x - (in, out) Extent `n`. On entry, b; on exit, x.
 * @param scale - (out) The scale: 1 unless an entry of A or x is close to overflow; 0 if A is singular or nearly so.
 * @param cnorm - (in if `normin` is `'Y'`, else out) Extent `n`, real. The 1-norms of the columns of A, less the
 *   diagonal. As an input, upper bounds will do, and for `trans` = `'N'` bounds on the ∞-norms.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `normin` (4), `n` (5), `kd` (6) or `ldab` (8).
 * @category Triangular band
 */
export function dlatbs(
  uplo: Uplo, trans: Trans, diag: Diag, normin: Flag<'Y' | 'N'>, n: number, kd: number, ab: Float64Array, ldab: number,
  x: Float64Array, scale: Ref<number>, cnorm: Float64Array, info?: Ref<number>,
): number {
  const findNorms = letter(normin) === 'N';
  const illegal = check('dlatbs').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU')
    .flag('normin', normin, 'YN').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'in', inHalfBand(uplo, n, kd, diag)).vector('x', x, n, 'out').ref('scale', scale)
    .reals('cnorm', cnorm, n, findNorms ? 'out' : 'in').info(info);
  if (illegal) return illegal;

  const T = bandTriangle(uplo, diag, n, kd, ab, ldab);
  if (findNorms) findColumnNorms(T, cnorm);
  scale.value = n === 0 ? 1 : withOrdinary(n, (spare) => solveScaled(T, letter(trans), x, cnorm, spare));
  return 0;
}
