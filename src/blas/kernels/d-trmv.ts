// The product of a triangular matrix and one vector.
import { add, conjIf, get, isZero, mul, set } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { kernelsIn } from '../wasm/d-dense.js';
import { halfMatrix, offsetOf } from './d-band.js';
import type { Triangle } from './d-storage.js';
import { throughWindow, windowPays } from './d-window.js';

/** x := op(A)·x, for a triangle of a square block. */
export function trmv(
  upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number,
): void {
  multiplyTriangle({ matrix: halfMatrix(upper, n, a, ia, lda), upper, unit }, op, x, ix, incx);
}

/** x := op(T)·x, in any storage. */
export function multiplyTriangle(T: Triangle, op: Op, x: Float64Array, ix: number, incx: number): void {
  if (!windowPays(T.matrix, 'forward') || !inWindow(T, op, x, ix, incx)) multiplyByColumns(T, op, x, ix, incx);
}

function inWindow({ matrix, upper, unit }: Triangle, op: Op, x: Float64Array, ix: number, incx: number): boolean {
  const { n, growth } = matrix, k = Math.min(matrix.above + matrix.below, n);
  const pass = upper === (op === 'N') ? 'forward' : 'backward';
  return throughWindow(matrix, pass, 0, x, 0, 1, n, x, ix, incx, (arena, first, end, a, lda, _, X) => {
    const simd = kernelsIn(arena);
    simd?.tbmv(Number(upper), Number(op !== 'N'), op === 'C' ? -1 : 1, Number(unit), n, k, first, end, a, lda, growth, X);
    return simd !== undefined;
  });
}

/** The same in TypeScript, for any number of vectors, which start `ldx` elements apart. */
export function multiplyByColumns(
  T: Triangle, op: Op, x: Float64Array, ix: number, incx: number, vectors = 1, ldx = 0,
): void {
  const { matrix, upper, unit } = T, { n, array: a } = matrix, k = upper ? matrix.above : matrix.below;
  const plain = op === 'N', conjugate = op === 'C', step = upper === plain ? 1 : -1;
  for (let j = step > 0 ? 0 : n - 1; j >= 0 && j < n; j += step) {
    const diagonal = offsetOf(matrix, j, j), count = Math.min(k, upper ? j : n - 1 - j); // the rows off the diagonal
    const top = upper ? 0 - count : 1, start = diagonal + top, end = start + count;
    for (let left = vectors, own = ix + j * incx; left > 0; left--, own += ldx) {
      const element = get(x, own);
      if (plain && isZero(element)) continue;
      let result = unit ? element : mul(conjIf(get(a, diagonal), conjugate), element), q = own + top * incx;
      if (plain) {
        // @unroll 2
        for (let p = start; p < end; p++, q += incx) set(x, q, add(get(x, q), mul(element, get(a, p))));
      } else {
        // @unroll 2
        for (let p = start; p < end; p++, q += incx) result = add(result, mul(conjIf(get(a, p), conjugate), get(x, q)));
      }
      set(x, own, result);
    }
  }
}
