// @twins z:zlat2c
// @complex doc "an entry is too" as "the real or imaginary part of an entry is too"
import { fullMatrix, triangleOf } from '../../blas/kernels/d-band.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, WIDTH } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { narrow, singleCells } from './d-convert.js';

/**
 * Rounds one triangle of a matrix to single precision.
 *
 * @param uplo - (in) `'U'`: the upper triangle. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ n.
 * @param sa - (out) Extent `ldsa × n`. That triangle in single precision; the other is left as it is.
 * @param ldsa - (in) The leading dimension of `sa`; ldsa ≥ n.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-1`: `uplo` is illegal.
 * - `1`: an entry is too large for single precision; `sa` is incomplete.
 * @category Mixed precision
 */
export function dlat2s(
  uplo: Uplo, n: number, a: Float64Array, lda: number, sa: Float32Array, ldsa: number, info?: Ref<number>,
): number {
  const illegal = check('dlat2s').flag('uplo', uplo, 'UL').integer('n', n).block('a', a, n, n, lda, 'in', inTriangle(uplo))
    .array('sa', sa, Float32Array, singleCells(n, n, ldsa), n * WIDTH, 'out')
    .integer('ldsa', ldsa).validIf(!(ldsa < n && n > 0 && n > 1), `must be at least ${n}, but is ${ldsa}`)
    .info(info);
  return illegal || report(info, narrow(triangleOf(fullMatrix(n, n, a, lda), letter(uplo) === 'U'), sa, ldsa) ? 0 : 1);
}
