import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_ROWS } from '../orthogonal/d-multiply-by-q.js';
import { factorCompactly } from './d-compact.js';

/**
 * Factors a wide matrix as A = L·Q, as {@link dgelqt} does with a single block.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ m.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, L and the vectors of the reflectors, as from
 *   {@link dgelqf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param t - (out) Extent `ldt × m`. The upper triangle T; the other triangle is not referenced.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, m).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `ldt` (6).
 * @category Orthogonal compact
 */
export function dgelqt3(
  m: number, n: number, a: Float64Array, lda: number, t: Float64Array, ldt: number, info?: Ref<number>,
): number {
  const illegal = check('dgelqt3').size('m', m).size('n', n, m).matrix('a', a, m, n, lda, 'out')
    .matrix('t', t, m, m, ldt, 'out', inTriangle('U')).info(info);
  if (!illegal) factorCompactly(IN_ROWS, m, n, m, a, lda, t, ldt);
  return illegal;
}
