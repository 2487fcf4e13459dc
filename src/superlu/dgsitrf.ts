import type { Ref } from '../core/ref.js';
import { runFactorization } from './dgstrf.js';
import { INCOMPLETE } from './factor/plan.js';
import type { GlobalLU_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';

/**
 * Factors a sparse matrix incompletely, as Pr·A ≈ L·U, for a preconditioner. It is {@link dgstrf}, but it drops small entries
 * of U and small rows of supernodes, and replaces zero pivots. {@link dgstrs} solves with the factors.
 *
 * @param options - (in) Its `ILU_` fields, its `DiagPivotThresh`, and whether `Fact` is `SamePattern_SameRowPerm`.
 * @param A - (in) The m×n matrix with its columns in their final order, in `SLU_NCP`, from {@link sp_preorder}.
 * @param relax - (in) The most columns in a relaxed supernode, `sp_ienv(2)`; relax ≥ 0. More than 8 counts as 8.
 * @param panel_size - (in) The most columns in a panel, `sp_ienv(1)`; panel_size ≥ 1. More than `sp_ienv(7)` counts as that.
 * @param etree - (in) Extent `n`. The column elimination tree, from {@link sp_preorder}.
 * @param work - Not referenced: the factors get arrays of their own.
 * @param lwork - (in) `0`: take the memory that is needed. Positive: take at most so many bytes. `-1`: only guess them.
 * @param perm_c - (in) Extent `n`. The column order, which says where the diagonal of the original matrix lies.
 * @param perm_r - (in, out) Extent `m`. On exit, row i of A is row `perm_r[i]` of Pr·A. With `SamePattern_SameRowPerm`,
 *   on entry the pivots to try.
 * @param L - (out) The factor L, in `SLU_SC`. Its supernodes also hold the part of U that lies in their squares.
 * @param U - (out) The rest of U, in `SLU_NC`.
 * @param Glu - (out) Receives the arrays of the factors; may be `null`.
 * @param stat - (in, out) Receives the time, the operations and the panel widths.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `options` (1), `A` (2), `relax` (3), `panel_size` (4) or `lwork` (7).
 * - `i` in 1…n: so many pivots were zero, and were replaced as `ILU_FillTol` says. The factors can be used.
 * - `n + k`: memory ran out when k bytes were needed, and no output is written. For `lwork = -1`, k is the guess.
 * @category SuperLU
 */
export function dgsitrf(
  options: superlu_options_t, A: SuperMatrix, relax: number, panel_size: number, etree: Int32Array, work: unknown, lwork: number,
  perm_c: Int32Array, perm_r: Int32Array, L: SuperMatrix, U: SuperMatrix, Glu: GlobalLU_t | null, stat: SuperLUStat_t, info?: Ref<number>,
): number {
  return runFactorization('dgsitrf', INCOMPLETE, options, A, relax, panel_size, etree, work, lwork, perm_c, perm_r, L, U, Glu, stat, info);
}
