// Octave's and MATLAB's ordering functions. They look at the nonzero entries only, and count from 0.
import { approximateMinimumDegree } from '../ordering/approximate-degree.js';
import { columnOrder } from '../ordering/column-order.js';
import { columnMinimumDegree, type MinimumDegreeOptions, multipleMinimumDegree } from '../ordering/multiple-degree.js';
import { DENSE_KNOB, denseLimit, type Pattern, symmetrizedPattern } from '../ordering/pattern.js';
import { columnTree, symmetricTree, treePostorder } from '../ordering/trees.js';
import { parameters } from './spparms.js';
import { checkChoice, reals } from './storage/checks.js';
import { asSparse } from './storage/convert.js';
import { checkSquare, type MatrixLike, operand, type Sparse } from './storage/operand.js';

/** The result of {@link colamd} and {@link symamd}. */
export interface Ordering {
  /** Column k of the ordered matrix is column `p[k]` of S. */
  p: Int32Array;
  /**
   * Octave's 20 statistics: the dense or empty rows that were ignored, the same for columns, and the garbage collections.
   * The rest report faults of the matrix, which a {@link SparseMatrix} cannot have, and are 0.
   */
  stats: Int32Array;
}

/** The result of {@link etree}. */
export interface EliminationTree {
  /** The parent of each column; −1 for a root. */
  parent: Int32Array;
  /** The columns in an order in which each subtree is contiguous, and ends with its root. */
  postorder: Int32Array;
}

/**
 * Orders the columns so that S(:, p) tends to have sparse LU and QR factors: COLAMD, then a postorder of the column tree.
 *
 * @param S - An m×n matrix.
 * @param knobs - `[10, 10, 0]` by default. Rows of more than max(16, knobs[0]·√n) entries are ignored, and columns of more
 *   than max(16, knobs[1]·√min(m, n)) come last; under a negative knob, only those that are full. A nonzero `knobs[2]` logs
 *   the knobs and statistics to the console.
 */
export function colamd(S: MatrixLike, knobs: number | ArrayLike<number> = []): Ordering {
  const A = patternOf('colamd', S), { rows: m, columns: n } = A;
  const [rowKnob, columnKnob, verbose] = checkedKnobs('colamd', knobs, [DENSE_KNOB, DENSE_KNOB, 0]);
  const { order, denseRows, emptyRows, denseColumns, emptyColumns, compactions } = columnOrder(A, {
    denseRow: rowKnob < 0 ? n - 1 : denseLimit(rowKnob, n), denseColumn: columnKnob < 0 ? m - 1 : denseLimit(columnKnob, Math.min(m, n)),
  });
  const heading = verbose && `colamd: knobs ${rowKnob} and ${columnKnob}`;
  const stats = statistics([denseRows + emptyRows, denseColumns + emptyColumns, compactions], heading);
  return { p: postordered(order, columnTree(A, order)), stats };
}

/**
 * Orders a symmetric matrix so that S(p, p) tends to have a sparse Cholesky factor: approximate minimum degree, then a
 * postorder of the elimination tree.
 *
 * @param S - An n×n matrix, of which only the part below the diagonal is read.
 * @param knobs - `[10, 0]` by default. Rows and columns of more than max(16, knobs[0]·√n) entries come last; none do under a
 *   negative knob. A nonzero `knobs[1]` logs the knob and statistics to the console.
 */
export function symamd(S: MatrixLike, knobs: number | ArrayLike<number> = []): Ordering {
  const A = patternOf('symamd', S), n = A.columns, [knob, verbose] = checkedKnobs('symamd', knobs, [DENSE_KNOB, 0]);
  checkSquare('symamd', 'S', A);
  const graph = symmetrizedPattern(belowDiagonal(A));
  const { order, denseCount, compactions } = approximateMinimumDegree(graph, { dense: knob < 0 ? n : denseLimit(knob, n) });
  let ignored = denseCount;
  for (let j = 0; j < n; j++) if (graph.colptr[j] === graph.colptr[j + 1]) ignored++;
  const stats = statistics([ignored, ignored, compactions], verbose && `symamd: knob ${knob}`);
  return { p: postordered(order, symmetricTree(graph, order)), stats };
}

/** A column order like {@link colamd}'s, by multiple minimum degree under the settings of {@link spparms}. */
export function colmmd(S: MatrixLike): Int32Array {
  const A = patternOf('colmmd', S), order = columnMinimumDegree(A, { ...degreeOptions(), dense: Math.floor(parameters().wh_frac * A.columns) });
  return postordered(order, columnTree(A, order));
}

/** A symmetric order like {@link symamd}'s, of S + Sᵀ, by multiple minimum degree under the settings of {@link spparms}. */
export function symmmd(S: MatrixLike): Int32Array {
  const A = patternOf('symmmd', S);
  checkSquare('symmmd', 'S', A);
  const graph = symmetrizedPattern(A), order = multipleMinimumDegree(graph, degreeOptions());
  return postordered(order, symmetricTree(graph, order));
}

/**
 * The elimination tree of a matrix.
 *
 * @param S - The matrix.
 * @param kind - `'sym'`, the default: of the symmetric matrix whose upper triangle S holds. `'col'`: of SᴴS, for any shape.
 */
export function etree(S: MatrixLike, kind: 'sym' | 'col' = 'sym'): EliminationTree {
  const A = patternOf('etree', S);
  checkChoice('etree', 'kind', kind, ['sym', 'col']);
  if (kind === 'sym') checkSquare('etree', 'S', A);
  const parent = kind === 'sym' ? symmetricTree(A) : columnTree(A);
  return { parent, postorder: treePostorder(parent) };
}

function patternOf(routine: string, S: MatrixLike): Sparse {
  return asSparse(operand(routine, 'S', S));
}

function belowDiagonal({ rows, columns, colptr: starts, rowind: indices }: Pattern): Pattern {
  const colptr = new Int32Array(columns + 1), rowind = new Int32Array(indices.length);
  for (let j = 0, count = 0; j < columns; colptr[++j] = count) {
    for (let p = starts[j]; p < starts[j + 1]; p++) if (indices[p] > j) rowind[count++] = indices[p];
  }
  return { rows, columns, colptr, rowind };
}

function postordered(order: Int32Array, parent: Int32Array): Int32Array {
  return treePostorder(parent).map((k) => order[k]);
}

function checkedKnobs(routine: string, knobs: number | ArrayLike<number>, defaults: readonly number[]): number[] {
  const given = reals(routine, 'knobs', typeof knobs === 'number' ? [knobs] : knobs);
  if (given.length > defaults.length || given.some(Number.isNaN)) {
    throw new RangeError(`${routine}: knobs must be at most ${defaults.length} numbers, but is [${given.join(', ')}]`);
  }
  return defaults.map((standard, k) => given[k] ?? standard);
}

/** With a `heading`, it also logs them. */
function statistics(counts: readonly [rows: number, columns: number, collections: number], heading: string | 0): Int32Array {
  if (heading) console.log(`${heading}; ${counts[0]} rows and ${counts[1]} columns ignored; ${counts[2]} garbage collections`);
  const stats = new Int32Array(20);
  stats.set(counts);
  return stats;
}

function degreeOptions(): MinimumDegreeOptions {
  const { thr_rel, thr_abs, exact_d, supernd, rreduce } = parameters();
  return {
    relativeTolerance: thr_rel, absoluteTolerance: thr_abs, exactDegrees: exact_d !== 0,
    mergeEvery: Math.ceil(supernd), absorbEvery: Math.ceil(rreduce),
  };
}
