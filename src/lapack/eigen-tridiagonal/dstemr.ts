// @complex doc "real symmetric" as "real symmetric"
// @complex doc "L·D·Lᵀ" as "L·D·Lᵀ"
import { check, fromReal, set } from '../../core/d-precision.js';
import { type Job, letter, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { storableSize } from '../shared/blocking/d-work-size.js';
import { chosenCount, orderIf, supportIn } from '../shared/spectral/arguments.js';
import { fromDiagonals } from '../shared/spectral/d-condensed.js';
import { chosenColumnsIf } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { byRepresentations } from '../spectrum/by-representations.js';
import { countBetween, wanted } from '../spectrum/selection.js';
import { findEigenpairs } from './d-eigenpairs.js';

/**
 * Finds chosen eigenvalues and eigenvectors of a real symmetric tridiagonal matrix T, by multiple relatively robust
 * representations. Each pair takes time linear in n.
 *
 * It factors T − σ as L·D·Lᵀ, with a new σ for each cluster, so that the vectors need no orthogonalization. It then
 * tests them, and should they be unsound, takes inverse iteration for that block of T.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`, real. The diagonal of T. It may be overwritten.
 * @param e - (in, out) Extent `n`, real. The n − 1 entries beside the diagonal. It may be overwritten.
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × nzc`. If `jobz` is `'V'`, the orthonormal eigenvectors, in the order of their
 *   eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param nzc - (in) The columns of `z`; at least the number of eigenvectors. With -1, the call only puts that number in
 *   the first element of `z`.
 * @param isuppz - (out) Extent `2m`. If `jobz` is `'V'`: for each eigenvector, the first and the last row, from 1, in
 *   which it is not zero.
 * @param tryrac - (in, out) On entry, whether to seek high relative accuracy. On exit, whether that was asked, and T is
 *   so diagonally dominant that its eigenvalues have it.
 * @param work - (workspace) Extent `max(1, lwork)`, real. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 18n with vectors and 12n without, and at least 1. More is no
 *   faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 10n with vectors and 8n without, and at least 1. With -1, the
 *   call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `n` (3), `vu` (7), `il` (8), `iu` (9), `ldz` (13),
 *   `nzc` (14), `lwork` (18) or `liwork` (20).
 * - `11`: an entry is not finite, and m = 0.
 * - `22`: an eigenvector did not converge.
 * @category Eigenvalues, tridiagonal
 */
export function dstemr(
  jobz: Job, range: ValueRange, n: number, d: Float64Array, e: Float64Array, vl: number, vu: number, il: number,
  iu: number, m: Ref<number>, w: Float64Array, z: Float64Array, ldz: number, nzc: number, isuppz: Int32Array,
  tryrac: Ref<boolean>, work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const chosen = chosenCount(range, n, il, iu);
  const least = Math.max(1, 12 * n + orderIf(jobz, 6 * n)), leastIntegers = Math.max(1, 8 * n + orderIf(jobz, 2 * n));
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dstemr').query(isQuery).flag('jobz', jobz, 'NV').flag('range', range, 'AVI').size('n', n)
    .reals('d', d, n, 'out').reals('e', e, n - 1, 'out').bounds(range, n, vl, vu, il, iu).ref('m', m)
    .reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), nzc === -1 ? 0 : chosen, ldz, 'out').integer('nzc', nzc)
    .integers('isuppz', isuppz, nzc === -1 ? 0 : orderIf(jobz, 2 * chosen), 'out').ref('tryrac', tryrac)
    .realWork('work', work, lwork, least).integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const counts = letter(range) === 'V' && letter(jobz) === 'V' && (nzc === -1 || !isQuery);
  const needed = counts ? countBetween(fromDiagonals(n, d, e), vl, vu) : orderIf(jobz, chosen);
  const tooFew = check('dstemr').at(12).vector('z', z, nzc === -1 ? 1 : 0, 'out').at(15).legalIf(nzc === -1 || nzc >= needed)
    .info(info);
  if (tooFew) return tooFew;
  if (nzc === -1) set(z, 0, fromReal(needed));

  const solver = byRepresentations(wanted(range, vl, vu, il, iu), m, tryrac, supportIn('dstemr', isuppz));
  const Z = chosenColumnsIf(jobz, 'dstemr', 'z', n, z, ldz);
  const failed = isQuery || nzc === -1 ? 0
    : findEigenpairs(fromDiagonals(n, d, e), identity(n), solver, w, Z);
  work[0] = storableSize(least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
