import { add, conjIf, get, mul, type Scalar, set } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { SLU_NR } from '../constants.js';
import type { SuperMatrix } from '../structs.js';
import { valuesOf } from './d-arguments.js';
import { gather, scatter } from './d-sparse-loops.js';
import { storedPattern } from './matrices.js';

/** y += alpha·op(A)·x, or with `conjugateX` the conjugate of x, for A in SLU_NC or SLU_NR. */
export function addProduct(
  op: Op, alpha: Scalar, A: SuperMatrix, x: Float64Array, ix: number, incx: number, conjugateX: boolean, y: Float64Array, iy: number, incy: number,
): void {
  const { columns, colptr, rowind } = storedPattern(A), a = valuesOf(A), byColumns = (op === 'N') !== (A.Stype === SLU_NR);
  for (let j = 0; j < columns; j++) {
    const p = colptr[j], count = colptr[j + 1] - p;
    if (byColumns) {
      scatter(count, mul(alpha, conjIf(get(x, ix + j * incx), conjugateX)), a, p, rowind, p, y, iy, incy, op === 'C');
    } else {
      const sum = conjIf(gather(count, a, p, rowind, p, x, ix, incx, (op === 'C') !== conjugateX), conjugateX);
      set(y, iy + j * incy, add(get(y, iy + j * incy), mul(alpha, sum)));
    }
  }
}
