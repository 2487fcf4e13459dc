// Triangular matrix and block. Both operations halve the triangle, which leaves nearly all the work to gemm.
import { MINUS_ONE, ONE, WIDTH } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { onResidentCopies, operand, triangleOperand } from '../wasm/d-resident-copies.js';
import { address, bytes } from '../wasm/d-resident.js';
import { halfMatrix } from './d-band.js';
import { gemm } from './d-gemm.js';
import { multiplyByColumns, multiplyTriangle, trmv } from './d-trmv.js';
import { solveTriangle, substituteByColumns, trsv } from './d-trsv.js';
import { conjugate } from './d-vector.js';

/** The largest triangles that are not halved: in TypeScript, and on SIMD. */
const LEAF_ORDER = 8, SIMD_LEAF_ORDER = 32;
/** The multiplications from which a call into WebAssembly pays, and from which copying the operands there pays too. */
const WORTH_A_CALL = 130, WORTH_A_COPY = 500;
const SOLVE = true, MULTIPLY = false;

/** An operation of a triangular matrix A, from the left or the right, on an m×n block B. */
type TriangularOperation = (
  left: boolean, upper: boolean, op: Op, unit: boolean, m: number, n: number,
  a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number,
) => void;

/** B := op(A)⁻¹·B, or B·op(A)⁻¹ */
export const trsm: TriangularOperation = (left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb) => {
  if (m > 0 && n > 0) stepFor(left, m, n, a, b)(SOLVE, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb);
};

/** B := op(A)·B, or B·op(A) */
export const trmm: TriangularOperation = (left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb) => {
  if (m > 0 && n > 0) stepFor(left, m, n, a, b)(MULTIPLY, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb);
};

type Step<Result = void> = (inverse: boolean, ...rest: Parameters<TriangularOperation>) => Result;

function stepFor(left: boolean, m: number, n: number, a: Float64Array, b: Float64Array): Step {
  const order = left ? m : n, work = m * n * order * WIDTH;
  if ((left ? n : m) === 1) return left ? onColumn : byVectors;
  if (order <= LEAF_ORDER && !useSimd(work >= WORTH_A_CALL)) return byVectors;
  return useSimd(work >= WORTH_A_COPY) && !kernelsFor(a, b) ? onCopies : byHalves;
}

const onColumn: Step = (inverse, _left, upper, op, unit, m, _n, a, ia, lda, b, ib) => {
  (inverse ? trsv : trmv)(upper, op, unit, m, a, ia, lda, b, ib, 1);
};

const onCopies: Step = (inverse, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb) => {
  const order = left ? m : n;
  onResidentCopies([triangleOperand('in', upper, order, a, ia, lda), operand('inout', m, n, b, ib, ldb)], ([A, B]) => {
    byHalves(inverse, left, upper, op, unit, m, n, A.array, A.offset, A.ld, B.array, B.offset, B.ld);
  });
};

const byHalves: Step = (inverse, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb) => {
  const order = left ? m : n;
  if (order <= SIMD_LEAF_ORDER && useSimd(m * n >= 16)
    && onSimd(inverse, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb)) return;
  if (order <= LEAF_ORDER) {
    byVectors(inverse, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb);
    return;
  }
  // Through the block off the diagonal, one half of B, the source, contributes to the other, the target.
  const half = Math.ceil(order / (2 * LEAF_ORDER)) * LEAF_ORDER, offDiagonal = ia + (upper ? half * lda : half);
  const targetIsFirst = (upper === (op === 'N')) === left;
  const source = targetIsFirst ? half : 0, sourceOrder = targetIsFirst ? order - half : half;
  const target = targetIsFirst ? 0 : half, targetOrder = order - sourceOrder;
  // A solve needs the source finished; a product needs it untouched.
  const early = inverse ? source : target, earlyOrder = inverse ? sourceOrder : targetOrder;
  const late = inverse ? target : source, lateOrder = order - earlyOrder;
  const step = left ? 1 : ldb, sign = inverse ? MINUS_ONE : ONE;

  byHalves(inverse, left, upper, op, unit, left ? earlyOrder : m,
    left ? n : earlyOrder, a, ia + early * (lda + 1), lda, b, ib + early * step, ldb);
  if (left) gemm(op, 'N', targetOrder, n, sourceOrder, sign, a, offDiagonal, lda, b, ib + source, ldb, b, ib + target, ldb);
  else gemm('N', op, m, targetOrder, sourceOrder, sign, b, ib + source * ldb, ldb, a, offDiagonal, lda, b,
    ib + target * ldb, ldb);
  byHalves(inverse, left, upper, op, unit, left ? lateOrder : m,
    left ? n : lateOrder, a, ia + late * (lda + 1), lda, b, ib + late * step, ldb);
};

/** Returns false if the operands are not resident, or if the kernel declines them. */
const onSimd: Step<boolean> = (inverse, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb) => {
  // The kernel applies a lower triangle from the left. X·A is (Aᵀ·Xᵀ)ᵀ, and an upper triangle is a lower one read backwards.
  const order = left ? m : n, transposed = (op !== 'N') === left, backwards = upper !== transposed;
  const start = backwards ? order - 1 : 0, step = backwards ? -1 : 1, downB = left ? 1 : ldb;
  return kernelsFor(a, b)?.triangular(
    Number(inverse), Number(unit), order, left ? n : m,
    address(a, ia + start * (lda + 1)), bytes(transposed ? step * lda : step), bytes(transposed ? step : step * lda),
      op === 'C' ? -1 : 1,
    address(b, ib + start * downB), bytes(step * downB), bytes(left ? ldb : 1),
  ) === 1;
};

const byVectors: Step = (inverse, left, upper, op, unit, m, n, a, ia, lda, b, ib, ldb) => {
  const T = { matrix: halfMatrix(upper, left ? m : n, a, ia, lda), upper, unit };
  if (left) {
    (inverse ? substituteByColumns : multiplyByColumns)(T, op, b, ib, 1, n, ldb);
    return;
  }
  // For a row x: x·A = (Aᵀ·xᵀ)ᵀ, and x·Aᴴ = (A·xᴴ)ᴴ
  const mirrored = op === 'N' ? 'T' : 'N';
  for (let j = 0; j < n && op === 'C'; j++) conjugate(m, b, ib + j * ldb, 1);
  if (m === 1) (inverse ? solveTriangle : multiplyTriangle)(T, mirrored, b, ib, ldb);
  else (inverse ? substituteByColumns : multiplyByColumns)(T, mirrored, b, ib, ldb, m, 1);
  for (let j = 0; j < n && op === 'C'; j++) conjugate(m, b, ib + j * ldb, 1);
};
