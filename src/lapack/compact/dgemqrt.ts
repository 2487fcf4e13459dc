import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { IN_COLUMNS, multiplyByQ, vectorCount } from '../orthogonal/d-multiply-by-q.js';

/**
 * Multiplies a matrix by the orthogonal matrix Q of {@link dgeqrt}, without forming Q.
 *
 * @param side - (in) `'L'`: C := op(Q)·C, and Q has order m. `'R'`: C := C·op(Q), and Q has order n.
 * @param trans - (in) `'N'`: op(Q) = Q. `'T'`: op(Q) = Qᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param k - (in) The number of reflectors; from 0 to the order of Q.
 * @param nb - (in) The reflectors in a block, as in the factorization; at least 1, and at most k unless that is 0.
 * @param v - (in) Extent `ldv × k`. The vectors of the reflectors, as from {@link dgeqrt}.
 * @param ldv - (in) The leading dimension of `v`; at least 1 and the order of Q.
 * @param t - (in) Extent `ldt × k`. The triangles T, from the factorization.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ nb.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param work - (workspace) Extent `nb·n` if `side` is `'L'`, else `nb·m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `trans` (2), `m` (3), `n` (4), `k` (5), `nb` (6), `ldv` (8), `ldt` (10) or
 *   `ldc` (12).
 * @category Orthogonal compact
 */
export function dgemqrt(
  side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, k: number, nb: number, v: Float64Array, ldv: number,
  t: Float64Array, ldt: number, c: Float64Array, ldc: number, work: Float64Array, info?: Ref<number>,
): number {
  const order = letter(side) === 'L' ? m : n, acts = m > 0 && n > 0 && k > 0;
  const illegal = check('dgemqrt').flag('side', side, 'LR').flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m)
    .size('n', n).size('k', k).legalIf(!(k > order)).size('nb', nb, 1).legalIf(!(nb > k && k > 0))
    .matrix('v', v, order, k, ldv, usedIf(acts), inTriangle('L', 'U'))
    .matrix('t', t, nb, k, ldt, usedIf(acts), inTriangle('U')).matrix('c', c, m, n, ldc, 'out')
    .vector('work', work, nb * vectorCount(side, m, n), usedIf(acts, 'out')).info(info);
  if (!illegal && acts) multiplyByQ(IN_COLUMNS, side, trans, m, n, k, v, ldv, t, c, ldc, nb, ldt);
  return illegal;
}
