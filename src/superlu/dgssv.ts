// @complex doc "Aᵀ" as "Aᵀ"
import { check } from '../core/d-precision.js';
import { type Ref, report } from '../core/ref.js';
import { DOFACT, MY_PERMC, SLU_NR } from './constants.js';
import { solveInPlace } from './dgstrs.js';
import { factor, orderAndFactor } from './factor/d-factor.js';
import { defaultPlan } from './factor/plan.js';
import { Triangles } from './solve/d-triangles.js';
import { requireStat } from './stat.js';
import type { superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';
import { checkOptions, checkOwnFactors, checkPermutation, requireStructs } from './support/arguments.js';
import { checkDense, checkSystem, valuesOf } from './support/d-arguments.js';
import { storedPattern } from './support/matrices.js';

/**
 * Solves A·X = B for a sparse square A: it orders the columns, factors Pr·A·Pc = L·U, and solves. If A is stored by
 * rows, the factors and both orders are those of Aᵀ.
 *
 * @param options - (in) Its `ColPerm`, `DiagPivotThresh` and `SymmetricMode`; `Fact` must be `DOFACT`. The other
 *   options, `Trans` and `Equil` among them, belong to {@link dgssvx}.
 * @param A - (in) The n×n matrix, in `SLU_NC` or `SLU_NR`, and `SLU_GE`.
 * @param perm_c - (in, out) Extent `n`. With `MY_PERMC`, on entry a column order. On exit, column i of A is column
 *   `perm_c[i]` of A·Pc.
 * @param perm_r - (out) Extent `n`. Row i of A is row `perm_r[i]` of Pr·A.
 * @param L - (out) The factor L, in `SLU_SC`.
 * @param U - (out) The factor U, in `SLU_NC`.
 * @param B - (in, out) In `SLU_DN`. On entry, B; on exit, X, if INFO is 0.
 * @param stat - (in, out) Receives times and operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `options` (1), `A` (2), also for an index out of range or falling pointers, or `B` (7).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but there is no solution.
 * - `n + k`: memory ran out when k bytes were needed.
 * @category SuperLU
 */
export function dgssv(
  options: superlu_options_t, A: SuperMatrix, perm_c: Int32Array, perm_r: Int32Array, L: SuperMatrix, U: SuperMatrix, B: SuperMatrix,
  stat: SuperLUStat_t, info?: Ref<number>,
): number {
  return runSimpleDriver('dgssv', options, A, perm_c, perm_r, L, U, B, stat, info);
}

export function runSimpleDriver(routine: string, ...[options, A, perm_c, perm_r, L, U, B, stat, info]: Parameters<typeof dgssv>): number {
  requireStructs(routine, 'superlu_options_t', 'options', options);
  requireStructs(routine, 'SuperMatrix', 'A L U B', A, L, U, B);
  requireStat(routine, stat);
  const c = check(routine), n = A.ncol;
  checkOptions(c, options);
  checkSystem(c.legalIf(options.Fact === DOFACT), A, true);
  checkOwnFactors(c, 5, L, U, A, B);
  checkDense(c, 7, 'B', B, n, 'out');
  checkPermutation(c, 3, 'perm_c', perm_c, n, 'out', options.ColPerm === MY_PERMC);
  const illegal = c.integers('perm_r', perm_r, n, 'out').info(info);
  if (illegal) return illegal;

  const etree = new Int32Array(n), op = A.Stype === SLU_NR ? 'T' : 'N';
  const failure = orderAndFactor(options, storedPattern(A), perm_c, etree, stat,
    (a) => factor(options, a, valuesOf(A), defaultPlan(etree), 0, perm_c, perm_r, L, U, null, stat));
  if (!failure) solveInPlace(op, new Triangles(L, U), perm_c, perm_r, B, stat);
  return report(info, failure);
}
