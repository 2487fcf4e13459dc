import { copy, fill } from '../../blas/kernels/d-vector.js';
import { check } from '../../core/d-precision.js';
import type { Flag, Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { couplingSize, reorderSchur, wantsS, wantsSep } from './d-reorder.js';
import { isPair, type SchurForm } from './d-schur-form.js';
import { imaginaryPart } from './d-standard-block.js';

/**
 * Reorders a Schur factorization A = Q·T·Qᵀ by an orthogonal similarity Zᵀ·T·Z, so that a chosen cluster of eigenvalues
 * comes first. The leading columns of Q are then a basis of its invariant subspace. It can also find how sensitive both
 * are.
 *
 * T is upper quasi-triangular: its diagonal blocks have order 1, or order 2 with equal diagonal entries and
 * off-diagonal entries of opposite signs. An error E in A moves the mean of the cluster by about ‖E‖/s, and turns the
 * subspace by an angle of about ‖E‖/sep.
 *
 * @param job - (in) Which condition numbers to find: `'N'`, none; `'E'`, `s`; `'V'`, `sep`; `'B'`, both.
 * @param compq - (in) `'V'`: update Q. `'N'`: do not.
 * @param select - (in) Extent `n`. Not 0 for each eigenvalue of the cluster, by its row in T. A complex pair is chosen
 *   if either of its rows is.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in, out) Extent `ldt × n`. On entry, T; on exit, Zᵀ·T·Z, which is in Schur form too.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`. If `compq` is `'V'`: on entry, Q; on exit, Q·Z.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is updated.
 * @param wr - (out) Extent `n`. The real parts of the eigenvalues, in their new order.
 * @param wi - (out) Extent `n`. Their imaginary parts. Of a complex pair, the positive one comes first.
 * @param m - (out) The number of eigenvalues in the cluster.
 * @param s - (out) If `job` asks for it, the reciprocal condition number of the cluster's mean, too small by a factor
 *   of √n at most; 1 if m is 0 or n.
 * @param sep - (out) If `job` asks for it, an estimate of the separation of the cluster from the rest of T; ‖T‖₁ if m
 *   is 0 or n.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1, and at least n if `job` is `'N'`, m·(n − m) if it is `'E'`, and
 *   twice that if it is `'V'` or `'B'`. With -1, the call only puts in `work` a value that is enough for any m.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 1, and at least m·(n − m) if `job` is `'V'` or `'B'`. With -1,
 *   the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `compq` (2), `n` (4), `ldt` (6), `ldq` (8), `lwork` (15) or `liwork` (17).
 * - `1`: two blocks were too close to exchange. T is a Schur form that is reordered in part, `wr` and `wi` follow it,
 *   and `s` and `sep` are 0.
 * @category Schur form
 */
export function dtrsen(
  job: Flag<'N' | 'E' | 'V' | 'B'>, compq: Job, select: Int32Array, n: number, t: Float64Array, ldt: number,
  q: Float64Array, ldq: number, wr: Float64Array, wi: Float64Array, m: Ref<number>, s: Ref<number>, sep: Ref<number>,
  work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const S: SchurForm = { n, t, it: 0, ldt, q, iq: 0, ldq, rowsQ: orderIf(compq, n) };
  const isQuery = lwork === -1 || liwork === -1, coupling = couplingSize(isQuery, S, select);
  const least = Math.max(1, wantsSep(job) ? 2 * coupling : wantsS(job) ? coupling : n);
  const leastIntegers = Math.max(1, wantsSep(job) ? coupling : 1);
  const illegal = check('dtrsen').query(isQuery).flag('job', job, 'NEVB').flag('compq', compq, 'NV')
    .integers('select', select, n).size('n', n).matrix('t', t, n, n, ldt, 'out').matrix('q', q, S.rowsQ, n, ldq, 'out')
    .vector('wr', wr, n, 'out').vector('wi', wi, n, 'out').ref('m', m).ref('s', s).ref('sep', sep)
    .work(work, lwork, least).integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  if (isQuery) return 0;

  const result = reorderSchur(job, S, select);
  m.value = result.m;
  if (wantsS(job)) s.value = result.s;
  if (wantsSep(job)) sep.value = result.sep;
  copy(n, t, 0, ldt + 1, wr, 0, 1);
  fill(n, 0, wi, 0, 1);
  for (let k = 0; k < n - 1; k++) {
    if (!isPair(S, k)) continue;
    wi[k] = imaginaryPart(t[k + (k + 1) * ldt], t[k + 1 + k * ldt]);
    wi[k + 1] = -wi[k];
  }
  return report(info, result.failed);
}
