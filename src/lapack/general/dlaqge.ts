import { fullMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { applyScaling, chooseScaling, scalesColumns, scalesRows } from '../shared/scaling/d-equilibrate.js';

/**
 * Equilibrates a general matrix with the factors of {@link dgeequ}, where that is worth while: the rows if `rowcnd` is
 * below 0.1 or `amax` is close to overflow or underflow, and the columns if `colcnd` is below 0.1.
 *
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, A scaled as `equed` says.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param r - (in) Extent `m`, real. The row factors.
 * @param c - (in) Extent `n`, real. The column factors.
 * @param rowcnd - (in) min r / max r.
 * @param colcnd - (in) min c / max c.
 * @param amax - (in) The largest magnitude in A.
 * @param equed - (out) What A became. `'N'`: it is unchanged. `'R'`: diag(r)·A. `'C'`: A·diag(c). `'B'`: diag(r)·A·diag(c).
 * @category General
 */
export function dlaqge(
  m: number, n: number, a: Float64Array, lda: number, r: Float64Array, c: Float64Array,
  rowcnd: number, colcnd: number, amax: number, equed: Ref<string>,
): void {
  const choice = m > 0 && n > 0 ? chooseScaling(rowcnd, colcnd, amax) : 'N', rows = scalesRows(choice);
  const columns = scalesColumns(choice);
  check('dlaqge').integer('m', m).integer('n', n).block('a', a, m, n, lda, usedIf(rows || columns, 'out'))
    .reals('r', r, m, usedIf(rows)).reals('c', c, n, usedIf(columns))
    .real('rowcnd', rowcnd).real('colcnd', colcnd).real('amax', amax).ref('equed', equed).finish();

  applyScaling(fullMatrix(m, n, a, lda), rows ? r : undefined, columns ? c : undefined);
  equed.value = choice;
}
