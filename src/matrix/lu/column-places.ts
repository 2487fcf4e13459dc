import { approximateMinimumDegree } from '../../ordering/approximate-degree.js';
import { columnOrder } from '../../ordering/column-order.js';
import { dissect } from '../../ordering/dissection/dissect.js';
import { invertPermutation, type Pattern, symmetrizedPattern } from '../../ordering/pattern.js';
import { identityOrder } from '../storage/compress.js';

/** A column ordering: COLAMD on A; AMD or nested dissection on A + Aᵀ; or none. */
export type SparseLUOrdering = 'colamd' | 'amd' | 'metis' | 'natural';

/** The new place of each column of a square matrix: SuperLU's `perm_c`. */
export function columnPlacesFor(A: Pattern, ordering: SparseLUOrdering): Int32Array {
  if (ordering === 'natural') return identityOrder(A.columns);
  if (ordering === 'colamd') return invertPermutation(columnOrder(A).order);
  const graph = symmetrizedPattern(A);
  return invertPermutation(ordering === 'amd' ? approximateMinimumDegree(graph).order : dissect(graph));
}
