import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { permutationFault, permute } from './d-permute.js';

/**
 * Permutes the columns of a matrix.
 *
 * @param forwrd - (in) `true`: column k(i) moves to column i. `false`: column i moves to column k(i).
 * @param m - (in) The rows of X.
 * @param n - (in) The columns of X.
 * @param x - (in, out) Extent `ldx × n`. On entry, X; on exit, the permuted matrix.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ m.
 * @param k - (in) Extent `n`. A permutation of 1…n. It is changed during the call, and restored.
 * @category Auxiliary
 */
export function dlapmt(forwrd: boolean, m: number, n: number, x: Float64Array, ldx: number, k: Int32Array): void {
  check('dlapmt').logical('forwrd', forwrd).integer('m', m).integer('n', n).block('x', x, m, n, ldx, 'out')
    .integers('k', k, n, usedIf(n > 1, 'out')).withoutFault(permutationFault(n, k)).finish();
  permute(forwrd, n, k, ldx, m, x, 1);
}
