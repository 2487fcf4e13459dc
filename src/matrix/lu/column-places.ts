import { approximateMinimumDegree } from '../../ordering/approximate-degree.js';
import { columnOrder } from '../../ordering/column-order.js';
import { dissect } from '../../ordering/dissection/dissect.js';
import { denseRowLimitFor, invertPermutation, type Pattern, symmetrizedPattern } from '../../ordering/pattern.js';
import { identityOrder, startsOf } from '../storage/compress.js';

/** A column ordering: COLAMD on A; AMD or nested dissection on A + Aᵀ; or none. */
export type SparseLUOrdering = 'colamd' | 'amd' | 'metis' | 'natural';

/** The new place of each column of a square matrix: SuperLU's `perm_c`. */
export function columnPlacesFor(A: Pattern, ordering: SparseLUOrdering): Int32Array {
  if (ordering === 'natural') return identityOrder(A.columns);
  if (ordering === 'colamd') return invertPermutation(denseRowsLast(A, columnOrder(A).order));
  const graph = symmetrizedPattern(A);
  return invertPermutation(ordering === 'amd' ? approximateMinimumDegree(graph).order : dissect(graph));
}

/** COLAMD ignores a dense row. If the column of its diagonal entry came early, that row would be the pivot, and fill the factors. */
function denseRowsLast(A: Pattern, order: Int32Array): Int32Array {
  const starts = startsOf(A.rowind, A.rows), limit = denseRowLimitFor(A);
  const isDense = (i: number): boolean => starts[i + 1] - starts[i] > limit;
  const early = order.filter((j) => !isDense(j)), result = new Int32Array(A.columns);
  result.set(early);
  result.set(order.filter(isDense), early.length);
  return result;
}
