import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { decompose, leftDestination, rightDestination, vectorsStored } from './d-decompose.js';

/**
 * Finds the singular value decomposition A = U·Σ·Vᵀ of a general matrix, by the QR iteration.
 *
 * It reduces A to bidiagonal form as {@link dgebrd} does, after a QR or LQ factorization if A is far from square, and
 * goes on as {@link dbdsqr} does. For the vectors of a large matrix, {@link dgesdd} is quicker.
 *
 * @param jobu - (in) `'A'`: all m columns of U go to `u`. `'S'`: the first min(m, n). `'O'`: those overwrite A. `'N'`:
 *   none.
 * @param jobvt - (in) The same for the rows of Vᵀ and `vt`. Not both may be `'O'`.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. It may be overwritten, by vectors if a job says so.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param s - (out) Extent `min(m, n)`, real. The singular values, in descending order.
 * @param u - (out) Extent `ldu × m` or `ldu × min(m, n)`. The left singular vectors, if they go here.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if it takes vectors.
 * @param vt - (out) Extent `ldvt × n`. The right singular vectors, as rows of Vᵀ, if they go here.
 * @param ldvt - (in) The leading dimension of `vt`; at least 1, and at least the number of those rows.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 5·min(m, n)). More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobu` (1), `jobvt` (2), `m` (3), `n` (4), `lda` (6), `ldu` (9), `ldvt` (11) or
 *   `lwork` (13).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries in `work`, from its second element on. An entry that
 *   is not finite does that, and makes every value NaN.
 * @category Singular values
 */
export function dgesvd(
  jobu: Flag<'A' | 'S' | 'O' | 'N'>, jobvt: Flag<'A' | 'S' | 'O' | 'N'>, m: number, n: number, a: Float64Array,
  lda: number, s: Float64Array, u: Float64Array, ldu: number, vt: Float64Array, ldvt: number, work: Float64Array,
  lwork: number, info?: Ref<number>,
): number {
  const k = Math.min(m, n), least = Math.max(1, 5 * k);
  const ofU = vectorsStored(jobu, m, k), ofV = vectorsStored(jobvt, n, k);
  const illegal = check('dgesvd').query(lwork === -1).flag('jobu', jobu, 'ASON').flag('jobvt', jobvt, 'ASON')
    .legalIf(letter(jobu) !== 'O' || letter(jobvt) !== 'O').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .reals('s', s, k, 'out').matrix('u', u, 'AS'.includes(letter(jobu)) ? m : 0, ofU, ldu, usedIf(k > 0, 'out'))
    .matrix('vt', vt, ofV, n, ldvt, usedIf(k > 0, 'out')).work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const U = leftDestination(jobu, m, a, lda, u, ldu), V = rightDestination(jobvt, n, a, lda, vt, ldvt);
  const failed = lwork === -1 || k === 0 ? 0 : decompose(BY_QR, m, n, a, lda, s, U, V, work, 1);
  reportWorkSize(work, least);
  return report(info, failed);
}
