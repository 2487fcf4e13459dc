// @twins z
// @complex "allocate(lwork), lwork)" as "allocate(lwork), lwork, new Float64Array(2 * n))"
import { copyBlock } from '../../blas/kernels/d-block.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { allocate, ULP, WIDTH } from '../../core/d-precision.js';
import { ref } from '../../core/ref.js';
import { dgelsy } from '../../lapack/least-squares/dgelsy.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { monitor, parameters } from '../spparms.js';
import { identityOrder } from '../storage/compress.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense, Sparse } from '../storage/operand.js';
import { gatherRows } from '../storage/permutation.js';
import { leastSquaresOrder } from '../supernodal/choose-order.js';
import { applyQ, type SparseQr, sparseQr } from '../supernodal/d-qr.js';
import { product } from '../tools/d-product.js';
import { infinityNorm, oneNorm } from '../tools/norm.js';
import { transposed } from '../tools/transpose.js';
import { conditionOf } from './d-accuracy.js';
import { denseSubstitution, substitution } from './d-substitution.js';
import type { Inverse, Progress, Pseudoinverse } from './inverse.js';

/** The least-squares solution of least norm, by a complete orthogonal factorization. */
export function denseLeastSquares(A: Dense, rhs: Float64Array, columns: number): { x: Float64Array; rank: number; rcond: number } {
  const { rows: m, columns: n } = A, count = Math.max(1, columns), ld = Math.max(m, n), rank = ref(0); // gelsy factors only if it has a column
  const a = A.values.slice(), b = allocate(ld * count), x = allocate(n * columns), lwork = 3 * n + count + 1;
  copyBlock(m, columns, rhs, 0, m, b, 0, ld);
  dgelsy(m, n, count, a, m, b, ld, new Int32Array(n), ld * ULP, rank, allocate(lwork), lwork);
  copyBlock(n, columns, b, 0, ld, x, 0, n);
  if (rank.value < Math.min(m, n)) return { x, rank: rank.value, rcond: 0 };

  const T = new DenseMatrix(rank.value, rank.value, undefined, A.field);
  for (let j = 0; j < T.columns; j++) copy(j + 1, a, j * m, 1, T.values, j * T.rows, 1);
  return { x, rank: rank.value, rcond: conditionOf(T.rows, oneNorm(T), denseSubstitution(T, true)) };
}

/** With m ≥ n, a least-squares solution that is zero in the dead columns. With m < n, the one of least norm. */
export function sparseLeastSquares(A: Sparse, progress: Progress): Pseudoinverse {
  if (A.rows >= A.columns) return basicSolution(A, progress);
  const shortest = shortestSolution(A, progress);
  if (shortest.rank === A.rows) return shortest;
  // That ignores the dependent equations, which is right only for a B in the range of A. So project B there first.
  const basic = basicSolution(A, progress);
  return {
    ...shortest,
    solve: (b, count) => shortest.solve(product(A, new DenseMatrix(A.columns, count, basic.solve(b, count), A.field)).values, count),
  };
}

/** A(:, order) = Q·R, so X(order, :) = R⁻¹·Qᴴ·B. */
function basicSolution(A: Sparse, progress: Progress): Pseudoinverse {
  const { rows: m, columns: n } = A, { qr, lowerInverse, rank, rcond } = factor(A, progress), position = invertPermutation(qr.order);
  return {
    rank, rcond,
    solve(b, count) {
      const y = b.slice();
      applyQ(qr, true, m, count, y);
      return gatherRows(position, lowerInverse(moveRows(y, m, qr.liveRows, n, qr.live, count), count, true), WIDTH);
    },
  };
}

/** A(order, :) = Rᴴ·Qᴴ, so X = Q·R⁻ᴴ·B(order, :). */
function shortestSolution(A: Sparse, progress: Progress): Pseudoinverse {
  const { rows: m, columns: n } = A, { qr, lowerInverse, rank, rcond } = factor(transposed(A, true), progress);
  return {
    rank, rcond,
    solve(b, count) {
      const x = moveRows(lowerInverse(gatherRows(qr.order, b, WIDTH), count, false), m, qr.live, n, qr.liveRows, count);
      applyQ(qr, false, n, count, x);
      return x;
    },
  };
}

function factor(A: Sparse, progress: Progress): { qr: SparseQr; lowerInverse: Inverse; rank: number; rcond: number } {
  progress('order', 0);
  const n = A.columns, qr = sparseQr(A, parameters().autommd ? leastSquaresOrder(A, WIDTH * WIDTH) : identityOrder(n), progress);
  const { lower, live } = qr, lowerInverse = substitution(lower, { columns: live, positions: live.map((j) => lower.colptr[j]) });
  monitor(2, `sparse QR: R has ${lower.nnz} entries, and ${n - live.length} dead columns`);
  progress('estimate', 0);
  const rcond = live.length < n ? 0 : conditionOf(n, infinityNorm(lower), (b, count, adjoint) => lowerInverse(b, count, !adjoint));
  return { qr, lowerInverse, rank: live.length, rcond };
}

/** Y(to, :) = X(from, :), and zero elsewhere. */
function moveRows(x: Float64Array, xRows: number, from: Int32Array, yRows: number, to: Int32Array, count: number): Float64Array {
  const y = allocate(yRows * count);
  for (let j = 0; j < count; j++) for (let k = 0; k < from.length; k++) copy(1, x, from[k] + j * xRows, 1, y, to[k] + j * yRows, 1);
  return y;
}
