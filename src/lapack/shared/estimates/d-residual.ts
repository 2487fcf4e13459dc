import { type Band, endRow, firstRow, offsetOf, rowCount, strictTriangleOf } from '../../../blas/kernels/d-band.js';
import { gbmv } from '../../../blas/kernels/d-gbmv.js';
import { gemv } from '../../../blas/kernels/d-gemv.js';
import type { Symmetric } from '../../../blas/kernels/d-storage.js';
import { symv } from '../../../blas/kernels/d-symv.js';
import { abs1, get, MINUS_ONE, realIf } from '../../../core/d-precision.js';
import type { Op } from '../../../core/flags.js';

/** r −= op(A)·x, and size += |op(A)|·|x|. */
export function subtractProduct(op: Op, A: Band, x: Float64Array, r: Float64Array, size: Float64Array): void {
  const { m, n, array: a } = A;
  if (A.growth === 0 && A.below >= m && A.above >= n) gemv(op, m, n, MINUS_ONE, a, A.origin, A.stride, x, 0, 1, r, 0, 1);
  else gbmv(op, MINUS_ONE, A, x, 0, 1, r, 0, 1);
  for (let j = 0; j < n; j++) {
    const column = offsetOf(A, 0, j), end = endRow(A, j), xSize = abs1(get(x, j));
    if (op === 'N') {
      // @unroll 4
      for (let i = firstRow(A, j); i < end; i++) size[i] += abs1(get(a, column + i)) * xSize;
    } else {
      let sum = 0;
      // @unroll 4
      for (let i = firstRow(A, j); i < end; i++) sum += abs1(get(a, column + i)) * abs1(get(x, i));
      size[j] += sum;
    }
  }
}

/** r −= A·x, and size += |A|·|x|. */
export function subtractSymmetricProduct(A: Symmetric, x: Float64Array, r: Float64Array, size: Float64Array): void {
  const { matrix, upper } = A, { n, array: a } = matrix, strict = strictTriangleOf(matrix, upper);
  symv(MINUS_ONE, A, x, 0, 1, r, 0, 1);
  for (let j = 0; j < n; j++) {
    const column = offsetOf(strict, 0, j), xSize = abs1(get(x, j));
    let sum = abs1(realIf(get(a, column + j), A.hermitian)) * xSize;
    // @unroll 4
    for (let i = firstRow(strict, j), end = i + rowCount(strict, j); i < end; i++) {
      const entrySize = abs1(get(a, column + i));
      sum += entrySize * abs1(get(x, i));
      size[i] += entrySize * xSize;
    }
    size[j] += sum;
  }
}
