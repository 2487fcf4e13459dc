// @complex doc "real symmetric" as "real symmetric"
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { fromDiagonals } from '../shared/spectral/d-condensed.js';
import { deliverProduct, intoColumns } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { listFailures } from '../spectrum/by-bisection.js';
import type { Condensed } from '../spectrum/condensed.js';
import { iterateInversely } from '../spectrum/inverse-iteration.js';
import { keepOrder } from '../spectrum/order.js';
import { emptySelection, normalize, type Selection, withBasis } from '../spectrum/selection.js';

/**
 * Finds eigenvectors of a real symmetric tridiagonal matrix T for given eigenvalues, by inverse iteration. Those of
 * nearby eigenvalues are orthonormalized.
 *
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in) Extent `n`, real. The diagonal of T.
 * @param e - (in) Extent `n - 1`, real. The entries beside the diagonal.
 * @param m - (in) The eigenvectors to find; 0 ≤ m ≤ n.
 * @param w - (in) Extent `m`, real. The eigenvalues, block by block, and ascending within each, as from {@link dstebz}.
 * @param iblock - (in) Extent `m`. The block of each, counted from 1.
 * @param isplit - (in) The last row of each block, counted from 1.
 * @param z - (out) Extent `ldz × m`. The eigenvectors. Each has unit length, and its largest element is positive.
 * @param ldz - (in) The leading dimension of `z`; ldz ≥ max(1, n).
 * @param work - (workspace) Extent `5n`, real.
 * @param iwork - (workspace) Extent `n`.
 * @param ifail - (out) Extent `m`. The vectors that did not converge, counted from 1, and then zeros.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `m` (4), `w` (5), `iblock` (6) or `ldz` (9).
 * - `i` > 0: i eigenvectors did not converge. With an entry that is not finite, none does.
 * @category Eigenvalues, tridiagonal
 */
export function dstein(
  n: number, d: Float64Array, e: Float64Array, m: number, w: Float64Array, iblock: Int32Array, isplit: Int32Array,
  z: Float64Array, ldz: number, work: Float64Array, iwork: Int32Array, ifail: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dstein').size('n', n).reals('d', d, n).reals('e', e, n - 1).size('m', m).legalIf(!(m > n))
    .reals('w', w, m).integers('iblock', iblock, m).integers('isplit', isplit, Math.min(m, 1))
    .matrix('z', z, n, m, ldz, 'out').reals('work', work, 5 * n, 'out').integers('iwork', iwork, n, 'out')
    .integers('ifail', ifail, m, 'out').info(info);
  if (illegal) return illegal;

  const disorder = firstDisorder(m, w, iblock);
  const unsorted = check('dstein').at(6).legalIf(disorder !== 'w').at(7).legalIf(disorder !== 'iblock')
    .integers('isplit', isplit, 0).withoutFault(blockFault(n, m, iblock, isplit)).info(info);
  if (unsorted || m === 0) return unsorted;

  const T = fromDiagonals(n, d, e), isFinite = normalize(T);
  return report(info, withBasis(n, T.count = m, (Y) => {
    const failures = isFinite ? iterateInversely(T, givenSelection(T, m, w, iblock, isplit), Y) : [...Array(m).keys()];
    keepOrder(T);
    deliverProduct(T, identity(n), Y, intoColumns(n, z, ldz));
    listFailures(T, failures, ifail);
    return failures.length;
  }));
}

/** The list that first fails to ascend, if any. */
function firstDisorder(m: number, w: Float64Array, iblock: Int32Array): string | undefined {
  for (let j = 1; j < m; j++) {
    if (iblock[j] < iblock[j - 1]) return 'iblock';
    if (iblock[j] === iblock[j - 1] && w[j] < w[j - 1]) return 'w';
  }
  return undefined;
}

function blockFault(n: number, m: number, iblock: Int32Array, isplit: Int32Array): string | undefined {
  if (m > 0 && iblock[0] < 1) return `has no block ${iblock[0]}, which iblock names`;
  for (let k = 0; m > 0 && k < iblock[m - 1]; k++) {
    if (!(isplit[k] > (k > 0 ? isplit[k - 1] : 0) && isplit[k] <= n)) {
      return `must hold ascending rows from 1 to ${n}, but isplit[${k}] is ${isplit[k]}`;
    }
  }
  return undefined;
}

function givenSelection(T: Condensed, m: number, w: Float64Array, iblock: Int32Array, ends: Int32Array): Selection {
  const { values, blocks, ranks } = emptySelection(T.n);
  for (let j = 0; j < m; j++) {
    values[j] = w[j] * T.scale;
    blocks[j] = iblock[j] - 1;
  }
  return { count: m, values, blocks, ranks, ends, blockCount: iblock[m - 1] };
}
