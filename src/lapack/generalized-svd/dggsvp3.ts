import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pairOf } from './d-pair.js';
import { preprocess } from './d-preprocess.js';

/**
 * Reduces two matrices with the same columns to the triangular form that {@link dtgsja} needs, by orthogonal U, V and
 * Q.
 *
 * Uᵀ·A·Q = [0 A12 A13; 0 0 A23; 0 0 0] and Vᵀ·B·Q = [0 0 B13; 0 0 0], where the blocks have n − k − l, k and l columns.
 * A12, of order k, and B13, of order l, are upper triangular and not singular. A23 is upper trapezoidal, with min(l, m
 * − k) rows.
 *
 * @param jobu - (in) `'U'`: form U. `'N'`: do not.
 * @param jobv - (in) `'V'`: form V. `'N'`: do not.
 * @param jobq - (in) `'Q'`: form Q. `'N'`: do not.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param p - (in) The rows of B; p ≥ 0.
 * @param n - (in) The columns of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, Uᵀ·A·Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, Vᵀ·B·Q.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, p).
 * @param tola - (in) The size up to which a pivot of A counts as zero; usually max(m, n)·‖A‖·ε.
 * @param tolb - (in) The same for B; usually max(p, n)·‖B‖·ε.
 * @param k - (out) What A adds to the rank of B: [A; B] has the numerical rank k + l.
 * @param l - (out) The numerical rank of B.
 * @param u - (out) Extent `ldu × m`. U, if it is wanted.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if U is wanted.
 * @param v - (out) Extent `ldv × p`. V, if it is wanted.
 * @param ldv - (in) The leading dimension of `v`; at least 1, and at least p if V is wanted.
 * @param q - (out) Extent `ldq × n`. Q, if it is wanted.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is wanted.
 * @param iwork - (workspace) Extent `n`.
 * @param tau - (workspace) Extent `n`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobu` (1), `jobv` (2), `jobq` (3), `m` (4), `p` (5), `n` (6), `lda` (8), `ldb` (10),
 *   `ldu` (16), `ldv` (18), `ldq` (20) or `lwork` (24).
 * @category Singular values
 */
export function dggsvp3(
  jobu: Flag<'U' | 'N'>, jobv: Flag<'V' | 'N'>, jobq: Flag<'Q' | 'N'>, m: number, p: number, n: number, a: Float64Array,
  lda: number, b: Float64Array, ldb: number, tola: number, tolb: number, k: Ref<number>, l: Ref<number>,
  u: Float64Array, ldu: number, v: Float64Array, ldv: number, q: Float64Array, ldq: number, iwork: Int32Array,
  tau: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const illegal = check('dggsvp3').query(lwork === -1).flag('jobu', jobu, 'UN').flag('jobv', jobv, 'VN')
    .flag('jobq', jobq, 'QN').size('m', m).size('p', p).size('n', n).matrix('a', a, m, n, lda, 'out')
    .matrix('b', b, p, n, ldb, 'out').real('tola', tola).real('tolb', tolb).ref('k', k).ref('l', l)
    .matrix('u', u, orderIf(jobu, m), m, ldu, 'out').matrix('v', v, orderIf(jobv, p), p, ldv, 'out')
    .matrix('q', q, orderIf(jobq, n), n, ldq, 'out').integers('iwork', iwork, n, 'out').vector('tau', tau, n, 'out')
    .work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    const pair = pairOf(jobu, jobv, jobq, m, p, n, a, lda, b, ldb, u, ldu, v, ldv, q, ldq);
    ({ k: k.value, l: l.value } = preprocess(pair, tola, tolb, iwork, tau));
  }
  reportWorkSize(work, 1);
  return 0;
}
