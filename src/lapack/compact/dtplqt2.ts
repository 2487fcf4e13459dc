import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_ROWS } from '../orthogonal/d-multiply-by-q.js';
import { factorPentagon, inPentagon } from './d-pentagon.js';

/**
 * Factors [A B] = [L 0]·Q, as {@link dtplqt} does with a single block.
 *
 * @param m - (in) The rows of B, and the order of A; m ≥ 0.
 * @param n - (in) The columns of B; n ≥ 0.
 * @param l - (in) The last l columns of B are a lower trapezoid, whose zeros are not referenced; 0 ≤ l ≤ min(m, n).
 * @param a - (in, out) Extent `lda × m`. On entry, the lower triangle A; on exit, L. The other triangle is not
 *   referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, in the same shape, the part of V that is not the
 *   identity.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m).
 * @param t - (out) Extent `ldt × m`. The upper triangle T; the other triangle is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, m).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `l` (3), `lda` (5), `ldb` (7) or `ldt` (9).
 * @category Orthogonal compact
 */
export function dtplqt2(
  m: number, n: number, l: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, t: Float64Array,
  ldt: number, info?: Ref<number>,
): number {
  const acts = m > 0 && n > 0;
  const illegal = check('dtplqt2').size('m', m).size('n', n).size('l', l).legalIf(!(l > Math.min(m, n)))
    .matrix('a', a, m, m, lda, usedIf(acts, 'out'), inTriangle('L'))
    .matrix('b', b, m, n, ldb, 'out', inPentagon(IN_ROWS, n, l))
    .matrix('t', t, m, m, ldt, usedIf(acts, 'out'), inTriangle('U')).info(info);
  if (!illegal) factorPentagon(IN_ROWS, n, m, l, m, a, lda, b, ldb, t, ldt);
  return illegal;
}
