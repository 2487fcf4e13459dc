import { usedIf } from '../core/check/argument-check.js';
import { check } from '../core/d-precision.js';
import type { Op } from '../core/flags.js';
import type { Ref } from '../core/ref.js';
import { CONJ, SOLVE, type trans_t } from './constants.js';
import { Triangles } from './solve/d-triangles.js';
import { requireStat, secondsSince } from './stat.js';
import type { SuperLUStat_t, SuperMatrix } from './structs.js';
import { checkPermutation, isUpTo, requireStructs } from './support/arguments.js';
import { checkDense, checkFactors, leadingDimension, valuesOf } from './support/d-arguments.js';
import { opOf } from './support/matrices.js';

/**
 * Solves op(A)·X = B for a sparse A, from the factors of {@link dgstrf}.
 *
 * @param trans - (in) `NOTRANS`: op(A) = A. `TRANS` or `CONJ`: op(A) = Aᵀ.
 * @param L - (in) The factor L of Pr·A·Pc = L·U.
 * @param U - (in) The factor U.
 * @param perm_c - (in) Extent `n`. The column order.
 * @param perm_r - (in) Extent `n`. The row order.
 * @param B - (in, out) In `SLU_DN`. On entry, B; on exit, X.
 * @param stat - (in, out) Receives the time and the operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `L` (2), `U` (3) or `B` (6).
 * @category SuperLU
 */
export function dgstrs(
  trans: trans_t, L: SuperMatrix, U: SuperMatrix, perm_c: Int32Array, perm_r: Int32Array, B: SuperMatrix, stat: SuperLUStat_t, info?: Ref<number>,
): number {
  requireStructs('dgstrs', 'SuperMatrix', 'L U B', L, U, B);
  requireStat('dgstrs', stat);
  const c = check('dgstrs').integer('trans', trans).legalIf(isUpTo(trans, CONJ)), n = L.ncol, solves = B.ncol > 0;
  checkFactors(c, 2, L, U, n);
  checkDense(c, 6, 'B', B, n, 'out');
  checkPermutation(c, 4, 'perm_c', perm_c, n, usedIf(solves), solves);
  checkPermutation(c, 5, 'perm_r', perm_r, n, usedIf(solves), solves);
  const illegal = c.info(info);
  if (!illegal) solveInPlace(opOf(trans), new Triangles(L, U), perm_c, perm_r, B, stat);
  return illegal;
}

/** B := op(A)⁻¹·B */
export function solveInPlace(op: Op, factors: Triangles, perm_c: Int32Array, perm_r: Int32Array, B: SuperMatrix, stat: SuperLUStat_t): void {
  const start = performance.now();
  if (B.ncol > 0) factors.solve(op, perm_c, perm_r, B.ncol, valuesOf(B), leadingDimension(B));
  stat.ops[SOLVE] = B.ncol * (factors.operations(false) + factors.operations(true));
  stat.utime[SOLVE] = secondsSince(start);
}
