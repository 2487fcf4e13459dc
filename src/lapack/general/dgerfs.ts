// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { type Band, fullMatrix } from '../../blas/kernels/d-band.js';
import { onResidentCopy } from '../../blas/wasm/d-resident-copies.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { letter, type Op, type Trans } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { solvesPayOnSimd } from '../shared/blocking/tuning.js';
import { clearBounds, type FactoredSystem, MAX_CORRECTIONS, refine } from '../shared/estimates/d-refine.js';
import { besideFactors } from '../shared/estimates/d-resident-space.js';
import { subtractProduct } from '../shared/estimates/d-residual.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { substitute } from './dgetrs.js';

/**
 * Improves a solution of the general system op(A)·X = B by iterative refinement, and bounds its errors.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param af - (in) Extent `ldaf × n`. The factors L and U, from {@link dgetrf}.
 * @param ldaf - (in) The leading dimension of `af`; ldaf ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, the solution from {@link dgetrs}; on exit, the improved one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `n` (2), `nrhs` (3), `lda` (5), `ldaf` (7), `ldb` (10) or `ldx` (12).
 * @category General
 */
export function dgerfs(
  trans: Trans, n: number, nrhs: number, a: Float64Array, lda: number, af: Float64Array, ldaf: number, ipiv: Int32Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0, input = usedIf(order > 0);
  const illegal = check('dgerfs').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, input).matrix('af', af, n, n, ldaf, input).pivots('ipiv', ipiv, order)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr)
    .estimatorWork(order, order, work, iwork).info(info);
  if (illegal) return illegal;

  if (order === 0) clearBounds(nrhs, ferr, berr);
  else onResidentCopy(solvesPayOnSimd(n), 'in', n, n, af, ldaf, (factors, ld) => {
    const system = generalSystem(letter(trans), fullMatrix(n, n, a, lda), factors, ld, ipiv);
    besideFactors(factors, n, splitWorkspace(n, work, iwork), (space) => refine(system, nrhs, b, ldb, x, ldx, ferr, berr, space));
  });
  return 0;
}

/** op(A)·x = b, for refinement. */
export function generalSystem(op: Op, A: Band, af: Float64Array, ldaf: number, ipiv: Int32Array): FactoredSystem {
  const { n } = A;
  return {
    n, op, terms: n + 1, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (x, r, size) => subtractProduct(op, A, x, r, size),
    solve: (how, x) => substitute(how, n, 1, af, ldaf, ipiv, x, n),
  };
}
