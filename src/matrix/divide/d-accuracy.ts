// How far a solver's answers can be trusted: the condition of the matrix, and the errors of a solution.
// @twins z
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { iamax } from '../../blas/kernels/d-vector.js';
import { abs1, allocate, COMPLEX, from, get, mul, set, sub, ULP } from '../../core/d-precision.js';
import { reciprocalCondition } from '../../lapack/shared/estimates/d-condition.js';
import { correct, type FactoredSystem, MAX_CORRECTIONS, refine } from '../../lapack/shared/estimates/d-refine.js';
import { subtractProduct } from '../../lapack/shared/estimates/d-residual.js';
import type { Workspace } from '../../lapack/shared/estimates/d-workspace.js';
import { withValues } from '../storage/convert.js';
import { longestRow } from '../storage/entries.js';
import { allFinite, type Dense, type Matrix, type Sparse } from '../storage/operand.js';
import { product } from '../tools/d-product.js';
import { rowSums } from '../tools/sums.js';
import type { Inverse } from './inverse.js';

/** Up to this many columns are all refined. Of more, one block product picks those that need it. */
const FEW_COLUMNS = 4;
/** Backward errors: one that is not worth refining, and one that shows the factors to be useless. */
const SMALL_ERROR = 16 * ULP;
export const LARGE_ERROR = 2 ** 12 * ULP;

/** For each column, as LAPACK's `rfs` routines define them. */
export interface ErrorBounds {
  readonly ferr: Float64Array;
  readonly berr: Float64Array;
}

function workspace(n: number): Workspace {
  return { x: allocate(n), spare: allocate(0), signs: COMPLEX ? undefined : new Int32Array(n), reals: new Float64Array(n) };
}

/** Estimates 1 / (‖A‖₁·‖A⁻¹‖₁), for n ≥ 1. */
export function conditionOf(n: number, norm: number, inverse: Inverse): number {
  return Math.min(1, reciprocalCondition(true, n, norm, workspace(n), (x, adjoint) => {
    x.set(inverse(x, 1, adjoint));
    return allFinite(x) ? 1 : 0;
  }));
}

/**
 * Refines the solution x of A·X = B, and fills in the `bounds` if given. Returns whether its backward error is now
 * small.
 */
export function improve(A: Matrix, inverse: Inverse, B: Dense, x: Float64Array, bounds?: ErrorBounds): boolean {
  const n = A.rows, system = systemOf(A, inverse), space = workspace(n);
  const errors = bounds || B.columns <= FEW_COLUMNS ? new Float64Array(B.columns).fill(1) : backwardErrors(A, B, x);
  if (bounds) {
    refine(system, B.columns, B.values, n, x, n, bounds.ferr, bounds.berr, space);
    errors.set(bounds.berr.subarray(0, B.columns));
  } else {
    const thrifty = { ...system, tolerance: 2 * ULP }; // going on down to the unit roundoff would double the solves
    for (let j = 0; j < B.columns; j++) {
      if (errors[j] > SMALL_ERROR) errors[j] = correct(thrifty, from(B.values, j * n), from(x, j * n), space);
    }
  }
  // Refinement measures entry by entry, which even a stable solver can fail where x has zeros.
  // An overflow gives NaN there, which is no fault of the factors.
  return errors.every((error) => error <= LARGE_ERROR) || !backwardErrors(A, B, x).some((error) => error > LARGE_ERROR);
}

/** For each column, the greatest |r(i)| / (‖A(i, :)‖₁·‖x‖∞ + |b(i)|). */
function backwardErrors(A: Matrix, B: Dense, x: Float64Array): Float64Array {
  const n = A.rows, ax = product(A, withValues(B, x)).values, sums = rowSums(A), errors = new Float64Array(B.columns);
  for (let j = 0, at = 0; j < B.columns; j++) {
    const size = abs1(get(x, at + iamax(n, x, at, 1)));
    for (let i = 0; i < n; i++, at++) {
      const residual = abs1(sub(get(B.values, at), get(ax, at)));
      if (residual !== 0) errors[j] = Math.max(errors[j], residual / (sums[i] * size + abs1(get(B.values, at))));
    }
  }
  return errors;
}

function systemOf(A: Matrix, inverse: Inverse): FactoredSystem {
  const n = A.rows;
  return {
    n, op: 'N', terms: 1 + longestRow(A), maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (x, r, size) => (A.isSparse ? subtractSparse(A, x, r, size)
      : subtractProduct('N', fullMatrix(n, n, A.values, n), x, r, size)),
    solve: (op, x) => x.set(inverse(x, 1, op !== 'N')),
  };
}

/** r −= A·x, and size += |A|·|x|. */
function subtractSparse(
  { columns, colptr, rowind, values }: Sparse, x: Float64Array, r: Float64Array, size: Float64Array,
): void {
  for (let j = 0; j < columns; j++) {
    const factor = get(x, j), factorSize = abs1(factor);
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      set(r, rowind[p], sub(get(r, rowind[p]), mul(get(values, p), factor)));
      size[rowind[p]] += abs1(get(values, p)) * factorSize;
    }
  }
}
