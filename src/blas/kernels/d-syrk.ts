// Products of which only one triangle is wanted. Halving the triangle leaves nearly all the arithmetic to gemm.
import { add, conjIf, get, im, mul, re, type Scalar, set, WIDTH, ZERO } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { onResidentCopies, operand, triangleOperand } from '../wasm/d-resident-copies.js';
import { address, bytes } from '../wasm/d-resident.js';
import { gemm } from './d-gemm.js';
import { makeDiagonalReal } from './d-half-block.js';

/** Triangles are split at multiples of this, so that gemm gets whole register tiles. */
const GRAIN = 16;
/** The multiplications from which a call into WebAssembly pays, and from which copying the operands there pays too. */
const WORTH_A_CALL = 100, WORTH_A_COPY = 400;
/** The largest dimension that is copied at once, which bounds the memory that a product takes. */
const MAX_COPY = 2048;

/**
 * C += alpha·op(A)·op(A)ᵀ in one triangle of C, where op(A) is n×k, and is Aᵀ if `transposed`. If `hermitian`, ᴴ stands for
 * ᵀ, alpha must be real, and the diagonal of C is made real.
 */
export function syrk(
  upper: boolean, transposed: boolean, hermitian: boolean, n: number, k: number, alpha: Scalar,
  a: Float64Array, ia: number, lda: number, c: Float64Array, ic: number, ldc: number,
): void {
  const op = hermitian ? 'C' : 'T';
  gemmt(upper, transposed ? op : 'N', transposed ? 'N' : op, n, k, alpha, a, ia, lda, a, ia, lda, c, ic, ldc);
  if (hermitian) makeDiagonalReal(n, c, ic, ldc);
}

/** C += alpha·op(A)·op(B)ᵀ + (alpha·op(A)·op(B)ᵀ)ᵀ, in the terms of {@link syrk}, but for any alpha. */
export function syr2k(
  upper: boolean, transposed: boolean, hermitian: boolean, n: number, k: number, alpha: Scalar, a: Float64Array, ia: number,
  lda: number, b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  const op = hermitian ? 'C' : 'T', first = transposed ? op : 'N', second = transposed ? 'N' : op;
  gemmt(upper, first, second, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
  gemmt(upper, first, second, n, k, conjIf(alpha, hermitian), b, ib, ldb, a, ia, lda, c, ic, ldc);
  if (hermitian) makeDiagonalReal(n, c, ic, ldc);
}

/** C += alpha·op(A)·op(B) in one triangle of C, which has order n; op(A) is n×k. */
export function gemmt(
  upper: boolean, opA: Op, opB: Op, n: number, k: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  if (n <= 0 || k <= 0) return;
  const copies = useSimd(n * n * k * WIDTH >= WORTH_A_COPY && k > 1) && n <= MAX_COPY && !kernelsFor(c, a, b);
  (copies ? onCopies : n <= GRAIN ? onLeaf : byHalves)(upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
}

const onCopies: typeof gemmt = (upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc) => {
  const isOneMatrix = a === b && ia === ib && lda === ldb && (opA === 'N') !== (opB === 'N');
  for (let l = 0; l < k; l += MAX_COPY) {
    const depth = Math.min(MAX_COPY, k - l), operands = [
      triangleOperand('inout', upper, n, c, ic, ldc),
      opA === 'N' ? operand('in', n, depth, a, ia + l * lda, lda) : operand('in', depth, n, a, ia + l, lda),
    ];
    if (!isOneMatrix) {
      operands.push(opB === 'N' ? operand('in', depth, n, b, ib + l, ldb) : operand('in', n, depth, b, ib + l * ldb, ldb));
    }
    onResidentCopies(operands, ([C, A, B = A]) => {
      byHalves(upper, opA, opB, n, depth, alpha, A.array, A.offset, A.ld, B.array, B.offset, B.ld, C.array, C.offset, C.ld);
    });
  }
};

const byHalves: typeof gemmt = (upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc) => {
  if (n <= GRAIN) {
    onLeaf(upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
    return;
  }
  const half = Math.ceil(n / (2 * GRAIN)) * GRAIN, rest = n - half, onHalf = n > MAX_COPY ? gemmt : byHalves;
  const lateRows = ia + half * (opA === 'N' ? 1 : lda), lateColumns = ib + half * (opB === 'N' ? ldb : 1);
  onHalf(upper, opA, opB, half, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
  if (upper) gemm(opA, opB, half, rest, k, alpha, a, ia, lda, b, lateColumns, ldb, c, ic + half * ldc, ldc);
  else gemm(opA, opB, rest, half, k, alpha, a, lateRows, lda, b, ib, ldb, c, ic + half, ldc);
  onHalf(upper, opA, opB, rest, k, alpha, a, lateRows, lda, b, lateColumns, ldb, c, ic + half * (ldc + 1), ldc);
};

const onLeaf: typeof gemmt = (upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc) => {
  const downA = opA === 'N' ? 1 : lda, acrossA = opA === 'N' ? lda : 1, ofA = opA === 'C';
  const downB = opB === 'N' ? 1 : ldb, acrossB = opB === 'N' ? ldb : 1, ofB = opB === 'C';
  const simd = useSimd(n * n * k >= WORTH_A_CALL) ? kernelsFor(c, a, b) : undefined;
  simd?.gemmt(
    Number(upper), n, k, re(alpha), im(alpha), address(a, ia), bytes(downA), bytes(acrossA), ofA ? -1 : 1,
    address(b, ib), bytes(downB), bytes(acrossB), ofB ? -1 : 1, address(c, ic), bytes(ldc),
  );
  for (let j = 0; j < n && !simd; j++, ib += acrossB, ic += ldc) {
    for (let i = upper ? 0 : j; i < (upper ? j + 1 : n); i++) {
      let sum = ZERO;
      // @unroll 4
      for (let l = 0, p = ia + i * downA, q = ib; l < k; l++, p += acrossA, q += downB) {
        sum = add(sum, mul(conjIf(get(a, p), ofA), conjIf(get(b, q), ofB)));
      }
      set(c, ic + i, add(get(c, ic + i), mul(alpha, sum)));
    }
  }
};
