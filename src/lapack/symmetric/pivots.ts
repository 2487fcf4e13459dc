import type { Access } from '../../core/check/argument-check.js';
import { letter, type Uplo } from '../../core/flags.js';

/** A pivot of order 2 exchanges its second row only, or, under rook pivoting, both. */
export type Pivoting = 'Bunch-Kaufman' | 'rook';
export const BUNCH_KAUFMAN: Pivoting = 'Bunch-Kaufman', ROOK: Pivoting = 'rook';

/**
 * What is wrong with `ipiv`, if it is an input that sytrf cannot have given for this triangle. It may be asked of arguments
 * not yet checked.
 */
export function pivotFault(
  uplo: Uplo, n: number, ipiv: Int32Array | undefined, access: Access = 'in', pivoting = BUNCH_KAUFMAN,
): string | undefined {
  if (access !== 'in' || !ipiv || !(n <= ipiv.length)) return undefined;
  const step = letter(uplo) === 'U' ? -1 : 1;
  for (let i = step > 0 ? 0 : n - 1; i >= 0 && i < n; i += step) {
    const first = i, pivot = Number(ipiv[i]);
    if (pivot < 0) i += step; // a pivot of order 2 has two negative entries
    const last = i >= 0 && i < n ? Number(ipiv[i]) : 0;
    const isPair = pivoting === ROOK ? last < 0 === pivot < 0 : last === pivot;
    if (!mayExchange(n, step, first, pivot) || !mayExchange(n, step, i, last) || !isPair) {
      return `must hold the pivots of a factorization of this triangle, but ipiv[${first}] is ${pivot}`;
    }
  }
  return undefined;
}

/** Whether an entry of `ipiv` names row i, or one that is eliminated later. */
function mayExchange(n: number, step: number, i: number, entry: number): boolean {
  const row = Math.abs(entry) - 1;
  return row >= 0 && row < n && (row - i) * step >= 0;
}
