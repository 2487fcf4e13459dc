import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { countColumns, endsInHalfPair, findHessenbergVectors, IN_HESSENBERG, sidesOf } from './d-hessenberg-vectors.js';
import { iterateInversely as iterateOnPair } from './derived/z-inverse-iteration.js';

/**
 * Finds chosen eigenvectors of an upper Hessenberg matrix H by inverse iteration: right ones, H·x = λ·x, or left ones,
 * yᴴ·H = λ·yᴴ.
 *
 * Each takes O(n²) operations. A complex pair of eigenvalues has one vector, for the first of the two. It takes two
 * columns: its real part, then its imaginary part. Each vector is scaled so that its largest element has |re| + |im| =
 * 1.
 *
 * @param side - (in) Which vectors to find: `'R'`, right; `'L'`, left; `'B'`, both.
 * @param eigsrc - (in) `'Q'`: the eigenvalues are in the order that `dhseqr` gave, so each belongs to the unreduced
 *   diagonal block that has its row. `'N'`: nothing is known of their order.
 * @param initv - (in) `'U'`: `vl` and `vr` hold a start for each vector, where it will be stored. `'N'`: they do not.
 * @param select - (in, out) Extent `n`. Nonzero for each eigenvalue whose vector is wanted. Either flag chooses a pair,
 *   and on exit only the first is set.
 * @param n - (in) The order of H; n ≥ 0.
 * @param h - (in) Extent `ldh × n`. H. Entries below the subdiagonal are not referenced.
 * @param ldh - (in) The leading dimension of `h`; ldh ≥ max(1, n).
 * @param wr - (in, out) Extent `n`. The real parts of the eigenvalues. On exit, a chosen value that was very close to
 *   an earlier one has its real part slightly increased, in search of an independent vector.
 * @param wi - (in) Extent `n`. Their imaginary parts. The two values of a pair must be adjacent.
 * @param vl - (in, out) Extent `ldvl × m`. On entry, the starts if `initv` is `'U'`. On exit, the left vectors, in the
 *   order of their eigenvalues. Not referenced if `side` is `'R'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if `vl` is referenced.
 * @param vr - (in, out) Extent `ldvr × m`. The same for the right vectors. Not referenced if `side` is `'L'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if `vr` is referenced.
 * @param mm - (in) The columns that `vl` and `vr` have room for; mm ≥ m.
 * @param m - (out) The columns that the vectors of one side take: one for a real eigenvalue, and two for a pair.
 * @param work - (workspace) Extent `(n + 2)·n`.
 * @param ifaill - (out) Extent `m`. For each column of `vl`, 0 if its vector converged, and otherwise the index of its
 *   eigenvalue, from 1. Not referenced if `side` is `'R'`.
 * @param ifailr - (out) Extent `m`. The same for `vr`. Not referenced if `side` is `'L'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `side` (1), `eigsrc` (2), `initv` (3), `n` (5), `ldh` (7), `ldvl` (11), `ldvr` (13) or
 *   `mm` (14).
 * - `-6`: H has a NaN.
 * - `i > 0`: the vectors in i columns did not converge; `ifaill` and `ifailr` tell which.
 * @category Eigenvectors, general
 */
export function dhsein(
  side: Flag<'R' | 'L' | 'B'>, eigsrc: Flag<'Q' | 'N'>, initv: Flag<'N' | 'U'>, select: Int32Array, n: number,
  h: Float64Array, ldh: number, wr: Float64Array, wi: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array,
  ldvr: number, mm: number, m: Ref<number>, work: Float64Array, ifaill: Int32Array, ifailr: Int32Array,
  info?: Ref<number>,
): number {
  const left = letter(side) !== 'R', right = letter(side) !== 'L', count = countColumns(select, n, wi);
  const illegal = check('dhsein').flag('side', side, 'RLB').flag('eigsrc', eigsrc, 'QN').flag('initv', initv, 'NU')
    .integers('select', select, n, 'out').size('n', n).matrix('h', h, n, n, ldh, 'in', IN_HESSENBERG)
    .vector('wr', wr, n, 'out').vector('wi', wi, n)
    .validIf(!endsInHalfPair(n, wi), 'must hold complex eigenvalues in pairs')
    .matrix('vl', vl, left ? n : 0, count, ldvl, 'out').matrix('vr', vr, right ? n : 0, count, ldvr, 'out')
    .size('mm', mm, count).ref('m', m).vector('work', work, (n + 2) * n, 'out')
    .integers('ifaill', ifaill, count, usedIf(left, 'out')).integers('ifailr', ifailr, count, usedIf(right, 'out'))
    .info(info);
  if (illegal) return illegal;

  m.value = count;
  const isInOrder = letter(eigsrc) === 'Q', isStarted = letter(initv) === 'U';
  const sides = sidesOf(side, vl, ldvl, ifaill, vr, ldvr, ifailr);
  const problem = { n, h, ldh, w: wr, wi, select, isInOrder, isStarted, sides };
  return report(info, findHessenbergVectors(problem, iterateOnPair));
}
