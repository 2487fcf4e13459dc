// What a factorization is told before it starts.
import {
  DROP_RULE, DROP_TOLERANCE, FILL_FACTOR, FILL_TOLERANCE, IS_INCOMPLETE, KEEPS_PIVOTS, LEDGER_LENGTH, LOWER, MEAN_COLUMN, MODIFICATION,
  PANEL_SIZE, RELAX, RELAXATION, ROW_NORM, type Symbolic, THRESHOLD, TOLERANCES, UPPER,
} from '../kernels/state.js';
import { INCOMPLETE_PANEL, RELAXED_COLUMNS, WIDE_PANEL } from '../kernels/tuning.js';
import type { superlu_options_t } from '../structs.js';
import { permuteColumns, type PermutedPattern } from '../support/matrices.js';

/** The column elimination tree, and the most columns in a relaxed supernode and in a panel. */
export interface Plan {
  readonly etree: Int32Array;
  readonly relax: number;
  readonly panelSize: number;
  readonly isIncomplete: boolean;
  /** The row that each column of A·Pc prefers as its pivot, unless that is A's own diagonal. */
  readonly diagonal?: Int32Array;
}

export const COMPLETE = false, INCOMPLETE = true;

export function defaultPlan(etree: Int32Array, isIncomplete = COMPLETE, diagonal?: Int32Array): Plan {
  return { etree, relax: RELAXED_COLUMNS, panelSize: WIDE_PANEL, isIncomplete, diagonal };
}

/** The tree and the diagonal of the first m columns of a matrix that has more. A column beyond A's diagonal prefers any row. */
export function leadingPlan(m: number, n: number, etree: Int32Array, perm_c: Int32Array): Pick<Plan, 'etree' | 'diagonal'> {
  const diagonal = new Int32Array(m);
  for (let j = 0; j < n; j++) if (perm_c[j] < m) diagonal[perm_c[j]] = j < m ? j : perm_c[j];
  return { etree: etree.subarray(0, m).map((parent) => Math.min(parent, m)), diagonal };
}

/** Zeros that are double in every precision. */
export const doubles = (length: number): Float64Array => new Float64Array(length);

/** A ledger of zeros at an address, with `length` cells in all. It is double in every precision. */
export function createLedger(buffer: ArrayBufferLike, address: number, length: number): Float64Array {
  return new Float64Array(buffer, address, length).fill(0, 0, LEDGER_LENGTH);
}

/** Gives a new state the problem: the pattern, the plan, the diagonal, and the pivots to try if `perm_r` is given. */
export function setProblem(s: Symbolic, a: PermutedPattern, plan: Plan, options: superlu_options_t, perm_c: Int32Array, perm_r?: Int32Array): void {
  const { m, n, ledger, diagonalRow, earlierPivot } = s;
  if (n === 0) return;
  if ('colbeg' in a.columns) {
    s.colbeg.set(a.columns.colbeg.subarray(0, n));
    s.colend.set(a.columns.colend.subarray(0, n));
  } else {
    permuteColumns(n, a.columns, perm_c, s.colbeg, s.colend);
  }
  s.etree.set(plan.etree.subarray(0, n));
  if (a.entries > 0) s.rowind.set(a.rowind.subarray(0, a.entries));
  if (plan.diagonal) diagonalRow.set(plan.diagonal);
  else for (let j = 0; j < n; j++) diagonalRow[perm_c[j]] = j;
  for (let i = 0; perm_r && i < m; i++) if (perm_r[i] < n) earlierPivot[perm_r[i]] = i;
  ledger[THRESHOLD] = options.DiagPivotThresh;
  ledger[KEEPS_PIVOTS] = perm_r ? 1 : 0;
  ledger[RELAX] = plan.relax;
  ledger[PANEL_SIZE] = plan.isIncomplete ? Math.min(plan.panelSize, INCOMPLETE_PANEL) : plan.panelSize;
  if (plan.isIncomplete) setDropping(ledger, a, options);
}

function setDropping(ledger: Float64Array, { n, entries }: PermutedPattern, options: superlu_options_t): void {
  ledger[IS_INCOMPLETE] = 1;
  ledger[DROP_RULE] = options.ILU_DropRule;
  ledger[DROP_TOLERANCE] = ledger[TOLERANCES + LOWER] = ledger[TOLERANCES + UPPER] = options.ILU_DropTol;
  ledger[FILL_FACTOR] = options.ILU_FillFactor;
  ledger[FILL_TOLERANCE] = options.ILU_FillTol;
  ledger[ROW_NORM] = options.ILU_Norm;
  ledger[MODIFICATION] = options.ILU_MILU;
  ledger[RELAXATION] = 1 - n ** (-2 / options.ILU_MILU_Dim); // 1 − h², on a grid of that dimension
  ledger[MEAN_COLUMN] = entries / n;
}
