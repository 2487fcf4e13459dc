import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { equilibratePacked } from './derived/z-packed-arguments.js';

/**
 * Equilibrates a Hermitian matrix in packed storage with factors such as those of {@link zppequ}, where that is worth
 * while: if `scond` is below 0.1, or `amax` is close to overflow or underflow.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param ap - (in, out) Extent `n·(n+1)/2`, complex, interleaved. On entry, the columns of the triangle of A, one after
 *   another; on exit, that of A scaled as `equed` says.
 * @param s - (in) Extent `n`, real. The scale factors.
 * @param scond - (in) min s / max s.
 * @param amax - (in) The largest magnitude in A.
 * @param equed - (out) What A became. `'N'`: it is unchanged. `'Y'`: diag(s)·A·diag(s).
 * @category Symmetric packed
 */
export function zlaqhp(
  uplo: Uplo, n: number, ap: Float64Array, s: Float64Array, scond: number, amax: number, equed: Ref<string>,
): void {
  equilibratePacked('zlaqhp', HERMITIAN, uplo, n, ap, s, scond, amax, equed);
}
