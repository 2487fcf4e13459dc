import { scaleBlock } from '../../blas/kernels/d-block.js';
import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { trmm, trsm } from '../../blas/kernels/d-trsm.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, MINUS_ONE } from '../../core/d-precision.js';
import { type Diag, LEFT, RIGHT, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { firstZeroPivot } from '../shared/d-triangle.js';
import { blockSize } from '../shared/tuning.js';
import { invertByColumns } from './dtrti2.js';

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
  const illegal = check('dtrtri').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo, diag)).info(info);
  if (illegal || n === 0) return illegal;

  const T = fullTriangle(uplo, diag, n, a, lda), zeroPivot = firstZeroPivot(T), width = blockSize('TRTRI');
  if (zeroPivot > 0) return report(info, zeroPivot);
  onResidentTriangle(n > width, 'inout', T.upper, n, a, lda, (A, ld) => invertByBlocks(T.upper, T.unit, n, A, ld, width));
  return 0;
}

function invertByBlocks(upper: boolean, unit: boolean, n: number, a: Float64Array, lda: number, width: number): void {
  for (let done = 0; done < n; done += width) {
    const size = Math.min(width, n - done), j = upper ? done : n - done - size, first = upper ? 0 : j + size;
    const inverted = first + first * lda, panel = first + j * lda, diagonal = j + j * lda;
    trmm(LEFT, upper, 'N', unit, done, size, a, inverted, lda, a, panel, lda); // panel = −T⁻¹·panel·D⁻¹
    trsm(RIGHT, upper, 'N', unit, done, size, a, diagonal, lda, a, panel, lda);
    scaleBlock(done, size, MINUS_ONE, a, panel, lda);
    invertByColumns(upper, unit, size, a, diagonal, lda);
  }
}
