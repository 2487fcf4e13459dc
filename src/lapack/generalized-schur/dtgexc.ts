import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { moveBlock } from './d-move-block.js';
import { blockOrder, continuesBlock, schurPair } from './d-pair.js';
import { isRowOf, rowFault } from './row-reference.js';

/**
 * Moves a diagonal block of a generalized Schur form (A, B) to another row, by an orthogonal equivalence Uᵀ·(A, B)·V.
 *
 * A is upper quasi-triangular, with diagonal blocks of order 1 and 2, and B is upper triangular, as from {@link dgges}.
 *
 * @param wantq - (in) Whether to update Q.
 * @param wantz - (in) Whether to update Z.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, Uᵀ·A·V.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, B; on exit, Uᵀ·B·V.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`. If `wantq`, on entry Q, and on exit Q·U.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if `wantq`.
 * @param z - (in, out) Extent `ldz × n`. If `wantz`, on entry Z, and on exit Z·V.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if `wantz`.
 * @param ifst - (in, out) On entry, a row of the block, from 1 to n; on exit, the first row that it had.
 * @param ilst - (in, out) On entry, the row to move it to, from 1 to n; on exit, the first row that it has, which may
 *   differ by 1 so that no block is cut.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 4n + 16, or 1 if n ≤ 1. More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (3), `lda` (5), `ldb` (7), `ldq` (9), `ldz` (11), `ifst` (12), `ilst` (13) or
 *   `lwork` (15).
 * - `1`: a swap would be unstable, or met an entry that is not finite. (A, B) is still a Schur form, and `ilst` says
 *   how far the block has come.
 * @category Generalized Schur form
 */
export function dtgexc(
  wantq: boolean, wantz: boolean, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  q: Float64Array, ldq: number, z: Float64Array, ldz: number, ifst: Ref<number>, ilst: Ref<number>, work: Float64Array,
  lwork: number, info?: Ref<number>,
): number {
  const least = n <= 1 ? 1 : 4 * n + 16;
  const illegal = check('dtgexc').query(lwork === -1).logical('wantq', wantq).logical('wantz', wantz).size('n', n)
    .matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').matrix('q', q, wantq ? n : 0, n, ldq, 'out')
    .matrix('z', z, wantz ? n : 0, n, ldz, 'out').ref('ifst', ifst).withoutFault(rowFault(ifst))
    .legalIf(isRowOf(n, ifst)).ref('ilst', ilst).withoutFault(rowFault(ilst)).legalIf(isRowOf(n, ilst))
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  if (lwork === -1) return 0;
  const P = schurPair(n, a, lda, b, ldb, wantq ? q : undefined, ldq, wantz ? z : undefined, ldz);
  const startOfBlock = (row: number): number => (continuesBlock(P, row) ? row - 1 : row);
  const start = startOfBlock(ifst.value - 1), passed = startOfBlock(ilst.value - 1);
  const target = passed > start ? passed + blockOrder(P, n, passed) - blockOrder(P, n, start) : passed;
  ifst.value = start + 1;
  ilst.value = moveBlock(P, start, target) + 1;
  return report(info, ilst.value === target + 1 ? 0 : 1);
}
