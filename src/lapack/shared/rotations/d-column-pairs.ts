// Work on two columns of one array, which start at the offsets x and y. It runs on SIMD if the array is resident.
import { dot } from '../../../blas/kernels/d-vector.js';
import { cellsOf } from '../../../blas/wasm/d-free-space.js';
import { address } from '../../../blas/wasm/d-resident.js';
import { add, conj, get, im, mul, mulReal, neg, re, type Scalar, set, WIDTH } from '../../../core/d-precision.js';
import { CONJUGATED } from '../../../core/flags.js';
import { rotationKernelsFor } from './d-rotation-kernels.js';

/** The real numbers in a column from which a call into WebAssembly pays. */
const WORTH_A_CALL = 12;

/** [x y] := [p·x + q·y, r·x + s·y] */
export function combineColumns(
  m: number, a: Float64Array, x: number, y: number, p: number, q: Scalar, r: Scalar, s: number,
): void {
  const simd = m > 0 ? rotationKernelsFor(m * WIDTH >= WORTH_A_CALL, a) : undefined;
  if (simd) {
    simd.combine(m, address(a, x), address(a, y), p, re(q), im(q), re(r), im(r), s);
    return;
  }
  // @unroll 2
  for (let i = 0; i < m; i++) {
    const first = get(a, x + i), second = get(a, y + i);
    set(a, x + i, add(mulReal(first, p), mul(q, second)));
    set(a, y + i, add(mul(r, first), mulReal(second, s)));
  }
}

/** [x y] := [c·x + s·y, c·y − conj(s)·x] */
export function rotateColumns(m: number, a: Float64Array, x: number, y: number, c: number, s: Scalar): void {
  combineColumns(m, a, x, y, c, s, neg(conj(s)), c);
}

/** xᴴ·y */
export function innerProduct(m: number, a: Float64Array, x: number, y: number): Scalar {
  const simd = rotationKernelsFor(m * WIDTH >= 2 * WORTH_A_CALL, a);
  if (!simd) return dot(m, a, x, 1, a, y, 1, CONJUGATED);
  simd.innerProduct(m, address(a, x), address(a, y));
  return get(cellsOf(simd.arena), 0);
}
