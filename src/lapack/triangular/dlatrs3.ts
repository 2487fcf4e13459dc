import { copyBlock } from '../../blas/kernels/d-block.js';
import { fullTriangle, type Triangle } from '../../blas/kernels/d-storage.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, from } from '../../core/d-precision.js';
import { type Diag, type Flag, LEFT, letter, type Op, type Trans, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { storableSize } from '../shared/blocking/d-work-size.js';
import { findColumnNorms, isOrdinary, solveGuarded, stayedInRange } from './d-scaled-solve.js';

/** The block size by which LAPACK sizes the workspace. */
const BLOCK = 32;

/**
 * Solves op(A)·X = B·diag(scale) for a triangular A, choosing each column's scale so that nothing overflows: it is
 * {@link dlatrs} for many right-hand sides. All are first solved at Level-3 speed; those that left the safe range are
 * then solved again with guards.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param normin - (in) `'Y'`: `cnorm` is given. `'N'`: it is to be computed.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, B; on exit, X.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param scale - (out) Extent `nrhs`, real. The scale of each column; where it is 0, the column is a null vector of op(A).
 * @param cnorm - (in if `normin` is `'Y'`, else out) Extent `n`, real. The 1-norms of the columns of A, less the
 *   diagonal. As an input, upper bounds will do, and for `trans` = `'N'` bounds on the ∞-norms.
 * @param work - (workspace) Extent `max(1, lwork)`, real. On exit, its first element is the least `lwork`.
 * @param lwork - (in) The extent of `work`; at least k·(k + max(k, min(nrhs, 32))) with k = ⌈n / 32⌉, or 1 if X is
 *   empty. With -1, the call only puts that value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `normin` (4), `n` (5), `nrhs` (6), `lda` (8),
 *   `ldx` (10) or `lwork` (14).
 * @category Triangular
 */
export function dlatrs3(
  uplo: Uplo, trans: Trans, diag: Diag, normin: Flag<'Y' | 'N'>, n: number, nrhs: number, a: Float64Array, lda: number,
  x: Float64Array, ldx: number, scale: Float64Array, cnorm: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const isQuery = lwork === -1, findNorms = letter(normin) === 'N', empty = n === 0 || nrhs === 0;
  const blocks = Math.ceil(n / BLOCK);
  const leastWork = empty ? 1 : blocks * (blocks + Math.max(blocks, Math.min(nrhs, BLOCK)));
  const illegal = check('dlatrs3').query(isQuery).flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC')
    .flag('diag', diag, 'NU').flag('normin', normin, 'YN').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, usedIf(!empty), inTriangle(uplo, diag)).matrix('x', x, n, nrhs, ldx, 'out')
    .reals('scale', scale, nrhs, 'out').reals('cnorm', cnorm, n, usedIf(!empty, findNorms ? 'out' : 'in'))
    .realWork('work', work, lwork, leastWork).info(info);
  if (illegal) return illegal;

  work[0] = storableSize(leastWork);
  if (isQuery) return 0;
  for (let j = 0; j < nrhs; j++) scale[j] = 1;
  if (empty) return 0;

  const T = fullTriangle(uplo, diag, n, a, lda);
  if (findNorms) findColumnNorms(T, cnorm);
  withOrdinary(n * nrhs, (spare) => solveColumns(T, letter(trans), nrhs, x, ldx, scale, cnorm, spare));
  return 0;
}

/** `b` is workspace for a copy of the right-hand sides. */
function solveColumns(
  T: Triangle, op: Op, nrhs: number, x: Float64Array, ldx: number, scale: Float64Array, cnorm: Float64Array, b: Float64Array,
): void {
  const { n, array: a, stride: lda } = T.matrix, ordinary = isOrdinary(T, cnorm);
  copyBlock(n, nrhs, x, 0, ldx, b, 0, n);
  if (ordinary) trsm(LEFT, T.upper, op, T.unit, n, nrhs, a, 0, lda, x, 0, ldx);
  for (let j = 0; j < nrhs; j++) {
    if (ordinary && stayedInRange(n, x, j * ldx)) continue;
    copy(n, b, j * n, 1, x, j * ldx, 1);
    scale[j] = solveGuarded(T, op, from(x, j * ldx), cnorm);
  }
}
