import { fullMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { refuse } from '../shared/spectral/arguments.js';
import { balance } from './d-balance.js';

/**
 * Balances a general matrix by a similarity, which may make its eigenvalues more accurate. A permutation isolates the
 * eigenvalues that are plain to see, and powers of two make each other row about as long as its column.
 *
 * @param job - (in) `'P'`: permute. `'S'`: scale. `'B'`: both. `'N'`: neither.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, the balanced matrix. Not referenced if `job` is `'N'`.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ilo - (out) The first row and column, counted from 1, of the part that is not triangular.
 * @param ihi - (out) The last.
 * @param scale - (out) Extent `n`, real. For j from ilo to ihi, the factor of column j, which divides row j. For the
 *   others, the row and column with which j was exchanged: from n down to ihi + 1, and then from 1 up to ilo − 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `n` (2) or `lda` (4).
 * - `-3`: A is to be scaled, and has a NaN.
 * @category Hessenberg
 */
export function dgebal(
  job: Flag<'N' | 'P' | 'S' | 'B'>, n: number, a: Float64Array, lda: number, ilo: Ref<number>, ihi: Ref<number>,
  scale: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dgebal').flag('job', job, 'NPSB').size('n', n)
    .matrix('a', a, n, n, lda, usedIf(letter(job) !== 'N', 'out')).ref('ilo', ilo).ref('ihi', ihi)
    .reals('scale', scale, n, 'out').info(info);
  if (illegal) return illegal;

  const scales = letter(job) === 'S' || letter(job) === 'B';
  if (scales && Number.isNaN(largestEntry(fullMatrix(n, n, a, lda)))) return report(info, refuse('dgebal', 3));
  const { first, end } = balance(letter(job), n, a, lda, scale);
  ilo.value = first + 1;
  ihi.value = end;
  return 0;
}
