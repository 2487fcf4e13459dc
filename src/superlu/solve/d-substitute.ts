// Substitution for one vector, at `x[ix]`, through the columns from `first` up to `end`, which are whole supernodes.
// The rows of a supernode start with its own columns, so its square needs no treatment apart.
import { conjIf, div, get, isZero, set, sub } from '../../core/d-precision.js';
import type { NCformat, SCformat } from '../structs.js';
import { gather, subtractColumn, subtractFourColumns } from '../support/d-sparse-loops.js';

/** The rows from which four columns at a time are faster. */
const TALL = 12;

/** x := L⁻¹·x */
export function forwardLower(L: SCformat, l: Float64Array, first: number, end: number, x: Float64Array, ix: number): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L;
  for (let head = first; head < end;) {
    const next = sup_to_col[col_to_sup[head] + 1], rows = rowind_colptr[head], height = rowind_colptr[head + 1] - rows;
    for (let k = 0, top = nzval_colptr[head], width = next - head; k < width;) {
      // Of four columns, only the rows in their own triangle are done one by one.
      const isFour = k + 4 <= width && height - k >= TALL, stop = isFour ? k + 4 : k + 1, bottom = isFour ? stop : height;
      for (; k < stop; k++, top += height) subtractColumn(bottom - k - 1, l, top + k + 1, rowind, rows + k + 1, x, ix, head + k);
      if (isFour) subtractFourColumns(height - k, l, top - 4 * height + k, height, rowind, rows + k, x, ix, head + k - 4);
    }
    head = next > head ? next : end;
  }
}

/** x := U⁻¹·x; if `unit`, with ones in place of the diagonal. */
export function backwardUpper(
  L: SCformat, l: Float64Array, U: NCformat, u: Float64Array, unit: boolean, first: number, end: number, x: Float64Array, ix: number,
): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L, { colptr, rowind: upperRows } = U;
  for (let j = end - 1; j >= first; j--) {
    if (isZero(get(x, ix + j))) continue;
    const head = sup_to_col[col_to_sup[j]], top = nzval_colptr[j], p = colptr[j];
    if (!unit) set(x, ix + j, div(get(x, ix + j), get(l, top + j - head)));
    subtractColumn(j - head, l, top, rowind, rowind_colptr[head], x, ix, j);
    subtractColumn(colptr[j + 1] - p, u, p, upperRows, p, x, ix, j);
  }
}

/** x := L⁻ᵀ·x; with `conjugate`, L⁻ᴴ·x. */
export function backwardLower(L: SCformat, l: Float64Array, conjugate: boolean, first: number, end: number, x: Float64Array, ix: number): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L;
  for (let j = end - 1; j >= first; j--) {
    const head = sup_to_col[col_to_sup[j]], skipped = j + 1 - head, below = nzval_colptr[j] + skipped;
    set(x, ix + j, sub(get(x, ix + j), gather(nzval_colptr[j + 1] - below, l, below, rowind, rowind_colptr[head] + skipped, x, ix, 1, conjugate)));
  }
}

/** x := U⁻ᵀ·x; with `conjugate`, U⁻ᴴ·x. */
export function forwardUpper(
  L: SCformat, l: Float64Array, U: NCformat, u: Float64Array, conjugate: boolean, unit: boolean, first: number, end: number,
  x: Float64Array, ix: number,
): void {
  const { nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col } = L, { colptr } = U;
  for (let j = first; j < end; j++) {
    const head = sup_to_col[col_to_sup[j]], top = nzval_colptr[j], p = colptr[j];
    const outside = gather(colptr[j + 1] - p, u, p, U.rowind, p, x, ix, 1, conjugate);
    set(x, ix + j, sub(sub(get(x, ix + j), outside), gather(j - head, l, top, rowind, rowind_colptr[head], x, ix, 1, conjugate)));
    if (!unit) set(x, ix + j, div(get(x, ix + j), conjIf(get(l, top + j - head), conjugate)));
  }
}
