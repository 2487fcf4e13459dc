import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { countChosen } from '../shared/spectral/d-blocks.js';
import { findPencilVectors } from './d-pencil-vectors.js';
import { hasIllegalDiagonal, hasOverlappingBlocks } from './d-schur-pencil.js';

/**
 * Finds right or left eigenvectors of a pencil (S, P) in generalized Schur form, such as {@link dhgeqz} leaves: S·x =
 * w·P·x, or yᴴ·S = w·yᴴ·P.
 *
 * A complex pair of eigenvalues takes two columns: the real and imaginary parts of the vector for the one whose
 * imaginary part is positive. In each vector, the greatest |re| + |im| of an element is 1. Where S and P both have a
 * zero on the diagonal, the vector of (S, P) is a column of the identity. An entry that is not finite puts NaN in the
 * vectors.
 *
 * @param side - (in) `'R'`: right vectors. `'L'`: left ones. `'B'`: both.
 * @param howmny - (in) `'A'`: all vectors. `'S'`: those that `select` marks. `'B'`: all, multiplied by Z or Q, which
 *   gives the vectors of (Q·S·Zᵀ, Q·P·Zᵀ).
 * @param select - (in) Extent `n`. If `howmny` is `'S'`, not 0 for each eigenvalue whose vector is wanted; either mark
 *   chooses a pair. Otherwise not referenced.
 * @param n - (in) The order of S and P; n ≥ 0.
 * @param s - (in) Extent `lds × n`. S, which is upper triangular but for separate 2×2 blocks on its diagonal.
 * @param lds - (in) The leading dimension of `s`; lds ≥ max(1, n).
 * @param p - (in) Extent `ldp × n`. P, which is upper triangular. Where S has a block, that of P is diagonal and not
 *   singular.
 * @param ldp - (in) The leading dimension of `p`; ldp ≥ max(1, n).
 * @param vl - (in, out) Extent `ldvl × mm`. On entry, if `howmny` is `'B'`, Q. On exit, the left vectors, in the order
 *   of their eigenvalues. Not referenced if `side` is `'R'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if it takes vectors.
 * @param vr - (in, out) Extent `ldvr × mm`. On entry, if `howmny` is `'B'`, Z. On exit, the right vectors, in the order
 *   of their eigenvalues. Not referenced if `side` is `'L'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if it takes vectors.
 * @param mm - (in) The columns of `vl` and `vr`; mm ≥ m.
 * @param m - (out) The columns that the vectors of one side take: n, unless `howmny` is `'S'`.
 * @param work - (workspace) Extent `6n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `howmny` (2), `n` (4), `s` (5), `lds` (6), `p` (7), `ldp` (8), `ldvl` (10),
 *   `ldvr` (12) or `mm` (13).
 * - `i` > 0: the block in rows i and i + 1 has real eigenvalues. No vector is found.
 * @category Generalized Schur form
 */
export function dtgevc(
  side: Flag<'R' | 'L' | 'B'>, howmny: Flag<'A' | 'B' | 'S'>, select: Int32Array, n: number, s: Float64Array,
  lds: number, p: Float64Array, ldp: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, mm: number,
  m: Ref<number>, work: Float64Array, info?: Ref<number>,
): number {
  const left = letter(side) !== 'R', right = letter(side) !== 'L', isSelective = letter(howmny) === 'S';
  const count = isSelective ? countChosen(select, n, s, lds) : n;
  const illegal = check('dtgevc').flag('side', side, 'RLB').flag('howmny', howmny, 'ABS')
    .integers('select', select, n, usedIf(isSelective)).size('n', n).matrix('s', s, n, n, lds).matrix('p', p, n, n, ldp)
    .at(5).integer('s', 0).legalIf(!hasOverlappingBlocks(n, s, lds)).at(7).integer('p', 0)
    .legalIf(!hasIllegalDiagonal(n, s, lds, p, ldp)).at(9).matrix('vl', vl, left ? n : 0, count, ldvl, 'out')
    .matrix('vr', vr, right ? n : 0, count, ldvr, 'out').size('mm', mm, count).ref('m', m)
    .vector('work', work, 6 * n, 'out').info(info);
  if (illegal) return illegal;

  m.value = count;
  return report(info, findPencilVectors(side, howmny, select, n, s, lds, p, ldp, vl, ldvl, vr, ldvr));
}
