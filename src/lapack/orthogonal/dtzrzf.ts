import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { reduceTrapezoid } from './d-trapezoid.js';

/**
 * Factors an upper trapezoidal matrix as A = [R 0]·Z, where R is upper triangular and Z is orthogonal.
 *
 * Z = H(1)···H(m). Each reflector is H(i) = I − tau(i)·v·vᵀ, where v(i) = 1 and the rest of v(1…m) is 0. {@link dormrz}
 * applies Z.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ m.
 * @param a - (in, out) Extent `lda × n`. On entry, A; what lies below the diagonal is ignored. On exit, R, and right of
 *   it in row i the elements v(m+1…n) of H(i).
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (out) Extent `m`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, m), or 1 if m = n. More is no faster. With -1, the call
 *   only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `lwork` (7).
 * @category Orthogonal
 */
export function dtzrzf(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = m === n ? 1 : Math.max(1, m);
  const illegal = check('dtzrzf').query(lwork === -1).size('m', m).size('n', n, m)
    .matrix('a', a, m, n, lda, 'out', inTriangle('U')).vector('tau', tau, m, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) reduceTrapezoid(m, n, a, lda, tau, work);
  reportWorkSize(work, least);
  return 0;
}
