import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { IN_ROWS, vectorCount } from '../orthogonal/d-multiply-by-q.js';
import { inPentagon, multiplyByPentagon } from './d-pentagon.js';

/**
 * Multiplies a matrix of two blocks, A and B, by the orthogonal matrix Q of {@link dtplqt}, without forming Q.
 *
 * @param side - (in) `'L'`: [A; B] := op(Q)·[A; B], where A is k×n, and the length of V is m. `'R'`: [A B] := [A
 *   B]·op(Q), where A is m×k, and the length of V is n.
 * @param trans - (in) `'N'`: op(Q) = Q. `'T'`: op(Q) = Qᵀ.
 * @param m - (in) The rows of B; m ≥ 0.
 * @param n - (in) The columns of B; n ≥ 0.
 * @param k - (in) The number of reflectors; k ≥ 0.
 * @param l - (in) The size of the trapezoid in V, as in the factorization; 0 ≤ l ≤ k.
 * @param mb - (in) The reflectors in a block, as in the factorization; at least 1, and at most k unless that is 0.
 * @param v - (in) Extent `ldv × length`. The pentagon V, which {@link dtplqt} left in its `b`.
 * @param ldv - (in) The leading dimension of `v`; ldv ≥ k.
 * @param t - (in) Extent `ldt × k`. The triangles T, from the factorization.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ mb.
 * @param a - (in, out) Extent `lda × n` if `side` is `'L'`, else `lda × k`. On entry, A; on exit, that block of the
 *   product.
 * @param lda - (in) The leading dimension of `a`; at least 1 and the rows of A.
 * @param b - (in, out) Extent `ldb × n`. On entry, B; on exit, that block of the product.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m).
 * @param work - (workspace) Extent `mb·n` if `side` is `'L'`, else `mb·m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `trans` (2), `m` (3), `n` (4), `k` (5), `l` (6), `mb` (7), `ldv` (9),
 *   `ldt` (11), `lda` (13) or `ldb` (15).
 * @category Orthogonal compact
 */
export function dtpmlqt(
  side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, k: number, l: number, mb: number, v: Float64Array,
  ldv: number, t: Float64Array, ldt: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  work: Float64Array, info?: Ref<number>,
): number {
  const left = letter(side) === 'L', length = left ? m : n, acts = m > 0 && n > 0 && k > 0;
  const illegal = check('dtpmlqt').flag('side', side, 'LR').flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m)
    .size('n', n).size('k', k).size('l', l).legalIf(!(l > k))
    .validIf(!(acts && l > length), `must be at most ${length}, the length of V, but is ${l}`).size('mb', mb, 1)
    .legalIf(!(mb > k && k > 0)).columns('v', v, k, length, ldv, usedIf(acts), inPentagon(IN_ROWS, length, l))
    .leadingDimension(ldv, k).matrix('t', t, mb, k, ldt, usedIf(acts), inTriangle('U'))
    .matrix('a', a, left ? k : m, left ? n : k, lda, usedIf(acts, 'out')).matrix('b', b, m, n, ldb, 'out')
    .vector('work', work, mb * vectorCount(side, m, n), usedIf(acts, 'out')).info(info);
  if (!illegal) multiplyByPentagon(IN_ROWS, side, trans, m, n, k, l, mb, v, ldv, t, ldt, a, lda, b, ldb);
  return illegal;
}
