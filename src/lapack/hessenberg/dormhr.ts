import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { vectorCount } from '../orthogonal/d-multiply-by-q.js';
import { applyReflectors } from '../orthogonal/d-reflectors.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { hessenbergReflectors } from './d-reduction.js';

/**
 * Multiplies a matrix by the orthogonal matrix Q of {@link dgehrd}, without forming Q.
 *
 * @param side - (in) `'L'`: C := op(Q)·C, and Q has order k = m. `'R'`: C := C·op(Q), and k = n.
 * @param trans - (in) `'N'`: op(Q) = Q. `'T'`: op(Q) = Qᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link dgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ k, or if k = 0, ilo = 1 and ihi = 0.
 * @param a - (in) Extent `lda × k`. The reflectors.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, k).
 * @param tau - (in) Extent `k - 1`. The factor tau of each reflector.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n) if `side` is `'L'`, else max(1, m). More is no faster.
 *   With -1, the call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `trans` (2), `m` (3), `n` (4), `ilo` (5), `ihi` (6), `lda` (8), `ldc` (11)
 *   or `lwork` (13).
 * @category Hessenberg
 */
export function dormhr(
  side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, ilo: number, ihi: number, a: Float64Array, lda: number,
  tau: Float64Array, c: Float64Array, ldc: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const left = letter(side) === 'L', k = left ? m : n, input = usedIf(m > 0 && n > 0);
  const least = Math.max(1, vectorCount(side, m, n));
  const illegal = check('dormhr').query(lwork === -1).flag('side', side, 'LR')
    .flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m).size('n', n).size('ilo', ilo, 1)
    .legalIf(!(ilo > Math.max(1, k))).size('ihi', ihi, Math.min(ilo, k)).legalIf(!(ihi > k))
    .matrix('a', a, k, k, lda, input, inTriangle('L', 'U')).vector('tau', tau, k - 1, input)
    .matrix('c', c, m, n, ldc, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    const Q = hessenbergReflectors({ first: ilo - 1, end: ihi }, a, 0, lda, tau, 0);
    applyReflectors(left, letter(trans) !== 'N', Q, vectorCount(side, m, n), c, left ? ilo : ilo * ldc, ldc);
  }
  reportWorkSize(work, least);
  return 0;
}
