import { bandMatrix } from '../../blas/kernels/derived/z-band.js';
import { inBand } from '../../core/check/parts.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reduceGeneralBand } from './derived/z-band-reduction.js';

/**
 * Reduces a general band matrix to real upper bidiagonal form, B = Qᴴ·A·P, by plane rotations.
 *
 * @param vect - (in) Which to form: `'N'`, neither; `'Q'`, Q; `'P'`, Pᴴ; `'B'`, both.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param ncc - (in) The columns of C; ncc ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) Its superdiagonals; ku ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`, complex, interleaved. The band of A: counting from 1, A(i,j) is in row ku +
 *   1 + i − j of column j. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kl + ku + 1.
 * @param d - (out) Extent `min(m, n)`, real. The diagonal of B.
 * @param e - (out) Extent `min(m, n) - 1`, real. The entries beside it.
 * @param q - (out) Extent `ldq × m`, complex, interleaved. Q, if it is wanted.
 * @param ldq - (in) The leading dimension of `q`; at least 1, and at least m if Q is wanted.
 * @param pt - (out) Extent `ldpt × n`, complex, interleaved. Pᴴ, if it is wanted.
 * @param ldpt - (in) The leading dimension of `pt`; at least 1, and at least n if Pᴴ is wanted.
 * @param c - (in, out) Extent `ldc × ncc`, complex, interleaved. On entry, C; on exit, Qᴴ·C.
 * @param ldc - (in) The leading dimension of `c`; at least 1, and at least m if ncc > 0.
 * @param work - (workspace) Extent `max(m, n)`, complex, interleaved.
 * @param rwork - (workspace) Extent `max(m, n)`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `m` (2), `n` (3), `ncc` (4), `kl` (5), `ku` (6), `ldab` (8), `ldq` (12),
 *   `ldpt` (14) or `ldc` (16).
 * @category Bidiagonal
 */
export function zgbbrd(
  vect: Flag<'N' | 'Q' | 'P' | 'B'>, m: number, n: number, ncc: number, kl: number, ku: number, ab: Float64Array,
  ldab: number, d: Float64Array, e: Float64Array, q: Float64Array, ldq: number, pt: Float64Array, ldpt: number,
  c: Float64Array, ldc: number, work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const k = Math.min(m, n);
  const illegal = check('zgbbrd').flag('vect', vect, 'NQPB').size('m', m).size('n', n).size('ncc', ncc).size('kl', kl)
    .size('ku', ku).matrix('ab', ab, kl + ku + 1, n, ldab, 'out', inBand(m, kl, ku)).reals('d', d, k, 'out')
    .reals('e', e, k - 1, 'out').matrix('q', q, 'QB'.includes(letter(vect)) ? m : 0, m, ldq, 'out')
    .matrix('pt', pt, 'PB'.includes(letter(vect)) ? n : 0, n, ldpt, 'out')
    .matrix('c', c, ncc > 0 ? m : 0, ncc, ldc, 'out').vector('work', work, Math.max(m, n), 'out')
    .reals('rwork', rwork, Math.max(m, n), 'out').info(info);
  if (illegal) return illegal;

  reduceGeneralBand(vect, bandMatrix(m, n, kl, ku, ab, ldab), d, e, q, ldq, pt, ldpt, ncc, c, ldc);
  return 0;
}
