// UMFPACK's C interface on matrix objects, with errors thrown.
import { ref } from '../../core/ref.js';
import {
  UMFPACK_A, UMFPACK_At, UMFPACK_CONTROL, UMFPACK_INFO, UMFPACK_IRSTEP, UMFPACK_LNZ, UMFPACK_PIVOT_TOLERANCE, UMFPACK_SYM_PIVOT_TOLERANCE,
  UMFPACK_UNZ, UMFPACK_WARNING_singular_matrix, type UmfpackNumeric, type UmfpackSymbolic, umfpack_di_defaults, umfpack_di_get_determinant,
  umfpack_di_get_lunz, umfpack_di_get_numeric, umfpack_di_numeric, umfpack_di_qsymbolic, umfpack_di_wsolve, umfpack_status_text,
  umfpack_zi_get_determinant, umfpack_zi_get_lunz, umfpack_zi_get_numeric, umfpack_zi_numeric, umfpack_zi_qsymbolic, umfpack_zi_wsolve,
} from '../../umfpack/index.js';
import type { Inverse } from '../divide/inverse.js';
import { monitor, parameters } from '../spparms.js';
import { type Entry, readEntry, widthOf } from '../storage/field.js';
import type { Sparse } from '../storage/operand.js';
import { SparseMatrix } from '../storage/sparse-matrix.js';
import { transposed } from '../tools/transpose.js';

/** L·U = (diag(scales)⁻¹·A)(p, q) */
export interface SparseFactors {
  readonly L: Sparse;
  readonly U: Sparse;
  readonly p: Int32Array;
  readonly q: Int32Array;
  readonly scales: Float64Array;
}

export function defaultControl(): Float64Array {
  const control = new Float64Array(UMFPACK_CONTROL);
  umfpack_di_defaults(control);
  return control;
}

/** The defaults, with the pivot tolerances of spparms. */
export function currentControl(): Float64Array {
  const control = defaultControl();
  control[UMFPACK_PIVOT_TOLERANCE] = parameters().piv_tol;
  control[UMFPACK_SYM_PIVOT_TOLERANCE] = parameters().sym_tol;
  return control;
}

/** The analysis of a matrix that is not empty, and after `factor` its factorization. */
export class Umfpack {
  readonly info = new Float64Array(UMFPACK_INFO);
  readonly symbolic = ref<UmfpackSymbolic | null>(null);
  /** Whether a pivot is exactly zero. */
  singular = false;
  private readonly numeric = ref<UmfpackNumeric | null>(null);
  private readonly real: boolean;

  constructor(
    private readonly routine: string, private readonly A: Sparse, private readonly control: Float64Array, order: Int32Array | null = null,
  ) {
    const { rows, columns, colptr, rowind, values } = A;
    this.real = A.field === 'real';
    this.check(this.real ? umfpack_di_qsymbolic(rows, columns, colptr, rowind, values, order, this.symbolic, control, this.info)
      : umfpack_zi_qsymbolic(rows, columns, colptr, rowind, values, null, order, this.symbolic, control, this.info));
  }

  factor(): this {
    const { A: { colptr, rowind, values }, symbolic, numeric, control, info } = this;
    const status = this.check(this.real ? umfpack_di_numeric(colptr, rowind, values, symbolic.value, numeric, control, info)
      : umfpack_zi_numeric(colptr, rowind, values, null, symbolic.value, numeric, control, info));
    monitor(2, `${this.routine}: UMFPACK's L and U have ${info[UMFPACK_LNZ] + info[UMFPACK_UNZ]} entries`);
    this.singular = status === UMFPACK_WARNING_singular_matrix;
    return this;
  }

  /** If `refined`, each solve refines as the control array says, and reports in `info`. */
  inverse(refined: boolean): Inverse {
    const { A: { rows: n, colptr, rowind, values, field }, numeric } = this, size = n * widthOf(field);
    const control = refined ? this.control : this.control.with(UMFPACK_IRSTEP, 0), info = refined ? this.info : null;
    const indices = new Int32Array(n), work = new Float64Array(refined ? 10 * n : 4 * n);
    return (b, count, adjoint) => {
      const x = new Float64Array(b.length), system = adjoint ? UMFPACK_At : UMFPACK_A;
      for (let top = 0; top < count * size; top += size) {
        const X = x.subarray(top, top + size), B = b.subarray(top, top + size);
        this.check(this.real ? umfpack_di_wsolve(system, colptr, rowind, values, X, B, numeric.value, control, info, indices, work)
          : umfpack_zi_wsolve(system, colptr, rowind, values, null, X, null, B, null, numeric.value, control, info, indices, work));
      }
      return x;
    };
  }

  factors(): SparseFactors {
    const { A: { rows: m, columns: n, field }, numeric } = this, k = Math.min(m, n), width = widthOf(field), lnz = ref(0), unz = ref(0);
    this.check((this.real ? umfpack_di_get_lunz : umfpack_zi_get_lunz)(lnz, unz, ref(0), ref(0), ref(0), numeric.value));
    const Lp = new Int32Array(m + 1), Lj = new Int32Array(lnz.value), Lx = new Float64Array(lnz.value * width);
    const Up = new Int32Array(n + 1), Ui = new Int32Array(unz.value), Ux = new Float64Array(unz.value * width);
    const p = new Int32Array(m), q = new Int32Array(n), scales = new Float64Array(m), reciprocal = ref(0); // always 0: scales divide
    this.check(this.real ? umfpack_di_get_numeric(Lp, Lj, Lx, Up, Ui, Ux, p, q, null, reciprocal, scales, numeric.value)
      : umfpack_zi_get_numeric(Lp, Lj, Lx, null, Up, Ui, Ux, null, p, q, null, null, reciprocal, scales, numeric.value));
    return { L: transposed(new SparseMatrix(k, m, Lp, Lj, Lx, field)), U: new SparseMatrix(k, n, Up, Ui, Ux, field), p, q, scales };
  }

  /** The determinant; or, given `exponent`, its mantissa, with the power of ten there. */
  determinant(exponent: Float64Array | null = null): Entry {
    const cells = new Float64Array(2);
    this.check(this.real ? umfpack_di_get_determinant(cells, exponent, this.numeric.value, null)
      : umfpack_zi_get_determinant(cells, null, exponent, this.numeric.value, null));
    return readEntry(this.A.field, cells, 0);
  }

  private check(status: number): number {
    if (status < 0) throw new RangeError(`${this.routine}: UMFPACK failed: ${umfpack_status_text(status)}`);
    return status;
  }
}
