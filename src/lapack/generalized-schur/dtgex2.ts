import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { swapBlocks } from './d-move-block.js';
import { schurPair } from './d-pair.js';

/**
 * Swaps two adjacent diagonal blocks of a generalized Schur form (A, B), by an orthogonal equivalence Uᵀ·(A, B)·V.
 *
 * A is upper quasi-triangular, with diagonal blocks of order 1 and 2, and B is upper triangular, as from {@link dgges}.
 *
 * @param wantq - (in) Whether to update Q.
 * @param wantz - (in) Whether to update Z.
 * @param n - (in) The order of A and B.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, Uᵀ·A·V.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, B; on exit, Uᵀ·B·V.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`. If `wantq`, on entry Q, and on exit Q·U.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if `wantq`.
 * @param z - (in, out) Extent `ldz × n`. If `wantz`, on entry Z, and on exit Z·V.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if `wantz`.
 * @param j1 - (in) The first row of the upper block, counted from 1. If no block follows it, nothing is done.
 * @param n1 - (in) The order of the upper block: 0, 1 or 2.
 * @param n2 - (in) The order of the lower block: 0, 1 or 2.
 * @param work - (workspace) Extent `max(1, lwork)`.
 * @param lwork - (in) The extent of `work`; at least max(n·m, 2m²), where m = n1 + n2.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-16`: `lwork` is too small. The first element of `work` is the least.
 * - `1`: the swap would be unstable, or the blocks are not finite. Nothing has changed.
 * @category Generalized Schur form
 */
export function dtgex2(
  wantq: boolean, wantz: boolean, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  q: Float64Array, ldq: number, z: Float64Array, ldz: number, j1: number, n1: number, n2: number, work: Float64Array,
  lwork: number, info?: Ref<number>,
): number {
  const isIdle = n <= 1 || n1 <= 0 || n2 <= 0 || j1 + n1 > n;
  const illegal = check('dtgex2').logical('wantq', wantq).logical('wantz', wantz).integer('n', n)
    .block('a', a, n, n, lda, 'out').block('b', b, n, n, ldb, 'out').block('q', q, wantq ? n : 0, n, ldq, 'out')
    .block('z', z, wantz ? n : 0, n, ldz, 'out').integer('j1', j1).validIf(isIdle || j1 >= 1, 'must be at least 1')
    .integer('n1', n1).validIf(isIdle || n1 <= 2, 'must be at most 2').integer('n2', n2)
    .validIf(isIdle || (n2 <= 2 && j1 + n1 + n2 <= n + 1), 'must be at most 2, and end within A')
    .vector('work', work, Math.max(1, lwork), 'out').integer('lwork', lwork).info(info);
  if (illegal) return illegal;

  if (isIdle) return 0;
  const m = n1 + n2, least = Math.max(n * m, 2 * m * m);
  if (lwork < least) {
    reportWorkSize(work, least);
    return report(info, -16);
  }
  const P = schurPair(n, a, lda, b, ldb, wantq ? q : undefined, ldq, wantz ? z : undefined, ldz);
  return report(info, swapBlocks(P, j1 - 1, n1, n2) ? 0 : 1);
}
