import { SumOfSquares } from '../blas/kernels/d-sum-of-squares.js';
import { abs, check, get, round } from '../core/d-precision.js';
import { letter, type Norm } from '../core/flags.js';
import { greater, NORMS } from '../lapack/shared/norms/d-norm.js';
import { SLU_NR } from './constants.js';
import type { SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkSparse } from './support/d-arguments.js';
import { type Stored, withoutDuplicates } from './support/d-stored.js';

/**
 * Computes a norm of a sparse matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param A - (in) The matrix, in `SLU_NC` or `SLU_NR`.
 * @returns The norm; 0 for an empty matrix, and NaN if an entry is NaN.
 * @category SuperLU
 */
export function dlangs(norm: Norm, A: SuperMatrix): number {
  requireStructs('dlangs', 'SuperMatrix', 'A', A);
  const c = check('dlangs').flag('norm', norm, NORMS), kind = letter(norm);
  checkSparse(c, 2, 'A', A, true);
  if (c.rejected()) return NaN;

  const stored = withoutDuplicates(A), { pattern: { columns, colptr }, values } = stored;
  if (kind === 'F' || kind === 'E') return round(new SumOfSquares().addVector(colptr[columns], values, 0, 1).root());
  if (kind !== 'M') return largestSum(stored, (kind === 'I') === (A.Stype === SLU_NR));
  let largest = 0;
  for (let p = 0; p < colptr[columns]; p++) largest = greater(largest, abs(get(values, p)));
  return round(largest);
}

/** The 1-norm, or else the ∞-norm. */
export function largestSum({ pattern: { rows, columns, colptr, rowind }, values }: Stored, oneNorm: boolean): number {
  const sums = new Float64Array(oneNorm ? columns : rows);
  for (let j = 0; j < columns; j++) for (let p = colptr[j]; p < colptr[j + 1]; p++) sums[oneNorm ? j : rowind[p]] += abs(get(values, p));
  return sums.reduce(greater, 0);
}
