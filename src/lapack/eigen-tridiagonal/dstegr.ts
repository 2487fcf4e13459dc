// @complex doc "real symmetric" as "real symmetric"
import { check } from '../../core/d-precision.js';
import type { Job, ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { storableSize } from '../shared/blocking/d-work-size.js';
import { chosenCount, orderIf, supportIn } from '../shared/spectral/arguments.js';
import { fromDiagonals } from '../shared/spectral/d-condensed.js';
import { chosenColumnsIf } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { byRepresentations } from '../spectrum/by-representations.js';
import { wanted } from '../spectrum/selection.js';
import { findEigenpairs } from './d-eigenpairs.js';

/**
 * Finds chosen eigenvalues and eigenvectors of a real symmetric tridiagonal matrix T. It is {@link dstemr} without
 * `tryrac`.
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
 * @param abstol - (in) Not used, as in LAPACK.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × m`. If `jobz` is `'V'`, the orthonormal eigenvectors, in the order of their
 *   eigenvalues. For an interval, n columns are always enough.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param isuppz - (out) Extent `2m`. If `jobz` is `'V'`: for each eigenvector, the first and the last row, from 1, in
 *   which it is not zero.
 * @param work - (workspace) Extent `max(1, lwork)`, real. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 18n with vectors and 12n without, and at least 1. More is no
 *   faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 10n with vectors and 8n without, and at least 1. With -1, the
 *   call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `n` (3), `vu` (7), `il` (8), `iu` (9), `ldz` (14),
 *   `lwork` (17) or `liwork` (19).
 * - `11`: an entry is not finite, and m = 0.
 * - `22`: an eigenvector did not converge.
 * @category Eigenvalues, tridiagonal
 */
export function dstegr(
  jobz: Job, range: ValueRange, n: number, d: Float64Array, e: Float64Array, vl: number, vu: number, il: number,
  iu: number, abstol: number, m: Ref<number>, w: Float64Array, z: Float64Array, ldz: number, isuppz: Int32Array,
  work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const chosen = chosenCount(range, n, il, iu);
  const least = Math.max(1, 12 * n + orderIf(jobz, 6 * n)), leastIntegers = Math.max(1, 8 * n + orderIf(jobz, 2 * n));
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dstegr').query(isQuery).flag('jobz', jobz, 'NV').flag('range', range, 'AVI').size('n', n)
    .reals('d', d, n, 'out').reals('e', e, n - 1, 'out').bounds(range, n, vl, vu, il, iu).real('abstol', abstol)
    .ref('m', m).reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), chosen, ldz, 'out')
    .integers('isuppz', isuppz, orderIf(jobz, 2 * chosen), 'out').realWork('work', work, lwork, least)
    .integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const accurate = { value: false };
  const solver = byRepresentations(wanted(range, vl, vu, il, iu), m, accurate, supportIn('dstegr', isuppz));
  const Z = chosenColumnsIf(jobz, 'dstegr', 'z', n, z, ldz);
  const failed = isQuery ? 0 : findEigenpairs(fromDiagonals(n, d, e), identity(n), solver, w, Z);
  work[0] = storableSize(least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
