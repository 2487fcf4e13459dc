// The orderings and trees that have no C interface to follow. They take a pattern as an object, and throw on bad input.
import { check } from '../core/d-precision.js';
import { describeValue } from '../core/values.js';
import { dissect } from './dissection/dissect.js';
import { findNegativeColumn, surveyRows } from './inspect.js';
import { columnMinimumDegree, type MinimumDegreeOptions, multipleMinimumDegree } from './multiple-degree.js';
import { type Graph, type Pattern, symmetrizedPattern } from './pattern.js';
import { columnTree, symmetricTree, treePostorder } from './trees.js';

/** Where a sparse matrix has entries, in compressed columns. A `SparseMatrix` of `lapack-ts/matrix` is one. */
export interface SparsePattern {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** Extent `columns + 1`. The column pointers, rising from 0. */
  readonly colptr: Int32Array;
  /** Column j has its row indices, counted from 0, in `rowind[colptr[j] … colptr[j+1]-1]`, in any order and perhaps repeated. */
  readonly rowind: Int32Array;
}

/**
 * Liu's multiple minimum degree: finds an order of the rows and columns of A that keeps the Cholesky factor of A + Aᵀ sparse.
 *
 * @param A - (in) A square pattern.
 * @param options - (in, optional) Settings that trade fill for time.
 * @returns The order: element k is the row and column that go in place k. Dense rows come last.
 * @category Ordering
 */
export function minimumDegreeOrder(A: SparsePattern, options: MinimumDegreeOptions = {}): Int32Array {
  return multipleMinimumDegree(checkedGraph('minimumDegreeOrder', A), checkedOptions('minimumDegreeOrder', options));
}

/**
 * Multiple minimum degree on AᵀA, which is never formed: finds an order of the columns of A that keeps its LU and QR factors sparse.
 *
 * @param A - (in) A pattern of any shape.
 * @param options - (in, optional) Settings that trade fill for time.
 * @returns The order: element k is the column that goes in place k. Dense and empty columns come last.
 * @category Ordering
 */
export function columnMinimumDegreeOrder(A: SparsePattern, options: MinimumDegreeOptions = {}): Int32Array {
  return columnMinimumDegree(checkedPattern('columnMinimumDegreeOrder', A), checkedOptions('columnMinimumDegreeOrder', options));
}

/**
 * Multilevel nested dissection: finds an order of the rows and columns of A that keeps the Cholesky factor of A + Aᵀ sparse.
 * It takes longer than minimum degree, and repays that on large meshes, above all in three dimensions.
 *
 * @param A - (in) A square pattern.
 * @returns The order, a postorder of its own elimination tree: element k is the row and column that go in place k.
 * @category Ordering
 */
export function nestedDissectionOrder(A: SparsePattern): Int32Array {
  const graph = checkedGraph('nestedDissectionOrder', A), order = dissect(graph);
  return treePostorder(symmetricTree(graph, order)).map((k) => order[k]);
}

/**
 * The elimination tree of A + Aᵀ. The parent of j is the first row below the diagonal in column j of the Cholesky factor.
 *
 * @param A - (in) A square pattern. Of a symmetric matrix, either triangle will do.
 * @returns The parent of each column; -1 for a root.
 * @category Ordering
 */
export function eliminationTree(A: SparsePattern): Int32Array {
  return symmetricTree(checkedGraph('eliminationTree', A));
}

/**
 * The column elimination tree of A: the elimination tree of AᵀA, which is never formed.
 *
 * @param A - (in) A pattern of any shape.
 * @returns The parent of each column; -1 for a root.
 * @category Ordering
 */
export function columnEliminationTree(A: SparsePattern): Int32Array {
  return columnTree(checkedPattern('columnEliminationTree', A));
}

/**
 * A postorder of a forest: each subtree stands together, with its root last. Siblings go by rising number.
 *
 * @param parent - (in) The parent of each node; -1 for a root.
 * @returns The order: element k is the node that goes in place k.
 * @category Ordering
 */
export function postorderTree(parent: Int32Array): Int32Array {
  check('postorderTree').integers('parent', parent, parent instanceof Int32Array ? parent.length : 1).finish();
  const n = parent.length, stray = parent.findIndex((node) => node < -1 || node >= n);
  if (stray >= 0) throw new RangeError(`postorderTree: parent[${stray}] must be from -1 to ${n - 1}, but is ${parent[stray]}`);
  const post = treePostorder(parent);
  if (post.length < n) throw new RangeError('postorderTree: parent must describe a forest, but has a cycle');
  return post;
}

function checkedPattern(routine: string, A: SparsePattern): Pattern {
  if (typeof A !== 'object' || A === null) {
    throw new TypeError(`${routine}: A must be a pattern { rows, columns, colptr, rowind }, but is ${describeValue(A)}`);
  }
  const { rows, columns, colptr, rowind } = A, a = { rows, columns, colptr, rowind };
  check(routine).integer('A.rows', rows).validIf(!(rows < 0), `must be at least 0, but is ${rows}`)
    .integer('A.columns', columns).validIf(!(columns < 0), `must be at least 0, but is ${columns}`)
    .integers('A.colptr', colptr, columns + 1).finish();
  if (colptr[0] !== 0) throw new RangeError(`${routine}: A.colptr[0] must be 0, but is ${colptr[0]}`);
  const j = findNegativeColumn(columns, colptr);
  if (j >= 0) throw new RangeError(`${routine}: A.colptr must not fall, but goes from ${colptr[j]} to ${colptr[j + 1]} in column ${j}`);
  if (colptr[columns] === 0) return { ...a, rowind: new Int32Array(0) };
  check(routine).integers('A.rowind', rowind, colptr[columns]).finish();
  const survey = surveyRows(a);
  if (typeof survey !== 'object') return a;
  throw new RangeError(`${routine}: A.rowind must hold rows from 0 to ${rows - 1}, but has ${survey.row} in column ${survey.column}`);
}

function checkedGraph(routine: string, A: SparsePattern): Graph {
  const a = checkedPattern(routine, A);
  if (a.rows !== a.columns) throw new RangeError(`${routine}: A must be square, but is ${a.rows} × ${a.columns}`);
  return symmetrizedPattern(a);
}

function checkedOptions(routine: string, options: MinimumDegreeOptions): MinimumDegreeOptions {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${routine}: options must be an object, but is ${describeValue(options)}`);
  }
  for (const [key, value] of Object.entries(options)) {
    const need = unmetNeed(key, value);
    if (need && value !== undefined) throw new RangeError(`${routine}: options.${key} must be ${need}, but is ${describeValue(value)}`);
  }
  return options;
}

/** What an option has to be, if it is not. */
function unmetNeed(key: string, value: unknown): string | false {
  const isNonnegative = typeof value === 'number' && value >= 0;
  switch (key) {
    case 'relativeTolerance': case 'absoluteTolerance': return !(isNonnegative && Number.isFinite(value)) && 'a finite number, at least 0';
    case 'mergeEvery': case 'absorbEvery': return !(isNonnegative && Number.isInteger(value)) && 'an integer, at least 0';
    case 'dense': return !isNonnegative && 'a number, at least 0';
    case 'exactDegrees': return typeof value !== 'boolean' && 'a boolean';
    default: return 'left out, as there is no such option';
  }
}
