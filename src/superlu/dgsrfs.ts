import { usedIf } from '../core/check/argument-check.js';
import { check } from '../core/d-precision.js';
import { letter, type Op } from '../core/flags.js';
import type { Ref } from '../core/ref.js';
import { isRef } from '../core/values.js';
import { scalesColumns, scalesRows } from '../lapack/shared/scaling/d-equilibrate.js';
import { CONJ, NOTRANS, REFINE, type trans_t } from './constants.js';
import { SparseSystem } from './solve/d-error-bounds.js';
import { Triangles } from './solve/d-triangles.js';
import { requireStat, secondsSince } from './stat.js';
import type { SuperLUStat_t, SuperMatrix } from './structs.js';
import { checkPermutation, isUpTo, requireStructs, struct } from './support/arguments.js';
import { checkDense, checkFactors, checkSystem, leadingDimension, valuesOf } from './support/d-arguments.js';
import { type Stored, withoutDuplicates } from './support/d-stored.js';
import { opOf } from './support/matrices.js';

/**
 * Improves a solution of the sparse system op(A)·X = B by iterative refinement, and bounds its errors. If A was
 * equilibrated, A, B and X are those of the scaled system, and `ferr` is for the solution once it is scaled back.
 *
 * @param trans - (in) `NOTRANS`: op(A) = A. `TRANS` or `CONJ`: op(A) = Aᵀ.
 * @param A - (in) The n×n matrix that was factored, in `SLU_NC` and `SLU_GE`.
 * @param L - (in) The factor L, from {@link dgstrf}.
 * @param U - (in) The factor U.
 * @param perm_c - (in) Extent `n`. The column order.
 * @param perm_r - (in) Extent `n`. The row order.
 * @param equed - (in) How A was scaled: `'N'`, `'R'`, `'C'` or `'B'`; a string, or the `Ref` that holds it.
 * @param R - (in) Extent `n`, real. The row factors; read only for a transposed system whose rows were scaled.
 * @param C - (in) Extent `n`, real. The column factors; read only for `NOTRANS`, if the columns were scaled.
 * @param B - (in) The right-hand sides, in `SLU_DN`.
 * @param X - (in, out) In `SLU_DN`. On entry, the solution from {@link dgstrs}; on exit, the improved one.
 * @param ferr - (out) Extent `B.ncol`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `B.ncol`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param stat - (in, out) Receives the time, the operations and `RefineSteps`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `A` (2), `L` (3), `U` (4), `equed` (7), `B` (10) or `X` (11).
 * @category SuperLU
 */
export function dgsrfs(
  trans: trans_t, A: SuperMatrix, L: SuperMatrix, U: SuperMatrix, perm_c: Int32Array, perm_r: Int32Array, equed: string | Ref<string>,
  R: Float64Array | null, C: Float64Array | null, B: SuperMatrix, X: SuperMatrix, ferr: Float64Array, berr: Float64Array,
  stat: SuperLUStat_t, info?: Ref<number>,
): number {
  requireStructs('dgsrfs', 'SuperMatrix', 'A L U B X', A, L, U, B, X);
  requireStat('dgsrfs', stat);
  const c = check('dgsrfs').integer('trans', trans).legalIf(isUpTo(trans, CONJ)), n = A.ncol;
  const flag = (isRef(equed) ? (equed as Ref<string>).value : equed) as string;
  const usesR = trans !== NOTRANS && scalesRows(letter(flag)), usesC = trans === NOTRANS && scalesColumns(letter(flag));
  checkSystem(c, A, false);
  checkFactors(c, 3, L, U, n);
  checkPermutation(c, 5, 'perm_c', perm_c, n, 'in');
  checkPermutation(c, 6, 'perm_r', perm_r, n, 'in');
  c.flag('equed', flag, 'NRCB').reals('R', R, n, usedIf(usesR)).reals('C', C, n, usedIf(usesC));
  checkDense(c, 10, 'B', B, n, 'in');
  checkDense(struct(c, 11, 'X').legalIf(X.ncol >= B.ncol), 11, 'X', X, n, 'out');
  const illegal = c.errorBounds(B.ncol, ferr, berr).info(info);
  if (illegal || B.ncol === 0) return illegal;

  refineInPlace(opOf(trans), withoutDuplicates(A), new Triangles(L, U), perm_c, perm_r, usesR ? R : usesC ? C : null, B, X, ferr, berr, stat);
  return 0;
}

/** The body of the routine above. `scale` has the factors that will turn X into the solution of the original system. */
export function refineInPlace(
  op: Op, A: Stored, factors: Triangles, perm_c: Int32Array, perm_r: Int32Array, scale: Float64Array | null,
  B: SuperMatrix, X: SuperMatrix, ferr: Float64Array, berr: Float64Array, stat: SuperLUStat_t,
): void {
  const start = performance.now(), system = new SparseSystem(op, A, factors, perm_c, perm_r);
  stat.RefineSteps = system.refine(scale, B.ncol, valuesOf(B), leadingDimension(B), valuesOf(X), leadingDimension(X), ferr, berr);
  stat.ops[REFINE] = system.solves * (factors.operations(false) + factors.operations(true));
  stat.utime[REFINE] = secondsSince(start);
}
