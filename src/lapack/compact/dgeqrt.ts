import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_COLUMNS } from '../orthogonal/d-multiply-by-q.js';
import { factorCompactly } from './d-compact.js';

/**
 * Factors a general matrix as A = Q·R, and keeps Q in blocks, which {@link dgemqrt} applies without further
 * preparation.
 *
 * Q is the product of the blocks of reflectors I − V·T·Vᵀ, with their vectors in the columns of V.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nb - (in) The reflectors in a block; at least 1, and at most min(m, n) unless A is empty.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, R and the vectors of the reflectors, as from
 *   {@link dgeqrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param t - (out) Extent `ldt × min(m, n)`. The upper triangle T of each block, side by side. The last may be smaller,
 *   and what lies below them is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ nb.
 * @param work - (workspace) Extent `nb·n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `nb` (3), `lda` (5) or `ldt` (7).
 * @category Orthogonal compact
 */
export function dgeqrt(
  m: number, n: number, nb: number, a: Float64Array, lda: number, t: Float64Array, ldt: number, work: Float64Array,
  info?: Ref<number>,
): number {
  const k = Math.min(m, n);
  const illegal = check('dgeqrt').size('m', m).size('n', n).size('nb', nb, 1).legalIf(!(nb > k && k > 0))
    .matrix('a', a, m, n, lda, 'out').matrix('t', t, nb, k, ldt, 'out', inTriangle('U'))
    .vector('work', work, k > 0 ? nb * n : 0, 'out').info(info);
  if (!illegal) factorCompactly(IN_COLUMNS, m, n, nb, a, lda, t, ldt);
  return illegal;
}
