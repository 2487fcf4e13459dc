import { add, conjIf, get, isZero, mul, type Scalar, set } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { axpy, dot } from './d-vector.js';

/** y += alpha·op(A)·x, where A is m×n. */
export function gemv(
  op: Op, m: number, n: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  if (op === 'N') {
    for (let j = 0; j < n; j++) axpy(m, mul(alpha, get(x, ix + j * incx)), a, ia + j * lda, 1, y, iy, incy);
  } else {
    for (let j = 0; j < n; j++, iy += incy) set(y, iy, add(get(y, iy), mul(alpha, dot(m, a, ia + j * lda, 1, x, ix, incx, op === 'C'))));
  }
}

/** A += alpha·x·yᵀ, where A is m×n; with `conjugate`, A += alpha·x·yᴴ. */
export function ger(
  m: number, n: number, alpha: Scalar, x: Float64Array, ix: number, incx: number,
  y: Float64Array, iy: number, incy: number, a: Float64Array, ia: number, lda: number, conjugate: boolean,
): void {
  for (let j = 0; j < n; j++) {
    const factor = conjIf(get(y, iy + j * incy), conjugate);
    if (!isZero(factor)) axpy(m, mul(alpha, factor), x, ix, incx, a, ia + j * lda, 1);
  }
}
