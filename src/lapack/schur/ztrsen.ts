import { copy } from '../../blas/kernels/derived/z-vector.js';
import type { Flag, Job } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { couplingSize, reorderSchur, wantsS, wantsSep } from './derived/z-reorder.js';
import type { SchurForm } from './derived/z-schur-form.js';

/**
 * Reorders a Schur factorization A = Q·T·Qᴴ by a unitary similarity Zᴴ·T·Z, so that a chosen cluster of eigenvalues
 * comes first. The leading columns of Q are then a basis of its invariant subspace. It can also find how sensitive both
 * are.
 *
 * T is upper triangular. An error E in A moves the mean of the cluster by about ‖E‖/s, and turns the subspace by an
 * angle of about ‖E‖/sep.
 *
 * @param job - (in) Which condition numbers to find: `'N'`, none; `'E'`, `s`; `'V'`, `sep`; `'B'`, both.
 * @param compq - (in) `'V'`: update Q. `'N'`: do not.
 * @param select - (in) Extent `n`. Not 0 for each eigenvalue of the cluster, by its row in T.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in, out) Extent `ldt × n`, complex, interleaved. On entry, T; on exit, Zᴴ·T·Z, which is in Schur form
 *   too.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`, complex, interleaved. If `compq` is `'V'`: on entry, Q; on exit, Q·Z.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is updated.
 * @param w - (out) Extent `n`, complex, interleaved. The eigenvalues, in their new order.
 * @param m - (out) The number of eigenvalues in the cluster.
 * @param s - (out) If `job` asks for it, the reciprocal condition number of the cluster's mean, too small by a factor
 *   of √n at most; 1 if m is 0 or n.
 * @param sep - (out) If `job` asks for it, an estimate of the separation of the cluster from the rest of T; ‖T‖₁ if m
 *   is 0 or n.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1, and at least m·(n − m) if `job` is `'E'`, and twice that if it
 *   is `'V'` or `'B'`. With -1, the call only puts in `work` a value that is enough for any m.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `compq` (2), `n` (4), `ldt` (6), `ldq` (8) or `lwork` (14).
 * @category Schur form
 */
export function ztrsen(
  job: Flag<'N' | 'E' | 'V' | 'B'>, compq: Job, select: Int32Array, n: number, t: Float64Array, ldt: number,
  q: Float64Array, ldq: number, w: Float64Array, m: Ref<number>, s: Ref<number>, sep: Ref<number>, work: Float64Array,
  lwork: number, info?: Ref<number>,
): number {
  const S: SchurForm = { n, t, it: 0, ldt, q, iq: 0, ldq, rowsQ: orderIf(compq, n) };
  const coupling = couplingSize(lwork === -1, S, select);
  const least = Math.max(1, wantsSep(job) ? 2 * coupling : wantsS(job) ? coupling : 1);
  const illegal = check('ztrsen').query(lwork === -1).flag('job', job, 'NEVB').flag('compq', compq, 'NV')
    .integers('select', select, n).size('n', n).matrix('t', t, n, n, ldt, 'out').matrix('q', q, S.rowsQ, n, ldq, 'out')
    .vector('w', w, n, 'out').ref('m', m).ref('s', s).ref('sep', sep).work(work, lwork, least).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  if (lwork === -1) return 0;

  const result = reorderSchur(job, S, select);
  m.value = result.m;
  if (wantsS(job)) s.value = result.s;
  if (wantsSep(job)) sep.value = result.sep;
  copy(n, t, 0, ldt + 1, w, 0, 1);
  return 0;
}
