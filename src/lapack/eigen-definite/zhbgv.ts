import { bandSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { solveBandPencil } from './derived/z-band-pencil.js';

/**
 * Finds the eigenvalues and eigenvectors of a generalized problem, A·x = λ·B·x, by the QR iteration. A is a Hermitian
 * band matrix, and so is B, which is positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link zhbgst} does, and solves that as {@link zhbev} does.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ka - (in) The diagonals of A beside the main one, in the triangle that is stored; ka ≥ 0.
 * @param kb - (in) Those of B; 0 ≤ kb ≤ ka.
 * @param ab - (in, out) Extent `ldab × n`, complex, interleaved. On entry, the band of A: counting from 1, A(i,j) is in
 *   column j, in row ka + 1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ ka + 1.
 * @param bb - (in, out) Extent `ldbb × n`, complex, interleaved. On entry, the band of B, stored likewise; on exit, its
 *   split factor, as from {@link zpbstf}.
 * @param ldbb - (in) The leading dimension of `bb`; ldbb ≥ kb + 1.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`, complex, interleaved. If `jobz` is `'V'`, the eigenvectors Z, with Zᴴ·B·Z = I, in
 *   the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `n`, complex, interleaved.
 * @param rwork - (workspace) Extent `3n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `ka` (4), `kb` (5), `ldab` (7), `ldbb` (9) or
 *   `ldz` (12).
 * - `i` in 1…n: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * - `n + i`: B is not positive definite; its factorization stopped in row i.
 * @category Eigenvalues, generalized definite
 */
export function zhbgv(
  jobz: Job, uplo: Uplo, n: number, ka: number, kb: number, ab: Float64Array, ldab: number, bb: Float64Array,
  ldbb: number, w: Float64Array, z: Float64Array, ldz: number, work: Float64Array, rwork: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('zhbgv').flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n).size('ka', ka)
    .size('kb', kb).legalIf(!(kb > ka)).matrix('ab', ab, ka + 1, n, ldab, 'out', inHalfBand(uplo, n, ka))
    .matrix('bb', bb, kb + 1, n, ldbb, 'out', inHalfBand(uplo, n, kb)).reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), n, ldz, 'out').vector('work', work, n, 'out').reals('rwork', rwork, 3 * n, 'out')
    .info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, ka, ab, ldab);
  const B = bandSymmetric(uplo, HERMITIAN, n, kb, bb, ldbb);
  const Z = columnsIf(jobz, n, z, ldz);
  return report(info, solveBandPencil(A, B, BY_QR, w, Z));
}
