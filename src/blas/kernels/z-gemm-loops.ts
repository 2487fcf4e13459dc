import type { Op } from '../../core/flags.js';
import { add, conjIf, get, mul, type Scalar, set } from '../../core/z-precision.js';
import { axpy, dot } from './z-multiply-add.js';

/** C += alpha·op(A)·op(B) in TypeScript, always running down the columns of A. */
export function gemmLoops(
  opA: Op, opB: Op, m: number, n: number, k: number, alpha: Scalar,
  a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  const downB = opB === 'N' ? 1 : ldb, acrossB = opB === 'N' ? ldb : 1, conjugateB = opB === 'C';
  for (let j = 0; j < n; j++, ib += acrossB, ic += ldc) {
    if (opA === 'N') {
      for (let l = 0; l < k; l++) axpy(m, mul(alpha, conjIf(get(b, ib + l * downB), conjugateB)), a, ia + l * lda, 1, c, ic, 1);
      continue;
    }
    for (let i = 0; i < m; i++) {
      const sum = conjIf(dot(k, a, ia + i * lda, 1, b, ib, downB, (opA === 'C') !== conjugateB), conjugateB); // x·ȳ = conj(x̄·y)
      set(c, ic + i, add(get(c, ic + i), mul(alpha, sum)));
    }
  }
}
