import type { Job } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { moveBlock } from './derived/z-move-block.js';

/**
 * Moves one eigenvalue of a Schur factorization A = Q·T·Qᴴ to another row, by a unitary similarity Zᴴ·T·Z. The others
 * keep their order.
 *
 * T is upper triangular.
 *
 * @param compq - (in) `'V'`: update Q. `'N'`: do not.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in, out) Extent `ldt × n`, complex, interleaved. On entry, T; on exit, Zᴴ·T·Z, which is in Schur form
 *   too.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`, complex, interleaved. If `compq` is `'V'`: on entry, Q; on exit, Q·Z.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is updated.
 * @param ifst - (in) The row of the eigenvalue to move, from 1 to n.
 * @param ilst - (in) The row to move it to, from 1 to n.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `compq` (1), `n` (2), `ldt` (4), `ldq` (6), `ifst` (7) or `ilst` (8).
 * @category Schur form
 */
export function ztrexc(
  compq: Job, n: number, t: Float64Array, ldt: number, q: Float64Array, ldq: number, ifst: number, ilst: number,
  info?: Ref<number>,
): number {
  const rowsQ = orderIf(compq, n);
  const illegal = check('ztrexc').flag('compq', compq, 'NV').size('n', n).matrix('t', t, n, n, ldt, 'out')
    .matrix('q', q, rowsQ, n, ldq, 'out').integer('ifst', ifst).legalIf(n === 0 || !(ifst < 1 || ifst > n))
    .integer('ilst', ilst).legalIf(n === 0 || !(ilst < 1 || ilst > n)).info(info);
  if (illegal) return illegal;

  if (n > 1) moveBlock({ n, t, it: 0, ldt, q, iq: 0, ldq, rowsQ }, ifst - 1, ilst - 1);
  return 0;
}
