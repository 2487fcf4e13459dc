import { add, conjIf, get, im, mul, re, type Scalar, set, WIDTH, ZERO } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { type DenseKernels, kernelsFor, kernelsIn } from '../wasm/d-dense.js';
import { address, bytes } from '../wasm/d-resident.js';
import { type Band, fullMatrix } from './d-band.js';
import { throughWindow, windowPays } from './d-window.js';

/** The multiplications from which a call into WebAssembly pays. */
const WORTH_A_CALL = 40;
/** The most rows that pass through a window at once, which bounds its memory. */
const MAX_ROWS = 4096;

/** y += alpha·op(A)·x, where A is m×n. */
export function gemv(
  op: Op, m: number, n: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  if (m <= 0 || n <= 0) return;
  if (useSimd(m * n * WIDTH >= WORTH_A_CALL)) {
    const simd = (op === 'N' ? incy : incx) === 1 ? kernelsFor(a, x, y) : undefined;
    if (simd) {
      onSimd(simd, op, m, n, alpha, address(a, ia), bytes(lda), address(x, ix), incx, address(y, iy), incy);
      return;
    }
    if (m > MAX_ROWS && n > 2) {
      for (let top = 0; top < m; top += MAX_ROWS) {
        const startX = op === 'N' ? ix : ix + top * incx, startY = op === 'N' ? iy + top * incy : iy;
        gemv(op, Math.min(MAX_ROWS, m - top), n, alpha, a, ia + top, lda, x, startX, incx, y, startY, incy);
      }
      return;
    }
    const A = fullMatrix(m, n, a, lda, ia);
    if (windowPays(A, 'forward') && inWindow(op, alpha, A, x, ix, incx, y, iy, incy)) return;
  }
  if (op === 'N') addColumns(m, n, alpha, a, ia, lda, x, ix, incx, y, iy, incy);
  else addDots(op === 'C', m, n, alpha, a, ia, lda, x, ix, incx, y, iy, incy);
}

function onSimd(
  simd: DenseKernels, op: Op, m: number, n: number, alpha: Scalar, a: number, lda: number,
  x: number, incx: number, y: number, incy: number,
): void {
  if (op === 'N') simd.gemv(m, n, re(alpha), im(alpha), a, lda, x, bytes(incx), y);
  else simd.gemvTransposed(m, n, re(alpha), im(alpha), a, lda, op === 'C' ? -1 : 1, x, y, bytes(incy));
}

function inWindow(
  op: Op, alpha: Scalar, A: Band, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): boolean {
  const { m, n } = A, plain = op === 'N';
  const nx = plain ? n : m, ny = plain ? m : n;
  return throughWindow(A, 'forward', nx, x, ix, incx, ny, y, iy, incy, (arena, first, end, a, lda, X, Y) => {
    const simd = kernelsIn(arena), shift = bytes(first);
    if (simd) {
      onSimd(simd, op, m, end - first, alpha, a + first * lda, lda, plain ? X + shift : X, 1, plain ? Y : Y + shift, 1);
    }
    return simd !== undefined;
  });
}

/** y += alpha·A·x, four columns a pass. */
function addColumns(
  m: number, n: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  for (; n >= 4; n -= 4, ia += 4 * lda, ix += 4 * incx) {
    const x0 = mul(alpha, get(x, ix)), x1 = mul(alpha, get(x, ix + incx));
    const x2 = mul(alpha, get(x, ix + 2 * incx)), x3 = mul(alpha, get(x, ix + 3 * incx));
    // @unroll 2
    for (let p = ia, q = iy; p < ia + m; p++, q += incy) {
      const half = add(add(get(y, q), mul(x0, get(a, p))), mul(x1, get(a, p + lda)));
      set(y, q, add(add(half, mul(x2, get(a, p + 2 * lda))), mul(x3, get(a, p + 3 * lda))));
    }
  }
  for (; n > 0; n--, ia += lda, ix += incx) {
    const factor = mul(alpha, get(x, ix));
    // @unroll 2
    for (let p = ia, q = iy; p < ia + m; p++, q += incy) set(y, q, add(get(y, q), mul(factor, get(a, p))));
  }
}

/** y += alpha·Aᵀ·x, four columns a pass; with `conjugate`, y += alpha·Aᴴ·x, as the conjugate of Aᵀ·conj(x). */
function addDots(
  conjugate: boolean, m: number, n: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  for (; n >= 4; n -= 4, ia += 4 * lda, iy += 4 * incy) {
    let sum0 = ZERO, sum1 = ZERO, sum2 = ZERO, sum3 = ZERO;
    // @unroll 2
    for (let p = ia, q = ix; p < ia + m; p++, q += incx) {
      const element = conjIf(get(x, q), conjugate);
      sum0 = add(sum0, mul(get(a, p), element));
      sum1 = add(sum1, mul(get(a, p + lda), element));
      sum2 = add(sum2, mul(get(a, p + 2 * lda), element));
      sum3 = add(sum3, mul(get(a, p + 3 * lda), element));
    }
    set(y, iy, add(get(y, iy), mul(alpha, conjIf(sum0, conjugate))));
    set(y, iy + incy, add(get(y, iy + incy), mul(alpha, conjIf(sum1, conjugate))));
    set(y, iy + 2 * incy, add(get(y, iy + 2 * incy), mul(alpha, conjIf(sum2, conjugate))));
    set(y, iy + 3 * incy, add(get(y, iy + 3 * incy), mul(alpha, conjIf(sum3, conjugate))));
  }
  for (; n > 0; n--, ia += lda, iy += incy) {
    let sum = ZERO;
    // @unroll 2
    for (let p = ia, q = ix; p < ia + m; p++, q += incx) sum = add(sum, mul(conjIf(get(a, p), conjugate), get(x, q)));
    set(y, iy, add(get(y, iy), mul(alpha, sum)));
  }
}
