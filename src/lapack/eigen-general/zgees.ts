import { usedIf } from '../../core/check/argument-check.js';
import type { Complex } from '../../core/complex.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check, get } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { findSchurVectors } from './derived/z-schur-vectors.js';

/**
 * Finds the Schur form of a general matrix, A = Z·T·Zᴴ, where Z is unitary. T is upper triangular. Chosen eigenvalues
 * can be made to come first, so that the leading columns of Z span their invariant subspace.
 *
 * It permutes A as {@link zgebal} does, and goes on as {@link zgehrd}, {@link zhseqr} and {@link ztrsen} do.
 *
 * @param jobvs - (in) `'V'`: the Schur vectors are wanted. `'N'`: they are not.
 * @param sort - (in) `'S'`: the eigenvalues that `select` chooses come first. `'N'`: any order.
 * @param select - (in) Whether an eigenvalue is chosen. It may be `null` if `sort` is `'N'`.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A; on exit, T.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param sdim - (out) How many eigenvalues are chosen; 0 if `sort` is `'N'`.
 * @param w - (out) Extent `n`, complex, interleaved. The eigenvalues, in the order of the diagonal of the Schur form.
 * @param vs - (out) Extent `ldvs × n`, complex, interleaved. Z, if wanted.
 * @param ldvs - (in) The leading dimension of `vs`; at least 1, and at least n if it takes vectors.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `n`, real.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sort` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvs` (1), `sort` (2), `n` (4), `lda` (6), `ldvs` (10) or `lwork` (12).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues from i + 1 on were found; the others are NaN. An entry
 *   that is not finite does that at once.
 * - `n + 1`: two eigenvalues were too close to be exchanged. That cannot happen in complex arithmetic.
 * - `n + 2`: after the reordering, rounding has changed which eigenvalues are chosen. Nor can that.
 * @category Eigenvalues, general
 */
export function zgees(
  jobvs: Job, sort: Flag<'N' | 'S'>, select: ((w: Complex) => boolean) | null, n: number, a: Float64Array, lda: number,
  sdim: Ref<number>, w: Float64Array, vs: Float64Array, ldvs: number, work: Float64Array, lwork: number,
  rwork: Float64Array, bwork: Int32Array, info?: Ref<number>,
): number {
  const sorts = letter(sort) === 'S', least = Math.max(1, 2 * n);
  const illegal = check('zgees').query(lwork === -1).flag('jobvs', jobvs, 'NV').flag('sort', sort, 'NS')
    .callback('select', select, sorts)
    .size('n', n).matrix('a', a, n, n, lda, 'out').ref('sdim', sdim).vector('w', w, n, 'out')
    .matrix('vs', vs, orderIf(jobvs, n), n, ldvs, 'out').work(work, lwork, least).reals('rwork', rwork, n, 'out')
    .integers('bwork', bwork, n, usedIf(sorts, 'out')).info(info);
  if (illegal) return illegal;

  const sorting = sorts && select
    ? { selects: (k: number) => select(get(w, k)), marks: bwork, sense: 'N' } : undefined;
  const failed = lwork === -1 ? 0
    : findSchurVectors(n, a, lda, { wr: w, wi: w }, columnsIf(jobvs, n, vs, ldvs), rwork, sdim, sorting);
  reportWorkSize(work, least);
  return report(info, failed);
}
