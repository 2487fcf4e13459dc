import { fullMatrix } from '../../blas/kernels/d-band.js';
import { SumOfSquares } from '../../blas/kernels/d-sum-of-squares.js';
import { check, round } from '../../core/d-precision.js';
import { letter, type Norm } from '../../core/flags.js';
import { largestEntry, NORMS } from '../shared/norms/d-norm.js';
import { largestLineSum } from './d-line-sum.js';

/**
 * A norm of a tridiagonal matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param n - (in) The order of A.
 * @param dl - (in) Extent `n-1`. The subdiagonal of A.
 * @param d - (in) Extent `n`. The diagonal of A.
 * @param du - (in) Extent `n-1`. The superdiagonal of A.
 * @returns The norm; 0 if n ≤ 0, and NaN if an entry is NaN.
 * @category Tridiagonal
 */
export function dlangt(norm: Norm, n: number, dl: Float64Array, d: Float64Array, du: Float64Array): number {
  if (check('dlangt').flag('norm', norm, NORMS).integer('n', n).vector('dl', dl, n - 1).vector('d', d, n)
    .vector('du', du, n - 1).rejected()) return 0;

  const kind = letter(norm);
  if (kind === 'F' || kind === 'E') {
    return round(new SumOfSquares().addVector(n, d, 0, 1).addVector(n - 1, dl, 0, 1).addVector(n - 1, du, 0, 1).root());
  }

  if (kind !== 'M') return round(kind === 'I' ? largestLineSum(n, dl, d, du) : largestLineSum(n, du, d, dl));
  return round(Math.max(...[dl, d, du].map((diagonal, i) =>
    largestEntry(fullMatrix(i === 1 ? n : n - 1, 1, diagonal, n)))));
}
