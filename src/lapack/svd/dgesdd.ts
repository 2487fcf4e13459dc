import { fullMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { tripletSolver } from '../bidiagonal/d-triplets.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { decompose, jobOfSide, leftDestination, rightDestination, vectorsStored } from './d-decompose.js';

/**
 * Finds the singular value decomposition A = U·Σ·Vᵀ of a general matrix, by divide and conquer.
 *
 * It reduces A to bidiagonal form as {@link dgebrd} does, after a QR or LQ factorization if A is far from square, and
 * goes on as {@link dbdsdc} does.
 *
 * @param jobz - (in) `'A'`: all of U and Vᵀ go to `u` and `vt`. `'S'`: the first min(m, n) columns and rows. `'O'`: the
 *   same, but A takes those of U if m ≥ n, and otherwise those of Vᵀ. `'N'`: no vectors.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. It may be overwritten, by vectors if `jobz` says so.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param s - (out) Extent `min(m, n)`, real. The singular values, in descending order.
 * @param u - (out) Extent `ldu × m` or `ldu × min(m, n)`. The left singular vectors, if they go here.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if it takes vectors.
 * @param vt - (out) Extent `ldvt × n`. The right singular vectors, as rows of Vᵀ, if they go here.
 * @param ldvt - (in) The leading dimension of `vt`; at least 1, and at least the number of those rows.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3·min(m, n)), which is less than LAPACK needs. More is no
 *   faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `8·min(m, n)`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `m` (2), `n` (3), `lda` (5), `ldu` (8), `ldvt` (10) or `lwork` (12).
 * - `-4`: A has a NaN.
 * - `i` > 0: the iteration failed. An infinite entry does that, and makes every value NaN.
 * @category Singular values
 */
export function dgesdd(
  jobz: Flag<'A' | 'S' | 'O' | 'N'>, m: number, n: number, a: Float64Array, lda: number, s: Float64Array,
  u: Float64Array, ldu: number, vt: Float64Array, ldvt: number, work: Float64Array, lwork: number, iwork: Int32Array,
  info?: Ref<number>,
): number {
  const k = Math.min(m, n), least = Math.max(1, 3 * k);
  const jobu = jobOfSide(jobz, m >= n), ofU = vectorsStored(jobu, m, k);
  const jobvt = jobOfSide(jobz, m < n), ofV = vectorsStored(jobvt, n, k);
  const illegal = check('dgesdd').query(lwork === -1).flag('jobz', jobz, 'ASON').size('m', m).size('n', n)
    .matrix('a', a, m, n, lda, 'out').reals('s', s, k, 'out')
    .matrix('u', u, 'AS'.includes(letter(jobu)) ? m : 0, ofU, ldu, usedIf(k > 0, 'out'))
    .matrix('vt', vt, ofV, n, ldvt, usedIf(k > 0, 'out')).work(work, lwork, least)
    .integers('iwork', iwork, 8 * k, 'out').info(info);
  if (illegal) return illegal;

  if (lwork !== -1 && Number.isNaN(largestEntry(fullMatrix(m, n, a, lda)))) return report(info, -4);
  const U = leftDestination(jobu, m, a, lda, u, ldu), V = rightDestination(jobvt, n, a, lda, vt, ldvt);
  const failed = lwork === -1 || k === 0 ? 0 : decompose(tripletSolver(k), m, n, a, lda, s, U, V);
  reportWorkSize(work, least);
  return report(info, failed);
}
