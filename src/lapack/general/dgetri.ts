import { gemm } from '../../blas/kernels/d-gemm.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { copy, fill, swap } from '../../blas/kernels/d-vector.js';
import { onResidentCopy } from '../../blas/wasm/d-resident-copies.js';
import { check, MINUS_ONE, ZERO } from '../../core/d-precision.js';
import { LOWER, RIGHT, UNIT } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockSize, leastBlockSize } from '../shared/blocking/tuning.js';
import { dtrtri } from '../triangular/dtrtri.js';
import { luPaysOnSimd } from './dgetrf2.js';

/**
 * Inverts a general matrix, from the factors of {@link dgetrf}: it inverts U, then solves A⁻¹·P·L = U⁻¹.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the factors L and U; on exit, A⁻¹, if INFO = 0.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n), and best n times the block size. With -1, the call
 *   only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `lda` (3) or `lwork` (6).
 * - `i` in 1…n: U(i,i) is exactly zero, so A has no inverse; `a` is unchanged.
 * @category General
 */
export function dgetri(
  n: number, a: Float64Array, lda: number, ipiv: Int32Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const illegal = check('dgetri').query(lwork === -1).size('n', n).matrix('a', a, n, n, lda, 'out').pivots('ipiv', ipiv, n)
    .work(work, lwork, Math.max(1, n)).info(info);
  if (illegal) return illegal;

  const best = blockSize('GETRI'), fitting = Math.floor(lwork / n);
  const width = fitting >= best ? best : fitting >= leastBlockSize() ? fitting : 1;
  const zeroPivot = lwork === -1 || n === 0 ? 0 : onResidentCopy(luPaysOnSimd(n, n), 'inout', n, n, a, lda,
    (A, ld) => dtrtri('U', 'N', n, A, ld) || divideByLower(n, A, ld, ipiv, work, width));
  reportWorkSize(work, n * best);
  return report(info, zeroPivot);
}

/** With U⁻¹ in the upper triangle and L below it, forms U⁻¹·L⁻¹·Pᵀ, from the last block of columns to the first. */
function divideByLower(n: number, a: Float64Array, lda: number, ipiv: Int32Array, work: Float64Array, width: number): number {
  for (let first = Math.floor((n - 1) / width) * width; first >= 0; first -= width) {
    const end = Math.min(first + width, n), block = first * lda;
    for (let j = first; j < end; j++) { // these columns of L move to work, to make room for the result
      copy(n - j - 1, a, j + 1 + j * lda, 1, work, j + 1 + (j - first) * n, 1);
      fill(n - j - 1, ZERO, a, j + 1 + j * lda, 1);
    }
    gemm('N', 'N', n, end - first, n - end, MINUS_ONE, a, end * lda, lda, work, end, n, a, block, lda);
    trsm(RIGHT, LOWER, 'N', UNIT, n, end - first, work, first, n, a, block, lda);
  }
  for (let j = n - 2; j >= 0; j--) if (ipiv[j] !== j + 1) swap(n, a, j * lda, 1, a, (ipiv[j] - 1) * lda, 1);
  return 0;
}
