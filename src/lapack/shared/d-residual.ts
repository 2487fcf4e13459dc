import { type Band, firstRow, offsetOf, rowCount } from '../../blas/kernels/d-band.js';
import { axpy, dot } from '../../blas/kernels/d-vector.js';
import { abs1, get, neg, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** r −= op(A)·x, and size += |op(A)|·|x|. */
export function subtractProduct(op: Op, A: Band, x: Float64Array, r: Float64Array, size: Float64Array): void {
  const a = A.array;
  for (let j = 0; j < A.n; j++) {
    const first = firstRow(A, j), count = rowCount(A, j), at = offsetOf(A, first, j);
    if (op === 'N') {
      const xSize = abs1(get(x, j));
      axpy(count, neg(get(x, j)), a, at, 1, r, first, 1);
      for (let i = 0; i < count; i++) size[first + i] += abs1(get(a, at + i)) * xSize;
    } else {
      let sum = 0;
      set(r, j, sub(get(r, j), dot(count, a, at, 1, x, first, 1, op === 'C')));
      for (let i = 0; i < count; i++) sum += abs1(get(a, at + i)) * abs1(get(x, first + i));
      size[j] += sum;
    }
  }
}
