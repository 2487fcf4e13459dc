export type { Complex } from '../core/complex.js';
export { inv } from './divide/inv.js';
export type { Phase, Progress } from './divide/inverse.js';
export { mldivide, mrdivide, type SolveOptions } from './divide/mldivide.js';
export type { Solution } from './divide/solve.js';
export { matrixType, type MatrixType, type Solver, SOLVERS } from './divide/structure.js';
export type { SparseLUOrdering } from './lu/column-places.js';
export { det } from './lu/det.js';
export { lu, type LuForms, type LuOptions } from './lu/lu.js';
export { luupdate, type UpdatedFactors } from './lu/luupdate.js';
export { type ComputationInfo, SparseLU, type SparseLUOptions, type SparseLUView } from './lu/sparse-lu.js';
export {
  umfpack, type UmfpackAnalysis, type UmfpackDeterminant, type UmfpackFactors, type UmfpackOptions, type UmfpackSolution,
} from './lu/umfpack.js';
export { colamd, colmmd, type EliminationTree, etree, type Ordering, symamd, symmmd } from './orderings.js';
export { type SparseParameter, type SparseParameters, spparms } from './spparms.js';
export { eye, full, sparse, speye } from './storage/construct.js';
export { DenseMatrix } from './storage/dense-matrix.js';
export type { Entry, Field, Join } from './storage/field.js';
export type { Combined, FieldOf, Matrix, MatrixLike, StoredLike } from './storage/operand.js';
export { SparseMatrix } from './storage/sparse-matrix.js';
export { compose, type ComposeOptions, type FuzzyOperation } from './tools/compose.js';
export { find, type Found } from './tools/find.js';
export { abs, log, map, type Mapped, type MayTurnComplex, sqrt } from './tools/map.js';
export { mtimes } from './tools/mtimes.js';
export { norm } from './tools/norm.js';
export { ctranspose, transpose } from './tools/transpose.js';
