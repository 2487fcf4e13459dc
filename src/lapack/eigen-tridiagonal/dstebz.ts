// @twins s
import { check } from '../../core/d-precision.js';
import { type Flag, letter, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { fromDiagonals, storeValues } from '../shared/spectral/d-condensed.js';
import { toleranceFor } from '../spectrum/by-bisection.js';
import { keepOrder } from '../spectrum/order.js';
import { adoptValues, normalize, selectEigenvalues, wanted } from '../spectrum/selection.js';

/**
 * Finds chosen eigenvalues of a symmetric tridiagonal matrix T, by bisection. Each takes time linear in n.
 *
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param order - (in) `'B'`: the eigenvalues come block by block, and ascend within each, as {@link dstein} needs them.
 *   `'E'`: all ascend.
 * @param n - (in) The order of T; n ≥ 0.
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) The absolute error that an eigenvalue may have. Zero or less asks for roundoff times the norm;
 *   twice the underflow threshold asks for all the accuracy there is.
 * @param d - (in) Extent `n`. The diagonal of T.
 * @param e - (in) Extent `n - 1`. The entries beside the diagonal.
 * @param m - (out) How many eigenvalues were found.
 * @param nsplit - (out) The blocks into which T splits, where entries beside the diagonal are negligible.
 * @param w - (out) Extent `n`. The m eigenvalues.
 * @param iblock - (out) Extent `n`. The block of each eigenvalue, counted from 1.
 * @param isplit - (out) Extent `n`. The last row of each block, counted from 1.
 * @param work - (workspace) Extent `4n`.
 * @param iwork - (workspace) Extent `3n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `range` (1), `order` (2), `n` (3), `vu` (5), `il` (6) or `iu` (7).
 * - `4`: an entry is not finite, and m = 0.
 * @category Eigenvalues, tridiagonal
 */
export function dstebz(
  range: ValueRange, order: Flag<'B' | 'E'>, n: number, vl: number, vu: number, il: number, iu: number, abstol: number,
  d: Float64Array, e: Float64Array, m: Ref<number>, nsplit: Ref<number>, w: Float64Array, iblock: Int32Array,
  isplit: Int32Array, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dstebz').flag('range', range, 'AVI').flag('order', order, 'BE').size('n', n).at(6)
    .legalIf(!(letter(range) === 'V' && vu <= vl)).at(4).bounds(range, n, vl, vu, il, iu).real('abstol', abstol)
    .reals('d', d, n).reals('e', e, n - 1).ref('m', m).ref('nsplit', nsplit).reals('w', w, n, 'out')
    .integers('iblock', iblock, n, 'out').integers('isplit', isplit, n, 'out').reals('work', work, 4 * n, 'out')
    .integers('iwork', iwork, 3 * n, 'out').info(info);
  if (illegal) return illegal;

  const T = fromDiagonals(n, d, e);
  m.value = nsplit.value = 0;
  if (!normalize(T)) return report(info, 4);

  const selection = selectEigenvalues(T, wanted(range, vl, vu, il, iu), toleranceFor(T, abstol));
  adoptValues(T, selection);
  if (letter(order) === 'B') keepOrder(T);
  storeValues(T, w);
  for (let j = 0; j < T.count; j++) iblock[j] = selection.blocks[T.order[j]] + 1;
  for (let k = 0; k < selection.blockCount; k++) isplit[k] = selection.ends[k];
  m.value = T.count;
  nsplit.value = selection.blockCount;
  return 0;
}
