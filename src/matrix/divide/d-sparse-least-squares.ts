// @twins z
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { axpy, copy } from '../../blas/kernels/d-vector.js';
import { allocate, MINUS_ONE, ULP, WIDTH } from '../../core/d-precision.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { monitor, parameters } from '../spparms.js';
import { identityOrder } from '../storage/compress.js';
import { asSparse } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Sparse } from '../storage/operand.js';
import { gatherRows, moveRows } from '../storage/permutation.js';
import { leastSquaresOrder } from '../supernodal/choose-order.js';
import { type LongRows, lowRankUpdate, splitLongRows } from '../supernodal/d-long-rows.js';
import { applyQ } from '../supernodal/d-qr.js';
import { revealingQr } from '../supernodal/d-reveal.js';
import { product } from '../tools/d-product.js';
import { oneNorm } from '../tools/norm.js';
import { transposed } from '../tools/transpose.js';
import { conditionOf } from './d-accuracy.js';
import { substitution } from './d-substitution.js';
import { type Inverse, type Progress, type Pseudoinverse, unheard } from './inverse.js';

/** A generalized inverse X of A, for which X·b is a least-squares solution that is zero in the dead columns. */
interface BasicInverse {
  readonly rank: number;
  readonly inverse: Inverse;
  /** Whether long rows were set aside. The others may be worse conditioned than A, so solutions need refining. */
  readonly updated: boolean;
}

/** With m ≥ n, a least-squares solution that is zero in the dead columns. With m < n, the one of least norm. */
export function sparseLeastSquares(A: Sparse, progress: Progress): Pseudoinverse {
  const { rows: m, columns: n } = A, wide = m < n, basic = factor(wide ? transposed(A, true) : A, progress), { rank } = basic;
  // The adjoint of an inverse of Aᴴ that minimizes the residual is an inverse of A that minimizes the solution.
  const inverse: Inverse = (b, count, adjoint) => basic.inverse(b, count, adjoint !== wide), solve = solverOf(A, inverse, basic.updated);
  if (rank === Math.min(m, n)) {
    progress('estimate', 0);
    return { rank, rcond: rectangularCondition(A, inverse), solve };
  }
  if (!wide) return { rank, rcond: 0, solve };
  // That ignores the dependent equations, which is right only for a B in the range of A. So project B there first.
  const other = factor(A, progress), fit = solverOf(A, other.inverse, other.updated);
  return { rank, rcond: 0, solve: (b, count) => solve(times(A, fit(b, count), count), count) };
}

function times(A: Sparse, x: Float64Array, count: number): Float64Array {
  return product(A, new DenseMatrix(A.columns, count, x, A.field)).values;
}

function subtract(y: Float64Array, x: Float64Array): Float64Array {
  axpy(y.length / WIDTH, MINUS_ONE, x, 0, 1, y, 0, 1);
  return y;
}

function solverOf(A: Sparse, inverse: Inverse, refined: boolean): Pseudoinverse['solve'] {
  return (b, count) => {
    const x = inverse(b, count, false);
    for (let step = 0; refined && step < 2; step++) subtract(x, inverse(subtract(times(A, x, count), b), count, false));
    return x;
  };
}

/** The estimator wants a square matrix, so the pseudoinverse is padded with zeros. */
function rectangularCondition(A: Sparse, inverse: Inverse): number {
  const order = Math.max(A.rows, A.columns);
  return conditionOf(order, oneNorm(A), (x, count, adjoint) => {
    const padded = allocate(order), result = inverse(x.subarray(0, (adjoint ? A.columns : A.rows) * WIDTH), count, adjoint);
    copy(result.length / WIDTH, result, 0, 1, padded, 0, 1);
    return padded;
  });
}

function factor(A: Sparse, progress: Progress): BasicInverse {
  const { rows: m, columns: n, colptr, values } = A, { short, long } = splitLongRows(A);
  let longest = 0;
  for (let j = 0; j < n; j++) longest = Math.max(longest, nrm2(colptr[j + 1] - colptr[j], values, colptr[j], 1));
  const tolerance = 20 * (m + n) * ULP * longest; // the default of SuiteSparseQR, and so of Octave and MATLAB
  progress('order', 0);
  return basicInverse(short, long, parameters().autommd ? leastSquaresOrder(short, WIDTH * WIDTH) : identityOrder(n), tolerance, progress);
}

/** S(:, order) = Q·R, so x(order) = R⁻¹·y, where y is Qᴴ·b on the live columns. The long rows then correct y. */
function basicInverse(S: Sparse, long: LongRows | undefined, columnOrder: Int32Array, tolerance: number, progress: Progress): BasicInverse {
  const { rows: m, columns: n } = S, qr = revealingQr(S, columnOrder, tolerance, progress), { order, lower, live, liveRows } = qr;
  const position = invertPermutation(order), lowerInverse = substitution(lower, { columns: identityOrder(n), positions: lower.colptr });
  monitor(2, `sparse QR: R has ${lower.nnz} entries and ${n - live.length} dead columns; ${long?.rows.length ?? 0} rows are set aside`);
  const throughR = (b: Float64Array, count: number): Float64Array => lowerInverse(gatherRows(order, b, WIDTH), count, false);
  const update = long && lowRankUpdate(long, throughR(long.adjoint.values, long.rows.length), live,
    (E) => basicInverse(asSparse(E), undefined, identityOrder(E.columns), tolerance, unheard));

  const inverse: Inverse = (b, count, adjoint) => {
    if (!adjoint) {
      const rotated = b.slice();
      applyQ(qr, true, m, count, rotated);
      const y = moveRows(rotated, liveRows, live, n, count, WIDTH);
      update?.correct(y, b, count);
      return gatherRows(position, lowerInverse(y, count, true), WIDTH);
    }
    const y = throughR(b, count), x = allocate(m * count);
    update?.correctAdjoint(y, x, count);
    moveRows(y, live, liveRows, m, count, WIDTH, x);
    applyQ(qr, false, m, count, x);
    return x;
  };
  return { inverse, rank: live.length + (update?.rank ?? 0), updated: update !== undefined };
}
