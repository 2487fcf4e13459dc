// The generalized Sylvester equation A·R − L·B = C, D·R − L·E = F, for two pairs in generalized Schur form. It is halved
// until nearly all the work is gemm's, as in Jonsson and Kågström, "Recursive blocked algorithms for solving triangular
// systems, part I" (2002). The estimates of Dif are those of Kågström and Poromaa, "LAPACK-style algorithms and software
// for solving the generalized Sylvester equation and estimating the separation between regular matrix pairs" (1996).
import { scaleBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { SumOfSquares } from '../../blas/kernels/d-sum-of-squares.js';
import { type Direction, onResidentCopies, type Operand, operand } from '../../blas/wasm/d-resident-copies.js';
import { fromReal, MINUS_ONE, ONE, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { blockSystem, SOLUTION_LIMIT } from './d-block-system.js';
import { continuesBlock, largestInPair, type Pair, pair, pairIn } from './d-pair.js';

/** The equation or its adjoint; or the equation with a right side that is chosen, in one of two ways, to make X large. */
type Task = 'plain' | 'adjoint' | Estimator;
type Estimator = 'look-ahead' | 'direction';

/** The order from which it pays to work on resident copies. */
const WORTH_A_COPY = 12;

export class CoupledSylvester {
  /** The factor by which the last solve has shrunk the right side, so that nothing overflows. */
  scale = 1;
  /** Nonzero if the two pairs have eigenvalues so close that the last solve was perturbed. */
  perturbed = 0;
  private task: Task = 'plain';
  private blocks = 0;
  private readonly limit: number;

  /** `first` is (A, D), of order m; `second` is (B, E), of order n; X is (C, F), and becomes (R, L). */
  constructor(
    private readonly m: number, private readonly n: number,
    private first: Pair, private second: Pair, private X: Pair,
  ) {
    const size = Math.max(1, largestInPair(first, m), largestInPair(second, n));
    this.limit = SOLUTION_LIMIT / (m + n) / (size < Infinity ? size : 1);
  }

  /** The adjoint equation is Aᴴ·R + Dᴴ·L = C, R·Bᴴ + L·Eᴴ = −F. */
  solve(adjoint: boolean): this {
    this.run(adjoint ? 'adjoint' : 'plain');
    return this;
  }

  /** An upper bound on Dif, the least singular value of the equation: ‖(C, F)‖ / ‖(R, L)‖ for a C and F of its choice. */
  boundSeparation(estimator: Estimator): number {
    const { m, n, X } = this, squares = new SumOfSquares();
    this.rescale(0);
    this.run(estimator);
    for (let j = 0; j < n; j++) squares.addVector(m, X.a, X.ia + j * X.lda, 1).addVector(m, X.b, X.ib + j * X.ldb, 1);
    return round(this.scale * Math.sqrt(estimator === 'look-ahead' ? 2 * m * n : this.blocks) / squares.root());
  }

  private run(task: Task): void {
    this.task = task;
    this.scale = 1;
    this.perturbed = this.blocks = 0;
    const { m, n, first, second, X } = this;
    if (!useSimd(Math.min(m, n) >= WORTH_A_COPY)) return this.solvePart(0, m, 0, n);
    const originals = [...operands('in', m, m, first), ...operands('in', n, n, second), ...operands('inout', m, n, X)];
    onResidentCopies(originals, (copies) => {
      [this.first, this.second, this.X] = [0, 2, 4].map((k) => pairOf(copies[k], copies[k + 1]));
      this.solvePart(0, m, 0, n);
    });
    [this.first, this.second, this.X] = [first, second, X];
  }

  private rescale(factor: number): void {
    const { m, n, X } = this;
    scaleBlock(m, n, fromReal(factor), X.a, X.ia, X.lda);
    scaleBlock(m, n, fromReal(factor), X.b, X.ib, X.ldb);
    this.scale = round(this.scale * factor);
  }

  /** Solves for the m×n part of X at entry (i, j). */
  private solvePart(i: number, m: number, j: number, n: number): void {
    const top = firstHalf(this.first, i, m), left = firstHalf(this.second, j, n);
    if (top < m && (m >= n || left === n)) this.halveRows(i, top, m - top, j, n);
    else if (left < n) this.halveColumns(i, m, j, left, n - left);
    else this.solveBlock(i, m, j, n);
  }

  private halveRows(i: number, top: number, bottom: number, j: number, n: number): void {
    const { a, ia, lda, b: d, ib: id, ldb: ldd } = this.first, { a: c, lda: ldc, b: f, ldb: ldf } = this.X;
    const a12 = ia + i + (i + top) * lda, d12 = id + i + (i + top) * ldd;
    const c1 = this.X.ia + i + j * ldc, c2 = c1 + top, f1 = this.X.ib + i + j * ldf;
    if (this.task === 'adjoint') {
      this.solvePart(i, top, j, n);
      gemm('C', 'N', bottom, n, top, MINUS_ONE, a, a12, lda, c, c1, ldc, c, c2, ldc); // C2 −= A12ᴴ·R1
      gemm('C', 'N', bottom, n, top, MINUS_ONE, d, d12, ldd, f, f1, ldf, c, c2, ldc); // C2 −= D12ᴴ·L1
      this.solvePart(i + top, bottom, j, n);
    } else {
      this.solvePart(i + top, bottom, j, n);
      gemm('N', 'N', top, n, bottom, MINUS_ONE, a, a12, lda, c, c2, ldc, c, c1, ldc); // C1 −= A12·R2
      gemm('N', 'N', top, n, bottom, MINUS_ONE, d, d12, ldd, c, c2, ldc, f, f1, ldf); // F1 −= D12·R2
      this.solvePart(i, top, j, n);
    }
  }

  private halveColumns(i: number, m: number, j: number, left: number, right: number): void {
    const { a: b, ia: ib, lda: ldb, b: e, ib: ie, ldb: lde } = this.second, { a: c, lda: ldc, b: f, ldb: ldf } = this.X;
    const b12 = ib + j + (j + left) * ldb, e12 = ie + j + (j + left) * lde;
    const c2 = this.X.ia + i + (j + left) * ldc, f1 = this.X.ib + i + j * ldf, f2 = f1 + left * ldf;
    if (this.task === 'adjoint') {
      this.solvePart(i, m, j + left, right);
      gemm('N', 'C', m, left, right, ONE, c, c2, ldc, b, b12, ldb, f, f1, ldf); // F1 += R2·B12ᴴ
      gemm('N', 'C', m, left, right, ONE, f, f2, ldf, e, e12, lde, f, f1, ldf); // F1 += L2·E12ᴴ
      this.solvePart(i, m, j, left);
    } else {
      this.solvePart(i, m, j, left);
      gemm('N', 'N', m, right, left, ONE, f, f1, ldf, b, b12, ldb, c, c2, ldc); // C2 += L1·B12
      gemm('N', 'N', m, right, left, ONE, f, f1, ldf, e, e12, lde, f, f2, ldf); // F2 += L1·E12
      this.solvePart(i, m, j + left, right);
    }
  }

  private solveBlock(i: number, m: number, j: number, n: number): void {
    const { first, second, X, task, limit } = this;
    if (task === 'direction') blockSystem.findDirection(first, i, m, second, j, n);
    this.perturbed = blockSystem.factor(first, i, m, second, j, n, task === 'adjoint') || this.perturbed;
    blockSystem.load(X, i, m, j, n);
    const factor = task === 'look-ahead' ? blockSystem.solveLookingAhead(limit, this.scale)
      : task === 'direction' ? blockSystem.solveAlongDirection(limit, this.scale) : blockSystem.solve(limit);
    if (factor !== 1) this.rescale(factor);
    blockSystem.store(X, i, m, j, n);
    this.blocks++;
  }
}

function operands(direction: Direction, m: number, n: number, { a, ia, lda, b, ib, ldb }: Pair): Operand[] {
  return [operand(direction, m, n, a, ia, lda), operand(direction, m, n, b, ib, ldb)];
}

function pairOf(A: Operand, B: Operand): Pair {
  return pair(A.array, A.offset, A.ld, B.array, B.offset, B.ld);
}

/** About half of the rows from `start` on, but whole blocks: all, if they are one block. */
function firstHalf(P: Pair, start: number, rows: number): number {
  if (rows === 1) return 1;
  const half = rows >> 1;
  return continuesBlock(P, start + half) ? half + 1 : half;
}

/** The body of tgsyl. Returns INFO. */
export function solveOrEstimate(
  ijob: number, adjoint: boolean, m: number, n: number, first: Pair, second: Pair, X: Pair,
  scale: Ref<number>, dif: Ref<number>,
): number {
  const equation = new CoupledSylvester(m, n, first, second, X), estimator = ijob % 2 === 1 ? 'look-ahead' : 'direction';
  if (ijob >= 3) dif.value = equation.boundSeparation(estimator);
  else equation.solve(adjoint);
  if (ijob === 1 || ijob === 2) {
    dif.value = withOrdinary(2 * m * n,
      (scratch) => new CoupledSylvester(m, n, first, second, pairIn(scratch, 0, m, n)).boundSeparation(estimator));
  }
  scale.value = equation.scale;
  return equation.perturbed;
}
