import { check } from '../../core/d-precision.js';
import { type Job, letter, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { chosenCount, orderIf } from '../shared/spectral/arguments.js';
import { chosenColumnsIf, intoRows } from '../shared/spectral/d-destination.js';
import { selectedTriplets } from '../spectrum/selected-triplets.js';
import { wanted } from '../spectrum/selection.js';
import { decompose } from './d-decompose.js';

/**
 * Finds chosen singular values and vectors of a general matrix.
 *
 * It reduces A to bidiagonal form as {@link dgesvd} does, and goes on as {@link dbdsvdx} does.
 *
 * @param jobu - (in) `'V'`: left singular vectors are wanted. `'N'`: they are not.
 * @param jobvt - (in) The same for right ones.
 * @param range - (in) `'A'`: all singular values. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the
 *   greatest.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval; vl ≥ 0.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ min(m, n).
 * @param ns - (out) How many singular values were found.
 * @param s - (out) Extent `min(m, n)`, real. The ns singular values, in descending order.
 * @param u - (out) Extent `ldu × ns`. The left singular vectors, if wanted. For an interval, min(m, n) columns are
 *   always enough.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least m if it takes vectors.
 * @param vt - (out) Extent `ldvt × n`. The right singular vectors, as rows of Vᵀ, if wanted.
 * @param ldvt - (in) The leading dimension of `vt`; at least 1; with vectors, at least min(m, n), or iu − il + 1 if
 *   `range` is `'I'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3·min(m, n)), which is less than LAPACK needs. More is no
 *   faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (out) Extent `12·min(m, n)`. With vectors, its first ns entries list those that did not converge,
 *   counted from 1, and then zeros.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobu` (1), `jobvt` (2), `range` (3), `m` (4), `n` (5), `lda` (7), `vl` (8), `vu` (9),
 *   `il` (10), `iu` (11), `ldu` (15), `ldvt` (17) or `lwork` (19).
 * - `i` in 1…min(m, n): i vectors did not converge.
 * - `2·min(m, n) + 1`: an entry is not finite, and ns = 0.
 * @category Singular values
 */
export function dgesvdx(
  jobu: Job, jobvt: Job, range: ValueRange, m: number, n: number, a: Float64Array, lda: number, vl: number, vu: number,
  il: number, iu: number, ns: Ref<number>, s: Float64Array, u: Float64Array, ldu: number, vt: Float64Array,
  ldvt: number, work: Float64Array, lwork: number, iwork: Int32Array, info?: Ref<number>,
): number {
  const k = Math.min(m, n), chosen = k > 0 ? chosenCount(range, k, il, iu) : 0, least = Math.max(1, 3 * k);
  const illegal = check('dgesvdx').query(lwork === -1).flag('jobu', jobu, 'NV').flag('jobvt', jobvt, 'NV')
    .flag('range', range, 'AVI').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out').at(9)
    .legalIf(!(k > 0 && letter(range) === 'V' && vl < 0)).at(8).bounds(k > 0 ? range : 'A', k, vl, vu, il, iu)
    .ref('ns', ns).reals('s', s, k, 'out').matrix('u', u, k > 0 ? orderIf(jobu, m) : 0, chosen, ldu, 'out')
    .matrix('vt', vt, orderIf(jobvt, letter(range) === 'I' ? chosen : k), n, ldvt, 'out').work(work, lwork, least)
    .integers('iwork', iwork, 12 * k, 'out').info(info);
  if (illegal) return illegal;

  const solver = selectedTriplets(wanted(range, vl, vu, il, iu), ns, iwork);
  const U = chosenColumnsIf(jobu, 'dgesvdx', 'u', m, u, ldu), V = letter(jobvt) === 'V' ? intoRows(n, vt, ldvt) : undefined;
  ns.value = 0;
  const failed = lwork === -1 || k === 0 ? 0 : decompose(solver, m, n, a, lda, s, U, V);
  reportWorkSize(work, least);
  return report(info, failed);
}
