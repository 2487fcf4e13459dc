import {
  add, COMPLEX, conjIf, get, mul, mulReal, re, rounded, roundedMultiplyAdd, type Scalar, set, WIDTH, ZERO,
} from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** A block of A this large stays in the cache while the columns of B pass. Its depth is that of the SIMD kernel's. */
const BLOCK_ROWS = 32, BLOCK_DEPTH = 256 / WIDTH;

/** C += alpha·op(A)·op(B) in TypeScript, with 4×2 entries of C at a time in registers. */
export function gemmLoops(
  opA: Op, opB: Op, m: number, n: number, k: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  const downA = opA === 'N' ? 1 : lda, acrossA = opA === 'N' ? lda : 1;
  const downB = opB === 'N' ? 1 : ldb, acrossB = opB === 'N' ? ldb : 1;
  const ofSum = opA === 'C', ofB = ofSum !== (opB === 'C'); // what to conjugate: conj(a)·b = conj(a·conj(b))
  for (let start = 0; start < k; start += BLOCK_DEPTH) {
    const depth = Math.min(BLOCK_DEPTH, k - start), blockA = ia + start * acrossA;
    for (let top = 0; top < m; top += BLOCK_ROWS) {
      const bottom = Math.min(top + BLOCK_ROWS, m);
      for (let j = 0; j < n; j += 2) {
        const columnB = ib + start * downB + j * acrossB, isPair = j + 1 < n, next = isPair ? acrossB : 0;
        let i = top, left = ic + top + j * ldc, right = left + ldc;
        for (; i + 4 <= bottom; i += 4, left += 4, right += 4) {
          let c00 = ZERO, c10 = ZERO, c20 = ZERO, c30 = ZERO, c01 = ZERO, c11 = ZERO, c21 = ZERO, c31 = ZERO;
          for (let l = 0, p = blockA + i * downA, q = columnB; l < depth; l++, p += acrossA, q += downB) {
            const a0 = get(a, p), a1 = get(a, p + downA), a2 = get(a, p + 2 * downA), a3 = get(a, p + 3 * downA);
            const b0 = conjIf(get(b, q), ofB), b1 = conjIf(get(b, q + next), ofB);
            c00 = add(c00, mul(a0, b0)); c10 = add(c10, mul(a1, b0)); c20 = add(c20, mul(a2, b0)); c30 = add(c30, mul(a3, b0));
            c01 = add(c01, mul(a0, b1)); c11 = add(c11, mul(a1, b1)); c21 = add(c21, mul(a2, b1)); c31 = add(c31, mul(a3, b1));
          }
          set(c, left, add(get(c, left), mul(alpha, conjIf(c00, ofSum))));
          set(c, left + 1, add(get(c, left + 1), mul(alpha, conjIf(c10, ofSum))));
          set(c, left + 2, add(get(c, left + 2), mul(alpha, conjIf(c20, ofSum))));
          set(c, left + 3, add(get(c, left + 3), mul(alpha, conjIf(c30, ofSum))));
          if (!isPair) continue;
          set(c, right, add(get(c, right), mul(alpha, conjIf(c01, ofSum))));
          set(c, right + 1, add(get(c, right + 1), mul(alpha, conjIf(c11, ofSum))));
          set(c, right + 2, add(get(c, right + 2), mul(alpha, conjIf(c21, ofSum))));
          set(c, right + 3, add(get(c, right + 3), mul(alpha, conjIf(c31, ofSum))));
        }
        for (; i < bottom; i++, left++, right++) {
          let c0 = ZERO, c1 = ZERO;
          for (let l = 0, p = blockA + i * downA, q = columnB; l < depth; l++, p += acrossA, q += downB) {
            const entry = get(a, p);
            c0 = add(c0, mul(entry, conjIf(get(b, q), ofB)));
            c1 = add(c1, mul(entry, conjIf(get(b, q + next), ofB)));
          }
          set(c, left, add(get(c, left), mul(alpha, conjIf(c0, ofSum))));
          if (isPair) set(c, right, add(get(c, right), mul(alpha, conjIf(c1, ofSum))));
        }
      }
    }
  }
}

/** The same for a small product, with each rounding of the SIMD kernel, which applies a complex alpha to A first. */
export const gemmRoundingAsSimd: typeof gemmLoops = (opA, opB, m, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc) => {
  const downA = opA === 'N' ? 1 : lda, acrossA = opA === 'N' ? lda : 1, ofA = opA === 'C';
  const downB = opB === 'N' ? 1 : ldb, acrossB = opB === 'N' ? ldb : 1, ofB = opB === 'C';
  const factor = rounded(alpha), ofSum = COMPLEX ? 1 : re(factor);
  for (let start = 0; start < k; start += BLOCK_DEPTH) {
    const depth = Math.min(BLOCK_DEPTH, k - start);
    for (let j = 0; j < n; j += 2) {
      const columnB = ib + start * downB + j * acrossB, isPair = j + 1 < n, next = isPair ? acrossB : 0;
      for (let i = 0, left = ic + j * ldc; i < m; i++, left++) {
        let c0 = ZERO, c1 = ZERO;
        for (let l = 0, p = ia + start * acrossA + i * downA, q = columnB; l < depth; l++, p += acrossA, q += downB) {
          const entry = conjIf(get(a, p), ofA), scaled = COMPLEX ? roundedMultiplyAdd(ZERO, entry, factor) : entry;
          c0 = roundedMultiplyAdd(c0, scaled, conjIf(get(b, q), ofB));
          c1 = roundedMultiplyAdd(c1, scaled, conjIf(get(b, q + next), ofB));
        }
        set(c, left, add(get(c, left), rounded(mulReal(c0, ofSum))));
        if (isPair) set(c, left + ldc, add(get(c, left + ldc), rounded(mulReal(c1, ofSum))));
      }
    }
  }
};
