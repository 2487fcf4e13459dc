// @twins s
import { check, from } from '../../core/d-precision.js';
import { type Job, letter, type Uplo, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { chosenCount, orderIf } from '../shared/spectral/arguments.js';
import { fromDiagonals, storeSingularValues } from '../shared/spectral/d-condensed.js';
import { deliverProduct, intoColumns } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { selectedTriplets } from '../spectrum/selected-triplets.js';
import { wanted } from '../spectrum/selection.js';

/**
 * Finds chosen singular values and vectors of a bidiagonal matrix.
 *
 * It takes bisection and inverse iteration on a tridiagonal matrix of order 2n, so that each triplet takes time linear
 * in n. For a third of them or more, it finds all, as {@link dbdsdc} does.
 *
 * @param uplo - (in) `'U'`: B is upper bidiagonal. `'L'`: it is lower.
 * @param jobz - (in) `'N'`: singular values only. `'V'`: singular vectors too.
 * @param range - (in) `'A'`: all singular values. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the
 *   greatest.
 * @param n - (in) The order of B; n ≥ 0.
 * @param d - (in) Extent `n`. The diagonal of B.
 * @param e - (in) Extent `n - 1`. The entries beside the diagonal.
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval; vl ≥ 0.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n.
 * @param ns - (out) How many singular values were found.
 * @param s - (out) Extent `n`. The ns singular values, in descending order.
 * @param z - (out) Extent `ldz × ns`. If `jobz` is `'V'`, each left singular vector above its right one. For an
 *   interval, n columns are always enough.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least 2n if there are vectors.
 * @param work - (workspace) Extent `14n`.
 * @param iwork - (out) Extent `12n`. With vectors, its first ns entries list those that did not converge, counted from
 *   1, and then zeros.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `jobz` (2), `range` (3), `n` (4), `vl` (7), `vu` (8), `il` (9), `iu` (10)
 *   or `ldz` (14).
 * - `i` in 1…n: i vectors did not converge.
 * - `2n + 1`: an entry is not finite, and ns = 0.
 * @category Bidiagonal
 */
export function dbdsvdx(
  uplo: Uplo, jobz: Job, range: ValueRange, n: number, d: Float64Array, e: Float64Array, vl: number, vu: number,
  il: number, iu: number, ns: Ref<number>, s: Float64Array, z: Float64Array, ldz: number, work: Float64Array,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dbdsvdx').flag('uplo', uplo, 'UL').flag('jobz', jobz, 'NV').flag('range', range, 'AVI')
    .size('n', n).reals('d', d, n).reals('e', e, n - 1).at(8).legalIf(!(n > 0 && letter(range) === 'V' && vl < 0)).at(7)
    .bounds(n > 0 ? range : 'A', n, vl, vu, il, iu).ref('ns', ns).reals('s', s, n, 'out')
    .matrix('z', z, orderIf(jobz, 2 * n), chosenCount(range, n, il, iu), ldz, 'out').reals('work', work, 14 * n, 'out')
    .integers('iwork', iwork, 12 * n, 'out').info(info);
  if (illegal) return illegal;

  ns.value = 0;
  if (n === 0) return 0;
  const B = fromDiagonals(n, d, e), solver = selectedTriplets(wanted(range, vl, vu, il, iu), ns, iwork);
  return report(info, solver(B, letter(jobz) === 'V', (bases) => {
    if (letter(jobz) === 'V') {
      check('dbdsvdx').columns('z', z, 2 * n, B.count, ldz, 'out').finish();
      const [left, right] = letter(uplo) === 'U' ? bases : [bases[1], bases[0]];
      deliverProduct(B, identity(n), left, intoColumns(n, z, ldz));
      deliverProduct(B, identity(n), right, intoColumns(n, from(z, n), ldz));
    }
    storeSingularValues(B, s);
  }));
}
