// Checks of the matrices that hold values.
import type { Access, ArgumentCheck } from '../../core/check/argument-check.js';
import { COMPLEX } from '../../core/d-precision.js';
import {
  type Dtype_t, SLU_C, SLU_D, SLU_DN, SLU_GE, SLU_NC, SLU_S, SLU_SC, SLU_TRLU, SLU_TRU, SLU_Z,
} from '../constants.js';
import type { DNformat, NCformat, SCformat, SuperMatrix } from '../structs.js';
import { checkPattern, isSize, isUpTo, struct } from './arguments.js';

/** The `Dtype` of this precision. */
export function dataType(): Dtype_t {
  return Float64Array.BYTES_PER_ELEMENT === 4 ? (COMPLEX ? SLU_C : SLU_S) : COMPLEX ? SLU_Z : SLU_D;
}

/** The values of a matrix that has passed its check. */
export function valuesOf(A: SuperMatrix): Float64Array {
  return (A.Store as DNformat).nzval as Float64Array;
}

/** The leading dimension of a dense matrix; 0 if it has no `Store`. */
export const leadingDimension = (B: SuperMatrix): number => (B.Store as DNformat | null)?.lda ?? 0;

/** A matrix in SLU_NC or, if `byRowsToo`, in SLU_NR. */
export function checkSparse(c: ArgumentCheck, position: number, name: string, A: SuperMatrix, byRowsToo: boolean, access: Access = 'in'): void {
  struct(c, position, name).legalIf(A.Dtype === dataType(), 'must have the Dtype of the routine');
  const entries = checkPattern(c, position, name, A, byRowsToo);
  if (c.passing()) c.at(position).vector(`${name}.Store.nzval`, valuesOf(A), entries, access);
}

/** The matrix of a system, which is the second argument: sparse, general and square. */
export function checkSystem(c: ArgumentCheck, A: SuperMatrix, byRowsToo: boolean, access: Access = 'in'): void {
  struct(c, 2, 'A').legalIf(A.nrow === A.ncol && A.Mtype === SLU_GE);
  checkSparse(c, 2, 'A', A, byRowsToo, access);
}

/** A dense matrix of n rows. One without columns needs no `Store`. */
export function checkDense(c: ArgumentCheck, position: number, name: string, B: SuperMatrix, n: number, access: Access): void {
  if (B.ncol === 0) return;
  const lda = B.Store && B.Stype === SLU_DN ? leadingDimension(B) : NaN;
  struct(c, position, name).legalIf(isSize(B.ncol) && isSize(lda) && lda >= n && B.Dtype === dataType() && B.Mtype === SLU_GE);
  if (c.passing()) c.at(position).columns(`${name}.Store.nzval`, valuesOf(B), n, B.ncol, lda, access).leadingDimension(lda, 0);
}

const fits = (F: SuperMatrix, m: number, n: number): boolean => Boolean(F.Store) && F.nrow === m && F.ncol === n && F.Dtype === dataType();

/** The factor L of a matrix with n columns and m rows. The indices inside it are trusted. */
export function checkLower(c: ArgumentCheck, position: number, L: SuperMatrix, n: number, m: number): void {
  const l = L.Store as SCformat;
  struct(c, position, 'L').legalIf(isSize(n) && fits(L, m, n) && L.Stype === SLU_SC && L.Mtype === SLU_TRLU, 'must be a factor L that fits');
  if (!c.passing()) return;
  c.integer('L.Store.nsuper', l.nsuper).validIf(isUpTo(l.nsuper + 1, n), 'must be less than the number of columns')
    .integers('L.Store.sup_to_col', l.sup_to_col, l.nsuper + 2).integers('L.Store.nzval_colptr', l.nzval_colptr, n + 1)
    .integers('L.Store.rowind_colptr', l.rowind_colptr, n + 1).integers('L.Store.col_to_sup', l.col_to_sup, n);
  if (c.passing()) c.vector('L.Store.nzval', l.nzval, l.nzval_colptr[n]).integers('L.Store.rowind', l.rowind, l.rowind_colptr[n]);
}

/** Two arguments: L, as above, and U. */
export function checkFactors(c: ArgumentCheck, position: number, L: SuperMatrix, U: SuperMatrix, n: number, m = n): void {
  const u = U.Store as NCformat;
  checkLower(c, position, L, n, m);
  struct(c, position + 1, 'U').legalIf(fits(U, n, n) && U.Stype === SLU_NC && U.Mtype === SLU_TRU, 'must be a factor U that fits');
  if (c.passing() && c.integers('U.Store.colptr', u.colptr, n + 1).passing()) {
    c.vector('U.Store.nzval', u.nzval, u.colptr[n]).integers('U.Store.rowind', u.rowind, u.colptr[n]);
  }
}
