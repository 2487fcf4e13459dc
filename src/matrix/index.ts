export type { Complex } from '../core/complex.js';
export { eye, full, sparse, speye } from './storage/construct.js';
export { DenseMatrix } from './storage/dense-matrix.js';
export type { Entry, Field, Join } from './storage/field.js';
export type { Combined, FieldOf, Matrix, MatrixLike, StoredLike } from './storage/operand.js';
export { SparseMatrix } from './storage/sparse-matrix.js';
export { ctranspose, transpose } from './tools/transpose.js';
