import type { Ref } from '../core/ref.js';
import { check, COMPLEX } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_Numeric_object, UMFPACK_OK } from './constants.js';
import { forEachInL, forEachInU, forEachPivot, type Visitor } from './factor/derived/z-factors.js';
import { checkRefs, optional, unlessOutOfMemory } from './support/arguments.js';
import { isNumeric, type UmfpackNumeric } from './support/objects.js';
import { checkValues, type Values, valuesOf, write } from './support/z-values.js';

/**
 * Copies out L·U = P·(R\A)·Q. With k = min(n_row, n_col), L is n_row × k and U is k × n_col. Any output may be `null`; a factor is
 * copied only if its pointers, indices and values are all there.
 *
 * @param Lp - (out) Extent `n_row + 1`. L by rows: row i has the entries `Lp[i]` to `Lp[i+1] - 1`.
 * @param Lj - (out) Extent `lnz`. Their columns, rising within each row.
 * @param Lx - (out) Extent `lnz`. Their values.
 * @param Lz - (out, optional) Extent `lnz`, real. The imaginary parts, if `Lx` has only the real parts. `null`: `Lx` has both,
 *   interleaved.
 * @param Up - (out) Extent `n_col + 1`. U by columns: column j has the entries `Up[j]` to `Up[j+1] - 1`.
 * @param Ui - (out) Extent `unz`. Their rows, rising within each column.
 * @param Ux - (out) Extent `unz`. Their values.
 * @param Uz - (out, optional) Extent `unz`, real. The imaginary parts, if `Ux` has only the real parts. `null`: `Ux` has both,
 *   interleaved.
 * @param P - (out) Extent `n_row`. Row `P[i]` of A is row i of L·U.
 * @param Q - (out) Extent `n_col`. Column `Q[j]` of A is column j of L·U.
 * @param Dx - (out) Extent `k`. The diagonal of U, zeros included.
 * @param Dz - (out, optional) Extent `k`, real. The imaginary parts, if `Dx` has only the real parts. `null`: `Dx` has both,
 *   interleaved.
 * @param do_recip - (out) 0, which means that the rows are divided by `Rs`, not multiplied.
 * @param Rs - (out) Extent `n_row`, real. The scale factor of each row of A.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_get_numeric(
  Lp: Int32Array | null, Lj: Int32Array | null, Lx: Float64Array | null, Lz: Float64Array | null, Up: Int32Array | null,
  Ui: Int32Array | null, Ux: Float64Array | null, Uz: Float64Array | null, P: Int32Array | null, Q: Int32Array | null,
  Dx: Float64Array | null, Dz: Float64Array | null, do_recip: Ref<number> | null, Rs: Float64Array | null,
  Numeric: UmfpackNumeric | null,
): number {
  const routine = 'umfpack_zi_get_numeric';
  if (!isNumeric(Numeric, COMPLEX)) return UMFPACK_ERROR_invalid_Numeric_object;
  checkRefs(routine, { do_recip });
  const { factors } = Numeric, { rows, columns } = factors, toL = optional(Lp && Lj && Lx, 'out'), toU = optional(Up && Ui && Ux, 'out');
  const { lower, upper } = Numeric.counts, checker = check(routine);
  checkValues(checker.integers('Lp', Lp, rows + 1, toL).integers('Lj', Lj, lower, toL), 'Lx', Lx, Lz, lower, toL);
  checkValues(checker.integers('Up', Up, columns + 1, toU).integers('Ui', Ui, upper, toU), 'Ux', Ux, Uz, upper, toU);
  checker.integers('P', P, rows, optional(P, 'out')).integers('Q', Q, columns, optional(Q, 'out'));
  checkValues(checker, 'Dx', Dx, Dz, Math.min(rows, columns), optional(Dx, 'out')).reals('Rs', Rs, rows, optional(Rs, 'out')).finish();

  return unlessOutOfMemory(() => {
    if (Lp && Lj && Lx) compress(rows, (visit) => forEachInL(factors, visit), Lp, Lj, valuesOf(Lx, Lz));
    if (Up && Ui && Ux) compress(columns, (visit) => forEachInU(factors, (i, j, value) => visit(j, i, value)), Up, Ui, valuesOf(Ux, Uz));
    const diagonal = Dx && valuesOf(Dx, Dz);
    if (diagonal) forEachPivot(factors, (k, value) => write(diagonal, k, value));
    P?.set(factors.rowOrder);
    Q?.set(factors.columnOrder);
    Rs?.set(factors.scale);
    if (do_recip) do_recip.value = 0;
    return UMFPACK_OK;
  });
}

/** Sorts entries into `lines` lists, each in the order in which `forEach` gives them. */
function compress(lines: number, forEach: (visit: Visitor) => void, pointers: Int32Array, indices: Int32Array, values: Values): void {
  const next = new Int32Array(lines);
  forEach((line) => next[line]++);
  pointers[0] = 0;
  for (let line = 0; line < lines; line++) pointers[line + 1] = pointers[line] + next[line];
  next.set(pointers.subarray(0, lines));
  forEach((line, index, value) => {
    indices[next[line]] = index;
    write(values, next[line]++, value);
  });
}
