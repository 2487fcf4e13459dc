// What mldivide looks for in a matrix, and the solver that it then chooses.
import { parameters } from '../spparms.js';
import { asSparse } from '../storage/convert.js';
import { columnStart, locate, rowAt } from '../storage/entries.js';
import { isZeroAt, widthOf } from '../storage/field.js';
import { type Matrix, type MatrixLike, operand, type Sparse } from '../storage/operand.js';

/** The names of the solvers, in the order in which {@link mldivide} considers them. */
export const SOLVERS = [
  'diagonal', 'triangular', 'permuted-triangular', 'tridiagonal-cholesky', 'tridiagonal', 'band-cholesky', 'band',
  'cholesky', 'lu', 'qr', 'sparse-cholesky', 'umfpack', 'superlu', 'sparse-qr',
] as const;

/** One of {@link SOLVERS}. */
export type Solver = typeof SOLVERS[number];

/** The structure of a matrix. Stored zeros count as absent. */
export interface MatrixType {
  /** The solver that {@link mldivide} tries first. */
  solver: Solver;
  /** The number of nonzero entries. */
  nnz: number;
  /** How far below the diagonal a nonzero lies, at most. */
  lowerBandwidth: number;
  /** How far above the diagonal a nonzero lies, at most. */
  upperBandwidth: number;
  /** The share of that band which is nonzero. */
  bandDensity: number;
  /** A = Aᵀ, exactly. */
  symmetric: boolean;
  /** A = Aᴴ, exactly. */
  hermitian: boolean;
  /** A and Aᵀ have their nonzeros in the same places. */
  patternSymmetric: boolean;
  /** Every diagonal entry is real and positive. */
  positiveDiagonal: boolean;
}

/**
 * The pivots of a permuted triangular matrix in the order of elimination: the column of each, and its position in
 * `values`.
 */
export interface Pivots {
  readonly columns: Int32Array;
  readonly positions: Int32Array;
}

/** Finds the structure of a matrix and the solver for it, without solving: Octave's `matrix_type`. */
export function matrixType(A: MatrixLike): MatrixType {
  const matrix = operand('matrixType', 'A', A);
  return structureOf(matrix.isSparse ? asSparse(matrix) : matrix);
}

/** A sparse A must store no zeros. */
export function structureOf(A: Matrix): MatrixType {
  const band = bandOf(A), found = { ...band, ...symmetryOf(A), positiveDiagonal: hasPositiveDiagonal(A) };
  return { solver: choose(A, found), ...found };
}

function choose(A: Matrix, found: Omit<MatrixType, 'solver'>): Solver {
  const { lowerBandwidth: below, upperBandwidth: above } = found, n = A.rows;
  if (n !== A.columns) return leastSquaresSolver(A);
  if (below === 0 || above === 0) return below === above ? 'diagonal' : 'triangular';
  if (found.nnz <= n * (n + 1) / 2 && triangularPivots(asSparse(A))) return 'permuted-triangular';

  const mayBeDefinite = found.hermitian && found.positiveDiagonal, tridiagonal = below === 1 && above === 1;
  // Any full matrix fills its band, so for dense storage the band must also be narrow.
  if (found.bandDensity > parameters().bandden && (A.isSparse || (tridiagonal ? n > 2 : 4 * (below + above) < n))) {
    return `${tridiagonal ? 'tridiagonal' : 'band'}${mayBeDefinite ? '-cholesky' : ''}`;
  }
  if (mayBeDefinite) return A.isSparse ? 'sparse-cholesky' : 'cholesky';
  return A.isSparse ? sparseLuSolver() : 'lu';
}

export function leastSquaresSolver(A: Matrix): Solver {
  return A.isSparse ? 'sparse-qr' : 'qr';
}

export function isSubstitution(solver: Solver): boolean {
  return solver === 'diagonal' || solver === 'triangular' || solver === 'permuted-triangular';
}

function sparseLuSolver(): Solver {
  return parameters().umfpack ? 'umfpack' : 'superlu';
}

/** The LU solver that stands in for a Cholesky solver; undefined for any other. */
export function withoutDefiniteness(solver: Solver): Solver | undefined {
  if (solver === 'sparse-cholesky') return sparseLuSolver();
  return ({
    'tridiagonal-cholesky': 'tridiagonal', 'band-cholesky': 'band', cholesky: 'lu',
  } as Partial<Record<Solver, Solver>>)[solver];
}

function bandOf(A: Matrix): Pick<MatrixType, 'nnz' | 'lowerBandwidth' | 'upperBandwidth' | 'bandDensity'> {
  let nnz = 0, below = 0, above = 0, cells = 0;
  for (let j = 0; j < A.columns; j++) {
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) {
      if (isZeroAt(A.field, A.values, p)) continue;
      nnz++;
      below = Math.max(below, rowAt(A, p, j) - j);
      above = Math.max(above, j - rowAt(A, p, j));
    }
  }
  for (let j = 0; j < A.columns; j++) cells += Math.max(0, Math.min(A.rows, j + below + 1) - Math.max(0, j - above));
  return { nnz, lowerBandwidth: below, upperBandwidth: above, bandDensity: cells === 0 ? 1 : nnz / cells };
}

export function symmetryOf(A: Matrix): Pick<MatrixType, 'symmetric' | 'hermitian' | 'patternSymmetric'> {
  const { field, values } = A, width = widthOf(field);
  const none = { symmetric: false, hermitian: false, patternSymmetric: false };
  if (A.rows !== A.columns) return none;
  let symmetric = true, hermitian = true;
  for (let j = 0; j < A.columns; j++) {
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) {
      if (isZeroAt(field, values, p)) continue;
      const q = locate(A, j, rowAt(A, p, j));
      if (q < 0 || isZeroAt(field, values, q)) return none;
      if (values[p * width] !== values[q * width]) symmetric = hermitian = false;
      if (field === 'real') continue;
      symmetric &&= values[2 * p + 1] === values[2 * q + 1];
      hermitian &&= values[2 * p + 1] === -values[2 * q + 1];
    }
  }
  return { symmetric, hermitian, patternSymmetric: true };
}

function hasPositiveDiagonal(A: Matrix): boolean {
  for (let j = 0; j < Math.min(A.rows, A.columns); j++) {
    const p = locate(A, j, j);
    if (p < 0 || !(A.values[p * widthOf(A.field)] > 0) || (A.field === 'complex' && A.values[2 * p + 1] !== 0)) {
      return false;
    }
  }
  return true;
}

/**
 * Takes, again and again, a row with one unknown left. That reaches every row if the square A is a permuted triangle with
 * no zero on its diagonal; otherwise the result is undefined.
 */
export function triangularPivots(A: Sparse): Pivots | undefined {
  const { rows: n, colptr, rowind } = A, columns = new Int32Array(n);
  const positions = new Int32Array(n), ready = new Int32Array(n);
  // The exclusive or of a row's unknowns is its last one.
  const unknowns = new Int32Array(n), lastUnknown = new Int32Array(n);
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      unknowns[rowind[p]]++;
      lastUnknown[rowind[p]] ^= j;
    }
  }
  let found = 0;
  for (let i = 0; i < n; i++) if (unknowns[i] === 1) ready[found++] = i;
  for (let k = 0; k < n; k++) {
    if (k === found || unknowns[ready[k]] === 0) return undefined;
    const j = columns[k] = lastUnknown[ready[k]];
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const i = rowind[p];
      if (i === ready[k]) positions[k] = p;
      lastUnknown[i] ^= j;
      if (--unknowns[i] === 1) ready[found++] = i;
    }
  }
  return { columns, positions };
}

/** Whether a square matrix has a dense row but no dense column, by the measure of the orderings: over 10·√n entries. */
export function hasOnlyRowsDense({ rows: n, colptr, rowind }: Sparse): boolean {
  const dense = 10 * Math.sqrt(n), counts = new Int32Array(n);
  for (let j = 0; j < n; j++) if (colptr[j + 1] - colptr[j] > dense) return false;
  for (let p = 0; p < colptr[n]; p++) if (++counts[rowind[p]] > dense) return true;
  return false;
}
