import { setToIdentity } from '../../blas/kernels/d-block.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pairOf } from './d-pair.js';
import { decomposeTriangles, MAX_CYCLES } from './d-triangular-gsvd.js';

/**
 * Finds the generalized singular value decomposition of two matrices in the triangular form that {@link dggsvp3}
 * leaves: Uᵀ·A·Q = D1·[0 R] and Vᵀ·B·Q = D2·[0 R], where U, V and Q are orthogonal.
 *
 * R is upper triangular of order k + l, and not singular. Counting from 1, D1 is zero but for D1(i, i) = alpha(i), and
 * D2 but for D2(i, k + i) = beta(k + i). For i ≤ k + l, alpha(i)² + beta(i)² = 1, and alpha(i) / beta(i) is a
 * generalized singular value.
 *
 * @param jobu - (in) `'I'`: form U. `'U'`: multiply the matrix in `u` by it. `'N'`: neither.
 * @param jobv - (in) `'I'`: form V. `'V'`: multiply the matrix in `v` by it. `'N'`: neither.
 * @param jobq - (in) `'I'`: form Q. `'Q'`: multiply the matrix in `q` by it. `'N'`: neither.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param p - (in) The rows of B; p ≥ 0.
 * @param n - (in) The columns of A and B; n ≥ 0.
 * @param k - (in) The order of A12; 0 ≤ k ≤ min(m, n).
 * @param l - (in) The order of B13; 0 ≤ l ≤ min(p, n − k).
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, the first min(m, k + l) rows of [0 R].
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, if m < k + l, its rows m − k + 1 to l have the remaining
 *   rows of [0 R].
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, p).
 * @param tola - (in) The iteration ends when each row of A23 and that of B13 are within min(tola, tolb) of being
 *   parallel. Usually max(m, n)·‖A‖·ε.
 * @param tolb - (in) Usually max(p, n)·‖B‖·ε.
 * @param alpha - (out) Extent `n`, real. The first k are 1, the next l are the cosines, and the rest are 0. Any after
 *   the first m are 0.
 * @param beta - (out) Extent `n`, real. The first k are 0, the next l are the sines, and the rest are 0.
 * @param u - (in, out) Extent `ldu × m`. On entry, if `jobu` is `'U'`, a matrix U1. On exit, U1·U, or U, if it is
 *   wanted.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if U is wanted.
 * @param v - (in, out) Extent `ldv × p`. On entry, if `jobv` is `'V'`, a matrix V1. On exit, V1·V, or V, if it is
 *   wanted.
 * @param ldv - (in) The leading dimension of `v`; at least 1, and at least p if V is wanted.
 * @param q - (in, out) Extent `ldq × n`. On entry, if `jobq` is `'Q'`, a matrix Q1. On exit, Q1·Q, or Q, if it is
 *   wanted.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is wanted.
 * @param work - (workspace) Extent `2n`.
 * @param ncycle - (out) The number of sweeps; 41 if the iteration failed. It may be 0: where neither triangle is
 *   graded, the iteration starts from the SVD of A23·B13⁻¹.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobu` (1), `jobv` (2), `jobq` (3), `m` (4), `p` (5), `n` (6), `lda` (10), `ldb` (12),
 *   `ldu` (18), `ldv` (20) or `ldq` (22).
 * - `1`: 40 sweeps did not reach the tolerance. An entry of A23 or B13 that is not finite does that too, and makes the
 *   cosines and sines NaN.
 * @category Singular values
 */
export function dtgsja(
  jobu: Flag<'U' | 'I' | 'N'>, jobv: Flag<'V' | 'I' | 'N'>, jobq: Flag<'Q' | 'I' | 'N'>, m: number, p: number,
  n: number, k: number, l: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, tola: number,
  tolb: number, alpha: Float64Array, beta: Float64Array, u: Float64Array, ldu: number, v: Float64Array, ldv: number,
  q: Float64Array, ldq: number, work: Float64Array, ncycle: Ref<number>, info?: Ref<number>,
): number {
  const illegal = check('dtgsja').flag('jobu', jobu, 'UIN').flag('jobv', jobv, 'VIN').flag('jobq', jobq, 'QIN')
    .size('m', m).size('p', p).size('n', n).integer('k', k)
    .validIf(k >= 0 && k <= Math.min(m, n), 'must be from 0 to min(m, n)').integer('l', l)
    .validIf(l >= 0 && l <= Math.min(p, n - k), 'must be from 0 to min(p, n - k)').matrix('a', a, m, n, lda, 'out')
    .matrix('b', b, p, n, ldb, 'out').real('tola', tola).real('tolb', tolb).reals('alpha', alpha, n, 'out')
    .reals('beta', beta, n, 'out').matrix('u', u, orderIf(jobu, m), m, ldu, 'out')
    .matrix('v', v, orderIf(jobv, p), p, ldv, 'out').matrix('q', q, orderIf(jobq, n), n, ldq, 'out')
    .vector('work', work, 2 * n, 'out').ref('ncycle', ncycle).info(info);
  if (illegal) return illegal;

  if (letter(jobu) === 'I') setToIdentity(m, 0, m, u, 0, ldu);
  if (letter(jobv) === 'I') setToIdentity(p, 0, p, v, 0, ldv);
  if (letter(jobq) === 'I') setToIdentity(n, 0, n, q, 0, ldq);
  const pair = pairOf(jobu, jobv, jobq, m, p, n, a, lda, b, ldb, u, ldu, v, ldv, q, ldq);
  ncycle.value = decomposeTriangles(pair, { k, l }, Math.min(tola, tolb), alpha, beta);
  return report(info, ncycle.value > MAX_CYCLES ? 1 : 0);
}
