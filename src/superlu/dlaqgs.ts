import { usedIf } from '../core/check/argument-check.js';
import { check, get, mulReal, set } from '../core/d-precision.js';
import type { Ref } from '../core/ref.js';
import { chooseScaling, scalesColumns, scalesRows } from '../lapack/shared/scaling/d-equilibrate.js';
import type { SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkSparse, valuesOf } from './support/d-arguments.js';
import { storedPattern } from './support/matrices.js';

/**
 * Scales the rows and columns of a sparse matrix by the factors of {@link dgsequ}, where that is worth while.
 *
 * @param A - (in, out) The m×n matrix, in `SLU_NC`. On exit, scaled as `equed` says.
 * @param r - (in) Extent `m`, real. The row factors.
 * @param c - (in) Extent `n`, real. The column factors.
 * @param rowcnd - (in) The least row factor over the greatest.
 * @param colcnd - (in) The same for the columns.
 * @param amax - (in) The largest magnitude in A.
 * @param equed - (out) `'N'`: A is unchanged. `'R'`: it is diag(r)·A. `'C'`: A·diag(c). `'B'`: diag(r)·A·diag(c).
 * @category SuperLU
 */
export function dlaqgs(A: SuperMatrix, r: Float64Array, c: Float64Array, rowcnd: number, colcnd: number, amax: number, equed: Ref<string>): void {
  requireStructs('dlaqgs', 'SuperMatrix', 'A', A);
  const checker = check('dlaqgs'), choice = A.nrow > 0 && A.ncol > 0 ? chooseScaling(rowcnd, colcnd, amax) : 'N';
  checkSparse(checker, 1, 'A', A, false, 'out');
  checker.reals('r', r, A.nrow, usedIf(scalesRows(choice))).reals('c', c, A.ncol, usedIf(scalesColumns(choice)));
  if (checker.real('rowcnd', rowcnd).real('colcnd', colcnd).real('amax', amax).ref('equed', equed).rejected()) return;
  scaleStored(A, equed.value = choice, r, c);
}

/** Scales the matrix that A stores by columns, A or Aᵀ. */
export function scaleStored(A: SuperMatrix, equed: string, r: Float64Array, c: Float64Array): void {
  const { columns, colptr, rowind } = storedPattern(A), a = valuesOf(A), byRows = scalesRows(equed), byColumns = scalesColumns(equed);
  for (let j = 0; j < columns && (byRows || byColumns); j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) set(a, p, mulReal(mulReal(get(a, p), byRows ? r[rowind[p]] : 1), byColumns ? c[j] : 1));
  }
}
