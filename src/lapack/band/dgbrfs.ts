// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { bandMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { letter, type Trans } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { clearBounds, MAX_CORRECTIONS, refine } from '../shared/estimates/d-refine.js';
import { subtractProduct } from '../shared/estimates/d-residual.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { substitute } from './dgbtrs.js';

/**
 * Improves a solution of the band system op(A)·X = B by iterative refinement, and bounds its errors.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in row ku + 1 + i − j of column j.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kl + ku + 1.
 * @param afb - (in) Extent `ldafb × n`. The factors L and U, from {@link dgbtrf}.
 * @param ldafb - (in) The leading dimension of `afb`; ldafb ≥ 2·kl + ku + 1.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, a computed solution; on exit, the improved one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `n` (2), `kl` (3), `ku` (4), `nrhs` (5), `ldab` (7), `ldafb` (9),
 *   `ldb` (12) or `ldx` (14).
 * @category General band
 */
export function dgbrfs(
  trans: Trans, n: number, kl: number, ku: number, nrhs: number, ab: Float64Array, ldab: number,
  afb: Float64Array, ldafb: number, ipiv: Int32Array, b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  ferr: Float64Array, berr: Float64Array, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0, op = letter(trans);
  const illegal = check('dgbrfs').flag('trans', trans, 'NTC').size('n', n).size('kl', kl).size('ku', ku)
    .size('nrhs', nrhs).matrix('ab', ab, kl + ku + 1, order, ldab, 'in', inBand(n, kl, ku))
    .matrix('afb', afb, 2 * kl + ku + 1, order, ldafb, 'in', inBand(n, kl, kl + ku))
    .pivots('ipiv', ipiv, order, usedIf(kl > 0)).matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .errorBounds(nrhs, ferr, berr).estimatorWork(order, order, work, iwork).info(info);
  if (illegal) return illegal;

  if (order === 0) clearBounds(nrhs, ferr, berr);
  else refine({
    n, op, terms: Math.min(kl + ku + 1, n) + 1, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (solution, r, size) => subtractProduct(op, bandMatrix(n, n, kl, ku, ab, ldab), solution, r, size),
    solve: (how, r) => substitute(how, n, kl, ku, afb, ldafb, ipiv, r),
  }, nrhs, b, ldb, x, ldx, ferr, berr, splitWorkspace(n, work, iwork));
  return 0;
}
