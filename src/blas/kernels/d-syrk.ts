// Products of which only one triangle is wanted. Halving the triangle leaves all the arithmetic to gemm.
import type { Scalar } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { gemm } from './d-gemm.js';
import { copyTriangle, makeDiagonalReal, tile, TILE_ORDER } from './d-half-block.js';

/** Triangles are split at multiples of this, so that gemm gets whole register tiles. */
const GRAIN = 16;

/**
 * C += alpha·A·Aᵀ, where A is n×k, in one triangle of C; if `transposed`, C += alpha·Aᵀ·A, where A is k×n.
 * If `hermitian`, Aᴴ stands for Aᵀ, alpha must be real, and the diagonal of C is made real.
 */
export function syrk(
  upper: boolean, transposed: boolean, hermitian: boolean, n: number, k: number, alpha: Scalar,
  a: Float64Array, ia: number, lda: number, c: Float64Array, ic: number, ldc: number,
): void {
  const op = hermitian ? 'C' : 'T';
  gemmt(upper, transposed ? op : 'N', transposed ? 'N' : op, n, k, alpha, a, ia, lda, a, ia, lda, c, ic, ldc);
  if (hermitian) makeDiagonalReal(n, c, ic, ldc);
}

/** C += alpha·op(A)·op(B) in one triangle of C, which has order n; op(A) is n×k. */
export function gemmt(
  upper: boolean, opA: Op, opB: Op, n: number, k: number, alpha: Scalar,
  a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number, c: Float64Array, ic: number, ldc: number,
): void {
  if (n === 0 || k === 0) return;
  if (n <= GRAIN) {
    asSquare(upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
    return;
  }
  const half = Math.ceil(n / (2 * GRAIN)) * GRAIN, rest = n - half;
  const lateRows = ia + half * (opA === 'N' ? 1 : lda), lateColumns = ib + half * (opB === 'N' ? ldb : 1);
  gemmt(upper, opA, opB, half, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
  if (upper) gemm(opA, opB, half, rest, k, alpha, a, ia, lda, b, lateColumns, ldb, c, ic + half * ldc, ldc);
  else gemm(opA, opB, rest, half, k, alpha, a, lateRows, lda, b, ib, ldb, c, ic + half, ldc);
  gemmt(upper, opA, opB, rest, k, alpha, a, lateRows, lda, b, lateColumns, ldb, c, ic + half * (ldc + 1), ldc);
}

/** Computes the whole of a small square, which is faster than picking out its triangle, and keeps the half that is wanted. */
const asSquare: typeof gemmt = (upper, opA, opB, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc) => {
  const spare = tile();
  if (kernelsFor(c, a, b)) { // the tile is out of WebAssembly's reach, so work in place and put the other triangle back
    const other = ic + (upper ? 1 : ldc);
    copyTriangle(!upper, n - 1, c, other, ldc, spare, 0, TILE_ORDER);
    gemm(opA, opB, n, n, k, alpha, a, ia, lda, b, ib, ldb, c, ic, ldc);
    copyTriangle(!upper, n - 1, spare, 0, TILE_ORDER, c, other, ldc);
  } else {
    copyTriangle(upper, n, c, ic, ldc, spare, 0, TILE_ORDER);
    gemm(opA, opB, n, n, k, alpha, a, ia, lda, b, ib, ldb, spare, 0, TILE_ORDER);
    copyTriangle(upper, n, spare, 0, TILE_ORDER, c, ic, ldc);
  }
};
