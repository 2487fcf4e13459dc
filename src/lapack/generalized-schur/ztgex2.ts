import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { swapBlocks } from './derived/z-move-block.js';
import { schurPair } from './derived/z-pair.js';

/**
 * Swaps two adjacent diagonal entries of a generalized Schur form (A, B), by a unitary equivalence Uᴴ·(A, B)·V.
 *
 * A is upper triangular, and so is B, as from {@link zgges}.
 *
 * @param wantq - (in) Whether to update Q.
 * @param wantz - (in) Whether to update Z.
 * @param n - (in) The order of A and B.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A; on exit, Uᴴ·A·V.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. On entry, B; on exit, Uᴴ·B·V.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`, complex, interleaved. If `wantq`, on entry Q, and on exit Q·U.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if `wantq`.
 * @param z - (in, out) Extent `ldz × n`, complex, interleaved. If `wantz`, on entry Z, and on exit Z·V.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if `wantz`.
 * @param j1 - (in) The row of the upper entry, counted from 1. If none follows it, nothing is done.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `1`: the swap would be unstable, or an entry is not finite. Nothing has changed.
 * @category Generalized Schur form
 */
export function ztgex2(
  wantq: boolean, wantz: boolean, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  q: Float64Array, ldq: number, z: Float64Array, ldz: number, j1: number, info?: Ref<number>,
): number {
  const isIdle = n <= 1 || j1 >= n;
  const illegal = check('ztgex2').logical('wantq', wantq).logical('wantz', wantz).integer('n', n)
    .block('a', a, n, n, lda, 'out').block('b', b, n, n, ldb, 'out').block('q', q, wantq ? n : 0, n, ldq, 'out')
    .block('z', z, wantz ? n : 0, n, ldz, 'out').integer('j1', j1).validIf(isIdle || j1 >= 1, 'must be at least 1')
    .info(info);
  if (illegal) return illegal;

  if (isIdle) return 0;
  const P = schurPair(n, a, lda, b, ldb, wantq ? q : undefined, ldq, wantz ? z : undefined, ldz);
  return report(info, swapBlocks(P, j1 - 1, 1, 1) ? 0 : 1);
}
