import { abs1, check, get, mulReal, OVERFLOW } from '../core/d-precision.js';
import { type Ref, report } from '../core/ref.js';
import { invert } from '../lapack/shared/scaling/d-equilibrate.js';
import { SLU_GE } from './constants.js';
import type { SuperMatrix } from './structs.js';
import { requireStructs, struct } from './support/arguments.js';
import { checkSparse } from './support/d-arguments.js';
import { type Stored, withoutDuplicates } from './support/d-stored.js';

/**
 * Finds row and column scale factors that make the largest entry of each row and column of diag(r)·A·diag(c) about 1.
 *
 * @param A - (in) The m×n matrix, in `SLU_NC` and `SLU_GE`.
 * @param r - (out) Extent `m`, real. The row factors.
 * @param c - (out) Extent `n`, real. The column factors.
 * @param rowcnd - (out) The least row factor over the greatest. From 0.1 on, scaling the rows is not worth while.
 * @param colcnd - (out) The same for the columns.
 * @param amax - (out) The largest magnitude in A.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-1`: `A` is illegal.
 * - `i` in 1…m: row i, counted from 1, is zero.
 * - `m + j`: column j, counted from 1, is zero.
 * @category SuperLU
 */
export function dgsequ(
  A: SuperMatrix, r: Float64Array, c: Float64Array, rowcnd: Ref<number>, colcnd: Ref<number>, amax: Ref<number>, info?: Ref<number>,
): number {
  requireStructs('dgsequ', 'SuperMatrix', 'A', A);
  const checker = struct(check('dgsequ'), 1, 'A').legalIf(A.Mtype === SLU_GE);
  checkSparse(checker, 1, 'A', A, false);
  const illegal = checker.reals('r', r, A.nrow, 'out').reals('c', c, A.ncol, 'out').ref('rowcnd', rowcnd).ref('colcnd', colcnd)
    .ref('amax', amax).info(info);
  return illegal || report(info, findSparseScaling(withoutDuplicates(A), r, c, rowcnd, colcnd, amax));
}

/** The body of the routine above; returns its INFO. */
export function findSparseScaling(
  { pattern, values }: Stored, r: Float64Array, c: Float64Array, rowcnd: Ref<number>, colcnd: Ref<number>, amax: Ref<number>,
): number {
  const { rows: m, columns: n, colptr, rowind } = pattern;
  amax.value = 0;
  if (m === 0 || n === 0) {
    rowcnd.value = colcnd.value = 1;
    return 0;
  }

  r.fill(0, 0, m);
  for (let p = 0; p < colptr[n]; p++) {
    const size = abs1(get(values, p));
    if (size > r[rowind[p]]) r[rowind[p]] = Math.min(size, OVERFLOW);
  }
  for (let i = 0; i < m; i++) if (r[i] > amax.value) amax.value = r[i];
  const zeroRow = invert(m, r, rowcnd);
  if (zeroRow > 0) return zeroRow;

  c.fill(0, 0, n);
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const size = abs1(mulReal(get(values, p), r[rowind[p]]));
      if (size > c[j]) c[j] = size;
    }
  }
  const zeroColumn = invert(n, c, colcnd);
  return zeroColumn > 0 ? m + zeroColumn : 0;
}
