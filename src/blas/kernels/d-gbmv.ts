import { add, conjIf, get, im, mul, re, type Scalar, set, ZERO } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { columnKernelsIn } from '../wasm/d-columns.js';
import { type Band, firstRow, offsetOf, rowCount } from './d-band.js';
import { throughWindow, windowPays } from './d-window.js';

/** y += alpha·op(A)·x, for a matrix in any storage. */
export function gbmv(
  op: Op, alpha: Scalar, A: Band, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  if (windowPays(A, 'forward') && inWindow(op, alpha, A, x, ix, incx, y, iy, incy)) return;
  const a = A.array, conjugate = op === 'C';
  for (let j = 0; j < Math.min(A.n, A.m + A.above); j++) {
    const first = firstRow(A, j), start = offsetOf(A, first, j), end = start + rowCount(A, j);
    if (op === 'N') {
      const factor = mul(alpha, get(x, ix + j * incx));
      // @unroll 2
      for (let p = start, q = iy + first * incy; p < end; p++, q += incy) set(y, q, add(get(y, q), mul(factor, get(a, p))));
    } else {
      let sum = ZERO;
      // @unroll 2
      for (let p = start, q = ix + first * incx; p < end; p++, q += incx) {
        sum = add(sum, mul(conjIf(get(a, p), conjugate), get(x, q)));
      }
      set(y, iy + j * incy, add(get(y, iy + j * incy), mul(alpha, sum)));
    }
  }
}

function inWindow(
  op: Op, alpha: Scalar, A: Band, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): boolean {
  const { m, n } = A, plain = op === 'N';
  const nx = plain ? n : m, ny = plain ? m : n;
  return throughWindow(A, 'forward', nx, x, ix, incx, ny, y, iy, incy, (arena, first, end, a, lda, X, Y) => {
    const simd = columnKernelsIn(arena);
    simd?.gbmv(
      Number(!plain), op === 'C' ? -1 : 1, m, Math.min(A.below, m), Math.min(A.above, n), first, end,
      re(alpha), im(alpha), a, lda, A.growth, X, Y,
    );
    return simd !== undefined;
  });
}
