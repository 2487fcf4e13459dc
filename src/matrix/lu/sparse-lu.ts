import type { Op } from '../../core/flags.js';
import { describeValue } from '../../core/values.js';
import { byBlocks, solveIn } from '../divide/blocks.js';
import { inPlace, unheard } from '../divide/inverse.js';
import { solveWithoutSpoiling } from '../divide/overflow.js';
import { packed } from '../divide/packing.js';
import { conditionWith } from '../divide/units.js';
import { checkChoice, checkFlag, checkNoSurplus, checkOptions } from '../storage/checks.js';
import { asSparse, copyOf, promoted } from '../storage/convert.js';
import type { Entry, Field } from '../storage/field.js';
import {
  checkFinite, checkSquare, type Combined, isMatrixLike, type Matrix, type MatrixLike, operand, shapeOf, type Sparse,
} from '../storage/operand.js';
import type { SparseMatrix } from '../storage/sparse-matrix.js';
import { transposed } from '../tools/transpose.js';
import { columnPlacesFor, type SparseLUOrdering } from './column-places.js';
import { SuperLu as RealSuperLu } from './d-superlu.js';
import { SuperLu as ComplexSuperLu } from './derived/z-superlu.js';
import { inEvenUnits, isLopsided } from './det.js';

/** How the last step of a {@link SparseLU} ended: well, at a zero pivot, or at a matrix that it cannot take. */
export type ComputationInfo = 'Success' | 'NumericalIssue' | 'InvalidInput';

/** The options of {@link SparseLU}. */
export interface SparseLUOptions {
  /** `'colamd'` by default. */
  ordering?: SparseLUOrdering;
}

/** Solves with a factored matrix, its transpose or its adjoint. */
export interface SparseLUView<F extends Field = 'real'> {
  /** The solution for the right-hand sides B, sparse if B is. Throws unless the factorization succeeded. */
  solve<const B extends MatrixLike>(B: B): Combined<SparseMatrix<F>, B>;
}

/** @inline */
type MatrixOrRows<F extends Field> = Matrix<F> | readonly ArrayLike<F extends 'real' ? number : Entry>[];

interface Factored {
  /** A copy, since the user may go on to change the arrays. */
  readonly A: Sparse;
  readonly factors: RealSuperLu | ComplexSuperLu;
}

/**
 * Eigen's sparse LU solver, on SuperLU: order once, factor any number of matrices, solve with each any number of times.
 * As in Eigen, a step that fails says so through {@link SparseLU.info}. Using what it failed to make throws.
 *
 * @typeParam F - `'complex'` for complex matrices.
 */
export class SparseLU<F extends Field = 'real'> implements SparseLUView<F> {
  private readonly ordering: SparseLUOrdering;
  private pivotThreshold = 1;
  private symmetric = false;
  private columnPlaces: Int32Array | undefined;
  private factored: Factored | undefined;
  private status: ComputationInfo = 'InvalidInput';
  private message = 'no matrix has been given';

  /** A solver with no matrix yet. */
  constructor(options?: SparseLUOptions);
  /** A solver that has run {@link SparseLU.compute} on A. */
  constructor(A: MatrixOrRows<F>, options?: SparseLUOptions);
  constructor(first?: MatrixOrRows<F> | SparseLUOptions, second?: SparseLUOptions) {
    const hasMatrix = isMatrixLike(first);
    const options = (hasMatrix ? second : first as SparseLUOptions | undefined) ?? {};
    checkOptions('SparseLU', options, ['ordering']);
    if (!hasMatrix) checkNoSurplus('SparseLU', 'A and the options, or the options alone', [second]);
    this.ordering = options.ordering ?? 'colamd';
    checkChoice('SparseLU', 'ordering', this.ordering, ['colamd', 'amd', 'metis', 'natural']);
    if (hasMatrix) this.compute(first as MatrixOrRows<F>);
  }

  /**
   * From the next factorization on, a diagonal entry is the pivot if it is this share of the greatest in its column; 1
   * by default.
   */
  setPivotThreshold(threshold: number): this {
    if (typeof threshold !== 'number' || !(threshold >= 0 && threshold <= 1)) {
      throw new RangeError(`SparseLU: the pivot threshold must be from 0 to 1, but is ${describeValue(threshold)}`);
    }
    this.pivotThreshold = threshold;
    return this;
  }

  /**
   * Says that the pattern is symmetric, which selects SuperLU's symmetric mode. It suits `'amd'` or `'metis'` and a
   * small threshold.
   */
  isSymmetric(symmetric: boolean): this {
    checkFlag('SparseLU', 'symmetric', symmetric);
    this.symmetric = symmetric;
    return this;
  }

  /** Orders the columns of a square matrix. Its values are not used. */
  analyzePattern(A: MatrixOrRows<F>): this {
    this.columnPlaces = undefined;
    const matrix = this.accept(A, () => undefined);
    if (matrix) this.columnPlaces = columnPlacesFor(matrix, this.ordering);
    return this;
  }

  /** Factors a matrix in the analyzed order, with pivots chosen anew. Another pattern of the same size costs only fill. */
  factorize(A: MatrixOrRows<F>): this {
    const places = this.columnPlaces;
    if (!places) throw new Error(`SparseLU: factorize needs a successful analyzePattern, but ${this.message}`);
    const matrix = this.accept(A, (given) => {
      if (given.rows !== places.length) {
        throw new RangeError(`SparseLU: A is ${shapeOf(given)}, but the analyzed order is ${places.length}`);
      }
      checkFinite('SparseLU', 'A', given);
    });
    if (!matrix) return this;
    const factors = new (matrix.field === 'real' ? RealSuperLu : ComplexSuperLu)(matrix,
      places, this.pivotThreshold, this.symmetric);
    this.factored = { A: copyOf(matrix), factors };
    if (factors.zeroPivot >= 0) {
      this.end('NumericalIssue', `the matrix is singular: U(${factors.zeroPivot}, ${factors.zeroPivot}) is zero`);
    }
    return this;
  }

  /** {@link SparseLU.analyzePattern}, then {@link SparseLU.factorize}. */
  compute(A: MatrixOrRows<F>): this {
    return this.analyzePattern(A).columnPlaces ? this.factorize(A) : this;
  }

  /** How the last step ended. A nearly singular matrix is a `'Success'`; see {@link SparseLU.rcond}. */
  info(): ComputationInfo {
    return this.status;
  }

  /** Why the last step failed; empty after a success. */
  lastErrorMessage(): string {
    return this.message;
  }

  /** Solves A·X = B. X is sparse if B is. Throws unless the factorization succeeded. */
  solve<const B extends MatrixLike>(B: B): Combined<SparseMatrix<F>, B> {
    return this.view('N').solve(B);
  }

  /** A solver of Aᵀ·X = B, on the same factors. */
  transpose(): SparseLUView<F> {
    return this.view('T');
  }

  /** A solver of Aᴴ·X = B, on the same factors. */
  adjoint(): SparseLUView<F> {
    return this.view('C');
  }

  /** The order of the analyzed matrix. */
  rows(): number {
    return this.columnPlaces?.length ?? 0;
  }

  /** The same as {@link SparseLU.rows}. */
  cols(): number {
    return this.rows();
  }

  /** A copy of the unit lower triangular factor. */
  matrixL(): SparseMatrix<F> {
    return this.result().factors.triangle(false) as SparseMatrix<F>;
  }

  /** A copy of the upper triangular factor. */
  matrixU(): SparseMatrix<F> {
    return this.result().factors.triangle(true) as SparseMatrix<F>;
  }

  /** For each row of A, its row in L·U: Eigen's `rowsPermutation().indices()`. */
  rowsPermutation(): Int32Array {
    return this.result().factors.rowPlaces.slice();
  }

  /** For each column of A, its column in L·U: Eigen's `colsPermutation().indices()`. */
  colsPermutation(): Int32Array {
    return this.result().factors.columnPlaces.slice();
  }

  /** The determinant, which may overflow or underflow. */
  determinant(): Entry<F> {
    return this.product().value() as Entry<F>;
  }

  /** The modulus of the determinant. */
  absDeterminant(): number {
    return this.product().modulus();
  }

  /** The natural logarithm of that modulus, which neither overflows nor underflows. */
  logAbsDeterminant(): number {
    return this.product().logOfModulus();
  }

  /** The determinant over its modulus; 0 for a singular matrix. */
  signDeterminant(): Entry<F> {
    return this.product().sign() as Entry<F>;
  }

  /** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁). Below `Number.EPSILON`, a solution may have no correct digit. */
  rcond(): number {
    const { A, factors } = this.result();
    if (A.rows === 0 || factors.zeroPivot >= 0) return A.rows === 0 ? 1 : 0;
    return conditionWith(A, inPlace((x, count, op) => factors.solve(op, x, count)));
  }

  /** Starts a step. Returns the matrix, or undefined if it is invalid or `check` throws. */
  private accept(given: MatrixLike, check: (A: Matrix) => void): Sparse | undefined {
    this.factored = undefined;
    try {
      const A = operand('SparseLU', 'A', given);
      checkSquare('SparseLU', 'A', A);
      check(A);
      this.end('Success', '');
      return A.isSparse ? A : asSparse(A);
    } catch (error) {
      this.end('InvalidInput', (error as Error).message.replace(/^SparseLU: /, ''));
      return undefined;
    }
  }

  private end(status: ComputationInfo, message: string): void {
    this.status = status;
    this.message = message;
  }

  private result(): Factored {
    if (!this.factored) {
      throw new Error(`SparseLU: there are no factors: ${this.message || 'factorize has not been called'}`);
    }
    return this.factored;
  }

  private product(): ReturnType<typeof inEvenUnits> {
    const { A, factors } = this.result();
    return isLopsided(A) ? inEvenUnits(A) : factors.determinant();
  }

  private view(op: Op): SparseLUView<F> {
    const solve = (given: MatrixLike): Matrix => {
      const { A, factors } = this.result(), B = promoted(operand('SparseLU', 'B', given), A.field);
      if (factors.zeroPivot >= 0) throw new RangeError(`SparseLU: ${this.message}`);
      if (B.rows !== A.rows) throw new RangeError(`SparseLU: B needs ${A.rows} rows, but is ${shapeOf(B)}`);
      const inverse = inPlace((x, count) => factors.solve(op, x, count));
      const sides = packed(op !== 'N' && B.isSparse ? transposed(A) : A, B);
      const block = (given: Float64Array, columns: number): Float64Array =>
        solveIn(B.field, A, given, columns, (b, count) => inverse(b, count, false));
      return sides.unpack(byBlocks(A, sides.B, unheard,
        ({ values, columns }) => solveWithoutSpoiling(block, values, columns) ?? block(values, columns)));
    };
    return { solve } as SparseLUView<F>;
  }
}
