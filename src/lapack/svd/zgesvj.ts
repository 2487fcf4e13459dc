import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { decomposeByJacobi } from './derived/z-plain-jacobi.js';

/**
 * Finds the singular value decomposition A = U·Σ·Vᴴ of a matrix with m ≥ n, by one-sided Jacobi rotations. If scaling
 * its columns would make A well conditioned, even the tiniest singular values have high relative accuracy.
 *
 * @param joba - (in) `'G'`: A is general. `'L'`, `'U'`: it is lower or upper triangular, and the rest is taken as zero.
 * @param jobu - (in) `'U'`: U overwrites A, and no cosine between its columns is much above √m·ε. `'C'`: the same, with
 *   CTOL·ε. `'N'`: U·Σ does.
 * @param jobv - (in) `'V'`: `v` takes V. `'A'`: the mv×n matrix in `v` is multiplied by V. `'N'`: neither.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; 0 ≤ n ≤ m.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A, whose entries must be finite. On exit, as
 *   `jobu` says.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param sva - (out) Extent `n`, real. The singular values, in descending order, divided by a scale. That is 1, unless
 *   they would overflow or underflow.
 * @param mv - (in) If `jobv` is `'A'`, the rows of `v`; mv ≥ 0.
 * @param v - (in, out) Extent `ldv × n`, complex, interleaved. As `jobv` says.
 * @param ldv - (in) The leading dimension of `v`; at least its rows.
 * @param cwork - (workspace) Extent `max(1, lwork)`, complex, interleaved.
 * @param lwork - (in) The extent of `cwork`; at least m + n, or 1 if n = 0. With -1, the call only puts that in
 *   `cwork`.
 * @param rwork - (in, out) Extent `max(1, lrwork)`, real. On entry, if `jobu` is `'C'`, its first element is CTOL > 1.
 *   On exit, the first six are: the scale of `sva`; how many singular values are not zero; how many are above the
 *   underflow threshold; the sweeps; and in the last sweep, the largest cosine between two columns, and the largest
 *   sine of a rotation.
 * @param lrwork - (in) The extent of `rwork`; at least max(6, n), or 1 if n = 0. With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `joba` (1), `jobu` (2), `jobv` (3), `m` (4), `n` (5), `lda` (7), `mv` (9), `ldv` (11),
 *   `lwork` (13) or `lrwork` (15).
 * - `-6`: an entry of A is not finite.
 * - `i` > 0: 30 sweeps were not enough. The product of the factors is still A.
 * @category Singular values
 */
export function zgesvj(
  joba: Flag<'G' | 'L' | 'U'>, jobu: Flag<'U' | 'C' | 'N'>, jobv: Flag<'V' | 'A' | 'N'>, m: number, n: number,
  a: Float64Array, lda: number, sva: Float64Array, mv: number, v: Float64Array, ldv: number, cwork: Float64Array,
  lwork: number, rwork: Float64Array, lrwork: number, info?: Ref<number>,
): number {
  const rowsV = letter(jobv) === 'A' ? mv : orderIf(jobv, n);
  const least = n > 0 ? m + n : 1, leastReals = n > 0 ? Math.max(6, n) : 1;
  const isQuery = lwork === -1 || lrwork === -1;
  const illegal = check('zgesvj').query(isQuery).flag('joba', joba, 'GLU').flag('jobu', jobu, 'UCN')
    .flag('jobv', jobv, 'VAN').size('m', m).size('n', n).legalIf(!(n > m)).matrix('a', a, m, n, lda, 'out')
    .reals('sva', sva, n, 'out').size('mv', mv).columns('v', v, rowsV, n, ldv, 'out').integer('ldv', ldv)
    .legalIf(!(ldv < rowsV)).at(13).legalIf(!(letter(jobu) === 'C' && rwork?.[0] <= 1)).at(12).work(cwork, lwork, least)
    .realWork('rwork', rwork, lrwork, leastReals).info(info);
  if (illegal) return illegal;

  if (!isQuery) return report(info, decomposeByJacobi('zgesvj', joba, jobu, jobv, m, n, a, lda, sva, rowsV, v, ldv, rwork));
  reportWorkSize(cwork, least);
  rwork[0] = leastReals;
  return 0;
}
