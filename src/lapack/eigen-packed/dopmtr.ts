// @twins s c:cupmtr z:zupmtr
import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { multiplyByTridiagonalQ } from '../eigen-symmetric/d-tridiagonal-q.js';
import { vectorCount } from '../orthogonal/d-multiply-by-q.js';
import { onUnpacked } from '../shared/packed/d-unpacked.js';

/**
 * Multiplies a matrix by the orthogonal matrix Q of {@link dsptrd}, without forming Q.
 *
 * @param side - (in) `'L'`: C := op(Q)·C, and Q has order k = m. `'R'`: C := C·op(Q), and k = n.
 * @param uplo - (in) As it was in the reduction.
 * @param trans - (in) `'N'`: op(Q) = Q. `'T'`: op(Q) = Qᵀ.
 * @param m - (in) The rows of C; m ≥ 0.
 * @param n - (in) The columns of C; n ≥ 0.
 * @param ap - (in) Extent `k(k + 1)/2`. The reflectors.
 * @param tau - (in) Extent `k - 1`. The factor tau of each reflector.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param work - (workspace) Extent `n` if `side` is `'L'`, else `m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `uplo` (2), `trans` (3), `m` (4), `n` (5) or `ldc` (9).
 * @category Eigenvalues, symmetric packed
 */
export function dopmtr(
  side: Side, uplo: Uplo, trans: Flag<'N' | Adjoint>, m: number, n: number, ap: Float64Array, tau: Float64Array,
  c: Float64Array, ldc: number, work: Float64Array, info?: Ref<number>,
): number {
  const k = letter(side) === 'L' ? m : n, input = usedIf(m > 0 && n > 0);
  const illegal = check('dopmtr').flag('side', side, 'LR').flag('uplo', uplo, 'UL')
    .flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m).size('n', n).packed('ap', ap, k, input)
    .vector('tau', tau, k - 1, input).matrix('c', c, m, n, ldc, 'out')
    .vector('work', work, vectorCount(side, m, n), 'out').info(info);
  if (illegal) return illegal;

  if (m > 0 && n > 0) {
    onUnpacked('in', packedTriangle(uplo, 'N', k, ap), (a, lda) => {
      multiplyByTridiagonalQ(side, uplo, trans, m, n, a, lda, tau, c, ldc);
    });
  }
  return 0;
}
