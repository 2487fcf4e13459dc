import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { reducePair } from './d-hessenberg-triangular.js';

/**
 * Reduces a pair (A, B), whose B is upper triangular, to an upper Hessenberg H = Qᵀ·A·Z and an upper triangular T =
 * Qᵀ·B·Z, where Q and Z are orthogonal.
 *
 * It shares its algorithm with {@link dgghrd}: plane rotations, applied in long sequences.
 *
 * @param compq - (in) `'N'`: Q is not wanted. `'I'`: `q` receives Q. `'V'`: `q` is multiplied by Q from the right.
 * @param compz - (in) The same for Z and `z`.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param ilo - (in) Counting from 1, the pair is already upper triangular in the columns before `ilo`, as from
 *   {@link dggbal}; ilo ≥ 1.
 * @param ihi - (in) It is so in the rows after `ihi`, too; ilo − 1 ≤ ihi ≤ n.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, H.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, the upper triangle holds B. On exit, T, with zeros below it.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param q - (in, out) Extent `ldq × n`. On entry, with `'V'`, a matrix Q₁. On exit, Q or Q₁·Q. Not referenced if
 *   `compq` is `'N'`.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n unless `compq` is `'N'`.
 * @param z - (in, out) Extent `ldz × n`. The same for Z. Not referenced if `compz` is `'N'`.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n unless `compz` is `'N'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `compq` (1), `compz` (2), `n` (3), `ilo` (4), `ihi` (5), `lda` (7), `ldb` (9),
 *   `ldq` (11), `ldz` (13) or `lwork` (15).
 * @category Generalized Schur form
 */
export function dgghd3(
  compq: Flag<'N' | 'I' | 'V'>, compz: Flag<'N' | 'I' | 'V'>, n: number, ilo: number, ihi: number, a: Float64Array,
  lda: number, b: Float64Array, ldb: number, q: Float64Array, ldq: number, z: Float64Array, ldz: number,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const illegal = check('dgghd3').query(lwork === -1).flag('compq', compq, 'NIV').flag('compz', compz, 'NIV')
    .size('n', n).size('ilo', ilo, 1).integer('ihi', ihi).legalIf(!(ihi > n || ihi < ilo - 1))
    .matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').matrix('q', q, orderIf(compq, n), n, ldq, 'out')
    .matrix('z', z, orderIf(compz, n), n, ldz, 'out').work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) reducePair(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz);
  reportWorkSize(work, 1);
  return 0;
}
