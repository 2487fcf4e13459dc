import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { equilibrateFull } from '../shared/scaling/derived/z-diagonal-scaling.js';

/**
 * Equilibrates a Hermitian matrix with factors such as those of {@link zpoequ}, where that is worth while: if `scond` is
 * below 0.1, or `amax` is close to overflow or underflow.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, the triangle of A; on exit, that of A scaled
 *   as `equed` says. The other triangle is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ n.
 * @param s - (in) Extent `n`, real. The scale factors.
 * @param scond - (in) min s / max s.
 * @param amax - (in) The largest magnitude in A.
 * @param equed - (out) What A became. `'N'`: it is unchanged. `'Y'`: diag(s)·A·diag(s).
 * @category Symmetric
 */
export function zlaqhe(
  uplo: Uplo, n: number, a: Float64Array, lda: number, s: Float64Array, scond: number, amax: number, equed: Ref<string>,
): void {
  equilibrateFull('zlaqhe', HERMITIAN, uplo, n, a, lda, s, scond, amax, equed);
}
