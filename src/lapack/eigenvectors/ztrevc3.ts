import { usedIf } from '../../core/check/argument-check.js';
import { type Flag, LEFT, letter, RIGHT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize, storableSize } from '../shared/blocking/derived/z-work-size.js';
import { countChosen } from '../shared/spectral/derived/z-blocks.js';
import { findVectorsOfSide } from './derived/z-eigenvectors.js';
import { IN_SCHUR_FORM } from './derived/z-quasi-triangle.js';

/**
 * Finds eigenvectors of an upper triangular matrix T: right ones, T·x = λ·x, or left ones, yᴴ·T = λ·yᴴ.
 *
 * It is {@link ztrevc} with a workspace query: both work in blocks, and give the same results. Each vector is scaled so
 * that its largest element has |re| + |im| = 1.
 *
 * @param side - (in) Which vectors to find: `'R'`, right; `'L'`, left; `'B'`, both.
 * @param howmny - (in) `'A'`: all vectors of T. `'B'`: all, multiplied by the matrix Q in `vl` or `vr`. `'S'`: those
 *   that `select` chooses.
 * @param select - (in) Extent `n`. With `'S'`, nonzero for each eigenvalue whose vector is wanted; otherwise not
 *   referenced.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in) Extent `ldt × n`, complex, interleaved. T, in the upper triangle.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param vl - (in, out) Extent `ldvl × m`, complex, interleaved. On entry, Q if `howmny` is `'B'`. On exit, the left
 *   vectors, in the order of their eigenvalues. Not referenced if `side` is `'R'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if `vl` is referenced.
 * @param vr - (in, out) Extent `ldvr × m`, complex, interleaved. The same for the right vectors. Not referenced if
 *   `side` is `'L'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if `vr` is referenced.
 * @param mm - (in) The columns that `vl` and `vr` have room for; mm ≥ m.
 * @param m - (out) The columns that the vectors of one side take.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `max(1, lrwork)`, real. On exit, its first element is the best `lrwork`.
 * @param lrwork - (in) The extent of `rwork`; at least max(1, n). With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `howmny` (2), `n` (4), `ldt` (6), `ldvl` (8), `ldvr` (10), `mm` (11),
 *   `lwork` (14) or `lrwork` (16).
 * @category Eigenvectors, general
 */
export function ztrevc3(
  side: Flag<'R' | 'L' | 'B'>, howmny: Flag<'A' | 'B' | 'S'>, select: Int32Array, n: number, t: Float64Array,
  ldt: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, mm: number, m: Ref<number>,
  work: Float64Array, lwork: number, rwork: Float64Array, lrwork: number, info?: Ref<number>,
): number {
  const left = letter(side) !== 'R', right = letter(side) !== 'L', isSome = letter(howmny) === 'S';
  const count = !isSome ? n : lwork === -1 || lrwork === -1 ? 0 : countChosen(select, n, t, ldt);
  const least = Math.max(1, 2 * n);
  const isQuery = lwork === -1 || lrwork === -1;
  const illegal = check('ztrevc3').query(isQuery).flag('side', side, 'RLB').flag('howmny', howmny, 'ABS')
    .integers('select', select, n, usedIf(isSome)).size('n', n).matrix('t', t, n, n, ldt, 'in', IN_SCHUR_FORM)
    .matrix('vl', vl, left ? n : 0, count, ldvl, 'out').matrix('vr', vr, right ? n : 0, count, ldvr, 'out')
    .size('mm', mm, count).ref('m', m).work(work, lwork, least).realWork('rwork', rwork, lrwork, Math.max(1, n))
    .info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  rwork[0] = storableSize(n);
  if (isQuery) return 0;
  if (right) findVectorsOfSide(RIGHT, howmny, select, n, t, ldt, count, vr, ldvr);
  if (left) findVectorsOfSide(LEFT, howmny, select, n, t, ldt, count, vl, ldvl);
  m.value = count;
  return 0;
}
