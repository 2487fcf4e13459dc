import { COMPLEX, im, re, REAL_BYTES, type Scalar, WIDTH } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { divide, teamFor } from '../../wasm/team.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { onResidentCopies, operand } from '../wasm/d-resident-copies.js';
import { address, bytes } from '../wasm/d-resident.js';
import { gemmLoops, gemmRoundingAsSimd } from './d-gemm-loops.js';

/** The multiplications from which a call into WebAssembly pays, and from which copying the operands there pays too. */
const WORTH_A_CALL = 65, WORTH_A_COPY = 500;
const WORTH_THREADS = 2 ** 19;
/** The largest dimension that is copied at once, which bounds the memory that a product takes. */
const MAX_COPY = 2048;
const LOOPS_ROUND_AS_SIMD = !COMPLEX && REAL_BYTES > 4;

/**
 * C += alpha·op(A)·op(B), where C is m×n and op(A) is m×k. The bits of an entry of C do not depend on m or n, unless the
 * host fuses multiplications with additions. So eigenvalues come out the same whether or not vectors are updated too.
 */
export function gemm(
  opA: Op, opB: Op, m: number, n: number, k: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  if (m === 0 || n === 0 || k === 0) return;
  const work = m * n * k;
  if (useSimd(work >= WORTH_A_CALL)) {
    const simd = kernelsFor(c, a, b);
    if (simd) {
      const A = address(a, ia), downA = bytes(opA === 'N' ? 1 : lda), acrossA = bytes(opA === 'N' ? lda : 1);
      const signA = opA === 'C' ? -1 : 1;
      const B = address(b, ib), downB = bytes(opB === 'N' ? 1 : ldb), acrossB = bytes(opB === 'N' ? ldb : 1);
      const signB = opB === 'C' ? -1 : 1;
      const team = work * WIDTH * WIDTH >= WORTH_THREADS ? teamFor(simd) : undefined;
      if (!team) {
        simd.gemm(m, n, k, re(alpha), im(alpha), A, downA, acrossA, signA, B, downB, acrossB, signB, address(c, ic), bytes(ldc));
      } else team.run(simd, 'gemm', divide(m, n, team.size).map(({ top, left, rows, columns }) => [
        rows, columns, k, re(alpha), im(alpha), A + top * downA, downA, acrossA, signA, B + left * acrossB, downB, acrossB, signB,
        address(c, ic + top + left * ldc), bytes(ldc),
      ]));
      return;
    }
    if (useSimd(work * WIDTH >= WORTH_A_COPY)) {
      gemmOnCopies(opA, opB, m, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
      return;
    }
  }
  const loops = LOOPS_ROUND_AS_SIMD || !useSimd() ? gemmLoops : gemmRoundingAsSimd;
  loops(opA, opB, m, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
}

const gemmOnCopies: typeof gemm = (opA, opB, m, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc) => {
  for (let j = 0; j < n; j += MAX_COPY) {
    for (let i = 0; i < m; i += MAX_COPY) {
      for (let l = 0; l < k; l += MAX_COPY) {
        const rows = Math.min(MAX_COPY, m - i), columns = Math.min(MAX_COPY, n - j), depth = Math.min(MAX_COPY, k - l);
        onResidentCopies([
          opA === 'N' ? operand('in', rows, depth, a, ia + i + l * lda, lda)
            : operand('in', depth, rows, a, ia + l + i * lda, lda),
          opB === 'N' ? operand('in', depth, columns, b, ib + l + j * ldb, ldb)
            : operand('in', columns, depth, b, ib + j + l * ldb, ldb),
          operand('inout', rows, columns, c, ic + i + j * ldc, ldc),
        ], ([A, B, C]) => {
          const multiply = kernelsFor(C.array) ? gemm : gemmLoops;
          multiply(opA, opB, rows, columns, depth, alpha, A.array, A.offset, A.ld, B.array, B.offset, B.ld, C.array,
            C.offset, C.ld);
        });
      }
    }
  }
};
