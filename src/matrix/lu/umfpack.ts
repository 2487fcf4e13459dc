// The forms of UMFPACK's MATLAB interface.
import { ULP } from '../../core/d-machine.js';
import { ref } from '../../core/ref.js';
import {
  UMFPACK_CONTROL, UMFPACK_SCALE, UMFPACK_SCALE_NONE, umfpack_di_get_symbolic, umfpack_zi_get_symbolic,
} from '../../umfpack/index.js';
import { solveIn } from '../divide/blocks.js';
import { conditionWith, judgeInOtherUnits } from '../divide/units.js';
import { checkFlag, checkNoSurplus, checkOptions, reals } from '../storage/checks.js';
import { asDense, asSparse, promoted, withValues } from '../storage/convert.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import type { Entry, Field, Join } from '../storage/field.js';
import { checkSquare, type FieldOf, type Matrix, type MatrixLike, operand, shapeOf } from '../storage/operand.js';
import {
  checkedPermutation, columnPermutationMatrix, diagonalMatrix, rowPermutationMatrix,
} from '../storage/permutation.js';
import type { SparseMatrix } from '../storage/sparse-matrix.js';
import { transposed } from '../tools/transpose.js';
import { inEvenUnits, isLopsided } from './det.js';
import { defaultControl, Umfpack } from './umfpack-calls.js';

/** The options of every form of {@link umfpack}. */
export interface UmfpackOptions {
  /** The initial column order, counted from 0, in place of COLAMD's or AMD's. */
  Qinit?: ArrayLike<number>;
  /** Up to 20 settings, indexed by the `UMFPACK_*` constants. NaN, or a missing entry, stands for the default. */
  Control?: ArrayLike<number>;
}

/** A solution by {@link umfpack}. */
export interface UmfpackSolution<F extends Field = Field> {
  /** The solution. After a zero pivot it holds infinities or NaN. */
  x: DenseMatrix<F>;
  /** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁), which `Info[UMFPACK_RCOND]`, a ratio of pivots, is not. */
  rcond: number;
  /** Whether `rcond` is below `Number.EPSILON`, and the units of the rows and columns are not to blame. */
  singular: boolean;
  /** UMFPACK's statistics. Those of the solve are for the last right-hand side. */
  Info: Float64Array;
}

/** L·U = P·(R \ A)·Q */
export interface UmfpackFactors<F extends Field = Field> {
  /** Unit lower trapezoidal. */
  L: SparseMatrix<F>;
  /** Upper trapezoidal. */
  U: SparseMatrix<F>;
  /** The row permutation. */
  P: SparseMatrix;
  /** The column permutation. */
  Q: SparseMatrix;
  /** The diagonal matrix of row scales. */
  R: SparseMatrix;
  /** UMFPACK's statistics. */
  Info: Float64Array;
}

/** The symbolic analysis of P1·A·Q1. Indices count from 0. */
export interface UmfpackAnalysis {
  /** The initial row permutation. */
  P1: SparseMatrix;
  /** The initial column permutation. */
  Q1: SparseMatrix;
  /** The leading pivots that cost nothing, and belong to no front. */
  singletons: number;
  /**
   * The four columns of MATLAB's Fr, with an entry for each front and a last one for the empty columns. A root has
   * parent −1.
   */
  Fr: { pivotColumns: Int32Array; parent: Int32Array; firstRow: Int32Array; leftmostDescendant: Int32Array };
  /** The three columns of MATLAB's Ch. Chain c has the fronts from `start[c]` up to `start[c + 1]`. */
  Ch: { start: Int32Array; maxRows: Int32Array; maxColumns: Int32Array };
  /** UMFPACK's statistics. */
  Info: Float64Array;
}

/** det = mantissa·10^exponent */
export interface UmfpackDeterminant<F extends Field = Field> {
  /** The determinant, which may overflow or underflow. */
  det: Entry<F>;
  /** Of modulus from 1 to 10, or 0. */
  mantissa: Entry<F>;
  /** The power of ten. */
  exponent: number;
}

/** Returns UMFPACK's default `Control` array. */
export function umfpack(): Float64Array;
/** Solves A·x = b, as `umfpack(A, '\\', b)`, or x·A = b, as `umfpack(b, '/', A)`. A must be square. */
export function umfpack<const L extends MatrixLike, const R extends MatrixLike>(
  left: L, operator: '\\' | '/', right: R, options?: UmfpackOptions,
): UmfpackSolution<Join<FieldOf<L>, FieldOf<R>>>;
/** Orders and analyzes A, without factoring it. */
export function umfpack(A: MatrixLike, form: 'symbolic', options?: UmfpackOptions): UmfpackAnalysis;
/** Finds the determinant of the square A. */
export function umfpack<const M extends MatrixLike>(A: M, form: 'det', options?: UmfpackOptions): UmfpackDeterminant<FieldOf<M>>;
/** Factors A, which may be rectangular. `scale: false` is MATLAB's form with four outputs: R is then the identity. */
export function umfpack<const M extends MatrixLike>(A: M, options?: UmfpackOptions & { scale?: boolean }): UmfpackFactors<FieldOf<M>>;
export function umfpack(...given: unknown[]): object {
  if (given.length === 0) return defaultControl();
  const [first, form = {}, third, last] = given as [MatrixLike, unknown, unknown, UmfpackOptions | undefined];
  const count = form === '\\' || form === '/' ? 4 : typeof form === 'string' ? 3 : 2;
  checkNoSurplus('umfpack', 'the operands and the form, then one object { Qinit, Control }', given.slice(count));
  if (form === '\\') {
    return solution(operand('umfpack', 'A', first), operand('umfpack', 'b', third as MatrixLike), false, last);
  }
  if (form === '/') {
    return solution(operand('umfpack', 'A', third as MatrixLike), operand('umfpack', 'b', first), true, last);
  }
  const A = operand('umfpack', 'A', first);
  if (form === 'symbolic') return analysis(A, third as UmfpackOptions);
  if (form === 'det') return determinant(A, third as UmfpackOptions);
  if (typeof form === 'string') {
    throw new RangeError(`umfpack: the form must be '\\', '/', 'symbolic' or 'det', but is '${form}'`);
  }

  checkOptions('umfpack', form, ['Qinit', 'Control', 'scale']);
  const { scale, ...options } = form as UmfpackOptions & { scale?: boolean };
  const solver = analyze(A, options, scale).factor(), { L, U, p, q, scales } = solver.factors();
  return { L, U, P: rowPermutationMatrix(p), Q: columnPermutationMatrix(q), R: diagonalMatrix(scales), Info: solver.info };
}

function analyze(A: Matrix, options: UmfpackOptions = {}, scale = true): Umfpack {
  checkOptions('umfpack', options, ['Qinit', 'Control']);
  checkFlag('umfpack', 'scale', scale);
  if (A.rows === 0 || A.columns === 0) throw new RangeError(`umfpack: A must not be empty, but is ${shapeOf(A)}`);
  const given = reals('umfpack', 'Control', options.Control ?? []);
  if (given.length > UMFPACK_CONTROL) {
    throw new RangeError(`umfpack: Control has ${UMFPACK_CONTROL} entries, not ${given.length}`);
  }
  const control = defaultControl()
    .map((standard, k) => (k < given.length && !Number.isNaN(given[k]) ? given[k] : standard));
  if (!scale) control[UMFPACK_SCALE] = UMFPACK_SCALE_NONE;
  const order = options.Qinit === undefined ? null : checkedPermutation('umfpack', 'Qinit', options.Qinit, A.columns);
  return new Umfpack('umfpack', A.isSparse ? A : asSparse(A), control, order);
}

/** x·A = b is Aᴴ·xᴴ = bᴴ. */
function solution(A: Matrix, b: Matrix, onRight: boolean, options?: UmfpackOptions): UmfpackSolution {
  checkSquare('umfpack', 'A', A);
  const B = promoted(asDense(onRight ? transposed(b, true) : b), A.field);
  if (B.rows !== A.rows) {
    throw new RangeError(`umfpack: b needs ${A.rows} ${onRight ? 'columns' : 'rows'}, but is ${shapeOf(b)}`);
  }
  const solver = analyze(A, options).factor(), inverse = solver.inverse(true);
  const rcond = solver.singular ? 0 : conditionWith(A, solver.inverse(false));
  const singular = !(rcond >= ULP)
    && (solver.singular || !judgeInOtherUnits(A, { inverse: solver.inverse(false) }).inverse);
  const x = withValues(B, solveIn(B.field, A, B.values, B.columns, (parts, count) => inverse(parts, count, onRight)));
  return { x: onRight ? transposed(x, true) : x, rcond, singular, Info: solver.info };
}

function analysis(A: Matrix, options?: UmfpackOptions): UmfpackAnalysis {
  const { symbolic, info } = analyze(A, options), singletons = ref(0), fronts = ref(0), chains = ref(0);
  const p = new Int32Array(A.rows), q = new Int32Array(A.columns);
  const lists = Array.from({ length: 7 }, () => new Int32Array(A.columns + 1));
  (A.field === 'real' ? umfpack_di_get_symbolic : umfpack_zi_get_symbolic)(
    null, null, singletons, null, fronts, chains, p, q, lists[0], lists[1],
      lists[2], lists[3], lists[4], lists[5], lists[6], symbolic.value);
  const [pivotColumns, parent, firstRow, leftmostDescendant] = lists.slice(0, 4)
    .map((list) => list.slice(0, fronts.value + 1));
  return {
    P1: rowPermutationMatrix(p), Q1: columnPermutationMatrix(q), singletons: singletons.value,
    Fr: { pivotColumns, parent, firstRow, leftmostDescendant },
    Ch: {
      start: lists[4].slice(0, chains.value + 1), maxRows: lists[5].slice(0, chains.value),
      maxColumns: lists[6].slice(0, chains.value),
    },
    Info: info,
  };
}

function determinant(A: Matrix, options?: UmfpackOptions): UmfpackDeterminant {
  checkSquare('umfpack', 'A', A);
  const solver = analyze(A, options), exponent = new Float64Array(1);
  if (!isLopsided(A)) {
    return { det: solver.factor().determinant(), mantissa: solver.determinant(exponent), exponent: exponent[0] };
  }
  const found = inEvenUnits(A), sign = found.sign();
  const digits = found.logOfModulus() === -Infinity ? 0 : found.logOfModulus() / Math.LN10;
  const size = 10 ** (digits - Math.floor(digits));
  const mantissa = typeof sign === 'number' ? sign * size : { re: sign.re * size, im: sign.im * size };
  return { det: found.value(), mantissa, exponent: Math.floor(digits) };
}
