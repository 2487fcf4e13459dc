import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_ROWS } from '../orthogonal/d-multiply-by-q.js';
import { factorCompactly } from './d-compact.js';

/**
 * Factors a general matrix as A = L·Q, and keeps Q in blocks, which {@link dgemlqt} applies without further
 * preparation.
 *
 * Each block of reflectors is I − Vᵀ·T·V, with its vectors in the rows of V, and Qᵀ is their product.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param mb - (in) The reflectors in a block; at least 1, and at most min(m, n) unless A is empty.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, L and the vectors of the reflectors, as from
 *   {@link dgelqf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param t - (out) Extent `ldt × min(m, n)`. The upper triangle T of each block, side by side. The last may be smaller,
 *   and what lies below them is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ mb.
 * @param work - (workspace) Extent `mb·m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `mb` (3), `lda` (5) or `ldt` (7).
 * @category Orthogonal compact
 */
export function dgelqt(
  m: number, n: number, mb: number, a: Float64Array, lda: number, t: Float64Array, ldt: number, work: Float64Array,
  info?: Ref<number>,
): number {
  const k = Math.min(m, n);
  const illegal = check('dgelqt').size('m', m).size('n', n).size('mb', mb, 1).legalIf(!(mb > k && k > 0))
    .matrix('a', a, m, n, lda, 'out').matrix('t', t, mb, k, ldt, 'out', inTriangle('U'))
    .vector('work', work, k > 0 ? mb * m : 0, 'out').info(info);
  if (!illegal) factorCompactly(IN_ROWS, m, n, mb, a, lda, t, ldt);
  return illegal;
}
