import type { Ref } from '../../core/ref.js';
import { checkedSingleBlock } from './d-compact.js';

/**
 * Factors a tall matrix as A = Q·R, as {@link dgeqrt} does with a single block.
 *
 * @param m - (in) The rows of A; m ≥ n.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, R and the vectors of the reflectors, as from
 *   {@link dgeqrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param t - (out) Extent `ldt × n`. The upper triangle T; the other triangle is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `ldt` (6).
 * @category Orthogonal compact
 */
export function dgeqrt2(
  m: number, n: number, a: Float64Array, lda: number, t: Float64Array, ldt: number, info?: Ref<number>,
): number {
  return checkedSingleBlock('dgeqrt2', m, n, a, lda, t, ldt, info);
}
