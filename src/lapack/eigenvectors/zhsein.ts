import { usedIf } from '../../core/check/argument-check.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { countColumns, findHessenbergVectors, IN_HESSENBERG, sidesOf } from './derived/z-hessenberg-vectors.js';

/**
 * Finds chosen eigenvectors of an upper Hessenberg matrix H by inverse iteration: right ones, H·x = λ·x, or left ones,
 * yᴴ·H = λ·yᴴ.
 *
 * Each takes O(n²) operations. Each vector is scaled so that its largest element has |re| + |im| = 1.
 *
 * @param side - (in) Which vectors to find: `'R'`, right; `'L'`, left; `'B'`, both.
 * @param eigsrc - (in) `'Q'`: the eigenvalues are in the order that `zhseqr` gave, so each belongs to the unreduced
 *   diagonal block that has its row. `'N'`: nothing is known of their order.
 * @param initv - (in) `'U'`: `vl` and `vr` hold a start for each vector, where it will be stored. `'N'`: they do not.
 * @param select - (in) Extent `n`. Nonzero for each eigenvalue whose vector is wanted.
 * @param n - (in) The order of H; n ≥ 0.
 * @param h - (in) Extent `ldh × n`, complex, interleaved. H. Entries below the subdiagonal are not referenced.
 * @param ldh - (in) The leading dimension of `h`; ldh ≥ max(1, n).
 * @param w - (in, out) Extent `n`, complex, interleaved. The eigenvalues. On exit, a chosen value that was very close
 *   to an earlier one has its real part slightly increased, in search of an independent vector.
 * @param vl - (in, out) Extent `ldvl × m`, complex, interleaved. On entry, the starts if `initv` is `'U'`. On exit, the
 *   left vectors, in the order of their eigenvalues. Not referenced if `side` is `'R'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if `vl` is referenced.
 * @param vr - (in, out) Extent `ldvr × m`, complex, interleaved. The same for the right vectors. Not referenced if
 *   `side` is `'L'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if `vr` is referenced.
 * @param mm - (in) The columns that `vl` and `vr` have room for; mm ≥ m.
 * @param m - (out) The columns that the vectors of one side take.
 * @param work - (workspace) Extent `n·n`, complex, interleaved.
 * @param rwork - (workspace) Extent `n`, real.
 * @param ifaill - (out) Extent `m`. For each column of `vl`, 0 if its vector converged, and otherwise the index of its
 *   eigenvalue, from 1. Not referenced if `side` is `'R'`.
 * @param ifailr - (out) Extent `m`. The same for `vr`. Not referenced if `side` is `'L'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `eigsrc` (2), `initv` (3), `n` (5), `ldh` (7), `ldvl` (10), `ldvr` (12) or
 *   `mm` (13).
 * - `-6`: H has a NaN.
 * - `i > 0`: the vectors in i columns did not converge; `ifaill` and `ifailr` tell which.
 * @category Eigenvectors, general
 */
export function zhsein(
  side: Flag<'R' | 'L' | 'B'>, eigsrc: Flag<'Q' | 'N'>, initv: Flag<'N' | 'U'>, select: Int32Array, n: number,
  h: Float64Array, ldh: number, w: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number,
  mm: number, m: Ref<number>, work: Float64Array, rwork: Float64Array, ifaill: Int32Array, ifailr: Int32Array,
  info?: Ref<number>,
): number {
  const left = letter(side) !== 'R', right = letter(side) !== 'L', count = countColumns(select, n);
  const illegal = check('zhsein').flag('side', side, 'RLB').flag('eigsrc', eigsrc, 'QN').flag('initv', initv, 'NU')
    .integers('select', select, n).size('n', n).matrix('h', h, n, n, ldh, 'in', IN_HESSENBERG).vector('w', w, n, 'out')
    .matrix('vl', vl, left ? n : 0, count, ldvl, 'out').matrix('vr', vr, right ? n : 0, count, ldvr, 'out')
    .size('mm', mm, count).ref('m', m).vector('work', work, n * n, 'out').reals('rwork', rwork, n, 'out')
    .integers('ifaill', ifaill, count, usedIf(left, 'out')).integers('ifailr', ifailr, count, usedIf(right, 'out'))
    .info(info);
  if (illegal) return illegal;

  m.value = count;
  const isInOrder = letter(eigsrc) === 'Q', isStarted = letter(initv) === 'U';
  const sides = sidesOf(side, vl, ldvl, ifaill, vr, ldvr, ifailr);
  const problem = { n, h, ldh, w, wi: undefined, select, isInOrder, isStarted, sides };
  return report(info, findHessenbergVectors(problem));
}
