import { add, conjIf, get, im, isZero, mul, re, type Scalar, set } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../wasm/backend.js';
import { address, bytes, kernelsFor } from '../wasm/d-dense.js';
import { axpy, dot } from './d-vector.js';

/** The multiplications from which a call into WebAssembly pays. A copy never does: it would read A as often as the work. */
const WORTH_A_CALL = 48;

/** y += alpha·op(A)·x, where A is m×n. */
export function gemv(
  op: Op, m: number, n: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  const simd = (op === 'N' ? incy : incx) === 1 && useSimd(m * n >= WORTH_A_CALL) && m > 0 && n > 0 ? kernelsFor(a, x, y) : undefined;
  if (simd && op === 'N') {
    simd.gemv(m, n, re(alpha), im(alpha), address(a, ia), bytes(lda), address(x, ix), bytes(incx), address(y, iy));
  } else if (simd) {
    simd.gemvTransposed(m, n, re(alpha), im(alpha), address(a, ia), bytes(lda), op === 'C' ? -1 : 1, address(x, ix), address(y, iy), bytes(incy));
  } else if (op === 'N') {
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
  const simd = incx === 1 && useSimd(m * n >= WORTH_A_CALL) && m > 0 && n > 0 ? kernelsFor(a, x, y) : undefined;
  if (simd) {
    simd.ger(m, n, re(alpha), im(alpha), address(x, ix), address(y, iy), bytes(incy), conjugate ? -1 : 1, address(a, ia), bytes(lda));
    return;
  }
  for (let j = 0; j < n; j++) {
    const factor = conjIf(get(y, iy + j * incy), conjugate);
    if (!isZero(factor)) axpy(m, mul(alpha, factor), x, ix, incx, a, ia + j * lda, 1);
  }
}
