import { checkFlag, checkOptions } from '../storage/checks.js';
import { copyOf } from '../storage/convert.js';
import {
  checkFinite, type Combined, type Matrix, type MatrixLike, operand, shapeOf, type StoredLike,
} from '../storage/operand.js';
import { type DecompositionOptions, Division } from './division.js';
import type { Solution } from './solve.js';

/** A factored matrix of type M. Its fields are those of a {@link Solution}. */
export interface Decomposition<M extends Matrix = Matrix> extends Readonly<Omit<Solution, 'x' | 'ferr' | 'berr'>> {
  /** What `mldivide(A, B)` gives, at the cost of the substitutions and the refinement alone. */
  solve<const B extends MatrixLike>(B: B, options?: { errorBounds?: boolean }): Solution<Combined<M, B>>;
}

/**
 * Factors A as {@link mldivide} would, for any number of solves: MATLAB's `decomposition`. Later changes to A do not
 * reach it.
 *
 * @param A - An m×n matrix, with finite entries.
 * @param options - A solver to use, a tolerance for least squares, and a progress callback.
 */
export function decomposition<const M extends MatrixLike>(A: M, options?: DecompositionOptions): Decomposition<StoredLike<M>>;
export function decomposition(matrix: MatrixLike, options: DecompositionOptions = {}): object {
  const name = 'decomposition', A = copyOf(checkFinite(name, 'A', operand(name, 'A', matrix)));
  checkOptions(name, options, ['solver', 'tolerance', 'onProgress']);
  const division = new Division(name, A, options);
  return {
    get solver() { return division.factors.solver; },
    get rcond() { return division.factors.rcond; },
    get singular() { return division.factors.singular; },
    get rank() { return division.factors.rank; },
    solve(right: MatrixLike, settings: { errorBounds?: boolean } = {}): Solution {
      const B = operand(name, 'B', right);
      checkOptions(name, settings, ['errorBounds']);
      checkFlag(name, 'errorBounds', settings.errorBounds ?? false);
      if (B.rows !== A.rows) throw new RangeError(`${name}: B needs ${A.rows} rows, but is ${shapeOf(B)}`);
      return division.solve(B, settings.errorBounds ?? false);
    },
  };
}
