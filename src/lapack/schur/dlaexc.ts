// @twins s
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { exchange } from './d-move-block.js';

/**
 * Exchanges two adjacent diagonal blocks of a real Schur form T, by an orthogonal similarity Zᵀ·T·Z.
 *
 * T is upper quasi-triangular: its diagonal blocks have order 1, or order 2 with equal diagonal entries and
 * off-diagonal entries of opposite signs.
 *
 * @param wantq - (in) Whether to update Q.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in, out) Extent `ldt × n`. On entry, T; on exit, Zᵀ·T·Z, which is in Schur form too.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`. If `wantq`: on entry, Q; on exit, Q·Z.
 * @param ldq - (in) The leading dimension of `q`; if `wantq`, ldq ≥ n.
 * @param j1 - (in) The row at which the first block starts, from 1. If no second block follows it, nothing is done.
 * @param n1 - (in) The order of the first block: 0, 1 or 2.
 * @param n2 - (in) The order of the second block: 0, 1 or 2.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `1`: the result would be too far from Schur form, so T and Q are unchanged.
 * @category Schur form
 */
export function dlaexc(
  wantq: boolean, n: number, t: Float64Array, ldt: number, q: Float64Array, ldq: number, j1: number, n1: number,
  n2: number, work: Float64Array, info?: Ref<number>,
): number {
  const rowsQ = wantq ? n : 0, isIdle = n === 0 || n1 === 0 || n2 === 0 || j1 + n1 > n;
  const illegal = check('dlaexc').logical('wantq', wantq).integer('n', n).validIf(n >= 0, 'must be at least 0')
    .block('t', t, n, n, ldt, 'out').block('q', q, rowsQ, n, ldq, 'out').integer('j1', j1)
    .validIf(isIdle || j1 >= 1, 'must be at least 1').integer('n1', n1).validIf(n1 >= 0 && n1 <= 2, 'must be 0, 1 or 2')
    .integer('n2', n2).validIf(n2 >= 0 && n2 <= 2, 'must be 0, 1 or 2')
    .validIf(isIdle || j1 + n1 + n2 - 1 <= n, 'must not take the second block beyond row n')
    .vector('work', work, n, 'out').info(info);
  if (illegal) return illegal;

  if (isIdle) return 0;
  return report(info, exchange({ n, t, it: 0, ldt, q, iq: 0, ldq, rowsQ }, j1 - 1, n1, n2) ? 0 : 1);
}
