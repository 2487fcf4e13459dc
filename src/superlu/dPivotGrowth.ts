import { abs1, check, get, round, SAFE_MAX } from '../core/d-precision.js';
import { greater } from '../lapack/shared/norms/d-norm.js';
import type { NCformat, SCformat, SuperMatrix } from './structs.js';
import { checkPermutation, requireStructs } from './support/arguments.js';
import { checkFactors, checkSparse, valuesOf } from './support/d-arguments.js';
import { type Stored, withoutDuplicates } from './support/d-stored.js';

/**
 * Computes the reciprocal pivot growth: the least ratio of the largest entry in a column of A·Pc to the largest in that
 * column of U. A value far below 1 warns that the factorization may be unstable.
 *
 * @param ncols - (in) How many leading columns of U count; 0 ≤ ncols ≤ n.
 * @param A - (in) The m×n matrix that was factored, in `SLU_NC`.
 * @param perm_c - (in) Extent `n`. The column order.
 * @param L - (in) The factor L, from {@link dgstrf}.
 * @param U - (in) The factor U.
 * @returns The reciprocal pivot growth. A zero column of U counts as 1.
 * @category SuperLU
 */
export function dPivotGrowth(ncols: number, A: SuperMatrix, perm_c: Int32Array, L: SuperMatrix, U: SuperMatrix): number {
  requireStructs('dPivotGrowth', 'SuperMatrix', 'A L U', A, L, U);
  const c = check('dPivotGrowth').size('ncols', ncols).legalIf(!(ncols > A.ncol), 'must be at most the number of columns');
  checkSparse(c, 2, 'A', A, false);
  checkPermutation(c, 3, 'perm_c', perm_c, A.ncol, 'in');
  checkFactors(c, 4, L, U, A.ncol, A.nrow);
  return c.rejected() ? NaN : reciprocalGrowth(ncols, withoutDuplicates(A), perm_c, L, U);
}

/** The body of the routine above. */
export function reciprocalGrowth(ncols: number, { pattern, values }: Stored, perm_c: Int32Array, L: SuperMatrix, U: SuperMatrix): number {
  const { nzval_colptr, col_to_sup, sup_to_col } = L.Store as SCformat, { colptr } = U.Store as NCformat;
  let least = ncols === 0 ? 1 : SAFE_MAX;
  for (let i = 0; i < pattern.columns; i++) {
    const j = perm_c[i];
    if (j >= ncols) continue;
    const inSquare = largest(valuesOf(L), nzval_colptr[j], nzval_colptr[j] + j + 1 - sup_to_col[col_to_sup[j]]);
    const ofU = greater(inSquare, largest(valuesOf(U), colptr[j], colptr[j + 1]));
    least = Math.min(least, ofU === 0 ? 1 : largest(values, pattern.colptr[i], pattern.colptr[i + 1]) / ofU);
  }
  return round(least);
}

function largest(values: Float64Array, start: number, end: number): number {
  let result = 0;
  for (let p = start; p < end; p++) result = greater(result, abs1(get(values, p)));
  return result;
}
