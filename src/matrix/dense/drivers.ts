// What the functions on LAPACK's drivers share: their operands, their workspace and their failures.
import { zeros } from '../storage/checks.js';
import { copyOf } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { type Field, widthOf } from '../storage/field.js';
import { checkFinite, checkSquare, type Dense, type MatrixLike, operand } from '../storage/operand.js';
import type { SparseMatrix } from '../storage/sparse-matrix.js';

/** A dense matrix, an array of rows, or a flat array for one column. */
export type DenseLike = Exclude<MatrixLike, SparseMatrix<Field>>;

/** A finite dense copy, which a driver may overwrite. */
export function scratchCopy(routine: string, name: string, matrix: MatrixLike, mustBeSquare = false): Dense {
  const A = checkFinite(routine, name, operand(routine, name, matrix));
  if (A.isSparse) throw new TypeError(`${routine}: ${name} must be dense; pass full(${name}), if it is small enough`);
  if (mustBeSquare) checkSquare(routine, name, A);
  return Array.isArray(matrix) ? A : copyOf(A);
}

export const blank = (rows: number, columns: number, field: Field): Dense =>
  new DenseMatrix(rows, columns, undefined, field);

export const leadingDimension = (A: Dense): number => Math.max(1, A.rows);

/** Each array with its length, as the drivers take them. */
export interface Workspace {
  readonly work: [Float64Array, number];
  readonly rwork: [Float64Array, number];
  readonly iwork: [Int32Array, number];
}

/** Asks a driver for its workspace, and then runs it. Returns INFO, which is not negative. */
export function withWorkspace(field: Field, driver: (space: Workspace) => number): number {
  const query: Workspace = {
    work: [new Float64Array(2), -1], rwork: [new Float64Array(1), -1], iwork: [new Int32Array(1), -1],
  };
  driver(query);
  const [lwork, lrwork, liwork] = [query.work, query.rwork, query.iwork].map(([answer]) => Math.max(1, answer[0]));
  const info = driver({
    work: [zeros('the workspace', lwork * widthOf(field)), lwork],
    rwork: [zeros('the workspace', lrwork), lrwork],
    iwork: [new Int32Array(liwork), liwork],
  });
  if (info < 0) throw new Error(`a driver rejected its argument ${-info}`);
  return info;
}

export function checkConvergence(routine: string, iteration: string, info: number): void {
  if (info > 0) throw new RangeError(`${routine}: the ${iteration} did not converge (INFO = ${info})`);
}

/** The rows×columns matrix with this diagonal. */
export function withDiagonal({ rows: length, values, field }: Dense, rows = length, columns = length): Dense {
  const D = blank(rows, columns, field), width = widthOf(field);
  values.forEach((value, k) => { D.values[k + Math.floor(k / width) * rows * width] = value; });
  return D;
}

/** Zeros the entries below the diagonal. */
export function keepUpper(A: Dense): Dense {
  const { rows, values } = A, width = widthOf(A.field);
  for (let j = 0; j < Math.min(rows, A.columns); j++) values.fill(0, (j * rows + j + 1) * width, (j + 1) * rows * width);
  return A;
}
