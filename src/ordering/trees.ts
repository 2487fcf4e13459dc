// Elimination trees, after Liu, "The role of elimination trees in sparse factorization". A root has parent -1.
// Given an `order`, a function works on the permuted matrix without forming it, and answers in the new numbering.
import { identity, sortByWeight, writePostorder } from './kernels/postorder.js';
import { invertPermutation, type Pattern } from './pattern.js';

/** The elimination tree of the symmetric A(order, order), from its entries above the diagonal. */
export function symmetricTree({ columns: n, colptr, rowind }: Pattern, order?: Int32Array): Int32Array {
  const parent = new Int32Array(n), shortcut = new Int32Array(n), position = order && invertPermutation(order);
  for (let k = 0; k < n; k++) {
    const j = order ? order[k] : k;
    parent[k] = shortcut[k] = -1;
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const i = position ? position[rowind[p]] : rowind[p];
      if (i < k) hangUnder(k, i, parent, shortcut);
    }
  }
  return parent;
}

/** The column elimination tree of A(:, order), which is the elimination tree of its AᵀA. */
export function columnTree({ rows, columns: n, colptr, rowind }: Pattern, order?: Int32Array): Int32Array {
  const parent = new Int32Array(n), shortcut = new Int32Array(n), latestColumn = new Int32Array(rows).fill(-1);
  for (let k = 0; k < n; k++) {
    const j = order ? order[k] : k;
    parent[k] = shortcut[k] = -1;
    // A row is a clique of AᵀA, and a path through its columns gives the same tree.
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const row = rowind[p], i = latestColumn[row];
      if (i >= 0) hangUnder(k, i, parent, shortcut);
      latestColumn[row] = k;
    }
  }
  return parent;
}

/** Makes k the root of the tree that holds `node`, and compresses the path to it. */
function hangUnder(k: number, node: number, parent: Int32Array, shortcut: Int32Array): void {
  while (node !== k) {
    const above = shortcut[node];
    shortcut[node] = k;
    if (above < 0) {
      parent[node] = k;
      return;
    }
    node = above;
  }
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
