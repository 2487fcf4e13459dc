import { usedIf } from '../../core/check/argument-check.js';
import { inReflectors } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { IN_ROWS, vectorCount } from './d-multiply-by-q.js';
import { multiplyByReversedQ } from './d-reversed.js';

/**
 * Multiplies a matrix by the orthogonal matrix Q of {@link dgerqf}, without forming Q.
 *
 * @param side - (in) `'L'`: C := op(Q)·C, and Q has order m. `'R'`: C := C·op(Q), and Q has order n.
 * @param trans - (in) `'N'`: op(Q) = Q. `'T'`: op(Q) = Qᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param k - (in) The number of reflectors; from 0 to the order of Q.
 * @param a - (in) Extent `lda × m` if `side` is `'L'`, else `lda × n`. The reflectors, as from {@link dgerqf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, k).
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n) if `side` is `'L'`, else max(1, m). More is no faster.
 *   With -1, the call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `trans` (2), `m` (3), `n` (4), `k` (5), `lda` (7), `ldc` (10) or `lwork`
 *   (12).
 * @category Orthogonal
 */
export function dormrq(
  side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, k: number, a: Float64Array, lda: number,
  tau: Float64Array, c: Float64Array, ldc: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, vectorCount(side, m, n));
  const order = letter(side) === 'L' ? m : n, input = usedIf(m > 0 && n > 0);
  const illegal = check('dormrq').query(lwork === -1).flag('side', side, 'LR').flag('trans', trans, COMPLEX ? 'NC' : 'NT')
    .size('m', m).size('n', n).size('k', k).legalIf(!(k > order))
    .matrix('a', a, k, order, lda, input, inReflectors('B', 'R', order, k)).vector('tau', tau, k, input)
    .matrix('c', c, m, n, ldc, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) multiplyByReversedQ(IN_ROWS, side, trans, m, n, k, a, lda, tau, c, ldc, blockWidth('ORMRQ', m, n, k));
  reportWorkSize(work, least);
  return 0;
}
