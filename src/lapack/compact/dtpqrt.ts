import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_COLUMNS } from '../orthogonal/d-multiply-by-q.js';
import { factorPentagon, inPentagon } from './d-pentagon.js';

/**
 * Factors a triangle A on top of a pentagon B as [A; B] = Q·[R; 0], which updates a factorization by new rows.
 * {@link dtpmqrt} applies Q. If B is empty, nothing is written.
 *
 * Q is the product of the blocks of reflectors I − V·T·Vᵀ, with their vectors in the columns of V. Each vector has a
 * single one where it meets A.
 *
 * @param m - (in) The rows of B; m ≥ 0.
 * @param n - (in) The columns of B, and the order of A; n ≥ 0.
 * @param l - (in) The last l rows of B are an upper trapezoid, whose zeros are not referenced; 0 ≤ l ≤ min(m, n).
 * @param nb - (in) The reflectors in a block; at least 1, and at most n unless that is 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the upper triangle A; on exit, R. The other triangle is not
 *   referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, in the same shape, the part of V that is not the
 *   identity.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m).
 * @param t - (out) Extent `ldt × n`. The upper triangle T of each block, side by side. The last may be smaller, and
 *   what lies below them is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ nb.
 * @param work - (workspace) Extent `nb·n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `l` (3), `nb` (4), `lda` (6), `ldb` (8) or `ldt` (10).
 * @category Orthogonal compact
 */
export function dtpqrt(
  m: number, n: number, l: number, nb: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  t: Float64Array, ldt: number, work: Float64Array, info?: Ref<number>,
): number {
  const acts = m > 0 && n > 0;
  const illegal = check('dtpqrt').size('m', m).size('n', n).size('l', l).legalIf(!(l > Math.min(m, n)))
    .size('nb', nb, 1).legalIf(!(nb > n && n > 0)).matrix('a', a, n, n, lda, usedIf(acts, 'out'), inTriangle('U'))
    .matrix('b', b, m, n, ldb, 'out', inPentagon(IN_COLUMNS, m, l))
    .matrix('t', t, nb, n, ldt, usedIf(acts, 'out'), inTriangle('U')).vector('work', work, nb * n, usedIf(acts, 'out'))
    .info(info);
  if (!illegal) factorPentagon(IN_COLUMNS, m, n, l, nb, a, lda, b, ldb, t, ldt);
  return illegal;
}
