import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { decomposePair } from './derived/z-gsvd.js';
import { pairOf } from './derived/z-pair.js';

/**
 * Finds the generalized singular value decomposition of two matrices with the same columns: Uᴴ·A·Q = D1·[0 R] and
 * Vᴴ·B·Q = D2·[0 R], where U, V and Q are unitary.
 *
 * R is upper triangular of order k + l, and not singular. Counting from 1, D1 is zero but for D1(i, i) = alpha(i), and
 * D2 but for D2(i, k + i) = beta(k + i). For i ≤ k + l, alpha(i)² + beta(i)² = 1, and alpha(i) / beta(i) is a
 * generalized singular value. If B is square and not singular, these are the singular values of A·B⁻¹.
 *
 * It works as {@link zggsvp3} and {@link ztgsja} do, with their usual tolerances in the 1-norm.
 *
 * @param jobu - (in) `'U'`: form U. `'N'`: do not.
 * @param jobv - (in) `'V'`: form V. `'N'`: do not.
 * @param jobq - (in) `'Q'`: form Q. `'N'`: do not.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A and B; n ≥ 0.
 * @param p - (in) The rows of B; p ≥ 0.
 * @param k - (out) What A adds to the rank of B: [A; B] has the numerical rank k + l.
 * @param l - (out) The numerical rank of B.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A. On exit, the first min(m, k + l) rows of
 *   [0 R].
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. On entry, B. On exit, if m < k + l, its rows m − k + 1
 *   to l have the remaining rows of [0 R].
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, p).
 * @param alpha - (out) Extent `n`, real. The first k are 1, the next l are the cosines, and the rest are 0. Any after
 *   the first m are 0.
 * @param beta - (out) Extent `n`, real. The first k are 0, the next l are the sines, and the rest are 0.
 * @param u - (out) Extent `ldu × m`, complex, interleaved. U, if it is wanted.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if U is wanted.
 * @param v - (out) Extent `ldv × p`, complex, interleaved. V, if it is wanted.
 * @param ldv - (in) The leading dimension of `v`; at least 1, and at least p if V is wanted.
 * @param q - (out) Extent `ldq × n`, complex, interleaved. Q, if it is wanted.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is wanted.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param rwork - (workspace) Extent `2n`, real.
 * @param iwork - (out) Extent `n`. The exchanges that sort `alpha`: counting from 1, swap alpha(i) with alpha(iwork(i))
 *   for i = k + 1, …, min(m, k + l), and it descends.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobu` (1), `jobv` (2), `jobq` (3), `m` (4), `n` (5), `p` (6), `lda` (10), `ldb` (12),
 *   `ldu` (16), `ldv` (18), `ldq` (20) or `lwork` (22).
 * - `1`: the iteration failed. An entry that is not finite does that, and makes every value NaN, with k = l = 0.
 * @category Singular values
 */
export function zggsvd3(
  jobu: Flag<'U' | 'N'>, jobv: Flag<'V' | 'N'>, jobq: Flag<'Q' | 'N'>, m: number, n: number, p: number, k: Ref<number>,
  l: Ref<number>, a: Float64Array, lda: number, b: Float64Array, ldb: number, alpha: Float64Array, beta: Float64Array,
  u: Float64Array, ldu: number, v: Float64Array, ldv: number, q: Float64Array, ldq: number, work: Float64Array,
  lwork: number, rwork: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('zggsvd3').query(lwork === -1).flag('jobu', jobu, 'UN').flag('jobv', jobv, 'VN')
    .flag('jobq', jobq, 'QN').size('m', m).size('n', n).size('p', p).ref('k', k).ref('l', l)
    .matrix('a', a, m, n, lda, 'out').matrix('b', b, p, n, ldb, 'out').reals('alpha', alpha, n, 'out')
    .reals('beta', beta, n, 'out').matrix('u', u, orderIf(jobu, m), m, ldu, 'out')
    .matrix('v', v, orderIf(jobv, p), p, ldv, 'out').matrix('q', q, orderIf(jobq, n), n, ldq, 'out')
    .work(work, lwork, 1).reals('rwork', rwork, 2 * n, 'out').integers('iwork', iwork, n, 'out').info(info);
  if (illegal) return illegal;

  const pair = pairOf(jobu, jobv, jobq, m, p, n, a, lda, b, ldb, u, ldu, v, ldv, q, ldq);
  const failed = lwork === -1 ? 0 : decomposePair(pair, k, l, alpha, beta, iwork);
  reportWorkSize(work, 1);
  return report(info, failed);
}
