import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { factorGeneralizedQr } from './d-generalized-qr.js';

/**
 * Finds the generalized QR factorization of two matrices with the same rows: A = Q·R and B = Q·T·Z, where Q and Z are
 * orthogonal.
 *
 * If B is square and not singular, this is the QR factorization B⁻¹·A = Zᵀ·(T⁻¹·R), found without the inverse.
 *
 * @param n - (in) The rows of A and B; n ≥ 0.
 * @param m - (in) The columns of A; m ≥ 0.
 * @param p - (in) The columns of B; p ≥ 0.
 * @param a - (in, out) Extent `lda × m`. On entry, A. On exit, R and the reflectors of Q, as from {@link dgeqrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param taua - (out) Extent `min(n, m)`. The factor tau of each reflector of Q.
 * @param b - (in, out) Extent `ldb × p`. On entry, B. On exit, T and the reflectors of Z, as from {@link dgerqf}: T is
 *   on and above the diagonal that ends in the last entry.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param taub - (out) Extent `min(n, p)`. The factor tau of each reflector of Z.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n, m, p). More is no faster. With -1, the call only puts
 *   the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `m` (2), `p` (3), `lda` (5), `ldb` (8) or `lwork` (11).
 * @category Orthogonal
 */
export function dggqrf(
  n: number, m: number, p: number, a: Float64Array, lda: number, taua: Float64Array, b: Float64Array, ldb: number,
  taub: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, n, m, p);
  const illegal = check('dggqrf').query(lwork === -1).size('n', n).size('m', m).size('p', p)
    .matrix('a', a, n, m, lda, 'out').vector('taua', taua, Math.min(n, m), 'out').matrix('b', b, n, p, ldb, 'out')
    .vector('taub', taub, Math.min(n, p), 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) factorGeneralizedQr(n, m, p, a, lda, taua, 0, b, ldb, taub);
  reportWorkSize(work, least);
  return 0;
}
