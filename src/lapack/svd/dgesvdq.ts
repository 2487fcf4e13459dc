import { check, from } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { decomposeByPreconditionedQr, preconditionedQrJob } from './d-preconditioned-qr.js';

/**
 * Finds the singular value decomposition A = U·Σ·Vᵀ of a matrix with m ≥ n, by the QR iteration on the triangle of a
 * pivoted QR factorization. For a badly scaled matrix, it is nearly as accurate as {@link dgejsv}, and nearly as quick
 * as {@link dgesvd}.
 *
 * @param joba - (in) `'H'`: no singular value is dropped. `'E'`: the same, with an estimate of the condition. `'A'`:
 *   what is roundoff beside ‖A‖ becomes zero. `'M'`: so does what follows a gap of that size.
 * @param jobp - (in) `'P'`: the rows are first sorted by size, which is more accurate. `'N'`: they are not.
 * @param jobr - (in) `'T'`: the iteration runs on Rᵀ. `'N'`: on R.
 * @param jobu - (in) `'A'`: `u` takes all m columns of U. `'S'`, `'U'`: n of them. `'R'`: `numrank` of them. `'F'`: the
 *   n×n matrix which the factor Q turns into those. `'N'`: none.
 * @param jobv - (in) `'A'`, `'V'`: `v` takes Vᵀ. `'R'`: its first `numrank` rows. `'N'`: none. If `jobu` is `'R'`, only
 *   the last two are legal.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; 0 ≤ n ≤ m.
 * @param a - (in, out) Extent `lda × n`. On entry, A, whose entries must be finite. On exit, the reflectors of its
 *   factor Q, as from {@link dgeqp3}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param s - (out) Extent `n`, real. The singular values, in descending order.
 * @param u - (out) Extent `ldu × n` or `ldu × m`. As `jobu` says.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least the rows that it takes.
 * @param v - (out) Extent `ldv × n`. As `jobv` says.
 * @param ldv - (in) The leading dimension of `v`; at least 1, and at least n with vectors or if `joba` is `'E'`.
 * @param numrank - (out) How many singular values were kept, and are not zero.
 * @param iwork - (out) Extent `max(1, liwork)`. On exit, the n columns of A in their pivoted order; and if `jobp` is
 *   `'P'`, the row with which each of the first m − 1 was exchanged. All count from 1.
 * @param liwork - (in) The extent of `iwork`; at least max(1, n), and n + m − 1 if `jobp` is `'P'`. With -1, the call
 *   is a query too.
 * @param work - (out) Extent `max(2, lwork)`. On exit, the n factors tau of the QR factorization. A query puts the best
 *   and the least `lwork` in its first two elements.
 * @param lwork - (in) The extent of `work`, or a `Ref` that holds it, as LAPACK declares; at least max(2, 4n + 1). With
 *   -1, the call is a query.
 * @param rwork - (out) Extent `max(2, lrwork)`, real. On exit, its first element is the condition number of A with unit
 *   columns, if `joba` is `'E'` and the rank is n, or else −1. The second is how many of the singular values that were
 *   kept are zero, or −1 if A is zero.
 * @param lrwork - (in) The extent of `rwork`; at least 2. With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `joba` (1), `jobp` (2), `jobr` (3), `jobu` (4), `jobv` (5), `m` (6), `n` (7),
 *   `lda` (9), `ldu` (12), `ldv` (14), `liwork` (17), `lwork` (19) or `lrwork` (21).
 * - `-8`: an entry of A is not finite.
 * - `i` > 0: the iteration failed.
 * @category Singular values
 */
export function dgesvdq(
  joba: Flag<'A' | 'M' | 'H' | 'E'>, jobp: Flag<'P' | 'N'>, jobr: Flag<'T' | 'N'>,
  jobu: Flag<'A' | 'S' | 'U' | 'R' | 'F' | 'N'>, jobv: Flag<'A' | 'V' | 'R' | 'N'>, m: number, n: number,
  a: Float64Array, lda: number, s: Float64Array, u: Float64Array, ldu: number, v: Float64Array, ldv: number,
  numrank: Ref<number>, iwork: Int32Array, liwork: number, work: Float64Array, lwork: number | Ref<number>,
  rwork: Float64Array, lrwork: number, info?: Ref<number>,
): number {
  const job = preconditionedQrJob(joba, jobp, jobr, jobu, jobv), extent = typeof lwork === 'object' ? lwork?.value : lwork;
  const least = Math.max(2, 4 * n + 1), leastIntegers = Math.max(1, job.sortsRows ? n + m - 1 : n);
  const isQuery = liwork === -1 || extent === -1 || lrwork === -1;
  const illegal = check('dgesvdq').query(isQuery).flag('joba', joba, 'AMHE').flag('jobp', jobp, 'PN')
    .flag('jobr', jobr, 'TN').flag('jobu', jobu, 'ASURFN').flag('jobv', jobv, 'AVRN')
    .legalIf(job.left !== 'R' || 'RN'.includes(job.right)).size('m', m).size('n', n).legalIf(!(n > m))
    .matrix('a', a, m, n, lda, 'out').reals('s', s, n, 'out')
    .matrix('u', u, job.left === 'F' ? n : orderIf(jobu, m), job.left === 'A' && n > 0 ? m : n, ldu, 'out')
    .columns('v', v, orderIf(jobv, n), n, ldv, 'out')
    .leadingDimension(ldv, Math.max(1, job.accuracy === 'E' ? n : orderIf(jobv, n))).ref('numrank', numrank)
    .integerWork(iwork, liwork, leastIntegers).work(work, extent, least).realWork('rwork', rwork, lrwork, 2).info(info);
  if (illegal) return illegal;

  if (isQuery) {
    reportWorkSize(work, least);
    reportWorkSize(from(work, 1), least);
    iwork[0] = leastIntegers;
    rwork[0] = 2;
    return 0;
  }
  numrank.value = 0;
  return report(info, n === 0 ? 0
    : decomposeByPreconditionedQr('dgesvdq', job, m, n, a, lda, s, u, ldu, v, ldv, numrank, iwork, work, rwork));
}
