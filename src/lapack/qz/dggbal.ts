import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { balancePair, scales } from './d-balance-pair.js';

/**
 * Balances a pair of general matrices (A, B), which may make its eigenvalues more accurate.
 *
 * It permutes rows and columns to isolate eigenvalues at both ends of the diagonal. Then it scales the other rows and
 * columns by powers of ten, so that their entries come near to 1 in size. {@link dggbak} takes vectors back.
 *
 * @param job - (in) `'N'`: do nothing, and do not reference A or B. `'P'`: permute. `'S'`: scale. `'B'`: both.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, the balanced A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. The same for B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param ilo - (out) Counting from 1, both matrices are upper triangular in the columns before `ilo`.
 * @param ihi - (out) They are so in the rows after `ihi`, too.
 * @param lscale - (out) Extent `n`, real. Counting from 1, place j holds the factor of row j if ilo ≤ j ≤ ihi, and
 *   otherwise the number of the row that was exchanged with it. The exchanges run from n down to ihi + 1, then from 1
 *   up to ilo − 1.
 * @param rscale - (out) Extent `n`, real. The same for the columns.
 * @param work - (workspace) Extent `6n`, real, if `job` is `'S'` or `'B'`. Otherwise not referenced.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `n` (2), `lda` (4) or `ldb` (6).
 * @category Generalized Schur form
 */
export function dggbal(
  job: Flag<'N' | 'P' | 'S' | 'B'>, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  ilo: Ref<number>, ihi: Ref<number>, lscale: Float64Array, rscale: Float64Array, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dggbal').flag('job', job, 'NPSB').size('n', n)
    .matrix('a', a, n, n, lda, usedIf(letter(job) !== 'N', 'out'))
    .matrix('b', b, n, n, ldb, usedIf(letter(job) !== 'N', 'out')).ref('ilo', ilo).ref('ihi', ihi)
    .reals('lscale', lscale, n, 'out').reals('rscale', rscale, n, 'out')
    .reals('work', work, 6 * n, usedIf(scales(job), 'out')).info(info);
  if (illegal) return illegal;

  const { low, high } = balancePair(job, n, a, lda, b, ldb, lscale, rscale);
  ilo.value = low + 1;
  ihi.value = high;
  return 0;
}
