import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { moveBlock } from './derived/z-move-block.js';
import { schurPair } from './derived/z-pair.js';
import { isRowOf, rowFault } from './row-reference.js';

/**
 * Moves a diagonal entry of a generalized Schur form (A, B) to another row, by a unitary equivalence Uᴴ·(A, B)·V.
 *
 * A is upper triangular, and so is B, as from {@link zgges}.
 *
 * @param wantq - (in) Whether to update Q.
 * @param wantz - (in) Whether to update Z.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A; on exit, Uᴴ·A·V.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. On entry, B; on exit, Uᴴ·B·V.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`, complex, interleaved. If `wantq`, on entry Q, and on exit Q·U.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if `wantq`.
 * @param z - (in, out) Extent `ldz × n`, complex, interleaved. If `wantz`, on entry Z, and on exit Z·V.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if `wantz`.
 * @param ifst - (in) The row of the entry, from 1 to n.
 * @param ilst - (in, out) On entry, the row to move it to, from 1 to n; on exit, the row that it has.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (3), `lda` (5), `ldb` (7), `ldq` (9), `ldz` (11), `ifst` (12) or `ilst` (13).
 * - `1`: a swap would be unstable, or met an entry that is not finite. (A, B) is still a Schur form, and `ilst` says
 *   how far the entry has come.
 * @category Generalized Schur form
 */
export function ztgexc(
  wantq: boolean, wantz: boolean, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  q: Float64Array, ldq: number, z: Float64Array, ldz: number, ifst: number, ilst: Ref<number>, info?: Ref<number>,
): number {
  const illegal = check('ztgexc').logical('wantq', wantq).logical('wantz', wantz).size('n', n)
    .matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').matrix('q', q, wantq ? n : 0, n, ldq, 'out')
    .matrix('z', z, wantz ? n : 0, n, ldz, 'out').size('ifst', ifst, 1).legalIf(!(ifst > n)).ref('ilst', ilst)
    .withoutFault(rowFault(ilst)).legalIf(isRowOf(n, ilst)).info(info);
  if (illegal) return illegal;

  const P = schurPair(n, a, lda, b, ldb, wantq ? q : undefined, ldq, wantz ? z : undefined, ldz);
  const target = ilst.value;
  ilst.value = moveBlock(P, ifst - 1, target - 1) + 1;
  return report(info, ilst.value === target ? 0 : 1);
}
