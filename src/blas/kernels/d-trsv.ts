// Substitution with a triangular matrix and one vector.
import { COMPLEX, conjIf, div, get, isZero, mul, ONE, rounded, set, sub, ZERO } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { kernelsFor, kernelsIn } from '../wasm/d-dense.js';
import { address, bytes } from '../wasm/d-resident.js';
import { halfMatrix, offsetOf } from './d-band.js';
import type { Triangle } from './d-storage.js';
import { throughWindow, windowPays } from './d-window.js';

/** The order from which a resident triangle and vector repay a call into WebAssembly. */
const WORTH_A_CALL = 5;
/** A triangle of this order, or with no more diagonals beside the main one, is better left where it is. */
const SMALL = 16;
export const NARROW = COMPLEX ? 2 : 4;

/** x := op(A)⁻¹·x, for a triangle of a square block. */
export function trsv(
  upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number,
): void {
  const simd = incx === 1 && useSimd(n >= WORTH_A_CALL) ? kernelsFor(a, x) : undefined, sign = op === 'C' ? -1 : 1;
  if (simd?.trsv(Number(upper), Number(op !== 'N'), sign, Number(unit), n, 0, n, address(a, ia), bytes(lda),
    address(x, ix))) return;
  solveTriangle({ matrix: halfMatrix(upper, n, a, ia, lda), upper, unit }, op, x, ix, incx);
}

/** x := op(T)⁻¹·x, in any storage. */
export function solveTriangle(T: Triangle, op: Op, x: Float64Array, ix = 0, incx = 1): void {
  const { n, below, above, growth } = T.matrix;
  if (growth === 0 && (below + above <= NARROW || n <= SMALL)) substituteByRows(T, op, x, ix, incx);
  else if (!windowPays(T.matrix, 'forward') || !solveInWindow(T, op, x, ix, incx)) substituteByColumns(T, op, x, ix, incx);
}

/**
 * The same on SIMD. With `ipiv`, each column has its row exchange, as in the L of a band LU. Returns false, with x
 * unchanged, if there is no WebAssembly memory or a pivot needs care.
 */
export function solveInWindow(T: Triangle, op: Op, x: Float64Array, ix: number, incx: number, ipiv?: Int32Array): boolean {
  const { matrix } = T, { n, growth } = matrix, k = Math.min(matrix.above + matrix.below, n - 1);
  const upper = Number(T.upper), transposed = Number(op !== 'N'), sign = op === 'C' ? -1 : 1, unit = Number(T.unit);
  const isFull = k === n - 1 && growth === 0 && !ipiv, pass = upper === transposed ? 'forward' : 'backward';
  return throughWindow(matrix, pass, 0, x, 0, 1, n, x, ix, incx, (arena, first, end, a, lda, _, X) => {
    const simd = kernelsIn(arena);
    if (!simd) return false;
    if (isFull) return simd.trsv(upper, transposed, sign, unit, n, first, end, a, lda, X) === 1;
    if (ipiv) simd.integers.set(ipiv.subarray(first, end));
    return simd.tbsv(upper, transposed, sign, unit, Number(ipiv !== undefined), n, k, first, end, a, lda, growth, X) === 1;
  });
}

/** The same in TypeScript, for any number of vectors, which start `ldx` elements apart. */
export function substituteByColumns(
  T: Triangle, op: Op, x: Float64Array, ix: number, incx: number, vectors = 1, ldx = 0,
): void {
  const { matrix, upper, unit } = T, { n, array: a } = matrix, k = upper ? matrix.above : matrix.below;
  const plain = op === 'N', conjugate = op === 'C', step = upper === plain ? -1 : 1;
  for (let j = step > 0 ? 0 : n - 1; j >= 0 && j < n; j += step) {
    const diagonal = offsetOf(matrix, j, j), count = Math.min(k, upper ? j : n - 1 - j); // the rows off the diagonal
    const top = upper ? 0 - count : 1, start = diagonal + top, end = start + count, pivot = unit ? ONE : get(a, diagonal);
    for (let left = vectors, own = ix + j * incx; left > 0; left--, own += ldx) {
      let unknown = get(x, own), q = own + top * incx;
      if (plain) {
        if (isZero(unknown)) continue;
        if (!unit) unknown = div(unknown, pivot);
        // @unroll 2
        for (let p = start; p < end; p++, q += incx) set(x, q, sub(get(x, q), mul(unknown, get(a, p))));
      } else {
        // @unroll 2
        for (let p = start; p < end; p++, q += incx) unknown = sub(unknown, mul(conjIf(get(a, p), conjugate), get(x, q)));
        if (!unit) unknown = div(unknown, conjIf(pivot, conjugate));
      }
      set(x, own, unknown);
    }
  }
}

/** The same for short columns, with which a step would otherwise spend its time waiting for the stores of the last. */
function substituteByRows({ matrix, upper, unit }: Triangle, op: Op, x: Float64Array, ix: number, incx: number): void {
  const { n, array: a, stride } = matrix, k = upper ? matrix.above : matrix.below;
  const plain = op === 'N', conjugate = op === 'C', step = upper === plain ? -1 : 1, first = step > 0 ? 0 : n - 1;
  const along = plain ? step * stride : step, down = step * (stride + 1), next = step * incx;
  let diagonal = offsetOf(matrix, first, first), own = ix + first * incx, found = ZERO;
  for (let done = 0; done < n; done++, diagonal += down, own += next) {
    const count = Math.min(k, done);
    let unknown = get(x, own), p = diagonal - count * along;
    for (let left = count, q = own - count * next; left > 1; left--, p += along, q += next) {
      unknown = sub(unknown, mul(conjIf(get(a, p), conjugate), get(x, q)));
    }
    if (count > 0) unknown = sub(unknown, mul(conjIf(get(a, p), conjugate), found));
    if (!unit && !(plain && isZero(unknown))) unknown = div(unknown, conjIf(get(a, diagonal), conjugate));
    set(x, own, found = rounded(unknown));
  }
}
