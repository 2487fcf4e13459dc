import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { solveHessenbergPair } from './d-qz-iteration.js';

/**
 * Finds the eigenvalues of a Hessenberg-triangular pair (H, T) by the QZ iteration, and if wanted its generalized Schur
 * form, S = Qᵀ·H·Z and P = Qᵀ·T·Z, where Q and Z are orthogonal.
 *
 * P is upper triangular, and its diagonal is not negative. S is upper triangular but for a 2×2 block for each complex
 * conjugate pair of eigenvalues; the block of P beside it is diagonal and positive. {@link dgghrd} prepares the pair.
 *
 * @param job - (in) `'E'`: only the eigenvalues are wanted. `'S'`: the Schur form too.
 * @param compq - (in) `'N'`: Q is not wanted. `'I'`: `q` receives Q. `'V'`: `q` is multiplied by Q from the right.
 * @param compz - (in) The same for Z and `z`.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param ilo - (in) Counting from 1, the pair is already upper triangular in the columns before `ilo`, as from
 *   {@link dggbal}; ilo ≥ 1.
 * @param ihi - (in) It is so in the rows after `ihi`, too; ilo − 1 ≤ ihi ≤ n.
 * @param h - (in, out) Extent `ldh × n`. On entry, H. On exit, S; with `'E'`, only its diagonal blocks.
 * @param ldh - (in) The leading dimension of `h`; ldh ≥ n.
 * @param t - (in, out) Extent `ldt × n`. The same for T and P.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ n.
 * @param alphar - (out) Extent `n`, real. The real part of each alpha. The eigenvalues are alpha / beta.
 * @param alphai - (out) Extent `n`, real. The imaginary parts. A complex conjugate pair takes two neighbouring places,
 *   the one with the positive part first.
 * @param beta - (out) Extent `n`. Each beta is not negative, and is 0 for an infinite eigenvalue. The quotient may
 *   overflow where alpha and beta do not.
 * @param q - (in, out) Extent `ldq × n`. On entry, with `'V'`, a matrix Q₁. On exit, Q or Q₁·Q. Not referenced if
 *   `compq` is `'N'`.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n unless `compq` is `'N'`.
 * @param z - (in, out) Extent `ldz × n`. The same for Z. Not referenced if `compz` is `'N'`.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n unless `compz` is `'N'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `compq` (2), `compz` (3), `n` (4), `ilo` (5), `ihi` (6), `ldh` (8),
 *   `ldt` (10), `ldq` (15), `ldz` (17) or `lwork` (19).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n.
 * @category Generalized Schur form
 */
export function dhgeqz(
  job: Flag<'E' | 'S'>, compq: Flag<'N' | 'I' | 'V'>, compz: Flag<'N' | 'I' | 'V'>, n: number, ilo: number, ihi: number,
  h: Float64Array, ldh: number, t: Float64Array, ldt: number, alphar: Float64Array, alphai: Float64Array,
  beta: Float64Array, q: Float64Array, ldq: number, z: Float64Array, ldz: number, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = Math.max(1, n);
  const illegal = check('dhgeqz').query(lwork === -1).flag('job', job, 'ES').flag('compq', compq, 'NIV')
    .flag('compz', compz, 'NIV').size('n', n).size('ilo', ilo, 1).integer('ihi', ihi)
    .legalIf(!(ihi > n || ihi < ilo - 1)).columns('h', h, n, n, ldh, 'out').leadingDimension(ldh, n)
    .columns('t', t, n, n, ldt, 'out').leadingDimension(ldt, n).reals('alphar', alphar, n, 'out')
    .reals('alphai', alphai, n, 'out').vector('beta', beta, n, 'out').matrix('q', q, orderIf(compq, n), n, ldq, 'out')
    .matrix('z', z, orderIf(compz, n), n, ldz, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const values = { alpha: alphar, alphai, beta };
  const failed = lwork === -1 ? 0
    : solveHessenbergPair(job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, values, q, ldq, z, ldz);
  reportWorkSize(work, least);
  return report(info, failed);
}
