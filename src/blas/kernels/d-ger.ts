import { add, conjIf, get, im, isZero, mul, re, type Scalar, set, WIDTH } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { kernelsFor, kernelsIn } from '../wasm/d-dense.js';
import { address, bytes } from '../wasm/d-resident.js';
import { type Band, fullMatrix } from './d-band.js';
import { throughWindow, windowPays } from './d-window.js';

/** The multiplications from which a call into WebAssembly pays. */
const WORTH_A_CALL = 40;

/** A += alpha·x·yᵀ, where A is m×n; with `conjugate`, A += alpha·x·yᴴ. A zero in y leaves its column alone. */
export function ger(
  m: number, n: number, alpha: Scalar, x: Float64Array, ix: number, incx: number,
  y: Float64Array, iy: number, incy: number, a: Float64Array, ia: number, lda: number, conjugate: boolean,
): void {
  if (m <= 0 || n <= 0) return;
  if (useSimd(m * n * WIDTH >= WORTH_A_CALL)) {
    const simd = incx === 1 ? kernelsFor(a, x, y) : undefined, sign = conjugate ? -1 : 1;
    if (simd) {
      simd.ger(m, n, re(alpha), im(alpha), address(x, ix), address(y, iy), bytes(incy), sign, address(a, ia), bytes(lda));
      return;
    }
    const A = fullMatrix(m, n, a, lda, ia);
    if (windowPays(A, 'update') && inWindow(A, alpha, x, ix, incx, y, iy, incy, sign)) return;
  }
  byColumns(m, n, alpha, x, ix, incx, y, iy, incy, a, ia, lda, conjugate);
}

function inWindow(
  A: Band, alpha: Scalar, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, sign: number,
): boolean {
  return throughWindow(A, 'update', A.m, x, ix, incx, A.n, y, iy, incy, (arena, first, end, a, lda, X, Y) => {
    const simd = kernelsIn(arena);
    simd?.ger(A.m, end - first, re(alpha), im(alpha), X, Y + bytes(first), bytes(1), sign, a + first * lda, lda);
    return simd !== undefined;
  });
}

/** Two columns a pass, which share their loads of x. */
const byColumns: typeof ger = (m, n, alpha, x, ix, incx, y, iy, incy, a, ia, lda, conjugate) => {
  for (; n > 0; n--, ia += lda, iy += incy) {
    if (isZero(get(y, iy))) continue;
    const left = mul(alpha, conjIf(get(y, iy), conjugate));
    if (n === 1 || isZero(get(y, iy + incy))) {
      // @unroll 2
      for (let p = ia, q = ix; p < ia + m; p++, q += incx) set(a, p, add(get(a, p), mul(left, get(x, q))));
      continue;
    }
    const right = mul(alpha, conjIf(get(y, iy + incy), conjugate));
    // @unroll 2
    for (let p = ia, q = ix; p < ia + m; p++, q += incx) {
      const element = get(x, q);
      set(a, p, add(get(a, p), mul(left, element)));
      set(a, p + lda, add(get(a, p + lda), mul(right, element)));
    }
    n--;
    ia += lda;
    iy += incy;
  }
};
