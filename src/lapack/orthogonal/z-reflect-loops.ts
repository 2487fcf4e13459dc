import { axpy, dot } from '../../blas/kernels/z-multiply-add.js';
import { add, get, mul, neg, type Scalar, set } from '../../core/z-precision.js';

/** C −= tau·[1; v]·[1; v]ᴴ·C in TypeScript. */
export function reflectLoops(
  tau: Scalar, n: number, v: Float64Array, iv: number, incv: number, vectors: number, c: Float64Array, head: number, tail: number, ldc: number,
): void {
  for (let j = 0; j < vectors; j++, head += ldc, tail += ldc) {
    const w = neg(mul(tau, add(get(c, head), dot(n, v, iv, incv, c, tail, 1, true))));
    set(c, head, add(get(c, head), w));
    axpy(n, w, v, iv, incv, c, tail, 1);
  }
}
