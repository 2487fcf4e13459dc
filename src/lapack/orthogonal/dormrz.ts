import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { applyReflectors, inLastColumns } from './d-reflectors.js';

/**
 * Multiplies a matrix by the orthogonal matrix Z of {@link dtzrzf}, without forming Z.
 *
 * @param side - (in) `'L'`: C := op(Z)·C, and Z has order m. `'R'`: C := C·op(Z), and Z has order n.
 * @param trans - (in) `'N'`: op(Z) = Z. `'T'`: op(Z) = Zᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param k - (in) The number of reflectors; from 0 to the order of Z.
 * @param l - (in) The number of columns at the end of `a` that hold the reflectors; from 0 to the order of Z less k.
 * @param a - (in) Extent `lda × m` if `side` is `'L'`, else `lda × n`. The reflectors, as from {@link dtzrzf}.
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
 * - `-i`: argument i is illegal: `side` (1), `trans` (2), `m` (3), `n` (4), `k` (5), `l` (6), `lda` (8), `ldc` (11) or
 *   `lwork` (13).
 * @category Orthogonal
 */
export function dormrz(
  side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, k: number, l: number, a: Float64Array, lda: number,
  tau: Float64Array, c: Float64Array, ldc: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const left = letter(side) === 'L', order = left ? m : n, vectors = left ? n : m, least = Math.max(1, vectors);
  const input = usedIf(m > 0 && n > 0);
  const illegal = check('dormrz').query(lwork === -1).flag('side', side, 'LR')
    .flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m).size('n', n).size('k', k).legalIf(!(k > order))
    .size('l', l).legalIf(!(l > order))
    .validIf(!(k + l > order), `must be at most ${order - k}, the order of Z less k, but is ${l}`)
    .matrix('a', a, k, order, lda, input, inTriangle('U', 'U')).vector('tau', tau, k, input)
    .matrix('c', c, m, n, ldc, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    const Z = inLastColumns(order, k, l, a, 0, lda, tau, 0);
    applyReflectors(left, letter(trans) !== 'N', Z, vectors, c, 0, ldc, blockWidth('ORMRQ', m, n, k));
  }
  reportWorkSize(work, least);
  return 0;
}
