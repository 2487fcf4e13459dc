import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { type Diag, type Flag, letter, type Trans, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { findColumnNorms, solveScaled } from '../triangular/d-scaled-solve.js';

/**
 * Solves op(A)·x = scale·b for a triangular A in packed storage, with a scale that prevents overflow, as {@link dlatrs}
 * does in full storage.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param normin - (in) `'Y'`: `cnorm` is given. `'N'`: it is to be computed.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param x - (in, out) Extent `n`. On entry, b; on exit, x.
 * @param scale - (out) The scale: 1 unless an entry of A or x is close to overflow; 0 if A is singular or nearly so.
 * @param cnorm - (in if `normin` is `'Y'`, else out) Extent `n`, real. The 1-norms of the columns of A, less the
 *   diagonal. As an input, upper bounds will do, and for `trans` = `'N'` bounds on the ∞-norms.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `normin` (4) or `n` (5).
 * @category Triangular packed
 */
export function dlatps(
  uplo: Uplo, trans: Trans, diag: Diag, normin: Flag<'Y' | 'N'>, n: number, ap: Float64Array, x: Float64Array,
  scale: Ref<number>, cnorm: Float64Array, info?: Ref<number>,
): number {
  const findNorms = letter(normin) === 'N';
  const illegal = check('dlatps').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU')
    .flag('normin', normin, 'YN').size('n', n).packed('ap', ap, n)
    .vector('x', x, n, 'out').ref('scale', scale).reals('cnorm', cnorm, n, findNorms ? 'out' : 'in').info(info);
  if (illegal) return illegal;

  const T = packedTriangle(uplo, diag, n, ap);
  if (findNorms) findColumnNorms(T, cnorm);
  scale.value = n === 0 ? 1 : withOrdinary(n, (spare) => solveScaled(T, letter(trans), x, cnorm, spare));
  return 0;
}
