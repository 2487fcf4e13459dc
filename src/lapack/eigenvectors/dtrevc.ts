import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, LEFT, letter, RIGHT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { countChosen } from '../shared/spectral/d-blocks.js';
import { findVectorsOfSide } from './d-eigenvectors.js';
import { IN_SCHUR_FORM } from './d-quasi-triangle.js';

/**
 * Finds eigenvectors of an upper quasi-triangular matrix T: right ones, T·x = λ·x, or left ones, yᴴ·T = λ·yᴴ.
 *
 * Given the Q of a Schur factorization A = Q·T·Qᵀ, it finds those of A. A complex pair of eigenvalues has one vector,
 * for the value with the positive imaginary part. It takes two columns: its real part, then its imaginary part. Each
 * vector is scaled so that its largest element has |re| + |im| = 1.
 *
 * @param side - (in) Which vectors to find: `'R'`, right; `'L'`, left; `'B'`, both.
 * @param howmny - (in) `'A'`: all vectors of T. `'B'`: all, multiplied by the matrix Q in `vl` or `vr`. `'S'`: those
 *   that `select` chooses.
 * @param select - (in, out) Extent `n`. With `'S'`, nonzero for each eigenvalue whose vector is wanted; otherwise not
 *   referenced. Either flag chooses a pair, and on exit only the first is set.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in) Extent `ldt × n`. T, in the standard form that `dhseqr` gives.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param vl - (in, out) Extent `ldvl × m`. On entry, Q if `howmny` is `'B'`. On exit, the left vectors, in the order of
 *   their eigenvalues. Not referenced if `side` is `'R'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if `vl` is referenced.
 * @param vr - (in, out) Extent `ldvr × m`. The same for the right vectors. Not referenced if `side` is `'L'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if `vr` is referenced.
 * @param mm - (in) The columns that `vl` and `vr` have room for; mm ≥ m.
 * @param m - (out) The columns that the vectors of one side take: one for a real eigenvalue, and two for a pair.
 * @param work - (workspace) Extent `3n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `howmny` (2), `n` (4), `ldt` (6), `ldvl` (8), `ldvr` (10) or `mm` (11).
 * @category Eigenvectors, general
 */
export function dtrevc(
  side: Flag<'R' | 'L' | 'B'>, howmny: Flag<'A' | 'B' | 'S'>, select: Int32Array, n: number, t: Float64Array,
  ldt: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, mm: number, m: Ref<number>,
  work: Float64Array, info?: Ref<number>,
): number {
  const left = letter(side) !== 'R', right = letter(side) !== 'L', isSome = letter(howmny) === 'S';
  const count = isSome ? countChosen(select, n, t, ldt) : n;
  const illegal = check('dtrevc').flag('side', side, 'RLB').flag('howmny', howmny, 'ABS')
    .integers('select', select, n, usedIf(isSome, 'out')).size('n', n).matrix('t', t, n, n, ldt, 'in', IN_SCHUR_FORM)
    .matrix('vl', vl, left ? n : 0, count, ldvl, 'out').matrix('vr', vr, right ? n : 0, count, ldvr, 'out')
    .size('mm', mm, count).ref('m', m).vector('work', work, 3 * n, 'out').info(info);
  if (illegal) return illegal;

  if (right) findVectorsOfSide(RIGHT, howmny, select, n, t, ldt, count, vr, ldvr);
  if (left) findVectorsOfSide(LEFT, howmny, select, n, t, ldt, count, vl, ldvl);
  m.value = count;
  return 0;
}
