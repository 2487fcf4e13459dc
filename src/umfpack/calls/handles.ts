// The routines on handles that touch no values.
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { checkRefs, optional } from '../arguments.js';
import { UMFPACK_ERROR_invalid_Symbolic_object, UMFPACK_OK, UMFPACK_STRATEGY_SYMMETRIC } from '../constants.js';
import { isSymbolic, type UmfpackSymbolic } from '../objects.js';

export function free(routine: string, name: string, handle: Ref<unknown> | null): void {
  checkRefs(routine, { [name]: handle });
  if (handle) handle.value = null;
}

/** `counts` and `arrays` are the outputs, under their names and in their order. */
export function getSymbolic(
  routine: string, complex: boolean, counts: Record<string, Ref<number> | null>, arrays: Record<string, Int32Array | null>,
  Symbolic: UmfpackSymbolic | null,
): number {
  if (!isSymbolic(Symbolic, complex)) return UMFPACK_ERROR_invalid_Symbolic_object;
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
