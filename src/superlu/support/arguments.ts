// Checks of the arguments that hold no values. Each takes the argument's position, because a struct has several arrays.
import type { Access, ArgumentCheck } from '../../core/check/argument-check.js';
import { describeValue } from '../../core/values.js';
import type { Pattern } from '../../ordering/pattern.js';
import {
  CONJ, DROP_BASIC, DROP_DYNAMIC, DROP_INTERP, DROP_SECONDARY, FACTORED, INF_NORM, LargeDiag_MC64, METIS_AT_PLUS_A, MY_PERMC, MY_PERMR,
  SILU, SLU_EXTRA, SLU_NC, SLU_NR, SMILU_3, YES,
} from '../constants.js';
import type { superlu_options_t, SuperMatrix } from '../structs.js';
import { storedPattern } from './matrices.js';

/** A field by which each struct is known. A struct need not come from its class. */
const KEY_FIELDS = { SuperMatrix: 'Stype', superlu_options_t: 'Fact', SuperLUStat_t: 'utime', mem_usage_t: 'for_lu', GlobalLU_t: 'xsup' };

/** Throws unless each of `values` is a struct of this type. `names` has their names, with spaces between. */
export function requireStructs(routine: string, type: keyof typeof KEY_FIELDS, names: string, ...values: unknown[]): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'object' && value !== null && KEY_FIELDS[type] in value) continue;
    throw new TypeError(`${routine}: ${names.split(' ')[i]} must be a ${type}, such as new ${type}(), but is ${describeValue(value)}`);
  }
}

/** Makes a struct the argument that `legalIf` and `validIf` speak of. */
export function struct(c: ArgumentCheck, position: number, name: string): ArgumentCheck {
  return c.at(position).integer(name, 0);
}

/** The outputs L and U, of which neither may take the place of the other, or of another matrix of the call. */
export function checkOwnFactors(c: ArgumentCheck, position: number, L: SuperMatrix, U: SuperMatrix, ...others: SuperMatrix[]): void {
  struct(c, position, 'L').validIf(L !== U && !others.includes(L) && !others.includes(U), 'and U must each be a SuperMatrix of its own');
}

/** Whether `value` is one of the constants from 0 to `last`. */
export function isUpTo(value: number, last: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= last;
}

export const isSize = (value: number): boolean => isUpTo(value, 2 ** 31 - 2);

/** The options, which are always the first argument. */
export function checkOptions(c: ArgumentCheck, o: superlu_options_t): void {
  const switches = isUpTo(o.Equil, YES) && isUpTo(o.SymmetricMode, YES) && isUpTo(o.PivotGrowth, YES) && isUpTo(o.ConditionNumber, YES)
    && isUpTo(o.PrintStat, YES);
  struct(c, 1, 'options').legalIf(isUpTo(o.Fact, FACTORED), 'has an illegal Fact')
    .legalIf(isUpTo(o.ColPerm, METIS_AT_PLUS_A) || o.ColPerm === MY_PERMC, 'has an illegal ColPerm')
    .legalIf(isUpTo(o.Trans, CONJ), 'has an illegal Trans').legalIf(isUpTo(o.IterRefine, SLU_EXTRA), 'has an illegal IterRefine')
    .legalIf(o.DiagPivotThresh >= 0 && o.DiagPivotThresh <= 1, 'must have a DiagPivotThresh from 0 to 1')
    .legalIf(switches, 'has a switch that is neither YES nor NO');
}

/** The further options of an incomplete factorization. */
export function checkDropping(c: ArgumentCheck, o: superlu_options_t): void {
  const rule = o.ILU_DropRule, secondary = rule & DROP_SECONDARY, known = DROP_BASIC | DROP_SECONDARY | DROP_DYNAMIC | DROP_INTERP;
  const isFrom = (least: number, value: number): boolean => Number.isFinite(value) && value >= least;
  struct(c, 1, 'options').legalIf(isUpTo(o.RowPerm, LargeDiag_MC64) || o.RowPerm === MY_PERMR, 'has an illegal RowPerm')
    .legalIf(isUpTo(rule, known) && (rule & ~known) === 0, 'has an illegal ILU_DropRule')
    .legalIf((secondary & (secondary - 1)) === 0, 'may have only one of DROP_PROWS, DROP_COLUMN and DROP_AREA')
    .legalIf(isUpTo(o.ILU_Norm, INF_NORM), 'has an illegal ILU_Norm').legalIf(isUpTo(o.ILU_MILU, SMILU_3), 'has an illegal ILU_MILU')
    .legalIf(isFrom(0, o.ILU_DropTol) && isFrom(0, o.ILU_FillFactor), 'must have a finite ILU_DropTol and ILU_FillFactor from 0')
    .legalIf(isFrom(Number.MIN_VALUE, o.ILU_FillTol), 'must have a finite, positive ILU_FillTol')
    .legalIf(o.ILU_MILU === SILU || o.ILU_MILU_Dim > 0, 'must have a positive ILU_MILU_Dim');
}

/** The sizes, pointers and indices of a matrix in SLU_NC or, if `byRowsToo`, in SLU_NR. Returns its number of entries. */
export function checkPattern(c: ArgumentCheck, position: number, name: string, A: SuperMatrix, byRowsToo: boolean): number {
  const byRows = byRowsToo && A.Stype === SLU_NR;
  struct(c, position, name).legalIf(isSize(A.nrow) && isSize(A.ncol), 'must have sizes that are integers from 0')
    .legalIf(Boolean(A.Store) && (A.Stype === SLU_NC || byRows), byRowsToo ? 'must be stored as SLU_NC or SLU_NR' : 'must be stored as SLU_NC');
  if (!c.passing()) return 0;
  const names = byRows ? [`${name}.Store.rowptr`, `${name}.Store.colind`] : [`${name}.Store.colptr`, `${name}.Store.rowind`];
  return checkCompressed(c, [position, position], names, storedPattern(A));
}

/** Two arguments or fields: the pointers and the indices of compressed columns. Returns their number of entries. */
export function checkCompressed(c: ArgumentCheck, positions: readonly number[], names: readonly string[], a: Pattern): number {
  const { rows, columns, colptr, rowind } = a;
  if (!c.at(positions[0]).integers(names[0], colptr, columns + 1).passing()) return 0;
  let rising = colptr[0] === 0;
  for (let j = 0; j < columns; j++) if (colptr[j + 1] < colptr[j]) rising = false;
  if (!c.legalIf(rising, 'must start at 0 and never fall').passing()) return 0;

  const entries = colptr[columns];
  if (!c.at(positions[1]).integers(names[1], rowind, entries).passing()) return 0;
  c.legalIf(allBelow(rows, rowind, 0, entries), 'has an index outside the matrix');
  return entries;
}

/** Three arguments or fields: the starts, ends and rows of n columns that may lie anywhere. Returns the extent that they use. */
export function checkColumns(
  c: ArgumentCheck, positions: readonly number[], names: readonly string[], m: number, n: number,
  colbeg: Int32Array, colend: Int32Array, rowind: Int32Array,
): number {
  if (!c.at(positions[0]).integers(names[0], colbeg, n).at(positions[1]).integers(names[1], colend, n).passing()) return 0;
  let extent = 0;
  for (let j = 0; j < n; j++) {
    c.legalIf(colbeg[j] >= 0 && colend[j] >= colbeg[j], 'has a column that starts below 0, or ends before it starts');
    extent = Math.max(extent, colend[j]);
  }
  c.at(positions[2]).integers(names[2], rowind, extent);
  for (let j = 0; j < n && c.passing(); j++) c.legalIf(allBelow(m, rowind, colbeg[j], colend[j]), 'has an index outside the matrix');
  return extent;
}

function allBelow(limit: number, indices: Int32Array, start: number, end: number): boolean {
  for (let p = start; p < end; p++) if (indices[p] < 0 || indices[p] >= limit) return false;
  return true;
}

/** A permutation of n indices; its contents count only if it `isRead`. */
export function checkPermutation(c: ArgumentCheck, position: number, name: string, p: Int32Array, n: number, access: Access, isRead = true): void {
  if (!c.at(position).integers(name, p, n, access).passing() || !isRead) return;
  const seen = new Uint8Array(n);
  for (let i = 0; i < n; i++) {
    if (seen[p[i]] !== 0) {
      c.validIf(false, `must be a permutation of 0 to ${n - 1}, but ${name}[${i}] is ${p[i]}`);
      return;
    }
    seen[p[i]] = 1;
  }
}

/** An elimination tree of n columns: read if `access` is `'in'`. */
export function checkTree(c: ArgumentCheck, position: number, etree: Int32Array, n: number, access: Access): void {
  if (!c.at(position).integers('etree', etree, n, access).passing() || access !== 'in') return;
  for (let j = 0; j < n; j++) {
    if (etree[j] > j && etree[j] <= n) continue;
    c.validIf(false, `must give each column a later parent, or ${n} for a root, but etree[${j}] is ${etree[j]}`);
    return;
  }
}

/** `lwork`, a number of bytes, which may well pass 2³¹. */
export function checkBudget(c: ArgumentCheck, position: number, lwork: number): void {
  c.at(position).real('lwork', lwork).legalIf(!(lwork < -1)).validIf(Number.isInteger(lwork), 'must be an integer');
}
