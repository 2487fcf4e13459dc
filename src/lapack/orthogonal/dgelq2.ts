// @complex doc "the elements v(" as "the conjugate of v("
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { onAdjoint } from './d-adjoint.js';
import { factorQr } from './d-qr.js';

/**
 * Factors a general matrix as A = L·Q, as {@link dgelqf} does, but one row at a time.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, L, and right of the diagonal in row i the elements
 *   v(i+1…n) of H(i).
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (out) Extent `min(m, n)`. The factor tau of each reflector.
 * @param work - (workspace) Extent `m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2) or `lda` (4).
 * @category Orthogonal
 */
export function dgelq2(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dgelq2').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').vector('work', work, n > 0 ? m : 0, 'out').info(info);
  if (!illegal) onAdjoint('inout', m, n, a, lda, (adjoint, ld) => factorQr(n, m, adjoint, 0, ld, tau, 0, 1));
  return illegal;
}
