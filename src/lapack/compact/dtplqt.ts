import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_ROWS } from '../orthogonal/d-multiply-by-q.js';
import { factorPentagon, inPentagon } from './d-pentagon.js';

/**
 * Factors a triangle A beside a pentagon B as [A B] = [L 0]·Q, which updates a factorization by new columns.
 * {@link dtpmlqt} applies Q. If B is empty, nothing is written.
 *
 * Each block of reflectors is I − Vᵀ·T·V, with its vectors in the rows of V, and Qᵀ is their product. Each vector has a
 * single one where it meets A.
 *
 * @param m - (in) The rows of B, and the order of A; m ≥ 0.
 * @param n - (in) The columns of B; n ≥ 0.
 * @param l - (in) The last l columns of B are a lower trapezoid, whose zeros are not referenced; 0 ≤ l ≤ min(m, n).
 * @param mb - (in) The reflectors in a block; at least 1, and at most m unless that is 0.
 * @param a - (in, out) Extent `lda × m`. On entry, the lower triangle A; on exit, L. The other triangle is not
 *   referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, in the same shape, the part of V that is not the
 *   identity.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m).
 * @param t - (out) Extent `ldt × m`. The upper triangle T of each block, side by side. The last may be smaller, and
 *   what lies below them is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ mb.
 * @param work - (workspace) Extent `mb·m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `l` (3), `mb` (4), `lda` (6), `ldb` (8) or `ldt` (10).
 * @category Orthogonal compact
 */
export function dtplqt(
  m: number, n: number, l: number, mb: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  t: Float64Array, ldt: number, work: Float64Array, info?: Ref<number>,
): number {
  const acts = m > 0 && n > 0;
  const illegal = check('dtplqt').size('m', m).size('n', n).size('l', l).legalIf(!(l > Math.min(m, n)))
    .size('mb', mb, 1).legalIf(!(mb > m && m > 0)).matrix('a', a, m, m, lda, usedIf(acts, 'out'), inTriangle('L'))
    .matrix('b', b, m, n, ldb, 'out', inPentagon(IN_ROWS, n, l))
    .matrix('t', t, mb, m, ldt, usedIf(acts, 'out'), inTriangle('U')).vector('work', work, mb * m, usedIf(acts, 'out'))
    .info(info);
  if (!illegal) factorPentagon(IN_ROWS, n, m, l, mb, a, lda, b, ldb, t, ldt);
  return illegal;
}
