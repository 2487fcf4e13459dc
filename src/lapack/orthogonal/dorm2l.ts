import { usedIf } from '../../core/check/argument-check.js';
import { inReflectors } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { IN_COLUMNS, vectorCount } from './d-multiply-by-q.js';
import { multiplyByReversedQ } from './d-reversed.js';

/**
 * Multiplies a matrix by the Q of {@link dgeqlf}, as {@link dormql} does, but one reflector at a time.
 *
 * @param side - (in) `'L'`: C := op(Q)·C, and Q has order m. `'R'`: C := C·op(Q), and Q has order n.
 * @param trans - (in) `'N'`: op(Q) = Q. `'T'`: op(Q) = Qᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param k - (in) The number of reflectors; from 0 to the order of Q.
 * @param a - (in) Extent `lda × k`. The reflectors, as from {@link dgeqlf}.
 * @param lda - (in) The leading dimension of `a`; at least 1 and the order of Q.
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param work - (workspace) Extent `n` if `side` is `'L'`, else `m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `trans` (2), `m` (3), `n` (4), `k` (5), `lda` (7) or `ldc` (10).
 * @category Orthogonal
 */
export function dorm2l(
  side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, k: number, a: Float64Array, lda: number,
  tau: Float64Array, c: Float64Array, ldc: number, work: Float64Array, info?: Ref<number>,
): number {
  const order = letter(side) === 'L' ? m : n, input = usedIf(m > 0 && n > 0);
  const illegal = check('dorm2l').flag('side', side, 'LR').flag('trans', trans, COMPLEX ? 'NC' : 'NT')
    .size('m', m).size('n', n).size('k', k).legalIf(!(k > order))
    .matrix('a', a, order, k, lda, input, inReflectors('B', 'C', order, k)).vector('tau', tau, k, input)
    .matrix('c', c, m, n, ldc, 'out')
    .vector('work', work, k > 0 ? vectorCount(side, m, n) : 0, 'out').info(info);
  if (!illegal) multiplyByReversedQ(IN_COLUMNS, side, trans, m, n, k, a, lda, tau, c, ldc, 1);
  return illegal;
}
