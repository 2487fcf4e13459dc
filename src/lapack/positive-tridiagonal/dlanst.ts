// @twins s c:clanht z:zlanht
import { SumOfSquares } from '../../blas/kernels/d-sum-of-squares.js';
import { abs, check, get, round } from '../../core/d-precision.js';
import { letter, type Norm } from '../../core/flags.js';
import { greater, NORMS } from '../shared/norms/d-norm.js';

/**
 * A norm of a symmetric tridiagonal matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param n - (in) The order of A.
 * @param d - (in) Extent `n`, real. The diagonal of A.
 * @param e - (in) Extent `n-1`. The subdiagonal of A, or its superdiagonal.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category Positive definite tridiagonal
 */
export function dlanst(norm: Norm, n: number, d: Float64Array, e: Float64Array): number {
  if (check('dlanst').flag('norm', norm, NORMS).integer('n', n).reals('d', d, n).vector('e', e, n - 1).rejected()) return 0;

  const kind = letter(norm);
  if (kind === 'F' || kind === 'E') {
    const squares = new SumOfSquares().addVector(n - 1, e, 0, 1, 2);
    for (let i = 0; i < n; i++) squares.add(d[i]);
    return round(squares.root());
  }
  let largest = 0;
  // @unroll 2
  for (let i = 0, before = 0; i < n; i++) {
    const middle = Math.abs(d[i]), after = i < n - 1 ? abs(get(e, i)) : 0;
    largest = greater(largest, kind === 'M' ? greater(middle, after) : middle + after + before);
    before = after;
  }
  return round(largest);
}
