import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { trmm, trsm } from '../../blas/kernels/d-trsm.js';
import { scalReal } from '../../blas/kernels/d-vector.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, COMPLEX } from '../../core/d-precision.js';
import { type Diag, LEFT, RIGHT, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { unblockedKernelsFor } from '../shared/simd/d-unblocked.js';
import { firstZeroPivot } from './d-triangle.js';
import { invertByColumns } from './dtrti2.js';

/** A triangle this small is not halved again. */
const LEAF_ORDER = 16;

/**
 * Inverts a triangular matrix, a block of columns at a time.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is neither read nor written. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, that of A⁻¹. The other is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `diag` (2), `n` (3) or `lda` (5).
 * - `i` in 1…n: A(i,i) is exactly zero, so A has no inverse; `a` is unchanged.
 * @category Triangular
 */
export function dtrtri(uplo: Uplo, diag: Diag, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  const illegal = check('dtrtri').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo, diag)).info(info);
  if (illegal || n === 0) return illegal;

  const T = fullTriangle(uplo, diag, n, a, lda), zeroPivot = firstZeroPivot(T);
  if (zeroPivot === 0) invertTriangle(T.upper, T.unit, n, a, lda);
  return report(info, zeroPivot);
}

/** The work itself, for a triangle without a zero pivot; in place if it is resident. */
export function invertTriangle(upper: boolean, unit: boolean, n: number, a: Float64Array, lda: number): void {
  if (!useSimd(n >= (COMPLEX ? 7 : 9)) && n <= LEAF_ORDER) invertByColumns(upper, unit, n, a, 0, lda);
  else onResidentTriangle(n > 0, 'inout', upper, n, a, lda, (A, ld) =>
    invertByBlocks(upper, unit, n, A, 0, ld, blockSize('TRTRI')));
}

/** Takes `width` columns at a time. Each diagonal block is taken in the same way, by halves. */
function invertByBlocks(
  upper: boolean, unit: boolean, n: number, a: Float64Array, ia: number, lda: number, width: number,
): void {
  if (n <= Math.min(width, LEAF_ORDER)) {
    const isDone = unblockedKernelsFor(a)?.invert(Number(upper), Number(unit), n, address(a, ia), bytes(lda));
    if (!isDone) invertByColumns(upper, unit, n, a, ia, lda);
    return;
  }
  const step = Math.min(width, Math.ceil(n / 16) * 8);
  for (let done = 0; done < n; done += step) {
    const size = Math.min(step, n - done), j = upper ? done : n - done - size, first = upper ? 0 : j + size;
    const inverted = ia + first * (lda + 1), panel = ia + first + j * lda, diagonal = ia + j * (lda + 1);
    trmm(LEFT, upper, 'N', unit, done, size, a, inverted, lda, a, panel, lda); // panel = −T⁻¹·panel·D⁻¹
    trsm(RIGHT, upper, 'N', unit, done, size, a, diagonal, lda, a, panel, lda);
    for (let k = 0; k < size; k++) scalReal(done, -1, a, panel + k * lda, 1);
    invertByBlocks(upper, unit, size, a, diagonal, lda, width);
  }
}
