import { bandMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { applyScaling, chooseScaling, factorsFor, scalesColumns, scalesRows } from '../shared/scaling/d-equilibrate.js';

/**
 * Equilibrates a band matrix with the factors of {@link dgbequ}, where that is worth while: the rows if `rowcnd` is
 * below 0.1 or `amax` is close to overflow or underflow, and the columns if `colcnd` is below 0.1.
 *
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in row ku + 1 + i − j of
 *   column j. On exit, A scaled as `equed` says.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kl + ku + 1.
 * @param r - (in) Extent `m`, real. The row factors.
 * @param c - (in) Extent `n`, real. The column factors.
 * @param rowcnd - (in) min r / max r.
 * @param colcnd - (in) min c / max c.
 * @param amax - (in) The largest magnitude in A.
 * @param equed - (out) What A became. `'N'`: it is unchanged. `'R'`: diag(r)·A. `'C'`: A·diag(c). `'B'`: diag(r)·A·diag(c).
 * @category General band
 */
export function dlaqgb(
  m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, r: Float64Array, c: Float64Array,
  rowcnd: number, colcnd: number, amax: number, equed: Ref<string>,
): void {
  const choice = m > 0 && n > 0 ? chooseScaling(rowcnd, colcnd, amax) : 'N';
  if (check('dlaqgb').integer('m', m).integer('n', n).size('kl', kl).size('ku', ku)
    .block('ab', ab, kl + ku + 1, n, ldab, usedIf(choice !== 'N', 'out'), inBand(m, kl, ku))
    .reals('r', r, m, usedIf(scalesRows(choice))).reals('c', c, n, usedIf(scalesColumns(choice))).real('rowcnd', rowcnd)
    .real('colcnd', colcnd).real('amax', amax).ref('equed', equed).rejected()) return;

  applyScaling(bandMatrix(m, n, kl, ku, ab, ldab), ...factorsFor(choice, r, c));
  equed.value = choice;
}
