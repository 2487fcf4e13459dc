// A triangular matrix, in any storage, and what trcon, trrfs and their band forms do with it.
import { type Band, offsetOf, triangleOf } from '../../blas/kernels/d-band.js';
import type { Triangle } from '../../blas/kernels/d-storage.js';
import { solveTriangle } from '../../blas/kernels/d-trsv.js';
import { abs1, get, isZero, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import type { FactoredSystem } from '../shared/estimates/d-refine.js';
import { subtractProduct } from '../shared/estimates/d-residual.js';

/** The entries that are stored. */
export function storedPart({ matrix, upper, unit }: Triangle): Band {
  return triangleOf(matrix, upper, unit);
}

/** The first zero on the diagonal, counted from 1, or 0. */
export function firstZeroPivot({ matrix, unit }: Triangle): number {
  for (let j = 0; j < matrix.n && !unit; j++) if (isZero(get(matrix.array, offsetOf(matrix, j, j)))) return j + 1;
  return 0;
}

/** op(T)·x = b, for error bounds. Substitution is backward stable, so there is nothing to refine. */
export function triangularSystem(T: Triangle, op: Op, terms: number): FactoredSystem {
  const { n } = T.matrix;
  return {
    n, op, terms, maxCorrections: 0,
    solve: (how, x) => solveTriangle(T, how, x),
    subtractProduct(x, r, size) {
      subtractProduct(op, storedPart(T), x, r, size);
      for (let i = 0; i < n && T.unit; i++) {
        set(r, i, sub(get(r, i), get(x, i)));
        size[i] += abs1(get(x, i));
      }
    },
  };
}
