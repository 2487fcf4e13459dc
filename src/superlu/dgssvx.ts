// @complex doc "Aᵀ" as "Aᵀ"
import type { Ref } from '../core/ref.js';
import { type ExpertHead, runExpertDriver } from './d-expert-driver.js';
import type { GlobalLU_t, mem_usage_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';
import type { ExpertTail } from './support/expert-tail.js';

/**
 * Solves op(A)·X = B for a sparse square A, with equilibration, reuse of earlier work, a condition estimate, iterative
 * refinement and error bounds, each as `options` asks. It factors Pr·A·Pc = L·U. If A is stored by rows, all that is said
 * below of scaling, orders and factors is about Aᵀ; the system that is solved stays the same.
 *
 * It takes the 22 arguments of SuperLU 5, or the 21 of earlier versions, which lack `Glu`. An argument that a call does
 * not reference may be `null`.
 *
 * @param options - (in) What to do; see {@link superlu_options_t}. `Trans` gives op.
 * @param A - (in, out) The n×n matrix, in `SLU_NC` or `SLU_NR`, and `SLU_GE`. On exit, scaled as `equed` says. With
 *   `FACTORED`, it must be so on entry.
 * @param perm_c - (in, out) Extent `n`. Column i of A is column `perm_c[i]` of A·Pc. With `DOFACT` an output, which starts
 *   from the given order if `ColPerm` is `MY_PERMC`; otherwise an input.
 * @param perm_r - (in, out) Extent `n`. Row i of A is row `perm_r[i]` of Pr·A. With `FACTORED` an input. With
 *   `SamePattern_SameRowPerm`, on entry the pivots to try; from the first that fails the threshold test, they are chosen anew.
 * @param etree - (in, out) Extent `n`. The column elimination tree of A·Pc, with n as the parent of a root. An output with
 *   `DOFACT`, not referenced with `FACTORED`, and otherwise an input.
 * @param equed - (in, out) `'N'`: A is not scaled. `'R'`: it is diag(R)·A. `'C'`: A·diag(C). `'B'`: diag(R)·A·diag(C). An
 *   input with `FACTORED`, and otherwise an output.
 * @param R - (in, out) Extent `n`, real. The row factors: an output if `Equil` is set; with `FACTORED`, a positive input
 *   if `equed` is `'R'` or `'B'`.
 * @param C - (in, out) Extent `n`, real. The column factors, likewise, for `'C'` or `'B'`.
 * @param L - (in, out) The factor L, in `SLU_SC`. An input with `FACTORED`, and otherwise an output.
 * @param U - (in, out) The factor U, in `SLU_NC`, likewise.
 * @param work - Not referenced: the factors get arrays of their own.
 * @param lwork - (in) `0`: take the memory that is needed. Positive: factor in at most so many bytes. `-1`: only guess
 *   them, for INFO and `mem_usage.total_needed`.
 * @param B - (in, out) The right-hand sides, in `SLU_DN`; with no columns, A is only factored. On exit, scaled by the
 *   factors that scaled the rows of op(A), if any.
 * @param X - (out) The solution of the original system, in `SLU_DN`, if INFO is 0 or n + 1.
 * @param recip_pivot_growth - (out) If `PivotGrowth` is set, the result of {@link dPivotGrowth}. If U is singular, that of
 *   its first INFO columns, whatever the option.
 * @param rcond - (out) If `ConditionNumber` is set, the estimated reciprocal condition number of the scaled op(A), in the 1-norm.
 * @param ferr - (out) Extent `B.ncol`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞; 1 with `NOREFINE`.
 * @param berr - (out) Extent `B.ncol`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact; 1 with `NOREFINE`.
 * @param Glu - (out) Receives the arrays of the factors. May be `null`, or left out.
 * @param mem_usage - (out) The memory of the factors and of the factorization.
 * @param stat - (in, out) Receives times and operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `options` (1); `A` (2), also for an index out of range or falling pointers; with
 *   `FACTORED`, `equed` (6), `R` (7), `C` (8), `L` (9) or `U` (10); `lwork` (12), `B` (13) or `X` (14).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but there is no solution.
 * - `n + 1`: `rcond` is below the unit roundoff, or NaN. The solution and its bounds are computed all the same.
 * - `n + k`, k > 1: memory ran out when k bytes were needed; A is already scaled as `equed` says, and B is not. For
 *   `lwork = -1`, k is the guess.
 * @category SuperLU
 */
export function dgssvx(
  options: superlu_options_t, A: SuperMatrix, perm_c: Int32Array, perm_r: Int32Array, etree: Int32Array | null, equed: Ref<string>,
  R: Float64Array | null, C: Float64Array | null, L: SuperMatrix, U: SuperMatrix, work: unknown, lwork: number, B: SuperMatrix, X: SuperMatrix,
  recip_pivot_growth: Ref<number> | null, rcond: Ref<number> | null, ferr: Float64Array | null, berr: Float64Array | null,
  Glu: GlobalLU_t | null, mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>,
): number;
/**
 * The same with the 21 arguments of the versions before SuperLU 5, which lack `Glu`.
 *
 * @category SuperLU
 */
export function dgssvx(
  options: superlu_options_t, A: SuperMatrix, perm_c: Int32Array, perm_r: Int32Array, etree: Int32Array | null, equed: Ref<string>,
  R: Float64Array | null, C: Float64Array | null, L: SuperMatrix, U: SuperMatrix, work: unknown, lwork: number, B: SuperMatrix, X: SuperMatrix,
  recip_pivot_growth: Ref<number> | null, rcond: Ref<number> | null, ferr: Float64Array | null, berr: Float64Array | null,
  mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>,
): number;
export function dgssvx(...args: [...ExpertHead<Int32Array>, ...ExpertTail]): number {
  return runExpertDriver('dgssvx', args);
}
