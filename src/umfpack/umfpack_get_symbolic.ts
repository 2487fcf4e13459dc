import type { Ref } from '../core/ref.js';
import { check, COMPLEX } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_Symbolic_object, UMFPACK_OK, UMFPACK_STRATEGY_SYMMETRIC } from './constants.js';
import { checkRefs, optional } from './support/arguments.js';
import { isSymbolic, type UmfpackSymbolic } from './support/objects.js';

/**
 * Copies out an analysis: the initial orders, the tree of fronts, and its chains. Any output may be `null`.
 *
 * @param n_row - (out) The rows of A.
 * @param n_col - (out) The columns of A.
 * @param n1 - (out) The singletons, which come first in `P` and `Q`.
 * @param nz - (out) The entries of A.
 * @param nfr - (out) The fronts; at most n_col.
 * @param nchains - (out) The chains; at most nfr.
 * @param P - (out) Extent `n_row`. The initial order of the rows: by their leftmost column; in the symmetric strategy, `Q`.
 * @param Q - (out) Extent `n_col`. The initial order of the columns.
 * @param Front_npivcol - (out) Extent `nfr + 1`. The pivot columns of each front, which follow each other in `Q` after the singletons.
 *   The last entry counts the empty columns.
 * @param Front_parent - (out) Extent `nfr + 1`. Each front's parent; -1 for a root.
 * @param Front_1strow - (out) Extent `nfr + 1`. With the rows sorted by their leftmost column, the first that starts in each front.
 * @param Front_leftmostdesc - (out) Extent `nfr + 1`. The first front of each front's subtree.
 * @param Chain_start - (out) Extent `nchains + 1`. Chain k has the fronts `Chain_start[k]` to `Chain_start[k+1] - 1`, each the parent
 *   of the one before.
 * @param Chain_maxrows - (out) Extent `nchains`. The rows of an array that holds any front of the chain.
 * @param Chain_maxcols - (out) Extent `nchains`. The columns of that array.
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * @category UMFPACK
 */
export function umfpack_zi_get_symbolic(
  n_row: Ref<number> | null, n_col: Ref<number> | null, n1: Ref<number> | null, nz: Ref<number> | null, nfr: Ref<number> | null,
  nchains: Ref<number> | null, P: Int32Array | null, Q: Int32Array | null, Front_npivcol: Int32Array | null,
  Front_parent: Int32Array | null, Front_1strow: Int32Array | null, Front_leftmostdesc: Int32Array | null,
  Chain_start: Int32Array | null, Chain_maxrows: Int32Array | null, Chain_maxcols: Int32Array | null, Symbolic: UmfpackSymbolic | null,
): number {
  const routine = 'umfpack_zi_get_symbolic';
  const counts = { n_row, n_col, n1, nz, nfr, nchains };
  const arrays = { P, Q, Front_npivcol, Front_parent, Front_1strow, Front_leftmostdesc, Chain_start, Chain_maxrows, Chain_maxcols };
  if (!isSymbolic(Symbolic, COMPLEX)) return UMFPACK_ERROR_invalid_Symbolic_object;
  const { rows, columns, singletons, entries, strategy, rowOrder, columnOrder, tree } = Symbolic.analysis, chains = tree.chainStart.length - 1;
  const numbers = [rows, columns, singletons, entries, tree.pivots.length - 1, chains];
  const contents = [
    strategy === UMFPACK_STRATEGY_SYMMETRIC ? columnOrder : rowOrder, columnOrder, tree.pivots, tree.parent, tree.firstRow, tree.leftmost,
    tree.chainStart, tree.chainRows.subarray(0, chains), tree.chainColumns.subarray(0, chains),
  ];
  checkRefs(routine, counts);
  const checker = check(routine);
  Object.entries(arrays).forEach(([name, array], i) => checker.integers(name, array, contents[i].length, optional(array, 'out')));
  checker.finish();
  Object.values(counts).forEach((count, i) => { if (count) count.value = numbers[i]; });
  Object.values(arrays).forEach((array, i) => array?.set(contents[i]));
  return UMFPACK_OK;
}
