import { check } from '../core/d-precision.js';
import { type Ref, report } from '../core/ref.js';
import { SamePattern_SameRowPerm, SLU_NCP } from './constants.js';
import { factor } from './factor/d-factor.js';
import { guessBytes } from './factor/d-storage.js';
import { COMPLETE, leadingPlan } from './factor/plan.js';
import { requireStat } from './stat.js';
import type { GlobalLU_t, NCPformat, superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';
import {
  checkBudget, checkColumns, checkDropping, checkOptions, checkOwnFactors, checkPermutation, checkTree, isSize, requireStructs, struct,
} from './support/arguments.js';
import { dataType, valuesOf } from './support/d-arguments.js';

/**
 * Factors a sparse m×n matrix as Pr·A = L·U with threshold partial pivoting, by the supernode-panel algorithm.
 * L is m×n and unit lower trapezoidal, and U is n×n and upper triangular. If m < n, only the first m columns are
 * factored, and both are m×m.
 *
 * @param options - (in) Its `DiagPivotThresh`, and whether `Fact` is `SamePattern_SameRowPerm`.
 * @param A - (in) The matrix with its columns in their final order, in `SLU_NCP`, from {@link sp_preorder}.
 * @param relax - (in) The most columns in a relaxed supernode, `sp_ienv(2)`; relax ≥ 0. More than 8 counts as 8.
 * @param panel_size - (in) The most columns in a panel, `sp_ienv(1)`; panel_size ≥ 1. More than 32 counts as 32.
 * @param etree - (in) Extent `n`. The column elimination tree, from {@link sp_preorder}.
 * @param work - Not referenced: the factors get arrays of their own.
 * @param lwork - (in) `0`: take the memory that is needed. Positive: take at most so many bytes. `-1`: only guess them.
 * @param perm_c - (in) Extent `n`. The column order, which says where the diagonal of the original matrix lies.
 * @param perm_r - (in, out) Extent `m`. On exit, row i of A is row `perm_r[i]` of Pr·A. With `SamePattern_SameRowPerm`,
 *   on entry the pivots to try; from the first that fails the threshold test, they are chosen anew.
 * @param L - (out) The factor L, in `SLU_SC`. Its supernodes also hold the part of U that lies in their squares.
 * @param U - (out) The rest of U, in `SLU_NC`.
 * @param Glu - (out) Receives the arrays of the factors; may be `null`.
 * @param stat - (in, out) Receives the time, the operations and the panel widths.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `options` (1), `A` (2), `relax` (3), `panel_size` (4) or `lwork` (7).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but a solve with it would divide by zero.
 * - `n + k`: memory ran out when k bytes were needed, and no output is written. For `lwork = -1`, k is the guess.
 * @category SuperLU
 */
export function dgstrf(
  options: superlu_options_t, A: SuperMatrix, relax: number, panel_size: number, etree: Int32Array, work: unknown, lwork: number,
  perm_c: Int32Array, perm_r: Int32Array, L: SuperMatrix, U: SuperMatrix, Glu: GlobalLU_t | null, stat: SuperLUStat_t, info?: Ref<number>,
): number {
  return runFactorization('dgstrf', COMPLETE, options, A, relax, panel_size, etree, work, lwork, perm_c, perm_r, L, U, Glu, stat, info);
}

export function runFactorization(
  routine: string, isIncomplete: boolean,
  ...[options, A, relax, panel_size, etree, , lwork, perm_c, perm_r, L, U, Glu, stat, info]: Parameters<typeof dgstrf>
): number {
  requireStructs(routine, 'superlu_options_t', 'options', options);
  requireStructs(routine, 'SuperMatrix', 'A L U', A, L, U);
  if (Glu !== null) requireStructs(routine, 'GlobalLU_t', 'Glu', Glu);
  requireStat(routine, stat);
  const c = check(routine), { nrow: m, ncol: n } = A, store = A.Store as NCPformat, isQuery = lwork === -1;
  checkOptions(c, options);
  if (isIncomplete) checkDropping(c, options);
  struct(c, 2, 'A').legalIf(isSize(m) && isSize(n) && Boolean(store) && A.Stype === SLU_NCP && A.Dtype === dataType());
  const names = ['A.Store.colbeg', 'A.Store.colend', 'A.Store.rowind'];
  const entries = c.passing() ? checkColumns(c, [2, 2, 2], names, m, n, store.colbeg, store.colend, store.rowind) : 0;
  c.vector('A.Store.nzval', store?.nzval, entries).at(3).size('relax', relax).size('panel_size', panel_size, 1);
  checkBudget(c, 7, lwork);
  if (!isQuery) {
    checkTree(c, 5, etree, n, 'in');
    checkPermutation(c, 8, 'perm_c', perm_c, n, 'in');
    checkPermutation(c, 9, 'perm_r', perm_r, m, 'out', options.Fact === SamePattern_SameRowPerm);
    checkOwnFactors(c, 10, L, U, A);
  }
  const illegal = c.info(info);
  if (illegal) return illegal;
  if (isQuery) return report(info, n + guessBytes(m, n, entries));

  const order = Math.min(m, n), a = { m, n: order, entries, columns: store, rowind: store.rowind };
  const plan = { etree, relax, panelSize: panel_size, isIncomplete, ...m < n && leadingPlan(m, n, etree, perm_c) };
  const result = factor(options, a, valuesOf(A), plan, lwork, perm_c, perm_r, L, U, Glu, stat);
  return report(info, result > order ? result - order + n : result);
}
