import { usedIf } from '../../core/check/argument-check.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { decompose, leftDestination, rightDestination, vectorsStored } from './derived/z-decompose.js';

/**
 * Finds the singular value decomposition A = U·Σ·Vᴴ of a general matrix, by the QR iteration.
 *
 * It reduces A to bidiagonal form as {@link zgebrd} does, after a QR or LQ factorization if A is far from square, and
 * goes on as {@link zbdsqr} does. For the vectors of a large matrix, {@link zgesdd} is quicker.
 *
 * @param jobu - (in) `'A'`: all m columns of U go to `u`. `'S'`: the first min(m, n). `'O'`: those overwrite A. `'N'`:
 *   none.
 * @param jobvt - (in) The same for the rows of Vᴴ and `vt`. Not both may be `'O'`.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A. It may be overwritten, by vectors if a job
 *   says so.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param s - (out) Extent `min(m, n)`, real. The singular values, in descending order.
 * @param u - (out) Extent `ldu × m` or `ldu × min(m, n)`, complex, interleaved. The left singular vectors, if they go
 *   here.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if it takes vectors.
 * @param vt - (out) Extent `ldvt × n`, complex, interleaved. The right singular vectors, as rows of Vᴴ, if they go
 *   here.
 * @param ldvt - (in) The leading dimension of `vt`; at least 1, and at least the number of those rows.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3·min(m, n)). More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param rwork - (workspace) Extent `5·min(m, n)`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobu` (1), `jobvt` (2), `m` (3), `n` (4), `lda` (6), `ldu` (9), `ldvt` (11) or
 *   `lwork` (13).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries in `rwork`. An entry that is not finite does that,
 *   and makes every value NaN.
 * @category Singular values
 */
export function zgesvd(
  jobu: Flag<'A' | 'S' | 'O' | 'N'>, jobvt: Flag<'A' | 'S' | 'O' | 'N'>, m: number, n: number, a: Float64Array,
  lda: number, s: Float64Array, u: Float64Array, ldu: number, vt: Float64Array, ldvt: number, work: Float64Array,
  lwork: number, rwork: Float64Array, info?: Ref<number>,
): number {
  const k = Math.min(m, n), least = Math.max(1, 3 * k);
  const ofU = vectorsStored(jobu, m, k), ofV = vectorsStored(jobvt, n, k);
  const illegal = check('zgesvd').query(lwork === -1).flag('jobu', jobu, 'ASON').flag('jobvt', jobvt, 'ASON')
    .legalIf(letter(jobu) !== 'O' || letter(jobvt) !== 'O').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .reals('s', s, k, 'out').matrix('u', u, 'AS'.includes(letter(jobu)) ? m : 0, ofU, ldu, usedIf(k > 0, 'out'))
    .matrix('vt', vt, ofV, n, ldvt, usedIf(k > 0, 'out')).work(work, lwork, least).reals('rwork', rwork, 5 * k, 'out')
    .info(info);
  if (illegal) return illegal;

  const U = leftDestination(jobu, m, a, lda, u, ldu), V = rightDestination(jobvt, n, a, lda, vt, ldvt);
  const failed = lwork === -1 || k === 0 ? 0 : decompose(BY_QR, m, n, a, lda, s, U, V, rwork);
  reportWorkSize(work, least);
  return report(info, failed);
}
