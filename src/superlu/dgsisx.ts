// @complex doc "Aᵀ" as "Aᵀ"
import type { Ref } from '../core/ref.js';
import { runExpertDriver } from './d-expert-driver.js';
import { INCOMPLETE } from './factor/plan.js';
import type { GlobalLU_t, mem_usage_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';

/**
 * Makes a preconditioner for a sparse square A, the incomplete factorization Pr·A·Pc ≈ L·U, and applies it: X ≈ op(A)⁻¹·B.
 * It first scales A and brings large entries to the diagonal, as `options` asks. Call it again with `FACTORED`, or call
 * {@link dgstrs}, in each step of an iterative method. If A is stored by rows, the scaling, orders and factors are those of Aᵀ.
 *
 * An argument that a call does not reference may be `null`.
 *
 * @param options - (in) What to do; start from {@link ilu_set_default_options}. `Trans` gives op. `IterRefine` has no part here.
 * @param A - (in, out) The n×n matrix, in `SLU_NC` or `SLU_NR`, and `SLU_GE`. On exit, scaled as `equed` says; its rows stay
 *   where they are. With `FACTORED`, it must be so on entry.
 * @param perm_c - (in, out) Extent `n`. Column i of A is column `perm_c[i]` of A·Pc. With `DOFACT` an output, which starts
 *   from the given order if `ColPerm` is `MY_PERMC`; otherwise an input.
 * @param perm_r - (in, out) Extent `n`. Row i of A is row `perm_r[i]` of Pr·A. With `FACTORED` an input. With
 *   `SamePattern_SameRowPerm`, on entry the pivots to try. Otherwise, with `MY_PERMR`, on entry row i belongs on the diagonal
 *   of column `perm_r[i]` of A.
 * @param etree - (in, out) Extent `n`. The column elimination tree of A·Pc. An output with `DOFACT`, not referenced with
 *   `FACTORED`, and otherwise an input.
 * @param equed - (in, out) `'N'`: A is not scaled. `'R'`: it is diag(R)·A. `'C'`: A·diag(C). `'B'`: diag(R)·A·diag(C). An
 *   input with `FACTORED`, and otherwise an output. With `Equil` and `LargeDiag_MC64`, the chosen diagonal gets modulus 1,
 *   and no entry more; if there is no such diagonal, the scaling is that of {@link dgsequ}.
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
 * @param X - (out) The approximate solution of the original system, in `SLU_DN`, if INFO is from 0 to n + 1.
 * @param recip_pivot_growth - (out) If `PivotGrowth` is set, the result of {@link dPivotGrowth}.
 * @param rcond - (out) If `ConditionNumber` is set, an estimate of 1 / (‖A‖₁·‖(L·U)⁻¹‖₁), for the scaled op(A).
 * @param Glu - (out) Receives the arrays of the factors; may be `null`.
 * @param mem_usage - (out) The memory of the factors and of the factorization.
 * @param stat - (in, out) Receives times and operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `options` (1); `A` (2); with `FACTORED`, `equed` (6), `R` (7), `C` (8), `L` (9) or `U` (10);
 *   `lwork` (12), `B` (13) or `X` (14).
 * - `i` in 1…n: so many pivots were zero, and were replaced as `ILU_FillTol` says. X is computed.
 * - `n + 1`: no pivot was zero, but `rcond` is below the unit roundoff, or NaN. X is computed.
 * - `n + k`, k > 1: memory ran out when k bytes were needed. For `lwork = -1`, k is the guess.
 * @category SuperLU
 */
export function dgsisx(
  options: superlu_options_t, A: SuperMatrix, perm_c: Int32Array, perm_r: Int32Array, etree: Int32Array | null, equed: Ref<string>,
  R: Float64Array | null, C: Float64Array | null, L: SuperMatrix, U: SuperMatrix, work: unknown, lwork: number, B: SuperMatrix, X: SuperMatrix,
  recip_pivot_growth: Ref<number> | null, rcond: Ref<number> | null, Glu: GlobalLU_t | null, mem_usage: mem_usage_t, stat: SuperLUStat_t,
  info?: Ref<number>,
): number {
  return runExpertDriver('dgsisx', [
    options, A, perm_c, perm_r, etree, equed, R, C, L, U, work, lwork, B, X, recip_pivot_growth, rcond, null, null, Glu, mem_usage, stat, info,
  ], INCOMPLETE);
}
