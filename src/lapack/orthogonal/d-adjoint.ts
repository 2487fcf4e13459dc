// A = L·Q is Aᴴ = Qᴴ·Lᴴ, and LAPACK stores the one as the adjoint of the other. So each LQ routine is its QR routine,
// run on an adjoint copy, where the vectors are contiguous too.
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { conj, get, set } from '../../core/d-precision.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { qrPaysOnSimd } from './blocking.js';

/** The columns that are read side by side, so that both matrices are walked along cache lines. */
const STRIP = 16;

/** B := Aᴴ, where A is m×n. */
export function copyAdjoint(m: number, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number): void {
  for (let first = 0; first < n; first += STRIP) {
    const end = Math.min(first + STRIP, n);
    for (let i = 0; i < m; i++) {
      // @unroll 8
      for (let p = i + first * lda, q = first + i * ldb, stop = end + i * ldb; q < stop; p += lda, q++) {
        set(b, q, conj(get(a, p)));
      }
    }
  }
}

/** Runs `body` on the adjoint of the m×n matrix A. With `'inout'`, the adjoint of the result replaces A. */
export function onAdjoint<Result>(
  direction: 'in' | 'inout', m: number, n: number, a: Float64Array, lda: number,
  body: (adjoint: Float64Array, ld: number) => Result,
): Result {
  const ld = goodLeadingDimension(n);
  return withScratch(qrPaysOnSimd(n, m), ld * m, (adjoint) => {
    copyAdjoint(m, n, a, lda, adjoint, ld);
    const result = body(adjoint, ld);
    if (direction === 'inout') copyAdjoint(n, m, adjoint, ld, a, lda);
    return result;
  });
}
