// Least squares of least norm, by a complete orthogonal factorization. The rank is judged with columns of one length.
// @twins z
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { abs, allocate, conj, divReal, get, set, ULP, WIDTH } from '../../core/d-precision.js';
import { ADJOINT, LEFT, NON_UNIT, UPPER } from '../../core/flags.js';
import { numericalRank } from '../../lapack/least-squares/d-rank.js';
import { factorPivotedQr } from '../../lapack/orthogonal/d-pivoted-qr.js';
import { applyReflectors, inColumns } from '../../lapack/orthogonal/d-reflectors.js';
import { identityOrder } from '../storage/compress.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { columnStart } from '../storage/entries.js';
import type { Dense, Matrix } from '../storage/operand.js';
import { gatherRows, moveRows, permuteRows } from '../storage/permutation.js';
import { equilibration, greatestExponents, scaledBy, spreadOf, unitFor, weighed } from '../storage/scaling.js';
import { oneNorm } from '../tools/sums.js';
import { conditionOf } from './d-accuracy.js';
import { denseSubstitution } from './d-substitution.js';
import type { Pseudoinverse } from './inverse.js';

/** Factors that lie within this of each other do not matter to a rank or to rounding. */
export const EVEN = 16;

/** F(:, order) = Q·R. It overwrites F. */
class PivotedQr {
  readonly order: Int32Array;
  readonly steps: number;
  private readonly tau: Float64Array;

  constructor(readonly F: Dense, pivots = true) {
    const jpvt = new Int32Array(F.columns).fill(pivots ? 0 : 1);
    this.steps = Math.min(F.rows, F.columns);
    this.tau = allocate(this.steps);
    factorPivotedQr(F.rows, F.columns, F.values, F.rows, jpvt, this.tau);
    this.order = jpvt.map((j) => j - 1);
  }

  rank(tolerance: number): number {
    return numericalRank(this.steps, this.F.values, this.F.rows, tolerance, allocate(2 * this.steps));
  }

  applyQ(adjoint: boolean, c: Float64Array, count: number): void {
    const { rows, values } = this.F;
    applyReflectors(LEFT, adjoint, inColumns(rows, this.steps, values, 0, rows, this.tau, 0), count, c, 0, rows);
  }

  /** Of the leading triangle of R, with the columns of F divided by `units`. */
  rcond(units?: Float64Array): number {
    const { F, steps, order } = this, R = new DenseMatrix(steps, steps, undefined, F.field);
    for (let j = 0; j < steps; j++) copy(j + 1, F.values, j * F.rows, 1, R.values, j * steps, 1);
    const T = units ? scaledBy(R, { columns: Float64Array.from(order, (j) => 1 / units[j]) }) : R;
    return conditionOf(steps, oneNorm(T), denseSubstitution(T, UPPER));
  }
}

/** The factors of A·diag(units), after a change of its rows that leaves the solution as it is. */
interface Revealed {
  readonly qr: PivotedQr;
  readonly rank: number;
  readonly units: Float64Array;
  /** The factors that showed the rank. */
  readonly witness: PivotedQr;
  changeRows(b: Float64Array, count: number): Float64Array;
}

/** Powers of two that give each column a length near 1. */
export function columnUnits(A: Matrix): Float64Array {
  const lengthOf = (j: number): number => nrm2(columnStart(A, j + 1) - columnStart(A, j), A.values, columnStart(A, j), 1);
  return new Float64Array(A.columns).map((_, j) => unitFor(Math.log2(lengthOf(j))));
}

export function denseLeastSquares(A: Dense, tolerance: number | undefined): Pseudoinverse {
  const { rows: m, columns: n } = A, { qr, rank, units, witness, changeRows } = reveal(A, tolerance);
  const leading = identityOrder(rank), shortest = rank < n && rank > 0 ? leastNorm(qr, rank, units) : undefined;
  const rcond = rank < qr.steps ? 0 : shortest ? shortest.qr.rcond() : qr.rcond(units);
  return {
    rank, rcond, scaledRcond: () => (rank < qr.steps ? 0 : witness.rcond()),
    solve(b, count) {
      const rotated = changeRows(b, count);
      qr.applyQ(ADJOINT, rotated, count);
      if (rank === 0) return allocate(n * count);
      if (shortest) return shortest.solve(rotated, count);
      trsm(LEFT, UPPER, 'N', NON_UNIT, n, count, qr.F.values, 0, m, rotated, 0, m);
      return weighed(units, moveRows(rotated, leading, qr.order, n, count, WIDTH), count);
    },
  };
}

/** A matrix that lacks full rank by default gets a second opinion, with its rows scaled too. */
function reveal(A: Dense, tolerance: number | undefined): Revealed {
  const units = columnUnits(A), qr = new PivotedQr(scaledBy(A, { columns: units }));
  const usual = Math.max(A.rows, A.columns) * ULP, rank = qr.rank(tolerance ?? usual);
  const first: Revealed = { qr, rank, units, witness: qr, changeRows: (b) => b.slice() };
  if (rank === qr.steps || tolerance !== undefined) return first;

  const scaling = equilibration(A, units);
  const witness = spreadOf(scaling.rows) > EVEN ? new PivotedQr(scaledBy(A, scaling)) : undefined;
  if (!witness || witness.rank(usual) < qr.steps) return first;
  if (A.rows <= A.columns) {
    const changeRows = (b: Float64Array, count: number): Float64Array => weighed(scaling.rows, b, count);
    return { qr: witness, rank: qr.steps, units: scaling.columns, witness, changeRows };
  }
  // The weights of the rows are part of the problem. With the heavy ones first, QR is stable row by row (Cox and Higham).
  const S = scaledBy(A, { columns: units }), order = heaviestFirst(S), sorted = new PivotedQr(permuteRows(S, order));
  return { qr: sorted, rank: sorted.rank(0), units, witness, changeRows: (b) => gatherRows(order, b, WIDTH) };
}

export function heaviestFirst(A: Matrix): Int32Array {
  const exponents = greatestExponents(A, true);
  return identityOrder(A.rows).sort((i, k) => exponents[k] - exponents[i] || 0);
}

/**
 * The shortest x with W·x = c, where W is the leading rows of R in the units of A. It comes from a QR factorization of
 * Wᴴ.
 */
function leastNorm(
  { F, order }: PivotedQr, rank: number, units: Float64Array,
): { qr: PivotedQr; solve: Pseudoinverse['solve'] } {
  const { rows: m, columns: n } = F, adjoint = new DenseMatrix(n, rank, undefined, F.field);
  const isGraded = spreadOf(units) > EVEN, noise = isGraded ? Math.max(m, n) * ULP : 0;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < Math.min(j + 1, rank); i++) {
      const entry = get(F.values, i + j * m); // the rounding errors of a long column must not outweigh a short one
      if (j < rank || abs(entry) > noise) set(adjoint.values, order[j] + i * n, divReal(conj(entry), units[order[j]]));
    }
  }
  const unknowns = isGraded ? heaviestFirst(adjoint) : identityOrder(n);
  const qr = new PivotedQr(permuteRows(adjoint, unknowns), isGraded);
  return {
    qr,
    solve(c, count) {
      const y = moveRows(c, qr.order, identityOrder(rank), n, count, WIDTH);
      trsm(LEFT, UPPER, 'C', NON_UNIT, rank, count, qr.F.values, 0, n, y, 0, n);
      qr.applyQ(!ADJOINT, y, count);
      return moveRows(y, identityOrder(n), unknowns, n, count, WIDTH);
    },
  };
}
