import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX, from } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { blockWidth } from '../orthogonal/blocking.js';
import { multiplyByQ, vectorCount } from '../orthogonal/d-multiply-by-q.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { skippedPlaces } from '../shared/spectral/arguments.js';

/**
 * Multiplies a matrix by Q or P of {@link dgebrd}, without forming them.
 *
 * @param vect - (in) The factor F: `'Q'` or `'P'`.
 * @param side - (in) `'L'`: C := op(F)·C, and F has order r = m. `'R'`: C := C·op(F), and r = n.
 * @param trans - (in) `'N'`: op(F) = F. `'T'`: op(F) = Fᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param k - (in) For Q, the columns of the matrix that was reduced; for P, its rows; k ≥ 0.
 * @param a - (in) Extent `lda × min(r, k)` for Q, and `lda × r` for P. The reflectors.
 * @param lda - (in) The leading dimension of `a`; at least 1, and for Q at least r, for P at least min(r, k).
 * @param tau - (in) Extent `min(r, k)`. The factor tau of each reflector.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n) if `side` is `'L'`, else max(1, m). More is no faster.
 *   With -1, the call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `side` (2), `trans` (3), `m` (4), `n` (5), `k` (6), `lda` (8), `ldc` (11)
 *   or `lwork` (13).
 * @category Bidiagonal
 */
export function dormbr(
  vect: Flag<'Q' | 'P'>, side: Side, trans: Flag<'N' | Adjoint>, m: number, n: number, k: number, a: Float64Array,
  lda: number, tau: Float64Array, c: Float64Array, ldc: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const isQ = letter(vect) === 'Q', left = letter(side) === 'L', order = left ? m : n, steps = Math.min(order, k);
  const skipped = skippedPlaces(isQ, order, k), reflectors = Math.min(order - skipped, k);
  const least = Math.max(1, vectorCount(side, m, n)), input = usedIf(m > 0 && n > 0);
  const illegal = check('dormbr').query(lwork === -1).flag('vect', vect, 'QP').flag('side', side, 'LR')
    .flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m).size('n', n).size('k', k)
    .matrix('a', a, isQ ? order : steps, isQ ? steps : order, lda, input, inTriangle(isQ ? 'L' : 'U', 'U'))
    .vector('tau', tau, reflectors, input).matrix('c', c, m, n, ldc, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1 && m > 0 && n > 0 && reflectors > 0) {
    const rows = left ? m - skipped : m, columns = left ? n : n - skipped;
    const op = isQ ? trans : letter(trans) === 'N' ? 'C' : 'N'; // the Q of gelqf is Pᴴ
    multiplyByQ(!isQ, side, op, rows, columns, reflectors, from(a, skipped * (isQ ? 1 : lda)), lda, tau,
      from(c, skipped * (left ? 1 : ldc)), ldc, blockWidth('ORMQR', rows, columns, reflectors));
  }
  reportWorkSize(work, least);
  return 0;
}
