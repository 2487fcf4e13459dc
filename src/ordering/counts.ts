// The entries in each column of a Cholesky factor, diagonal included, found without forming it.
import { writeCholeskyCounts, writeColumnStructure } from './kernels/counts.js';
import { identity } from './kernels/postorder.js';
import type { Graph, Pattern } from './pattern.js';
import { runPass } from './run-kernel.js';
import { symmetricTree, treePostorder } from './trees.js';

/** The counts of the symmetric A(order, order), given its elimination tree and a postorder of that. */
export function choleskyCounts(a: Pattern, parent: Int32Array, post: Int32Array, order: Int32Array = identity(a.columns)): Int32Array {
  const counts = new Int32Array(a.columns);
  runPass('writeCholeskyCounts', writeCholeskyCounts, a, [counts], a.columns, a.colptr, a.rowind, order, parent, post, counts);
  return counts;
}

/** An order of the columns, with the column elimination tree and the counts of AᵀA in that order. */
export interface ColumnStructure {
  readonly order: Int32Array;
  readonly parent: Int32Array;
  readonly counts: Int32Array;
}

/** The structure of A(:, order), rearranged by a postorder of its tree if that is asked for. */
export function columnStructure(a: Pattern, order: Int32Array, postorder: boolean): ColumnStructure {
  const n = a.columns, final = new Int32Array(n), parent = new Int32Array(n), counts = new Int32Array(n);
  runPass('writeColumnStructure', writeColumnStructure, a, [final, parent, counts],
    a.rows, n, a.colptr, a.rowind, order, postorder, final, parent, counts);
  return { order: final, parent, counts };
}

/** What a Cholesky factorization in this order costs: the entries of L below its diagonal, and the sum of the squared counts. */
export function choleskyCost(graph: Graph, order: Int32Array): { lnz: number; flops: number } {
  const parent = symmetricTree(graph, order), counts = choleskyCounts(graph, parent, treePostorder(parent), order);
  let lnz = 0, flops = 0;
  for (let j = 0; j < counts.length; j++) {
    lnz += counts[j] - 1;
    flops += counts[j] * counts[j];
  }
  return { lnz, flops };
}
