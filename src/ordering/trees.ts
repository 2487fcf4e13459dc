// Elimination trees. A root has parent -1.
// Given an `order`, a function works on the permuted matrix without forming it, and answers in the new numbering.
import { identity, sortByWeight, writePostorder } from './kernels/postorder.js';
import { writeColumnTree, writePostorderedColumnTree, writeSymmetricTree } from './kernels/trees.js';
import type { Pattern } from './pattern.js';
import { runPass } from './run-kernel.js';

/** The elimination tree of the symmetric A(order, order), from its entries above the diagonal. */
export function symmetricTree(a: Pattern, order: Int32Array = identity(a.columns)): Int32Array {
  const parent = new Int32Array(a.columns);
  runPass('writeSymmetricTree', writeSymmetricTree, a, [parent], a.columns, a.colptr, a.rowind, order, parent);
  return parent;
}

/** The column elimination tree of A(:, order), which is the elimination tree of its AᵀA. */
export function columnTree(a: Pattern, order: Int32Array = identity(a.columns)): Int32Array {
  const parent = new Int32Array(a.columns);
  runPass('writeColumnTree', writeColumnTree, a, [parent], a.rows, a.columns, a.colptr, a.rowind, order, parent);
  return parent;
}

/** Rearranges `order` into `final` by a postorder of that tree, and gives the tree of A(:, final). Both have a cell for each column. */
export function postorderColumns(a: Pattern, order: Int32Array, final: Int32Array, parent: Int32Array): void {
  runPass('writePostorderedColumnTree', writePostorderedColumnTree, a, [final, parent], a.rows, a.columns, a.colptr, a.rowind, order, final, parent);
}

/**
 * The nodes of a forest, each subtree together and its root last. Siblings go by index, or by rising `weight`.
 * Nodes that lead to no root, being on or under a cycle, are left out.
 */
export function treePostorder(parent: Int32Array, weight?: Int32Array): Int32Array {
  const n = parent.length, post = new Int32Array(n);
  const count = writePostorder(n, parent, weight ? sortByWeight(n, weight) : identity(n), post);
  return count === n ? post : post.subarray(0, count);
}
