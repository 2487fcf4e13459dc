// @twins z
import { copyBlock } from '../../blas/kernels/d-block.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { allocate, ULP } from '../../core/d-precision.js';
import { solveAnyRank } from '../../lapack/least-squares/d-any-rank.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense } from '../storage/operand.js';
import { oneNorm } from '../tools/norm.js';
import { conditionOf } from './d-accuracy.js';
import { denseSubstitution } from './d-substitution.js';

/** The least-squares solution of least norm, by a complete orthogonal factorization. */
export function denseLeastSquares(A: Dense, rhs: Float64Array, columns: number): { x: Float64Array; rank: number; rcond: number } {
  const { rows: m, columns: n } = A, count = Math.max(1, columns), ld = Math.max(m, n); // A is factored only if B has a column
  const a = A.values.slice(), b = allocate(ld * count), x = allocate(n * columns), lwork = 3 * n + count + 1;
  copyBlock(m, columns, rhs, 0, m, b, 0, ld);
  const rank = solveAnyRank(m, n, count, a, m, b, ld, new Int32Array(n), ld * ULP, allocate(lwork));
  copyBlock(n, columns, b, 0, ld, x, 0, n);
  if (rank < Math.min(m, n)) return { x, rank, rcond: 0 };

  const T = new DenseMatrix(rank, rank, undefined, A.field);
  for (let j = 0; j < T.columns; j++) copy(j + 1, a, j * m, 1, T.values, j * T.rows, 1);
  return { x, rank, rcond: conditionOf(T.rows, oneNorm(T), denseSubstitution(T, true)) };
}
