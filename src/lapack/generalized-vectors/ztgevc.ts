import { usedIf } from '../../core/check/argument-check.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { countChosen } from '../shared/spectral/derived/z-blocks.js';
import { findPencilVectors } from './derived/z-pencil-vectors.js';
import { hasIllegalDiagonal } from './derived/z-schur-pencil.js';

/**
 * Finds right or left eigenvectors of a pencil (S, P) in generalized Schur form, such as {@link zhgeqz} leaves: S·x =
 * w·P·x, or yᴴ·S = w·yᴴ·P.
 *
 * In each vector, the greatest |re| + |im| of an element is 1. Where S and P both have a zero on the diagonal, the
 * vector of (S, P) is a column of the identity. An entry that is not finite puts NaN in the vectors.
 *
 * @param side - (in) `'R'`: right vectors. `'L'`: left ones. `'B'`: both.
 * @param howmny - (in) `'A'`: all vectors. `'S'`: those that `select` marks. `'B'`: all, multiplied by Z or Q, which
 *   gives the vectors of (Q·S·Zᴴ, Q·P·Zᴴ).
 * @param select - (in) Extent `n`. If `howmny` is `'S'`, not 0 for each eigenvalue whose vector is wanted. Otherwise
 *   not referenced.
 * @param n - (in) The order of S and P; n ≥ 0.
 * @param s - (in) Extent `lds × n`, complex, interleaved. S, which is upper triangular.
 * @param lds - (in) The leading dimension of `s`; lds ≥ max(1, n).
 * @param p - (in) Extent `ldp × n`, complex, interleaved. P, which is upper triangular, with a real diagonal.
 * @param ldp - (in) The leading dimension of `p`; ldp ≥ max(1, n).
 * @param vl - (in, out) Extent `ldvl × mm`, complex, interleaved. On entry, if `howmny` is `'B'`, Q. On exit, the left
 *   vectors, in the order of their eigenvalues. Not referenced if `side` is `'R'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if it takes vectors.
 * @param vr - (in, out) Extent `ldvr × mm`, complex, interleaved. On entry, if `howmny` is `'B'`, Z. On exit, the right
 *   vectors, in the order of their eigenvalues. Not referenced if `side` is `'L'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if it takes vectors.
 * @param mm - (in) The columns of `vl` and `vr`; mm ≥ m.
 * @param m - (out) The columns that the vectors of one side take: n, unless `howmny` is `'S'`.
 * @param work - (workspace) Extent `2n`, complex, interleaved.
 * @param rwork - (workspace) Extent `2n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `howmny` (2), `n` (4), `lds` (6), `p` (7), `ldp` (8), `ldvl` (10),
 *   `ldvr` (12) or `mm` (13).
 * @category Generalized Schur form
 */
export function ztgevc(
  side: Flag<'R' | 'L' | 'B'>, howmny: Flag<'A' | 'B' | 'S'>, select: Int32Array, n: number, s: Float64Array,
  lds: number, p: Float64Array, ldp: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, mm: number,
  m: Ref<number>, work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const left = letter(side) !== 'R', right = letter(side) !== 'L', isSelective = letter(howmny) === 'S';
  const count = isSelective ? countChosen(select, n, s, lds) : n;
  const illegal = check('ztgevc').flag('side', side, 'RLB').flag('howmny', howmny, 'ABS')
    .integers('select', select, n, usedIf(isSelective)).size('n', n).matrix('s', s, n, n, lds).matrix('p', p, n, n, ldp)
    .at(7).integer('p', 0).legalIf(!hasIllegalDiagonal(n, s, lds, p, ldp)).at(9)
    .matrix('vl', vl, left ? n : 0, count, ldvl, 'out').matrix('vr', vr, right ? n : 0, count, ldvr, 'out')
    .size('mm', mm, count).ref('m', m).vector('work', work, 2 * n, 'out').reals('rwork', rwork, 2 * n, 'out')
    .info(info);
  if (illegal) return illegal;

  m.value = count;
  return report(info, findPencilVectors(side, howmny, select, n, s, lds, p, ldp, vl, ldvl, vr, ldvr));
}
