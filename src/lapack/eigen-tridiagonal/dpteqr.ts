// @complex doc "real symmetric" as "real symmetric"
import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { fromDiagonals } from '../shared/spectral/d-condensed.js';
import { columnsIf, withRotations } from '../shared/spectral/d-destination.js';
import { singularValuesByQr } from '../spectrum/bidiagonal-qr.js';
import { factorDefinite } from '../spectrum/definite.js';
import { singularValuesAlone } from '../spectrum/dqds.js';
import { startingFactor } from './d-eigenpairs.js';

/**
 * Finds the eigenvalues and eigenvectors of a real symmetric positive definite tridiagonal matrix T, with high relative
 * accuracy.
 *
 * The eigenvalues are the squares of the singular values of its Cholesky factor, which it finds as {@link dbdsqr} does.
 *
 * @param compz - (in) `'N'`: eigenvalues only. `'I'`: also the eigenvectors of T. `'V'`: also those of Q·T·Qᵀ, where
 *   `z` holds Q on entry.
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`, real. On entry, the diagonal of T; on exit, the eigenvalues, in descending order.
 * @param e - (in, out) Extent `n - 1`, real. The entries beside the diagonal. It may be overwritten.
 * @param z - (in, out) Extent `ldz × n`. On entry, if `compz` is `'V'`, Q. On exit, unless it is `'N'`, the
 *   eigenvectors, in the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `4n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `compz` (1), `n` (2) or `ldz` (6).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN.
 * - `n + i`: the iteration failed, or an entry is infinite.
 * @category Eigenvalues, tridiagonal
 */
export function dpteqr(
  compz: Flag<'N' | 'V' | 'I'>, n: number, d: Float64Array, e: Float64Array, z: Float64Array, ldz: number,
  work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dpteqr').flag('compz', compz, 'NVI').size('n', n).reals('d', d, n, 'out')
    .reals('e', e, n - 1, 'out').matrix('z', z, orderIf(compz, n), n, ldz, 'out').reals('work', work, 4 * n, 'out')
    .info(info);
  if (illegal) return illegal;

  const B = fromDiagonals(n, d, e), notDefinite = factorDefinite(B);
  if (notDefinite) return report(info, notDefinite);

  const Z = columnsIf(compz, n, z, ldz);
  const failed = withRotations(B, startingFactor(compz, n, z, ldz), Z,
    (right) => (right ? singularValuesByQr(B, undefined, right) : singularValuesAlone(B)));
  for (let j = 0; j < n; j++) d[j] = B.d[B.order[j]] * B.d[B.order[j]];
  return report(info, failed && n + failed);
}
