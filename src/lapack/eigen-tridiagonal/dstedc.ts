import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { leastFor, orderIf } from '../shared/spectral/arguments.js';
import { byDivision, solveInPlace } from './d-eigenpairs.js';

/**
 * Finds the eigenvalues and eigenvectors of a real symmetric tridiagonal matrix T, by divide and conquer.
 *
 * It splits T in two, solves the halves, and joins them through a secular equation, so most of the work is in gemm.
 * Small matrices, and eigenvalues alone, take the QR iteration.
 *
 * @param compz - (in) `'N'`: eigenvalues only. `'I'`: also the eigenvectors of T. `'V'`: also those of Q·T·Qᵀ, where
 *   `z` holds Q on entry.
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`, real. On entry, the diagonal of T; on exit, the eigenvalues, in ascending order.
 * @param e - (in, out) Extent `n - 1`, real. The entries beside the diagonal. It may be overwritten.
 * @param z - (in, out) Extent `ldz × n`. On entry, if `compz` is `'V'`, Q. On exit, unless it is `'N'`, the
 *   eigenvectors, in the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1 without vectors; with them, 2n − 2 if n ≤ 25, and otherwise 1 +
 *   4n + n². More is no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 1, or 3 + 5n with vectors if n > 25. With -1, the call is a
 *   query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `compz` (1), `n` (2), `ldz` (6), `lwork` (8) or `liwork` (10).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Eigenvalues, tridiagonal
 */
export function dstedc(
  compz: Flag<'N' | 'V' | 'I'>, n: number, d: Float64Array, e: Float64Array, z: Float64Array, ldz: number,
  work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = leastFor(compz, n, n <= 25 ? 2 * n - 2 : 1 + 4 * n + n * n, 1);
  const leastIntegers = leastFor(compz, n, n <= 25 ? 1 : 3 + 5 * n, 1);
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dstedc').query(isQuery).flag('compz', compz, 'NVI').size('n', n).reals('d', d, n, 'out')
    .reals('e', e, n - 1, 'out').matrix('z', z, orderIf(compz, n), n, ldz, 'out').work(work, lwork, least)
    .integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const failed = isQuery ? 0 : solveInPlace(byDivision(n), compz, n, d, e, z, ldz);
  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
