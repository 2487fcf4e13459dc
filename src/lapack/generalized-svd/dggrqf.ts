import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { factorGeneralizedRq } from './d-generalized-qr.js';

/**
 * Finds the generalized RQ factorization of two matrices with the same columns: A = R·Q and B = Z·T·Q, where Q and Z
 * are orthogonal.
 *
 * If B is square and not singular, this is the RQ factorization A·B⁻¹ = (R·T⁻¹)·Zᵀ, found without the inverse.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param p - (in) The rows of B; p ≥ 0.
 * @param n - (in) The columns of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, R and the reflectors of Q, as from {@link dgerqf}: R is
 *   on and above the diagonal that ends in the last entry.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param taua - (out) Extent `min(m, n)`. The factor tau of each reflector of Q.
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, T and the reflectors of Z, as from {@link dgeqrf}.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, p).
 * @param taub - (out) Extent `min(p, n)`. The factor tau of each reflector of Z.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, m, p, n). More is no faster. With -1, the call only puts
 *   the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `p` (2), `n` (3), `lda` (5), `ldb` (8) or `lwork` (11).
 * @category Orthogonal
 */
export function dggrqf(
  m: number, p: number, n: number, a: Float64Array, lda: number, taua: Float64Array, b: Float64Array, ldb: number,
  taub: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, m, p, n);
  const illegal = check('dggrqf').query(lwork === -1).size('m', m).size('p', p).size('n', n)
    .matrix('a', a, m, n, lda, 'out').vector('taua', taua, Math.min(m, n), 'out').matrix('b', b, p, n, ldb, 'out')
    .vector('taub', taub, Math.min(p, n), 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) factorGeneralizedRq(m, p, n, a, lda, taua, b, ldb, taub, 0);
  reportWorkSize(work, least);
  return 0;
}
