import { bandSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { HERMITIAN, type Job, type Uplo, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { chosenCount, orderIf } from '../shared/spectral/arguments.js';
import { chosenColumnsIf, columnsIf } from '../shared/spectral/derived/z-destination.js';
import { byBisection } from '../spectrum/by-bisection.js';
import { wanted } from '../spectrum/selection.js';
import { solveBand } from './derived/z-band-eigenpairs.js';

/**
 * Finds chosen eigenvalues and eigenvectors of a Hermitian band matrix, by bisection and inverse iteration.
 *
 * It reduces A to tridiagonal form as {@link zhbtrd} does, and solves that as {@link dstebz} and {@link zstein} do. If
 * all are wanted and `abstol` is not positive, it takes {@link zstedc}.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`, complex, interleaved. On entry, the band of A: counting from 1, A(i,j) is in
 *   column j, in row kd + 1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param q - (out) Extent `ldq × n`, complex, interleaved. If `jobz` is `'V'`, the matrix that reduced the problem to
 *   tridiagonal form.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least n if there are vectors.
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) The absolute error that an eigenvalue may have. Zero or less asks for roundoff times the norm;
 *   twice the underflow threshold asks for all the accuracy there is.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × m`, complex, interleaved. If `jobz` is `'V'`, the orthonormal eigenvectors, in the
 *   order of their eigenvalues. For an interval, n columns are always enough.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `n`, complex, interleaved.
 * @param rwork - (workspace) Extent `7n`, real.
 * @param iwork - (workspace) Extent `5n`.
 * @param ifail - (out) Extent `n`. If `jobz` is `'V'`: the vectors that did not converge, counted from 1, and then
 *   zeros, m entries in all.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `uplo` (3), `n` (4), `kd` (5), `ldab` (7), `ldq` (9),
 *   `vu` (11), `il` (12), `iu` (13) or `ldz` (18).
 * - `i` > 0: i eigenvectors did not converge; or an entry is not finite, and m = 0.
 * @category Eigenvalues, symmetric band
 */
export function zhbevx(
  jobz: Job, range: ValueRange, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, q: Float64Array,
  ldq: number, vl: number, vu: number, il: number, iu: number, abstol: number, m: Ref<number>, w: Float64Array,
  z: Float64Array, ldz: number, work: Float64Array, rwork: Float64Array, iwork: Int32Array, ifail: Int32Array,
  info?: Ref<number>,
): number {
  const chosen = chosenCount(range, n, il, iu);
  const illegal = check('zhbevx').flag('jobz', jobz, 'NV').flag('range', range, 'AVI').flag('uplo', uplo, 'UL')
    .size('n', n).size('kd', kd).matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd))
    .matrix('q', q, orderIf(jobz, n), n, ldq, 'out').bounds(range, n, vl, vu, il, iu).real('abstol', abstol).ref('m', m)
    .reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), chosen, ldz, 'out').vector('work', work, n, 'out')
    .reals('rwork', rwork, 7 * n, 'out').integers('iwork', iwork, 5 * n, 'out')
    .integers('ifail', ifail, orderIf(jobz, n), 'out').info(info);
  if (illegal) return illegal;

  const solver = byBisection(wanted(range, vl, vu, il, iu), abstol, m, ifail);
  const A = bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab);
  const Z = chosenColumnsIf(jobz, 'zhbevx', 'z', n, z, ldz);
  return report(info, solveBand(A, solver, w, Z, columnsIf(jobz, n, q, ldq)));
}
