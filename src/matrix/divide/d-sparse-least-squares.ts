// @twins z
import { axpy, copy } from '../../blas/kernels/d-vector.js';
import { allocate, MINUS_ONE, ULP, WIDTH } from '../../core/d-precision.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { monitor, parameters } from '../spparms.js';
import { identityOrder } from '../storage/compress.js';
import { asSparse } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Sparse } from '../storage/operand.js';
import { gatherRows, moveRows, permuteRows } from '../storage/permutation.js';
import { equilibration, scaledBy, spreadOf, weighed } from '../storage/scaling.js';
import { leastSquaresOrder } from '../supernodal/choose-order.js';
import { type LongRows, lowRankUpdate, splitLongRows } from '../supernodal/d-long-rows.js';
import { applyQ } from '../supernodal/d-qr.js';
import { revealingQr } from '../supernodal/d-reveal.js';
import { product } from '../tools/d-product.js';
import { oneNorm } from '../tools/sums.js';
import { transposed } from '../tools/transpose.js';
import { conditionOf } from './d-accuracy.js';
import { columnUnits, EVEN, heaviestFirst } from './d-least-squares.js';
import { substitution } from './d-substitution.js';
import { type Inverse, type Progress, type Pseudoinverse, unheard, unscaled } from './inverse.js';

/** A generalized inverse X of A, for which X·b is a least-squares solution that is zero in the dead columns. */
interface BasicInverse {
  readonly rank: number;
  readonly inverse: Inverse;
  /** Whether long rows were set aside. The others may be worse conditioned than A, so solutions need refining. */
  readonly updated: boolean;
}

type ScaledInverse = BasicInverse & Pick<Pseudoinverse, 'scaledRcond'>;

/** How near a known solution must be found again. */
const RECOVERED = 2 ** -10;
/** Columns of a wide matrix that differ so much in length cost its solutions digits, which refining wins back. */
const GRADED = 2 ** 10;

/** With m ≥ n, a least-squares solution that is zero in the dead columns. With m < n, the one of least norm. */
export function sparseLeastSquares(A: Sparse, tolerance: number | undefined, progress: Progress): Pseudoinverse {
  const { rows: m, columns: n } = A, wide = m < n, tall = wide ? transposed(A, true) : A;
  const first = factor(tall, tolerance, progress), isSettled = first.rank === tall.columns || tolerance !== undefined;
  const basic = isSettled ? first : secondOpinion(tall, progress) ?? first, { rank, scaledRcond } = basic;
  // The adjoint of an inverse of Aᴴ that minimizes the residual is an inverse of A that minimizes the solution.
  const inverse: Inverse = (b, count, adjoint) => basic.inverse(b, count, adjoint !== wide);
  const isGraded = wide && spreadOf(columnUnits(A)) > GRADED, solve = solverOf(A, inverse, basic.updated || isGraded);
  if (rank === tall.columns) {
    progress('estimate', 0);
    return { rank, rcond: rectangularCondition(A, inverse), scaledRcond, solve };
  }
  if (!wide) return { rank, rcond: 0, scaledRcond, solve };
  // That ignores the dependent equations, which is right only for a B in the range of A. So project B there first.
  const other = factor(A, tolerance, progress), fit = solverOf(A, other.inverse, other.updated);
  // If short columns were lost beside long ones, the rank and the fit matter more than the least norm.
  if (other.rank > rank) {
    const rcond = other.rank < m ? 0 : rectangularCondition(A, other.inverse);
    return { rank: other.rank, rcond, scaledRcond: other.scaledRcond, solve: fit };
  }
  return { rank, rcond: 0, scaledRcond, solve: (b, count) => solve(times(A, fit(b, count), count), count) };
}

/**
 * If A has full rank once its rows are scaled too, it is factored with every column kept, provided that this proves
 * accurate.
 */
function secondOpinion(A: Sparse, progress: Progress): ScaledInverse | undefined {
  const n = A.columns, units = columnUnits(A), scaling = equilibration(A, units);
  const witness = spreadOf(scaling.rows) > EVEN ? factor(scaledBy(A, scaling), undefined, progress) : undefined;
  if (witness?.rank !== n) return undefined;
  const order = heaviestFirst(scaledBy(A, { columns: units })), sorted = factor(permuteRows(A, order), 0, progress);
  const inverse: Inverse = (b, count, adjoint) => (adjoint
    ? gatherRows(invertPermutation(order), sorted.inverse(b, count, adjoint), WIDTH)
    : sorted.inverse(gatherRows(order, b, WIDTH), count, adjoint));
  const probe = allocate(n).map((_, k) => 2 + Math.sin(k));
  const found = solverOf(A, inverse, true)(times(A, weighed(units, probe, 1), 1), 1);
  const errors = subtract(weighed(units.map((unit) => 1 / unit), found, 1), probe);
  if (sorted.rank < n || !errors.every((error) => Math.abs(error) < RECOVERED)) return undefined;
  return { rank: n, inverse, updated: true, scaledRcond: witness.scaledRcond };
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

/** The columns get one length first, so that their units do not decide the rank. */
function factor(A: Sparse, tolerance: number | undefined, progress: Progress): ScaledInverse {
  const { rows: m, columns: n } = A, columns = columnUnits(A);
  const S = scaledBy(A, { columns }), { short, long } = splitLongRows(S);
  progress('order', 0);
  const order = parameters().autommd ? leastSquaresOrder(short, WIDTH * WIDTH) : identityOrder(n);
  const basic = basicInverse(short, long, order, tolerance ?? 20 * (m + n) * ULP, progress); // SuiteSparseQR's default
  return {
    ...basic,
    inverse: unscaled(basic.inverse, { rows: new Float64Array(m).fill(1), columns }),
    scaledRcond: () => (basic.rank < Math.min(m, n) ? 0 : rectangularCondition(S, basic.inverse)),
  };
}

/** S(:, order) = Q·R, so x(order) = R⁻¹·y, where y is Qᴴ·b on the live columns. The long rows then correct y. */
function basicInverse(
  S: Sparse, long: LongRows | undefined, columnOrder: Int32Array, tolerance: number, progress: Progress,
): BasicInverse {
  const { rows: m, columns: n } = S, qr = revealingQr(S, columnOrder, tolerance, progress);
  const { order, lower, live, liveRows } = qr;
  const position = invertPermutation(order);
  const lowerInverse = substitution(lower, { columns: identityOrder(n), positions: lower.colptr });
  monitor(2, `sparse QR: R has ${lower.nnz} entries and ${n - live.length} dead columns; ${long?.rows.length
    ?? 0} rows are set aside`);
  const throughR = (b: Float64Array, count: number): Float64Array =>
    lowerInverse(gatherRows(order, b, WIDTH), count, false);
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
