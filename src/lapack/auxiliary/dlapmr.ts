import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { permutationFault, permute } from './d-permute.js';

/**
 * Permutes the rows of a matrix.
 *
 * @param forwrd - (in) `true`: row k(i) moves to row i. `false`: row i moves to row k(i).
 * @param m - (in) The rows of X.
 * @param n - (in) The columns of X.
 * @param x - (in, out) Extent `ldx × n`. On entry, X; on exit, the permuted matrix.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ m.
 * @param k - (in) Extent `m`. A permutation of 1…m. It is changed during the call, and restored.
 * @category Auxiliary
 */
export function dlapmr(forwrd: boolean, m: number, n: number, x: Float64Array, ldx: number, k: Int32Array): void {
  check('dlapmr').logical('forwrd', forwrd).integer('m', m).integer('n', n).block('x', x, m, n, ldx, 'out')
    .integers('k', k, m, usedIf(m > 1, 'out')).withoutFault(permutationFault(m, k)).finish();
  permute(forwrd, m, k, 1, n, x, ldx);
}
