import { usedIf } from '../../core/check/argument-check.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check, from } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { intoColumns } from '../shared/spectral/derived/z-destination.js';
import { decomposeByPreconditionedJacobi, noteFindings } from './derived/z-preconditioned-jacobi.js';

/**
 * Finds the singular value decomposition A = U·Σ·Vᴴ of a matrix with m ≥ n, by Jacobi rotations after two QR
 * factorizations. It is quicker than {@link zgesvj}, and with row pivoting, tiny singular values keep high relative
 * accuracy however the rows and the columns are scaled.
 *
 * @param joba - (in) `'C'`: accurate under any scaling of the columns. `'F'`: of the rows too. `'E'`, `'G'`: those two,
 *   with an estimate of the condition. `'A'`: what is roundoff beside ‖A‖ becomes zero. `'R'`: so does what follows a
 *   gap of that size.
 * @param jobu - (in) `'U'`: `u` takes n columns of U. `'F'`: all m. `'N'`, `'W'`: none.
 * @param jobv - (in) `'V'`: `v` takes V. `'J'`: the same, and legal only with U. `'N'`, `'W'`: it does not.
 * @param jobr - (in) `'R'`: singular values below ‖A‖ times the underflow threshold become zero. `'N'`: they are kept.
 * @param jobt - (in) `'T'`: a square matrix is decomposed as Aᴴ if the entropies favour that. `'N'`: never.
 * @param jobp - (in) `'P'` allows a perturbation that avoids subnormal numbers, and `'N'` forbids it. None is ever
 *   made.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; 0 ≤ n ≤ m.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. A, whose entries must be finite. It is overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param sva - (out) Extent `n`, real. The singular values, in descending order. They are scaled only if they would
 *   overflow or underflow.
 * @param u - (out) Extent `ldu × n` or `ldu × m`, complex, interleaved. As `jobu` says.
 * @param ldu - (in) The leading dimension of `u`; at least m if it takes vectors.
 * @param v - (out) Extent `ldv × n`, complex, interleaved. As `jobv` says.
 * @param ldv - (in) The leading dimension of `v`; at least n if it takes vectors.
 * @param cwork - (workspace) Extent `max(2, lwork)`, complex, interleaved.
 * @param lwork - (in) The extent of `cwork`; at least max(2, 2n). With -1, the call only puts that in the first two
 *   elements of `cwork`, and the other extents in `rwork` and `iwork`.
 * @param rwork - (out) Extent `lrwork`, real. On exit, the singular values are `sva` times the first element, divided
 *   by the second. The third is the scaled condition number of A, if `joba` asks for it, or −1 if the rank is below n.
 *   With both U and V, the next two are those of the two triangular factors. If `jobt` is `'T'` and m = n, the next two
 *   are the entropies of Aᴴ·A and A·Aᴴ.
 * @param lrwork - (in) The extent of `rwork`; at least max(7, n). With -1, the call is a query too.
 * @param iwork - (out) Extent `4`; LAPACK needs up to m + 2n. On exit: the rank after the first factorization; how many
 *   singular values are not zero; 1 if a column of A is subnormal, or else 0; and 1 if Aᴴ was decomposed, or else −1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `joba` (1), `jobu` (2), `jobv` (3), `jobr` (4), `jobt` (5), `jobp` (6), `m` (7),
 *   `n` (8), `lda` (10), `ldu` (13), `ldv` (15), `lwork` (17) or `lrwork` (19).
 * - `-9`: an entry of A is not finite.
 * - `1`: the rotations did not converge.
 * @category Singular values
 */
export function zgejsv(
  joba: Flag<'C' | 'E' | 'F' | 'G' | 'A' | 'R'>, jobu: Flag<'U' | 'F' | 'W' | 'N'>, jobv: Flag<'V' | 'J' | 'W' | 'N'>,
  jobr: Flag<'N' | 'R'>, jobt: Flag<'T' | 'N'>, jobp: Flag<'P' | 'N'>, m: number, n: number, a: Float64Array,
  lda: number, sva: Float64Array, u: Float64Array, ldu: number, v: Float64Array, ldv: number, cwork: Float64Array,
  lwork: number, rwork: Float64Array, lrwork: number, iwork: Int32Array, info?: Ref<number>,
): number {
  const ofU = letter(jobu) === 'F' ? m : letter(jobu) === 'U' ? n : -1, ofV = 'VJ'.includes(letter(jobv)) ? n : 0;
  const least = Math.max(2, 2 * n), leastReals = Math.max(7, n);
  const isQuery = lwork === -1 || lrwork === -1;
  const illegal = check('zgejsv').query(isQuery).flag('joba', joba, 'CEFGAR').flag('jobu', jobu, 'UFWN')
    .flag('jobv', jobv, 'VJWN').legalIf(letter(jobv) !== 'J' || ofU >= 0).flag('jobr', jobr, 'NR')
    .flag('jobt', jobt, 'TN').flag('jobp', jobp, 'PN').size('m', m).size('n', n).legalIf(!(n > m))
    .matrix('a', a, m, n, lda, 'out').reals('sva', sva, n, 'out').columns('u', u, m, ofU, ldu, usedIf(n > 0, 'out'))
    .integer('ldu', ldu).legalIf(!(ofU >= 0 && ldu < m)).columns('v', v, ofV, n, ldv, 'out').integer('ldv', ldv)
    .legalIf(!(ldv < ofV)).work(cwork, lwork, least).realWork('rwork', rwork, lrwork, leastReals)
    .integers('iwork', iwork, 4, 'out').info(info);
  if (illegal) return illegal;

  if (isQuery) {
    reportWorkSize(cwork, least);
    reportWorkSize(from(cwork, 1), least);
    rwork[0] = leastReals;
    if (iwork) iwork[0] = 4;
    return 0;
  }
  const U = ofU >= 0 ? intoColumns(m, u, ldu, ofU) : undefined, V = ofV > 0 ? intoColumns(n, v, ldv, n) : undefined;
  return report(info, decomposeByPreconditionedJacobi('zgejsv', joba, jobr, jobt, m, n, a, lda, sva, U, V,
    (findings) => noteFindings(joba, findings, rwork, iwork)));
}
