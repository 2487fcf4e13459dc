import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { countChosen } from '../shared/spectral/derived/z-blocks.js';
import { schurPair } from './derived/z-pair.js';
import { reorderPencil, reportCluster } from './derived/z-reorder-pencil.js';

/**
 * Reorders a generalized Schur form (A, B), by a unitary equivalence Uᴴ·(A, B)·V, so that selected eigenvalues come
 * first. It can also estimate the conditions of that cluster and of its deflating subspaces.
 *
 * A is upper triangular, and so is B, as from {@link zgges}. On exit, the diagonal of B is real and not negative. If Q
 * and Z are Schur vectors, their first m columns then span the left and right deflating subspaces.
 *
 * @param ijob - (in) What to estimate: 0, nothing; 1, `pl` and `pr`; 2, `dif` in the Frobenius norm; 3, `dif` in the
 *   1-norm, which takes about five times as long; 4, as 1 and 2; 5, as 1 and 3.
 * @param wantq - (in) Whether to update Q.
 * @param wantz - (in) Whether to update Z.
 * @param select - (in) Extent `n`. Nonzero for each eigenvalue of the cluster.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A; on exit, Uᴴ·A·V.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. On entry, B; on exit, Uᴴ·B·V.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param alpha - (out) Extent `n`, complex, interleaved. The new diagonal of A. Eigenvalue j is alpha(j) / beta(j).
 * @param beta - (out) Extent `n`, complex, interleaved. The new diagonal of B.
 * @param q - (in, out) Extent `ldq × n`, complex, interleaved. If `wantq`, on entry Q, and on exit Q·U.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if `wantq`.
 * @param z - (in, out) Extent `ldz × n`, complex, interleaved. If `wantz`, on entry Z, and on exit Z·V.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if `wantz`.
 * @param m - (out) The eigenvalues in the cluster.
 * @param pl - (out) If `ijob` is 1, 4 or 5, a lower bound on the reciprocal norm of a projection onto the cluster:
 *   1/√(1 + ‖R‖²), in the Frobenius norm, where A11·R − L·A22 = A12 and B11·R − L·B22 = B12. It is 1 if m is 0 or n.
 * @param pr - (out) The same with L, for the projection on the other side.
 * @param dif - (out) Extent `2`, real. If `ijob` ≥ 2, estimates of Difu and Difl: the separation of (A11, B11) from
 *   (A22, B22), as in {@link ztgsyl}, and the reverse. If m is 0 or n, both are the Frobenius norm of (A, B).
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1, and at least 2m·(n − m) if `ijob` is 1, 2 or 4, or twice that
 *   if it is 3 or 5. A query allows for any m. More is no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 1; at least n + 2 if `ijob` > 0; and at least 2m·(n − m) if it
 *   is 3 or 5. With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `ijob` (1), `n` (5), `lda` (7), `ldb` (9), `ldq` (13), `ldz` (15), `lwork` (21) or
 *   `liwork` (23).
 * - `1`: a swap would be unstable, or met an entry that is not finite. (A, B) is a Schur form that is partly reordered,
 *   with its eigenvalues as above. The estimates that were asked for are 0.
 * @category Generalized Schur form
 */
export function ztgsen(
  ijob: number, wantq: boolean, wantz: boolean, select: Int32Array, n: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, alpha: Float64Array, beta: Float64Array, q: Float64Array, ldq: number, z: Float64Array,
  ldz: number, m: Ref<number>, pl: Ref<number>, pr: Ref<number>, dif: Float64Array, work: Float64Array, lwork: number,
  iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const isQuery = lwork === -1 || liwork === -1;
  const count = isQuery ? Math.floor(n / 2) : countChosen(select, n, a, lda);
  const unknowns = ijob > 0 ? 2 * count * (n - count) : 0, estimated = ijob === 3 || ijob === 5 ? unknowns : 0;
  const least = Math.max(1, unknowns + estimated), leastIntegers = ijob > 0 ? Math.max(n + 2, estimated) : 1;
  const illegal = check('ztgsen').query(isQuery).size('ijob', ijob).legalIf(!(ijob > 5)).logical('wantq', wantq)
    .logical('wantz', wantz).integers('select', select, n).size('n', n).matrix('a', a, n, n, lda, 'out')
    .matrix('b', b, n, n, ldb, 'out').vector('alpha', alpha, n, 'out').vector('beta', beta, n, 'out')
    .matrix('q', q, wantq ? n : 0, n, ldq, 'out').matrix('z', z, wantz ? n : 0, n, ldz, 'out').ref('m', m).ref('pl', pl)
    .ref('pr', pr).reals('dif', dif, ijob >= 2 ? 2 : 0, 'out').work(work, lwork, least)
    .integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  if (isQuery) return 0;
  const P = schurPair(n, a, lda, b, ldb, wantq ? q : undefined, ldq, wantz ? z : undefined, ldz);
  const cluster = reorderPencil(ijob, select, P, alpha, undefined, beta);
  reportCluster(ijob, cluster, m, pl, pr, dif);
  return report(info, cluster.isReordered ? 0 : 1);
}
