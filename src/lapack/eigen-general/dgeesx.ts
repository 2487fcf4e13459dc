import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { findSchurVectors } from './d-schur-vectors.js';

/**
 * Finds the Schur form of a general matrix, A = Z·T·Zᵀ, where Z is orthogonal. T is upper triangular, but for a 2×2
 * block for each conjugate pair. Such a block has equal diagonal entries, and the others of opposite signs. Chosen
 * eigenvalues can be made to come first, so that the leading columns of Z span their invariant subspace.
 *
 * It is {@link dgees} with the condition numbers of {@link dtrsen}.
 *
 * @param jobvs - (in) `'V'`: the Schur vectors are wanted. `'N'`: they are not.
 * @param sort - (in) `'S'`: the eigenvalues that `select` chooses come first. `'N'`: any order.
 * @param select - (in) Whether an eigenvalue, wr + wi·i, is chosen. A conjugate pair is if either of its members is. It
 *   may be `null` if `sort` is `'N'`.
 * @param sense - (in) Which conditions are wanted: `'E'`, that of the mean of the chosen eigenvalues; `'V'`, that of
 *   their subspace; `'B'`, both; `'N'`, none, which alone is legal without sorting.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, T.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param sdim - (out) How many eigenvalues are chosen; 0 if `sort` is `'N'`.
 * @param wr - (out) Extent `n`. The real parts of the eigenvalues, in the order of the diagonal of the Schur form.
 * @param wi - (out) Extent `n`. Their imaginary parts. Of a conjugate pair, the one with the positive part comes first.
 * @param vs - (out) Extent `ldvs × n`. Z, if wanted.
 * @param ldvs - (in) The leading dimension of `vs`; at least 1, and at least n if it takes vectors.
 * @param rconde - (out) The reciprocal condition number of that mean, if wanted.
 * @param rcondv - (out) That of the subspace, if wanted.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 1. With -1, the call is a query too.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sort` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvs` (1), `sort` (2), `sense` (4), `n` (5), `lda` (7), `ldvs` (12), `lwork` (16) or
 *   `liwork` (18).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues from i + 1 on were found; the others are NaN. An entry
 *   that is not finite does that at once.
 * - `n + 1`: two eigenvalues were too close to be exchanged.
 * - `n + 2`: after the reordering, rounding has changed which eigenvalues are chosen.
 * @category Eigenvalues, general
 */
export function dgeesx(
  jobvs: Job, sort: Flag<'N' | 'S'>, select: ((wr: number, wi: number) => boolean) | null,
  sense: Flag<'N' | 'E' | 'V' | 'B'>, n: number, a: Float64Array, lda: number, sdim: Ref<number>, wr: Float64Array,
  wi: Float64Array, vs: Float64Array, ldvs: number, rconde: Ref<number>, rcondv: Ref<number>, work: Float64Array,
  lwork: number, iwork: Int32Array, liwork: number, bwork: Int32Array, info?: Ref<number>,
): number {
  const sorts = letter(sort) === 'S', least = Math.max(1, 3 * n);
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dgeesx').query(isQuery).flag('jobvs', jobvs, 'NV').flag('sort', sort, 'NS')
    .callback('select', select, sorts)
    .flag('sense', sense, 'NEVB').legalIf(sorts || letter(sense) === 'N').size('n', n).matrix('a', a, n, n, lda, 'out')
    .ref('sdim', sdim).vector('wr', wr, n, 'out').vector('wi', wi, n, 'out')
    .matrix('vs', vs, orderIf(jobvs, n), n, ldvs, 'out').ref('rconde', rconde).ref('rcondv', rcondv)
    .work(work, lwork, least).integerWork(iwork, liwork, 1).integers('bwork', bwork, n, usedIf(sorts, 'out'))
    .info(info);
  if (illegal) return illegal;

  const sorting = sorts && select
    ? { selects: (k: number) => select(wr[k], wi[k]), marks: bwork, sense: letter(sense), rconde, rcondv } : undefined;
  const failed = isQuery ? 0
    : findSchurVectors(n, a, lda, { wr, wi }, columnsIf(jobvs, n, vs, ldvs), work, sdim, sorting);
  reportWorkSize(work, least);
  iwork[0] = 1;
  return report(info, failed);
}
