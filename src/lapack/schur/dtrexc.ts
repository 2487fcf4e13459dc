import { check } from '../../core/d-precision.js';
import type { Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { moveBlock } from './d-move-block.js';
import { isPair, type SchurForm } from './d-schur-form.js';

/**
 * Moves one diagonal block of a Schur factorization A = Q·T·Qᵀ to another row, by an orthogonal similarity Zᵀ·T·Z. The
 * others keep their order.
 *
 * T is upper quasi-triangular: its diagonal blocks have order 1, or order 2 with equal diagonal entries and
 * off-diagonal entries of opposite signs.
 *
 * @param compq - (in) `'V'`: update Q. `'N'`: do not.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in, out) Extent `ldt × n`. On entry, T; on exit, Zᵀ·T·Z, which is in Schur form too.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`. If `compq` is `'V'`: on entry, Q; on exit, Q·Z.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if Q is updated.
 * @param ifst - (in, out) On entry, a row of the block to move, from 1 to n; on exit, the row at which that block
 *   started.
 * @param ilst - (in, out) On entry, the row to move it to, from 1 to n; on exit, the row at which it starts, which may
 *   differ by 1.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `compq` (1), `n` (2), `ldt` (4), `ldq` (6), `ifst` (7) or `ilst` (8).
 * - `1`: two blocks were too close to exchange. T is still a Schur form, and `ilst` says how far the block has come.
 * @category Schur form
 */
export function dtrexc(
  compq: Job, n: number, t: Float64Array, ldt: number, q: Float64Array, ldq: number, ifst: Ref<number>,
  ilst: Ref<number>, work: Float64Array, info?: Ref<number>,
): number {
  const rowsQ = orderIf(compq, n);
  const illegal = check('dtrexc').flag('compq', compq, 'NV').size('n', n).matrix('t', t, n, n, ldt, 'out')
    .matrix('q', q, rowsQ, n, ldq, 'out').ref('ifst', ifst)
    .validIf(Number.isInteger(ifst?.value), 'must hold an integer')
    .legalIf(n === 0 || !(ifst?.value < 1 || ifst?.value > n)).ref('ilst', ilst)
    .validIf(Number.isInteger(ilst?.value), 'must hold an integer')
    .legalIf(n === 0 || !(ilst?.value < 1 || ilst?.value > n)).vector('work', work, n, 'out').info(info);
  if (illegal) return illegal;

  if (n <= 1) return 0;
  const S: SchurForm = { n, t, it: 0, ldt, q, iq: 0, ldq, rowsQ }, start = ifst.value - 1, target = ilst.value - 1;
  if (isPair(S, start - 1)) ifst.value = start;
  const row = moveBlock(S, start, target);
  ilst.value = (row < 0 ? ~row : row) + 1;
  return report(info, row < 0 ? 1 : 0);
}
