import type { Op } from '../../core/flags.js';
import { dot } from './d-multiply-add.js';

/** A block of A this large stays in the cache while the columns of B pass. */
const BLOCK_ROWS = 64, BLOCK_DEPTH = 128;

/** C += alpha·op(A)·op(B) in TypeScript, with 4×2 entries of C at a time in registers. */
export function gemmLoops(
  opA: Op, opB: Op, m: number, n: number, k: number, alpha: number,
  a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  const downA = opA === 'N' ? 1 : lda, acrossA = opA === 'N' ? lda : 1;
  const downB = opB === 'N' ? 1 : ldb, acrossB = opB === 'N' ? ldb : 1;
  for (let start = 0; start < k; start += BLOCK_DEPTH) {
    const depth = Math.min(BLOCK_DEPTH, k - start);
    for (let top = 0; top < m; top += BLOCK_ROWS) {
      const bottom = Math.min(top + BLOCK_ROWS, m);
      for (let j = 0; j < n; j += 2) {
        const columnB = ib + start * downB + j * acrossB, left = ic + j * ldc, right = left + ldc, isPair = j + 1 < n;
        let i = top;
        for (; isPair && i + 4 <= bottom; i += 4) {
          let c00 = 0, c10 = 0, c20 = 0, c30 = 0, c01 = 0, c11 = 0, c21 = 0, c31 = 0;
          for (let l = 0, p = ia + i * downA + start * acrossA, q = columnB; l < depth; l++, p += acrossA, q += downB) {
            const a0 = a[p], a1 = a[p + downA], a2 = a[p + 2 * downA], a3 = a[p + 3 * downA], b0 = b[q], b1 = b[q + acrossB];
            c00 += a0 * b0; c10 += a1 * b0; c20 += a2 * b0; c30 += a3 * b0;
            c01 += a0 * b1; c11 += a1 * b1; c21 += a2 * b1; c31 += a3 * b1;
          }
          c[left + i] += alpha * c00; c[left + i + 1] += alpha * c10; c[left + i + 2] += alpha * c20; c[left + i + 3] += alpha * c30;
          c[right + i] += alpha * c01; c[right + i + 1] += alpha * c11; c[right + i + 2] += alpha * c21; c[right + i + 3] += alpha * c31;
        }
        for (; i < bottom; i++) {
          const rowA = ia + i * downA + start * acrossA;
          c[left + i] += alpha * dot(depth, a, rowA, acrossA, b, columnB, downB, false);
          if (isPair) c[right + i] += alpha * dot(depth, a, rowA, acrossA, b, columnB + acrossB, downB, false);
        }
      }
    }
  }
}
