// What a factorization is told before it starts.
import { KEEPS_PIVOTS, LEDGER_LENGTH, PANEL_SIZE, RELAX, type Symbolic, THRESHOLD } from '../kernels/state.js';
import { RELAXED_COLUMNS, WIDE_PANEL } from '../kernels/tuning.js';
import { permuteColumns, type PermutedPattern } from '../support/matrices.js';

/** The column elimination tree, and the most columns in a relaxed supernode and in a panel. */
export interface Plan {
  readonly etree: Int32Array;
  readonly relax: number;
  readonly panelSize: number;
}

export const defaultPlan = (etree: Int32Array): Plan => ({ etree, relax: RELAXED_COLUMNS, panelSize: WIDE_PANEL });

/** A ledger of zeros at an address. It is double in every precision. */
export function createLedger(buffer: ArrayBufferLike, address: number): Float64Array {
  return new Float64Array(buffer, address, LEDGER_LENGTH).fill(0);
}

/** Gives a new state the problem: the pattern, the plan, the diagonal, and the pivots to try if `perm_r` is given. */
export function setProblem(s: Symbolic, a: PermutedPattern, plan: Plan, threshold: number, perm_c: Int32Array, perm_r: Int32Array | undefined): void {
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
  for (let j = 0; j < n; j++) diagonalRow[perm_c[j]] = j;
  for (let i = 0; perm_r && i < m; i++) if (perm_r[i] < n) earlierPivot[perm_r[i]] = i;
  ledger[THRESHOLD] = threshold;
  ledger[KEEPS_PIVOTS] = perm_r ? 1 : 0;
  ledger[RELAX] = plan.relax;
  ledger[PANEL_SIZE] = plan.panelSize;
}
